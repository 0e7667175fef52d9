package table

import (
	"cmp"
	"maps"
	"slices"
)

// Ascending returns those labels of the dimension "age" or "year" that are ages or times, in their order.
func Ascending(dim string, labels []string) []string {
	places := map[string][2]float64{}
	switch dim {
	case "year":
		for label, time := range Times(labels) {
			places[label] = [2]float64{time.At, float64(time.Years)}
		}
	case "age":
		for _, label := range labels {
			if span, ok := ParseSpan(label); ok {
				places[label] = [2]float64{float64(span.From), float64(span.To)}
			}
		}
	}
	return slices.SortedFunc(maps.Keys(places), func(a, b string) int {
		return cmp.Or(cmp.Compare(places[a][0], places[b][0]), cmp.Compare(places[a][1], places[b][1]), cmp.Compare(a, b))
	})
}

// inOrder returns the labels of an axis ascending if all are numbers. It also sorts ages and times, around any other
// labels, unless they overlap: a publication has then grouped them in an order of its own.
func inOrder(a Axis) []string {
	if sorted, ok := byNumber(a.Labels); ok {
		return sorted
	}
	sorted := Ascending(a.Name, a.Labels)
	spans := (&Table{Axes: []Axis{a}}).Spans(a.Name)
	if len(sorted) == 0 || Overlapping(slices.SortedFunc(maps.Values(spans), Span.Compare)) {
		return a.Labels
	}
	places, labels := a.positions(sorted), slices.Clone(a.Labels)
	slices.Sort(places)
	for i, k := range places {
		labels[k] = sorted[i]
	}
	return labels
}

func byNumber(labels []string) ([]string, bool) {
	numbers := make(map[string]float64, len(labels))
	for _, l := range labels {
		v, ok := Number(l)
		if !ok {
			return nil, false
		}
		numbers[l] = v
	}
	ascending := func(a, b string) int { return cmp.Compare(numbers[a], numbers[b]) }
	return slices.SortedStableFunc(slices.Values(labels), ascending), true
}

// InOrder returns t with its ages or years ascending, as they are when a file has been read. That is for a dimension
// that has only now been given such a name or such labels, unless a selection has put it in order.
func (t *Table) InOrder(dim string) *Table {
	if dim != "age" && dim != "year" || t.Coverage(dim).Unwanted != nil {
		return t
	}
	return t.Take(dim, inOrder(t.Axes[t.Dim(dim)])...)
}
