package whatif

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/lifetable"
	"lexis/engine/projection"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/model/cohort"
	"lexis/internal/model/split"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// The working ages, as exact ages.
const (
	WorkStarts    = 20
	RetirementAge = 65 // unless another is given
)

// Models lists the models of this package.
func Models() []scenario.Model {
	return []scenario.Model{
		scenario.NewModel(scenario.Model{
			Name: "what-if",
			Doc:  "A projection's variant with more or less fertility, life expectancy and net migration.",
		}, run),
	}
}

type settings struct {
	At       *config.Node
	Baseline string `yaml:"baseline,required" doc:"The variant to start from, as scenario/variant."`
	Add      struct {
		TFR float64 `yaml:"tfr" doc:"Children per woman."`
		E0  float64 `yaml:"e0" doc:"Years of life expectancy at birth, for each sex."`
		Net float64 `yaml:"net_migration" doc:"Net migrants a year."`
	} `yaml:"add" doc:"What is added to the variant's assumptions; it may be negative."`
	ReachedIn     int `yaml:"reached_in" doc:"The year from which all of it is added; the first unless given."`
	RetirementAge int `yaml:"retirement_age" doc:"The age at which the working ages end; 65 unless given."`
}

func (s *settings) Defaults() { s.RetirementAge = RetirementAge }

func (s *settings) check(p *Published) error {
	add := s.At.Near("add")
	switch {
	case s.ReachedIn != 0 && (s.ReachedIn < p.First || s.ReachedIn >= p.Last):
		return s.At.Near("reached_in").Errorf("the variant has no assumptions for %d", s.ReachedIn).
			Hintf("choose a year from %d to %d", p.First, p.Last-1)
	case s.RetirementAge <= WorkStarts || s.RetirementAge > 100:
		return s.At.Near("retirement_age").Errorf("%d is no retirement age", s.RetirementAge).
			Hintf("choose one from %d to 100", WorkStarts+1)
	case math.Abs(s.Add.TFR) > 5:
		return add.Near("tfr").Errorf("%g children per woman are too many to add", s.Add.TFR).
			Hintf("give the change, such as 0.2 or -0.2")
	case math.Abs(s.Add.E0) > 30:
		return add.Near("e0").Errorf("%g years of life are too many to add", s.Add.E0).
			Hintf("give the change, such as 2 or -2")
	case math.Abs(s.Add.Net) > 1e9:
		return add.Near("net_migration").Errorf("%g migrants a year are too many to add", s.Add.Net).
			Hintf("give the change, such as 5000 or -5000")
	}
	return nil
}

func run(r *scenario.Run, s *settings) (scenario.Tables, error) {
	variant, err := split.Find(r.Workspace, s.At.Near("baseline"))
	if err != nil {
		return nil, err
	}
	p, err := Read(variant)
	if err != nil {
		return nil, err
	}
	if err := s.check(p); err != nil {
		return nil, err
	}
	r.Use(p.Provenance)
	departure := projection.Departure{TFR: s.Add.TFR, LifeExpectancy: s.Add.E0, NetMigration: s.Add.Net}
	steps, profile := float64(max(s.ReachedIn-p.First, 0)+1), Profile()
	years := make([]projection.Assumptions, len(p.Years))
	for t, y := range p.Years {
		var ok bool
		if years[t], ok = y.Depart(departure, min(1, float64(t+1)/steps), profile); !ok {
			return nil, s.At.Near("add").Near("e0").Errorf("no death rates give that life expectancy in %d", p.First+t).
				Hintf("add less")
		}
	}
	return tables(p, projection.Project(p.Base, years), years, s.RetirementAge)
}

func tables(p *Published, r *projection.Result, years []projection.Assumptions, retires int) (scenario.Tables, error) {
	var people, values []float64
	for t, bySex := range r.Population {
		people = append(append(people, bySex[0]...), bySex[1]...)
		values = append(values, stocks(bySex, retires)...)
		if t < len(years) {
			values = append(values, events(r.Events[t], years[t])...)
		} else {
			values = append(values, slices.Repeat([]float64{math.NaN()}, len(eventNames))...)
		}
	}
	span := table.Range("year", p.First, p.Last)
	population := table.Dense(people, span, table.Sexes(), ages.Axis)
	indicators := table.Dense(values, span, table.NewAxis("indicator", slices.Concat(stockNames, eventNames)...))
	return scenario.Tables{
		"population": scenario.Ready(population.Meant(cohort.MeaningOf("population", p.Day, p.Unit))),
		"indicators": scenario.Ready(indicators.Meant(cohort.MeaningOf("indicators", p.Day, p.Unit))),
	}, nil
}

var stockNames = []string{
	"population", "population_0_19", "population_working_age", "population_retirement_age", "retired_per_100_working",
}

func stocks(people projection.BySex, retires int) []float64 {
	both := floats.AddTo(make([]float64, ages.Count), people[0], people[1])
	_, old := projection.Dependency(both, WorkStarts, retires)
	young, working, retired := both[:WorkStarts], both[WorkStarts:retires], both[retires:]
	return []float64{floats.Sum(both), floats.Sum(young), floats.Sum(working), floats.Sum(retired), 100 * old}
}

var eventNames = []string{"births", "deaths", "net_migration", "tfr", "e0_male", "e0_female"}

func events(e projection.Events, a projection.Assumptions) []float64 {
	net := 0.0
	for s := range a.NetMigration {
		net += floats.Sum(a.NetMigration[s]) + floats.Sum(e.Shortfall[s])
	}
	return []float64{
		e.Births[0] + e.Births[1], e.Deaths[0] + e.Deaths[1], net, floats.Sum(a.Fertility),
		lifetable.Expectancy(a.Mortality[projection.Male]), lifetable.Expectancy(a.Mortality[projection.Female]),
	}
}
