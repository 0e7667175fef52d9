package edition

import (
	"math"
	"slices"
	"strings"

	"lexis/internal/analysis/compare"
	"lexis/internal/input/config"
	"lexis/internal/model/cohort"
	"lexis/internal/model/migration"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// omitted are the tables of a projection that an edition does without. The history is observed; the others are as
// large as the population, and follow from what is kept.
var omitted = []string{"history", "deaths", "deaths_by_age_at_death", "migration", "assumed_migration"}

// resultNames lists the tables that an edition keeps. A scenario's named queries are not among them, since they may
// hand on observed data as it is.
func resultNames(s *scenario.Scenario) ([]string, error) {
	names, err := s.TableNames()
	return slices.DeleteFunc(names, func(name string) bool {
		return s.Tables.Get(name) != nil || s.Model == cohort.Model && slices.Contains(omitted, name)
	}), err
}

// result returns as much of a variant's table as an edition keeps, which may be nothing.
func (f *freezer) result(s *scenario.Scenario, v *scenario.Variant, name string) (*table.Table, error) {
	if s.Model == cohort.Model && strings.HasPrefix(name, cohort.PooledPrefix) {
		return table.Lacking(), nil // it follows from the areas' tables
	}
	if s.Model == cohort.Model && slices.Contains(compare.Tables(), name) {
		t, err := v.Table(name)
		if err == nil && name == "planned_migration" && t.Has("flow") {
			t = t.Take("flow", migration.Net) // all that it takes to run the projection again
		}
		return t, err
	}
	t, err := s.Table(name) // not every variant need have it
	if err != nil {
		return nil, err
	}
	if t.Has("variant") {
		t = t.Take("variant", v.Name).Pick("variant", v.Name).Trim()
	}
	if t.Len() == 0 || len(observedFiles(f.w)) == 0 {
		return t, nil
	}
	return projected(t, v.Settings), nil
}

// precision says how a table is rounded, unless it is kept exactly: people to three decimals, and rates to eight
// significant digits. Migrants keep five decimals, since the same error recurs every year when the projection is run
// again. A reduced variant has its areas' indicators to three decimals too.
func precision(s *scenario.Scenario, name string, t *table.Table, reduced bool) (p Packing, rounded bool) {
	if reduced && name == "indicators" {
		return Packing{Decimals: 3}, true
	}
	known := map[string]Packing{
		"population": {Decimals: 3}, "planned_migration": {Decimals: 5}, "fertility": {Digits: 8},
		"mortality": {Digits: 8},
	}
	if p, ok := known[strings.TrimPrefix(name, cohort.PooledPrefix)]; ok && s.Model == cohort.Model {
		return p, true
	}
	return Packing{Digits: 8}, t.Len() >= largeCells && t.Has("area") && t.Has("age") && t.Words == nil
}

// projected leaves out what may be observed data: the years before the scenario's `from`, and a table without years.
func projected(t *table.Table, settings *config.Node) *table.Table {
	if !t.Has("year") {
		return table.Lacking()
	}
	first, ok := table.Number(settings.Get("from").String())
	if !ok {
		first = math.Inf(-1)
	}
	years := slices.DeleteFunc(slices.Clone(t.Labels("year")), func(label string) bool {
		span, ok := table.ParseSpan(label)
		return ok && float64(span.From) < first
	})
	if len(years) == 0 {
		return table.Lacking()
	}
	return t.Take("year", years...).Trim()
}
