package mortality

import (
	"slices"

	"gonum.org/v1/gonum/interp"

	"lexis/engine/lifetable"
	"lexis/engine/mortality"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

type leeCarterSettings struct {
	Observed
	Targets
	BaseYears  *config.Node `yaml:"base_years" doc:"The years to fit, such as 1980-2017; by default all."`
	TopAge     int          `yaml:"top_age" doc:"The last age in the decomposition; older ages take its beta. 100 unless given."`
	Adjust     string       `yaml:"adjust" enum:"none,deaths,life-expectancy" doc:"What each year's kappa is refitted to."`
	JumpOff    string       `yaml:"jump_off" enum:"fitted,observed" doc:"The rates of the last base year that the forecast starts from."`
	Interval   float64      `yaml:"interval" doc:"The coverage of the prediction intervals in per cent; 95 unless given."`
	Percentile float64      `yaml:"percentile" doc:"The percentile of the forecast of life expectancy to follow, such as 10 for a low variant; 50 unless given."`
}

// Defaults implements the defaults of [scenario.Settings].
func (s *leeCarterSettings) Defaults() {
	s.TopAge, s.Adjust, s.JumpOff, s.Interval, s.Percentile = 100, "none", "fitted", 95, 50
}

// fitted is one sex's Lee-Carter model.
type fitted struct {
	*mortality.LeeCarter
	years   []float64
	jumpOff *mortality.LeeCarter
	walk    mortality.RandomWalk
	past    interp.PiecewiseLinear
}

// kappa returns the p-quantile of κ in a year. It is certain up to the last base year.
func (m *fitted) kappa(year int, p float64) float64 {
	if ahead := float64(year) - m.years[len(m.years)-1]; ahead > 0 {
		return m.walk.Quantile(ahead, p)
	}
	return m.past.Predict(float64(year))
}

func leeCarter(r *scenario.Run, h horizon, s *leeCarterSettings) (*forecast, error) {
	if err := fault.Join(
		between(s.At, "top_age", float64(s.TopAge), 50, mortality.TopAge),
		between(s.At, "interval", s.Interval, 1, 99.9),
		between(s.At, "percentile", s.Percentile, 0.1, 99.9),
	); err != nil {
		return nil, err
	}
	data, err := s.read(r, "year", "sex?")
	if err != nil {
		return nil, err
	}
	type key struct {
		data            *schedules
		years           *config.Node
		top, sex        int
		adjust, jumpOff string
	}
	f := newForecast(h)
	var models [2]*fitted
	for sex := range 2 {
		m, err := scenario.Memo(r, key{data, s.BaseYears, s.TopAge, sex, s.Adjust, s.JumpOff}, func() (*fitted, error) { return s.fit(data, sex) })
		if err != nil {
			return nil, err
		}
		if models[sex] = m; m.walk.Drift > 0 {
			r.Warn(s.At.Near("base_years").Errorf("%s mortality rose over the base years, so the forecast has it rise for ever", sexes.Labels[sex]).Hintf("check `base_years`"))
		}
		for year := h.first; year <= h.last; year++ {
			m.jumpOff.Rates(f.row(year, sex), m.kappa(year, 1-s.Percentile/100)) // a high κ is a short life
		}
		if e0 := lifetable.Expectancy(f.row(h.last, sex)); !(e0 >= lowestExpectancy && e0 <= 2*highestExpectancy) {
			return nil, s.At.Near("base_years").Errorf("the forecast of %s life expectancy reaches %.3g years in %d", sexes.Labels[sex], e0, h.last).Hintf("fit more years, or smooth the rates")
		}
	}
	leeCarterTables(f, models, (1-s.Interval/100)/2)
	return f, s.apply(r, f)
}

func (s *leeCarterSettings) fit(data *schedules, sex int) (*fitted, error) {
	past, err := data.history(sex)
	if err == nil {
		past, err = past.within(s.BaseYears, 3)
	}
	if err != nil {
		return nil, err
	}
	if s.Adjust == "deaths" && past.exposures == nil {
		return nil, s.At.Near("adjust").Errorf("kappa cannot be fitted to deaths without exposures by single age").Hintf("add `exposures`, or write `adjust: life-expectancy`")
	}
	surface := mortality.WithoutZeros(past.rates, past.exposures)
	lc, err := mortality.FitLeeCarter(surface, s.TopAge)
	switch {
	case err != nil:
	case s.Adjust == "deaths":
		err = lc.MatchDeaths(past.rates, past.exposures)
	case s.Adjust == "life-expectancy":
		err = lc.MatchExpectancy(past.rates)
	}
	if err != nil {
		return nil, data.at.Errorf("the Lee-Carter model does not fit the %s rates: %v", sexes.Labels[sex], err).Hintf("fit more years, smooth the rates, or write `adjust: none`")
	}
	m := &fitted{LeeCarter: lc, jumpOff: lc, years: past.years, walk: mortality.FitRandomWalk(past.years, lc.Kappa)}
	if s.JumpOff == "observed" {
		m.jumpOff = lc.Through(surface[len(surface)-1])
	}
	return m, m.past.Fit(past.years, lc.Kappa)
}

// leeCarterTables adds the parameters, and the intervals that leave out the share tail on either side.
func leeCarterTables(f *forecast, models [2]*fitted, tail float64) {
	add := func(name string, build func(m *fitted) *table.Table) {
		f.extras[name] = func() (*table.Table, error) { return bySex(func(sex int) *table.Table { return build(models[sex]) }) }
	}
	add("alpha", func(m *fitted) *table.Table { return table.Dense(m.Alpha, allAges) })
	add("beta", func(m *fitted) *table.Table { return table.Dense(m.Beta, allAges) })
	add("kappa", func(m *fitted) *table.Table { return table.Dense(m.Kappa, yearAxis(m.years)) })
	add("lee_carter", func(m *fitted) *table.Table {
		return table.Dense([]float64{100 * m.Explained, m.walk.Drift, m.walk.Sigma}, table.NewAxis("indicator", "explained", "drift", "sigma"))
	})
	interval := func(m *fitted, measure func(kappa float64) float64) *table.Table {
		var values []float64
		for year := f.first; year <= f.last; year++ {
			three := []float64{measure(m.kappa(year, tail)), measure(m.kappa(year, 0.5)), measure(m.kappa(year, 1-tail))}
			slices.Sort(three)
			values = append(values, three...)
		}
		return table.Dense(values, table.Range("year", f.first, f.last), table.NewAxis("bound", "lower", "median", "upper"))
	}
	add("kappa_interval", func(m *fitted) *table.Table { return interval(m, func(kappa float64) float64 { return kappa }) })
	add("life_expectancy_interval", func(m *fitted) *table.Table {
		rates := make([]float64, nAges)
		return interval(m, func(kappa float64) float64 { return lifetable.Expectancy(m.jumpOff.Rates(rates, kappa)) })
	})
}
