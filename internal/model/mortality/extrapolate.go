package mortality

import (
	"cmp"
	"fmt"
	"math"

	"gonum.org/v1/gonum/interp"

	"lexis/engine/lifetable"
	"lexis/engine/mortality"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// extrapolation is the keys that Lee-Carter and Li-Lee share.
type extrapolation struct {
	Observed
	Targets
	BaseYears  *config.Node `yaml:"base_years" doc:"The years to fit, such as 1980-2017; by default all."`
	TopAge     int          `yaml:"top_age" doc:"The last age in the fit; older ages take its beta. 100 unless given."`
	Adjust     string       `yaml:"adjust" enum:"none,deaths,life-expectancy" doc:"What each year's kappa is refitted to."`
	JumpOff    string       `yaml:"jump_off" enum:"fitted,observed" doc:"The rates of the last base year that the forecast starts from."`
	Interval   float64      `yaml:"interval" doc:"The coverage of the prediction intervals in per cent; 95 unless given."`
	Percentile float64      `yaml:"percentile" doc:"The percentile of the forecast of life expectancy to follow, such as 10 for a low variant; 50 unless given."`
}

func (s *extrapolation) validateKeys() error {
	return fault.Join(
		between(s.At, "top_age", float64(s.TopAge), 50, mortality.TopAge),
		between(s.At, "interval", s.Interval, 1, 99.9),
		between(s.At, "percentile", s.Percentile, 0.1, 99.9))
}

// tail is the probability that an interval leaves out on either side.
func (s *extrapolation) tail() float64 { return (1 - s.Interval/100) / 2 }

// fitted is one sex's Lee-Carter or Li-Lee model.
type fitted struct {
	*mortality.LeeCarter
	base          *history
	followed      *history // whose trend it continues: the base, or the group's
	jumpOff       *mortality.LeeCarter
	walk          mortality.RandomWalk
	own           *mortality.LiLee // nil in Lee-Carter
	past, ownPast interp.PiecewiseLinear
	summary       []statistic // beside the drift and sigma
	doubt         error       // a warning about the fit, or nil
}

type statistic struct {
	name  string
	value float64
}

// newFitted returns the model that continues lc's κ, and starts from its fitted rates.
func newFitted(lc *mortality.LeeCarter, base *history) *fitted {
	m := &fitted{LeeCarter: lc, jumpOff: lc, base: base, followed: base}
	m.walk = mortality.FitRandomWalk(base.years, lc.Kappa)
	_ = m.past.Fit(base.years, lc.Kappa) // always nil
	return m
}

// kappa returns the p-quantile of κ in a year. It is certain up to the last base year.
func (m *fitted) kappa(year, p float64) float64 {
	if ahead := year - m.base.last(); ahead > 0 {
		return m.walk.Quantile(ahead, p)
	}
	return m.past.Predict(year)
}

// rates fills dst with the rates of a year at the p-quantile of κ, and returns it. A high κ is a short life.
func (m *fitted) rates(dst []float64, year, p float64) []float64 {
	m.jumpOff.Rates(dst, m.kappa(year, p))
	switch ahead := year - m.base.last(); {
	case m.own == nil:
	case ahead > 0:
		m.own.Depart(dst, m.own.Ahead(ahead))
	default:
		m.own.Depart(dst, m.ownPast.Predict(year))
	}
	return dst
}

// bounds returns life expectancy in a year at the median of κ, and where κ leaves out the share tail on either side.
// Those are its own percentiles only if they are in order.
func (m *fitted) bounds(year int, tail float64) (lower, median, upper float64, ordered bool) {
	dst := make([]float64, nAges)
	at := func(p float64) float64 { return lifetable.Expectancy(m.rates(dst, float64(year), p)) }
	lower, median, upper = at(1-tail), at(0.5), at(tail)
	return lower, median, upper, lower <= median && median <= upper
}

// firstDisorder returns the first year in which the bounds are out of order, or 0.
func (m *fitted) firstDisorder(h horizon, tail float64) int {
	for year := h.first; year <= h.last; year++ {
		if _, _, _, ordered := m.bounds(year, tail); !ordered {
			return year
		}
	}
	return 0
}

// findings returns what is implausible in the model's central forecast and its interval.
func (s *extrapolation) findings(m *fitted, h horizon, sex int) []finding {
	central := func(year float64) []float64 { return m.rates(make([]float64, nAges), year, 0.5) }
	found := review{base: m.followed, rates: central, from: m.base.last(), to: float64(h.last)}.findings(s.given(sex))
	if !s.given(sex) {
		found = append(found, jump(m.base, central(m.base.last()))...)
	}
	if year := m.firstDisorder(h, s.tail()); year != 0 {
		found = append(found, finding{brokenBounds,
			fmt.Sprintf("the bounds of life expectancy are out of order in %d, and are left out where that is so",
				year)})
	}
	return s.unaccepted(found)
}

// forecast continues the models. mendJump names a setting that has been tried and removes a jump at the start,
// or returns "".
func (s *extrapolation) forecast(r *scenario.Run, h horizon, models [2]*fitted, mendJump func() string) (*forecast,
	error) {
	f := newForecast(h)
	for sex, m := range models {
		name, at := sexes.Labels[sex], s.At.Near("base_years")
		for year := h.first; year <= h.last; year++ {
			m.rates(f.row(year, sex), float64(year), 1-s.Percentile/100)
		}
		if s.Percentile != 50 && !s.accepts(brokenBounds) {
			if year := m.firstDisorder(h, min(s.Percentile, 100-s.Percentile)/100); year != 0 {
				return nil, s.At.Near("percentile").
					Errorf("the fit is unusable: the percentiles of %s life expectancy are out of order in %d", name,
						year).
					Hintf("%s, and vary `decline` in the variants", statePace(m.base))
			}
		}
		if e0 := lifetable.Expectancy(f.row(h.last, sex)); !(e0 >= lowestExpectancy && e0 <= 2*highestExpectancy) {
			return nil, at.Errorf("the forecast of %s life expectancy reaches %.3g years in %d", name, e0, h.last).
				Hintf("%s", statePace(m.base))
		}
		if m.doubt != nil {
			r.Warn(m.doubt)
		}
		found := s.findings(m, h, sex)
		if found == nil {
			continue
		}
		remedy := statePace(m.base)
		if len(found) == 1 && found[0].doubt == jumpAtStart {
			remedy = cmp.Or(mendJump(), remedy)
		}
		r.Warn(implausible(at, sex, found, remedy))
	}
	s.addTables(f, models)
	return f, s.apply(r, f)
}

// addTables adds the parameters and the intervals.
func (s *extrapolation) addTables(f *forecast, models [2]*fitted) {
	add := func(name string, build func(m *fitted) *table.Table) {
		f.extras[name] = func() (*table.Table, error) {
			return bySex(func(sex int) *table.Table { return build(models[sex]) })
		}
	}
	add("alpha", func(m *fitted) *table.Table { return table.Dense(m.Alpha, allAges) })
	add("beta", func(m *fitted) *table.Table { return table.Dense(m.Beta, allAges) })
	add("kappa", func(m *fitted) *table.Table { return table.Dense(m.Kappa, yearAxis(m.base.years)) })
	summary := "lee_carter"
	if models[0].own != nil {
		summary = "li_lee"
		add("own_beta", func(m *fitted) *table.Table { return table.Dense(m.own.Beta, allAges) })
		add("own_kappa", func(m *fitted) *table.Table { return table.Dense(m.own.Kappa, yearAxis(m.base.years)) })
	}
	add(summary, func(m *fitted) *table.Table {
		values := []float64{100 * m.Explained, m.walk.Drift, m.walk.Sigma}
		names := table.NewAxis("indicator", "explained", "drift", "sigma")
		for _, more := range m.summary {
			values, names.Labels = append(values, more.value), append(names.Labels, more.name)
		}
		return table.Dense(values, names)
	})
	interval := func(three func(year int) (lower, median, upper float64)) *table.Table {
		var values []float64
		for year := f.first; year <= f.last; year++ {
			lower, median, upper := three(year)
			values = append(values, lower, median, upper)
		}
		return table.Dense(values, table.Range("year", f.first, f.last),
			table.NewAxis("bound", "lower", "median", "upper"))
	}
	add("kappa_interval", func(m *fitted) *table.Table {
		return interval(func(year int) (lower, median, upper float64) {
			return m.kappa(float64(year), s.tail()), m.kappa(float64(year), 0.5), m.kappa(float64(year), 1-s.tail())
		})
	})
	add("life_expectancy_interval", func(m *fitted) *table.Table {
		return interval(func(year int) (lower, median, upper float64) {
			lower, median, upper, ordered := m.bounds(year, s.tail())
			if !ordered {
				return math.NaN(), median, math.NaN()
			}
			return lower, median, upper
		})
	})
}
