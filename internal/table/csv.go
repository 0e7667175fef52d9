package table

import (
	"bufio"
	"bytes"
	"encoding/csv"
	"io"
	"math"
	"strconv"
	"strings"
)

// WriteCSV writes t as tidy CSV: a column for each axis, then "value", unrounded. Absent cells have no row.
func (t *Table) WriteCSV(w io.Writer) error { return t.writeCSV(w, t.Each) }

// WriteCells is [Table.WriteCSV] for the cells at the given positions. An absent one has an empty value.
func (t *Table) WriteCells(w io.Writer, cells [][]int) error {
	return t.writeCSV(w, func(write func(at []int, v float64)) {
		for _, at := range cells {
			v, ok := t.Cell(at)
			if !ok {
				v = math.NaN()
			}
			write(at, v)
		}
	})
}

// WriteRecords writes rows of text as CSV that a spreadsheet will not run.
func WriteRecords(w io.Writer, rows [][]string) error {
	out := csv.NewWriter(w)
	var record []string
	for _, row := range rows {
		record = record[:0]
		for _, text := range row {
			record = append(record, Inert(text))
		}
		_ = out.Write(record) // Error returns the first error
	}
	out.Flush()
	return out.Error()
}

func (t *Table) writeCSV(w io.Writer, each func(write func(at []int, v float64))) error {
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
	each(func(at []int, v float64) {
		row = row[:0]
		for d, k := range at {
			row = append(row, labels[d][k]...)
		}
		switch {
		case math.IsNaN(v):
		case t.Words != nil:
			row = append(row, field(t.Words[int(v)])...)
		default:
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
	if math.Abs(v) < 1<<53 && v == math.Trunc(v) { // the same digits, several times as fast
		return strconv.AppendInt(b, int64(v), 10)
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
