package editions

import (
	"encoding/json"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/net/html"
)

// letter is a character of a paragraph, with the piece of markup that it stands in.
type letter struct {
	char  rune
	piece int
}

// word is a run of letters and digits, a run of spaces, or any other character. A script that has no capitals may
// have no spaces either, so each of its characters counts as a word.
type word struct {
	key     string // the same for all that a reader would type alike
	letters []letter
}

var plainMarks = strings.NewReplacer("’", "'", "‘", "'", "‚", "'", "“", `"`, "”", `"`, "„", `"`)

func lettersOf(text string, piece int) []letter {
	letters := make([]letter, 0, len(text))
	for _, char := range text {
		letters = append(letters, letter{char, piece})
	}
	return letters
}

func textOf(letters []letter) string {
	var b strings.Builder
	for _, l := range letters {
		b.WriteRune(l.char)
	}
	return b.String()
}

func splitWords(letters []letter) []word {
	joins := func(char rune) bool { return unicode.IsLower(char) || unicode.IsUpper(char) || unicode.IsDigit(char) }
	var words []word
	for len(letters) > 0 {
		n, space := 1, unicode.IsSpace(letters[0].char)
		for n < len(letters) && (space && unicode.IsSpace(letters[n].char) || joins(letters[0].char) && joins(letters[n].char)) {
			n++
		}
		w := word{" ", letters[:n]}
		if !space {
			w.key = plainMarks.Replace(textOf(w.letters))
		}
		words, letters = append(words, w), letters[n:]
	}
	return words
}

func alike(a, b word) bool { return a.key == b.key }

func sameWords(a, b string) bool {
	return slices.EqualFunc(splitWords(lettersOf(a, 0)), splitWords(lettersOf(b, 0)), alike)
}

// apply corrects a paragraph, and reports whether it had the words.
func (c *Correction) apply(letters []letter) (corrected []letter, found bool, err error) {
	was, now := splitWords(lettersOf(c.Was, 0)), splitWords(lettersOf(c.Now, 0))
	for words := splitWords(letters); len(words) > 0; {
		if len(words) >= len(was) && slices.EqualFunc(words[:len(was)], was, alike) {
			corrected, words, found = append(corrected, reword(words[:len(was)], now)...), words[len(was):], true
		} else {
			corrected, words = append(corrected, words[0].letters...), words[1:]
		}
	}
	if !found {
		return letters, false, nil
	}
	// The words may begin or end within a number, so it is the whole paragraph that counts.
	return corrected, true, c.keepsNumbers(textOf(letters), textOf(corrected))
}

func (c *Correction) applyToText(text string) (corrected string, found bool, err error) {
	letters, found, err := c.apply(lettersOf(text, 0))
	return textOf(letters), found, err
}

// reword turns one run of words into another. It keeps their longest common subsequence where it stands, so that
// links and emphasis stay on their words.
func reword(was, now []word) []letter {
	common := make([][]int, len(was)+1)
	for i := range common {
		common[i] = make([]int, len(now)+1)
	}
	for i := range slices.Backward(was) {
		for j := range slices.Backward(now) {
			common[i][j] = max(common[i+1][j], common[i][j+1])
			if alike(was[i], now[j]) {
				common[i][j] = common[i+1][j+1] + 1
			}
		}
	}
	var out []letter
	piece := was[0].letters[0].piece // that of the last word kept or dropped, which a new one joins
	for i, j := 0, 0; j < len(now); {
		switch {
		case i < len(was) && alike(was[i], now[j]):
			out = append(out, was[i].letters...)
			piece, i, j = out[len(out)-1].piece, i+1, j+1
		case i < len(was) && common[i+1][j] >= common[i][j+1]:
			piece, i = was[i].letters[0].piece, i+1
		default:
			out, j = append(out, lettersOf(textOf(now[j].letters), piece)...), j+1
		}
	}
	return out
}

