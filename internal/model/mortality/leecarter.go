package mortality

import (
	"math"
	"slices"

	"lexis/engine/mortality"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
)

type leeCarterSettings struct {
	extrapolation
	Fit string `yaml:"fit" enum:"svd,poisson" doc:"Whether to decompose the log rates (the default), or to maximise the Poisson likelihood of the deaths."`
}

// Defaults implements the defaults of [scenario.Settings].
func (s *leeCarterSettings) Defaults() {
	s.TopAge, s.Fit, s.Adjust, s.JumpOff, s.Interval, s.Percentile = 100, "svd", "none", "fitted", 95, 50
}

func leeCarter(r *scenario.Run, h horizon, s *leeCarterSettings) (*forecast, error) {
	if err := s.validateKeys(); err != nil {
		return nil, err
	}
	data, err := s.read(r, "year", "sex?")
	if err != nil {
		return nil, err
	}
	models, err := s.models(r, data)
	if err != nil {
		return nil, err
	}
	return s.forecast(r, h, models, func() string {
		adjusted := *s
		adjusted.Adjust = "life-expectancy"
		if models, err := adjusted.models(r, data); err != nil || !s.sound(models, h) {
			return ""
		}
		return "write `adjust: life-expectancy`"
	})
}

// sound reports whether the models draw no warning.
func (s *extrapolation) sound(models [2]*fitted, h horizon) bool {
	for sex, m := range models {
		if m.doubt != nil || s.findings(m, h, sex) != nil {
			return false
		}
	}
	return true
}

func (s *leeCarterSettings) models(r *scenario.Run, data *schedules) (models [2]*fitted, err error) {
	type key struct {
		data                 *schedules
		years                *config.Node
		top, sex             int
		fit, adjust, jumpOff string
	}
	for sex := range 2 {
		k := key{data, s.BaseYears, s.TopAge, sex, s.Fit, s.Adjust, s.JumpOff}
		if models[sex], err = scenario.Memo(r, k, func() (*fitted, error) { return s.fit(data, sex) }); err != nil {
			return models, err
		}
	}
	return models, nil
}

// base returns the schedules of a sex in the base years.
func (s *extrapolation) base(data *schedules, sex int) (*history, error) {
	past, err := data.history(sex)
	if err != nil {
		return nil, err
	}
	return past.within(s.BaseYears, 3)
}

func (s *leeCarterSettings) fit(data *schedules, sex int) (*fitted, error) {
	past, err := s.base(data, sex)
	if err != nil {
		return nil, err
	}
	if s.Fit == "poisson" && past.counts == nil {
		return nil, s.At.Near("fit").Errorf("a Poisson fit needs exposures").
			Hintf("give `deaths` and `exposures`, or write `fit: svd`")
	}
	surface := mortality.WithoutZeros(past.rates, past.exposures)
	var lc *mortality.LeeCarter
	var summary []statistic
	if s.Fit == "poisson" {
		lc, summary, err = s.fitPoisson(past, data.starts)
	} else {
		lc, err = mortality.FitLeeCarter(surface, s.TopAge)
	}
	if err != nil {
		return nil, data.at.Errorf("the Lee-Carter model does not fit the %s rates: %v", sexes.Labels[sex], err).
			Hintf("%s", statePace(past))
	}
	doubt, err := s.adjust(lc, past, sex)
	if err != nil {
		return nil, err
	}
	m := newFitted(lc, past)
	m.summary, m.doubt = summary, doubt
	if s.JumpOff == "observed" {
		m.jumpOff = lc.Through(surface[len(surface)-1])
	}
	return m, nil
}

// adjust refits κ as the key "adjust" asks. If no κ will do, lc stays as it is, and there is a doubt.
func (s *extrapolation) adjust(lc *mortality.LeeCarter, past *history, sex int) (doubt, err error) {
	kappa := slices.Clone(lc.Kappa)
	var failure error
	switch {
	case s.Adjust == "deaths" && past.exposures == nil:
		return nil, s.At.Near("adjust").Errorf("kappa cannot be fitted to deaths without exposures by single age").
			Hintf("add `exposures`, or write `adjust: life-expectancy`")
	case s.Adjust == "deaths":
		failure = lc.MatchDeaths(past.rates, past.exposures)
	case s.Adjust == "life-expectancy":
		failure = lc.MatchExpectancy(past.rates)
	}
	if failure != nil {
		lc.Kappa = kappa
		doubt = s.At.Near("adjust").Errorf("the %s kappa is not refitted: %v", sexes.Labels[sex], failure).
			Hintf("write `adjust: none` if you mean it")
	}
	return doubt, nil
}

// fitPoisson fits the counts in the age groups that start as given, of which those from the top age on are summed.
// The last year's fitted rates are completed to single ages, and each age takes the β of its group.
func (s *leeCarterSettings) fitPoisson(past *history, starts []int) (*mortality.LeeCarter, []statistic, error) {
	groups, _ := slices.BinarySearch(starts, s.TopAge+1)
	var deaths, exposures [][]float64
	for _, c := range past.counts {
		c = c.closedAt(groups - 1)
		deaths, exposures = append(deaths, c.deaths), append(exposures, c.exposures)
	}
	grouped, deviance, err := mortality.FitPoissonLeeCarter(deaths, exposures)
	if err != nil {
		return nil, nil, err
	}
	last := grouped.Rates(make([]float64, groups), grouped.Kappa[len(grouped.Kappa)-1])
	full, err := mortality.Complete(starts[:groups], last, nil,
		mortality.Tail{From: s.Tail.From, FitFrom: s.Tail.FitFrom})
	if err != nil {
		return nil, nil, err
	}
	lc := &mortality.LeeCarter{Beta: make([]float64, nAges), Kappa: grouped.Kappa, Explained: grouped.Explained}
	for x := range lc.Beta {
		after, _ := slices.BinarySearch(starts[:groups], x+1)
		lc.Beta[x] = grouped.Beta[after-1]
	}
	return lc.Through(full), []statistic{{"deviance", deviance.All},
		{"deviance_without_zeros", deviance.WithoutZeros}}, nil
}

// closedAt returns the counts with group i and all older ones summed.
func (c counts) closedAt(i int) counts {
	out := counts{append(slices.Clone(c.deaths[:i]), 0), append(slices.Clone(c.exposures[:i]), 0)}
	for k := i; k < len(c.deaths); k++ {
		if !math.IsNaN(c.deaths[k] + c.exposures[k]) {
			out.deaths[i] += c.deaths[k]
			out.exposures[i] += c.exposures[k]
		}
	}
	return out
}
