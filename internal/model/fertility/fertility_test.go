package fertility

import (
	"fmt"
	"math"
	"strings"
	"testing"
	"testing/fstest"

	"lexis/internal/input/files"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// All numbers in these tests are invented.
const (
	header  = "model: fertility\nfrom: 2020\nto: 2080\nfertility:\n"
	grouped = "age,value\n15-19,0.01\n20-24,0.05\n25-29,0.1\n30-34,0.1\n35-39,0.03\n40-44,0.01\n45-49,0\n"
)

func load(t *testing.T, yaml, csv string) *scenario.Scenario {
	t.Helper()
	site := fstest.MapFS{"s.yaml": {Data: []byte(yaml)}, "f.csv": {Data: []byte(csv)}}
	s, err := scenario.NewWorkspace(scenario.Library{Models: Models()}, files.FromFS(site), nil, ".").Scenario("s")
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func calculate(t *testing.T, s *scenario.Scenario, name string) *table.Table {
	t.Helper()
	result, err := s.Variants[0].Table(name)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func expect(t *testing.T, result *table.Table, want float64, labels ...string) {
	t.Helper()
	if got, ok := result.At(labels...); !ok || math.Abs(got-want) > 1e-9 {
		t.Errorf("at %v: got %v, want %v", labels, got, want)
	}
}

// byOrder returns rates at the ages 20 to 39 for the given years and the orders 1, 2 and 3+.
func byOrder(first, last int, rate func(year, age, order int) float64) string {
	var b strings.Builder
	b.WriteString("year,age,order,value\n")
	for year := first; year <= last; year++ {
		for age := 20; age < 40; age++ {
			for o, label := range []string{"1", "2", "3+"} {
				fmt.Fprintf(&b, "%d,%d,%s,%.12f\n", year, age, label, rate(year, age, o))
			}
		}
	}
	return b.String()
}

func steady(_, _, order int) float64 { return []float64{0.04, 0.03, 0.01}[order] }

func TestGroupsAreGraduated(t *testing.T) {
	rates := calculate(t, load(t, header+"  rates: f.csv\n", grouped), "fertility")
	expect(t, rates.Sum("age"), 1.5, "2080")
	expect(t, rates.Take("age", "20", "21", "22", "23", "24").Sum("age"), 0.25, "2020")
	young := rates.Pick("year", "2020").Grid(table.Range("age", 15, 49))
	if !(young[0] < young[2] && young[2] < young[4] && young[4] < young[5]) {
		t.Errorf("the rates do not rise smoothly: %v", young[:6])
	}
}

func TestSchedule(t *testing.T) {
	for _, c := range []struct {
		name, keys, csv, year string
		tfr                   float64
	}{
		{"a path sets the level", "tfr: {2020: 1.4, 2030: 1.8}", grouped, "2025", 1.6},
		{"any unit serves as a pattern", "tfr: 2", "age,value\n20-29,60\n30-39,40\n", "2020", 2},
		{"years are interpolated", "", "year,age,value\n2020,25,0.1\n2030,25,0.3\n", "2024", 0.18},
		{"periods are centred", "", "year,age,value\n2020-2025,25,0.1\n2025-2030,25,0.2\n", "2025", 0.15},
		{"open groups are as wide as their neighbours", "", "age,value\n-19,0.02\n20-24,0.1\n25+,0.2\n", "2020", 1.6},
		{"single ages win over groups and totals", "", "age,value\n20,0.1\n21,0.2\n20-21,0.9\ntotal,0.3\n", "2020", 0.3},
		{"zeros outside the childbearing ages pass", "", "age,value\n0-9,0\n10-59,0.03\n60+,0\n", "2020", 1.5},
		{"ages are cut", "ages: 20-29", grouped, "2020", 0.75},
	} {
		t.Run(c.name, func(t *testing.T) {
			expect(t, calculate(t, load(t, header+"  rates: f.csv\n  "+c.keys, c.csv), "fertility").Sum("age"), c.tfr, c.year)
		})
	}
}

func TestFaults(t *testing.T) {
	const trend = "method: log-trend\n  observed: f.csv\n  "
	orders := byOrder(2010, 2019, steady)
	for _, c := range []struct{ keys, csv, want string }{
		{"rates: f.csv", "age,value\n20,0.5\n21,95\n", "f.csv:3: the fertility rate at age 21 is 95"},
		{"rates: f.csv", "age,value\n20,0.1\n21,-0.1\n", "f.csv:3: the fertility rate at age 21 is negative"},
		{"rates: f.csv", "age,value\n20,0.1\n22,0.1\n", "f.csv:3: there is no fertility rate for age 21"},
		{"rates: f.csv", "age,value\n15-24,0.1\n20-29,0.1\n", "f.csv:3: the fertility rate at age 20-29 overlaps"},
		{"rates:\n    20-24: 0.1\n    25-29: 80", "", "s.yaml:7: the fertility rate at age 25-29 is 80"},
		{"rates: f.csv", "year,age,value\n2020,20,0.1\n2020,21,0.1\n2030,20,0.1\n", "f.csv:4: there is no fertility rate for age 21, near year 2030"},
		{"rates: f.csv", "age,value\n80,0.1\n", "f.csv:2: there are births at age 80"},
		{"rates: f.csv", "age,value\n15-49,0.5\n", "add up to 17.5 children"},
		{"rates: f.csv\n  tfr:\n    2020: 1.5\n    2030: 15", grouped, "s.yaml:8: a total fertility rate of 15"},
		{"rates: f.csv\n  tfr: 1.5", "age,value\n20,0\n", "all rates are zero"},
		{"rates: f.csv\n  smooth: 4", grouped, "s.yaml:6: a moving average cannot be 4"},
		{"rates: f.csv\n  ages: 15-99", grouped, "s.yaml:6: a range of ages"},
		{"rates: f.csv", "age,order,value\n20,1,0.1\n20,3,0.1\n", "no rates for birth order 2"},
		{"rates: f.csv\n  tfr_by_order: {1: 0.8}", grouped, "not by birth order"},
		{"rates: f.csv\n  tfr_by_order: {1: 0.8, 2: 0.5}", orders, "do not match those of the rates"},
		{trend + "years: 2005-2019\n  until: 2050", orders, "s.yaml:7: there are no observed rates for 2005"},
		{trend + "years: 2010-2019\n  until: 2019", orders, "cannot run until 2019"},
		{trend + "years: 2010-2019\n  until: 2050", grouped, "have no years"},
		{"method: target\n  rates: f.csv\n  target: f.csv\n  until: 2050", orders, "choose with `where: {year: 2019}`"},
		{"method: target\n  rates: f.csv\n  target: f.csv\n  until: 2020", grouped, "not after the start"},
	} {
		if err := load(t, header+"  "+c.keys, c.csv).Check(); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s\ngot  %v\nwant %s", c.keys, err, c.want)
		}
	}
}

func TestLogTrendContinuesALogarithm(t *testing.T) {
	rate := func(year, age, order int) float64 {
		return steady(year, age, order) + 0.001*math.Log(float64(year-2009))
	}
	s := load(t, header+"  {method: log-trend, observed: f.csv, years: 2010-2019, until: 2050}", byOrder(2010, 2019, rate))
	rates := calculate(t, s, "fertility_by_order")
	expect(t, rates, rate(2035, 30, 1), "2035", "30", "2")
	expect(t, rates, rate(2050, 30, 0), "2080", "30", "1")
	expect(t, calculate(t, s, "fertility_trend"), rate(2012, 30, 2), "2012", "30", "3+")
}

func TestTargetScalesOrdersSeparately(t *testing.T) {
	csv := byOrder(2010, 2011, func(year, age, _ int) float64 {
		if (age < 30) == (year == 2010) {
			return 0.05
		}
		return 0
	})
	s := load(t, header+`  method: target
  rates: {file: f.csv, where: {year: 2010}}
  target: {file: f.csv, where: {year: 2011}}
  until: 2040
  tfr_by_order: {1: {2020: 0.7, 2040: 0.9}, 2+: 0.6}
`, csv)
	indicators := calculate(t, s, "fertility_indicators")
	expect(t, indicators, 0.8, "2030", "1", "tfr")
	expect(t, indicators, 0.3, "2030", "3+", "tfr")
	expect(t, indicators, 25, "2020", "total", "mean_age")
	expect(t, indicators, (0.7*25+0.9*35)/1.6, "2030", "1", "mean_age")
	expect(t, indicators, 35, "2080", "total", "mean_age")
}

func TestCohortsJoinObservedAndProjectedYears(t *testing.T) {
	s := load(t, header+"  {rates: f.csv, observed: f.csv, tfr: 0.8}", byOrder(1990, 2019, steady))
	cohorts := calculate(t, s, "cohort_fertility")
	if labels := cohorts.Labels("cohort"); labels[0] != "1970" || labels[len(labels)-1] != "2040" {
		t.Errorf("cohorts from %s to %s, want 1970 to 2040", labels[0], labels[len(labels)-1])
	}
	expect(t, cohorts, 1.6, "1970", "total", "completed_fertility")
	expect(t, cohorts, 30, "1970", "total", "mean_age")
	expect(t, cohorts, 100, "1970", "total", "observed_share")
	// Those born in 1990 live 9.5 of their 20 years at the observed rates.
	expect(t, cohorts, 9.5*0.08+10.5*0.04, "1990", "total", "completed_fertility")
	parity := calculate(t, s, "parity")
	for children, want := range map[string]float64{"0": 20, "1": 20, "2+": 60} {
		expect(t, parity, want, "1970", children)
	}
}

func TestImpossibleParityIsWarnedOf(t *testing.T) {
	s := load(t, header+"  {rates: f.csv, tfr_by_order: {1: 1.2, 2+: 0.5}}", byOrder(2019, 2019, steady))
	calculate(t, s, "parity")
	if got := fmt.Sprint(s.Workspace.Warnings()); !strings.Contains(got, "negative share of women") {
		t.Errorf("warnings: %s", got)
	}
}

func TestHistoryEstimatesOrders(t *testing.T) {
	s := load(t, `model: fertility-history
rates: {file: f.csv, sum: order}
tfr: {2011: 1.5, 2012: 1.4}
by_order: {file: f.csv, where: {year: [2010, 2011]}}
first_births: {share: 0.45, mean_age: 28}
`, byOrder(2010, 2012, steady))
	indicators := calculate(t, s, "fertility_indicators")
	expect(t, indicators, 1.6, "2010", "total", "tfr")
	expect(t, indicators, 0.75, "2011", "1", "tfr")
	expect(t, indicators, 0.45*1.4, "2012", "1", "tfr")
	expect(t, indicators, 28, "2012", "1", "mean_age")
	expect(t, indicators, 30, "2012", "total", "mean_age")
}

func TestCurvesSurviveTheRoundTrip(t *testing.T) {
	s := load(t, `tables:
  again:
    values: {tfr: 1.7, mode: 29, left: 4, right: 6}
    nesting: parameter
    model_fertility: 15-49
    fit_fertility: 15-49
    apply: round(100 * value) / 100
  incomplete: {values: {tfr: 1.7, mode: 29}, nesting: parameter, model_fertility: 15-49}
`, "")
	again, err := s.Table("again")
	if err != nil {
		t.Fatal(err)
	}
	for parameter, want := range map[string]float64{"tfr": 1.7, "mode": 29, "left": 4, "right": 6} {
		expect(t, again, want, parameter)
	}
	if _, err := s.Table("incomplete"); err == nil || !strings.Contains(err.Error(), "needs the parameters") {
		t.Errorf("a curve without widths: got %v", err)
	}
}

func TestRatesThatEndEarlyAreDoubted(t *testing.T) {
	for keys, want := range map[string]int{"{rates: f.csv}": 1, "{rates: f.csv, ages: 15-24}": 0} {
		s := load(t, header+"  "+keys, "age,value\n15-19,0.01\n20-24,0.05\n")
		if err := s.Check(); err != nil || len(s.Workspace.Warnings()) != want {
			t.Errorf("%s: got %v and the warnings %v, want %d", keys, err, s.Workspace.Warnings(), want)
		}
	}
}
