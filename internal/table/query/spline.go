package query

import (
	"math"
	"slices"

	"lexis/engine/mortality"
	"lexis/internal/fault"
	"lexis/internal/table"
)

func splineRates(_ doubts, t *table.Table, dim string) (*table.Table, error) {
	knots := plainNumbers(t.Labels(dim))
	valid := len(knots) >= 4 && len(knots) <= mortality.TopAge && knots[0] == 0 && (dim == "age" || !t.Has("age"))
	for k := 1; valid && k < len(knots); k++ {
		valid = knots[k] > knots[k-1]
	}
	if !valid {
		return nil, fault.Errorf("%q does not hold the knots of a schedule", dim).Hintf("it needs the label 0 and at least three ascending ages, as in the table `spline` of a life-table scenario")
	}
	var err error
	ages := table.Range("age", 0, mortality.TopAge)
	rates := t.Along(dim, ages.Labels, func(in, out []float64) {
		switch {
		case !slices.ContainsFunc(in, func(v float64) bool { return !math.IsNaN(v) }):
		case slices.ContainsFunc(in, func(v float64) bool { return !(v < 10) }) || in[0] >= 0:
			err = fault.Errorf("a schedule lacks a knot, or has a value that is not the logit of a death rate").Hintf("write the file again with `lexis fit`")
		default:
			copy(out, mortality.Spline{Infant: in[0], Knots: knots[1:], Logits: in[1:]}.Rates())
		}
	})
	return rates.Rename(dim, ages), err
}

// plainNumbers reads labels that are written as numbers, with NaN for any other.
func plainNumbers(labels []string) []float64 { return labelNumbers("", labels) }
