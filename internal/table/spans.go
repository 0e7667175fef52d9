package table

import (
	"math"
	"slices"
)

// Spans returns the ages, or the calendar years, that each label of the dimension "age" or "year" stands for. It
// leaves out any label that is no such run, such as a total or a day, and is nil for any other dimension.
func (t *Table) Spans(dim string) map[string]Span {
	if dim != "age" && dim != "year" {
		return nil
	}
	spans := make(map[string]Span, len(t.Labels(dim)))
	if dim == "year" {
		for label, time := range Times(t.Labels(dim)) {
			if time.Years > 0 {
				spans[label] = Span{time.First, time.First + time.Years - 1}
			}
		}
		return spans
	}
	for _, label := range t.Labels(dim) {
		if span, ok := t.AgeSpan(label); ok {
			spans[label] = span
		}
	}
	return spans
}

// Width returns the number of ages or years in s, which must not be open.
func (s Span) Width() int { return s.To - s.From + 1 }

// Less returns what is left of s without the spans, which are ascending.
func (s Span) Less(spans []Span) []Span {
	var left []Span
	for _, o := range spans {
		if !s.Overlaps(o) {
			continue
		}
		if o.From > s.From {
			left = append(left, Span{s.From, o.From - 1})
		}
		if o.To >= s.To {
			return left
		}
		s.From = o.To + 1
	}
	return append(left, s)
}

// Subtotals returns the positions of the ascending spans that narrower ones cover from end to end, as 0-4 in
// 0, 0-4, 1-4.
func Subtotals(spans []Span) []int {
	var sums []int
	for k, whole := range spans {
		if whole.From == whole.To {
			continue
		}
		parts := without(spans, func(part Span) bool { return part == whole || !whole.Contains(part) })
		if whole.Less(parts) == nil {
			sums = append(sums, k)
		}
	}
	return sums
}

// AddsUp reports whether a subtotal is the sum of its parts, within half a unit of rounding for each number.
// It is true where there is nothing to compare.
func AddsUp(subtotal float64, parts []float64) bool {
	return !(math.Abs(subtotal-Sum(parts)) > 0.5*float64(len(parts)+1))
}

// Seam is a place where two of a list of spans do not join. Before and After are their positions.
type Seam struct {
	Before, After int
	Overlap       bool
	Gap           Span // what lies between them, unless they overlap
}

// Seams returns the overlaps and gaps in ascending spans.
func Seams(spans []Span) []Seam {
	var seams []Seam
	widest := 0 // the span so far that reaches furthest
	for k := 1; k < len(spans); k++ {
		before, span := spans[widest], spans[k]
		switch {
		case span.From <= before.To:
			seams = append(seams, Seam{Before: widest, After: k, Overlap: true})
		case span.From > before.To+1:
			seams = append(seams, Seam{Before: widest, After: k, Gap: Span{before.To + 1, span.From - 1}})
		}
		if span.To > before.To {
			widest = k
		}
	}
	return seams
}

// Overlapping reports whether any two of the ascending spans overlap.
func Overlapping(spans []Span) bool {
	return slices.ContainsFunc(Seams(spans), func(s Seam) bool { return s.Overlap })
}
