package query

import (
	"math"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/table"
)

// A summariser receives the values that are present, of which there is at least one, and their labels as numbers.
type summariser = func(values, labels []float64) float64

func sumOver(d doubts, t *table.Table, dim string) (*table.Table, error) {
	parts, err := addends(t, dim)
	if err != nil {
		return nil, err
	}
	d.passedOver(parts, dim, anywhere)
	d.otherTotal(t, parts, dim)
	if hasKind(parts, table.Rate) {
		d.unevenWidths(parts, dim, "a sum of rates counts each group once")
	}
	if dim != "age" && len(parts.Labels(dim)) > 1 {
		d.addedRates(parts, dim)
	}
	out := measuredAlong(parts.Reduce(dim, table.Sum), parts, dim)
	if dim == "year" {
		out = out.Meant(out.Meaning.Over(parts.Labels(dim)))
	}
	return out, nil
}

// typicalOf gives out, which is a mean of t's values along a dimension or one of them, their meaning.
func typicalOf(out, t *table.Table, dim string) *table.Table {
	if out = measuredAlong(out, t, dim); dim != "year" {
		return out
	}
	return out.Meant(out.Meaning.Over(t.Labels(dim)).Lasting(periodLength(t, t.Labels(dim))))
}

// periodLength returns the years in each of the given periods of t, or 0 unless all are periods of one length.
func periodLength(t *table.Table, labels []string) int {
	times, length := table.Times(t.Labels("year")), 0
	for _, l := range labels {
		years := times[l].Years
		if years < 2 || length != 0 && years != length {
			return 0
		}
		length = years
	}
	return length
}

// measuredAlong gives out the measure of t, whose values along a dimension it sums or chooses among.
func measuredAlong(out, t *table.Table, dim string) *table.Table {
	all := t.Measures()
	if dim != "indicator" || len(all) == 0 {
		return out.MeasuredAs(t)
	}
	if len(all) > 1 {
		return out
	}
	m := out.Meaning
	m.Measure = all[0]
	return out.Meant(m)
}

// comparableParts returns t without its total and its subtotals. Groups that overlap otherwise can still be compared.
func comparableParts(t *table.Table, dim string) *table.Table {
	parts, _ := withoutSubtotals(t.Parts(dim), dim)
	return parts
}

// comparing makes a step that compares values along dimensions. It takes the subtotals out of all of them first,
// since the largest of each group no longer adds up.
func comparing(f func(d doubts, t *table.Table, dim string) (*table.Table, error)) applier {
	parts := overDimensions(func(_ doubts, t *table.Table, dim string) (*table.Table, error) {
		return comparableParts(t, dim), nil
	})
	return func(d doubts, t *table.Table, arg *config.Node) (*table.Table, error) {
		t, err := parts(d, t, arg)
		if err != nil {
			return nil, err
		}
		return overDimensions(f)(d, t, arg)
	}
}

func meanOver(d doubts, t *table.Table, dim string) (*table.Table, error) {
	if len(t.Labels(dim)) > 1 && hasKind(t, table.Percentile) {
		return nil, addedPercentiles()
	}
	d.passedOver(t, dim, anywhere)
	d.unevenWidths(t, dim, "the mean counts each once")
	mean := func(v, _ []float64) float64 { return table.Sum(v) / float64(len(v)) }
	return typicalOf(summarise(t, dim, nil, mean), t, dim), nil
}

func countOver(d doubts, t *table.Table, dim string) (*table.Table, error) {
	d.strayHoles(t, dim, anywhere)
	return notPercentiles(summarise(t, dim, nil, howMany)), nil
}

func howMany(values, _ []float64) float64 { return float64(len(values)) }

func notPercentiles(t *table.Table) *table.Table {
	m := t.Meaning
	m.Measure = table.Measure{}
	return t.Meant(m)
}

// extreme makes a step that takes the largest or the smallest value.
func extreme(of func([]float64) float64) applier {
	return comparing(func(d doubts, t *table.Table, dim string) (*table.Table, error) {
		d.passedOver(t, dim, anywhere)
		return typicalOf(summarise(t, dim, nil, func(v, _ []float64) float64 { return of(v) }), t, dim), nil
	})
}

