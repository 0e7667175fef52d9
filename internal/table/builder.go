package table

import (
	"cmp"
	"slices"
	"strings"

	"lexis/internal/fault"
)

// Builder makes a table from rows. Labels keep the order in which they first appear, except that an axis of
// numbers is sorted.
type Builder struct {
	// File names the file that the rows come from, for messages.
	File string

	axes   []Axis
	index  []map[string]int32
	at     []int32 // len(axes) positions for each row
	values []float64
	lines  []int32
}

// NewBuilder starts a table with the named axes.
func NewBuilder(dims ...string) *Builder {
	b := &Builder{axes: make([]Axis, len(dims)), index: make([]map[string]int32, len(dims))}
	for d, name := range dims {
		b.axes[d].Name, b.index[d] = name, map[string]int32{}
	}
	return b
}

// Add adds a cell with one label for each axis. NaN adds the labels alone.
func (b *Builder) Add(v float64, labels ...string) { b.AddAt(0, v, labels...) }

// AddAt is [Builder.Add] for a cell that was read from a line of b.File.
func (b *Builder) AddAt(line int, v float64, labels ...string) {
	for d := range b.axes {
		k, ok := b.index[d][labels[d]]
		if !ok {
			k = int32(len(b.axes[d].Labels))
			label := strings.Clone(labels[d])
			b.index[d][label] = k
			b.axes[d].Labels = append(b.axes[d].Labels, label)
		}
		if present(v) {
			b.at = append(b.at, k)
		}
	}
	if present(v) {
		b.values, b.lines = append(b.values, v), append(b.lines, int32(line))
	}
}

// Table returns the table, or a fault if two rows have the same labels.
func (b *Builder) Table() (*Table, error) {
	axes := make([]Axis, len(b.axes))
	moved := make([][]int, len(axes))
	for d, a := range b.axes {
		axes[d] = Axis{a.Name, inOrder(a)}
		moved[d] = axes[d].positions(a.Labels)
	}
	if _, ok := size(axes); !ok {
		return nil, tooMany(b.File)
	}
	entries := make([]entry, len(b.values))
	at := make([]int, len(axes))
	for i, v := range b.values {
		for d := range at {
			at[d] = moved[d][b.at[i*len(at)+d]]
		}
		entries[i] = entry{offset(axes, at), v, b.lines[i]}
	}
	t := &Table{Axes: axes, File: b.File}
	first, again := t.fill(entries)
	if again == nil {
		return t, nil
	}
	locate(axes, again.offset, at)
	f := fault.Pos{File: b.File, Line: int(again.line)}.Errorf("a second value for %s", t.Describe(at))
	if first.line == 0 {
		return nil, f.Hintf("each combination of labels may occur once")
	}
	return nil, f.Hintf("the first is on line %d: remove one, or add a column that tells them apart and choose with `where`", first.line)
}

// Describe names a cell for a message: "year 2030, sex male".
func (t *Table) Describe(at []int) string {
	if len(at) == 0 {
		return "the only cell"
	}
	parts := t.LabelsAt(at)
	for d := range parts {
		parts[d] = t.Axes[d].Name + " " + parts[d]
	}
	return strings.Join(parts, ", ")
}

func tooMany(file string) error {
	return fault.Pos{File: file}.Errorf("the table has too many combinations of labels").Hintf("keep only the columns that identify a value")
}

type entry struct {
	offset uint64
	value  float64
	line   int32
}

// worthDense reports whether so many cells cover enough of n offsets to be stored with a place for each.
func worthDense(n uint64, cells int) bool { return n <= 4*uint64(cells) }

// fill stores entries in t. Where several have one offset the first is kept, and one such pair is returned.
func (t *Table) fill(entries []entry) (first, again *entry) {
	n, _ := size(t.Axes)
	dense := worthDense(n, len(entries))
	if dense {
		t.values, t.cells = absent(int(n)), nil
	} else {
		slices.SortStableFunc(entries, func(a, b entry) int { return cmp.Compare(a.offset, b.offset) })
		t.values, t.cells = make([]float64, 0, len(entries)), make([]uint64, 0, len(entries))
	}
	t.lines = nil
	if t.File != "" {
		t.lines = make([]int32, cap(t.values))
	}
	for k, e := range entries {
		i := int(e.offset)
		if !dense {
			if last := len(t.cells) - 1; last < 0 || t.cells[last] != e.offset {
				t.cells, t.values = append(t.cells, e.offset), append(t.values, absentValue)
			}
			i = len(t.cells) - 1
		}
		if present(t.values[i]) {
			if again == nil {
				first = &entries[slices.IndexFunc(entries, func(o entry) bool { return o.offset == e.offset })]
				again = &entries[k]
			}
			continue
		}
		t.values[i] = e.value
		if t.lines != nil {
			t.lines[i] = e.line
		}
	}
	return first, again
}

var absentValue = absent(1)[0]

func (t *Table) line(i int) int32 {
	if t.lines == nil {
		return 0
	}
	return t.lines[i]
}
