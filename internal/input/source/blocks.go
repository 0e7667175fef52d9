package source

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"lexis/internal/table"
)

// section is a dimension whose labels stand above runs of rows.
type section struct {
	dim    string
	starts []int // rows, ascending
	labels []string
}

// label returns the label that holds in row r, or "" above the first.
func (s section) label(r int) string {
	i, _ := slices.BinarySearch(s.starts, r+1)
	if i == 0 {
		return ""
	}
	return s.labels[i-1]
}

// hasDimension reports whether a column or a section has the labels of dim.
func (l *layout) hasDimension(dim string) bool {
	return l.named(dim) != nil || slices.ContainsFunc(l.sections, func(s section) bool { return s.dim == dim })
}

// addSection adds s under its name, or under another if that is taken.
func (l *layout) addSection(s section) {
	for n, dim := 2, s.dim; l.hasDimension(s.dim); n++ {
		s.dim = dim + "_" + strconv.Itoa(n)
	}
	l.sections = append(l.sections, s)
}

// joinBlocks reads tables that stand under one another, each with its own titles and the same header. What differs in
// the titles becomes a dimension.
func (l *layout) joinBlocks() {
	if len(l.repeats) == 0 || len(l.repeats) > maxSheets || l.published {
		return
	}
	starts := []int{0}
	preambles := [][][]string{l.preamble(0, l.header.first)}
	above := map[int]bool{}
	for _, repeat := range l.repeats {
		first := repeat - (l.header.last - l.header.first)
		start := first
		for start > l.header.last+1 && repeat-start < searched && !l.holdsData(start-1) {
			start--
		}
		for r := start; r < repeat; r++ {
			above[r] = true
		}
		starts, preambles = append(starts, start), append(preambles, l.preamble(start, first))
	}
	sections := alignedDifferences(preambles)
	sections = slices.DeleteFunc(sections, func(s section) bool { return l.named(s.dim) != nil || l.runsAcross(s.dim) })
	if len(sections) == 0 || !slices.IsSorted(starts) {
		return
	}
	l.body = slices.DeleteFunc(l.body, func(r int) bool { return above[r] })
	for _, s := range sections {
		s.starts = starts
		l.addSection(s)
	}
}

// preamble returns the filled cells of the rows from first up to a header, the nearest row first.
func (l *layout) preamble(first, header int) [][]string {
	var rows [][]string
	for r := header - 1; r >= first; r-- {
		rows = append(rows, l.filled(r))
	}
	return rows
}

// holdsData reports whether a row has a number, or a mark for one, after its first cell. "Year, 2020" has none.
func (l *layout) holdsData(r int) bool {
	cells := l.filled(r)
	if len(cells) == 2 && leadingWord(cells[0]) != "" && ageLabel(cells[0]) == "" && yearLabel(cells[0]) == "" {
		return false
	}
	if len(cells) == 2 && isYear(cells[1]) && len(strings.Fields(cells[0])) > 2 && ageLabel(cells[0]) == "" &&
		l.hasTitleLike(r) {
		return false
	}
	if len(cells) == 1 {
		return looksNumeric(cells[0]) && !isYear(cells[0])
	}
	return slices.ContainsFunc(cells[1:], func(cell string) bool {
		mistyped := len(cell) <= 12 && unicode.IsDigit(rune(cell[0])) && !isMoment(cell)
		return looksNumeric(cell) || mistyped || isDash(cell) || isMissing(cell)
	})
}

// hasTitleLike reports whether a row above the header begins with the same word as row r.
func (l *layout) hasTitleLike(r int) bool {
	word, _, _ := strings.Cut(l.cell(r, 0), " ")
	for above := range max(0, l.header.first) {
		if strings.HasPrefix(l.cell(above, 0), word+" ") {
			return true
		}
	}
	return false
}

// alignedDifferences is [differences], but passes over a few rows that only the first table has among its titles, such
// as the unit, if the tables then differ in nothing but sex and year.
func alignedDifferences(preambles [][][]string) []section {
	const most = 4 // rows passed over, and rows between them and the header
	unexplained := func(s section) bool { return s.dim != "sex" && s.dim != "year" }
	sections := differences(preambles)
	if !slices.ContainsFunc(sections, unexplained) {
		return sections
	}
	first, depth := preambles[0], len(preambles[1])
	for n := 1; n <= min(most, len(first)-depth); n++ {
		for at := range min(most, depth) {
			shorter := slices.Concat(first[:at], first[at+n:])
			aligned := differences(append([][][]string{shorter}, preambles[1:]...))
			if len(aligned) > 0 && !slices.ContainsFunc(aligned, unexplained) {
				return aligned
			}
		}
	}
	return sections
}

