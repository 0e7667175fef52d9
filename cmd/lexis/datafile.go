package main

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"lexis/internal/input/files"
	"lexis/internal/input/source"
	"lexis/internal/table"
)

// isDataFile reports whether `lexis run` is given something else than a scenario. A file with an unknown ending is a
// scenario unless it reads as a table.
func isDataFile(path string) bool {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".yaml", ".yml":
		return false
	case ".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods", ".px", ".gz", ".zip":
		return true
	}
	folder, name, err := files.Around(path)
	if err != nil {
		return false
	}
	if _, err := folder.Read(name); err != nil {
		return false
	}
	n, err := folder.YAML(name)
	return err != nil || n.Get("model") == nil && n.Get("tables") == nil && n.Get("extends") == nil
}

// describeDataFile prints how a data file is read.
func describeDataFile(w io.Writer, path, sheet string) error {
	folder, name, err := files.Around(path)
	if err != nil {
		return err
	}
	data, err := folder.Read(name)
	if err != nil {
		return err
	}
	r, err := source.Explain(path, data, source.Options{Sheet: sheet})
	if err != nil {
		return err
	}
	t := r.Table
	var out strings.Builder
	entry := func(heading string, lines ...string) {
		for _, line := range slices.DeleteFunc(lines, func(line string) bool { return line == "" }) {
			fmt.Fprintf(&out, "%-12s %s\n", heading, printable(line))
			heading = ""
		}
	}
	entry("Format", r.Format)
	entry("Database", string(r.Database))
	entry("Holds", string(r.Holds))
	entry("Sheets", someOf(r.Sheets))
	entry("Layout", r.Layout...)
	entry("Dimensions", describeAxes(t)...)
	entry("Values", fmt.Sprint(t.Len()))
	entry("Unit", describeMeasures(t)...)
	entry("Date", describeDate(t.Meaning))
	entry("Sex", t.Meaning.Sex)
	entry("Total", describeTotal(t.WithAgeGroups()))
	if r.Checked != nil {
		entry("Checked", "the file's totals over "+strings.Join(r.Checked, " and ")+" equal the sums of their parts")
	}
	entry("Labels", r.Remarks...)
	if r.OtherSheets != nil {
		r.PassedOver = append(r.PassedOver, "sheets: "+someOf(r.OtherSheets))
	}
	entry("Passed over", r.PassedOver...)
	_, err = io.WriteString(w, out.String())
	return err
}

// printable keeps a file's control characters from the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' || r >= 0x7f && r < 0xa0 {
			return ' '
		}
		return r
	}, text)
}

// someOf lists a few names in full, and the ends of a long list.
func someOf(names []string) string {
	if len(names) > 6 {
		names = slices.Concat(names[:3], []string{"…"}, names[len(names)-2:])
	}
	return strings.Join(names, ", ")
}

func describeAxes(t *table.Table) []string {
	var lines []string
	for _, a := range t.Axes {
		lines = append(lines, fmt.Sprintf("%s (%d): %s", a.Name, len(a.Labels), someOf(a.Labels)))
	}
	return lines
}

func describeMeasures(t *table.Table) []string {
	if t.Meaning.Indicators == nil {
		return []string{describeMeasure(t.Meaning.Measure)}
	}
	var measures []string
	indicators := map[string][]string{}
	for _, label := range t.Labels("indicator") {
		m := describeMeasure(t.Meaning.MeasureOf(label))
		if indicators[m] == nil {
			measures = append(measures, m)
		}
		indicators[m] = append(indicators[m], label)
	}
	for i, m := range measures {
		measures[i] = someOf(indicators[m]) + ": " + m
	}
	return measures
}

func describeMeasure(m table.Measure) string {
	unit := "not stated"
	switch {
	case m.Unit == 1:
		unit = "ones"
	case m.Unit == 1000:
		unit = "thousands"
	case m.Unit > 0:
		unit = fmt.Sprintf("per %.0f", 1/m.Unit)
	}
	if m.Kind == 0 {
		return unit
	}
	return unit + " (a " + m.Kind.String() + ")"
}

func describeDate(m table.Meaning) string {
	switch {
	case m.Day != table.Day{}:
		return strings.TrimSpace(fmt.Sprintf("%d %s %s", m.Day.Day, m.Day.Month, m.Year))
	case m.Year != "":
		return m.Year
	}
	return "no day is stated"
}

// describeTotal gives one figure to compare with the publisher's: the total over sex and age, in the last year and
// under the total or the first label of each other dimension. It is empty for what cannot be added up.
func describeTotal(t *table.Table) string {
	if t.Words != nil {
		return ""
	}
	var chosen []string
	for _, dim := range slices.Concat([]string{"year"}, t.Dims()) {
		if t = t.Trim(); !t.Has(dim) || dim == "sex" || dim == "age" || t.Len() == 0 {
			continue
		}
		labels := t.Labels(dim)
		label := labels[max(0, slices.Index(labels, table.Total))]
		if dim == "year" {
			label = labels[len(labels)-1]
		}
		t, chosen = t.Pick(dim, label), append(chosen, dim+" "+label)
	}
	if t = t.Trim(); t.Len() == 0 {
		return ""
	}
	if t.Has("age") {
		if t = overAges(t); t == nil {
			return ""
		}
	}
	var figures []string
	t.Each(func(at []int, v float64) {
		figures = append(figures, strings.TrimSpace(strings.Join(t.LabelsAt(at), "")+fmt.Sprintf(" %.12g", v)))
	})
	if chosen == nil {
		return someOf(figures)
	}
	return strings.Join(chosen, ", ") + ": " + someOf(figures)
}

// overAges returns the file's total over ages, or else their sum if they are counts that do not overlap, or else nil.
func overAges(t *table.Table) *table.Table {
	if slices.Contains(t.Labels("age"), table.Total) {
		return t.Pick("age", table.Total)
	}
	counts := t.Meaning.Kind == table.Stock || t.Meaning.Kind == table.Flow
	whole := t.Meaning.Kind == 0
	t.Each(func(_ []int, v float64) { whole = whole && v == float64(int64(v)) })
	var spans []table.Span
	for _, label := range t.Labels("age") {
		span, ok := t.AgeSpan(label)
		if !ok && label != "unknown" || ok && slices.ContainsFunc(spans, span.Overlaps) {
			return nil
		}
		if ok {
			spans = append(spans, span)
		}
	}
	if !counts && !whole {
		return nil
	}
	return t.Sum("age")
}
