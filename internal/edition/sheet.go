package edition

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"

	"lexis/internal/fault"
	"lexis/internal/table"
)

// maxCells bounds a stored table, empty cells included.
const maxCells = 1 << 25

func checkCells(t *table.Table) error {
	cells := 1
	for _, a := range t.Axes {
		if cells *= len(a.Labels); cells > maxCells {
			return fault.Errorf("it has more than %d cells, too many for an edition", maxCells).
				Hintf("use fewer areas or years, or name the other scenarios with --scenario")
		}
	}
	return nil
}

// encode writes a table with its last dimension across and a row for every combination of the others. A table of one
// dimension has a row for each label. The caller sets the layout's File.
func encode(t *table.Table) ([]byte, Layout, error) {
	layout, down, columns := Layout{Rows: t.Dims(), Text: t.Words != nil}, t.Axes, []string{"value"}
	if last := len(t.Axes) - 1; last > 0 {
		layout.Rows, layout.Across, down, columns = layout.Rows[:last], t.Axes[last].Name, down[:last], t.Axes[last].Labels
	}
	var b bytes.Buffer
	w := csv.NewWriter(&b)
	record := slices.Concat(layout.Rows, columns)
	_ = w.Write(record) // a buffer does not fail
	row := 0
	for values := range slices.Chunk(t.Grid(t.Axes...), len(columns)) {
		labelRow(record, down, row)
		for i, v := range values {
			switch cell := &record[len(down)+i]; {
			case math.IsNaN(v):
				*cell = ""
			case layout.Text:
				*cell = t.Words[int(v)]
			default:
				*cell = table.Format(v)
			}
		}
		_ = w.Write(record)
		row++
	}
	w.Flush()
	return b.Bytes(), layout, w.Error()
}

// labelRow starts record with the labels of the row-th combination of the axes, of which the last varies fastest.
func labelRow(record []string, axes []table.Axis, row int) {
	for d, a := range slices.Backward(axes) {
		record[d], row = a.Labels[row%len(a.Labels)], row/len(a.Labels)
	}
}

// decode is the inverse of encode. It is apart from the readers of users' files, whose guesses may change.
func decode(data []byte, layout Layout) (*table.Table, error) {
	r := csv.NewReader(bytes.NewReader(data))
	header, err := r.Read()
	stubs := len(layout.Rows)
	if err != nil || len(header) <= stubs || !slices.Equal(header[:stubs], layout.Rows) ||
		layout.Across == "" && len(header) > stubs+1 {
		return nil, errors.New("its columns are not those that edition.yaml gives")
	}
	r.ReuseRecord = true
	var rows [][]string
	var values []float64
	var words []string
	for {
		record, err := r.Read()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, err
		}
		rows = append(rows, slices.Clone(record[:stubs]))
		for _, cell := range record[stubs:] {
			v := math.NaN()
			switch {
			case cell == "":
			case layout.Text:
				if !slices.Contains(words, cell) {
					words = append(words, cell)
				}
				v = float64(slices.Index(words, cell))
			default:
				if v, err = strconv.ParseFloat(cell, 64); err != nil || math.IsNaN(v) || math.IsInf(v, 0) {
					return nil, fmt.Errorf("%q in line %d is not a number", cell, len(rows)+1)
				}
			}
			values = append(values, v)
		}
	}
	axes, err := axesOf(layout.Rows, rows)
	if err != nil {
		return nil, err
	}
	if layout.Across != "" {
		axes = append(axes, table.NewAxis(layout.Across, header[stubs:]...))
	}
	if layout.Packed != nil {
		if err := layout.Packed.unpack(values); err != nil {
			return nil, err
		}
	}
	t := table.Dense(values, axes...)
	if t.Words = words; repeats(t.Dims()) || repeats(header[stubs:]) {
		return nil, errors.New("a column is there twice")
	}
	return t, nil
}

// axesOf returns the axes of which rows are all the combinations, in order.
func axesOf(dims []string, rows [][]string) ([]table.Axis, error) {
	incomplete := errors.New("rows are missing, repeated or out of order")
	axes, size := make([]table.Axis, len(dims)), 1
	for d, name := range dims {
		axes[d].Name = name
		seen := map[string]bool{}
		for _, row := range rows {
			if !seen[row[d]] {
				seen[row[d]], axes[d].Labels = true, append(axes[d].Labels, row[d])
			}
		}
		if size *= len(seen); size > len(rows) {
			return nil, incomplete
		}
	}
	if size != len(rows) || size == 0 {
		return nil, incomplete
	}
	want := make([]string, len(dims))
	for i, row := range rows {
		if labelRow(want, axes, i); !slices.Equal(row, want) {
			return nil, incomplete
		}
	}
	return axes, nil
}

func repeats(words []string) bool {
	return len(slices.Compact(slices.Sorted(slices.Values(words)))) < len(words)
}
