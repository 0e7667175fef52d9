package table

import (
	"math"
	"slices"
	"strings"

	"lexis/internal/fault"
)

// Combine returns the cells of all parts, which must have the same axes in any order. Where several have a value
// the first counts. A part without data adds only its needs.
func Combine(parts ...*Table) (*Table, error) {
	var p Provenance
	var filled []*Table
	for _, t := range parts {
		if t.Basis == NoData {
			p = p.Join(Provenance{Missing: t.Missing})
			continue
		}
		p, filled = p.Join(t.Provenance), append(filled, t)
	}
	switch len(filled) {
	case 0:
		return Lacking(p.Missing...), nil
	case 1:
		return filled[0].With(p), nil
	}
	axes, err := unionAxes(filled)
	if err != nil {
		return nil, err
	}
	out := &Table{Axes: axes, Provenance: ofParts(filled, axes, p.Missing), Meaning: sharedMeaning(filled)}
	cells := 0
	for i, t := range filled {
		if (t.Words == nil) != (filled[0].Words == nil) {
			return nil, fault.Errorf("words and numbers cannot be combined").Hintf("show them in separate tables")
		}
		if t.Words != nil {
			out.Words = union(out.Words, t.Words)
			codes := Axis{Labels: out.Words}.positions(t.Words)
			filled[i] = t.Map(func(_ []int, v float64) float64 { return float64(codes[int(v)]) })
		}
		cells += t.Len()
	}
	if n, _ := size(axes); worthDense(n, cells) {
		out.values = absent(int(n))
		for _, t := range slices.Backward(filled) {
			t.scatter(axes, func(o uint64, v float64) { out.values[o] = v })
		}
		return out, nil
	}
	entries := make([]entry, 0, cells)
	for _, t := range filled {
		t.scatter(axes, func(o uint64, v float64) { entries = append(entries, entry{offset: o, value: v}) })
	}
	out.fill(entries)
	return out, nil
}

// scatter visits t's cells with their offsets on axes, which are t's in any order and have all its labels.
func (t *Table) scatter(axes []Axis, visit func(offset uint64, v float64)) {
	strides, steps := stridesOf(axes), make([][]uint64, len(axes))
	for g, a := range axes {
		d := t.Dim(a.Name)
		for _, k := range a.positions(t.Axes[d].Labels) {
			steps[d] = append(steps[d], uint64(k)*strides[g])
		}
	}
	t.each(func(i int, at []int) {
		var o uint64
		for d, k := range at {
			o += steps[d][k]
		}
		visit(o, t.values[i])
	})
}

func unionAxes(parts []*Table) ([]Axis, error) {
	dims := parts[0].Dims()
	axes := make([]Axis, len(dims))
	for _, t := range parts {
		if !slices.Equal(slices.Sorted(slices.Values(t.Dims())), slices.Sorted(slices.Values(dims))) {
			return nil, fault.Errorf("a table by (%s) cannot be combined with one by (%s)", strings.Join(dims, ", "), strings.Join(t.Dims(), ", ")).
				Hintf("add a dimension with `set`, or remove one with `where` or `sum`")
		}
		for d, name := range dims {
			labels := t.Labels(name)
			for k, p := range axes[d].positions(labels) {
				if p < 0 {
					axes[d].Labels = append(axes[d].Labels, labels[k])
				}
			}
		}
	}
	for d, name := range dims {
		axes[d] = Axis{name, inOrder(Axis{name, axes[d].Labels})}
	}
	if _, ok := size(axes); !ok {
		return nil, tooMany("")
	}
	return axes, nil
}