var (
	// inline elements do not end a paragraph.
	inline = []string{"a", "abbr", "b", "cite", "code", "del", "dfn", "em", "i", "q", "s", "small", "span", "strong", "time"}
	// sealed elements are never corrected, since their words say what their numbers are.
	sealed = []string{"table", "svg", "math", "select", "script", "style"}
)

// paragraphs returns plain texts as markup.
func paragraphs(texts ...string) markup {
	var m markup
	for _, text := range texts {
		m = append(m, piece{"<p>", html.StartTagToken, "p"}, piece{raw: html.EscapeString(text), kind: html.TextToken})
	}
	return m
}

// correct makes the corrections in the page's titles and sentences, and returns those that found their words.
func (m markup) correct(all []*Correction) ([]*Correction, error) {
	var applied []*Correction
	for _, c := range all {
		found := false
		for _, paragraph := range m.paragraphs() {
			changed, err := m.correctParagraph(paragraph, c)
			if err != nil {
				return nil, err
			}
			found = found || changed
		}
		m.correctMetadata(c)
		if found {
			applied = append(applied, c)
		}
	}
	return applied, nil
}

// datasetWords matches a name or a description in JSON-LD.
var datasetWords = regexp.MustCompile(`"(?:name|description)":"(?:[^"\\]|\\.)*"`)

// correctMetadata corrects the titles and descriptions that a page gives to search engines and previews.
func (m markup) correctMetadata(c *Correction) {
	for i, p := range m {
		switch {
		case p.opens("meta"):
			name := p.attribute("name") + p.attribute("property")
			if strings.HasSuffix(name, "title") || strings.HasSuffix(name, "description") {
				if text, _, err := c.applyToText(p.attribute("content")); err == nil {
					m[i].setAttribute("content", text)
				}
			}
		case p.opens("script") && p.attribute("type") == "application/ld+json" && i+1 < len(m):
			m[i+1].raw = datasetWords.ReplaceAllStringFunc(m[i+1].raw, c.applyToMember)
		}
	}
}

// applyToMember corrects the text in a member of a JSON object, as "name":"Births".
func (c *Correction) applyToMember(member string) string {
	key, value, _ := strings.Cut(member, ":")
	var text string
	if json.Unmarshal([]byte(value), &text) != nil {
		return member
	}
	text, found, err := c.applyToText(text)
	if !found || err != nil {
		return member
	}
	quoted, _ := json.Marshal(text) // a string does not fail, and its < is escaped
	return key + ":" + string(quoted)
}

// paragraphs lists the runs of text that may be corrected, each as the places of its pieces.
func (m markup) paragraphs() [][]int {
	all, depth := [][]int{nil}, 0
	for i, p := range m {
		last := len(all) - 1
		switch {
		case p.kind == html.TextToken && depth == 0:
			all[last] = append(all[last], i)
		case p.tag != "" && !slices.Contains(inline, p.tag) && all[last] != nil:
			all = append(all, nil)
		}
		if slices.Contains(sealed, p.tag) {
			depth += map[html.TokenType]int{html.StartTagToken: 1, html.EndTagToken: -1}[p.kind]
		}
	}
	return all
}

func (m markup) correctParagraph(pieces []int, c *Correction) (found bool, err error) {
	var letters []letter
	for _, i := range pieces {
		letters = append(letters, lettersOf(html.UnescapeString(m[i].raw), i)...)
	}
	if letters, found, err = c.apply(letters); !found || err != nil {
		return found, err
	}
	texts := map[int][]letter{}
	for _, l := range letters {
		texts[l.piece] = append(texts[l.piece], l)
	}
	for _, i := range pieces {
		m[i].raw = html.EscapeString(textOf(texts[i]))
		if m[i].raw == "" && i > 0 && i+1 < len(m) && m[i-1].opens("a") && m[i+1].tag == "a" {
			m[i-1], m[i+1] = piece{kind: html.CommentToken}, piece{kind: html.CommentToken} // a link that has lost its words
		}
	}
	return true, nil
}

