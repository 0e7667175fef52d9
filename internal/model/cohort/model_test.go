package cohort_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"lexis/engine/projection"
	"lexis/internal/model"
	"lexis/internal/model/cohort"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

const smallest = `title: Invented
model: cohort-component
from: 2023
to: 2061
population: population.csv
fertility:
  rates: fertility.csv
  tfr: {2023: 1.50, 2050: 1.60}
mortality:
  rates: mortality.csv
  life_expectancy:
    male: {2023: 77.0, 2100: 89.0}
    female: {2023: 83.0, 2100: 92.5}
`

type folder map[string]string

func rows(header string, first, last, step int, row func(x int) string) string {
	var b strings.Builder
	b.WriteString(header + "\n")
	for x := first; x <= last; x += step {
		b.WriteString(row(x) + "\n")
	}
	return b.String()
}

// people is a population of 1,000 men and 1,000 women at each age to 89, and at 90+.
func people() string {
	return rows("age,male,female", 0, 89, 1, func(x int) string { return fmt.Sprintf("%d,1000,1000", x) }) + "90+,1000,1000\n"
}

// write makes a folder with invented inputs, and returns its scenario's file.
func write(t testing.TB, yaml string, files folder) string {
	t.Helper()
	dir := t.TempDir()
	all := folder{
		"s.yaml":         yaml,
		"population.csv": people(),
		"fertility.csv": rows("age,value", 15, 49, 1, func(x int) string {
			return fmt.Sprintf("%d,%.6f", x, 0.11*math.Exp(-math.Pow(float64(x-30), 2)/60))
		}),
		"mortality.csv": rows("age,male,female", 0, 100, 1, func(x int) string {
			m := 0.0003 + 0.00002*math.Exp(0.1*float64(x))
			return fmt.Sprintf("%d,%.6f,%.6f", x, m, 0.7*m)
		}),
	}
	for _, f := range []folder{all, files} {
		for name, text := range f {
			if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
				t.Fatal(err)
			}
		}
	}
	return filepath.Join(dir, "s.yaml")
}

func open(t testing.TB, yaml string, files folder) *scenario.Scenario {
	t.Helper()
	s, err := scenario.Open(scenario.Library{Models: model.All()}, write(t, yaml, files), nil)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func get(t testing.TB, s *scenario.Scenario, name string) *table.Table {
	t.Helper()
	tab, err := s.Table(name)
	if err == nil {
		err = tab.Require()
	}
	if err != nil {
		t.Fatal(err)
	}
	return tab
}

func at(t testing.TB, tab *table.Table, labels ...string) float64 {
	t.Helper()
	v, ok := tab.At(labels...)
	if !ok {
		t.Fatalf("no value at %v in a table by %v", labels, tab.Dims())
	}
	return v
}

func near(t testing.TB, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %v, want %v ± %v", what, got, want, tolerance)
	}
}

// balanced checks the accounts of every year, variant and area, and that the detailed tables add up to them.
func balanced(t *testing.T, s *scenario.Scenario) {
	t.Helper()
	indicators := get(t, s, "indicators")
	population := get(t, s, "population")
	population.Each(func(at []int, v float64) {
		if v < 0 {
			t.Fatalf("%s is negative", population.Describe(at))
		}
	})
	for name, detail := range map[string]*table.Table{
		"population": population.Sum("age"), "births": get(t, s, "births"), "deaths": get(t, s, "deaths").Sum("age"),
		"net_migration": get(t, s, "migration").Pick("flow", "net").Sum("age"),
	} {
		sums, want := detail.Sum("sex"), indicators.Pick("indicator", name)
		sums.Each(func(i []int, v float64) {
			near(t, name+" of "+sums.Describe(i), v, at(t, want, sums.LabelsAt(i)...), 1e-6)
		})
	}
	births := indicators.Pick("indicator", "births")
	births.Each(func(i []int, born float64) {
		labels := births.LabelsAt(i)
		of := func(name string) float64 { return at(t, indicators, append(labels, name)...) }
		want := of("population") + born - of("deaths") + of("net_migration")
		year, _ := strconv.Atoi(labels[len(labels)-1])
		labels[len(labels)-1] = strconv.Itoa(year + 1)
		near(t, "the population after "+births.Describe(i), of("population"), want, 1e-6)
	})
}

