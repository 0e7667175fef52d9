package edition

import (
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/model/ages"
	"lexis/internal/model/cohort"
	"lexis/internal/parallel"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// A projection of thousands of areas has gigabytes of rates and people by single age. An edition reduces it to its
// indicators, its population in every fifth year, and the tables that take its areas as one.
const (
	mostAreaYears = 50_000
	keptEvery     = 5
	areasAtOnce   = 64
)

// Reduced reports whether the variant is that of a projection which was too large to be kept whole.
func (v *Variant) Reduced() bool {
	_, ok := v.Tables[cohort.PooledPrefix+"mortality"]
	return ok
}

// Total returns a projection's population or indicators for all its areas together.
func (v *Variant) Total(name string) (*table.Table, error) {
	if v.Reduced() {
		name = cohort.PooledPrefix + name
	}
	t, err := v.Table(name)
	if err != nil || !t.Has("area") {
		return t, err
	}
	return t.Pick("area", table.Total), nil
}

// tooLarge reports whether a variant is a projection that an edition reduces.
func tooLarge(s *scenario.Scenario, v *scenario.Variant) bool {
	areas, err := v.Areas()
	if s.Model != cohort.Model || err != nil || len(areas) == 0 {
		return false
	}
	t, err := v.Total("indicators")
	return err == nil && len(areas)*(len(t.Labels("year"))-1) > mostAreaYears
}

// reducedResult is [freezer.result] for a variant that is too large.
func (f *freezer) reducedResult(s *scenario.Scenario, v *scenario.Variant, name string) (*table.Table, error) {
	switch {
	case name == "population":
		return everyFifthYear(v)
	case strings.HasPrefix(name, cohort.PooledPrefix):
		return v.Table(name)
	case slices.Contains(cohort.InputTables(), name) || name == "migration_by_name":
		return table.Lacking(), nil
	}
	return f.result(s, v, name)
}

// everyFifthYear returns the population of each area in the first and last years, and in those that five divides; or
// ten, if that is still too much.
func everyFifthYear(v *scenario.Variant) (*table.Table, error) {
	total, err := v.Total("population")
	if err != nil {
		return nil, err
	}
	areas, _ := v.Areas() // Total has reported any fault
	areas = append(slices.Clip(areas), table.Total)
	years := roundYears(total.Labels("year"), keptEvery)
	if len(areas)*len(years)*2*ages.Count > maxCells {
		years = roundYears(total.Labels("year"), 2*keptEvery)
	}
	axes := []table.Axis{table.NewAxis("year", years...), table.Sexes(), ages.Axis}
	size := len(years) * 2 * ages.Count
	values, errs := make([]float64, len(areas)*size), make([]error, len(areas))
	parallel.Each((len(areas)+areasAtOnce-1)/areasAtOnce, parallel.Cores(), func(k int) {
		some := areas[k*areasAtOnce : min((k+1)*areasAtOnce, len(areas))]
		var t *table.Table
		if t, errs[k] = v.TableIn("population", some...); errs[k] == nil {
			t = t.Take("year", years...)
			copy(values[k*areasAtOnce*size:], t.Grid(t.Axes...))
		}
	})
	t := table.Dense(values, slices.Insert(axes, 0, table.NewAxis("area", areas...))...)
	return t.With(total.Provenance).Meant(total.Meaning), fault.Join(errs...)
}

// roundYears returns the first and the last of the years, and those between that step divides.
func roundYears(years []string, step int) (kept []string) {
	for i, label := range years {
		if year, _ := table.Number(label); i == 0 || i == len(years)-1 || int(year)%step == 0 {
			kept = append(kept, label)
		}
	}
	return kept
}
