package table

import (
	"encoding/csv"
	"io"
	"strconv"
	"strings"
)

// WriteCSV writes t as tidy CSV: a column for each axis, then "value", unrounded. Absent cells have no row.
func (t *Table) WriteCSV(w io.Writer) error {
	out := csv.NewWriter(w)
	row := append(t.Dims(), "value")
	labels := make([][]string, len(t.Axes))
	for d, a := range t.Axes {
		row[d] = Inert(a.Name)
		for _, l := range a.Labels {
			labels[d] = append(labels[d], Inert(l))
		}
	}
	err := out.Write(row)
	t.Each(func(at []int, v float64) {
		for d, k := range at {
			row[d] = labels[d][k]
		}
		if t.Words != nil {
			row[len(at)] = Inert(t.Words[int(v)])
		} else {
			row[len(at)] = Format(v)
		}
		if err == nil {
			err = out.Write(row)
		}
	})
	if err != nil {
		return err
	}
	out.Flush()
	return out.Error()
}

// Format writes v with the fewest digits that read back as v, without an exponent.
func Format(v float64) string {
	if v == 0 {
		return "0" // never "-0"
	}
	return strconv.FormatFloat(v, 'f', -1, 64)
}

// Inert puts an apostrophe before text that a spreadsheet would run as a formula.
func Inert(text string) string {
	if text == "" || !strings.ContainsAny(text[:1], "=+-@\t\r") {
		return text
	}
	if v, err := strconv.ParseFloat(text, 64); err == nil && present(v) {
		return text
	}
	return "'" + text
}