// differences returns a dimension, with a label for each table, for each row in which the tables' titles differ.
func differences(preambles [][][]string) []section {
	depth := len(slices.MinFunc(preambles, func(a, b [][]string) int { return cmp.Compare(len(a), len(b)) }))
	var sections []section
	for k := range depth {
		key, texts := preambles[0][k][0], make([]string, len(preambles))
		for _, p := range preambles {
			if len(p[k]) < 2 || p[k][0] != key {
				key = ""
			}
		}
		for i, p := range preambles {
			if texts[i] = strings.Join(p[k], " "); key != "" {
				texts[i] = strings.Join(p[k][1:], " ")
			}
		}
		for _, s := range sectionsOf(key, texts) {
			if !slices.ContainsFunc(sections, func(o section) bool {
				return o.dim == s.dim && slices.Equal(o.labels, s.labels)
			}) {
				sections = append(sections, s)
			}
		}
	}
	return sections
}

// sectionsOf returns the dimensions in which texts differ; key is what the file calls them, and may be empty.
func sectionsOf(key string, texts []string) []section {
	if allSame(texts) {
		return nil
	}
	if dim := leadingWord(key); key != "" && dim != "year" {
		if lookUp(placeWords, key) != "" || lookUp(hintWords, key) == "area" {
			dim = "area"
		}
		s := section{dim: cmp.Or(dim, dimensionOf(key))}
		for _, text := range texts {
			s.labels = append(s.labels, spell(s.dim, text))
		}
		return []section{s}
	}
	sexes, years, rests := make([]string, len(texts)), make([]string, len(texts)), make([]string, len(texts))
	for i, text := range texts {
		sexes[i], years[i], rests[i] = titleParts(text)
	}
	var sections []section
	if !slices.Contains(sexes, "") && !allSame(sexes) {
		sections = append(sections, section{dim: "sex", labels: sexes})
	}
	if !slices.Contains(years, "") && !allSame(years) {
		sections = append(sections, section{dim: "year", labels: years})
	}
	explained := allSame(rests) && (allSame(sexes) || !slices.Contains(sexes, "")) &&
		(allSame(years) || !slices.Contains(years, ""))
	if !explained {
		sections = append(sections, section{dim: otherDimension(texts), labels: texts})
	}
	return sections
}

func otherDimension(labels []string) string {
	if arePlaces(labels) {
		return "area"
	}
	return "block"
}

func allSame(texts []string) bool {
	return !slices.ContainsFunc(texts, func(text string) bool { return text != texts[0] })
}

// titleParts takes the sex and the year out of a title, and returns its other words without numbers.
func titleParts(title string) (sex, year, rest string) {
	var sexes, years, others []string
	for _, found := range yearIn.FindAllStringSubmatch(title, -1) {
		years = append(years, yearLabel(strings.ReplaceAll(found[1], "/", "-")))
	}
	words := strings.Fields(plainWords(title))
	for i := 0; i < len(words); i++ {
		pair := strings.Join(words[i:min(i+2, len(words))], " ")
		switch word := words[i]; {
		case pair != word && sexWords[pair] != "":
			sexes, i = append(sexes, sexWords[pair]), i+1
		case sexWords[word] != "" && (len(word) > 2 || len(words) == 1):
			sexes = append(sexes, sexWords[word])
		default:
			others = append(others, strings.TrimRight(word, "0123456789"))
		}
	}
	if slices.ContainsFunc(sexes, isOneSex) { // "Total population, males"
		sexes = slices.DeleteFunc(sexes, func(sex string) bool { return sex == table.Total })
	}
	return sole(sexes), sole(years), strings.Join(others, "")
}

// heading returns the text of a row that has one filled cell, and "" for any other row.
func (l *layout) heading(r int) string {
	last := l.width(r) - 1
	for c := range last {
		if l.cell(r, c) != "" {
			return ""
		}
	}
	if len(l.columns) == 1 {
		return ""
	}
	return l.text(r, last)
}

