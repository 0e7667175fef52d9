package fertility

import (
	"lexis/internal/fault"
	"lexis/internal/scenario"
)

type scheduleSettings struct {
	Rates scenario.Input `yaml:"rates,required" doc:"Births per woman by single or grouped age, and optionally by year or period and by birth order."`
	Smoothing
	Shared
}

// projectSchedule follows the given rates, and scales them to the level asked for.
func projectSchedule(r *scenario.Run, h horizon, s *scheduleSettings) (*projection, error) {
	rates, err := readSeries(r, s.Rates, s.Reading, s.use())
	if err != nil {
		return nil, fault.Join(err, s.checkTFR(r))
	}
	level, err := s.readLevel(r, rates)
	if err := fault.Join(err, s.checkWidth(s.At)); err != nil {
		return nil, err
	}
	rates = s.smoothed(rates)
	projected := rates.yearly(h.first, h.last, func(year int) schedule { return level.apply(year, rates.at(year)) })
	return &projection{series: projected, shared: s.Shared}, nil
}
