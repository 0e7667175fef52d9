package source

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"lexis/internal/table"
)

func isYear(text string) bool {
	y, err := strconv.Atoi(text)
	return err == nil && len(text) == 4 && y >= 1500 && y <= 2500
}

var (
	oneYear = regexp.MustCompile(`^(?:year|rok|[xy]|0?1[./-]0?1[./-]|1\.?(?:january|jan|ledna))?` +
		`(\d{4})(?:[.,]0+|-01-01(?:t?00:00(?::00)?z?)?|jj00)?$`)
	period = regexp.MustCompile(`^(\d{4})-(\d{4})$`)
)

// compact returns text in lower case, without spaces and with plain dashes.
func compact(text string) string {
	return ageSigns.Replace(strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, strings.TrimPrefix(withoutAsides(text), "'")))
}

// yearLabel returns "2020" for a year or its 1 January, "2020-2025" for a period, and "" for anything else.
func yearLabel(text string) string {
	if len(text) > 40 || len(text) < 4 {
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

// moment is a year, or a day or a part of one.
type moment struct {
	year string
	day  table.Day
	part string // a quarter or a month, as in Q1
}

var (
	partOfYear  = regexp.MustCompile(`^(\d{4})-?([qkm])0?(\d\d?)$`)
	provisional = regexp.MustCompile(`^(\d{4})[pre]$`)
	slashed     = regexp.MustCompile(`^(?:31/12|12/31|30/0?6|0?6/30)/\d{4}$`)
	fourDigits  = regexp.MustCompile(`\d{4,}`)
)

// momentOf reads a year or a date: 2019, 31.12.2019, 2019-12-31, 1 de julio de 2019, mid-2019, 2019Q1.
func momentOf(text string) (moment, bool) {
	years := fourDigits.FindAllString(text[:min(len(text), 41)], 3)
	if len(text) > 40 || years == nil {
		return moment{}, false
	}
	s := compact(text)
	layouts := []string{time.DateOnly, "2.1.2006"}
	if slashed.MatchString(s) { // no other date with slashes says which is the month
		layouts = []string{"2/1/2006", "1/2/2006"}
	}
	for _, layout := range layouts {
		if date, err := time.Parse(layout, s); err == nil && isYear(years[0]) {
			return moment{year: years[0], day: table.Day{Month: date.Month(), Day: date.Day()}}, true
		}
	}
	if year := yearLabel(text); year != "" {
		return moment{year: year, day: sole(daysIn(text))}, true
	}
	if len(years) > 1 || !isYear(years[0]) {
		return moment{}, false
	}
	if m := partOfYear.FindStringSubmatch(s); m != nil {
		return moment{year: m[1], part: strings.ToUpper(m[2]) + m[3]}, true
	}
	// Beside its day and its year, a date has a short word or two at most.
	day := sole(daysIn(text))
	short := !slices.ContainsFunc(strings.Fields(fold(text)), func(word string) bool {
		return len(word) > 4 && !dayWords[word]
	})
	return moment{year: years[0], day: day}, day != table.Day{} && short || provisional.MatchString(s)
}

// dayWords are the words of the phrases that name a day.
var dayWords = func() map[string]bool {
	var words []string
	for phrase, meaning := range phraseWords {
		if _, ok := table.ParseDay(meaning); ok {
			words = append(words, strings.Fields(phrase)...)
		}
	}
	return wordSet(words)
}()

func isMoment(text string) bool {
	_, ok := momentOf(text)
	return ok
}

// yearsOf returns a label for each of the texts that is a moment. If all fall on one day of the year, the labels are
// years, and the day is returned. Otherwise a day is labelled as in 2019-12-31.
func yearsOf(texts []string) (map[string]string, table.Day) {
	moments := map[string]moment{}
	within := map[moment]bool{}
	for _, text := range texts {
		if m, ok := momentOf(text); ok {
			moments[text], within[moment{day: m.day, part: m.part}] = m, true
		}
	}
	labels := map[string]string{}
	var day table.Day
	for text, m := range moments {
		switch {
		case len(within) == 1:
			labels[text], day = m.year, m.day
		case m.day != table.Day{}:
			labels[text] = m.year + "-" + m.day.String()
		default:
			labels[text] = m.year + m.part
		}
	}
	return labels, day
}

const months = `(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|led|úno|bře|dub|kvě|čvn|čvc|čer|srp|zář|říj|lis|pro)\pL*|[ivx]{1,4}`

// date matches what a spreadsheet makes of 1-4, 5-9 and 10-14: a date in figures or words, or its serial number.
var date = regexp.MustCompile(`(?i)^(?:\d{1,4}[./-] ?\d{1,2}[./-] ?\d{0,4}(?:[ T][\d:]+)?|\d{1,2}/\d{1,4}|` +
	`\d{1,2}[./ -] ?(?:` + months + `)(?:[./ -]+\d{2,4})?|(?:` + months + `)[./ -] ?\d{1,4}(?:, \d{4})?|[345]\d{4})$`)
