package chart

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"lexis/internal/table"
)

// A stack or a pyramid adds its cells up for the eye. This file sees to it that none is counted twice, and that none
// is taken for zero unless the author says so.

// subtotals returns the ages among names that the others make up exactly.
func subtotals(t *table.Table, names []string) []string {
	ends := map[int][]int{} // of the groups that start at an age
	for _, name := range names {
		if span, ok := t.AgeSpan(name); ok {
			ends[span.From] = append(ends[span.From], span.To)
		}
	}
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool {
		whole, ok := t.AgeSpan(name)
		if !ok || whole.From == whole.To {
			return true
		}
		seen := map[int]bool{}
		for next := []int{whole.From}; len(next) > 0; next = next[1:] {
			for _, to := range ends[next[0]] {
				if to == whole.To && next[0] != whole.From {
					return false
				}
				if to < whole.To && !seen[to] {
					seen[to], next = true, append(next, to+1)
				}
			}
		}
		return true
	})
}

func without(names, unwanted []string) []string {
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool { return slices.Contains(unwanted, name) })
}

// some lists the first few of names.
func some(names []string) string {
	const most = 6
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:most], "; "), len(names)-most)
	}
	return strings.Join(names, "; ")
}

func (p *panel) stacks() bool { return p.spec.Stacked || p.spec.Chart == "area" }

// dropSubtotals leaves out the ages that would show people twice: in a pyramid, in a stack, or along a line.
func (p *panel) dropSubtotals(x string) error {
	s, names := p.spec, p.cells.Labels("age")
	if len(names) < 2 {
		return nil
	}
	var dropped []string
	switch {
	case s.Chart == "pyramid":
		p.cells = p.cells.Take("age", without(names, subtotals(p.cells, names))...).Parts("age")
	case x == "age" && !slices.Contains([]string{"column", "bar", "scatter"}, s.Chart):
		dropped = p.subtotalsOfSeries()
	case x != "age" && p.stacks():
		apart, err := p.unstacked()
		if err != nil {
			return err
		}
		stacked := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return apart[label{"age", name}] })
		dropped = subtotals(p.cells, stacked)
	}
	if len(dropped) > 0 {
		p.cells = p.cells.Take("age", without(names, dropped)...)
		p.warn(s.At.Errorf("the chart leaves out the age %s, since it also has the ages that make it up", some(dropped)).
			Hintf("confirm it with `except: {age: [%s]}`, or choose the groups with `where`",
				strings.Join(dropped, ", ")))
	}
	return nil
}

// unstacked returns the series that are drawn over a stack.
func (p *panel) unstacked() (labelSet, error) {
	apart := labelSet{}
	lists := append(p.spec.Lines.Each(), p.spec.Points.Each()...)
	if p.spec.SecondAxis != nil {
		lists = append(lists, p.spec.SecondAxis.Series)
	}
	for _, list := range lists {
		chosen, err := p.choose(list)
		if err != nil {
			return nil, err
		}
		for l := range chosen {
			apart[l] = true
		}
	}
	return apart, nil
}

// subtotalsOfSeries returns the ages that are a subtotal in every series that has them. One series may well have
// single ages and another groups.
func (p *panel) subtotalsOfSeries() []string {
	names := p.cells.Labels("age")
	if len(subtotals(p.cells, names)) == 0 && !slices.Contains(names, table.Total) {
		return nil
	}
	d := p.cells.Dim("age")
	bySeries := map[string][]string{}
	p.cells.Each(func(at []int, _ float64) {
		series := fmt.Sprint(at[:d], at[d+1:])
		bySeries[series] = append(bySeries[series], names[at[d]])
	})
	var needed []string
	for _, own := range bySeries {
		if len(own) > 1 {
			own = without(own, append(subtotals(p.cells, own), table.Total))
		}
		needed = append(needed, without(own, needed)...)
	}
	return without(names, needed)
}

// checkStack refuses a stack of things that cannot be added.
func (p *panel) checkStack(stack []*mark) error {
	at := p.spec.At.Near("stacked")
	if len(stack) > 1 && p.cells.Meaning.Kind == table.Percentile || slices.Contains(p.dims, percentile) {
		return at.Errorf("percentiles cannot be stacked, since they do not add up").
			Hintf("use `chart: fan`, or `panels` for the series")
	}
	d := slices.Index(p.dims, "age")
	if d < 0 {
		return nil
	}
	for i, a := range stack {
		first, ok := p.cells.AgeSpan(a.own[d].name)
		for _, b := range stack[i+1:] {
			second, also := p.cells.AgeSpan(b.own[d].name)
			if ok && also && a.own[d] != b.own[d] && first.Overlaps(second) && meet(a, b) {
				return at.Errorf("the ages %s and %s overlap, so the stack would count people twice", a.own[d].name, b.own[d].name).
					Hintf("choose groups that do not overlap, or draw one over the stack with `lines: %s`",
						b.own[d].name)
			}
		}
	}
	return nil
}

// meet reports whether two series have a value at the same position.
func meet(a, b *mark) bool {
	for i, v := range a.values {
		if present(v) && present(b.values[i]) {
			return true
		}
	}
	return false
}

// fillStack deals with the cells that a stack lacks, as `missing_as` says. Series that never meet, such as the
// observed and the projected part of one quantity, do not lack each other's cells.
func (p *panel) fillStack(stack []*mark) {
	type cell struct {
		*mark
		i int
	}
	var holes []cell
	var names []string
	blank := map[int]bool{}
	for _, m := range stack {
		if !slices.ContainsFunc(m.values, math.IsNaN) {
			continue
		}
		partners := slices.DeleteFunc(slices.Clone(stack), func(o *mark) bool { return !meet(m, o) })
		for i, v := range m.values {
			if present(v) || !slices.ContainsFunc(partners, func(o *mark) bool { return present(o.values[i]) }) {
				continue
			}
			holes, names = append(holes, cell{m, i}), append(names, p.cellName(m.own, i))
			inside := !absent(m.values[:i]) && !absent(m.values[i:])
			blank[i] = blank[i] || p.spec.MissingAs == "gap" || inside && (p.x.numbers != nil || p.x.ages != nil)
		}
	}
	if p.spec.MissingAs == "zero" {
		for _, hole := range holes {
			hole.values[hole.i] = 0
		}
		return
	}
	for _, m := range stack {
		for i := range m.values {
			if blank[i] {
				m.values[i] = math.NaN()
			}
		}
	}
	p.warnOfMissing("stack", names, "`missing_as: gap` if it is unknown, or `missing_as: zero` if there is none")
}

// cellName names a cell for the author: "group a, year 2022".
func (p *panel) cellName(own []label, i int) string {
	var parts []string
	for _, l := range slices.Concat(p.fixed, own, []label{{p.x.dim, p.x.labels[i]}}) {
		if len(p.table.Labels(l.dim)) > 1 {
			parts = append(parts, l.dim+" "+l.name)
		}
	}
	return cmp.Or(strings.Join(parts, ", "), p.x.labels[i])
}

// warnOfMissing names cells that are absent, unless the author knows of them, or a data file that would give them is
// already reported.
func (p *panel) warnOfMissing(form string, cells []string, remedy string) {
	if len(cells) > 0 && p.spec.MissingAs == "" && len(p.table.Missing) == 0 {
		p.warn(p.spec.At.Errorf("the %s has no value for %s", form, some(cells)).
			Hintf("add the value, or write %s", remedy))
	}
}
