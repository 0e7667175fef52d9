package history_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"lexis/internal/model"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// earlier is a projection that stands in for the observed past, so that every right answer is known.
const earlier = `model: cohort-component
from: 2000
to: 2030
population: population.csv
fertility: {rates: {15-24: 0.03, 25-34: 0.10, 35-44: 0.03}, tfr: {2000: 1.4, 2020: 1.8}}
mortality: {rates: mortality.csv, life_expectancy: {male: {2000: 72, 2030: 80}, female: {2000: 78, 2030: 85}}}
migration: {net: {2000: -300, 2020: 900}}
`

const later = `model: cohort-component
from: 2020
to: 2025
population: earlier/population
fertility: {rates: earlier/fertility}
mortality: {rates: earlier/mortality}
variants: {medium: {}, low: {fertility: {tfr: 1.2}}}
`

func open(t *testing.T, yaml string, files map[string]string) (own, past *scenario.Scenario) {
	t.Helper()
	population, mortality := "age,male,female\n", "age,male,female\n"
	for x := range 101 {
		m := 0.0003 + 0.00002*math.Exp(0.1*float64(x))
		population += fmt.Sprintf("%d,%d,%d\n", x, 1010-10*x, 1020-10*x)
		mortality += fmt.Sprintf("%d,%.6f,%.6f\n", x, m, 0.7*m)
	}
	dir := t.TempDir()
	all := map[string]string{"s.yaml": yaml, "earlier.yaml": earlier, "population.csv": population, "mortality.csv": mortality}
	for _, set := range []map[string]string{all, files} {
		for name, text := range set {
			if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
				t.Fatal(err)
			}
		}
	}
	own, err := scenario.Open(scenario.Library{Models: model.All()}, filepath.Join(dir, "s.yaml"), nil)
	if err == nil {
		past, err = own.Workspace.Scenario("earlier")
	}
	if err != nil {
		t.Fatal(err)
	}
	return own, past
}

func get(t *testing.T, s *scenario.Scenario, name string) *table.Table {
	t.Helper()
	tab, err := s.Table(name)
	if err != nil {
		t.Fatal(err)
	}
	return tab
}

func TestHistoryRecoversTheIndicatorsOfThePast(t *testing.T) {
	s, past := open(t, later+"history: {population: earlier/population, fertility: earlier/fertility, mortality: earlier/mortality}", nil)
	got, want := get(t, s, "history"), get(t, past, "indicators").Pick("variant", "medium")
	if !slices.Equal(got.Dims(), []string{"year", "indicator"}) {
		t.Fatalf("the table is by %v", got.Dims())
	}
	if _, ok := got.At("2020", "births"); ok || slices.Contains(got.Labels("year"), "2021") {
		t.Error("the history runs into the projection")
	}
	if of := func(name string) int { return len(got.Pick("indicator", name).Caveats) }; of("net_migration") != of("population")+1 {
		t.Errorf("of the caveats %v, one should concern net migration alone", got.Caveats)
	}
	// Deaths come from central rates here and from survival ratios there.
	loose := map[string]float64{
		"deaths": 3, "natural_change": 3, "net_migration": 3, "death_rate": 0.03, "net_migration_rate": 0.03,
	}
	for _, name := range want.Labels("indicator") {
		for _, year := range []string{"2005", "2019"} {
			a, ok := got.At(year, name)
			b, _ := want.At(year, name)
			if !ok || math.Abs(a-b) > max(loose[name], 1e-6) {
				t.Errorf("%s in %s is %v, want %v", name, year, a, b)
			}
		}
	}
}

func TestCoarseGroupsGiveOnlyWhatTheyTell(t *testing.T) {
	s, _ := open(t, later+"history: {from: earlier/population, sum: sex, ages: [0-14, 15-64, 65+]}", nil)
	want := []string{
		"population", "total_change", "growth_rate", "population_0_14", "population_15_64", "population_65_plus",
		"share_0_14", "share_15_64", "share_65_plus",
	}
	if got := get(t, s, "history").Labels("indicator"); !slices.Equal(got, want) {
		t.Errorf("the indicators are %v", got)
	}
}

func TestStatedFiguresPeriodsAndDates(t *testing.T) {
	s, _ := open(t, later+"history: {indicators: stated.csv, births: births.csv, population: dated.csv}", map[string]string{
		"stated.csv": "year,indicator,value\n2010-2015,tfr,1.5\n2015-2020,tfr,1.6\n2020-2025,tfr,1.7\n2017,births,7\n",
		"births.csv": "year,male,female\n2017,50,40\n2018,60,50\n",
		"dated.csv":  "year,value\n2009-12-31,1234\n",
	})
	got := get(t, s, "history")
	for at, want := range map[[2]string]float64{
		{"2012", "tfr"}: 1.5, {"2017", "tfr"}: 1.6, {"2017", "births"}: 7, {"2018", "births"}: 110, {"2010", "population"}: 1234,
	} {
		if v, _ := got.At(at[:]...); v != want {
			t.Errorf("%v is %v, want %v", at, v, want)
		}
	}
	if got.Len() != 5 {
		t.Errorf("there are %d values, want 5", got.Len())
	}
}

func TestAMissingFileLeavesTheProjectionWhole(t *testing.T) {
	s, _ := open(t, later+"history: {population: earlier/population, fertility: {data: rates.txt}}", nil)
	if got := get(t, s, "history"); got.Len() == 0 || len(got.Missing) != 1 {
		t.Errorf("the history has %d values and lacks %v", got.Len(), got.Missing)
	}
	if got := get(t, s, "indicators"); got.Len() == 0 || got.Missing != nil {
		t.Errorf("the projection has %d values and lacks %v", got.Len(), got.Missing)
	}
}

func TestFaultsAndWarnings(t *testing.T) {
	for history, want := range map[string]string{
		"{indicators: {values: {tfrr: {2010: 1}}, nesting: [indicator, year]}}": `no indicator "tfrr"`,
		"{population: population.csv}":                                          `needs the dimension "year"`,
		"{from: 2030, population: earlier/population}":                          "starts in 2030",
		"{exposures: earlier/population}":                                       "go with deaths",
		"{population: {values: {2024: 5}}}":                                     "no year up to 2020",
		"{population: {from: earlier/population, scale: 0.001}}":                "the projection starts from",
	} {
		s, _ := open(t, later+"history: "+history, nil)
		_, err := s.Table("history")
		if got := fmt.Sprint(err, s.Workspace.Warnings()); !strings.Contains(got, want) {
			t.Errorf("%s: got %s, want %q", history, got, want)
		}
	}
}

func TestResidualMigrationRecoversThePast(t *testing.T) {
	s, past := open(t, "model: residual-migration\npopulation: {from: earlier/population, where: {variant: medium}}\n"+
		"mortality: {from: earlier/mortality, where: {variant: medium, year: ..2019}}\nyears: 3", nil)
	got, want := get(t, s, "net_migration"), get(t, past, "migration").Pick("variant", "medium").Pick("flow", "net")
	if years := got.Labels("year"); !slices.Equal(years, []string{"2017", "2018", "2019"}) {
		t.Fatalf("the years are %v", years)
	}
	got.Each(func(at []int, v float64) {
		labels := got.LabelsAt(at)
		if w, _ := want.At(labels...); labels[2] != "0" && math.Abs(v-w) > 1e-6 {
			t.Errorf("%v: %v migrants, want %v", labels, v, w)
		}
	})
}
