package mortality

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/mortality"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

type liLeeSettings struct {
	extrapolation
	Group Observed `yaml:"group" doc:"The deaths and exposures of the populations whose trend is followed, summed over any further dimension; by default the two sexes."`
}

// Defaults implements the defaults of [scenario.Settings].
func (s *liLeeSettings) Defaults() {
	s.TopAge, s.Adjust, s.JumpOff, s.Interval, s.Percentile = 100, "life-expectancy", "observed", 95, 50
}

// liLee follows the trend of a group, from which a population's own departure fades.
func liLee(r *scenario.Run, h horizon, s *liLeeSettings) (*forecast, error) {
	if err := s.validateKeys(); err != nil {
		return nil, err
	}
	data, err := s.read(r, "year", "sex?")
	if err != nil {
		return nil, err
	}
	var group *schedules
	if !s.Group.At.Is(config.Null) {
		whole := r.Part()
		whole.Area = "" // every area follows the sum of them all
		s.Group.summed = true
		if group, err = s.Group.read(whole, "year", "sex?"); err != nil {
			return nil, err
		}
	}
	type key struct {
		data, group     *schedules
		years           *config.Node
		top, sex        int
		adjust, jumpOff string
	}
	var models [2]*fitted
	for sex := range 2 {
		k := key{data, group, s.BaseYears, s.TopAge, sex, s.Adjust, s.JumpOff}
		if models[sex], err = scenario.Memo(r, k,
			func() (*fitted, error) { return s.fit(data, group, sex) }); err != nil {
			return nil, err
		}
	}
	return s.forecast(r, h, models, func() string { return "" })
}

func (s *liLeeSettings) fit(data, group *schedules, sex int) (*fitted, error) {
	past, common, err := s.bases(data, group, sex)
	if err != nil {
		return nil, err
	}
	lc, err := mortality.FitLeeCarter(mortality.WithoutZeros(common.rates, common.exposures), s.TopAge)
	if err != nil {
		return nil, common.at.Errorf("the Lee-Carter model does not fit the group's rates: %v", err).
			Hintf("%s", statePace(past))
	}
	doubt, err := s.adjust(lc, common, sex)
	if err != nil {
		return nil, err
	}
	surface := mortality.WithoutZeros(past.rates, past.exposures)
	own, err := mortality.FitLiLee(surface, past.years, lc, s.TopAge)
	if err != nil {
		return nil, data.at.Errorf("the Li-Lee model does not fit the %s rates: %v", sexes.Labels[sex], err).
			Hintf("%s", statePace(past))
	}
	m := newFitted(own.Common, past)
	m.own, m.followed, m.doubt = own, common, doubt
	m.summary = []statistic{{"explained_with_own", 100 * own.Explained}, {"phi", own.Phi}}
	if s.JumpOff == "observed" {
		start := slices.Clone(surface[len(surface)-1])
		own.Depart(start, -own.Ahead(0))
		m.jumpOff = own.Common.Through(start)
	}
	return m, m.ownPast.Fit(past.years, own.Kappa)
}

// bases returns a sex's own schedules and its group's, in the base years that both have.
func (s *liLeeSettings) bases(data, group *schedules, sex int) (own, common *history, err error) {
	if own, err = s.base(data, sex); err != nil {
		return nil, nil, err
	}
	source, of := group, sex
	if group == nil {
		source, of = data, 1-sex
	}
	if common, err = s.base(source, of); err != nil {
		return nil, nil, err
	}
	own, common = own.during(common.years), common.during(own.years)
	if len(own.years) < 3 {
		return nil, nil, source.at.Errorf("the population and its group have %d years in common, and 3 are needed",
			len(own.years)).
			Hintf("give both for the same years or periods")
	}
	if group == nil {
		common = together(own, common)
	}
	return own, common, nil
}

// together returns the rates of two populations as one, in the same years. Without exposures by single age it takes
// the plain mean.
func together(a, b *history) *history {
	both := &history{at: a.at, years: a.years}
	for t := range a.years {
		m := make([]float64, nAges)
		for x := range m {
			share := 0.5
			if a.exposures != nil && a.exposures[t][x] > 0 && b.exposures[t][x] > 0 {
				share = a.exposures[t][x] / (a.exposures[t][x] + b.exposures[t][x])
			}
			m[x] = share*a.rates[t][x] + (1-share)*b.rates[t][x]
		}
		both.rates = append(both.rates, m)
		if a.counts != nil {
			both.counts = append(both.counts, a.counts[t].plus(b.counts[t]))
		}
		if a.exposures != nil {
			both.exposures = append(both.exposures,
				floats.AddTo(make([]float64, nAges), a.exposures[t], b.exposures[t]))
		}
	}
	return both
}

// plus returns the counts of two populations together.
func (c counts) plus(other counts) counts {
	sum := counts{slices.Clone(c.deaths), slices.Clone(c.exposures)}
	floats.Add(sum.deaths, other.deaths)
	floats.Add(sum.exposures, other.exposures)
	return sum
}

// members returns a group's counts with one further dimension at most, and the name of that one, which is to be
// pooled. Any others are summed.
func (o *Observed) members(t *table.Table) (*table.Table, string) {
	pool := o.Pool
	for _, dim := range t.Dims() {
		switch {
		case slices.Contains([]string{"year", "sex", "age", pool}, dim) || len(t.Labels(dim)) == 1:
		case pool == "":
			pool = dim
		default:
			t = t.Sum(dim)
		}
	}
	return t, pool
}
