package compare_test

import (
	"context"
	"maps"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"lexis/internal/analysis/compare"
	"lexis/internal/analysis/compare/comparetest"
	"lexis/internal/input/files"
	"lexis/internal/report/locale"
	"lexis/internal/scenario"
	"lexis/internal/site"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func variants(w *scenario.Workspace, keys ...string) []*compare.Variant {
	var chosen []*compare.Variant
	for _, key := range keys {
		id, _, _ := strings.Cut(key, "/")
		all := compare.Of(must(w.Scenario(id)))
		chosen = append(chosen, all[slices.IndexFunc(all, func(v *compare.Variant) bool { return v.Key() == key })])
	}
	return chosen
}

func TestChanges(t *testing.T) {
	w := comparetest.Workspace(t, map[string]string{"other.yaml": `extends: base
variants:
  rewritten: {fertility: {tfr: {2025: 1.5, 2050: 1.600}}, population: {file: ./population.csv, source: A census}}
  removed: {migration: null}
  queried: {fertility: {rates: {file: ../rates.csv, where: {year: 2020}, scale: 0.001, caveat: Rough.}}}
  trend: {fertility: {method: log-trend, years: 2005-2017}}
  back: {extends: trend, fertility: {method: schedule}}
`})
	for _, c := range []struct {
		keys string
		want []string
	}{
		{"country/medium country/low", []string{"fertility.tfr = 2025: 1.5, 2050: 1.6 | 2025: 1.45, 2050: 1.25", "share_of_boys =  | 0.52"}},
		{"country/medium other/rewritten", nil},
		{"country/closed other/removed", nil},
		{"country/medium country/closed", []string{"migration =  | none", "migration.net = 30000 | "}},
		{"country/medium base/medium country/closed", []string{"migration =  |  | none"}},
		{"base/medium other/queried", []string{"fertility.rates = fertility.csv | rates.csv (year: 2020; scale: 0.001)"}},
		{"base/medium other/back", []string{"fertility.method =  | schedule"}},
	} {
		var got []string
		for _, a := range compare.Changes(variants(w, strings.Fields(c.keys)...)...) {
			got = append(got, a.Key+" = "+strings.Join(a.Values, " | "))
		}
		if diff := cmp.Diff(c.want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", c.keys, diff)
		}
	}
}

func TestNotesSayWhatIsShared(t *testing.T) {
	w := comparetest.Workspace(t, nil)
	for keys, want := range map[string][]string{
		"country/medium country/low":    nil,
		"regions/medium regions/low":    nil,
		"country/medium later/medium":   {"2030 to 2070", "85 and over"},
		"regions/medium two/medium":     {"share: City, Hills"},
		"regions/medium country/medium": {"no area in common"},
	} {
		got := must(compare.New(variants(w, strings.Fields(keys)...)...)).Notes(locale.English())
		if !slices.EqualFunc(got, want, strings.Contains) {
			t.Errorf("%s: got %q, want notes with %q", keys, got, want)
		}
	}
}

// build returns the files under compare/ of a site with these scenarios.
func build(t *testing.T, scenarios map[string]string) map[string]string {
	t.Helper()
	s := must(site.Load(site.Options{Folder: must(files.Open(comparetest.Site(t, scenarios))), Draft: true}))
	var mu sync.Mutex
	built := map[string]string{}
	err := s.Build(context.Background(), func(path string, data []byte) error {
		mu.Lock()
		defer mu.Unlock()
		if strings.HasPrefix(path, "compare/") {
			built[path] = string(data)
		}
		return nil
	}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return built
}

// only returns the invented inputs with some of the scenarios.
func only(names ...string) map[string]string {
	all := comparetest.Scenarios()
	maps.DeleteFunc(all, func(name, _ string) bool { return strings.HasSuffix(name, ".yaml") && !slices.Contains(names, name) })
	return all
}

func TestThePageSaysWhenThereIsNothingToCompare(t *testing.T) {
	for _, scenarios := range []map[string]string{
		{"town.yaml": "tables: {pupils: {values: {2030: 7}}}"}, only("base.yaml"), only("base.yaml", "distant.yaml"), only("base.yaml", "absent.yaml"),
	} {
		page := build(t, scenarios)[compare.Path]
		if _, lacks := scenarios["absent.yaml"]; !strings.Contains(page, "nothing to compare") || strings.Contains(page, "census.csv") != lacks {
			t.Errorf("with %v the page is:\n%s", slices.Sorted(maps.Keys(scenarios)), page)
		}
	}
}

func TestTheVariantsOfAGridShareTheirData(t *testing.T) {
	scenarios := only("base.yaml")
	scenarios["base.yaml"] += `grid:
  fertility: {low: {tfr: 1.2}, medium: {}, high: {tfr: 1.9}}
  mortality: {low: {life_expectancy: {male: {2025: 77, 2070: 80}}}, medium: {}, high: {life_expectancy: {male: {2025: 77, 2070: 88}}}}
  migration: {low: {net: 0}, medium: {}, high: {net: 60000}}
`
	built := build(t, scenarios)
	// The page, each variant's description and indicators, three levels of three components, and one base population.
	if want := 1 + 2*27 + 3*3 + 1; len(built) != want {
		t.Errorf("got %d files, want %d", len(built), want)
	}
	if want := `"chosen":["base/medium-medium-medium","base/low-low-low","base/high-high-high"]`; !strings.Contains(built[compare.Path], want) {
		t.Errorf("the page lacks %s", want)
	}
	if !maps.Equal(built, build(t, scenarios)) {
		t.Error("a second build gives other bytes")
	}
}
