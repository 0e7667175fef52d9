// Package comparetest makes a small site of invented projections for the tests of comparisons.
package comparetest

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"lexis/internal/analysis/compare"
	"lexis/internal/input/files"
	"lexis/internal/model"
	"lexis/internal/scenario"
)

// Hostile is a title that would end a script and start an element if it were taken for markup.
const Hostile = `</script><b id=markup>"x"`

func rows(header string, first, last int, row func(x int) string) string {
	lines := []string{header}
	for x := first; x <= last; x++ {
		lines = append(lines, row(x))
	}
	return strings.Join(lines, "\n") + "\n"
}

// people gives about 12 million people in each area, which is where rounding would show.
func people(top int, areas ...string) string {
	text := "age,male,female\n"
	if areas != nil {
		text = "area," + text
	} else {
		areas = []string{""}
	}
	for _, area := range areas {
		text += strings.TrimPrefix(rows("", 0, top, func(x int) string {
			n := (70000 + 9000*math.Sin(float64(x+len(area))/7)) / (1 + math.Exp(float64(x-82)/6))
			return strings.TrimPrefix(fmt.Sprintf("%s,%d,%.0f,%.0f", area, x, n, 1.04*n), ",")
		}), "\n")
	}
	return text
}

// Scenarios returns the files of content/scenarios.
func Scenarios() map[string]string {
	areas := make([]string, 25)
	for i := range areas {
		areas[i] = "District " + strings.Repeat("I", i+1)
	}
	return map[string]string{
		"population.csv": people(100), "to-85.csv": people(85),
		"regions.csv": people(100, "City", "Hills", "Coast"), "two.csv": people(100, "Hills", "City"), "districts.csv": people(100, areas...),
		"fertility.csv": rows("age,value", 15, 49, func(x int) string {
			return fmt.Sprintf("%d,%.6f", x, 0.11*math.Exp(-math.Pow(float64(x-30), 2)/60))
		}),
		"mortality.csv": rows("age,male,female", 0, 100, func(x int) string {
			m := 0.0003 + 0.00002*math.Exp(0.1*float64(x))
			return fmt.Sprintf("%d,%.6f,%.6f", x, m, 0.7*m)
		}),
		"base.yaml": `title: An invented country
model: cohort-component
from: 2025
to: 2070
population: population.csv
fertility: {rates: fertility.csv, tfr: {2025: 1.50, 2050: 1.60}}
mortality: {rates: mortality.csv, life_expectancy: {male: {2025: 77, 2070: 84}, female: {2025: 83, 2070: 88}}}
migration: {net: 30000}
`,
		"country.yaml": `extends: base
variants:
  medium: {}
  low: {fertility: {tfr: {2025: 1.45, 2050: 1.25}}, share_of_boys: 0.52}
  high: {fertility: {tfr: 1.9}, mortality: {life_expectancy: {male: 86}}, migration: {net: 50000}}
  closed: {migration: none}
  exodus: {migration: {net: -400000}, fertility: {tfr: 1.2}}
  =1+1: {title: '` + Hostile + `', migration: {net: 10000}}
`,
		"later.yaml":     "extends: base\ntitle: A later count\nfrom: 2030\nto: 2080\npopulation: to-85.csv\nfertility: {tfr: 1.4}\nmigration: {net: 5000}\n",
		"distant.yaml":   "extends: base\nfrom: 2090\nto: 2095\n",
		"regions.yaml":   "extends: base\npopulation: regions.csv\nareas: {Hills: {fertility: {tfr: 2}, mortality: {life_expectancy: {male: 70}}}}\nvariants: {medium: {}, low: {fertility: {tfr: 1.2}}}\n",
		"two.yaml":       "extends: base\npopulation: two.csv\nmigration: {net: 100}\n",
		"districts.yaml": "extends: base\nto: 2035\npopulation: districts.csv\n",
		"absent.yaml":    "extends: base\npopulation: {data: census.csv}\n",
	}
}

// Site writes a site with these scenarios, and returns its folder.
func Site(t testing.TB, scenarios map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	folder := filepath.Join(dir, "content", "scenarios")
	if err := os.MkdirAll(folder, 0o700); err != nil {
		t.Fatal(err)
	}
	for name, text := range scenarios {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

// Workspace returns [Scenarios], with any further files.
func Workspace(t testing.TB, more map[string]string) *scenario.Workspace {
	t.Helper()
	all := Scenarios()
	for name, text := range more {
		all[name] = text
	}
	folder, err := files.Open(Site(t, all))
	if err != nil {
		t.Fatal(err)
	}
	return scenario.NewWorkspace(scenario.Library{Models: model.All()}, folder, nil, "content/scenarios")
}

// Variants returns the variants with the given keys, such as "country/low".
func Variants(t testing.TB, w *scenario.Workspace, keys ...string) []*compare.Variant {
	t.Helper()
	var chosen []*compare.Variant
	for _, key := range keys {
		id, _, _ := strings.Cut(key, "/")
		s, err := w.Scenario(id)
		if err != nil {
			t.Fatal(err)
		}
		all := compare.Of(s)
		chosen = append(chosen, all[slices.IndexFunc(all, func(v *compare.Variant) bool { return v.Key() == key })])
	}
	return chosen
}
