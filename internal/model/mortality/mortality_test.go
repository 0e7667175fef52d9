package mortality

import (
	"fmt"
	"math"
	"strings"
	"testing"
	"testing/fstest"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/files"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// rate is an invented death rate that falls by 2 % a year from 2000.
func rate(year, age int) float64 {
	return (2e-4 + 1/(1+math.Exp(-0.11*float64(age-104)))) * math.Pow(0.98, float64(year-2000))
}

// inventedRates returns a file with the rates of 2000, where edits replace the lines of some ages.
func inventedRates(edits map[int]string) string {
	var b strings.Builder
	b.WriteString("age,male,female\n")
	for age := range 101 {
		line, ok := edits[age]
		if !ok {
			line = fmt.Sprintf("%d,%.8f,%.8f\n", age, 1.5*rate(2000, age), rate(2000, age))
		}
		b.WriteString(line)
	}
	return b.String()
}

// byYear returns a file with a value for each year from 2000 to last and each age.
func byYear(last int, value func(year, age int) float64) string {
	var b strings.Builder
	b.WriteString("year,age,value\n")
	for year := 2000; year <= last; year++ {
		for age := range nAges {
			fmt.Fprintf(&b, "%d,%d,%s\n", year, age, table.Format(value(year, age)))
		}
	}
	return b.String()
}

// workspace holds the scenario yaml as "s", beside which lie the files: name, text, name, text.
func workspace(yaml string, data *files.Folder, texts ...string) *scenario.Workspace {
	fsys := fstest.MapFS{"s.yaml": {Data: []byte(yaml)}}
	for i := 0; i < len(texts); i += 2 {
		fsys[texts[i]] = &fstest.MapFile{Data: []byte(texts[i+1])}
	}
	return scenario.NewWorkspace(scenario.Library{Models: Models()}, files.FromFS(fsys), data, ".")
}

// calculate returns a table of the scenario yaml.
func calculate(yaml, name string, data *files.Folder, texts ...string) (*table.Table, error) {
	s, err := workspace(yaml, data, texts...).Scenario("s")
	if err != nil {
		return nil, err
	}
	return s.Table(name)
}

// warned is calculate for a scenario without faults, and also returns its warnings.
func warned(t *testing.T, yaml, name string, texts ...string) (*table.Table, string) {
	t.Helper()
	w := workspace(yaml, nil, texts...)
	got, err := must(w.Scenario("s")).Table(name)
	if err != nil {
		t.Fatal(err)
	}
	if err := fault.Join(w.Warnings()...); err != nil {
		return got, err.Error()
	}
	return got, ""
}

func node(yaml string) *config.Node { return must(config.Parse(yaml, fault.Pos{File: "s.yaml"}, ".")) }

func forecastOf(settings string) string {
	return "model: mortality\nfrom: 2020\nto: 2050\nmortality: {" + settings + "}\n"
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func wantCell(t *testing.T, tab *table.Table, labels string, want, tolerance float64) {
	t.Helper()
	if got, ok := tab.At(strings.Fields(labels)...); !ok || math.Abs(got-want) > tolerance {
		t.Errorf("%s of %v = %v (present: %v), want %v ± %v", labels, tab.Dims(), got, ok, want, tolerance)
	}
}

func TestRatesFollowLifeExpectancy(t *testing.T) {
	yaml := forecastOf("rates: m.csv, life_expectancy: {male: {2020: 75, 2040: 81}}")
	e0 := must(calculate(yaml, "life_expectancy", nil, "m.csv", inventedRates(nil)))
	for year, want := range map[string]float64{"2020": 75, "2030": 78, "2050": 81} {
		wantCell(t, e0, "medium "+year+" male", want, 1e-7)
	}
	wantCell(t, must(calculate(yaml, "mortality", nil, "m.csv", inventedRates(nil))), "medium 2050 female 60", rate(2000, 60), 1e-8)
}

func TestRatesByPeriodAndAbridgedAge(t *testing.T) {
	csv := "year,age,value\n"
	for _, from := range abridgedAges {
		age := int(from)
		csv += fmt.Sprintf("2020-2025,%d,%.9f\n2025-2030,%[1]d,%.9[3]f\n", age, rate(2000, age), rate(2005, age))
	}
	got := must(calculate(forecastOf("rates: m.csv"), "mortality", nil, "m.csv", csv))
	wantCell(t, got, "medium 2020 male 0", rate(2000, 0), 1e-8)
	wantCell(t, got, "medium 2025 female 0", math.Sqrt(rate(2000, 0)*rate(2005, 0)), 1e-8)
	wantCell(t, got, "medium 2050 male 0", rate(2005, 0), 1e-8)
}

func TestMethodsContinueASteadyDecline(t *testing.T) {
	for _, settings := range []string{
		"method: lee-carter",
		"method: lee-carter, adjust: life-expectancy, jump_off: observed, base_years: 2003..2010",
		"method: lee-carter, adjust: deaths, exposures: e.csv",
		"method: improvement",
		"method: improvement, decline: 2, base_years: 2004",
		"method: improvement, trend: {rates: m.csv, mean: arithmetic, cap_male: true, years: 2002-2008}",
	} {
		t.Run(settings, func(t *testing.T) {
			got := must(calculate(forecastOf("rates: m.csv, "+settings), "mortality", nil,
				"m.csv", byYear(2010, rate), "e.csv", byYear(2010, func(int, int) float64 { return 1e4 })))
			wantCell(t, got, "medium 2050 male 70", rate(2050, 70), 1e-9)
			wantCell(t, got, "medium 2020 female 108", rate(2020, 108), 1e-7)
		})
	}
}

func TestLeeCarterPercentileIsTheEndOfTheInterval(t *testing.T) {
	csv := byYear(2010, func(year, age int) float64 { return rate(year+year%2, age) })
	yaml := forecastOf("method: lee-carter, rates: m.csv, interval: 80, percentile: 10")
	interval := must(calculate(yaml, "life_expectancy_interval", nil, "m.csv", csv))
	lower, _ := interval.At("medium", "2050", "male", "lower")
	if median, _ := interval.At("medium", "2050", "male", "median"); lower > median-1 {
		t.Errorf("the interval starts at %v, and its median is %v", lower, median)
	}
	wantCell(t, must(calculate(yaml, "life_expectancy", nil, "m.csv", csv)), "medium 2050 male", lower, 1e-9)
}

func TestPoolKeepsTheYearsThatAllHave(t *testing.T) {
	const yaml = `model: life-table
pool: country
deaths: {file: "d{country}.csv", each: {country: [a, b]}}
exposures: {file: "e{country}.csv", each: {country: [a, b]}}`
	constant := func(last int, v float64) string { return byYear(last, func(int, int) float64 { return v }) }
	got := must(calculate(yaml, "life_expectancy", nil,
		"da.csv", constant(2001, 10), "ea.csv", constant(2001, 1000), "db.csv", constant(2000, 70), "eb.csv", constant(2000, 3000)))
	wantCell(t, got, "2000", 50, 1e-9)
	if got.Len() != 1 {
		t.Error("a year that one country lacks was pooled")
	}
}

func TestLifeTablesAgree(t *testing.T) {
	get := func(name string) *table.Table {
		return must(calculate("model: life-table\nrates: m.csv\ndecompose: {sex: [male, female]}", name, nil, "m.csv", inventedRates(nil)))
	}
	male, _ := get("life_expectancy").At("male")
	female, _ := get("life_expectancy").At("female")
	wantCell(t, get("decomposition").Sum("age"), "male-female", female-male, 1e-9)
	wantCell(t, get("abridged").Sum("age"), "male Lx", radix*male, 1e-5)
	wantCell(t, get("abridged"), "female 100+ mx", rate(2000, 100), 1e-7)
	wantCell(t, get("life_table"), "female 0 Tx", radix*female, 1e-5)
	wantCell(t, get("indicators"), "male e0", male, 1e-9)
}

func TestPensionWithAConstantRate(t *testing.T) {
	yaml := "model: pension\nrates: m.csv\ncohorts: 1990-1991\nretirement_age: {1990: 60, 1991: 62.5}"
	csv := byYear(2001, func(int, int) float64 { return 0.05 }) // 20 years are left at every age
	got := must(calculate(yaml, "indicators", nil, "m.csv", csv))
	wantCell(t, got, "1990 age_with_share_left", 60, 1e-9)
	wantCell(t, got, "1991 share_left", 100*20/82.5, 1e-9)
	_, err := calculate(strings.Replace(yaml, "1990-", "1930-", 1), "indicators", nil, "m.csv", csv)
	if err == nil || !strings.Contains(err.Error(), "the rates start in 2000") {
		t.Errorf("a cohort that retired before the rates begin: got %v", err)
	}
}

func TestFaults(t *testing.T) {
	for _, c := range []struct {
		settings string
		edits    map[int]string
		want     string
	}{
		{"rates: m.csv", map[int]string{3: "3,-0.1,0.1\n"}, "m.csv:5: the value for sex male, age 3 is negative"},
		{"rates: m.csv", map[int]string{40: ""}, "m.csv:42: there is a gap in the ages: 40 is missing"},
		{"rates: m.csv", map[int]string{40: "40-44,0.1,0.1\n"}, "overlap"},
		{"rates: m.csv", map[int]string{40: "40,,0.001\n"}, "there is no rate at age 40 for sex male"},
		{"rates: m.csv", map[int]string{100: "100,1,1\n"}, "m.csv:102: the value at the last age for sex male is exactly 1"},
		{"rates: {file: m.csv, scale: 1000}", nil, "`scale: 0.001`"},
		{"rates: {values: {0: 0.01, 1-64: 0.002, 65+: 0}, nesting: age}", nil, "nobody dies in the last age group"},
		{"rates: {values: {0: 0.01, 1-40: 0.002}, nesting: age}", nil, "the ages end at 1-40"},
		{"rates: {file: m.csv, apply: exp(-value)}", nil, "chances of surviving"},
		{"rates: {file: t.csv, column: qx}", nil, "the column qx holds probabilities"},
		{"rates: q.csv", nil, "the column qx holds probabilities"},
		{"probabilities: {file: t.csv, column: mx}", nil, "the column mx holds rates"},
		{"rates: m.csv, life_expectancy: 80", nil, "life expectancy is needed by sex"},
		{"rates: {file: m.csv, where: {sex: [female]}}", nil, `no rates for the sex "male"`},
		{"rates: m.csv, life_expectancy: {male: {2020: 770}}", nil, "s.yaml:4: a life expectancy of 770 years cannot be reached"},
		{"rates: m.csv, life_expectancy: {male: 11}", nil, "cannot be reached from rates that give"},
		{"rates: m.csv, life_expectancy: {mael: 80}", nil, `did you mean "male"`},
		{"rates: m.csv, smoothing: p-spline", nil, "smoothing needs exposures"},
		{"deaths: m.csv", nil, "without exposures"},
		{"", nil, "no death rates are given"},
		{"rates: m.csv, method: lee-carter", nil, `needs the dimension "year"`},
		{"rates: m.csv, method: improvement", nil, "`decline: 1.5`"},
		{"rates: m.csv, method: improvement, decline: 1, ends: 1990", nil, "cannot end in 1990"},
		{"rates: m.csv, method: improvement, decline: 1, pace: {male: 1, female: 9}", nil, "pace cannot be 9"},
		{"rates: y.csv, method: lee-carter, base_years: 1990-2002", nil, "does not cover 1990-2002"},
		{"rates: y.csv, method: lee-carter, base_years: 2001-2002", nil, "at least 3 years"},
		{"rates: y.csv, method: lee-carter, adjust: deaths", nil, "without exposures"},
	} {
		_, err := calculate(forecastOf(c.settings), "mortality", nil, "m.csv", inventedRates(c.edits), "y.csv", byYear(2002, rate),
			"t.csv", "age,mx,qx\n0+,0.02,1\n", "q.csv", "age,qx\n0+,0.02\n")
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("{%s} with %v: got %v, want %q", c.settings, c.edits, err, c.want)
		}
	}
}

func TestProbabilitiesComeBackFromTheLifeTable(t *testing.T) {
	got := must(calculate("model: life-table\nprobabilities: m.csv", "life_table", nil, "m.csv", inventedRates(map[int]string{100: "100,1,1\n"})))
	wantCell(t, got, "female 90 qx", rate(2000, 90), 1e-8)
}

func BenchmarkResolve(b *testing.B) {
	for name, settings := range map[string]string{
		"targets":     "rates: m.csv, life_expectancy: {male: {2020: 77, 2100: 89}, female: {2020: 83, 2100: 92}}",
		"improvement": "rates: m.csv, method: improvement, decline: 2, rotation: 0.02",
	} {
		b.Run(name, func(b *testing.B) {
			site := files.FromFS(fstest.MapFS{"m.csv": {Data: []byte(inventedRates(nil))}})
			n := must(config.Parse("{"+settings+"}", fault.Pos{File: "s.yaml"}, "."))
			r := &scenario.Run{Workspace: scenario.NewWorkspace(scenario.Library{Models: Models()}, site, nil, ".")}
			for b.Loop() {
				if _, _, err := Resolve(r, Settings{Node: n}, 2018, 2100); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