// labelOf makes a step that finds a label. choose returns a position among the values, which are in the order of
// their labels. r is anywhere if it looks at their size, and otherwise the end that it looks for. Groups, periods and
// days are given as words.
func labelOf(r reach, choose func(values []float64) int) applier {
	compares := r == anywhere
	return comparing(func(d doubts, t *table.Table, dim string) (*table.Table, error) {
		if t.Words != nil {
			return nil, fault.Errorf("groups, periods and days cannot be compared as values").
				Hintf("name one dimension")
		}
		if err := needNumbers(t, dim); err != nil {
			return nil, err
		}
		labels := table.Ascending(dim, t.Labels(dim))
		if len(labels) < len(t.Labels(dim)) {
			labels = t.Labels(dim)
		}
		t = t.Take(dim, labels...)
		if compares {
			d.passedOver(t, dim, anywhere)
		} else {
			d.strayHoles(t, dim, r)
		}
		if compares && hasKind(t, 0, table.Stock, table.Flow) && dim == "age" {
			d.unevenWidths(t, dim, "their counts are compared as they stand")
		}
		numbers := labelNumbers(dim, labels)
		worded := slices.ContainsFunc(labels, func(l string) bool { _, ok := table.Number(l); return !ok })
		if worded {
			for k := range numbers {
				numbers[k] = float64(k)
			}
		}
		out := notPercentiles(summarise(t, dim, numbers, func(v, l []float64) float64 {
			if compares {
				return l[choose(v)]
			}
			return l[choose(l)]
		}))
		if worded {
			out.Words = labels
		}
		return out, nil
	})
}

func largest(v []float64) int  { return slices.Index(v, slices.Max(v)) }
func smallest(v []float64) int { return slices.Index(v, slices.Min(v)) }

func needNumbers(t *table.Table, dim string) error {
	if k := slices.IndexFunc(labelNumbers(dim, t.Labels(dim)), math.IsNaN); k >= 0 {
		return fault.Errorf("%s %q is not a number", dim, t.Labels(dim)[k]).
			Hintf("this step works along years, ages or other numbers")
	}
	return nil
}

// meanLabel takes each age or year at the middle of its interval, and an open group half a year above its start.
// A rate holds for each year of its group, and so weighs as much more as the group is wide.
func meanLabel(d doubts, t *table.Table, dim string) (*table.Table, error) {
	t, err := addends(t, dim)
	if err == nil {
		err = needNumbers(t, dim)
	}
	if err != nil {
		return nil, err
	}
	d.passedOver(t, dim, anywhere)
	labels, spans := t.Labels(dim), t.Spans(dim)
	middles, weights, open := labelNumbers(dim, labels), make([]float64, len(labels)), -1
	for k, l := range labels {
		span, spanned := spans[l]
		if weights[k] = 1; dim != "year" || spanned {
			middles[k] += 0.5
		}
		if span.To == table.Open && isStart(t, l) {
			span.To, open = span.From+4, k
		}
		switch {
		case span.To == table.Open:
			open = k
		case spanned && dim == "age" && l[len(l)-1] != '-':
			if middles[k] = float64(span.From+span.To+1) / 2; t.Meaning.Kind == table.Rate {
				weights[k] = float64(span.Width())
			}
		}
	}
	inOpen := 0.0
	out := t.Reduce(dim, func(in []float64) float64 {
		var moment, whole float64
		for k, v := range in {
			if !math.IsNaN(v) {
				moment, whole = moment+v*weights[k]*middles[k], whole+v*weights[k]
			}
		}
		if open >= 0 && in[open]/whole > inOpen {
			inOpen = in[open] / whole
		}
		return moment / whole
	})
	if inOpen > 0.01 {
		d.raise(doubtfulAges,
			fault.Errorf("the open group %s holds up to %.0f %% of the weight and is taken at age %g, so the mean is too low",
				spans[labels[open]], 100*inOpen, middles[open]).Hintf("use a table that runs to a higher age"))
	}
	return out, nil
}

// summarise removes a dimension. numbers has one for each label, and may be nil if f does not use them.
func summarise(t *table.Table, dim string, numbers []float64, f summariser) *table.Table {
	var values, labels []float64
	return t.Reduce(dim, func(in []float64) float64 {
		values, labels = values[:0], labels[:0]
		for k, v := range in {
			if math.IsNaN(v) {
				continue
			}
			if values = append(values, v); numbers != nil {
				labels = append(labels, numbers[k])
			}
		}
		if len(values) == 0 {
			return math.NaN()
		}
		return f(values, labels)
	})
}
