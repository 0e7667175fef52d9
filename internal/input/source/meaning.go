package source

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"time"

	"lexis/internal/table"
)

// meaning returns what the file says of its values: in its titles, its headers and the name of its sheet, or by being
// a database's download.
func (l *layout) meaning(t *table.Table) table.Meaning {
	titles := l.titleTexts()
	if l.database == HMD || l.database == HFD {
		l.holds, l.unit = humanContent(titles[0]), 1
	}
	var m table.Meaning
	m.Measure, m.Indicators = l.measures(t, titles)
	if !t.Has("sex") {
		m.Sex = l.statedSex(titles)
	}
	if l.database == WPP {
		l.wppMeaning(t, &m)
	}
	if m.Kind == 0 || m.Kind == table.Stock {
		m.Day = m.Day.Or(l.day).Or(l.statedDay(t, titles))
	}
	if !t.Has("year") && !t.Has("period") && !t.Has("cohort") {
		m.Year = l.statedYear(titles)
	}
	return m
}

// titleTexts returns the texts above the header, less those that tell where and when the file was made.
func (l *layout) titleTexts() []string {
	texts := slices.Clone(l.titles)
	// Where blocks hold different things, the titles are those of the first alone.
	if slices.ContainsFunc(l.sections, func(s section) bool { return !slices.Contains(usualOrder, s.dim) }) {
		return texts
	}
	for r := range max(0, l.header.first) {
		if cells := l.filled(r); !noteStart.MatchString(cells[0]) && !stamp.MatchString(cells[0]) {
			texts = append(texts, cells...)
		}
	}
	return texts
}

// fact returns what a row above the header, such as "Sex, Males", says of a dimension, or "".
func (l *layout) fact(dim string) string {
	for r := range max(0, l.header.first) {
		cells := l.filled(r)
		for i, cell := range cells[:len(cells)-1] {
			word := leadingWord(cell)
			if (word == dim || word == "period" && dim == "year") && i == len(cells)-2 && isLabelOf(dim, cells[i+1]) {
				// A date that is not the day of a count tells when the file was made.
				if m, _ := momentOf(cells[i+1]); m.day == (table.Day{}) || daysIn(cells[i+1]) != nil {
					return cells[i+1]
				}
			}
		}
	}
	return ""
}

var stamp = regexp.MustCompile(`(?i)extracted|release|publi[sc]|updated|created|copyright|citation|^stand:`)

// measures returns the measure of all values, or that of each indicator where they differ.
func (l *layout) measures(t *table.Table, titles []string) (table.Measure, map[string]table.Measure) {
	whole := table.Measure{Kind: l.holds.kind(), Unit: l.unit}
	if units := t.Labels("unit"); len(units) == 1 {
		whole.Unit = cmp.Or(whole.Unit, unitOf("in "+units[0])) // in such a column, "Thousand" alone says it
	}
	each := map[string]table.Measure{}
	for _, label := range t.Labels("indicator") {
		each[label] = either(measureOf(label), measureOf(l.units[label]))
	}
	if !t.Has("indicator") {
		whole = either(whole, titleMeasure(titles))
		if len(l.values) > 0 && l.opts.Across == "" {
			whole = either(l.columnMeasure(l.values[0]), whole)
		}
		return whole, nil
	}
	if len(each) == 0 {
		return whole, nil
	}
	if !l.labelled("indicator") {
		for _, c := range l.values {
			each[c.at["indicator"]] = l.columnMeasure(c)
		}
	}
	first, differ := each[t.Labels("indicator")[0]], false
	for _, measure := range each {
		differ = differ || measure != first
	}
	if !differ {
		return first, nil
	}
	return table.Measure{}, each
}

func (l *layout) columnMeasure(c *column) table.Measure {
	if _, measure := wppColumn(c.title); l.database == WPP && l.sheet == "" {
		return measure
	}
	measure := either(measureOf(c.title), measureOf(c.at["indicator"]))
	for _, head := range c.heads {
		measure = either(measure, measureOf(head))
	}
	return measure
}

// either fills what a does not know from b.
func either(a, b table.Measure) table.Measure {
	return table.Measure{Kind: cmp.Or(a.Kind, b.Kind), Unit: cmp.Or(a.Unit, b.Unit)}
}

var (
	// symbol matches mx and qx as they are typed: q(x), q_x, nqx, 1qx, n q x, q(x,n).
	symbol = regexp.MustCompile(`(?i)(?:^|[ (])(?:[n15][ _]?)?([mq])[ _]?[(\[]?x(?:, ?[n15])?[)\]]?(?:$|[ )_])`)
	// perThousand matches "per 1,000" and "je 100 000" as plainWords leaves them.
	perThousand = regexp.MustCompile(`(\pL+) (1|10|100) ?000\b`)
)

// measureOf returns what a header or a label says of its values.
func measureOf(text string) table.Measure {
	m := table.Measure{Unit: unitOf(text)}
	letter := ""
	if found := symbol.FindStringSubmatch(text); found != nil && found[1] != "M" {
		letter = strings.ToLower(found[1])
	}
	switch kind := lookUp(kindWords, text); {
	case letter == "q" || slices.Contains(phrasesIn(text), "probability"):
		m.Kind = table.Probability
	case letter == "m" || kind == "rate":
		m.Kind = table.Rate
	case m.Unit != 0 && m.Unit < 1 || strings.Contains(text, "%"):
	case kind == "stock":
		m.Kind = table.Stock
	case kind == "flow":
		m.Kind = table.Flow
	}
	return m
}

