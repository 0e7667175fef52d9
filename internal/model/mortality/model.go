package mortality

import (
	"maps"

	"lexis/engine/lifetable"
	"lexis/internal/config"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// maxYears bounds the length of a forecast, and the number of cohorts.
const maxYears = 500

func init() {
	scenario.Register(scenario.Model{Name: "mortality", Doc: "A forecast of death rates and life expectancy, without a population.", Projects: true}, forecastAlone)
}

type modelSettings struct {
	At        *config.Node
	From      int      `yaml:"from,required" doc:"The first year of the forecast."`
	To        int      `yaml:"to,required" doc:"The last year of the forecast."`
	Mortality Settings `yaml:"mortality,required" doc:"The method and its data, as in a cohort-component projection."`
}

func forecastAlone(r *scenario.Run, s *modelSettings) (scenario.Tables, error) {
	if s.From < 1000 || s.From > 9000 || s.To < s.From || s.To-s.From > maxYears {
		return nil, s.At.Near("to").Errorf("a forecast cannot run from %d to %d", s.From, s.To).Hintf("give years of four digits, in order and at most %d apart", maxYears)
	}
	rates, extras, err := Resolve(r, s.Mortality, s.From, s.To)
	if err != nil {
		return nil, err
	}
	tables := scenario.Tables{
		"mortality":       scenario.Ready(rates),
		"life_expectancy": func() (*table.Table, error) { return rates.Reduce("age", lifetable.Expectancy), nil },
	}
	maps.Copy(tables, extras)
	return tables, nil
}
