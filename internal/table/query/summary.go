package query

import (
	"math"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/table"
)

// A summariser receives the values that are present, of which there is at least one, and their labels as numbers.
type summariser = func(values, labels []float64) float64

// summary makes a step that removes dimensions.
func summary(f summariser) applier {
	return overDimensions(func(t *table.Table, dim string) (*table.Table, error) { return summarise(t, dim, f), nil })
}

// summaryOfNumbered is [summary] for the step of the given name, which needs labels that are numbers.
func summaryOfNumbered(name string, f summariser) applier {
	return overDimensions(func(t *table.Table, dim string) (*table.Table, error) {
		labels := t.Parts(dim).Labels(dim)
		if k := slices.IndexFunc(labelNumbers(labels), math.IsNaN); k >= 0 {
			return nil, fault.Errorf("%s %q is not a number", dim, labels[k]).
				Hintf("`%s` works along single years or ages", name)
		}
		return summarise(t, dim, f), nil
	})
}

func summarise(t *table.Table, dim string, f summariser) *table.Table {
	t = t.Parts(dim)
	numbers := labelNumbers(t.Labels(dim))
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
	})
}

func sumOf(v, _ []float64) float64     { return table.Sum(v) }
func meanOf(v, _ []float64) float64    { return table.Sum(v) / float64(len(v)) }
func countOf(v, _ []float64) float64   { return float64(len(v)) }
func highest(v, _ []float64) float64   { return slices.Max(v) }
func lowest(v, _ []float64) float64    { return slices.Min(v) }
func highestAt(v, l []float64) float64 { return l[slices.Index(v, slices.Max(v))] }
func lowestAt(v, l []float64) float64  { return l[slices.Index(v, slices.Min(v))] }
func firstAt(_, l []float64) float64   { return slices.Min(l) }
func lastAt(_, l []float64) float64    { return slices.Max(l) }

func meanLabel(v, l []float64) float64 {
	sum := 0.0
	for k := range v {
		sum += v[k] * (l[k] + 0.5)
	}
	return sum / table.Sum(v)
}
