package backtest_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"lexis/internal/input/files"
	"lexis/internal/model"
	"lexis/internal/model/backtest"
	"lexis/internal/output/terminal"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/tests/testenv"
)

func open(t *testing.T, data *files.Folder, texts map[string]string) *scenario.Scenario {
	t.Helper()
	dir := t.TempDir()
	for name, text := range texts {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	s, err := scenario.Open(scenario.Library{Models: model.All()}, filepath.Join(dir, "s.yaml"), data)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func tested(t *testing.T, s *scenario.Scenario, o backtest.Options) map[string]*table.Table {
	t.Helper()
	tables, err := backtest.Of(s, o)
	if err != nil {
		t.Fatal(err)
	}
	return tables
}

func near(t *testing.T, of *table.Table, want, tolerance float64, labels ...string) {
	t.Helper()
	got, ok := of.At(labels...)
	if t.Logf("%v: %.2f, against %v", labels, got, want); !ok || math.Abs(got-want) > tolerance {
		t.Errorf("%v: got %v, want %v within %v", labels, got, want, tolerance)
	}
}

const projection = `model: cohort-component
from: 2020
to: 2050
population: population.csv
fertility: {method: log-trend, observed: fertility.csv, base_years: 2008-2019, until: 2040, tfr: 1.9}
mortality: {method: lee-carter, rates: mortality.csv, base_years: 2000-2019, life_expectancy: {male: 90, female: 95}}
history:
  population: population.csv
  indicators: migration.csv
`

// invented returns a country since 1980 whose rates are multiplied by a factor from 2005 on.
func invented(factor float64) map[string]string {
	var people, fertility, mortality, migration strings.Builder
	for year := 1980; year <= 2020; year++ {
		k, t := 1.0, float64(year-1980)
		if year >= 2005 {
			k = factor
		}
		fmt.Fprintf(&migration, "%d,net_migration,%g\n", year, k*(200+t))
		for age := range 101 {
			x := float64(age)
			n := math.Round(1000 * math.Exp(-math.Pow(x/82, 8)) * (1 + (k-1)*(t-25)/100))
			m := k * math.Exp(-0.015*t+0.01*math.Sin(t)) / (1 + math.Exp(10-x/10))
			fmt.Fprintf(&people, "%d,%d,%g,%g\n", year, age, n, n)
			fmt.Fprintf(&mortality, "%d,%d,%g,%g\n", year, age, m, 0.7*m)
			if age >= 15 && age < 50 {
				fmt.Fprintf(&fertility, "%d,%d,%g\n", year, age, k*(0.13-t/2000)*math.Exp(-(x-29)*(x-29)/60))
			}
		}
	}
	return map[string]string{
		"s.yaml": projection, "population.csv": "year,age,male,female\n" + people.String(),
		"fertility.csv": "year,age,value\n" + fertility.String(), "mortality.csv": "year,age,male,female\n" + mortality.String(),
		"migration.csv": "year,indicator,value\n" + migration.String(),
	}
}

func TestAForecastKnowsNothingOfItsFuture(t *testing.T) {
	o := backtest.Options{JumpOffs: []int{2005}, Horizon: 10}
	calm, shaken := tested(t, open(t, nil, invented(1)), o), tested(t, open(t, nil, invented(1.3)), o)
	for _, method := range []string{backtest.Refitted, backtest.Benchmark, "observed"} {
		a, b := calm[backtest.Forecasts].Pick("method", method).Trim(), shaken[backtest.Forecasts].Pick("method", method).Trim()
		if same := slices.Equal(a.Sum("year").Grid(a.Axes[:3]...), b.Sum("year").Grid(a.Axes[:3]...)); same == (method == "observed") {
			t.Errorf("%s: the same after the future was changed: %v", method, same)
		}
	}
	errors := calm[backtest.Errors].Pick("variant", "medium")
	near(t, errors, 0, 0.2, "e0", backtest.Refitted, "10", "mean_absolute_error") // and so not the stated 90 years
	near(t, errors, 10, 0, "population", backtest.Refitted, "all", "cases")
	near(t, calm[backtest.Coverage], 100, 0, "medium", "e0", backtest.Refitted, "all", "stable", "80")
	near(t, shaken[backtest.Coverage], 0, 0, "medium", "e0", backtest.Refitted, "1", "stable", "95")
	report := terminal.Backtest(calm)
	for _, want := range []string{"Jump-offs: 2005", "Population", "refitted", "Benchmark", "100/100", "hindsight"} {
		if !strings.Contains(report, want) {
			t.Errorf("the report lacks %q:\n%s", want, report)
		}
	}
}

func TestAReportGetsTheSameTables(t *testing.T) {
	texts := invented(1)
	texts["projection.yaml"], texts["s.yaml"] = projection, "model: backtest\nscenario: projection\njump_offs: [2010]\nhorizon: 3\n"
	s := open(t, nil, texts)
	got, err := s.Table(backtest.Errors)
	if err != nil {
		t.Fatal(err)
	}
	want, _ := tested(t, s, backtest.Options{})[backtest.Errors].At("medium", "tfr", backtest.Refitted, "3", "bias")
	near(t, got, want, 0, "tfr", backtest.Refitted, "3", "bias")
	for message, o := range map[string]backtest.Options{
		"before 1985": {JumpOffs: []int{1985}}, "not a year": {Until: 19}, "horizon": {Horizon: -1},
	} {
		if _, err := backtest.Of(s, o); err == nil || !strings.Contains(err.Error(), message) {
			t.Errorf("%+v: got %v, want %q", o, err, message)
		}
	}
}

func published(t *testing.T, name string) map[string]*table.Table {
	t.Helper()
	data, err := files.Open(testenv.Data(t))
	if err != nil {
		t.Fatal(err)
	}
	s, err := scenario.Open(scenario.Library{Models: model.All()}, filepath.Join("testdata", name), data)
	if err != nil {
		t.Fatal(err)
	}
	tables := tested(t, s, backtest.Options{})
	t.Log(terminal.Backtest(tables))
	return tables
}

// The figures to be met are those of an independent trial calculation on the same files.
func TestMortalityMethodsOnSixteenCountries(t *testing.T) {
	tables := published(t, "hmd.yaml")
	errors, coverage := tables[backtest.Errors].Pick("indicator", "e0"), tables[backtest.Coverage].Pick("indicator", "e0")
	for variant, want := range map[string][3]float64{
		"lee-carter": {0.86, 1.79, -1.55}, "poisson": {0.71, 1.56, -1.37}, "lee-miller": {0.66, 1.55, -1.34},
		"li-lee-sexes": {0.64, 1.38, -1.24}, "li-lee-countries": {0.49, 0.92, -0.67},
	} {
		near(t, errors, want[0], 0.1, variant, backtest.Refitted, "10", "mean_absolute_error")
		near(t, errors, want[1], 0.1, variant, backtest.Refitted, "20", "mean_absolute_error")
		near(t, errors, want[2], 0.1, variant, backtest.Refitted, "20", "bias")
	}
	near(t, errors, 1.11, 0.1, "lee-carter", backtest.Benchmark, "20", "mean_absolute_error")
	for estimator, want := range map[string][2]float64{"naive": {76, 92}, "naive_with_trend": {85, 97}, "stable": {91, 99}} {
		near(t, coverage, want[0], 3, "lee-carter", backtest.Benchmark, "all", estimator, "80")
		near(t, coverage, want[1], 3, "lee-carter", backtest.Benchmark, "all", estimator, "95")
	}
	near(t, coverage, 62, 5, "lee-carter", backtest.Refitted, "20", "model", "80")
	near(t, coverage, 72, 5, "lee-carter", backtest.Refitted, "20", "model", "95")
}

func TestFertilityIntervalsOnEurostat(t *testing.T) {
	coverage := published(t, "eurostat.yaml")[backtest.Coverage].Pick("variant", "medium").Pick("indicator", "tfr")
	for estimator, want := range map[string][2]float64{"naive": {69, 83}, "general": {85, 95}} {
		near(t, coverage, want[0], 3, backtest.Benchmark, "all", estimator, "80")
		near(t, coverage, want[1], 3, backtest.Benchmark, "all", estimator, "95")
	}
}
