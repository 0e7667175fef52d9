package query

import (
	"bytes"
	"maps"
	"slices"
	"strconv"

	"lexis/internal/fault"
	"lexis/internal/table"
)

// reach says which absent cells along a dimension spoil a step's result.
type reach uint8

const (
	anywhere reach = iota
	between        // only those between two values, if the dimension is that of ages or years
	atStart        // only that of the first label
	atEnd          // only that of the last
)

// passedOver doubts a step along a dimension that passes over absent cells, or over gaps in the ages or years.
func (d doubts) passedOver(t *table.Table, dim string, r reach) {
	d.absentCells(t, dim, t.Labels(dim), r)
	if spans := ascending(t.Spans(dim)); len(spans) > 0 {
		d.gaps(t, dim, extent(spans))
	}
	if r == anywhere {
		d.lostLabels(t, dim)
	}
}

// line is the cells along one dimension for one combination of the others.
type line struct {
	at  []int  // the position of its first value
	has []byte // 1 for each label with a value
}

// linesOf returns the lines along a dimension that have any value.
func linesOf(t *table.Table, dim string) []*line {
	d, n := t.Dim(dim), len(t.Labels(dim))
	byOffset := map[uint64]*line{}
	var lines []*line
	t.Each(func(at []int, _ float64) {
		var offset uint64
		for e, k := range at {
			if e != d {
				offset = offset*uint64(len(t.Axes[e].Labels)) + uint64(k)
			}
		}
		l := byOffset[offset]
		if l == nil {
			l = &line{slices.Clone(at), make([]byte, n)}
			byOffset[offset], lines = l, append(lines, l)
		}
		l.has[at[d]] = 1
	})
	return lines
}

// absentCells doubts the cells that are absent under the labels that a step uses, in lines that have other values.
func (d doubts) absentCells(t *table.Table, dim string, used []string, r reach) {
	if !d.minds(missingCells) || t.Coverage(dim).Sparse || t.Full() {
		return
	}
	lines := linesOf(t, dim)
	if structural(t, dim, lines) {
		return
	}
	var absent cellList
	holes := map[string][]int{}
	for _, l := range lines {
		found, ok := holes[string(l.has)]
		if !ok {
			found = holesIn(t, dim, l.has, used, r)
			holes[string(l.has)] = found
		}
		for _, k := range found {
			if l.at[t.Dim(dim)] = k; !staying(t, l.at) {
				absent.add(func() string { return t.Describe(l.at) })
			}
		}
	}
	if absent.count > 0 {
		d.raise(missingCells, fault.Errorf("there is no value for %s, so the result along %s leaves that out",
			&absent, dim).
			Hintf("supply what is missing"))
	}
}

// strayHoles is for a step that is there to count, find or fill absent cells, and so takes series of any extent. It
// doubts only a line that lacks a single label, which most other lines have.
func (d doubts) strayHoles(t *table.Table, dim string, r reach) {
	if !d.minds(missingCells) || t.Coverage(dim).Sparse || t.Full() {
		return
	}
	lines, labels := linesOf(t, dim), t.Labels(dim)
	if structural(t, dim, lines) {
		return
	}
	having := make([]int, len(labels))
	for _, l := range lines {
		for k, has := range l.has {
			having[k] += int(has)
		}
	}
	var absent cellList
	for _, l := range lines {
		k := bytes.IndexByte(l.has, 0)
		if bytes.Count(l.has, []byte{0}) != 1 || 2*having[k] < len(lines)-1 {
			continue
		}
		first, last := k == 0, k == len(labels)-1
		if r == atStart && !first || r == atEnd && !last || r == between && (first || last) {
			continue
		}
		if l.at[t.Dim(dim)] = k; !staying(t, l.at) {
			absent.add(func() string { return t.Describe(l.at) })
		}
	}
	if absent.count > 0 {
		d.raise(missingCells, fault.Errorf("there is no value for %s, though the rest of that series is whole", &absent).
			Hintf("supply what is missing"))
	}
}

// holesIn returns the positions of the used labels that a line lacks. Ages or years that it has in other groups are
// not lacking.
func holesIn(t *table.Table, dim string, has []byte, used []string, r reach) []int {
	spans, held, wanted := t.Spans(dim), map[string]table.Span{}, setOf(used)
	for k, l := range t.Labels(dim) {
		if span, ok := spans[l]; ok && has[k] == 1 {
			held[l] = span
		}
	}
	covered := ascending(held)
	var holes []int
	for k, l := range t.Labels(dim) {
		if has[k] == 1 || !wanted[l] {
			continue
		}
		if span, ok := spans[l]; ok && len(covered) > 0 {
			whole := extent(covered)
			if span.Less(covered) == nil || r == between && !whole.Contains(span) || whole.To >= oldAge &&
				dim == "age" && span.From > whole.To {
				continue
			}
		}
		holes = append(holes, k)
	}
	return holes
}

func setOf(labels []string) map[string]bool {
	set := make(map[string]bool, len(labels))
	for _, l := range labels {
		set[l] = true
	}
	return set
}

// staying reports whether a cell is on the diagonal of a table of moves, which is empty by nature.
func staying(t *table.Table, at []int) bool {
	from, to := t.Dim("origin"), t.Dim("destination")
	return from >= 0 && to >= 0 && t.Axes[from].Labels[at[from]] == t.Axes[to].Labels[at[to]]
}

