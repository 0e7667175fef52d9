package mortality

import (
	"math"
	"slices"

	"lexis/engine/lifetable"
	"lexis/engine/mortality"
	"lexis/internal/table"
)

// byCohort reports whether the ages are those reached by the end of the year.
func (o *Observed) byCohort() bool { return o.AgeAt == "year-end" }

// centralRates turns one schedule as it was given into central rates by age at death, and returns the ages at which
// their intervals start. Only abridged probabilities come back at other ages than the grid's.
func (o *Observed) centralRates(g *grid, values []float64) (starts []int, m []float64) {
	open := g.last.To >= 100
	switch {
	case o.byCohort() && o.Probabilities.Given():
		return g.ages, lifetable.RatesOfCohorts(values, open)
	case o.byCohort():
		return g.ages, lifetable.RatesOfCohorts(lifetable.CohortProbabilities(values), open)
	case !o.Probabilities.Given():
		return g.ages, values
	case g.single():
		return g.ages, lifetable.RatesOf(values)
	}
	edges := g.probabilityEdges()
	known := 0
	for known < len(edges)-1 && values[known] < 1 && edges[known+1] <= mortality.TopAge {
		known++
	}
	m = append(mortality.SplitProbabilities(edges[:known+1], values[:known]), math.NaN())
	for x := range m {
		starts = append(starts, x)
	}
	return starts, m
}

// probabilityEdges returns the limits of the closed groups. A last group that is labelled by its start alone is five
// years wide like the others, and open only where its probability is 1.
func (g *grid) probabilityEdges() []int {
	switch {
	case g.last.To != table.Open:
		return append(slices.Clone(g.ages), g.last.To+1)
	case g.labels[len(g.labels)-1] != g.last.String():
		return append(slices.Clone(g.ages), g.last.From+5)
	}
	return g.ages
}

// infantShare returns the a(0) that the user has set for schedule i, or 0.
func (s *schedules) infantShare(i int) float64 {
	sex := s.sex
	if d := slices.IndexFunc(s.outer, func(a table.Axis) bool { return a.Name == "sex" }); d >= 0 {
		sex = s.outer[d].Labels[s.position(i)[d]]
	}
	if k := slices.Index(sexes.Labels, sex); k >= 0 {
		return s.a0[k]
	}
	return (s.a0[0] + s.a0[1]) / 2
}

// lifeTable returns the life table of schedule i.
func (s *schedules) lifeTable(i int) *lifetable.Table {
	if a0 := s.infantShare(i); a0 > 0 {
		return lifetable.WithInfantShare(s.row(i), a0)
	}
	return lifetable.FromRates(s.row(i))
}
