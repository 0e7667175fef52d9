package ages

import (
	"math"
	"slices"
	"strings"

	"lexis/internal/input/config"
	"lexis/internal/table"
)

// withoutSubtotals removes the groups that only add up narrower ones, as in 0, 1, 2, 3, 4, 0-4. One whose values in t
// are not those sums, within half a unit for each number, is a fault.
func (g Groups) withoutSubtotals(n *config.Node, t *table.Table) (Groups, error) {
	var sums []string
	for _, k := range table.Subtotals(g.Spans) {
		sums = append(sums, g.axis.Labels[k])
	}
	if len(sums) == 0 {
		return g, nil
	}
	parts := Groups{axis: table.Axis{Name: "age"}}
	for k, l := range g.Labels() {
		if !slices.Contains(sums, l) {
			parts.Spans, parts.axis.Labels = append(parts.Spans, g.Spans[k]), append(parts.axis.Labels, l)
		}
	}
	for _, label := range sums {
		whole, _ := table.ParseSpan(label)
		members := []string{label}
		for k, span := range parts.Spans {
			if whole.Contains(span) {
				members = append(members, parts.axis.Labels[k])
			}
		}
		misses := t.Take("age", members...).Reduce("age", func(in []float64) float64 {
			if !table.AddsUp(in[0], in[1:]) {
				return in[0]
			}
			return math.NaN()
		})
		if misses.Len() > 0 {
			return parts, Where(n, t, label).Errorf("the group %s overlaps other ages, and is not their sum", label).
				Hintf("correct it, or leave such groups out with `except: {age: [%s]}` beside the file's name",
					strings.Join(sums, ", "))
		}
	}
	return parts, nil
}
