package split

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/projection"
	"lexis/engine/shapley"
	"lexis/internal/model/cohort"
	"lexis/internal/parallel"
)

// addParts adds the parts of each area's gap from a to b to sums, which is by cause, year, sex and age. The areas are
// split on all cores, and added in their order, so the sums do not depend on the number of cores.
func addParts(sums []float64, a, b []cohort.Input) {
	splitters := make([]splitter, min(len(a), parallel.Cores()))
	parts := make([][][]float64, len(splitters))
	for first := 0; first < len(a); first += len(splitters) {
		batch := parts[:min(len(splitters), len(a)-first)]
		parallel.Each(len(batch), len(batch), func(i int) { batch[i] = splitters[i].parts(a[first+i], b[first+i]) })
		for _, area := range batch {
			for c, part := range area {
				floats.Add(sums[c*len(part):][:len(part)], part)
			}
		}
	}
}

// splitter keeps its storage from one area to the next.
type splitter struct {
	result projection.Result
	people map[uint][]float64 // by the set of causes that are taken from the second variant
}

// parts returns one area's parts by cause, each by year, sex and age.
func (s *splitter) parts(a, b cohort.Input) [][]float64 {
	if s.people == nil {
		s.people = map[uint][]float64{}
	}
	changed := changes(a, b)
	years, projected := make([]projection.Assumptions, len(a.Years)), map[uint]bool{}
	return shapley.Values(len(causes), func(set uint) []float64 {
		if set &= changed; projected[set] {
			return s.people[set]
		}
		pick := func(cause int) cohort.Input { return [2]cohort.Input{a, b}[set>>cause&1] }
		births, deaths, moves := pick(1).Years, pick(2).Years, pick(3).Years
		for t := range years {
			years[t] = projection.Assumptions{
				Fertility: births[t].Fertility, Boys: births[t].Boys, Mortality: deaths[t].Mortality,
				NetMigration: moves[t].NetMigration,
			}
		}
		s.result.Project(pick(0).Base, years)
		people := s.people[set][:0]
		for _, p := range s.result.Population {
			people = append(append(people, p[projection.Male]...), p[projection.Female]...)
		}
		s.people[set], projected[set] = people, true
		return people
	})
}

// changes returns the set of causes in which b differs from a. Each that does not halves the projections needed.
func changes(a, b cohort.Input) uint {
	same := func(x, y projection.BySex) bool { return slices.Equal(x[0], y[0]) && slices.Equal(x[1], y[1]) }
	always := func(alike func(x, y projection.Assumptions) bool) bool {
		return slices.EqualFunc(a.Years, b.Years, alike)
	}
	var set uint
	for cause, alike := range []bool{
		same(a.Base, b.Base),
		always(func(x, y projection.Assumptions) bool {
			return x.Boys == y.Boys && slices.Equal(x.Fertility, y.Fertility)
		}),
		always(func(x, y projection.Assumptions) bool { return same(x.Mortality, y.Mortality) }),
		always(func(x, y projection.Assumptions) bool { return same(x.NetMigration, y.NetMigration) }),
	} {
		if !alike {
			set |= 1 << cause
		}
	}
	return set
}