func TestVariantsFollowTheirAssumptions(t *testing.T) {
	s := open(t, smallest+`migration:
  net: {2023: 980, 2030: 350}
variants:
  medium: {}
  low: {fertility: {tfr: {2023: 1.45, 2050: 1.25}}}
  null_: {migration: null}
  none: {migration: none}
  sexes: {migration: {male: 100, female: -50}}
  nested: {migration: {net: {male: 100, female: -50}}}
  gross: {migration: {immigrants: 500, emigrants: 200}}
`, nil)
	balanced(t, s)
	in := get(t, s, "indicators")
	for _, c := range []struct {
		variant, year, indicator string
		want                     float64
	}{
		{"medium", "2023", "population", 182000}, {"medium", "2023", "net_migration", 980}, {"medium", "2060", "net_migration", 350},
		{"medium", "2023", "e0_male", 77}, {"medium", "2055", "tfr", 1.6}, {"low", "2050", "tfr", 1.25},
		{"null_", "2023", "net_migration", 0}, {"none", "2023", "net_migration", 0}, {"sexes", "2023", "net_migration", 50},
		{"nested", "2023", "net_migration", 50}, {"gross", "2030", "emigrants", 200}, {"gross", "2030", "net_migration", 300},
		{"medium", "2023", "median_age", 45.5}, {"medium", "2023", "dependency_ratio", 100 * 46.0 / 45},
	} {
		near(t, fmt.Sprint(c), at(t, in, c.variant, c.year, c.indicator), c.want, 1e-6)
	}
	if got := strings.Join(get(t, s, "population").Dims(), ","); got != "variant,year,sex,age" {
		t.Errorf("the population is by %s", got)
	}
	if warnings := s.Workspace.Warnings(); len(warnings) > 0 {
		t.Error(warnings)
	}
}

func TestEmigrationIsLimitedAndReported(t *testing.T) {
	s := open(t, smallest+"migration: {immigrants: 100, emigrants: 30000}\n", nil)
	balanced(t, s)
	in := get(t, s, "indicators")
	short := at(t, get(t, s, "emigration_shortfall"), "medium", "2040")
	near(t, "emigrants and shortfall", at(t, in, "medium", "2040", "emigrants")+short, 30000, 1e-6)
	near(t, "planned emigrants", at(t, get(t, s, "planned_migration").Sum("age").Sum("sex"), "medium", "emigrants", "2040"), 30000, 1e-6)
	if warnings := fmt.Sprint(s.Workspace.Warnings()); short < 1000 || !strings.Contains(warnings, "s.yaml:14: in the variant medium emigration was limited") {
		t.Errorf("a shortfall of %v with the warnings %s", short, warnings)
	}
}

func TestGroupedAgesKeepTheirSums(t *testing.T) {
	fives := func(format func(x int) string) string {
		return rows("age,male,female", 0, 80, 5, func(x int) string { return format(x) + ",5000,5000" })
	}
	spans := fives(func(x int) string { return fmt.Sprintf("%d-%d", x, x+4) }) + "85+,6000,6000\n"
	for name, text := range map[string]string{
		"five years": spans,
		"starts":     fives(strconv.Itoa) + "85,6000,6000\n",
		"infants":    strings.Replace(spans, "0-4,5000,5000", "0,1000,1000\n1-4,4000,4000", 1),
		"uneven":     "age,male,female\n65-84,20000,20000\n0-14,15000,15000\n15-64,50000,50000\n85+,6000,6000\n",
		"long":       "age,sex,value\n0-84,male,85000\n0-84,female,85000\n85+,male,6000\n85+,female,6000\n",
	} {
		s := open(t, smallest, folder{"population.csv": text})
		near(t, name+": the top age", at(t, get(t, s, "top_age"), "medium"), 85, 0)
		base := get(t, s, "population").Pick("variant", "medium").Pick("year", "2023")
		near(t, name+": men", at(t, base.Sum("age"), "male"), 91000, 1e-6)
		for _, age := range []string{"0", "37", "84"} {
			near(t, name+": women aged "+age, at(t, base, "female", age), 1000, 1e-6)
		}
		if at(t, base, "male", "85") <= at(t, base, "male", "95") || at(t, base, "male", "95") == 0 {
			t.Errorf("%s: the open group does not thin out with age", name)
		}
	}
}