// findHeadings makes dimensions of the headings between the rows, such as "Males" or "2020". Other headings count only
// if the rows cannot be told apart without them.
func (l *layout) findHeadings() {
	if l.published || len(l.body) == 0 {
		return
	}
	sexes, years := section{dim: "sex"}, section{dim: "year"}
	others := make([]section, len(l.columns)) // by the column that they stand in
	firstRow := -1
	for _, r := range l.body {
		text, s := l.headingText(r), &others[l.width(r)-1]
		switch {
		case text == "":
			if firstRow < 0 {
				firstRow = r
			}
			continue
		case sexLabel(text) != "" && !l.hasDimension("sex"):
			s, text = &sexes, sexLabel(text)
		case isMoment(text) && !l.hasDimension("year"):
			s = &years
		case looksNumeric(text) || ageLabel(text) != "":
			continue
		}
		s.starts, s.labels = append(s.starts, r), append(s.labels, text)
	}
	// Yearbooks put both sexes first, under no heading.
	if slices.Contains(sexes.labels, "male") && slices.Contains(sexes.labels, "female") &&
		!slices.Contains(sexes.labels, table.Total) && sexes.label(firstRow) == "" {
		sexes.starts, sexes.labels = slices.Insert(sexes.starts, 0, -1), slices.Insert(sexes.labels, 0, table.Total)
	}
	if !slices.ContainsFunc(sexes.labels, isOneSex) {
		sexes = section{}
	}
	labels, day := yearsOf(years.labels)
	for i, text := range years.labels {
		years.labels[i] = labels[text]
	}
	for _, s := range []section{sexes, years} {
		if s.label(firstRow) == "" || l.runsAcross(s.dim) {
			continue
		}
		if s.dim == "year" {
			l.day = day
		}
		l.addSection(s)
		l.body = slices.DeleteFunc(l.body, func(r int) bool {
			_, found := slices.BinarySearch(s.starts, r)
			return found
		})
	}
	for _, s := range others {
		if len(s.labels) > 1 && s.label(firstRow) != "" {
			l.addIfNeeded(s)
		}
	}
}

// headingText is [layout.heading], but also knows a sex that is named in two languages.
func (l *layout) headingText(r int) string {
	if text := l.heading(r); text != "" || l.tidy || l.hasDimension("sex") {
		return text
	}
	if last := l.cell(r, l.width(r)-1); len(last) < 3 || !unicode.IsLetter(rune(last[0])) {
		return ""
	}
	if cells := l.filled(r); len(cells) == 2 && sexLabel(cells[0]) != "" && sexLabel(cells[0]) == sexLabel(cells[1]) {
		return cells[0]
	}
	return ""
}

func (l *layout) addIfNeeded(s section) {
	before := countDistinct(l.rowKeys())
	s.dim = otherDimension(s.labels)
	for i, text := range s.labels {
		s.labels[i] = spell(s.dim, text)
	}
	l.addSection(s)
	if countDistinct(l.rowKeys()) == before {
		l.sections = l.sections[:len(l.sections)-1]
	}
}

// splitOutline reads a column of ages in which rows such as "Males" hold the totals of the ages below them.
func (l *layout) splitOutline() {
	c := l.named("age")
	if c == nil || l.published || l.tidy || l.hasDimension("sex") || l.runsAcross("sex") {
		return
	}
	s := section{dim: "sex"}
	for i, r := range l.body[:max(0, len(l.body)-1)] {
		text := l.text(r, c.index)
		if len(text) < 3 || unicode.IsDigit(rune(text[0])) || l.heading(r) != "" {
			continue
		}
		if sex := sexLabel(text); (isOneSex(sex) || sex != "" && i == 0) &&
			ageLabel(l.text(l.body[i+1], c.index)) != "" {
			s.starts, s.labels = append(s.starts, r), append(s.labels, sex)
		}
	}
	if !slices.ContainsFunc(s.labels, isOneSex) || s.starts[0] != l.body[0] {
		return
	}
	l.addSection(s)
	c.rewrite = func(r int, text string) string {
		if slices.Contains(s.starts, r) {
			return table.Total
		}
		return text
	}
}
