package table

import "slices"

// The methods in this file take the name of an axis that t has, and keep t's provenance.

// Take keeps the given labels of an axis, in the given order. A label that t lacks has no values. The result may
// share the storage of t, and then keeps all of it in memory.
func (t *Table) Take(dim string, labels ...string) *Table {
	d := t.Dim(dim)
	if slices.Equal(labels, t.Axes[d].Labels) {
		return t
	}
	out := t.withAxis(d, Axis{dim, labels})
	out.Provenance, out.Meaning = t.narrowed(dim, labels), t.Meaning
	if t.cells != nil {
		moved := out.Axes[d].positions(t.Axes[d].Labels)
		out.fill(t.appendEntries(nil, out.Axes, func(at, to []int) bool {
			copy(to, at)
			to[d] = moved[at[d]]
			return to[d] >= 0
		}))
		return out
	}
	outer, n, inner := t.around(d)
	positions := t.Axes[d].positions(labels)
	if outer == 1 && consecutive(positions) { // one stretch of the storage, which is shared
		from, to := positions[0]*inner, (positions[0]+len(labels))*inner
		out.values = t.values[from:to:to]
		if t.lines != nil {
			out.lines = t.lines[from:to:to]
		}
		return out
	}
	out.values = make([]float64, outer*len(labels)*inner)
	if t.lines != nil {
		out.lines = make([]int32, len(out.values))
	}
	for j, k := range positions {
		for o := range outer {
			to, from := (o*len(labels)+j)*inner, (o*n+k)*inner
			if k < 0 {
				blank(out.values[to : to+inner])
				continue
			}
			copy(out.values[to:to+inner], t.values[from:])
			if t.lines != nil {
				copy(out.lines[to:to+inner], t.lines[from:])
			}
		}
	}
	return out
}

func consecutive(positions []int) bool {
	for i, k := range positions {
		if k < 0 || k != positions[0]+i {
			return false
		}
	}
	return len(positions) > 0
}

// Pick keeps one label of an axis and removes the axis.
func (t *Table) Pick(dim, label string) *Table {
	out := *t.Take(dim, label)
	d := t.Dim(dim)
	out.Axes, out.Provenance = slices.Delete(slices.Clone(out.Axes), d, d+1), out.unscoped(dim)
	out.Meaning = t.Meaning.picked(dim, label)
	return &out
}

// Set adds a first axis with one label. t must not have that axis.
func (t *Table) Set(dim, label string) *Table {
	out := *t
	out.Axes = append([]Axis{NewAxis(dim, label)}, t.Axes...)
	out.Meaning = t.Meaning.relabelled(dim)
	return &out
}

// Rename replaces an axis by another with as many labels.
func (t *Table) Rename(dim string, to Axis) *Table { return t.withAxis(t.Dim(dim), to) }

// Transpose puts the axes in the given order, which must name each once.
func (t *Table) Transpose(dims ...string) *Table {
	if slices.Equal(dims, t.Dims()) {
		return t
	}
	out := *t
	out.Axes = make([]Axis, len(dims))
	from := make([]int, len(dims))
	for d, name := range dims {
		from[d] = t.Dim(name)
		out.Axes[d] = t.Axes[from[d]]
	}
	out.fill(t.appendEntries(make([]entry, 0, t.Len()), out.Axes, func(at, to []int) bool {
		for d, k := range from {
			to[d] = at[k]
		}
		return true
	}))
	return &out
}

// Trim removes the labels that have no value.
func (t *Table) Trim() *Table {
	if t.cells == nil && t.Len() == len(t.values) {
		return t
	}
	used := make([][]bool, len(t.Axes))
	for d, a := range t.Axes {
		used[d] = make([]bool, len(a.Labels))
	}
	t.Each(func(at []int, _ float64) {
		for d, k := range at {
			used[d][k] = true
		}
	})
	out := t
	for d, a := range t.Axes {
		var labels []string
		for k, l := range a.Labels {
			if used[d][k] {
				labels = append(labels, l)
			}
		}
		out = out.Take(a.Name, labels...)
	}
	return out
}

// Map replaces each value by f's result; NaN removes the cell.
func (t *Table) Map(f func(at []int, v float64) float64) *Table {
	out := *t
	out.values, out.Meaning = absent(len(t.values)), t.Meaning.recalculated()
	t.each(func(i int, at []int) { out.values[i] = f(at, t.values[i]) })
	return &out
}

