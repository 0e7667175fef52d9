package fertility

import (
	"slices"

	"lexis/engine/fertility"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/years"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

type logTrendSettings struct {
	BaseYears string `yaml:"base_years,required" was:"years" doc:"The observed years to fit the trend to, such as 2005-2017. The path starts from the last."`
	Until     int    `yaml:"until,required" doc:"The year in which the path meets the trend. Rates stay fixed afterwards."`
	Shared
}

const minTrendYears = 3

// projectLogTrend extrapolates the rate of each age and order on the logarithm of time.
func projectLogTrend(r *scenario.Run, h horizon, s *logTrendSettings) (*projection, error) {
	fit, err := s.period()
	if err != nil {
		return nil, err
	}
	observed, err := readObserved(r, s.Observed, s.Reading)
	if err != nil {
		return nil, fault.Join(err, s.checkTFR(r))
	}
	for year := fit.From; year <= fit.To; year++ {
		if !slices.Contains(observed.years, float64(year)) {
			first, last := observed.span()
			return nil, s.yearsAt().Errorf("there are no observed rates for %d", year).
				Hintf("choose consecutive years that were observed; the rates run from %d to %d", first, last)
		}
	}
	base := observed.yearly(fit.From, fit.To, observed.at)
	level, err := s.readLevel(r, base)
	if err != nil {
		return nil, err
	}
	trends := make([]fertility.LogTrend, len(base.schedules[0]))
	for o := range trends {
		var rows [][]float64
		for _, year := range base.schedules {
			rows = append(rows, year[o])
		}
		trends[o] = fertility.FitLogTrend(rows)
	}
	origin, shape := fit.From-1, base.schedules[0]
	path := base.yearly(fit.To, min(s.Until, max(h.last, fit.To)), func(year int) schedule {
		return shape.each(func(o int, _ []float64) []float64 { return trends[o].Anchored(year-origin, s.Until-origin) })
	})
	projected := base.yearly(h.first, h.last, func(year int) schedule {
		if year < fit.To {
			return level.apply(year, observed.at(year))
		}
		return level.apply(year, path.at(year))
	})
	if err := s.checkResult(r, path); err != nil {
		return nil, err
	}
	read := r.Provenance()
	fitted := func() (*table.Table, error) {
		return base.yearly(fit.From, s.Until, func(year int) schedule {
			return shape.each(func(o int, _ []float64) []float64 { return trends[o].Fitted(year - origin) })
		}).fullTable().With(read), nil
	}
	return &projection{series: projected, shared: s.Shared, extra: scenario.Tables{"fertility_trend": fitted}}, nil
}

// mostChange is the factor by which a trend may raise or lower total fertility without a warning.
const mostChange = 1.5

// checkResult objects to a path that runs away from its last observed year. With a given level only its shape counts.
func (s *logTrendSettings) checkResult(r *scenario.Run, path *series) error {
	if s.use() == asPattern {
		return nil
	}
	const remedy = "fit more years, choose an earlier `until`, or set the level with `tfr`"
	first, last := path.span()
	from, to := path.at(first).total(), path.at(last).total()
	runs := s.yearsAt().Errorf("the trend takes total fertility from %.2f in %d to %.2f in %d", from, first, to, last)
	switch {
	case to > maxTotal || slices.Max(path.at(last).all()) > maxRate:
		return runs.Hintf("such rates cannot be; " + remedy)
	case !s.accepts("trend") && (to > from*mostChange || to < from/mostChange):
		r.Warn(runs.Hintf(remedy + "; `accept: trend` accepts it"))
	}
	return nil
}

// period checks the settings, and returns the years to fit.
func (s *logTrendSettings) period() (table.Span, error) {
	var faults fault.List
	if !s.Observed.Given() {
		faults.Add(s.At.Errorf(`"observed" is missing`).
			Hintf("name the rates by year and age that the trend is fitted to"))
	}
	fit, ok := table.ParseSpan(s.BaseYears)
	switch {
	case !ok || fit.From < 1000 || fit.To > 9999 || fit.To-fit.From+1 < minTrendYears:
		faults.Add(s.yearsAt().Errorf("a run of at least %d years is expected here", minTrendYears).
			Hintf("write it as 2005-2017"))
	case s.Until <= fit.To || s.Until > fit.To+years.Most:
		faults.Add(s.At.Near("until").Errorf("a trend fitted up to %d cannot run until %d", fit.To, s.Until).
			Hintf("choose a year up to %d years later", years.Most))
	}
	return fit, faults.Err()
}

func (s *logTrendSettings) yearsAt() *config.Node {
	return s.At.Near(s.At.Spelling("base_years", "years"))
}
