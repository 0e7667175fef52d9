package query

import (
	"math"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/table"
)

// mostSpread is the age by which a closed group must end to be spread.
const mostSpread = 150

// spreadAges divides the count of each closed age group evenly among its single ages. An open group stays as it is.
func spreadAges(_ doubts, t *table.Table, dim string) (*table.Table, error) {
	if dim != "age" {
		return nil, fault.Errorf("only age groups can be spread, and not %q", dim).
			Hintf("write `spread: age`; `interpolate: year` divides a period's events among its years")
	}
	if hasKind(t, table.Rate, table.Probability, table.Percentile) {
		return nil, fault.Errorf("these values are not counts, so a group's value cannot be divided among its ages").
			Hintf("spread the events and the population, and `calculate` the rates from them")
	}
	t, err := withoutSubtotals(t.Parts(dim), dim)
	if err != nil {
		return nil, err
	}
	spans, labels := t.Spans(dim), t.Labels(dim)
	parts := make([][]table.Span, len(labels)) // the single ages of each label
	for k, l := range labels {
		span, ok := spans[l]
		if !ok || span.To > mostSpread && span.To != table.Open {
			return nil, fault.Errorf("%q is not an age", l).
				Hintf("leave it out with `except`, and with it the people that it counts; or `relabel` it if it is an age")
		}
		parts[k] = singleAges(span)
	}
	// One year may have single ages and another groups, so several labels can hold an age.
	ages := slices.Compact(slices.SortedFunc(slices.Values(slices.Concat(parts...)), table.Span.Compare))
	names, place := make([]string, len(ages)), map[table.Span]int{}
	for i, age := range ages {
		names[i], place[age] = age.String(), i
	}
	return t.Along(dim, names, func(in, out []float64) {
		for k, count := range in {
			for _, age := range parts[k] {
				if !math.IsNaN(count) {
					out[place[age]] = count / float64(len(parts[k]))
				}
			}
		}
	}).MeasuredAs(t), nil
}

func singleAges(group table.Span) (ages []table.Span) {
	if group.To == table.Open {
		return []table.Span{group}
	}
	for age := group.From; age <= group.To; age++ {
		ages = append(ages, table.Span{From: age, To: age})
	}
	return ages
}
