package source

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/table"
)

// noteStart matches the way that notes around a table begin.
var noteStart = regexp.MustCompile(`(?i)^(?:(?:data )?sources?|notes?|zdroj(?: dat)?|pramen|pozn\pL*\.?|last updated?|generated|exported|downloaded)(?::|$| \d| on | at | by )|^(?:\*|©|[\da-z]\) |\(\d\))`)

// dropUnits removes the rows of units or of column numbers that may follow the header.
func (l *layout) dropUnits() {
	for len(l.body) > 1 && !l.published && l.heading(l.body[0]) == "" {
		r := l.body[0]
		dated, _ := l.dated(r)
		labelled := slices.ContainsFunc(l.columns, func(c *column) bool { return c.role == labelRole && l.text(r, c.index) != "" })
		numbers := slices.ContainsFunc(l.filled(r), looksNumeric)
		if !l.numbersColumns(r) && (numbers || labelled && (dated == 0 || !l.isNote(r))) {
			return
		}
		l.body = l.body[1:]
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
		if first := l.filled(l.body[i])[0]; noteStart.MatchString(first) && !l.complete(l.body[i]) && !slices.ContainsFunc(l.body[i+1:], l.complete) {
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

// complete reports whether a row has a value, and an age and a year where the table has such columns.
func (l *layout) complete(r int) bool {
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
			if label := spell(c.name, l.text(r, c.index)); label == table.Total || label == "unknown" || ageLabel(label)+yearLabel(label) != "" {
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
