package derived_test

import (
	"fmt"
	"math"
	"strings"
	"testing"
	"testing/fstest"

	"lexis/internal/input/files"
	"lexis/internal/model/derived"
	"lexis/internal/scenario"
	"lexis/internal/tests/testenv"
)

// people has invented numbers: 100 men and 300 women in each group in A, and twice as many in B.
func people() string {
	text := "area,year,age,male,female\n"
	for _, year := range []int{2040, 2020, 2025} {
		for _, age := range []string{"80+", "0-19", "20-39", "40-59", "60-79"} {
			text += fmt.Sprintf("A,%d,%s,100,300\nB,%[1]d,%[2]s,200,600\ntotal,%[1]d,%[2]s,300,900\n", year, age)
		}
	}
	return text
}

func open(t *testing.T, yaml string, data *files.Folder) *scenario.Scenario {
	t.Helper()
	site := fstest.MapFS{
		"s.yaml":    {Data: []byte(yaml)},
		"p.csv":     {Data: []byte(people())},
		"rates.csv": {Data: []byte("year,age,value\n2030,20-59,0.6\n2030,60+,0.8\n2020,20-59,0.4\n2020,60+,0.8\n")},
		"types.csv": {Data: []byte("type,age,value\nalone,20+,0.1\nfamily,20+,0.3\n")},
	}
	s, err := scenario.NewWorkspace(scenario.Library{Models: derived.Models()}, files.FromFS(site), data, ".").Scenario("s")
	if err != nil {
		t.Fatal(err)
	}
	return s
}

const (
	households = "model: households\npopulation: p.csv\n"
	labour     = "model: labour-force\npopulation: p.csv\n"
	inHomes    = households + "headship: rates.csv\ninstitutional: {share: {80+: 0.25}, count: {20-59: 240}}"
)

func TestResults(t *testing.T) {
	for _, c := range []struct {
		yaml, table, cell string // the cell is pairs of a dimension and a label; other dimensions are added up
		want              float64
	}{
		{households + "headship: rates.csv", "households", "year 2025 area A sex male age 20-39", 50},
		{households + "headship: rates.csv", "households", "year 2040 area B sex female age 40-59", 360},
		{households + "headship: rates.csv", "households", "age 0-19", 0},
		{households + "headship: rates.csv", "households", "year 2020 area total", 1200 * 2.4},
		{households + "headship: rates.csv", "indicators", "year 2020 area total indicator mean_household_size", 5 / 2.4},
		{households + "headship: types.csv", "households", "year 2020 area A type alone", 160},
		{households + "headship: 0.4\nvacancy: 0.2", "dwellings", "year 2020 area A", 1000},
		{inHomes, "institutional_population", "year 2020", 240 + 300},
		{inHomes, "households", "year 2020 area A sex male age 20-39", 36},
		{inHomes, "households", "year 2020 area A sex male age 80+", 60},
		{labour + "participation: {20-59: 0.8, 60+: 0}", "employed", "year 2020 area A", 640},
		{labour + "participation: 0.5\nunemployment: {2020: 0.1, 2030: 0.2}", "employed", "year 2025 area A", 850},
		{labour + "participation: 0.5", "indicators", "year 2025 area B indicator labour_force_share", 50},
		{"model: labour-force\npopulation: {file: p.csv, where: {year: 2025}}\nparticipation: rates.csv",
			"labour_force", "area A age 20-39", 200},
	} {
		s := open(t, c.yaml, nil)
		got, err := s.Variants[0].Table(c.table)
		if err != nil || len(s.Workspace.Warnings()) > 0 {
			t.Errorf("%s: %v %v", c.yaml, err, s.Workspace.Warnings())
			continue
		}
		for pairs := strings.Fields(c.cell); len(pairs) > 0; pairs = pairs[2:] {
			got = got.Pick(pairs[0], pairs[1])
		}
		for _, dim := range got.Dims() {
			got = got.Sum(dim)
		}
		if v, ok := got.At(); !ok || math.Abs(v-c.want) > 1e-9 {
			t.Errorf("%s\n%s at %s is %v, want %v", c.yaml, c.table, c.cell, v, c.want)
		}
	}
}

func TestFaultsAndWarnings(t *testing.T) {
	for keys, want := range map[string]string{
		"headship: {20-59: 0.5}":                               "add a row for age 60+",
		"headship: {15+: 0.5}":                                 "cut through the population's 0-19",
		"headship: {20-39: 0.5, 60+: 0.5}":                     "40-59 is missing",
		"headship: {20+: 55}":                                  "55 is not a proportion",
		"headship: {values: {A: 0.5}, nesting: area}":          "no value for area B",
		"headship: {values: {male: 0.5}, nesting: sex}":        "no value for sex female",
		"headship: {file: types.csv, scale: 3}":                "add up to 1.2 over type",
		"headship: 0.5\nvacancy: 1":                            "all dwellings",
		"headship: 0.5\ninstitutional: {count: {80+: 0.2}}":    "look like shares",
		"headship: 0.5\ninstitutional: {count: {80+: 999999}}": "more people than there are",
	} {
		s := open(t, households+keys, nil)
		if got := fmt.Sprint(s.Check(), s.Workspace.Warnings()); !strings.Contains(got, want) {
			t.Errorf("%s:\ngot %s\nwant %s", keys, got, want)
		}
	}
}

// barnet follows England's 2014-based projections: institutions hold a given number below 75, and a given share above.
const barnet = `model: households
population: {data: households/barnet/population.csv, where: {year: 2011..2039}}
institutional:
  count: {from: s/inside, where: {age: 0..74}}
  share: {calculate: i / (i + h), with: {i: s/inside, h: s/outside}, where: {age: 75..}}
headship:
  calculate: heads / people
  with:
    people: s/outside
    heads:
      calculate: h * rate
      with:
        h: {data: households/barnet/assumptions.csv, column: household_population}
        rate: {data: households/barnet/assumptions.csv, column: representative_rate}
      sum: status
tables:
  inside: {data: households/barnet/assumptions.csv, column: institutional_population, sum: status}
  outside: {data: households/barnet/assumptions.csv, column: household_population, sum: status}
  official: {data: households/barnet/agency-households.csv}
`

func TestBarnet(t *testing.T) {
	data, err := files.Open(testenv.Data(t))
	if err != nil {
		t.Fatal(err)
	}
	s := open(t, barnet, data)
	got, err := s.Variants[0].Table("indicators")
	if err != nil {
		t.Fatal(err)
	}
	official, err := s.Table("official")
	if err != nil {
		t.Fatal(err)
	}
	worst := 0.0
	for year := 2011; year <= 2039; year++ {
		have, _ := got.At(fmt.Sprint(year), "households")
		want, _ := official.At(fmt.Sprint(year))
		worst = max(worst, 100*math.Abs(have/want-1))
	}
	t.Logf("the largest difference is %.3f %%", worst)
	if math.IsNaN(worst) || worst > 0.2 {
		t.Errorf("the households are up to %.3f %% from the official ones", worst)
	}
}
