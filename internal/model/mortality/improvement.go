package mortality

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/mortality"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

type improvementSettings struct {
	Observed
	Targets
	BaseYears          *config.Node   `yaml:"base_years" doc:"The years whose rates are averaged into the baseline, such as 2013-2017; by default the last year."`
	BaseLifeExpectancy pathsBySex     `yaml:"base_life_expectancy" doc:"Life expectancy by sex in the starting year, to which the baseline is scaled."`
	Start              int            `yaml:"start" doc:"The year that the baseline stands for: by default the projection's first if base_life_expectancy is given or the rates have no years, else the middle of the base years."`
	Level              float64        `yaml:"level" doc:"A factor on the baseline at every age, such as 1.025 for a low variant."`
	Decline            scenario.Input `yaml:"decline" doc:"The fall of the rates in per cent a year, as a number or by age and sex, instead of a trend."`
	Trend              trend          `yaml:"trend" doc:"How the improvement ratios are estimated, and on which population."`
	Pace               numberBySex    `yaml:"pace" doc:"A factor on the improvement at every age: a number, or one each for male and female."`
	Rotation           float64        `yaml:"rotation" doc:"The yearly rate at which improvement slows at age 0. It slows less at older ages, and not at all at 110."`
	Ends               float64        `yaml:"ends" doc:"The year by which improvement has faded to nothing, along a straight line."`
}

// Defaults implements the defaults of [scenario.Settings].
func (s *improvementSettings) Defaults() {
	s.Level, s.Pace = 1, numberBySex{1, 1}
	s.Trend = trend{Mean: "geometric", Span: 0.25, TopAge: 100}
}

func (s *improvementSettings) validate() error {
	err := fault.Join(
		between(s.At, "level", s.Level, 0.2, 5),
		between(s.At, "pace", s.Pace[0], 0, 5),
		between(s.At, "pace", s.Pace[1], 0, 5),
		between(s.At, "rotation", s.Rotation, 0, 1),
		between(s.At, "start", float64(s.Start), 1700, 2500),
		between(s.Trend.At, "span", s.Trend.Span, 0, 1),
		between(s.Trend.At, "top_age", float64(s.Trend.TopAge), 50, mortality.TopAge))
	if s.Decline.Given() && !s.Trend.At.Is(config.Null) {
		err = fault.Join(err, s.Decline.Errorf("both `decline` and `trend` are given").
			Hintf("keep one; in a variant, remove the other with `trend: null`"))
	}
	return err
}

// numberBySex is a number for each sex, written as one for both or as {male: 1.1, female: 1}.
type numberBySex [2]float64

// DecodeConfig implements [config.Decoder].
func (v *numberBySex) DecodeConfig(n *config.Node) error {
	if !n.Is(config.Map) {
		both, err := n.Number()
		*v = numberBySex{both, both}
		return err
	}
	var each struct {
		Male   float64 `yaml:"male,required"`
		Female float64 `yaml:"female,required"`
	}
	err := config.Decode(n, &each)
	*v = numberBySex{each.Male, each.Female}
	return err
}

// between checks the value of a key of n, if it is given.
func between(n *config.Node, key string, v, low, high float64) error {
	if n.Get(key).Is(config.Null) || v >= low && v <= high {
		return nil
	}
	return n.Get(key).Errorf("%s cannot be %s", key, table.Format(v)).
		Hintf("give a number from %s to %s", table.Format(low), table.Format(high))
}

// improve lowers a baseline year by year, by ratios that are given or estimated.
func improve(r *scenario.Run, h horizon, s *improvementSettings) (*forecast, error) {
	if err := s.validate(); err != nil {
		return nil, err
	}
	data, err := s.read(r, "year?", "sex?")
	if err != nil {
		return nil, err
	}
	f := newForecast(h)
	ratios, err := s.ratios(r, data, f.extras)
	if err != nil {
		return nil, err
	}
	var projections [2]func(visit func(year int, m, ratios []float64))
	for sex := range 2 {
		base, start, err := s.baseline(r, data, sex, h.first)
		if err != nil {
			return nil, err
		}
		im := mortality.Improvement{Ratios: ratios[sex], Pace: s.Pace[sex], Rotation: s.Rotation}
		if s.Ends != 0 {
			if im.Duration = s.Ends - float64(start); im.Duration <= 0 {
				return nil, s.At.Near("ends").Errorf("improvement cannot end in %s, since it starts in %d", table.Format(s.Ends), start).Hintf("give a later year, or `pace: 0` for no improvement")
			}
		}
		projections[sex] = func(visit func(year int, m, ratios []float64)) {
			im.Project(base, h.last-start+1, func(n int, m, ratios []float64) {
				if start+n >= h.first {
					visit(start+n, m, ratios)
				}
			})
		}
		for year := h.first; year < min(start, h.last+1); year++ {
			copy(f.row(year, sex), base)
		}
		projections[sex](func(year int, m, _ []float64) { copy(f.row(year, sex), m) })
		if err := s.check(r, data, f, sex, start, base); err != nil {
			return nil, err
		}
	}
	f.extras["improvement"] = func() (*table.Table, error) {
		used := &forecast{horizon: h, rates: filled(len(f.rates), 1)}
		for sex, project := range projections {
			project(func(year int, _, ratios []float64) { copy(used.row(year, sex), ratios) })
		}
		return used.table(), nil
	}
	return f, s.apply(r, f)
}

