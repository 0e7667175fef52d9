package mortality

import (
	"math"
	"slices"

	"lexis/engine/mortality"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// nAges is the length of a completed schedule.
const nAges = mortality.TopAge + 1

// lowestLastAge is the age below which the end of the rates is more likely a cut-off file than an open group.
const lowestLastAge = 60

var allAges = table.Range("age", 0, mortality.TopAge)

// Observed is the keys that name mortality data and say how to prepare it.
type Observed struct {
	At            *config.Node
	Rates         scenario.Input `yaml:"rates" doc:"Central death rates per person-year, by age and optionally by sex and year."`
	Probabilities scenario.Input `yaml:"probabilities" doc:"Probabilities of dying at single ages or within age groups, instead of rates."`
	Deaths        scenario.Input `yaml:"deaths" doc:"Deaths by age, which with exposures replace rates."`
	Exposures     scenario.Input `yaml:"exposures" doc:"Person-years lived, or the mid-year population."`
	Pool          string         `yaml:"pool" doc:"A dimension, such as country, over which deaths and exposures are summed in the years that all its members have."`
	Smoothing     string         `yaml:"smoothing" enum:"none,p-spline" doc:"How to smooth each year's rates over age. It needs exposures by single age."`
	Penalty       float64        `yaml:"penalty" doc:"The weight of the P-spline's penalty; by default chosen for each schedule by the BIC."`
	Tail          tailSettings   `yaml:"tail" doc:"Where a Kannisto curve takes over at old ages."`
	AgeAt         string         `yaml:"age_at" enum:"death,year-end" doc:"Whether ages are those on the day of death (the default) or those reached by 31 December."`
	InfantShare   numberBySex    `yaml:"a0" doc:"The part of their first year that infants who die have lived: a number, or one each for male and female."`
	Accept        []string       `yaml:"accept" doc:"The warnings that you have weighed and dismiss: one-sex, dates, rising-rates, turn, jump, few-deaths or interval."`

	summed bool // counts are pooled over any further dimension
}

type tailSettings struct {
	At      *config.Node
	From    int `yaml:"from" doc:"The first age that the curve replaces; by default the first from 80 on whose rate is missing or erratic."`
	FitFrom int `yaml:"fit_from" doc:"The first age that the curve is fitted to; by default 80, or 20 years before the curve takes over if that is earlier."`
}

// schedules are complete schedules of rates, one for each combination of labels. One without data is all NaN.
type schedules struct {
	at        *config.Node // the input, for messages
	outer     []table.Axis // any others, then year and sex if the data has them
	rates     []float64
	exposures []float64   // laid out as rates; nil unless they were given by single age
	last      table.Span  // the oldest interval as it was given
	doubt     error       // a warning about the data, or nil
	sex       string      // male or female, if the data is of one sex and has no such dimension
	a0        numberBySex // zero unless the user has set it
	starts    []int       // of the age groups as they were given
	counts    []counts    // for each schedule; nil without exposures
}

// counts are the deaths and the person-years of one schedule, in the age groups as they were given.
type counts struct{ deaths, exposures []float64 }

func (s *schedules) len() int { return len(s.rates) / nAges }

func (s *schedules) row(i int) []float64 { return s.rates[i*nAges : (i+1)*nAges : (i+1)*nAges] }

func (s *schedules) has(i int) bool { return !math.IsNaN(s.rates[i*nAges]) }

// by returns a table of values that are laid out by schedule and then along the inner axes.
func (s *schedules) by(values []float64, inner ...table.Axis) *table.Table {
	return table.Dense(values, slices.Concat(s.outer, inner)...)
}

func (s *schedules) table() *table.Table { return s.by(s.rates, allAges) }

// position returns where schedule i stands on each outer axis.
func (s *schedules) position(i int) []int {
	at := make([]int, len(s.outer))
	for d := len(at) - 1; d >= 0; d-- {
		n := len(s.outer[d].Labels)
		at[d], i = i%n, i/n
	}
	return at
}

// describe names schedule i for a message: " for year 2020, sex male".
func (s *schedules) describe(i int) string {
	if len(s.outer) == 0 {
		return ""
	}
	return " for " + (&table.Table{Axes: s.outer}).Describe(s.position(i))
}

// read returns the data as complete schedules. With dims, those are the only dimensions it may have besides age.
func (o *Observed) read(r *scenario.Run, dims ...string) (*schedules, error) {
	return o.readFor(r, 0, dims...)
}

// readFor is read for a population whose known ages end just below topAge; 0 if there is none.
func (o *Observed) readFor(r *scenario.Run, topAge int, dims ...string) (*schedules, error) {
	o.supersede()
	if err := o.validate(); err != nil {
		return nil, err
	}
	d, err := o.load(r, dims)
	if err != nil {
		return nil, err
	}
	// Variants that leave the data alone are handed the very same tables.
	type key struct {
		rates, exposures *config.Node
		pool             string
		variant, area    string
		tail             mortality.Tail
		dims             int
		smooth, byCohort bool
		a0               numberBySex
		penalty          float64
	}
	tail := mortality.Tail{From: o.Tail.From, FitFrom: o.Tail.FitFrom}
	k := key{d.at, o.Exposures.Node, o.Pool, "", r.Area, tail, len(dims), o.smoothed(), o.byCohort(), o.InfantShare,
		o.Penalty}
	if !r.ReadByArea() {
		k.area = ""
	}
	if differsByVariant(r, d.at, o.Exposures.Node) {
		k.variant = r.Variant
	}
	s, err := scenario.Memo(r, k, func() (*schedules, error) { return o.complete(d, tail) })
	if s != nil && s.last.To < lowestLastAge && (topAge == 0 || topAge > s.last.To+1) {
		return nil, ages.Where(d.at, d.values, s.last.String()).Errorf("the ages end at %s", s.last).
			Hintf("add the older ages, or write the last as an open group such as %d+", s.last.From)
	}
	if err == nil && s.doubt != nil {
		r.Warn(s.doubt)
	}
	if err == nil && dims != nil {
		o.warnOfOneSex(r, s)
	}
	return s, err
}

func differsByVariant(r *scenario.Run, inputs ...*config.Node) bool {
	return slices.ContainsFunc(inputs, func(n *config.Node) bool {
		if n == nil {
			return false
		}
		t, err := r.Workspace.Query(n)
		return err != nil || t.Has("variant")
	})
}

func (o *Observed) smoothed() bool { return o.Smoothing == "p-spline" }

func (o *Observed) validate() error {
	var given []string
	for i, in := range []scenario.Input{o.Rates, o.Probabilities, o.Deaths} {
		if in.Given() {
			given = append(given, sourceKeys[i])
		}
	}
	from, fitFrom := o.Tail.From, o.Tail.FitFrom
	switch {
	case len(given) == 0:
		return o.At.Errorf("no death rates are given").
			Hintf("add `rates: mortality.csv` with the columns age, male and female, or `deaths` and `exposures`")
	case len(given) > 1:
		return o.At.Near(given[1]).Errorf("both %q and %q are given", given[0], given[1]).Hintf("keep one")
	case o.Deaths.Given() && !o.Exposures.Given():
		return o.Deaths.Errorf("deaths make no rates without exposures").
			Hintf("add `exposures`: the person-years lived, or the mid-year population")
	case o.Pool != "" && !o.Exposures.Given():
		return o.At.Near("pool").Errorf("rates cannot be pooled without exposures").
			Hintf("give `deaths` and `exposures`")
	case o.Penalty < 0 || o.Penalty > 1e9 || o.Penalty > 0 && !o.smoothed():
		return o.At.Near("penalty").Errorf("this penalty has no meaning").
			Hintf("give one from 0.01 to 1e9, together with `smoothing: p-spline`")
	case from != 0 && (from < 50 || from > mortality.TopAge):
		return o.Tail.At.Near("from").Errorf("the tail cannot start at age %d", from).
			Hintf("choose an age from 50 to %d, such as 90", mortality.TopAge)
	case fitFrom != 0 && (fitFrom < 30 || fitFrom > 100):
		return o.Tail.At.Near("fit_from").Errorf("the tail cannot be fitted from age %d", fitFrom).
			Hintf("choose an age from 30 to 100, such as 80")
	}
	return fault.Join(
		between(o.At, "a0", o.InfantShare[0], 0.01, 0.5),
		between(o.At, "a0", o.InfantShare[1], 0.01, 0.5),
		o.validateAccept())
}
