package source

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"lexis/internal/table"
)

const oldestAge = 130

// spell returns a label as Lexis writes it. What it does not recognise stays as it is.
func spell(dim, text string) string {
	text = uninert(text)
	if lookUp(totalWords, text) != "" {
		return table.Total
	}
	var label string
	switch dim {
	case "age", "order":
		label = ageLabel(text)
	case "year", "cohort":
		label = yearLabel(text)
	case "period":
		return cmp.Or(yearLabel(text), text)
	case "sex":
		label = cmp.Or(lookUp(sexWords, text), lookUp(sexWords, afterColon(text)))
	default:
		return strings.Join(strings.Fields(text), " ")
	}
	if label == "" && lookUp(otherWords, text) == "open" {
		return text
	}
	return cmp.Or(label, lookUp(otherWords, text), lookUp(totalWords, afterColon(text)), text)
}

// afterColon returns the words of a label in the form "F:Females".
func afterColon(text string) string { return text[strings.IndexByte(text, ':')+1:] }

var (
	dashes     = strings.NewReplacer("--", "-", "–", "-", "—", "-", "−", "-", "‐", "-", "‑", "-", "≥", ">=", "≤", "<=", "í", "i", "ž", "z", "é", "e", "ě", "e", "š", "s", "ň", "n", "ů", "u")
	ageFiller  = regexp.MustCompile(`^(?:aged?|ages|vek|from|od|y_?)|years? old|years? of age|years?|yrs?|let|rok[uy]?|[.,]0+$|y$`)
	agePattern = []struct {
		form *regexp.Regexp
		span func(a, b int) table.Span
	}{
		{regexp.MustCompile(`^(\d+)$`), func(a, _ int) table.Span { return table.Span{From: a, To: a} }},
		{regexp.MustCompile(`^(\d+)(?:-|to|az|do|t|_)(\d+)$`), func(a, b int) table.Span { return table.Span{From: a, To: b} }},
		{regexp.MustCompile(`^(\d+)(?:\+|p|plus|(?:and|or|&)(?:over|older|more|above|up)|a(?:vice|vic|starsi|vyse))$`), openFrom},
		{regexp.MustCompile(`^(?:ge|>=)(\d+)$`), openFrom},
		{regexp.MustCompile(`^(?:gt|>)(\d+)$`), func(a, _ int) table.Span { return openFrom(a+1, 0) }},
		{regexp.MustCompile(`^(?:lt|<|under|below|lessthan|menenez)(\d+)$`), func(a, _ int) table.Span { return table.Span{To: a - 1} }},
		{regexp.MustCompile(`^do(1)$`), func(int, int) table.Span { return table.Span{} }},
		{regexp.MustCompile(`^(?:le|<=)(\d+)$`), upTo},
		{regexp.MustCompile(`^(\d+)(?:(?:and|or)(?:under|less|younger)|a(?:mene|mladsi))$`), upTo},
	}
)

func openFrom(a, _ int) table.Span { return table.Span{From: a, To: table.Open} }
func upTo(a, _ int) table.Span     { return table.Span{To: a} }

// compact returns text in lower case, without spaces and with plain dashes.
func compact(text string) string {
	return dashes.Replace(strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, strings.TrimPrefix(withoutAsides(text), "'")))
}

// ageLabel returns "7", "0-4", "85+", "12-" or "-12" for the usual ways to write an age, and "" for anything else.
func ageLabel(text string) string {
	if len(text) > 60 {
		return ""
	}
	if code, _, ok := strings.Cut(text, ":"); ok && strings.HasPrefix(code, "Y") {
		text = code
	}
	s := ageFiller.ReplaceAllString(strings.NewReplacer("yearsold", "", "yearsofage", "").Replace(compact(text)), "")
	if _, ok := table.ParseSpan(s); ok && (s[0] == '-' || s[len(s)-1] == '-') {
		return s
	}
	for _, p := range agePattern {
		if m := p.form.FindStringSubmatch(s); m != nil {
			a, err := strconv.Atoi(m[1])
			b, _ := strconv.Atoi(m[len(m)-1])
			if span := p.span(a, b); err == nil && span.From <= span.To && max(a, b) <= 999 {
				return span.String()
			}
		}
	}
	return ""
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

func isYear(text string) bool {
	y, err := strconv.Atoi(text)
	return err == nil && len(text) == 4 && y >= 1500 && y <= 2500
}

var (
	oneYear = regexp.MustCompile(`^(?:year|rok|[xy]|0?1[./-]0?1[./-]|1\.?(?:january|jan|ledna))?(\d{4})(?:[.,]0+|-01-01(?:t?00:00(?::00)?z?)?)?$`)
	period  = regexp.MustCompile(`^(\d{4})-(\d{4})$`)
)

// yearLabel returns "2020" for a year or its 1 January, "2020-2025" for a period, and "" for anything else.
func yearLabel(text string) string {
	if len(text) > 40 {
		return ""
	}
	s := compact(text)
	if m := oneYear.FindStringSubmatch(s); m != nil && isYear(m[1]) {
		return m[1]
	}
	if m := period.FindStringSubmatch(s); m != nil && isYear(m[1]) && isYear(m[2]) {
		return s
	}
	return ""
}

const months = `(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|led|úno|bře|dub|kvě|čvn|čvc|čer|srp|zář|říj|lis|pro)\pL*|[ivx]{1,4}`

// date matches what a spreadsheet makes of 1-4, 5-9 and 10-14: a date in figures or words, or its serial number.
var date = regexp.MustCompile(`(?i)^(?:\d{1,4}[./-] ?\d{1,2}[./-] ?\d{0,4}(?:[ T][\d:]+)?|\d{1,2}/\d{1,4}|` +
	`\d{1,2}[./ -] ?(?:` + months + `)(?:[./ -]+\d{2,4})?|(?:` + months + `)[./ -] ?\d{1,4}(?:, \d{4})?|[345]\d{4})$`)