// Along replaces the labels of an axis. For each combination of the other axes, f receives the values along the
// old labels and fills those along the new ones. Both slices mark absent cells with NaN, and out starts as all NaN.
// f may be skipped where in has no value at all.
func (t *Table) Along(dim string, labels []string, f func(in, out []float64)) *Table {
	d := t.Dim(dim)
	res := t.withAxis(d, Axis{dim, labels})
	res.File, res.lines = "", nil
	if slices.Equal(labels, t.Axes[d].Labels) {
		res.Meaning = t.Meaning
	}
	res.Meaning = res.Meaning.recalculated()
	outer, n, inner := t.around(d)
	in, out := make([]float64, n), make([]float64, len(labels))
	if t.cells != nil {
		res.fill(t.alongSparse(n, inner, in, out, f))
		return res
	}
	res.values = make([]float64, outer*len(out)*inner)
	for o := range outer {
		for i := range inner {
			for k := range in {
				if in[k] = t.values[(o*n+k)*inner+i]; !present(in[k]) {
					in[k] = absentValue
				}
			}
			blank(out)
			f(in, out)
			for k, v := range out {
				res.values[(o*len(out)+k)*inner+i] = v
			}
		}
	}
	return res
}

func (t *Table) alongSparse(n, inner int, in, out []float64, f func(in, out []float64)) []entry {
	fibres := map[[2]int][]int{}
	for i, c := range t.cells {
		if present(t.values[i]) {
			key := [2]int{int(c) / inner / n, int(c) % inner}
			fibres[key] = append(fibres[key], i)
		}
	}
	var entries []entry
	for key, members := range fibres {
		blank(in)
		blank(out)
		for _, i := range members {
			in[int(t.cells[i])/inner%n] = t.values[i]
		}
		f(in, out)
		for k, v := range out {
			if present(v) {
				entries = append(entries, entry{offset: uint64((key[0]*len(out)+k)*inner + key[1]), value: v})
			}
		}
	}
	return entries
}

// Reduce removes an axis, replacing the values along it by f's result.
func (t *Table) Reduce(dim string, f func(in []float64) float64) *Table {
	return t.Along(dim, []string{""}, func(in, out []float64) { out[0] = f(in) }).Pick(dim, "")
}

// Sum adds up along an axis and removes it. A total among other labels is left out.
func (t *Table) Sum(dim string) *Table {
	sum := t.Parts(dim).Reduce(dim, Sum)
	if dim == "indicator" {
		return sum
	}
	return sum.MeasuredAs(t)
}

// Parts removes the total from an axis that has other labels too.
func (t *Table) Parts(dim string) *Table {
	labels := t.Labels(dim)
	if k := slices.Index(labels, Total); k >= 0 && len(labels) > 1 {
		return t.Take(dim, slices.Delete(slices.Clone(labels), k, k+1)...)
	}
	return t
}

// Sum adds the values that are present, and is NaN if there are none.
func Sum(values []float64) float64 {
	sum, some := 0.0, false
	for _, v := range values {
		if present(v) {
			sum, some = sum+v, true
		}
	}
	if !some {
		return absentValue
	}
	return sum
}

func (t *Table) withAxis(d int, a Axis) *Table {
	out := *t
	out.Axes = slices.Clone(t.Axes)
	out.Axes[d], out.Provenance = a, t.unscoped(t.Axes[d].Name)
	out.Meaning = t.Meaning.relabelled(t.Axes[d].Name).relabelled(a.Name)
	return &out
}

// around returns the number of cells before, along and after axis d.
func (t *Table) around(d int) (outer, n, inner int) {
	before, _ := size(t.Axes[:d])
	after, _ := size(t.Axes[d+1:])
	return int(before), len(t.Axes[d].Labels), int(after)
}

// appendEntries appends t's cells at the positions on axes that move gives them, less those that it rejects.
func (t *Table) appendEntries(entries []entry, axes []Axis, move func(at, to []int) bool) []entry {
	to := make([]int, len(axes))
	t.each(func(i int, at []int) {
		if move(at, to) {
			entries = append(entries, entry{offset(axes, to), t.values[i], t.line(i)})
		}
	})
	return entries
}

// AllAreas returns the table for the total of its areas if it has that, and otherwise as it is.
func (t *Table) AllAreas() *Table {
	if slices.Contains(t.Labels("area"), Total) {
		return t.Pick("area", Total)
	}
	return t
}