func unitOf(text string) float64 {
	for _, found := range perThousand.FindAllStringSubmatch(plainWords(text), -1) {
		if phraseWords[found[1]] == "per" {
			return map[string]float64{"1": 1e-3, "10": 1e-4, "100": 1e-5}[found[2]]
		}
	}
	switch {
	case strings.Contains(text, "‰"):
		return 0.001
	case slices.Contains(phrasesIn(text), "thousands"), strings.Contains(text, "(000)"),
		strings.Contains(text, "('000)"):
		return 1000
	}
	return 0
}

func titleMeasure(titles []string) table.Measure {
	var units []float64
	var kinds []table.Kind
	for _, title := range titles {
		m := measureOf(title)
		units, kinds = append(units, m.Unit), append(kinds, m.Kind)
	}
	return table.Measure{Kind: sole(kinds), Unit: sole(units)}
}

// sole returns the one value other than zero in a list, or zero if there are none or several.
func sole[T comparable](values []T) (value T) {
	var zero T
	for _, v := range values {
		if v != zero && value != zero && v != value {
			return zero
		}
		value = cmp.Or(value, v)
	}
	return value
}

// statedSex returns the sex that the name of the sheet, the header of the values or a title gives the whole table.
func (l *layout) statedSex(titles []string) string {
	var sexes []string
	if len(l.values) == 1 {
		sexes = append(sexes, lookUp(sexWords, l.values[0].title))
	}
	for word := range strings.FieldsSeq(plainWords(l.sheet)) {
		if len(word) > 2 {
			sexes = append(sexes, sexWords[word])
		}
	}
	for _, title := range titles {
		if l.database == WPP {
			title, _, _ = strings.Cut(title, " population")
		}
		for part := range strings.FieldsFuncSeq(title, func(r rune) bool { return strings.ContainsRune(",:;–-", r) }) {
			if part = trim(part); len(part) > 2 {
				sexes = append(sexes, lookUp(sexWords, part))
			}
		}
	}
	// "Total" is said of other things than sex, but where it stands beside one sex, nothing is certain.
	if sex := sole(sexes); sex != table.Total || l.database == HMD {
		return sex
	}
	return ""
}

var (
	dottedDay = regexp.MustCompile(`(?:^|[^\d.])(0?1\. ?0?[17]|30\. ?0?6|31\. ?12)\.(?: ?\d{4}|$|[^\d])`)
	midYear   = regexp.MustCompile(`(?i)\bmid[- ]\d{4}`)
	yearIn    = regexp.MustCompile(`(?:^|[^\d-]|\pL-)((?:18|19|20|21)\d\d(?: ?[-–/] ?\d{4})?)(?:$|[^\d-])`)
)

// daysIn returns those of the usual days of a count that a text names.
func daysIn(text string) []table.Day {
	var days []table.Day
	for _, phrase := range phrasesIn(text) {
		if day, ok := table.ParseDay(phrase); ok {
			days = append(days, day)
		}
	}
	for _, found := range dottedDay.FindAllStringSubmatch(text, -1) {
		if date, err := time.Parse("2.1", strings.ReplaceAll(found[1], " ", "")); err == nil {
			days = append(days, table.Day{Month: date.Month(), Day: date.Day()})
		}
	}
	if midYear.MatchString(text) {
		days = append(days, table.MidYear)
	}
	return days
}

// statedDay returns the day of a count, from the labels of the years, or else the headers, or else the titles.
func (l *layout) statedDay(t *table.Table, titles []string) table.Day {
	if l.holds == Population && (l.database == HMD || l.database == Eurostat) {
		return table.NewYear
	}
	var headers []string
	for _, c := range l.values {
		headers = append(headers, strings.NewReplacer("1Jan", " 1 Jan", "1July", " 1 July").Replace(c.title))
	}
	if slices.ContainsFunc(headers, func(header string) bool { return daysIn(header) == nil }) {
		headers = nil
	}
	for _, texts := range [][]string{t.Labels("year"), headers, titles} {
		var days []table.Day
		for _, text := range texts {
			days = append(days, daysIn(text)...)
		}
		if days != nil {
			return sole(days)
		}
	}
	return table.Day{}
}

// statedYear returns the year that names the sheet, or that a title gives with the day of a count.
func (l *layout) statedYear(titles []string) string {
	if year := yearLabel(l.sheet); year != "" {
		return year
	}
	if len(l.values) == 1 {
		if year, _ := l.yearReading()(l.values[0].title); isYear(year) {
			return year
		}
	}
	if m, ok := momentOf(l.fact("year")); ok && m.part == "" {
		return m.year
	}
	var years []string
	for _, title := range titles {
		if daysIn(title) == nil {
			continue
		}
		for _, found := range yearIn.FindAllStringSubmatch(title, -1) {
			years = append(years, yearLabel(found[1]))
		}
	}
	return sole(years)
}
