package source

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"lexis/internal/table"
)

// Reading is a file's table, with an account of how it was read.
type Reading struct {
	Table    *table.Table
	Format   string
	Database Database
	Holds    Content
	// Sheets are those of a workbook that were read, and OtherSheets the rest.
	Sheets, OtherSheets []string
	// Layout says where the header, the labels and the values stand.
	Layout []string
	// PassedOver lists the rows and columns that are not in the table.
	PassedOver []string
	// Remarks tell of labels that were rewritten or left out.
	Remarks []string
	// Checked lists the dimensions whose totals were compared with their parts.
	Checked []string

	headers []string // what the headers say of the values, beside their labels
}

func (l *layout) remark(format string, args ...any) {
	l.remarks = append(l.remarks, fmt.Sprintf(format, args...))
}

func (l *layout) reading(t *table.Table) *Reading {
	r := &Reading{Table: t, Format: l.format, Database: l.database, Holds: l.holds, Remarks: l.remarks}
	if l.sheet != "" {
		r.Sheets = []string{l.sheet}
	}
	if len(l.values) == 0 {
		return r
	}
	if !t.Has("indicator") && !isOneSex(sexLabel(l.values[0].title)) {
		r.headers = []string{l.values[0].at["indicator"]}
	}
	if l.header.last >= 0 {
		r.Layout = append(r.Layout, "header in "+l.rowSpan(l.header.first, l.header.last))
	}
	for _, c := range l.labels {
		how := ""
		if c.recognised {
			how = ", recognised by its values"
		}
		r.Layout = append(r.Layout, fmt.Sprintf("%s from column %s%s", c.name, c.shown(), how))
	}
	for _, s := range l.sections {
		r.Layout = append(r.Layout, s.dim+" from the headings of blocks of rows")
	}
	for _, dim := range l.across {
		r.Layout = append(r.Layout, dim+" from the header")
	}
	byIndex := func(a, b *column) int { return cmp.Compare(a.index, b.index) }
	first, last := slices.MinFunc(l.values, byIndex), slices.MaxFunc(l.values, byIndex)
	where := "column " + first.shown()
	if first != last {
		where = fmt.Sprintf("columns %s to %s", letter(first.index), letter(last.index))
	}
	r.Layout = append(r.Layout, fmt.Sprintf("values in %s, %s", where, l.rowSpan(l.body[0], l.body[len(l.body)-1])))
	r.PassedOver = l.passedOver()
	return r
}

func (c *column) shown() string {
	if c.title == "" {
		return letter(c.index)
	}
	return fmt.Sprintf("%s (%s)", letter(c.index), excerpt(c.title))
}

// excerpt returns the beginning of a text, on one line and in quotation marks.
func excerpt(text string) string {
	const longest = 50
	runes := []rune(strings.Join(strings.Fields(text[:min(len(text), 8*longest)]), " "))
	if len(runes) > longest {
		runes = append(runes[:longest], '…')
	}
	return fmt.Sprintf("%q", string(runes))
}

func (l *layout) rowSpan(first, last int) string {
	if first == last {
		return fmt.Sprintf("row %d", l.line(first))
	}
	return fmt.Sprintf("rows %d to %d", l.line(first), l.line(last))
}

func (l *layout) passedOver() []string {
	const mostRuns = 8
	read := make([]bool, len(l.rows))
	for r := max(0, l.header.first); r <= l.header.last; r++ {
		read[r] = true
	}
	for _, r := range l.body {
		read[r] = !l.isSkippedHeading(r)
	}
	var passed []string
	runs := 0
	for r := 0; r < len(read); r++ {
		first := r
		for r < len(read) && !read[r] {
			r++
		}
		if r == first {
			continue
		}
		if runs++; runs <= mostRuns {
			passed = append(passed, l.rowSpan(first, r-1)+": "+excerpt(strings.Join(l.filled(first), " ")))
		}
	}
	if runs > mostRuns {
		passed = append(passed, fmt.Sprintf("rows in %d more places", runs-mostRuns))
	}
	var columns []string
	for _, c := range l.columns {
		if (c.role == skipRole || c.role == openRole) && (c.title != "" || len(l.sample(c)) > 0) {
			columns = append(columns, c.shown())
		}
	}
	if len(columns) > 0 {
		passed = append(passed, "columns: "+strings.Join(columns, ", "))
	}
	return passed
}
