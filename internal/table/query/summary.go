package query

import (
	"math"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/table"
)

// A summary removes a dimension. It receives the values that are present, of which there is at least one, and their
// labels as numbers.
func registerSummary(name, doc string, numbered bool, f func(values, labels []float64) float64) {
	register(name, step{doc: doc, calculates: true, apply: overDimensions(func(t *table.Table, dim string) (*table.Table, error) {
		t = t.Parts(dim)
		numbers := labelNumbers(t.Labels(dim))
		if k := slices.IndexFunc(numbers, math.IsNaN); k >= 0 && numbered {
			return nil, fault.Errorf("%s %q is not a number", dim, t.Labels(dim)[k]).Hintf("`%s` works along single years or ages", name)
		}
		var values, labels []float64
		return t.Reduce(dim, func(in []float64) float64 {
			values, labels = values[:0], labels[:0]
			for k, v := range in {
				if !math.IsNaN(v) {
					values, labels = append(values, v), append(labels, numbers[k])
				}
			}
			if len(values) == 0 {
				return math.NaN()
			}
			return f(values, labels)
		}), nil
	})})
}

func init() {
	registerSummary("sum", "Adds up over dimensions. A total among the labels is left out.", false, func(v, _ []float64) float64 { return table.Sum(v) })
	registerSummary("mean", "Averages over dimensions.", false, func(v, _ []float64) float64 { return table.Sum(v) / float64(len(v)) })
	registerSummary("count", "Counts the values along a dimension.", false, func(v, _ []float64) float64 { return float64(len(v)) })
	registerSummary("highest", "The largest value along dimensions.", false, func(v, _ []float64) float64 { return slices.Max(v) })
	registerSummary("lowest", "The smallest value along dimensions.", false, func(v, _ []float64) float64 { return slices.Min(v) })
	registerSummary("highest_at", "The year or age of the largest value.", true, func(v, l []float64) float64 { return l[slices.Index(v, slices.Max(v))] })
	registerSummary("lowest_at", "The year or age of the smallest value.", true, func(v, l []float64) float64 { return l[slices.Index(v, slices.Min(v))] })
	registerSummary("first_at", "The first year or age that has a value.", true, func(_, l []float64) float64 { return slices.Min(l) })
	registerSummary("last_at", "The last year or age that has a value.", true, func(_, l []float64) float64 { return slices.Max(l) })
	registerSummary("mean_of", "The mean of the labels, weighted by the values and taken at mid-interval: the mean age.", true, func(v, l []float64) float64 {
		sum := 0.0
		for k := range v {
			sum += v[k] * (l[k] + 0.5)
		}
		return sum / table.Sum(v)
	})
}
