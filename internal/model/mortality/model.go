package mortality

import (
	"maps"

	"lexis/engine/lifetable"
	"lexis/internal/input/config"
	"lexis/internal/model/years"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

type modelSettings struct {
	At        *config.Node
	From      int      `yaml:"from,required" doc:"The first year of the forecast."`
	To        int      `yaml:"to,required" doc:"The last year of the forecast."`
	Mortality Settings `yaml:"mortality,required" doc:"The method and its data, as in a cohort-component projection."`
}

func forecastAlone(r *scenario.Run, s *modelSettings) (scenario.Tables, error) {
	if err := years.Check(s.At, s.From, s.To, 0); err != nil {
		return nil, err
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
