package source

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"lexis/internal/table"
)

const oldestAge = 130

var (
	// ageForm splits a label at its one or two numbers.
	ageForm  = regexp.MustCompile(`^(\D*)(\d+)(?:[.,]0+$|(?:(\D+)(\d+))?(\D*)$)`)
	ageCode  = regexp.MustCompile(`^\pL{0,3}0*(\d+)\S* +(\D*0*(\d+).*)$`)
	ageSigns = strings.NewReplacer("--", "-", "–", "-", "—", "-", "−", "-", "‐", "-", "‑", "-", "≥", ">=", "≤", "<=",
		"&", " and ")
	ageFiller = wordSet(spellings["ages"]["filler"])
	ageWords  = readAgeWords()
)

func wordSet(list []string) map[string]bool {
	set := map[string]bool{}
	for _, word := range list {
		set[fold(word)] = true
	}
	return set
}

func readAgeWords() map[string]string {
	words := map[string]string{}
	for meaning, list := range spellings["ages"] {
		for _, phrase := range list {
			if key := ageKey(phrase); key != "" {
				words[key] = meaning
			}
		}
	}
	return words
}

// ageKey reduces what stands beside a number to its signs and its telling words: " years or over" is "orover".
func ageKey(text string) string {
	var key, word []rune
	endWord := func() {
		if !ageFiller[string(word)] {
			key = append(key, word...)
		}
		word = word[:0]
	}
	for _, r := range norm.NFKD.String(text) {
		switch {
		case unicode.In(r, unicode.Mn, unicode.Cf):
		case unicode.IsLetter(r):
			word = append(word, unicode.ToLower(r))
		case unicode.IsSpace(r) || r == '_' || len(word) > 0 && strings.ContainsRune(".'’/", r):
			endWord()
		default:
			endWord()
			key = append(key, r)
		}
	}
	endWord()
	return string(key)
}

// ageLabel returns "7", "0-4", "85+", "12-" or "-12" for the usual ways to write an age, and "" for anything else.
func ageLabel(text string) string {
	if len(text) > 60 || text == "" {
		return ""
	}
	if code, _, ok := strings.Cut(text, ":"); ok && strings.HasPrefix(code, "Y") {
		text = code
	}
	text = ageSigns.Replace(strings.TrimPrefix(withoutAsides(text), "'"))
	if m := ageForm.FindStringSubmatch(text); m != nil {
		if label := ageOf(m[1], m[2], m[3], m[4], m[5]); label != "" {
			return label
		}
	}
	// A code may stand before the words: "005 5 years".
	if m := ageCode.FindStringSubmatch(text); m != nil && m[1] == m[3] {
		return ageLabel(m[2])
	}
	if !strings.ContainsAny(text, "0123456789") && ageWords[ageKey(text)] == "infants" {
		return "0"
	}
	return ""
}

// ageOf reads a label from its numbers and what stands before, between and after them.
func ageOf(before, first, between, second, after string) string {
	a, err := strconv.Atoi(first)
	if err != nil || a > 999 {
		return ""
	}
	if rest, ok := strings.CutPrefix(after, "-"); ok && strings.IndexFunc(rest, unicode.IsLetter) == 0 {
		after = rest // the hyphen of "5-year-olds"
		after = strings.ReplaceAll(after, "-", " ")
	}
	before, after = ageKey(before), ageKey(after)
	if second != "" {
		if before != "" || after != "" {
			return ""
		}
		return ageRange(a, between, second)
	}
	switch meaning := ageWords[before+after]; {
	case before == "" && after == "":
		return strconv.Itoa(a)
	case before != "" && after != "":
	case before == "-" || after == "-":
		return before + first + after
	case before == "ge" || before == ">=" || after != "" && meaning == "and over":
		return table.Span{From: a, To: table.Open}.String()
	case before == "gt" || before == ">":
		return table.Span{From: a + 1, To: table.Open}.String()
	case before == "le" || before == "<=" || after != "" && meaning == "and under":
		return table.Span{To: a}.String()
	case a > 0 && before != "" && meaning == "under", a == 1 && before == "do":
		return table.Span{To: a - 1}.String()
	}
	return ""
}

func ageRange(from int, between, end string) string {
	to, err := strconv.Atoi(end)
	key := ageKey(between)
	meaning := cmp.Or(ageWords[key], ageWords[strings.TrimPrefix(key, "-")])
	switch {
	case meaning == "to under", meaning == "to either" && (to%5 == 0 || to == from+1):
		to--
	case meaning != "to" && meaning != "to either" && between != "_":
		return ""
	}
	if err != nil || from > to || to > 999 {
		return ""
	}
	return table.Span{From: from, To: to}.String()
}

// compareAges orders spans by their first age, and puts words after them.
func compareAges(a, b string) int {
	start := func(label string) int {
		if s, ok := table.ParseSpan(label); ok {
			return s.From
		}
		return table.Open
	}
	return cmp.Compare(start(a), start(b))
}

// agesAmong returns the ages that texts spell, in order and each once.
func agesAmong(texts []string) []string {
	var ages []string
	for _, text := range texts {
		if age := ageLabel(text); age != "" && !slices.Contains(ages, age) {
			ages = append(ages, age)
		}
	}
	slices.SortStableFunc(ages, compareAges)
	return ages
}
