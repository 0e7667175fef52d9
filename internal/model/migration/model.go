package migration

import (
	"lexis/engine/projection"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/model/years"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

type alone struct {
	At        *config.Node
	From      int      `yaml:"from,required" doc:"The first year."`
	To        int      `yaml:"to,required" doc:"The last year."`
	Migration Settings `yaml:"migration" doc:"Volumes and profiles, as in the cohort-component model."`
}

func run(r *scenario.Run, s *alone) (scenario.Tables, error) {
	if err := years.Check(s.At, s.From, s.To, 0); err != nil {
		return nil, err
	}
	plan, err := Resolve(r, s.Migration, s.From, s.To)
	if err != nil {
		return nil, err
	}
	tables := scenario.Tables{"assumed_migration": func() (*table.Table, error) {
		flows := Flows(plan.Gross())
		values := make([]float64, len(flows.Labels)*plan.years()*2*ages.Count)
		rest := values
		for _, flow := range flows.Labels {
			for year := s.From; year <= s.To; year++ {
				plan.Stated(projection.BySex{rest[:ages.Count], rest[ages.Count : 2*ages.Count]}, flow, year)
				rest = rest[2*ages.Count:]
			}
		}
		t := table.Dense(values, flows, table.Range("year", s.From, s.To), table.Sexes(), ages.Axis)
		return t.Meant(table.Meaning{Measure: table.Measure{Kind: table.Flow}}), nil
	}}
	if t := plan.Profiles(); t != nil {
		tables["migration_profiles"] = scenario.Ready(t)
	}
	return tables, nil
}
