// Package table holds labelled values with their [Meaning] and their [Provenance].
//
// A table has named axes and at most one value for each combination of labels. A cell without a value is absent;
// slices of values mark it with NaN, and nothing that visits cells ever sees it. Tables are immutable and share
// storage, so callers must not change the slices they are given.
package table

import (
	"math"
	"slices"

	"lexis/internal/fault"
)

// Table is an array with labelled axes. The last axis varies fastest.
type Table struct {
	Axes []Axis
	Provenance
	Meaning Meaning
	// Words, when set, makes this a table of text: each value is an index into it.
	Words []string
	// File is the file that the cells were read from, if any, as it is shown in messages.
	File string

	values []float64
	cells  []uint64 // ascending offsets of the values; nil when there is a value for every offset
	lines  []int32  // line of each value in File; may be nil
}

// Dense returns a table that takes over values, which are in row-major order. NaN and ±Inf are absent cells.
func Dense(values []float64, axes ...Axis) *Table {
	if n, ok := size(axes); !ok || n != uint64(len(values)) {
		panic("table: the values do not fill the axes")
	}
	return &Table{Axes: axes, values: values}
}

// Scalar returns a table of one value and no axes.
func Scalar(v float64) *Table { return Dense([]float64{v}) }

// Lacking returns a table without cells that names what it would take to fill it.
func Lacking(needs ...Need) *Table {
	return &Table{Provenance: Provenance{Basis: NoData, Missing: needs}}
}

// With returns t with another provenance.
func (t *Table) With(p Provenance) *Table {
	c := *t
	c.Provenance = p
	return &c
}

// Dims returns the names of the axes.
func (t *Table) Dims() []string {
	names := make([]string, len(t.Axes))
	for i, a := range t.Axes {
		names[i] = a.Name
	}
	return names
}

// Dim returns the position of the named axis, or -1.
func (t *Table) Dim(name string) int {
	return slices.IndexFunc(t.Axes, func(a Axis) bool { return a.Name == name })
}

// Has reports whether t has the named axis.
func (t *Table) Has(name string) bool { return t.Dim(name) >= 0 }

// Labels returns the labels of the named axis, or nil if there is none.
func (t *Table) Labels(name string) []string {
	if d := t.Dim(name); d >= 0 {
		return t.Axes[d].Labels
	}
	return nil
}

// Len counts the cells that have a value.
func (t *Table) Len() int {
	n := 0
	for _, v := range t.values {
		if present(v) {
			n++
		}
	}
	return n
}

// Each visits the cells that have a value in row-major order. It reuses at, the cell's position on each axis.
func (t *Table) Each(visit func(at []int, v float64)) {
	t.each(func(i int, at []int) { visit(at, t.values[i]) })
}

func (t *Table) each(visit func(i int, at []int)) {
	at := make([]int, len(t.Axes))
	for i, v := range t.values {
		if t.cells != nil {
			locate(t.Axes, t.cells[i], at)
		}
		if present(v) {
			visit(i, at)
		}
		if t.cells == nil {
			advance(t.Axes, at)
		}
	}
}

// At returns the value under the labels, one for each axis in order.
func (t *Table) At(labels ...string) (float64, bool) {
	if len(labels) != len(t.Axes) {
		return 0, false
	}
	at := make([]int, len(labels))
	for d, l := range labels {
		if at[d] = slices.Index(t.Axes[d].Labels, l); at[d] < 0 {
			return 0, false
		}
	}
	return t.Cell(at)
}

// Cell returns the value at a position on each axis.
func (t *Table) Cell(at []int) (float64, bool) {
	if i, ok := t.find(at); ok && present(t.values[i]) {
		return t.values[i], true
	}
	return 0, false
}

// LabelsAt returns the labels of a cell.
func (t *Table) LabelsAt(at []int) []string {
	labels := make([]string, len(at))
	for d, k := range at {
		labels[d] = t.Axes[d].Labels[k]
	}
	return labels
}

// Pos returns the file and line that a cell was read from. It is the zero Pos for a computed table.
func (t *Table) Pos(at []int) fault.Pos {
	p := fault.Pos{File: t.File}
	if i, ok := t.find(at); ok && t.lines != nil {
		p.Line = int(t.lines[i])
	}
	return p
}

// LineOf returns the first line that holds a label. It is the zero Pos if t was not read from a file.
func (t *Table) LineOf(dim, label string) fault.Pos {
	d, pos := t.Dim(dim), fault.Pos{Line: math.MaxInt}
	t.Each(func(at []int, _ float64) {
		if p := t.Pos(at); t.Axes[d].Labels[at[d]] == label && p.Line > 0 && p.Line < pos.Line {
			pos = p
		}
	})
	if pos.File == "" {
		return fault.Pos{}
	}
	return pos
}

func (t *Table) find(at []int) (int, bool) {
	o := offset(t.Axes, at)
	if t.cells != nil {
		return slices.BinarySearch(t.cells, o)
	}
	return int(o), o < uint64(len(t.values))
}

// Grid returns the values laid out on the given axes in row-major order, with NaN for absent cells.
// The axes must name each of t's axes; t is repeated along any other. The result may be t's own storage.
func (t *Table) Grid(axes ...Axis) []float64 {
	if t.cells == nil && len(t.values) > 0 && sameAxes(t.Axes, axes) {
		return t.values
	}
	n, _ := size(axes)
	out := absent(int(n))
	strides := stridesOf(axes)
	steps := make([][]int, len(t.Axes)) // for each of t's labels its offset in out, or -1
	repeats := []int{0}
	for g, a := range axes {
		d := t.Dim(a.Name)
		if d < 0 {
			var more []int
			for _, r := range repeats {
				for k := range a.Labels {
					more = append(more, r+k*int(strides[g]))
				}
			}
			repeats = more
			continue
		}
		steps[d] = a.positions(t.Axes[d].Labels)
		for k, p := range steps[d] {
			if p > 0 {
				steps[d][k] = p * int(strides[g])
			}
		}
	}
	t.Each(func(at []int, v float64) {
		o := 0
		for d, k := range at {
			if steps[d] == nil || steps[d][k] < 0 {
				return
			}
			o += steps[d][k]
		}
		for _, r := range repeats {
			out[o+r] = v
		}
	})
	return out
}

func present(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) }

func absent(n int) []float64 {
	s := make([]float64, n)
	blank(s)
	return s
}

func blank(s []float64) {
	for i := range s {
		s[i] = math.NaN()
	}
}
