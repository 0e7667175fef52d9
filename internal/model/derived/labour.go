package derived

import (
	"lexis/internal/fault"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

type labourSettings struct {
	Shared
	Participation scenario.Input `yaml:"participation,required" doc:"The share of people outside institutions who work or seek work, by any of year, sex, age and area."`
	Unemployment  scenario.Input `yaml:"unemployment" doc:"The share of the labour force without work, given likewise; 0 unless given."`
}

func runLabour(r *scenario.Run, s *labourSettings) (scenario.Tables, error) {
	p, err := readPopulation(r, &s.Shared)
	if err != nil {
		return nil, err
	}
	active, participationErr := p.applied(s.Participation)
	jobless, unemploymentErr := p.shares(s.Unemployment)
	if err := fault.Join(participationErr, unemploymentErr); err != nil {
		return nil, err
	}
	employed := func() *table.Table {
		return active.Map(func(at []int, people float64) float64 { return people * (1 - jobless(at)) })
	}
	unemployed := func() *table.Table {
		return active.Map(func(at []int, people float64) float64 { return people * jobless(at) })
	}
	return scenario.Tables{
		"labour_force": p.result(func() *table.Table { return active }),
		"employed":     p.result(employed),
		"unemployed":   p.result(unemployed),
		"indicators": func() (*table.Table, error) {
			return p.indicators(
				indicator{name: "labour_force", counts: active},
				indicator{name: "employed", counts: employed()},
				indicator{name: "unemployed", counts: unemployed()},
				indicator{name: "labour_force_share", counts: active, base: p.all, scale: 100},
			)
		},
	}, nil
}
