package migration

import (
	"lexis/engine/projection"
	"lexis/internal/config"
	"lexis/internal/model/ages"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

func init() {
	scenario.Register(scenario.Model{Name: "migration", Doc: "Migrants by year, sex and age, without a population.", Projects: true}, run)
}

type alone struct {
	At        *config.Node
	From      int      `yaml:"from,required" doc:"The first year."`
	To        int      `yaml:"to,required" doc:"The last year."`
	Migration Settings `yaml:"migration" doc:"Volumes and profiles, as in the cohort-component model."`
}

// The limits on a scenario's years.
const (
	earliestYear, latestYear = 1500, 3000
	mostYears                = 500
)

// CheckYears reports a fault unless from and to, the keys of n, are usable years at least least apart.
func CheckYears(n *config.Node, from, to, least int) error {
	switch {
	case from < earliestYear || from > latestYear:
		return n.Near("from").Errorf("%d is not a year from %d to %d", from, earliestYear, latestYear).Hintf("write it with four digits")
	case to-from < least:
		return n.Near("to").Errorf("the projection ends in %d and starts in %d", to, from).Hintf("make `to` %d or later", from+least)
	case to-from > mostYears:
		return n.Near("to").Errorf("the projection runs for %d years, and the limit is %d", to-from, mostYears).Hintf("make `to` %d or earlier", from+mostYears)
	}
	return nil
}

func run(r *scenario.Run, s *alone) (scenario.Tables, error) {
	if err := CheckYears(s.At, s.From, s.To, 0); err != nil {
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
		return table.Dense(values, flows, table.Range("year", s.From, s.To), table.Sexes(), ages.Axis), nil
	}}
	if t := plan.Profiles(); t != nil {
		tables["migration_profiles"] = scenario.Ready(t)
	}
	return tables, nil
}
