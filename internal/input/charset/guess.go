package charset

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
)

// codePage is a single-byte encoding with the accented letters of each language that is written in it.
type codePage struct {
	name      string
	chars     *charmap.Charmap
	alphabets []string
}

var (
	// Czech, Slovak, Polish, Hungarian, Croatian and Slovene, Romanian.
	central = []string{"áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ"}
	// French, Spanish, Portuguese, Italian, Danish and Norwegian, Swedish and Finnish, Icelandic.
	western = []string{"àâçéèêëîïôœùû", "áéíñóú", "áàâãçéêíóôõú", "àèéìòù", "åæéø", "åäé", "áæðéíóúýþ"}

	codePages = []codePage{
		{"Windows-1250", charmap.Windows1250, central},
		{"Windows-1252", charmap.Windows1252, western},
		{"ISO 8859-2", charmap.ISO8859_2, central},
	}
	// unsupported are the other code pages of the Latin script. They are known only so as to be refused.
	unsupported = []codePage{
		{"Windows-1254", charmap.Windows1254, []string{"âçğıîş"}},
		{"Windows-1257", charmap.Windows1257, []string{"ąčęėįšųūž", "āčēģīķļņšūž"}},
		{"DOS 852", charmap.CodePage852, central},
		{"DOS 850", charmap.CodePage850, western},
		{"Mac OS Roman", charmap.Macintosh, western},
	}
)

const (
	everywhere = "äöüßé" // German names and French loans turn up in any language
	vowels     = "aeiouyáéíóúýěůàâèêîôäöüåæøąę"
	sampled    = 5000 // words
)

// word is a run of letters with at least one byte beyond ASCII.
type word struct {
	offset int
	bytes  []byte
}

// guess returns the code page in which the accented words of data are the most like words of some language.
func guess(name string, data []byte) (encoding.Encoding, error) {
	words := accented(data)
	scores := make([]int, len(codePages))
	best := 0
	for i, p := range codePages {
		if scores[i] = p.oddness(words); scores[i] < scores[best] {
			best = i
		}
	}
	if w, found := foreignWord(words, codePages[best]); found {
		return nil, at(name, data, w.offset).Errorf("the file's encoding is not recognised: in %s this would be %.40q",
			codePages[best].name, string(codePages[best].read(w))).Hintf(saveAsUnicode)
	}
	for i, rival := range codePages {
		if i == best || scores[i] > scores[best] {
			continue
		}
		for _, w := range words {
			if a, b := string(codePages[best].read(w)), string(rival.read(w)); a != b {
				return nil, at(name, data, w.offset).Errorf("the file's encoding is unclear: this is %.40q in %s and %.40q in %s",
					a, codePages[best].name, b, rival.name).Hintf(saveAsUnicode)
			}
		}
	}
	if scores[best] > 10*len(words) {
		return nil, at(name, data, words[0].offset).Errorf("the file's encoding is not recognised").Hintf(saveAsUnicode)
	}
	return codePages[best].chars, nil
}

// foreignWord returns a word that shows the text to be in another code page than p, the best of the supported ones.
func foreignWord(words []word, p codePage) (word, bool) {
	// Words of another script have hardly any plain letters. A few Czech ones have none either, but they are not odd.
	var others []word
	for _, w := range words {
		if plain := len(w.bytes) - beyondASCII(w.bytes); len(w.bytes) >= 2 && 4*plain <= len(w.bytes) &&
			p.hasLetters(w) {
			others = append(others, w)
		}
	}
	odd := p.oddness(words)
	if 3*len(others) > len(words) && p.oddness(others) > 0 {
		return others[0], true
	}
	for _, rival := range unsupported {
		own := rival.oddnessInOneLanguage(words)
		if own >= odd && (own > 0 || len(words) < 3 || p.oddnessInOneLanguage(words) == 0) {
			continue
		}
		for _, w := range words {
			if !slices.Equal(p.read(w), rival.read(w)) {
				return w, true
			}
		}
	}
	return word{}, false
}

func beyondASCII(text []byte) (n int) {
	for _, b := range text {
		if b >= utf8.RuneSelf {
			n++
		}
	}
	return n
}

// hasLetters tells a word from a run of dashes or quotation marks.
func (p codePage) hasLetters(w word) bool {
	return slices.ContainsFunc(p.read(w), func(r rune) bool {
		return r >= utf8.RuneSelf && !unicode.In(r, unicode.Pd, unicode.Pi, unicode.Pf, unicode.Ps, unicode.Zs) &&
			r != '…'
	})
}

