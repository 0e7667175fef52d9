package source

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// noteStart matches the way that notes around a table begin.
var noteStart = regexp.MustCompile(`(?i)^(?:(?:data )?sources?|notes?|zdroj(?: dat)?|pramen|pozn\pL*\.?|last updated?|generated|exported|downloaded)(?::|$| \d| on | at | by )|^(?:\*|©|[\da-z]\) |\(\d\))`)

// dropUnits removes the rows of units or of column numbers that may follow the header.
func (l *layout) dropUnits() {
	for len(l.body) > 1 && !l.published && l.heading(l.body[0]) == "" {
		r := l.body[0]
		dated, _ := l.dated(r)
		labelled := slices.ContainsFunc(l.columns, func(c *column) bool {
			return c.role == labelRole && l.text(r, c.index) != ""
		})
		numbers := slices.ContainsFunc(l.filled(r), looksNumeric)
		if !l.numbersColumns(r) && (numbers || labelled && (dated == 0 || !l.isNote(r))) {
			return
		}
		l.titles = append(l.titles, l.unitTexts(r)...)
		l.body = l.body[1:]
	}
}

// unitTexts returns the one text of a row of units, if all columns agree on it.
func (l *layout) unitTexts(r int) []string {
	cells := l.filled(r)
	if last := cells[len(cells)-1]; allSame(cells[min(1, len(cells)-1):]) && unitOf(last) != 0 {
		return []string{last}
	}
	return nil
}

// dropDescriptors removes the rows that describe each series, such as its unit and its number, between the header and
// the first year or age.
func (l *layout) dropDescriptors() {
	const most = 20
	last := -1
	for i, r := range l.body[:min(len(l.body), most)] {
		first, cells := l.cell(r, 0), l.filled(r)
		if isLabelOf("year", first) || isLabelOf("age", first) {
			if last < 1 || !l.holdsData(r) {
				return
			}
			for _, r := range l.body[:last+1] {
				l.titles = append(l.titles, l.unitTexts(r)...)
				// The Australian Bureau of Statistics dates a month or a quarter by the first day of its last month.
				l.monthly = l.monthly || l.cell(r, 0) == "Series ID"
			}
			l.body = l.body[last+1:]
			return
		}
		if first == "" || len(cells) < 2 {
			return
		}
		if !l.holdsData(r) {
			last = i
		}
	}
}

// dropLegend removes the footnotes and legends under the table, before they can be taken for its labels. They begin
// with a heading or after an empty row, and hold no numbers.
func (l *layout) dropLegend() {
	last := len(l.body) - 1
	for last >= 0 && last >= len(l.body)-5*searched && !l.holdsData(l.body[last]) {
		last--
	}
	if last < 0 || l.published || !l.holdsData(l.body[last]) || l.ownTidy() && l.sheet == "" {
		return
	}
	for i := last + 1; i < len(l.body); i++ {
		r := l.body[i]
		cells := l.filled(r)
		apart := l.line(r) > l.line(r-1)+1 && len(cells) < len(l.filled(l.body[last]))
		if ageLabel(cells[0]) == "" && !isMoment(cells[0]) &&
			(len(cells) == 1 || apart || noteStart.MatchString(cells[0])) {
			l.body = l.body[:i]
			return
		}
	}
}

// numbersColumns recognises the row "a, 1, 2, 3" by which yearbooks refer to their columns.
func (l *layout) numbersColumns(r int) bool {
	cells := l.filled(r)
	for i, cell := range cells[1:] {
		if cell != strconv.Itoa(i+1) {
			return false
		}
	}
	dated, valid := l.dated(r)
	return cells[0] == "a" && len(cells) > 2 && valid < dated
}

// dropNotes removes the notes under the table: the last rows, as far as they do not read as data.
func (l *layout) dropNotes() {
	for i := len(l.body) - 1; i > 0 && i >= len(l.body)-searched && !l.published; i-- {
		if first := l.filled(l.body[i])[0]; noteStart.MatchString(first) && !l.isComplete(l.body[i]) &&
			!slices.ContainsFunc(l.body[i+1:], l.isComplete) {
			l.body = l.body[:i]
		}
	}
	for len(l.body) > 1 && l.isNote(l.body[len(l.body)-1]) {
		l.body = l.body[:len(l.body)-1]
	}
}

// dropSummaries removes the rows that give an indicator such as the mean age in a column of ages.
func (l *layout) dropSummaries() {
	for _, c := range l.columns {
		if c.role != labelRole || c.name != "age" || l.published {
			continue
		}
		known := map[string]bool{}
		isSummary := func(r int) bool {
			text := l.text(r, c.index)
			if len(text) < len("mean age") {
				return false
			}
			if _, ok := known[text]; !ok {
				known[text] = lookUp(summaryWords, text) != ""
			}
			return known[text]
		}
		if slices.ContainsFunc(l.body, func(r int) bool { return ageLabel(l.text(r, c.index)) != "" }) {
			l.body = slices.DeleteFunc(l.body, isSummary)
		}
	}
}

// isComplete reports whether a row has a value, and an age and a year where the table has such columns.
func (l *layout) isComplete(r int) bool {
	dated, valid := l.dated(r)
	return dated == valid && slices.ContainsFunc(l.columns, func(c *column) bool {
		return c.role == valueRole && looksNumeric(l.text(r, c.index))
	})
}

// dated counts the columns of ages and years, and those of them that hold one in row r.
func (l *layout) dated(r int) (columns, valid int) {
	for _, c := range l.columns {
		if c.role == labelRole && (c.name == "age" || c.name == "year") {
			columns++
			if isLabelOf(c.name, l.text(r, c.index)) {
				valid++
			}
		}
	}
	return columns, valid
}

func (l *layout) isNote(r int) bool {
	dated, valid := l.dated(r)
	cells := l.filled(r)
	numbers := slices.ContainsFunc(l.columns, func(c *column) bool {
		text := l.text(r, c.index)
		return c.role == valueRole && looksNumeric(text) && (!isYear(text) || len(strings.Fields(cells[0])) < 3)
	})
	if dated == 0 {
		return len(cells) == 1 && len(l.columns) > 1
	}
	return valid == 0 && !numbers
}
