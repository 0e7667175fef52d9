package table

import (
	"bufio"
	"bytes"
	"encoding/csv"
	"io"
	"strconv"
	"strings"
)

// WriteCSV writes t as tidy CSV: a column for each axis, then "value", unrounded. Absent cells have no row.
func (t *Table) WriteCSV(w io.Writer) error {
	out, field := bufio.NewWriter(w), newFieldEncoder()
	labels := make([][]string, len(t.Axes)) // each with the comma after it
	var row []byte
	for d, a := range t.Axes {
		row = append(row, field(a.Name)+","...)
		for _, l := range a.Labels {
			labels[d] = append(labels[d], field(l)+",")
		}
	}
	_, _ = out.Write(append(row, "value\n"...)) // Flush returns the first error
	t.Each(func(at []int, v float64) {
		row = row[:0]
		for d, k := range at {
			row = append(row, labels[d][k]...)
		}
		if t.Words != nil {
			row = append(row, field(t.Words[int(v)])...)
		} else {
			row = appendFormat(row, v)
		}
		row = append(row, '\n')
		_, _ = out.Write(row)
	})
	return out.Flush()
}

// newFieldEncoder returns a function that makes text inert, and quotes it where CSV needs that.
func newFieldEncoder() func(text string) string {
	var line bytes.Buffer
	w := csv.NewWriter(&line)
	return func(text string) string {
		line.Reset()
		_ = w.Write([]string{Inert(text)}) // a buffer does not fail
		w.Flush()
		return string(line.Bytes()[:line.Len()-1])
	}
}

// Format writes v with the fewest digits that read back as v, without an exponent.
func Format(v float64) string { return string(appendFormat(make([]byte, 0, 32), v)) }

func appendFormat(b []byte, v float64) []byte {
	if v == 0 {
		return append(b, '0') // never "-0"
	}
	return strconv.AppendFloat(b, v, 'f', -1, 64)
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