func TestABasePopulationThatIsCutOffDrawsAWarning(t *testing.T) {
	for steps, want := range map[string]string{
		"where: {age: 0..84}":                  "those aged 84 are spread over all older ages",
		"except: {age: 85..}":                  "those aged 84 are spread over all older ages",
		"ages: [0-14, 15-64, 65-84]":           "above 84, so the population has nobody older",
		"where: {age: 0..84}, accept: missing": "",
		"where: {age: 0..}":                    "",
		"ages: 5":                              "",
	} {
		s := open(t, strings.Replace(smallest, "population.csv", "{file: population.csv, "+steps+"}", 1), nil)
		get(t, s, "population")
		warnings := s.Workspace.Warnings()
		if !strings.Contains(fmt.Sprint(warnings), want) || want == "" && len(warnings) > 0 {
			t.Errorf("%s: got the warnings %v, want %q", steps, warnings, want)
		}
	}
}

func TestFaultsNameThePlaceAndTheRemedy(t *testing.T) {
	edit := func(old, with string) folder {
		return folder{"population.csv": strings.Replace(people(), old, with, 1)}
	}
	for _, c := range []struct {
		yaml  string
		files folder
		want  string
	}{
		{smallest, edit("\n7,1000", "\n7,-5"), "population.csv:9: the count for sex male, age 7 is negative: -5; give"},
		{smallest, edit("\n7,1000,1000", ""), "population.csv:9: there is a gap in the ages: 7 is missing between 6 and 8; add"},
		{smallest, edit("\n0,1000,1000", ""), "population.csv:2: there is a gap in the ages: they start at 1"},
		{smallest, edit("\n7,", "\n7-8,"), "population.csv:10: the ages 7-8 and 8 overlap; remove"},
		{smallest, edit("\n7,1000,1000", "\n7,1000,"), "population.csv:9: there is no count for sex female, age 7; add"},
		{smallest, edit("90+", "900"), `population.csv:92: "900" is not an age`},
		{smallest, folder{"population.csv": "age,sex,value\n0+,male,5\n"}, "population.csv:1: the sex female is missing; give both"},
		{smallest, folder{"population.csv": "age,value\n0+,5\n"}, "s.yaml:5: the base population is not given by sex"},
		{smallest, edit("\n7,1000,1000\n8,1000", "\n8,-1"), "population.csv:9: the count for sex male, age 8 is negative"},
		{smallest, folder{"mortality.csv": "age,value\n0,0.01\n1,0.01\n"}, "mortality.csv:3: the ages end at 1"},
		{strings.Replace(smallest, "2061", "20610", 1), nil, "s.yaml:4: the projection runs for 18587 years, and the limit is 500"},
		{strings.Replace(smallest, "2061", "2023", 1), nil, "s.yaml:4: the projection ends in 2023"},
		{strings.Replace(smallest, "from: 2023", "from: 23", 1), nil, "s.yaml:3: 23 is not a year"},
		{smallest + "share_of_boys: 1.05", nil, "s.yaml:14: 1.05 is not a likely share of boys"},
		{smallest + "migration: {nett: 5}", nil, `s.yaml:14: unknown key "nett"; did you mean "net"?`},
		{smallest + "areas: {North: {}}", nil, "s.yaml:14: the base population has no areas"},
	} {
		_, err := open(t, c.yaml, c.files).Table("population")
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v\nwant %s", err, c.want)
		}
	}
}

func regions(n int) folder {
	var b strings.Builder
	b.WriteString("area,age,male,female\n")
	for a := 1; a <= n; a++ {
		for x := range 101 {
			fmt.Fprintf(&b, "A%d,%d,%d,%d\n", a, x, a*(101-x), a*(105-x))
		}
	}
	return folder{"population.csv": b.String()}
}

const byArea = `migration: {net: 10}
areas:
  A2: {fertility: {tfr: 2.5}, migration: {immigrants: 30, emigrants: 50}}
variants:
  medium: {}
  closed: {migration: null}
  other: {areas: {A3: {mortality: {life_expectancy: {male: 60}}}}}
`