func (p codePage) oddnessInOneLanguage(words []word) int {
	least := math.MaxInt
	for _, alphabet := range p.alphabets {
		least = min(least, codePage{p.name, p.chars, []string{alphabet}}.oddness(words))
	}
	return least
}

// accented returns the first distinct words of data that are not plain ASCII.
func accented(data []byte) []word {
	var words []word
	seen := map[string]bool{}
	for i := 0; i < len(data) && len(words) < sampled; i++ {
		start, plain := i, true
		for ; i < len(data) && (data[i] >= utf8.RuneSelf || unicode.IsLetter(rune(data[i]))); i++ {
			plain = plain && data[i] < utf8.RuneSelf
		}
		if w := data[start:min(i, start+100)]; !plain && !seen[string(w)] {
			seen[string(w)], words = true, append(words, word{start, w})
		}
	}
	return words
}

func (p codePage) read(w word) []rune {
	runes := make([]rune, len(w.bytes))
	for i, b := range w.bytes {
		runes[i] = p.chars.DecodeByte(b)
	}
	return runes
}

// oddness scores how unlike real text the words are in p. Each word may be of another language, as in a list of places.
func (p codePage) oddness(words []word) int {
	sum := 0
	for _, w := range words {
		runes := []rune(" " + strings.ToLower(string(p.read(w))) + " ")
		least := math.MaxInt
		for _, alphabet := range p.alphabets {
			odd := 0
			for i := 1; i < len(runes)-1; i++ {
				odd += oddCharacter(runes[i-1], runes[i], runes[i+1], alphabet)
			}
			least = min(least, odd)
		}
		sum += least + 4*innerCapitals(p.read(w))
	}
	return sum
}

// innerCapitals counts the accented capitals that stand between a letter and a small one.
func innerCapitals(runes []rune) (n int) {
	for i := 1; i < len(runes)-1; i++ {
		if runes[i] >= utf8.RuneSelf && unicode.IsUpper(runes[i]) && unicode.IsLetter(runes[i-1]) &&
			unicode.IsLower(runes[i+1]) {
			n++
		}
	}
	return n
}

func oddCharacter(before, r, after rune, alphabet string) int {
	switch {
	case r < utf8.RuneSelf:
		return 0
	case r == utf8.RuneError || unicode.IsControl(r):
		return 20
	case unicode.Is(unicode.Sk, r) && r != '´': // an accent without a letter
		return 4
	case !unicode.IsLetter(r):
		if !unicode.In(r, unicode.Pd, unicode.Pi, unicode.Pf, unicode.Zs) &&
			(unicode.IsLetter(before) || unicode.IsLetter(after)) {
			return 2
		}
		return 0
	case !strings.ContainsRune(alphabet, r) && !strings.ContainsRune(everywhere, r):
		return 4
	case misplaced(before, r, after):
		return 3
	}
	return 0
}

// misplaced knows where the letters that share a byte (č and è, ř and ø, ě and ì...) do not stand in a word.
func misplaced(before, r, after rune) bool {
	vowel := func(r rune) bool { return strings.ContainsRune(vowels, r) }
	if !unicode.IsLetter(before) && !unicode.IsLetter(after) {
		return !strings.ContainsRune("àèéå", r)
	}
	switch r {
	case 'è':
		return vowel(after) || !unicode.IsLetter(before) || vowel(before) && before != 'i' && before != 'u'
	case 'ø', 'æ', 'å':
		return vowel(before) || vowel(after) && after != 'y'
	case 'ì', 'ò', 'ù':
		return unicode.IsLetter(after)
	case 'ñ':
		return !vowel(after) || !vowel(before)
	case 'ï':
		return !vowel(before)
	case 'ě':
		return !strings.ContainsRune("bdfmnptv", before)
	case 'ń':
		return vowel(after) || !vowel(before)
	case 'þ':
		return !unicode.IsLetter(after)
	case 'õ':
		return after != 'e'
	case 'ă':
		return after == 'o'
	case 'č':
		return !vowel(before) && !vowel(after) && !strings.ContainsRune(" lr", before)
	case 'ř', 'ć', 'ň', 'ď':
		return !vowel(before) && !vowel(after)
	case 'ŕ', 'ĺ':
		return vowel(before) || vowel(after) || !unicode.IsLetter(before) || !unicode.IsLetter(after)
	case 'ą':
		return vowel(before) && before != 'i' || vowel(after) || !unicode.IsLetter(before)
	}
	return false
}
