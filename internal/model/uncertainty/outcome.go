package uncertainty

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/lifetable"
	"lexis/engine/projection"
	"lexis/engine/uncertainty"
	"lexis/internal/model/ages"
	"lexis/internal/table"
)

// Outcome is one year of one path, for an area or for several together. What is not known is NaN.
type Outcome struct {
	People projection.BySex // at the start of the year
	// Final marks the last population, which has nothing else.
	Final bool

	Births                                      [2]float64
	Deaths, Immigrants, Emigrants, In, Out, Net float64
	Fertility                                   []float64
	Expectancy                                  [2]float64
}

// places are the areas, or groups of them, that a table is by.
type places struct {
	labels  []string // nil in a scenario without areas
	members [][]int
}

// places returns the areas and their total, or with a level from 0 on, its groups and their total.
func (s *simulation) places(level int) places {
	if s.Areas[0].Name == "" {
		return places{members: [][]int{{0}}}
	}
	labels := s.Shown
	if level >= 0 {
		labels = s.Levels[level].Groups
	}
	p := places{labels: append(slices.Clip(labels), table.Total), members: make([][]int, len(labels)+1)}
	for i, a := range s.Areas {
		name := a.Name
		if level >= 0 {
			name = a.Parents[level]
		}
		for _, k := range [...]int{slices.Index(labels, name), len(labels)} {
			p.members[k] = append(p.members[k], i)
		}
	}
	return p
}

// table lays out values that are by year, place and the inner axes.
func (p places) table(values []float64, years table.Axis, inner ...table.Axis) *table.Table {
	if p.labels == nil {
		return table.Dense(values, slices.Concat([]table.Axis{years}, inner)...)
	}
	t := table.Dense(values, slices.Concat([]table.Axis{years, table.NewAxis("area", p.labels...)}, inner)...)
	return t.Transpose(slices.Concat([]string{"area", "year"}, t.Dims()[2:])...)
}

// gatherer adds areas up. Each worker has its own.
type gatherer struct {
	gross []bool // by area: its immigrants and emigrants are known apart
	moves bool
	rates bool // whether several areas' fertility and life expectancy are wanted
	both  projection.BySex
	Outcome
}

func (s *simulation) newGatherer(p *plan, rates bool) *gatherer {
	g := &gatherer{moves: s.Moves != projection.NoMoves, rates: rates}
	g.both = projection.BySex{make([]float64, ages.Count), make([]float64, ages.Count)}
	for i, a := range s.Areas {
		g.gross = append(g.gross, a.Gross && p.Areas[i].Migration == nil) // an error of the balance belongs to neither
	}
	return g
}

// gather returns the year of some areas, or with final their last population. The next call overwrites it.
func (g *gatherer) gather(years []uncertainty.Year, members []int, final bool) *Outcome {
	first := &years[members[0]]
	g.Outcome = Outcome{Final: final, Fertility: first.Assumptions.Fertility, Expectancy: first.Expectancy}
	for k, i := range members {
		y := &years[i]
		people := y.Start
		if final {
			people = y.End
		}
		g.addPeople(people, k == 0)
		g.addEvents(y.AreaYear, g.gross[i])
	}
	if len(members) > 1 && g.rates && !final {
		var pool projection.Pool
		for _, i := range members {
			pool.Add(years[i].Start, years[i].End, years[i].Assumptions)
		}
		var mortality projection.BySex
		mortality, g.Fertility = pool.Rates()
		g.Expectancy = [2]float64{lifetable.Expectancy(mortality[0]), lifetable.Expectancy(mortality[1])}
	}
	return &g.Outcome
}

func (g *gatherer) addPeople(people projection.BySex, first bool) {
	if first {
		g.People = people
		return
	}
	for sex, sum := range g.both {
		g.People[sex] = floats.AddTo(sum, g.People[sex], people[sex])
	}
}

func (g *gatherer) addEvents(y *projection.AreaYear, gross bool) {
	short := sum(y.Shortfall)
	g.Births[0] += y.Births[0]
	g.Births[1] += y.Births[1]
	g.Deaths += y.Deaths[0] + y.Deaths[1]
	g.Net += sum(y.Assumptions.NetMigration) + short
	if gross {
		g.Immigrants, g.Emigrants = g.Immigrants+sum(y.Immigrants), g.Emigrants+sum(y.Emigrants)-short
	} else {
		g.Immigrants, g.Emigrants = math.NaN(), math.NaN()
	}
	if g.moves {
		g.In, g.Out = g.In+sum(y.In), g.Out+sum(y.Out)
	} else {
		g.In, g.Out = math.NaN(), math.NaN()
	}
}