func TestAreasAreProjectedApartAndSummed(t *testing.T) {
	s := open(t, smallest+byArea, regions(3))
	balanced(t, s)
	in := get(t, s, "indicators")
	alone := open(t, strings.Replace(smallest, "population.csv", "{file: population.csv, where: {area: A3}}", 1)+"migration: {net: 10}", regions(3))
	near(t, "A3", at(t, in, "medium", "A3", "2061", "population"), at(t, get(t, alone, "indicators"), "medium", "2061", "population"), 0)
	near(t, "the total", at(t, in, "medium", "total", "2061", "population"), at(t, in.Sum("area"), "medium", "2061", "population"), 1e-6)
	near(t, "net migration", at(t, in, "medium", "total", "2023", "net_migration"), 0, 1e-9)
	near(t, "net migration when closed", at(t, in, "closed", "A2", "2023", "net_migration"), 0, 0)
	near(t, "pooled fertility", at(t, in, "closed", "total", "2023", "tfr"), (1.5*4+2.5*2)/6, 1e-6)
	near(t, "pooled life expectancy", at(t, in, "medium", "total", "2023", "e0_male"), 77, 1e-6)
	near(t, "an overridden life expectancy", at(t, in, "other", "A3", "2023", "e0_male"), 60, 1e-6)
	near(t, "an inherited override", at(t, in, "other", "A2", "2023", "tfr"), 2.5, 1e-9)

	_, err := open(t, smallest+"areas: {A22: {}, A1: {to: 2030}}", regions(3)).Table("indicators")
	for _, want := range []string{`no area "A22"; did you mean "A2"?`, `"to" cannot differ by area`} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v\nwant %s", err, want)
		}
	}
}

func TestAVariantRunsAgainFromItsTables(t *testing.T) {
	for _, s := range []*scenario.Scenario{
		open(t, smallest+"migration: {immigrants: 900, emigrants: 9000, age_at: move}\nshare_of_boys: {2023: 0.5, 2050: 0.53}", nil),
		open(t, smallest+byArea, regions(3)),
	} {
		for _, from := range []int{2023, 2040} {
			inputs, err := cohort.Inputs(s.Variants[0].Table, from, 2061)
			if err != nil || len(inputs) == 0 {
				t.Fatal(inputs, err)
			}
			for _, in := range inputs {
				want := get(t, s, "population").Pick("variant", "medium").Pick("year", "2061")
				if in.Area != "" {
					want = want.Pick("area", in.Area)
				}
				got := projection.Project(in.Base, in.Years).Population[2061-from]
				want.Each(func(i []int, v float64) { near(t, want.Describe(i), got[i[0]][i[1]], v, 0) })
			}
		}
		if _, err := cohort.Inputs(s.Variants[0].Table, 2023, 2062); err == nil {
			t.Error("a year after the end was accepted")
		}
	}
}

// BenchmarkAreas times four variants over 83 years, from the files to the table of populations.
func BenchmarkAreas(b *testing.B) {
	yaml := strings.Replace(smallest, "2061", "2106", 1) + "migration: {net: 10}\ngrid: {fertility: {a: {tfr: 1.2}, b: {tfr: 1.4}, c: {tfr: 1.6}, d: {tfr: 1.8}}}"
	for _, n := range []int{25, 250} {
		file := write(b, yaml, regions(n))
		b.Run(strconv.Itoa(n), func(b *testing.B) {
			for b.Loop() {
				s, err := scenario.Open(scenario.Library{Models: model.All()}, file, nil)
				if err != nil {
					b.Fatal(err)
				}
				get(b, s, "population")
			}
		})
	}
}

func TestAVariantsMigrantsDisplaceTheScenariosWhereverTheyAreWritten(t *testing.T) {
	const own, variants = "migration: {net: 1000}\n", "variants: {gross: {migration: {immigrants: 300, emigrants: 100}}}\n"
	for _, keys := range []string{own + variants, variants + own} {
		near(t, keys, at(t, get(t, open(t, brief+keys, nil), "indicators"), "gross", "2023", "net_migration"), 200, 1e-6)
	}
}
