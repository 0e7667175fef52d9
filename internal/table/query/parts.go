package query

import (
	"maps"
	"math"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/table"
)

const (
	oldAge      = 100 // so few are older that a table may end here without an open group
	openTailAge = 85  // from here on, sources close their tables at different ages
)

// addends returns t with only those cells along a dimension that may be added up: no total, and no subtotal of ages
// or years. Percentiles, and ages or years that overlap otherwise, are a fault.
func addends(t *table.Table, dim string) (*table.Table, error) {
	if t = t.Parts(dim); len(t.Labels(dim)) > 1 && hasKind(t, table.Percentile) {
		return nil, addedPercentiles()
	}
	parts, err := withoutSubtotals(t, dim)
	if err != nil {
		return nil, err
	}
	return parts, overlappingGroups(parts, dim, parts.Labels(dim))
}

// withoutSubtotals removes the cells that only add up narrower ages or years. Each line of cells along the dimension
// is judged on its own, since one year may be by single age and another by groups. The fault is about any overlap
// that remains, and the table is returned with it.
func withoutSubtotals(t *table.Table, dim string) (*table.Table, error) {
	spans := t.Spans(dim)
	if !table.Overlapping(ascending(spans)) {
		return t, nil
	}
	labels := t.Labels(dim)
	var order []int
	for k, l := range labels {
		if _, ok := spans[l]; ok {
			order = append(order, k)
		}
	}
	slices.SortFunc(order, func(a, b int) int { return spans[labels[a]].Compare(spans[labels[b]]) })
	layouts, had, kept := map[string]*layout{}, make([]bool, len(labels)), make([]bool, len(labels))
	key, full := make([]byte, len(labels)), t.Full()
	var faults []*fault.Fault
	out := t.Along(dim, labels, func(in, out []float64) {
		for k, v := range in {
			key[k] = byte(truth(!math.IsNaN(v)))
		}
		l := layouts[string(key)]
		if l == nil {
			held := slices.DeleteFunc(slices.Clone(order), func(k int) bool { return key[k] == 0 })
			l = layOut(dim, labels, spans, held, full)
			layouts[string(key)] = l
			faults = append(faults, l.overlap...)
		}
		copy(out, in)
		for _, s := range l.subtotals {
			if table.AddsUp(in[s.whole], pick(in, s.parts)) {
				out[s.whole] = math.NaN()
			} else if !s.reported {
				s.reported = true
				faults = append(faults, fault.Errorf("the group %s overlaps other %ss, and is not their sum",
					labels[s.whole], dim).
					Hintf("correct it, or leave it out first with `except: {%s: [%s]}`", dim, labels[s.whole]))
			}
		}
		for k := range in {
			had[k], kept[k] = had[k] || key[k] == 1, kept[k] || !math.IsNaN(out[k])
		}
	})
	var left []string
	for k, l := range labels {
		if kept[k] || !had[k] {
			left = append(left, l)
		}
	}
	if sorted := table.Ascending(dim, left); t.Coverage(dim).Unwanted == nil && len(sorted) == len(left) {
		left = sorted
	}
	out = out.Take(dim, left...).MeasuredAs(t)
	if faults == nil {
		return out, nil
	}
	slices.SortFunc(faults, func(a, b *fault.Fault) int { return slices.Compare([]byte(a.Message), []byte(b.Message)) })
	return out, faults[0]
}

// layout is how the labels that have a value in one line of cells fit together.
type layout struct {
	subtotals []*subtotal
	overlap   []*fault.Fault
}

type subtotal struct {
	whole    int
	parts    []int
	reported bool
}

// layOut is given the positions of the labels, in the order of their spans. full says that every line has them all,
// so that one which lies within another can be left out without loss.
func layOut(dim string, labels []string, spans map[string]table.Span, order []int, full bool) *layout {
	spansAt := func(positions []int) []table.Span {
		list := make([]table.Span, len(positions))
		for i, k := range positions {
			list[i] = spans[labels[k]]
		}
		return list
	}
	sums := pick(order, table.Subtotals(spansAt(order)))
	parts := slices.DeleteFunc(order, func(k int) bool { return slices.Contains(sums, k) })
	l := &layout{}
	for _, seam := range table.Seams(spansAt(parts)) {
		if seam.Overlap {
			a, b := labels[parts[seam.Before]], labels[parts[seam.After]]
			hint := "first choose " + dim + "s that do not, with `where` or `except`"
			if inner := nested(spans, a, b); inner != "" && full {
				hint = "first leave out the narrower one, as in `except: {" + dim + ": [" + inner + "]}`"
			}
			l.overlap = append(l.overlap,
				fault.Errorf("the %ss %s and %s overlap, so their sum would count people twice", dim, a, b).
					Hintf("%s", hint))
			return l
		}
	}
	for _, whole := range sums {
		outside := func(k int) bool { return !spans[labels[whole]].Contains(spans[labels[k]]) }
		l.subtotals = append(l.subtotals, &subtotal{whole: whole, parts: slices.DeleteFunc(slices.Clone(parts), outside)})
	}
	return l
}

// nested returns the one of two labels that lies within the other, if one does.
func nested(spans map[string]table.Span, a, b string) string {
	switch {
	case spans[a].Contains(spans[b]):
		return b
	case spans[b].Contains(spans[a]):
		return a
	}
	return ""
}

func pick[T any](list []T, positions []int) []T {
	out := make([]T, len(positions))
	for i, k := range positions {
		out[i] = list[k]
	}
	return out
}

func ascending(spans map[string]table.Span) []table.Span {
	return slices.SortedFunc(maps.Values(spans), table.Span.Compare)
}

// extent returns the span from the first to the last of ascending spans, of which there is at least one.
func extent(spans []table.Span) table.Span {
	whole := spans[0]
	for _, s := range spans {
		whole.To = max(whole.To, s.To)
	}
	return whole
}

// isStart reports whether an age such as "5" stands for a group that starts with it.
func isStart(t *table.Table, label string) bool {
	written, _ := table.ParseSpan(label)
	meant, _ := t.AgeSpan(label)
	return written != meant
}

// unevenWidths doubts a step that treats groups of different widths alike. Open groups are passed over.
func (d doubts) unevenWidths(t *table.Table, dim, consequence string) {
	var first string
	spans := t.Spans(dim)
	for _, l := range table.Ascending(dim, t.Labels(dim)) {
		span, ok := spans[l]
		switch {
		case !ok || span.To == table.Open || l[len(l)-1] == '-':
		case first == "":
			first = l
		case span.Width() != spans[first].Width():
			kind, hint := doubtfulAges, "choose groups of one width with `where`, or sum counts into them with `ages`"
			if dim == "year" {
				kind, hint = mixedDates, "choose periods of one length with `where`"
			}
			d.raise(kind, fault.Errorf("the %ss %s and %s differ in width, and %s", dim, first, l, consequence).
				Hintf("%s", hint))
			return
		}
	}
}