// check warns if the forecast of a sex is implausible. It is held against the population's past only where it claims
// to continue that: with a trend from the same data, at its full pace.
func (s *improvementSettings) check(r *scenario.Run, data *schedules, f *forecast, sex, start int,
	base []float64) error {
	past, err := data.history(sex)
	if err != nil {
		return err
	}
	from := max(start, f.first)
	v := review{from: float64(from), to: float64(f.last),
		rates: func(year float64) []float64 { return f.row(int(year), sex) }}
	at, remedy := s.Decline.Node, "a positive `decline` lowers the rates, so check its sign"
	if !s.Decline.Given() {
		at, remedy = s.At.Near("trend"), statePace(past)
	}
	if !s.Decline.Given() && !s.Trend.borrowed() && s.Pace[sex] == 1 && s.Rotation == 0 && s.Ends == 0 {
		if v.base, err = past.within(s.Trend.BaseYears, 2); err != nil {
			return err
		}
	}
	found := v.findings(s.given(sex))
	// The baseline is the last year's rates as they are, which chance or an epidemic may have moved.
	asObserved := s.BaseYears == nil && s.Level == 1 && s.At.Get("base_life_expectancy").Is(config.Null)
	if v.base != nil && asObserved && !s.given(sex) {
		found = append(found, jump(past, base)...)
	}
	if found = s.unaccepted(found); found != nil {
		r.Warn(implausible(at, sex, found, remedy))
	}
	return nil
}

// baseline returns the rates that improvement starts from, and their year.
func (s *improvementSettings) baseline(r *scenario.Run, data *schedules,
	sex, first int,
) (m []float64, start int, err error) {
	past, err := data.history(sex)
	if err != nil {
		return nil, 0, err
	}
	if s.BaseYears == nil {
		past = past.slice(len(past.years)-1, len(past.years))
	} else if past, err = past.within(s.BaseYears, 1); err != nil {
		return nil, 0, err
	}
	m = make([]float64, nAges)
	for _, rates := range past.rates {
		floats.AddScaled(m, 1/float64(len(past.rates)), rates)
	}
	target, at, err := s.BaseLifeExpectancy.series(r, sex)
	if err != nil {
		return nil, 0, err
	}
	switch middle := int(math.Round((past.years[0] + past.years[len(past.years)-1]) / 2)); {
	case s.Start != 0:
		start = s.Start
	case at != nil || middle < 1000:
		start = first
	default:
		start = middle
	}
	if at != nil {
		_, err = reach(at, m, target.At(start), 1)
	}
	floats.Scale(s.Level, m)
	return m, start, err
}

// ratios returns the improvement ratios at the start by sex and age, and adds the tables that show their origin.
func (s *improvementSettings) ratios(r *scenario.Run, own *schedules, extras scenario.Tables) ([2][]float64, error) {
	if s.Decline.Given() {
		return givenDecline(r, s.Decline)
	}
	e, err := s.Trend.estimate(r, own)
	if err != nil {
		return [2][]float64{}, err
	}
	ages := table.Range("age", 0, s.Trend.TopAge)
	extras["improvement_observed"] = func() (*table.Table, error) {
		return bySex(func(sex int) *table.Table {
			return table.Dense(slices.Concat(e.yearly[sex]...), yearAxis(e.years[sex]), ages)
		})
	}
	extras["improvement_trend"] = func() (*table.Table, error) {
		return bySex(func(sex int) *table.Table {
			return table.Dense(slices.Concat(e.mean[sex], e.smoothed[sex][:len(ages.Labels)]), table.NewAxis("stage", "mean", "smoothed"), ages).Transpose("age", "stage")
		})
	}
	return e.smoothed, nil
}

// givenDecline turns per cent a year into ratios. Each value holds for its age group, or from its age to the next.
func givenDecline(r *scenario.Run, in scenario.Input) (ratios [2][]float64, err error) {
	t, err := r.Table(in, "sex?", "age?")
	if err != nil {
		return ratios, err
	}
	if !t.Has("age") {
		t = t.Set("age", "0+")
	}
	ages := table.NewAxis("age", slices.Clone(t.Labels("age"))...)
	slices.SortStableFunc(ages.Labels, func(a, b string) int {
		first, _ := t.AgeSpan(a)
		second, _ := t.AgeSpan(b)
		return first.Compare(second)
	})
	values := t.Grid(sexes, ages)
	for sex := range 2 {
		ratios[sex] = filled(nAges, math.NaN())
		covered := -1
		for k, label := range ages.Labels {
			span, ok := t.AgeSpan(label)
			v := values[sex*len(ages.Labels)+k]
			switch {
			case !ok:
				return ratios, in.Errorf("%q is not an age", label).Hintf("write ages as 7, 5-9 or 85+")
			case span.From <= covered:
				return ratios, in.Errorf("the ages %s and %s overlap", ages.Labels[k-1], label).
					Hintf("give each age once")
			case math.Abs(v) > 15:
				return ratios, in.Errorf("mortality cannot change by %s %% a year", table.Format(v)).
					Hintf("give per cent a year, such as 1.5")
			}
			if covered = span.To; span.From == span.To || k == len(ages.Labels)-1 {
				span.To = mortality.TopAge
			}
			for x := span.From; x <= min(span.To, mortality.TopAge); x++ {
				ratios[sex][x] = 1 / (1 - v/100)
			}
		}
		if x := slices.IndexFunc(ratios[sex], math.IsNaN); x >= 0 {
			return ratios, in.Errorf("there is no decline for sex %s, age %d", sexes.Labels[sex], x).
				Hintf("give one for both sexes and every age from 0")
		}
	}
	return ratios, nil
}
