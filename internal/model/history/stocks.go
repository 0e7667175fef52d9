package history

import (
	"maps"
	"math"
	"slices"
	"strings"

	"lexis/engine/lifetable"
	"lexis/engine/projection"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// boundaries gives the ages at which a group must begin for an indicator to be known.
var boundaries = map[string][]int{
	"population_0_14": {15}, "population_15_64": {15, 65}, "population_65_plus": {65}, "population_85_plus": {85},
	"share_0_14": {15}, "share_15_64": {15, 65}, "share_65_plus": {65},
	"dependency_ratio": {20, 65}, "young_dependency_ratio": {20, 65}, "old_dependency_ratio": {20, 65},
}

// Mean ages, and the events that rates yield, need groups no wider than this, and an open one that starts no sooner.
const widestGroup, lowestOpenAge = 5, 75

func (c census) detailed() bool {
	return !slices.ContainsFunc(c.groups, func(g table.Span) bool {
		return g.To-g.From >= widestGroup && (g.To != table.Open || g.From < lowestOpenAge)
	})
}

// tells reports whether the age groups are fine enough for an indicator.
func (c census) tells(name string) bool {
	if !strings.HasPrefix(name, "population") && boundaries[name] == nil {
		return c.detailed()
	}
	return !slices.ContainsFunc(boundaries[name], func(age int) bool {
		return !slices.ContainsFunc(c.groups, func(g table.Span) bool { return g.From == age })
	})
}

// addPopulation adds the indicators of each year's population. It returns those populations by single age that are
// known by sex and in detail.
func (h *past) addPopulation(in scenario.Input, mortality map[int]projection.BySex) (map[int]projection.BySex, error) {
	t, err := h.counts(in)
	if err == nil {
		t, err = scenario.Shape(in.Node, t, "year", "sex?", "age?")
	}
	if err != nil {
		return nil, err
	}
	dates, err := h.dates(in, t.Trim(), true)
	if err != nil {
		return nil, err
	}
	detailed := map[int]projection.BySex{}
	for _, d := range dates {
		year := t.Pick("year", d.label).Trim()
		if !t.Has("age") {
			year = year.Set("age", "0+")
		}
		c, err := readCensus(in, year)
		if err != nil {
			return nil, err
		}
		rates, known := mortality[d.year]
		if !known {
			rates = h.nearest(mortality, d.year)
		}
		var people projection.BySex
		for sex, counts := range c.counts {
			people[sex] = h.Split(c.groups, counts, lifetable.FromRates(rates[sex]).PersonYears)
		}
		for name, v := range h.Measure(people) {
			ofOneSex := strings.HasSuffix(name, "male")
			if c.tells(name) && (t.Has("sex") || !ofOneSex) {
				h.set(d.year, name, v)
			}
		}
		if c.detailed() && t.Has("sex") {
			detailed[d.year] = people
		}
	}
	return detailed, nil
}

// nearest returns the death rates of the year that is closest, which may be the projection's first.
func (h *past) nearest(mortality map[int]projection.BySex, year int) projection.BySex {
	rates, least := h.Mortality, math.Abs(float64(h.First-year))
	for _, other := range slices.Sorted(maps.Keys(mortality)) {
		if apart := math.Abs(float64(other - year)); apart < least {
			rates, least = mortality[other], apart
		}
	}
	return rates
}

// addIndicators adds the figures that are stated. Where they have a sex, it joins the name, as in e0_male.
func (h *past) addIndicators(in scenario.Input) error {
	t, err := h.run.Workspace.Query(in.Node) // the run would drop the total of both sexes
	if err != nil {
		return err
	}
	if _, err := h.run.Table(in); err != nil {
		return err
	}
	t = t.AllAreas()
	if t, err = scenario.Shape(in.Node, t.Respell(h.Indicators...), "indicator", "sex?", "year"); err != nil {
		return err
	}
	if !t.Has("sex") {
		t = t.Set("sex", table.Total)
	}
	stocks := h.Measure(h.Mortality) // any numbers by sex and age show which indicators a population has
	for _, label := range t.Labels("indicator") {
		known := false
		for _, sex := range t.Labels("sex") {
			name := strings.TrimSuffix(label+"_"+sex, "_"+table.Total)
			if !slices.Contains(h.Indicators, name) {
				continue
			}
			known = true
			_, stock := stocks[name]
			if err := h.addSeries(in, t.Pick("indicator", label).Pick("sex", sex), name, stock); err != nil {
				return err
			}
		}
		if !known {
			return in.Errorf("the projection has no indicator %q; rename it with `relabel`, or leave it out with `except`", label).
				Suggest(label, h.Indicators)
		}
	}
	return nil
}

// addSeries adds an indicator from a table by year. Events that are known to be a period's total become yearly.
func (h *past) addSeries(in scenario.Input, t *table.Table, name string, stock bool) error {
	dates, err := h.dates(in, t.Trim(), stock)
	totals, times := t.Meaning.Kind == table.Flow && t.Meaning.Unit != 0, table.Times(t.Labels("year"))
	for _, d := range dates {
		v, ok := t.At(d.label)
		if totals {
			v /= float64(max(times[d.label].Years, 1))
		}
		if ok {
			h.set(d.year, name, v)
		}
	}
	return err
}
