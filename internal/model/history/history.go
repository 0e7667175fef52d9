// Package history turns what was observed before a projection into the projection's own indicators, so that the two
// can be drawn as one line.
package history

import (
	"errors"
	"maps"
	"math"
	"slices"
	"strconv"

	"lexis/engine/projection"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/report/locale"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

// Name is that of the key and of the table.
const Name = "history"

// Settings is a scenario's key "history".
type Settings struct {
	At         *config.Node
	From       int            `yaml:"from" doc:"The first year to show; the first that the inputs have unless given."`
	To         int            `yaml:"to" doc:"The year of the last observed population; the projection's first unless given."`
	Population scenario.Input `yaml:"population" doc:"The observed population by year, and if known by sex and age."`
	Fertility  scenario.Input `yaml:"fertility" doc:"Observed births per woman by year and age."`
	Mortality  scenario.Input `yaml:"mortality" doc:"Observed central death rates by year, sex and age."`
	Births     scenario.Input `yaml:"births" doc:"Live births by year."`
	Deaths     scenario.Input `yaml:"deaths" doc:"Deaths by year, and if known by sex and age."`
	Exposures  scenario.Input `yaml:"exposures" doc:"Person-years lived, which with 'deaths' replace 'mortality'."`
	Indicators scenario.Input `yaml:"indicators" doc:"Any of the projection's indicators by year. They count before what is calculated."`

	lone scenario.Input // a table that stands for the whole key
}

// DecodeConfig implements [config.Decoder]. A lone table is the indicators if it has any, and else the population.
func (s *Settings) DecodeConfig(n *config.Node) error {
	if !n.Is(config.Map) || query.HasSource(n) {
		s.At, s.lone.Node = n, n
		return nil
	}
	type keys Settings
	return config.Decode(n, (*keys)(s))
}

// Given reports whether the key was set.
func (s Settings) Given() bool { return s.At != nil }

// Projection is what history needs to know of the projection that it leads up to.
type Projection struct {
	First      int       // the year of the base population
	Day        table.Day // on which each year's population is counted
	People     float64   // in the base population
	Areas      []string  // nil if there are none
	Indicators []string  // the names, in order
	// Mortality is that of the first year. It spreads the open age group of a year without death rates of its own.
	Mortality projection.BySex
	// Split returns counts by single age, given the person-years of a life table.
	Split func(groups []table.Span, counts, stationary []float64) []float64
	// Measure returns the indicators of a population by sex and single age.
	Measure func(people projection.BySex) map[string]float64
}

// Table returns the function that makes the table by year and indicator. It reads through a run of its own, so that
// the projection neither rests on the history nor waits for its files.
func Table(r *scenario.Run, s Settings, p Projection) func() (*table.Table, error) {
	return func() (*table.Table, error) {
		if r.Settings.Get(Name) != r.Base.Get(Name) {
			return nil, s.At.Errorf("what was observed cannot differ by variant").
				Hintf("set `history` for the whole scenario")
		}
		type key struct {
			at    *config.Node
			first int
		}
		return scenario.Memo(r, key{s.At, p.First}, func() (*table.Table, error) {
			own := r.Apart()
			return (&past{reader: reader{run: own, day: p.Day, areas: p.Areas}, Projection: p}).table(s)
		})
	}
}

// past collects the indicators of the observed years.
type past struct {
	reader
	Projection
	values  map[int]map[string]float64
	notes   map[string]table.Provenance
	missing []table.Need
	faults  fault.List
}

func (h *past) table(s Settings) (*table.Table, error) {
	h.first, h.last = s.From, h.First
	h.values, h.notes = map[int]map[string]float64{}, map[string]table.Provenance{}
	if s.To != 0 {
		h.last = s.To
	}
	if err := h.check(&s); err != nil {
		return nil, err
	}
	// What is set first counts, so the stated figures come before those that are calculated.
	h.try(s.Indicators, h.addIndicators)
	h.try(s.Births, func(in scenario.Input) error { return h.addCounts(in, "births") })
	h.try(s.Deaths, func(in scenario.Input) error { return h.addCounts(in, "deaths") })
	rates := h.addRates(s)
	var people map[int]projection.BySex
	h.try(s.Population, func(in scenario.Input) (err error) {
		people, err = h.addPopulation(in, rates.mortality)
		return err
	})
	h.estimateEvents(people, rates)
	h.balance()
	switch {
	case h.faults != nil:
		return nil, h.faults.Err()
	case len(h.values) == 0 && h.missing != nil:
		return table.Lacking(h.missing...), nil
	case len(h.values) == 0:
		return nil, s.At.Errorf("the history has no year up to %d", h.last).
			Hintf("check its files, and its `from` and `to`")
	}
	h.warnOfBreak(s.At)
	return h.result()
}

// check refuses keys that do not go together, and gives a lone table its role.
func (h *past) check(s *Settings) error {
	switch {
	case s.From > h.last:
		return s.At.Near("from").Errorf("the history starts in %d and ends in %d", s.From, h.last).
			Hintf("make `from` earlier")
	case s.Exposures.Given() && (!s.Deaths.Given() || s.Mortality.Given()):
		return s.Exposures.Errorf("exposures go with deaths, in place of `mortality`").
			Hintf("give either `mortality`, or `deaths` and `exposures`")
	case !s.lone.Given():
		return nil
	}
	t, err := h.run.Workspace.Query(s.lone.Node)
	if err != nil {
		return err
	}
	if t.Has("indicator") {
		s.Indicators = s.lone
	} else {
		s.Population = s.lone
	}
	return nil
}

// try reads an input if it is given. One whose observed file is missing is left out, and named.
func (h *past) try(in scenario.Input, read func(scenario.Input) error) {
	if !in.Given() {
		return
	}
	err := read(in)
	if lacks, ok := errors.AsType[*table.NoDataError](err); ok {
		h.missing = append(h.missing, lacks.Missing...)
		return
	}
	h.faults.Add(in.Wrap(err))
}

// set gives an indicator a value unless it has one, and reports whether it did.
func (h *past) set(year int, name string, v float64) bool {
	if math.IsNaN(v) || math.IsInf(v, 0) || !math.IsNaN(h.get(year, name)) {
		return false
	}
	if h.values[year] == nil {
		h.values[year] = map[string]float64{}
	}
	h.values[year][name] = v
	return true
}

// get returns NaN for what is not known, so that whatever is calculated from it is not known either.
func (h *past) get(year int, name string) float64 {
	if v, ok := h.values[year][name]; ok {
		return v
	}
	return math.NaN()
}

func (h *past) years() []int { return slices.Sorted(maps.Keys(h.values)) }

// note gives indicators a caveat, which then appears only under the exhibits that show them.
func (h *past) note(caveat string, indicators ...string) {
	for _, name := range indicators {
		h.notes[name] = h.notes[name].Join(table.Provenance{Caveats: []string{caveat}})
	}
}

// largestBreak is the share by which the last observed population may differ from the base population unremarked.
const largestBreak = 0.1

// warnOfBreak catches a history in another unit, or of another place.
func (h *past) warnOfBreak(at *config.Node) {
	for year := h.First; year >= h.First-1; year-- {
		people := h.get(year, "population")
		if math.IsNaN(people) {
			continue
		}
		if math.Abs(people-h.People) > largestBreak*h.People {
			h.run.Warn(at.Errorf("the history has %.0f people in %d, and the projection starts from %.0f", people, year, h.People).
				Hintf("check its unit and its area; if the break is real, end the history with `to: %d`", h.First-2))
		}
		return
	}
}

func (h *past) result() (*table.Table, error) {
	read, years := h.run.Provenance().Join(table.Provenance{Missing: h.missing}), h.years()
	axis := table.NewAxis("year")
	for _, year := range years {
		axis.Labels = append(axis.Labels, strconv.Itoa(year))
	}
	var parts []*table.Table
	for _, name := range h.Indicators {
		values := make([]float64, len(years))
		for i, year := range years {
			values[i] = h.get(year, name)
		}
		parts = append(parts, table.Dense(values, axis).With(read.Join(h.notes[name])))
	}
	t, err := table.Stack(table.NewAxis("indicator", h.Indicators...), parts)
	if err != nil {
		return nil, err
	}
	return t.Transpose("year", "indicator").Trim().Meant(table.Meaning{Day: h.Day}), nil
}

var english = locale.English()
