package comparepage_test

import (
	"context"
	"maps"
	"slices"
	"strings"
	"sync"
	"testing"

	"lexis/internal/analysis/compare/comparetest"
	"lexis/internal/input/files"
	"lexis/internal/product"
	"lexis/internal/site"
	"lexis/internal/site/comparepage"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func build(t *testing.T, scenarios map[string]string) map[string]string {
	t.Helper()
	s := must(site.Load(product.Site(site.Options{Folder: must(files.Open(comparetest.Site(t, scenarios))), Draft: true})))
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
		page := build(t, scenarios)[comparepage.Path]
		_, lacks := scenarios["absent.yaml"]
		saysSo, namesTheFile := strings.Contains(page, "built without their data"), strings.Contains(page, "census.csv")
		if !strings.Contains(page, "nothing to compare") || saysSo != lacks || namesTheFile {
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
	if want := `"chosen":["base/medium-medium-medium","base/low-low-low","base/high-high-high"]`; !strings.Contains(built[comparepage.Path], want) {
		t.Errorf("the page lacks %s", want)
	}
	if !maps.Equal(built, build(t, scenarios)) {
		t.Error("a second build gives other bytes")
	}
}
