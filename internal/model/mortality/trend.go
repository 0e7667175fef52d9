package mortality

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"lexis/engine/mortality"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
)

// trend says how improvement ratios are estimated. Without data of its own it uses that of the baseline.
type trend struct {
	Observed
	BaseYears *config.Node `yaml:"base_years" was:"years" doc:"The years to estimate from, such as 1980-2014; by default all."`
	TopAge    int          `yaml:"top_age" doc:"The last age to estimate; older ages take its ratio. 100 unless given."`
	Mean      string       `yaml:"mean" enum:"geometric,arithmetic" doc:"How yearly ratios are averaged. The arithmetic mean overstates improvement where deaths are few."`
	CapMale   bool         `yaml:"cap_male" doc:"Limits the male ratio at each age to the mean of both sexes."`
	Span      float64      `yaml:"span" doc:"The share of the ages in each window of the loess; 0.25 unless given, and 0 for no smoothing."`
}

// estimate is improvement ratios by sex, at each stage.
type estimate struct {
	years    [2][]float64
	yearly   [2][][]float64 // by year, to the top age
	mean     [2][]float64   // to the top age
	smoothed [2][]float64   // at every age
}

// borrowed reports whether the trend has data of its own.
func (t *trend) borrowed() bool {
	return slices.ContainsFunc(config.KeysOf[Observed](), func(key string) bool { return t.At.Get(key) != nil })
}

func (t *trend) estimate(r *scenario.Run, data *schedules) (*estimate, error) {
	if t.borrowed() {
		var err error
		if data, err = t.read(r, "year", "sex?"); err != nil {
			return nil, err
		}
	}
	type key struct {
		data     *schedules
		settings *config.Node
	}
	return scenario.Memo(r, key{data, t.At}, func() (*estimate, error) { return t.from(data) })
}

func (t *trend) from(data *schedules) (*estimate, error) {
	e := new(estimate)
	const remedy = "estimate it from more years or a larger population, " +
		"or assume a pace with `decline: 1.5` and no `trend`"
	for sex := range 2 {
		past, err := data.history(sex)
		if err != nil {
			return nil, err
		}
		if len(past.years) < 2 {
			return nil, data.at.Errorf("a trend cannot be estimated from the rates of one year").
				Hintf("give rates by year, another population's under `trend`, or per cent a year as `decline: 1.5`")
		}
		if past, err = past.within(t.BaseYears, 2); err != nil {
			return nil, err
		}
		surface := mortality.WithoutZeros(past.rates, past.exposures)
		for i := range surface {
			surface[i] = surface[i][:t.TopAge+1]
		}
		n := len(surface) - 1
		e.years[sex], e.yearly[sex] = past.years[:n], mortality.Ratios(surface, past.years)
		gaps, column := floats.SubTo(make([]float64, n), past.years[1:], past.years[:n]), make([]float64, n)
		average := stat.GeometricMean
		if t.Mean == "arithmetic" {
			average = stat.Mean
		}
		for x := range t.TopAge + 1 {
			for i, ratios := range e.yearly[sex] {
				column[i] = ratios[x]
			}
			e.mean[sex] = append(e.mean[sex], average(column, gaps))
		}
	}
	for sex := range 2 {
		ratios := slices.Clone(e.mean[sex])
		for x := 0; t.CapMale && sex == 0 && x < len(ratios); x++ {
			ratios[x] = math.Min(ratios[x], (ratios[x]+e.mean[1][x])/2)
		}
		if t.Span > 0 {
			ratios = mortality.Loess(ratios, t.Span)
		}
		if x := slices.IndexFunc(ratios, func(v float64) bool { return v < 0.85 || v > 1.25 }); x >= 0 {
			return nil, data.at.Errorf("the trend changes mortality at age %d by %.0f %% a year", x, 100*(1/ratios[x]-1)).
				Hintf(remedy)
		}
		e.smoothed[sex] = append(ratios, filled(nAges-len(ratios), ratios[t.TopAge])...)
	}
	return e, nil
}
