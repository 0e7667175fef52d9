package fertility

import "lexis/internal/scenario"

func init() { scenario.AddMethod(&methods, "schedule", projectSchedule) }

type scheduleSettings struct {
	Shared
	Rates scenario.Input `yaml:"rates,required" doc:"Births per woman by age."`
	TFR   scenario.Path  `yaml:"tfr" doc:"The total fertility rate."`
}

func projectSchedule(r *scenario.Run, h horizon, s *scheduleSettings) (*projection, error) {
	rates, err := readSeries(r, s.Rates, s.Ages, use(s.TFR.Given()))
	if err != nil {
		return nil, err
	}
	if !s.TFR.Given() {
		return &projection{series: rates.yearly(h.first, h.last, rates.at), shared: s.Shared}, nil
	}
	tfr, err := readTFR(r, s.TFR)
	if err != nil {
		return nil, err
	}
	return &projection{series: rates.yearly(h.first, h.last, func(y int) schedule { return rates.at(y).scaled(tfr.At(y)) }), shared: s.Shared}, nil
}
