// Package terminal writes reports as plain text.
package terminal

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"lexis/internal/analysis/compare"
	"lexis/internal/report/comparison"
	"lexis/internal/report/locale"
	"lexis/internal/table"
)

// lineWidth is where a terminal report's sentences wrap.
const lineWidth = 100

// Comparison returns a comparison as a report for a terminal: the changed assumptions, the headline differences, and
// the split from the baseline to each other variant.
func Comparison(compared *compare.Comparison, l *locale.Locale, o compare.Options) (string, error) {
	c := comparison.View{Comparison: compared}
	o, err := c.Settle(o)
	if err != nil {
		return "", err
	}
	var t terminal
	w, names := comparison.Words(l), c.Names(l)
	for i, v := range c.Variants {
		role := l.T("Compared")
		if i == 0 {
			role = l.T("Baseline")
		}
		t.line(fmt.Sprintf("%s: %s, from %s [%s]", role, names[i], cmp.Or(v.ScenarioTitle, v.Scenario), v.Key()))
	}
	t.paragraph(c.Notes(l)...)

	t.heading(l.T("Changed assumptions"))
	t.settings(c.SettingGrid(l, true), w)

	t.heading(comparison.Fill(w["table"], "year", strconv.Itoa(o.Year)))
	t.table(withDifferences(c.IndicatorGrid(l, o.Year, c.Headlines(o.Year)), l.T("Difference")))
	t.paragraph(c.Counted(l))

	for i := 1; i < len(c.Variants); i++ {
		e, err := c.Explain(l, i, o)
		if err != nil {
			return "", err
		}
		t.heading(l.T("Why they differ") + ": " + e.Title)
		t.table(e.Grid)
		t.paragraph(e.Finding, e.NoShares, e.Remainder)
	}
	if p := c.Indicators.Provenance; p.Basis == table.Modelled {
		t.paragraph(append([]string{w["modelled"]}, p.Caveats...)...)
	} else {
		t.paragraph(p.Caveats...)
	}
	return t.String(), nil
}

// withDifferences moves the notes of a grid into its heads, and into columns of their own.
func withDifferences(g comparison.Grid, heading string) comparison.Grid {
	out := comparison.Grid{Columns: slices.Clone(g.Columns[:2])}
	for _, name := range g.Columns[2:] {
		out.Columns = append(out.Columns, name, heading)
	}
	for _, r := range g.Rows {
		wide := comparison.Row{Head: r.Head + " (" + r.Note + ")", Cells: []comparison.Cell{r.Cells[0]}}
		for _, c := range r.Cells[1:] {
			wide.Cells = append(wide.Cells, c, comparison.Cell{Text: c.Note})
		}
		out.Rows = append(out.Rows, wide)
	}
	return out
}

type terminal struct{ strings.Builder }

// line writes text without the control characters that a title might hold, and with a minus sign that can be pasted.
func (t *terminal) line(text string) {
	t.WriteString(strings.TrimRight(strings.Map(func(r rune) rune {
		switch {
		case unicode.IsControl(r):
			return ' '
		case r == '−':
			return '-'
		}
		return r
	}, text), " ") + "\n")
}

func (t *terminal) heading(text string) {
	t.line("")
	t.line(text)
	t.line(strings.Repeat("=", utf8.RuneCountInString(text)))
}

// paragraph writes sentences after an empty line, unless they are all empty.
func (t *terminal) paragraph(sentences ...string) {
	line := ""
	for i, word := range strings.Fields(strings.Join(sentences, " ")) {
		if i == 0 || utf8.RuneCountInString(line+word) > lineWidth {
			t.line(line)
			line = ""
		}
		line += word + " "
	}
	if line != "" {
		t.line(line)
	}
}

// settings writes each setting's key, and under it a line for each variant, since values may be long.
func (t *terminal) settings(g comparison.Grid, w map[string]string) {
	if len(g.Rows) == 0 {
		t.line(w["sameSettings"])
	}
	width := 0
	for _, name := range g.Columns[1:] {
		width = max(width, utf8.RuneCountInString(name))
	}
	for _, r := range g.Rows {
		t.line(r.Note)
		for i, c := range r.Cells {
			t.line(fmt.Sprintf("  %-*s  %s", width, g.Columns[i+1], cmp.Or(c.Text, "("+w["notSet"]+")")))
		}
	}
}

func (t *terminal) table(g comparison.Grid) {
	lines := [][]string{g.Columns}
	for _, r := range g.Rows {
		line := []string{r.Head}
		for _, c := range r.Cells {
			line = append(line, c.Text)
		}
		lines = append(lines, line)
	}
	widths := make([]int, len(g.Columns))
	for _, line := range lines {
		for i, text := range line {
			widths[i] = max(widths[i], utf8.RuneCountInString(text))
		}
	}
	for _, line := range lines {
		text := fmt.Sprintf("%-*s", widths[0], line[0])
		for i, value := range line[1:] {
			text += fmt.Sprintf("  %*s", widths[i+1], value)
		}
		t.line(text)
	}
}
