package schools

import (
	"math"
	"slices"
	"strconv"

	"lexis/engine/enrolment"
	"lexis/engine/graduate"
	"lexis/internal/fault"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// readChildren returns the population in each of the years. It fills the years between those given at a constant
// rate of growth, and then splits five-year groups with Sprague's multipliers.
func readChildren(r *scenario.Run, in scenario.Input, years table.Axis) (*table.Table, error) {
	t, err := counts(r, in, "year", "age")
	if err != nil {
		return nil, err
	}
	given, err := yearsOf(in.Node, t)
	if err != nil {
		return nil, err
	}
	first, _ := strconv.Atoi(years.Labels[0])
	if last := first + len(years.Labels) - 1; given[0] > first || given[len(given)-1] < last {
		return nil, in.Errorf("the population runs from %d to %d", given[0], given[len(given)-1]).
			Hintf("it must span the years from %d to %d", first, last)
	}
	labels := make([]string, len(given))
	for i, year := range given {
		labels[i] = strconv.Itoa(year)
	}
	t = t.Take("year", labels...).Along("year", years.Labels, func(in, out []float64) {
		for y := range out {
			before, after, w := table.Neighbours(given, first+y)
			out[y] = in[before]
			if before != after {
				out[y] = enrolment.Exponential(in[before], in[after], w)
			}
		}
	})
	t = withFirstGroup(t)
	var groups []string
	for from := 0; slices.Contains(t.Labels("age"), table.Span{From: from, To: from + 4}.String()); from += 5 {
		groups = append(groups, table.Span{From: from, To: from + 4}.String())
	}
	if len(groups) >= 4 {
		single := table.Range("age", 0, 5*len(groups)-1).Labels
		split := t.Take("age", groups...).Along("age", single, func(in, out []float64) {
			if !slices.ContainsFunc(in, math.IsNaN) {
				copy(out, graduate.Sprague(in))
			}
		})
		// Single ages that are given beat those that are estimated.
		if t, err = table.Combine(t.Take("age", single...), split); err != nil {
			return nil, err
		}
	}
	return t.With(table.Provenance{}), nil
}

// withFirstGroup joins the ages 0 and 1-4 of an abridged table.
func withFirstGroup(t *table.Table) *table.Table {
	labels := t.Labels("age")
	infants, others := slices.Index(labels, "0"), slices.Index(labels, "1-4")
	if infants < 0 || others < 0 || slices.Contains(labels, "0-4") {
		return t
	}
	joined := slices.Clone(labels)
	joined[others] = "0-4"
	return t.Along("age", joined, func(in, out []float64) {
		copy(out, in)
		out[others] += in[infants]
	}).Take("age", slices.Delete(slices.Clone(joined), infants, infants+1)...)
}

// childrenAged returns the children of a range of ages: its own row if there is one, and else the sum of its ages.
func childrenAged(children *table.Table, year, ages string) (float64, error) {
	sum, ok := children.At(year, ages)
	span, _ := table.ParseSpan(ages)
	for age := span.From; !ok && age <= span.To; age++ {
		sum += valueAt(children, year, strconv.Itoa(age))
	}
	if !(sum > 0) {
		return 0, fault.Errorf("the population has no children aged %s in %s", ages, year).
			Hintf("give it single ages, that very range, or at least the five-year groups 0-4 to 15-19, in each of its years")
	}
	return sum, nil
}
