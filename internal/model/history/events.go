package history

import (
	"maps"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/lifetable"
	"lexis/engine/projection"
	"lexis/engine/regional"
	"lexis/internal/model/ages"
	"lexis/internal/scenario"
)

// longestGap is the most years between two counts of the population across which it is interpolated.
const longestGap = 5

// schedules are the observed rates by year.
type schedules struct {
	fertility map[int][]float64
	mortality map[int]projection.BySex
}

// addCounts adds the yearly sums of births or deaths.
func (h *past) addCounts(in scenario.Input, name string) error {
	t, err := h.counts(in)
	if err == nil {
		t, err = scenario.Shape(in.Node, t, "year", "sex?", "order?", "age?")
	}
	if err != nil {
		return err
	}
	if err := ages.NotNegative(in.Node, t, "give the number of "+name); err != nil {
		return err
	}
	if t.Has("age") {
		groups, err := ages.Parse(in.Node, t) // leaves out subtotals
		if err != nil {
			return err
		}
		t = t.Take("age", groups.Labels()...)
	}
	for _, dim := range t.Dims()[1:] {
		t = t.Sum(dim)
	}
	return h.addSeries(in, t, name, false)
}

// addRates adds the indicators of fertility and mortality, and returns their rates.
func (h *past) addRates(s Settings) schedules {
	var rates schedules
	h.try(s.Fertility, func(in scenario.Input) (err error) {
		rates.fertility, err = h.fertility(in)
		return err
	})
	dying := s.Mortality
	if !dying.Given() {
		dying = s.Exposures
	}
	h.try(dying, func(scenario.Input) (err error) {
		rates.mortality, err = h.mortality(s.Mortality, s.Deaths, s.Exposures)
		return err
	})
	for year, f := range rates.fertility {
		h.set(year, "tfr", floats.Sum(f))
		h.set(year, "mean_age_at_birth", projection.MeanAge(f))
	}
	for year, m := range rates.mortality {
		h.set(year, "e0_male", lifetable.Expectancy(m[projection.Male]))
		h.set(year, "e0_female", lifetable.Expectancy(m[projection.Female]))
	}
	return rates
}

// around returns the counts before and after the middle of a year, and how far between them it lies.
func around(counted []int, year int) (before, after int, fraction float64, ok bool) {
	next, _ := slices.BinarySearch(counted, year+1)
	if next == 0 || next == len(counted) {
		return 0, 0, 0, false
	}
	before, after = counted[next-1], counted[next]
	return before, after, (float64(year-before) + 0.5) / float64(after-before), after-before <= longestGap
}

// estimateEvents adds the births and deaths that the rates yield, in the years for which none were given.
func (h *past) estimateEvents(people map[int]projection.BySex, rates schedules) {
	counted := slices.Sorted(maps.Keys(people))
	for _, year := range h.years() {
		before, after, fraction, ok := around(counted, year)
		if !ok {
			continue
		}
		events := func(rates []float64, sex int) float64 {
			return projection.EventsAt(rates, people[before][sex], people[after][sex], fraction)
		}
		if f, ok := rates.fertility[year]; ok && h.set(year, "births", events(f, projection.Female)) {
			h.note(english.T("Past births are calculated from rates and populations."), "births", "birth_rate", "natural_change")
		}
		if m, ok := rates.mortality[year]; ok && h.set(year, "deaths", events(m[0], 0)+events(m[1], 1)) {
			h.note(english.T("Past deaths are calculated from rates and populations."), "deaths", "death_rate", "natural_change")
		}
	}
}

// balance adds what follows from the figures so far by the balancing equation, and the shares and crude rates.
func (h *past) balance() {
	var counted []int
	for _, year := range h.years() {
		h.set(year, "population", h.get(year, "population_male")+h.get(year, "population_female"))
		if people := h.get(year, "population"); people > 0 {
			counted = append(counted, year)
		}
		for _, group := range []string{"0_14", "15_64", "65_plus"} {
			h.set(year, "share_"+group, 100*h.get(year, "population_"+group)/h.get(year, "population"))
		}
	}
	for _, year := range h.years() {
		of := func(name string) float64 { return h.get(year, name) }
		h.set(year, "natural_change", of("births")-of("deaths"))
		h.set(year, "net_migration", of("immigrants")-of("emigrants"))
		h.set(year, "total_change", h.get(year+1, "population")-of("population"))
		h.set(year, "total_change", of("natural_change")+of("net_migration"))
		if h.set(year, "net_migration", of("total_change")-of("natural_change")) {
			h.note(english.T("Past net migration is the change that births and deaths do not explain, so it includes corrections to the count."),
				"net_migration", "net_migration_rate")
		}
		before, after, fraction, ok := around(counted, year)
		if !ok {
			continue
		}
		mean := (1-fraction)*h.get(before, "population") + fraction*h.get(after, "population")
		for rate, events := range crudeRates {
			h.set(year, rate, regional.PerThousand(of(events), mean))
		}
	}
}

var crudeRates = map[string]string{
	"birth_rate": "births", "death_rate": "deaths", "net_migration_rate": "net_migration",
	"growth_rate": "total_change",
}