// Stack joins one or more parts along a new first axis, which has a label for each.
func Stack(axis Axis, parts []*Table) (*Table, error) {
	parts = slices.Clone(parts)
	common := without(parts[0].Caveats, func(caveat string) bool {
		return slices.ContainsFunc(parts, func(t *Table) bool { return !slices.Contains(t.Caveats, caveat) })
	})
	for i, t := range parts {
		parts[i] = t.With(t.scoped(axis.Name, axis.Labels[i], common))
	}
	alike := len(parts) > 1 && !slices.ContainsFunc(parts, func(t *Table) bool {
		mixed := (t.Basis == Modelled) != (parts[0].Basis == Modelled) // Combine keeps the basis of each
		return mixed || t.Basis == NoData || t.cells != nil || t.Words != nil || !sameAxes(t.Axes, parts[0].Axes)
	})
	if !alike {
		labelled := make([]*Table, len(parts))
		for i, t := range parts {
			labelled[i] = t.Set(axis.Name, axis.Labels[i])
		}
		return Combine(labelled...)
	}
	out := &Table{Axes: append([]Axis{axis}, parts[0].Axes...), values: make([]float64, 0, len(parts)*len(parts[0].values))}
	out.Meaning = sharedMeaning(parts).relabelled(axis.Name)
	for _, t := range parts {
		out.values, out.Provenance = append(out.values, t.values...), out.Join(t.Provenance)
	}
	return out, nil
}

// StoredIn returns t with its values in the storage of stack, which [Stack] made with t as its i-th part, so that the
// two need not both take memory. Where Stack had to lay the values out anew, it returns t.
func (t *Table) StoredIn(stack *Table, i int) *Table {
	if t.cells != nil || t.Words != nil || stack.cells != nil || len(stack.Axes) == 0 || i >= len(stack.Axes[0].Labels) || !sameAxes(t.Axes, stack.Axes[1:]) {
		return t
	}
	n, out := len(t.values), *t
	out.values = stack.values[i*n : (i+1)*n : (i+1)*n]
	if !slices.EqualFunc(out.values, t.values, func(a, b float64) bool { return math.Float64bits(a) == math.Float64bits(b) }) {
		return t
	}
	return &out
}

// mostJoined limits the cells that [Zip] may produce.
const mostJoined = 1 << 26

// Zip lines up the parts on the labels that they share, and repeats each along the axes that it lacks. f is given the
// result without its cells, and returns the function that turns a cell's position and values (NaN where absent) into
// its value.
func Zip(parts []*Table, f func(shape *Table) (func(at []int, values []float64) float64, error)) (*Table, error) {
	out := &Table{Meaning: calculatedMeaning(parts)}
	for _, t := range parts {
		out.Provenance = out.Join(t.Provenance)
		for _, a := range t.Axes {
			d := out.Dim(a.Name)
			if d < 0 {
				out.Axes = append(out.Axes, a)
				continue
			}
			var shared []string
			for k, p := range a.positions(out.Axes[d].Labels) {
				if p >= 0 {
					shared = append(shared, out.Axes[d].Labels[k])
				}
			}
			if len(shared) == 0 {
				return nil, fault.Errorf("the tables share no label of %q", a.Name).Hintf("%s", matchHint(a.Name))
			}
			out.Axes[d].Labels = shared
		}
	}
	n, ok := size(out.Axes)
	if !ok || n > mostJoined {
		return nil, tooMany("")
	}
	grids := make([][]float64, len(parts))
	for i, t := range parts {
		grids[i] = t.Grid(out.Axes...)
	}
	cell, err := f(out)
	if err != nil {
		return nil, err
	}
	out.values = make([]float64, n)
	at, values := make([]int, len(out.Axes)), make([]float64, len(parts))
	for i := range out.values {
		for k, g := range grids {
			values[k] = g[i]
		}
		out.values[i] = cell(at, values)
		advance(out.Axes, at)
	}
	return out, nil
}

func matchHint(dim string) string {
	if dim == "age" {
		return "sum counts into the same groups with `ages`, or choose one age with `where` to repeat it for all"
	}
	return "if they name the same things, match them with `relabel`; or choose one with `where` to repeat it for all"
}
