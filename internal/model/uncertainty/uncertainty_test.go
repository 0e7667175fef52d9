package uncertainty_test

import (
	"fmt"
	"maps"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"lexis/internal/input/files"
	"lexis/internal/model"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/tests/testenv"
)

const country = `model: cohort-component
from: 2025
to: 2055
population: population.csv
fertility: {rates: fertility.csv, tfr: {2025: 1.5, 2050: 1.6}}
mortality:
  rates: mortality.csv
  life_expectancy: {male: {2025: 77, 2050: 82}, female: {2025: 83, 2050: 87}}
`

const open = country + "migration: {net: 500}\n"

const certain = "uncertainty: {paths: 20, fertility: none, mortality: none, migration: none}\n"

type folder = map[string]string

func rows(header string, first, last int, row func(x float64) string) string {
	lines := []string{header}
	for x := first; x <= last; x++ {
		lines = append(lines, fmt.Sprintf("%d,%s", x, row(float64(x))))
	}
	return strings.Join(lines, "\n") + "\n"
}

// write makes a folder of invented inputs, with the scenario s.
func write(t testing.TB, yaml string, more folder) string {
	t.Helper()
	all := folder{
		"s.yaml":         yaml,
		"population.csv": rows("age,male,female", 0, 90, func(float64) string { return "1000,1000" }),
		"areas.csv": rows("age,area,male,female", 0, 90, func(float64) string { return "South,700,700" }) +
			rows("", 0, 90, func(float64) string { return "North,300,320" })[1:],
		"fertility.csv": rows("age,value", 15, 49, func(x float64) string { return fmt.Sprint(0.11 * math.Exp(-(x-30)*(x-30)/60)) }),
		"mortality.csv": rows("age,male,female", 0, 110, func(x float64) string {
			return fmt.Sprint(1/(1+math.Exp(10.5-x/10)), ",", 1/(1+math.Exp(11-x/10)))
		}),
		"leaving.csv": rows("age,value", 0, 110, func(float64) string { return "0.02" }),
		"routes.csv": rows("age,origin,destination,value", 0, 110, func(float64) string { return "South,North,0.01" }) +
			rows("", 0, 110, func(float64) string { return "North,South,0.03" })[1:],
	}
	maps.Copy(all, more)
	dir := t.TempDir()
	for name, text := range all {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return filepath.Join(dir, "s.yaml")
}

func load(t testing.TB, file string) *scenario.Scenario {
	t.Helper()
	s, err := scenario.Open(scenario.Library{Models: model.All()}, file, nil)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func get(t testing.TB, s *scenario.Scenario, name string) *table.Table {
	t.Helper()
	out, err := s.Table(name)
	if err != nil {
		t.Fatal(err)
	}
	return out
}

func at(t testing.TB, of *table.Table, labels ...string) float64 {
	t.Helper()
	v, ok := of.At(labels...)
	if !ok {
		t.Fatalf("no value for %v in %v", labels, of.Dims())
	}
	return v
}

func width(t testing.TB, of *table.Table, labels ...string) float64 {
	t.Helper()
	return at(t, of, append(labels, "90")...) - at(t, of, append(labels, "10")...)
}

// allEqual checks that every percentile is the cell of want.
func allEqual(t *testing.T, percentiles, want *table.Table) {
	t.Helper()
	if percentiles.Len() != 5*want.Len() {
		t.Fatalf("%d percentiles for %d cells", percentiles.Len(), want.Len())
	}
	expected := want.Grid(percentiles.Axes...)
	for i, got := range percentiles.Grid(percentiles.Axes...) {
		if math.IsNaN(got) != math.IsNaN(expected[i]) || math.Abs(got-expected[i]) > 1e-9*(1+math.Abs(got)) {
			t.Fatalf("cell %d of %v is %v, want %v", i, percentiles.Dims(), got, expected[i])
		}
	}
}

var areas = strings.Replace(country, "population.csv", "areas.csv", 1) +
	"migration: {net: {values: {South: 300, North: -50}, nesting: area}}\n"

func TestWithoutUncertaintyEveryPercentileIsTheProjection(t *testing.T) {
	for name, yaml := range map[string]string{
		"net":          open,
		"closed":       country,
		"gross":        country + "migration: {immigrants: 900, emigrants: 400}\n",
		"proportional": country + "migration: {immigrants: 900, emigration_probabilities: leaving.csv}\n",
		"target":       open + "target: {indicator: population, value: 180000, by: migration}\n",
		"areas":        areas,
		"matrix":       areas + "moves: {method: matrix, probabilities: routes.csv}\n",
		"pool":         areas + "moves: {method: pool, probabilities: leaving.csv, shares: {values: {South: 1, North: 2}, nesting: area}}\n",
	} {
		t.Run(name, func(t *testing.T) {
			s := load(t, write(t, yaml+certain, nil))
			allEqual(t, get(t, s, "intervals"), get(t, s, "indicators"))
			allEqual(t, get(t, s, "population_intervals"), get(t, s, "population"))
		})
	}
}

func TestStatedBoundsAreMet(t *testing.T) {
	for _, process := range []string{"random-walk", "stable"} {
		s := load(t, write(t, open+strings.ReplaceAll(`uncertainty:
  paths: 4000
  fertility: {process: P, lower: {2035: 1.4, 2050: 1.2}, upper: {2035: 1.7, 2050: 1.8}}
  mortality: {process: P, level: 95, lower: {male: {2050: 78}, female: {2050: 84}}, upper: {male: {2050: 85}, female: {2050: 90}}}
  migration: {process: P, lower: -500, upper: 1000}
`, "P", process), nil))
		got := get(t, s, "intervals").Pick("variant", "medium")
		for _, c := range []struct {
			year, indicator, from, to string
			lower, median, upper      float64
		}{
			{"2035", "tfr", "10", "90", 1.4, 1.54, 1.7}, {"2050", "tfr", "10", "90", 1.2, 1.6, 1.8},
			{"2050", "e0_male", "2.5", "97.5", 78, 82, 85}, {"2050", "e0_female", "2.5", "97.5", 84, 87, 90},
			{"2025", "net_migration", "10", "90", -500, 500, 1000}, {"2040", "net_migration", "10", "90", -500, 500, 1000},
		} {
			for percentile, want := range map[string]float64{c.from: c.lower, "50": c.median, c.to: c.upper} {
				if v := at(t, got, c.year, c.indicator, percentile); math.Abs(v-want) > 0.05*(c.upper-c.lower) {
					t.Errorf("%s: percentile %s of %s in %s is %v, want %v", process, percentile, c.indicator, c.year, v, want)
				}
			}
		}
	}
}

func TestSumsAndChancesAreTakenWithinEachPath(t *testing.T) {
	s := load(t, write(t, open+`reference_date: 07-01
uncertainty:
  paths: 1000
  age_groups: [0-14, 15+]
  indicators:
    all: "[male 0+] + [female 0-64] + [female 65+]"
    balance: population - [population in 2025]
    first_change: "[balance in 2026] - [total_change in 2025]"
  probabilities: {grown: balance > 0, many: population > 160000}
`, nil))
	intervals := get(t, s, "intervals").Pick("variant", "medium")
	if m := intervals.Meaning; m.Kind != table.Percentile || m.Day.String() != "07-01" {
		t.Errorf("the meaning is %+v", m)
	}
	start, chances := at(t, intervals, "2025", "population", "50"), get(t, s, "probabilities")
	for _, p := range intervals.Labels("percentile") {
		people := at(t, intervals, "2055", "population", p)
		if math.Abs(at(t, intervals, "2055", "all", p)-people) > 1e-6 ||
			math.Abs(at(t, intervals, "2055", "balance", p)-people+start) > 1e-6 ||
			math.Abs(at(t, intervals, "2055", "first_change", p)) > 1e-6 {
			t.Errorf("the formulas disagree with the population at the percentile %s", p)
		}
		rank, _ := table.Number(p)
		if chance := at(t, chances, "medium", "2055", "many"); (people > 160000) != (chance > 1-rank/100) {
			t.Errorf("the percentile %s is %v, and the chance of more than 160,000 is %v", p, people, chance)
		}
	}
	groups := get(t, s, "age_group_intervals").Pick("variant", "medium").Pick("year", "2055")
	if got, want := width(t, groups, "total", "0-14"), width(t, intervals, "2055", "population_0_14"); math.Abs(got-want) > 1e-6 {
		t.Errorf("the children's interval is %v wide in one table and %v in the other", got, want)
	}
	if width(t, groups, "total", "0-14")+width(t, groups, "total", "15+") < 1.05*width(t, intervals, "2055", "population") {
		t.Error("the groups' intervals add up to the total's")
	}
}

func TestCoresDoNotChangeTheResult(t *testing.T) {
	file := write(t, areas+"moves: {method: matrix, probabilities: routes.csv}\nuncertainty: {paths: 200}\n", nil)
	csv := func(cores int) string {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
		var b strings.Builder
		if err := get(t, load(t, file), "intervals").WriteCSV(&b); err != nil {
			t.Fatal(err)
		}
		return b.String()
	}
	if csv(1) != csv(4) {
		t.Error("one core and four give other results")
	}
}

func TestAreasShareTheirDraws(t *testing.T) {
	got := get(t, load(t, write(t, areas+"uncertainty: {paths: 300}\n", nil)), "intervals").Pick("variant", "medium")
	of := func(area string) float64 { return width(t, got, area, "2055", "population") }
	if ratio := of("total") / (of("North") + of("South")); math.Abs(ratio-1) > 0.02 {
		t.Errorf("the total's interval is %v of the areas' together", ratio)
	}
}

func TestVariantsKeepThePresetAndSayWhatIsCertain(t *testing.T) {
	got := get(t, load(t, write(t, open+`uncertainty: general
variants:
  medium: {uncertainty: {paths: 200}}
  narrow: {uncertainty: {paths: 200, preset: stable}}
  closed: {migration: none, uncertainty: {paths: 200, mortality: none}}
  plain: {uncertainty: none}
`, nil)), "intervals")
	if labels := got.Labels("variant"); !slices.Equal(labels, []string{"medium", "narrow", "closed"}) {
		t.Errorf("the variants are %v", labels)
	}
	tfr := func(variant string) float64 { return width(t, got, variant, "2050", "tfr") }
	if tfr("medium") != tfr("closed") || tfr("medium") < 1.5*tfr("narrow") || width(t, got, "closed", "2050", "net_migration") != 0 {
		t.Errorf("the TFR's intervals are %v, %v and %v wide", tfr("medium"), tfr("closed"), tfr("narrow"))
	}
	said := func(variant string) string { return strings.Join(got.Pick("variant", variant).Caveats, " ") }
	if strings.Contains(said("medium"), "as certain") || !strings.Contains(said("closed"), "mortality as certain") ||
		!strings.Contains(said("closed"), "migration as certain") {
		t.Errorf("the caveats are %q and %q", said("medium"), said("closed"))
	}
}

func TestAHistorySetsTheSize(t *testing.T) {
	of := func(setting string, past func(year float64) float64) float64 {
		history := rows("year,value", 1980, 2030, func(year float64) string { return fmt.Sprint(past(year)) })
		s := load(t, write(t, open+"uncertainty: {paths: 300, migration: "+setting+"}\n", folder{"past.csv": history}))
		return width(t, get(t, s, "intervals"), "medium", "2030", "net_migration")
	}
	calm := func(year float64) float64 { return 500 + 1e6*max(0, year-2024) } // the projected years must not count
	general := of("general", calm)
	if got := of("{history: past.csv}", calm) / general; math.Abs(got-math.Sqrt(0.5)) > 1e-3 {
		t.Errorf("a calm history gives %v of the general width", got)
	}
	if got := of("{history: past.csv}", func(year float64) float64 { return 3000 * math.Sin(year/4) }) / general; got < 2 {
		t.Errorf("a wild history gives %v of the general width", got)
	}
}

func TestBadSettings(t *testing.T) {
	for setting, want := range map[string]string{
		"wide":                                          "wide",
		"[stable]":                                      "not a preset",
		"{paths: 0}":                                    "0 paths",
		"{percentiles: [100]}":                          "not a percentile",
		"{percentiles: [0.05, 0.95]}":                   "look like shares",
		"{fertility: 3}":                                "not a preset",
		"{fertility: {lower: 1.2}}":                     "only one bound",
		"{fertility: {process: random-walk}}":           "how large",
		"{fertility: {lower: 1.55, upper: 2}}":          "do not enclose the TFR",
		"{fertility: {lower: 0, upper: 2}}":             "cannot bound",
		"{mortality: {lower: 70, upper: 95}}":           "for each sex",
		"{fertility: {history: {2020: 1.5}}}":           "successive years",
		"{age_groups: [young]}":                         "age group",
		"{indicators: {births: deaths}}":                "already",
		"{indicators: {x: populaton}}":                  "neither an indicator",
		"{probabilities: {x: population}}":              "not a condition",
		`{indicators: {x: "[births in 1999]"}}`:         "no year",
		"{fertility: {lower: {2000: 1}, upper: 2}}":     "before the projection starts",
		"{fertility: {lower: 1, upper: 2, level: 0.8}}": "0.8 per cent",
	} {
		_, err := load(t, write(t, open+"uncertainty: "+setting+"\n", nil)).Table("intervals")
		if err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "s.yaml:10") {
			t.Errorf("%s: got %v, want an error on line 10 with %q", setting, err, want)
		}
	}
	_, err := load(t, write(t, areas+"control: whole\nuncertainty: stable\n",
		folder{"whole.yaml": strings.Replace(open, "population.csv", "{file: areas.csv, sum: area}", 1)})).Table("intervals")
	if err == nil || !strings.Contains(err.Error(), "cannot be simulated") {
		t.Errorf("with a control: got %v", err)
	}
}

func TestAPreviewSimulatesAgainOnlyIfAnInputChanged(t *testing.T) {
	kept, file := new(scenario.FileTables), write(t, open+"uncertainty: {paths: 20}\n", nil)
	storage := func() *float64 {
		s := load(t, file)
		s.Workspace.Kept = kept
		got, err := s.Variants[0].Table("intervals")
		if err != nil {
			t.Fatal(err)
		}
		return &got.Grid(got.Axes...)[0]
	}
	first := storage()
	if storage() != first {
		t.Error("nothing changed, and the paths were simulated again")
	}
	people := rows("age,male,female", 0, 90, func(float64) string { return "1000,1001" })
	if err := os.WriteFile(filepath.Join(filepath.Dir(file), "population.csv"), []byte(people), 0o600); err != nil {
		t.Fatal(err)
	}
	if storage() == first {
		t.Error("the population changed, and the old paths were kept")
	}
}

func TestSchoolsFollowEachPath(t *testing.T) {
	const school = `model: school-flow
to: 2045
enrolment: {values: {2024: {1: 2000, 2: 2000}, 2025: {1: 2000, 2: 2000}}, nesting: [year, grade]}
entrants: {method: population, age: 6, population: [{from: people/population, where: {variant: high}}]}
`
	people := open + "uncertainty: {paths: 100, indicators: {six: '[6]', seven: '[7]'}}\n" +
		"variants: {medium: {}, high: {fertility: {tfr: 2}}}\n"
	s := load(t, write(t, school, folder{"people.yaml": people}))
	feed, err := s.Workspace.Scenario("people")
	if err != nil {
		t.Fatal(err)
	}
	pupils, totals, children := get(t, s, "enrolment_intervals"), get(t, s, "intervals"), get(t, feed, "intervals")
	for _, p := range pupils.Labels("percentile") { // every child of six is admitted
		if got, want := at(t, pupils, "medium", "2045", "1", p), at(t, children, "high", "2045", "six", p); math.Abs(got-want) > 1e-6 {
			t.Errorf("the percentile %s of the first grade is %v, want %v", p, got, want)
		}
	}
	if width(t, totals, "medium", "2045", "pupils") < 100 || width(t, totals, "medium", "2025", "pupils") != 0 ||
		totals.Meaning.Kind != table.Percentile {
		t.Error("the pupils of 2045 must be uncertain, and those observed certain")
	}
}

const unBounds = `model: cohort-component
from: 2020
to: 2100
reference_date: 07-01
population:
  combine: [{data: wpp2019/popM.txt, set: {sex: male}}, {data: wpp2019/popF.txt, set: {sex: female}}]
  where: {area: Czechia}
  scale: 1000
fertility:
  rates: {data: wpp2019/percentASFR.txt, where: {area: Czechia}, scale: 0.002}
  tfr: {data: wpp2019/tfrprojMed.txt, where: {area: Czechia}}
mortality:
  rates:
    combine: [{data: wpp2019/mxM.txt, set: {sex: male}}, {data: wpp2019/mxF.txt, set: {sex: female}}]
    where: {area: Czechia}
migration:
  net: {data: wpp2019/migration.txt, where: {area: Czechia}, scale: 200}
uncertainty:
  fertility: {process: random-walk, level: 80, lower: <tfr 5>, upper: <tfr 7>}
  mortality:
    process: random-walk
    level: 80
    lower: {male: <e0_male 5>, female: <e0_female 5>}
    upper: {male: <e0_male 7>, female: <e0_female 7>}
  migration: none
`

func TestTheUNsBoundsGiveItsIntervalOfThePopulation(t *testing.T) {
	dir := testenv.Data(t)
	text, err := os.ReadFile(filepath.Join(dir, "wpp2019", "bounds.csv"))
	if err != nil {
		t.Fatal(err)
	}
	paths, published := map[string][]string{}, map[string]float64{}
	for line := range strings.Lines(string(text)) {
		if cells := strings.Split(line, ","); cells[1] == "Czechia" {
			for _, column := range []int{5, 7} {
				key := fmt.Sprintf("<%s %d>", cells[2], column)
				paths[key] = append(paths[key], cells[3]+": "+cells[column])
			}
			lower, _ := table.Number(cells[5])
			upper, _ := table.Number(cells[7])
			published[cells[3]] = 1000 * (upper - lower) // only the population is by single years
		}
	}
	yaml := unBounds
	for key, points := range paths {
		yaml = strings.ReplaceAll(yaml, key, "{"+strings.Join(points, ", ")+"}")
	}
	data, err := files.Open(dir)
	if err != nil {
		t.Fatal(err)
	}
	s, err := scenario.Open(scenario.Library{Models: model.All()}, write(t, yaml, nil), data)
	if err != nil {
		t.Fatal(err)
	}
	for _, year := range []string{"2030", "2050", "2100"} {
		ratio := width(t, get(t, s, "intervals"), "medium", year, "population") / published[year]
		if t.Logf("%s: %.3f of the UN's width", year, ratio); math.Abs(ratio-1) > 0.15 {
			t.Fail()
		}
	}
}

func BenchmarkIntervals(b *testing.B) {
	file := write(b, strings.Replace(open, "2055", "2105", 1)+"uncertainty: stable\n", nil)
	for b.Loop() {
		get(b, load(b, file), "intervals")
	}
}
