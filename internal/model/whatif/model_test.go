package whatif_test

import (
	"math"
	"strings"
	"testing"

	"lexis/internal/analysis/compare/comparetest"
	"lexis/internal/table"
)

func results(t *testing.T, yaml string, refs ...string) []*table.Table {
	t.Helper()
	w := comparetest.Workspace(t, map[string]string{"own.yaml": "model: what-if\n" + yaml})
	tables := make([]*table.Table, len(refs))
	for i, ref := range refs {
		var err error
		if tables[i], err = w.Table(nil, ref); err != nil {
			t.Fatal(err)
		}
	}
	return tables
}

func TestAddingNothingGivesTheVariant(t *testing.T) {
	for _, key := range []string{"country/medium", "country/exodus", "country/closed", "regions/low"} {
		id, variant, _ := strings.Cut(key, "/")
		got := results(t, "baseline: "+key, "own/population", id+"/population")
		own, published := got[0], got[1].Pick("variant", variant)
		if published.Has("area") {
			published = published.Pick("area", table.Total)
		}
		want := published.Grid(own.Axes...)
		for i, v := range own.Grid(own.Axes...) {
			if !(math.Abs(v-want[i]) < 1e-6) {
				t.Fatalf("%s: cell %d is %v, want %v", key, i, v, want[i])
			}
		}
	}
}

func TestChangesAreReachedInEqualSteps(t *testing.T) {
	const yaml = "baseline: country/medium\nadd: {tfr: 0.2, e0: -3, net_migration: 8000}\nreached_in: 2028"
	got := results(t, yaml, "own/indicators", "country/indicators")
	for year, share := range map[string]float64{"2025": 0.25, "2026": 0.5, "2028": 1, "2069": 1} {
		for name, added := range map[string]float64{"tfr": 0.2, "e0_male": -3, "e0_female": -3, "net_migration": 8000} {
			own, _ := got[0].At(year, name)
			published, _ := got[1].At("medium", year, name)
			if math.Abs(own-published-share*added) > 1e-6 {
				t.Errorf("%s in %s is %v, against %v published", name, year, own, published)
			}
		}
	}
}

func TestThePopulationBalancesWhenCohortsRunOut(t *testing.T) {
	own := results(t, "baseline: country/low\nadd: {tfr: -2, net_migration: -900000}", "own/indicators")[0]
	at := func(year, name string) float64 { v, _ := own.At(year, name); return v }
	years := own.Labels("year")
	for i, year := range years[:len(years)-1] {
		end := at(year, "population") + at(year, "births") - at(year, "deaths") + at(year, "net_migration")
		if want := at(years[i+1], "population"); math.Abs(end-want) > 1e-6 || want < 0 {
			t.Errorf("%s ends with %v, and the next year starts with %v", year, end, want)
		}
	}
}

func TestFaults(t *testing.T) {
	for yaml, want := range map[string]string{
		"add: {e0: 84}":      "own.yaml:3: 84 years of life are too many to add; give the change",
		"reached_in: 2070":   "own.yaml:3: the variant has no assumptions for 2070; choose a year from 2025 to 2069",
		"retirement_age: 12": "own.yaml:3: 12 is no retirement age",
	} {
		w := comparetest.Workspace(t, map[string]string{"own.yaml": "model: what-if\nbaseline: country/low\n" + yaml})
		if _, err := w.Table(nil, "own/indicators"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", yaml, err, want)
		}
	}
}
