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
	sums := g.subtotals()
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
			if miss := in[0] - table.Sum(in[1:]); math.Abs(miss) > 0.5*float64(len(in)) {
				return miss
			}
			return math.NaN()
		})
		if misses.Len() > 0 {
			return parts, Where(n, t, label).Errorf("the group %s overlaps other ages, and is not their sum", label).
				Hintf("correct it, or leave such groups out with `except: {age: [%s]}` beside the file's name", strings.Join(sums, ", "))
		}
	}
	return parts, nil
}

// subtotals lists the groups that narrower ones cover from end to end.
func (g Groups) subtotals() []string {
	var sums []string
	for k, whole := range g.Spans {
		reached := whole.From - 1
		for _, part := range g.Spans {
			if part != whole && part.From-1 <= reached && part.From >= whole.From && part.To <= whole.To {
				reached = max(reached, part.To)
			}
		}
		if reached == whole.To {
			sums = append(sums, g.axis.Labels[k])
		}
	}
	return sums
}
