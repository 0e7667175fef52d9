package source

import (
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"lexis/internal/table"
)

// The words that Lexis knows, in English and Czech, as fold leaves them.
var (
	headerWords = vocabulary(map[string]string{
		"age": "age|ages|age group|age groups|agegroup|agegrp|age class|age start|age in years|age years|completed age|age of mother|mother s age|" +
			"vek|vekova skupina|vekove skupiny|dokonceny vek|vek matky|vek zeny|vek v letech|vek txt",
		"year":      "year|years|calendar year|time period|rok|roky|kalendarni rok|sldb rok",
		"sex":       "sex|gender|pohlavi|pohlavi txt",
		"area":      "area|geo|popname|uzemi|uzemi txt",
		"variant":   "variant|varianta",
		"order":     "order|birth order|ord brth|poradi|poradi narozeni",
		"cohort":    "cohort|birth cohort|year of birth|generace|rok narozeni",
		"period":    "period|obdobi",
		"grade":     "grade|rocnik",
		"education": "education|vzdelani|vzdelani txt",
		"indicator": "indicator|ukazatel",
		"scenario":  "scenario|scenar",
		"value":     "value|values|hodnota",
	})
	// placeWords name the columns that describe a place. Those for a code are the best to tell places apart by.
	placeWords = vocabulary(map[string]string{
		"code": "code|area code|region code|municipality code|municipal code|code of municipality|code municipality|kod|kod obce|kod uzemi|lau 2|lau2",
		"name": "name|area name|name of municipality|municipality|district|region|country|nazev|nazev obce|obec|okres|kraj|kod okresu|lau 1|lau1",
	})
	remarkWords = vocabulary(map[string]string{"note": "note|notes|comment|comments|remark|remarks|footnote|flag|flags|poznamka|poznamky|pozn|openinterval"})
	sexWords    = vocabulary(map[string]string{
		"male":      "male|males|men|man|m|boys|muzi|muz|muzu|chlapci",
		"female":    "female|females|women|woman|f|w|girls|zeny|zena|zen|z|divky",
		table.Total: "total|t|both|both sexes|both sexes combined|all|all persons|persons|celkem|obe pohlavi|uhrnem|dohromady",
	})
	// summaryWords head the rows of indicators that yearbooks put under a table by age.
	summaryWords = vocabulary(map[string]string{"summary": "mean age|average age|median age|ageing index|aging index|index of ageing|dependency ratio|" +
		"prumerny vek|vekovy median|medianovy vek|median veku|index stari|index ekonomicke zavislosti"})
	totalWords = vocabulary(map[string]string{table.Total: "total|totals|grand total|in total|all ages|celkem|uhrnem|uhrn|soucet|celkovy soucet"})
	otherWords = vocabulary(map[string]string{
		table.Total: "all|sum|vse",
		"unknown":   "unknown|unk|not stated|not known|nezjisteno|nezjisten|neznamy",
	})
)

func vocabulary(spellings map[string]string) map[string]string {
	words := map[string]string{}
	for word, list := range spellings {
		for s := range strings.SplitSeq(list, "|") {
			words[s] = word
		}
	}
	return words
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
func fold(text string) string {
	bare := strings.Map(func(r rune) rune {
		switch {
		case unicode.In(r, unicode.Mn, unicode.Cf):
			return -1
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			return unicode.ToLower(r)
		}
		return ' '
	}, norm.NFKD.String(withoutAsides(text)))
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
