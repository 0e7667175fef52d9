package source

import (
	_ "embed"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
	"gopkg.in/yaml.v3"
)

//go:embed words.yaml
var wordsFile []byte

// The lists of words.yaml. Each maps a spelling, as fold leaves it, to what Lexis calls the thing.
var (
	spellings    = readSpellings()
	headerWords  = vocabulary("headers")
	placeWords   = vocabulary("places")
	remarkWords  = vocabulary("remarks")
	sexWords     = vocabulary("sexes", "totals")
	summaryWords = vocabulary("summaries")
	totalWords   = vocabulary("totals")
	otherWords   = vocabulary("others")
	kindWords    = vocabulary("kinds")
	hintWords    = vocabulary("hints")
	phraseWords  = vocabulary("phrases")
)

// readSpellings returns the spellings of each word of each list.
func readSpellings() map[string]map[string][]string {
	var lists map[string]map[string][]string
	if err := yaml.Unmarshal(wordsFile, &lists); err != nil {
		panic(err)
	}
	for _, list := range lists {
		for word, lines := range list {
			list[word] = strings.Split(strings.Join(lines, ", "), ", ")
		}
	}
	return lists
}

func vocabulary(lists ...string) map[string]string {
	words := map[string]string{}
	for _, list := range lists {
		for word, spelled := range spellings[list] {
			for _, s := range spelled {
				if !strings.HasPrefix(s, "=") {
					s = fold(s)
				}
				words[s] = word
			}
		}
	}
	return words
}

// phrasesIn returns the meanings of the phrases that stand anywhere in text.
func phrasesIn(text string) []string {
	const longest = 4 // words
	words := strings.Fields(plainWords(text[:min(len(text), 500)]))
	var found []string
	for i := range words {
		if i > 0 && phraseWords[words[i-1]] == "per" {
			continue
		}
		for n := 1; n <= longest && i+n <= len(words); n++ {
			if meaning := phraseWords[strings.Join(words[i:i+n], " ")]; meaning != "" {
				found = append(found, meaning)
			}
		}
	}
	return found
}

// aside matches a unit in brackets, or the mark of a footnote at the end.
var aside = regexp.MustCompile(`\([^()]*\)|\[[^\[\]]*\]|\s*\d\)$|[*†¹²³⁾]+$`)

func withoutAsides(text string) string {
	if !strings.ContainsAny(text, ")]*†¹²³⁾") {
		return text
	}
	if bare := strings.TrimSpace(aside.ReplaceAllString(text, "")); bare != "" {
		return bare
	}
	return text
}

// fold reduces text to words in lower case without accents, punctuation or asides: "Věk (roky)" is "vek".
func fold(text string) string { return plainWords(withoutAsides(text)) }

// plainWords is [fold], but keeps the words in brackets.
func plainWords(text string) string {
	bare := strings.Map(func(r rune) rune {
		switch {
		case unicode.In(r, unicode.Mn, unicode.Cf):
			return -1
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			return unicode.ToLower(r)
		}
		return ' '
	}, norm.NFKD.String(text))
	return strings.Join(strings.Fields(bare), " ")
}

// lookUp returns the word that text spells, or "". Text may say it in two languages: "Muži / Males".
func lookUp(words map[string]string, text string) string {
	if len(text) > 100 {
		return ""
	}
	key := fold(text)
	if word, ok := words[key]; ok {
		return word
	}
	if word, ok := words["="+strings.ToLower(text)]; ok {
		return word
	}
	for i, r := range key {
		if r == ' ' && words[key[:i]] != "" && words[key[:i]] == words[key[i+1:]] {
			return words[key[:i]]
		}
	}
	return ""
}

// dimensionOf returns the name for a header: the known word that it spells, or else its own words in lower case.
// Of a header in two parts, the second is taken, which is the English one in a bilingual table.
func dimensionOf(header string) string {
	if word := lookUp(headerWords, header); word != "" {
		return word
	}
	if strings.EqualFold(header, "time") {
		return "year"
	}
	return strings.ToLower(identifier(header))
}

var languageBreak = regexp.MustCompile(` *\n *|  +| / `)

func identifier(header string) string {
	if lines := languageBreak.Split(header, 3); len(lines) == 2 && startsUpper(lines[1]) {
		header = lines[1]
	}
	return strings.Join(strings.Fields(withoutAsides(uninert(header))), "_")
}

func startsUpper(text string) bool {
	return strings.IndexFunc(strings.TrimSpace(text), unicode.IsUpper) == 0
}