// structural reports whether the absent cells along a dimension follow from the table's design: its labels are
// nested in another dimension's, as districts in regions, or they form a triangle of cohorts.
func structural(t *table.Table, dim string, lines []*line) bool {
	patterns := map[string]bool{}
	for _, l := range lines {
		patterns[string(l.has)] = true
	}
	if len(patterns) < 2 {
		return false
	}
	times := []string{"age", "year", "cohort"}
	if !slices.Contains(times, dim) {
		return dim != "sex" && disjoint(slices.Collect(maps.Keys(patterns)))
	}
	return slices.ContainsFunc(times, func(other string) bool {
		return other != dim && t.Has(other) && staircase(lines, t.Dim(other))
	})
}

func disjoint(patterns []string) bool {
	taken := make([]bool, len(patterns[0]))
	for _, p := range patterns {
		for k := range len(p) {
			if p[k] == 1 && taken[k] {
				return false
			}
			taken[k] = taken[k] || p[k] == 1
		}
	}
	return true
}

// staircase reports whether each line is one unbroken run, whose ends depend on the other axis alone and move one
// way along it, at least twice.
func staircase(lines []*line, other int) bool {
	runs := map[int][2]int{}
	for _, l := range lines {
		run := [2]int{bytes.IndexByte(l.has, 1), bytes.LastIndexByte(l.has, 1)}
		if before, ok := runs[l.at[other]]; ok && before != run || bytes.IndexByte(l.has[run[0]:run[1]], 0) >= 0 {
			return false
		}
		runs[l.at[other]] = run
	}
	order := slices.Sorted(maps.Keys(runs))
	up, down := 0, 0
	for i := 1; i < len(order); i++ {
		a, b := runs[order[i-1]], runs[order[i]]
		if b[0] > a[0] || b[1] > a[1] {
			up++
		}
		if b[0] < a[0] || b[1] < a[1] {
			down++
		}
	}
	return min(up, down) == 0 && max(up, down) >= 2
}

// gaps doubts the ages or years within a span for which t has no label, unless a selection left them out. Years
// that are mostly apart, as those of censuses, have no gaps.
func (d doubts) gaps(t *table.Table, dim string, within table.Span) {
	spans := ascending(t.Spans(dim))
	if dim == "year" && 2*len(table.Seams(spans)) > len(spans)-1 {
		return
	}
	var gaps []string
	for _, gap := range within.Less(spans) {
		if !t.Coverage(dim).Excludes(strconv.Itoa(gap.From)) {
			gaps = append(gaps, gap.String())
		}
	}
	if gaps != nil {
		d.raise(missingCells, fault.Errorf("the table has no %s %s, so the result leaves that out", dim, brief(gaps)).
			Hintf("supply what is missing"))
	}
}

// lostLabels doubts the labels that went because the part that `where` chose has no value for them, and the want of
// an open group after age groups that start at birth.
func (d doubts) lostLabels(t *table.Table, dim string) {
	c, spans := t.Coverage(dim), ascending(t.Spans(dim))
	lost := slices.DeleteFunc(slices.Clone(c.Lost), func(l string) bool {
		if span, ok := t.AgeSpan(l); ok && len(spans) > 0 {
			whole := extent(spans)
			return whole.Contains(span) || whole.To >= oldAge && span.From > whole.To // gaps are reported as such
		}
		return l == table.Total || slices.Contains(t.Labels(dim), l)
	})
	lost = slices.DeleteFunc(lost, c.Excludes)
	if len(lost) > 0 && !c.Sparse {
		d.raise(missingCells, fault.Errorf("the chosen part has no value for %s %s, so the result leaves that out",
			dim, brief(lost)).
			Hintf("supply what is missing"))
		return
	}
	if dim != "age" || len(spans) < 2 {
		return
	}
	whole, last := extent(spans), spans[len(spans)-1]
	if whole.To < 59 {
		return
	}
	if whole.From == 1 && c.Shift == 0 && !c.Excludes("0") {
		d.raise(missingCells, fault.Errorf("the ages start at 1, so the result leaves out infants").
			Hintf("add the age 0"))
	}
	if whole.From == 0 && whole.To < oldAge-1 && !c.Excludes(strconv.Itoa(whole.To+1)) &&
		(last.From < last.To || cutOff(t, last.To)) {
		d.raise(missingCells, fault.Errorf("the ages end with %s, so the result leaves out anyone older", last).
			Hintf("add the group %d+", whole.To+1))
	}
}

// cutOff reports whether the counts of the last single age carry on from the age before. An open group that is
// written without its plus jumps above it.
func cutOff(t *table.Table, age int) bool {
	var last, before float64
	labels, dim := t.Labels("age"), t.Dim("age")
	k, j := slices.Index(labels, strconv.Itoa(age)), slices.Index(labels, strconv.Itoa(age-1))
	t.Each(func(at []int, v float64) {
		switch at[dim] {
		case k:
			last += v
		case j:
			before += v
		}
	})
	return last > 0 && last <= 1.25*before && !hasKind(t, table.Rate, table.Probability)
}

// trimmed removes the labels that have no value in a part of whole, and remembers those that a sum would miss.
func trimmed(part, whole *table.Table) *table.Table {
	out := part.Trim()
	for _, a := range part.Axes {
		c := out.Coverage(a.Name)
		if len(out.Labels(a.Name)) == len(a.Labels) || c.Sparse || a.Name == "year" || a.Name == "cohort" ||
			a.Name == "origin" || a.Name == "destination" || structural(whole, a.Name, linesOf(whole, a.Name)) {
			continue
		}
		kept := setOf(out.Labels(a.Name))
		lost := slices.DeleteFunc(slices.Clone(a.Labels), func(l string) bool { return kept[l] })
		out = out.Covering(a.Name, c.Join(table.Coverage{Lost: lost}))
	}
	return out
}