// numberPattern matches a number with its sign and its groups of digits, a sign for a share, or a word.
var numberPattern = regexp.MustCompile(`[-−–+<>≤≥]?[.,]?\p{N}+(?:[.,' ]\p{N}+)*|[%‰]|per ?cent\b|\pL+`)

// numberWords are the words that are numbers, or that scale one, each under what it stands for. They cover the
// languages that are built in.
var numberWords = sync.OnceValue(func() []numberWord {
	return []numberWord{
		{"%", wordForms(`per ?cent|procent\pL*|prozent|ciento`)},
		{"hundred", wordForms(`hundreds?|hundert|sto|cents?|cien`)},
		{"thousand", wordForms(`thousands?|tis|tsd|tisíc\pL*|tausend\pL*|mille|milliers?|mil`)},
		{"million", wordForms(`mill?i?[oó]n\pL*|mio`)},
		{"billion", wordForms(`billions?|mill?iard\pL*|mld|mrd`)},
		{"half", wordForms(`half|halves|polovin\pL*|hälfte|moitié|mitad`)},
		{"quarter", wordForms(`quarters?|čtvrtin\pL*|viertel|quarts?`)},
		{"third", wordForms(`thirds?|třetin\pL*|drittel|tiers|tercios?`)},
		{"fifth", wordForms(`fifths?|pětin\pL*|fünftel`)},
		{"tenth", wordForms(`tenths?|desetin[aouy]*|zehntel`)},
		{"two", wordForms(`two|twice|dva|dvě|dvou|zwei|deux|dos`)},
		{"three", wordForms(`three|tři|tří|drei|trois|tres`)},
		{"four", wordForms(`four|čtyři?|vier|quatre|cuatro`)},
		{"five", wordForms(`five|pěti?|fünf|cinq|cinco`)},
		{"six", wordForms(`six|šesti?|sechs|seis`)},
		{"seven", wordForms(`seven|sedmi?|sieben|sept|siete`)},
		{"eight", wordForms(`eight|osmi?|acht|huit|ocho`)},
		{"nine", wordForms(`nine|devět|devíti|neun|neuf|nueve`)},
		{"ten", wordForms(`ten|deseti?|zehn|dix|diez`)},
		{"eleven", wordForms(`eleven|jedenácti?|elf|onze`)},
		{"twelve", wordForms(`twelve|dvanácti?|zwölf|douze|doce`)},
		{"fifteen", wordForms(`fifteen|patnácti?|fünfzehn|quinze|quince`)},
		{"twenty", wordForms(`twenty|dvaceti?|zwanzig|vingt|veinte`)},
		{"thirty", wordForms(`thirty|třiceti?|dreißig|trente|treinta`)},
		{"forty", wordForms(`forty|čtyřiceti?|vierzig|quarante|cuarenta`)},
		{"fifty", wordForms(`fifty|padesáti?|fünfzig|cinquante|cincuenta`)},
		{"double", wordForms(`doubl(?:e[sd]?|ing)|z?dvojnásob\pL*|(?:ver)?doppelt|doble`)},
		{"triple", wordForms(`tripl(?:e[sd]?|ing)|z?trojnásob\pL*|(?:ver)?dreifacht?`)},
	}
})

type numberWord struct {
	meaning string
	forms   *regexp.Regexp
}

func wordForms(pattern string) *regexp.Regexp { return regexp.MustCompile(`^(?:` + pattern + `)$`) }

// numbersIn lists the numbers of a text, in figures or in words, in their order.
func numbersIn(text string) []string {
	text = strings.ToLower(plainMarks.Replace(strings.Join(strings.Fields(text), " ")))
	var numbers []string
	for _, found := range numberPattern.FindAllString(text, -1) {
		if !unicode.IsLetter([]rune(found)[0]) {
			numbers = append(numbers, found)
			continue
		}
		for _, w := range numberWords() {
			if w.forms.MatchString(found) {
				numbers = append(numbers, w.meaning)
				break
			}
		}
	}
	return numbers
}
