package migration_test

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"

	"lexis/internal/input/files"
	"lexis/internal/table"
	"lexis/internal/tests/testenv"
)

func yearly(t *testing.T, settings string) *table.Table {
	t.Helper()
	tab, err := calculate(t, settings)
	if err != nil {
		t.Fatalf("%s: %v", settings, err)
	}
	return tab.Pick("flow", "net").Sum("sex").Sum("age")
}

func TestPeriodsKeepTheirSums(t *testing.T) {
	five := []float64{0, 1000, 1000, 1000, 1000, 1000, 0}
	for settings, want := range map[string][]float64{
		"{net: five.csv}":    five,
		"{net: periods.csv}": five,
		"{net: {2020-2025: 0, 2025-2030: 1000, 2030-2035: 0}}": five,
		"{net: annual.csv}":                    {1000, 1000, 0, 0},
		"{net: {2020-2024: 0, 2028-2031: 40}}": {0, 10, 20, 30, 40, 40},
	} {
		got := yearly(t, settings)
		for i, v := range want {
			if have, _ := got.At(strconv.Itoa(2024 + i)); math.Abs(have-v) > 1e-9 {
				t.Errorf("%s: %d has %v, want %v", settings, 2024+i, have, v)
			}
		}
	}
}

func TestTheUNsPeriodsKeepTheirSums(t *testing.T) {
	t.Run("made yearly", func(t *testing.T) { checkUN(t, "200") })
	t.Run("as totals", func(t *testing.T) { checkUN(t, "1000") })
}

func checkUN(t *testing.T, scale string) {
	data, err := files.Open(testenv.Data(t))
	if err != nil {
		t.Fatal(err)
	}
	s, err := open(t, "model: migration\nfrom: 2005\nto: 2014\n"+
		"migration: {net: {data: wpp2019/migration.txt, where: {area: Czechia}, scale: "+scale+"}}", data)
	if err != nil {
		t.Fatal(err)
	}
	tab, err := s.Variants[0].Table("assumed_migration")
	if err != nil {
		t.Fatal(err)
	}
	for first, want := range map[int]float64{2005: 250889, 2010: 59997} {
		period := tab.Take("year", table.Range("year", first, first+4).Labels...)
		if got, _ := period.Sum("year").Sum("sex").Sum("age").At("net"); math.Abs(got-want) > 0.5 {
			t.Errorf("the period from %d has %v migrants, want %v", first, got, want)
		}
	}
}

func TestWarnings(t *testing.T) {
	for settings, want := range map[string]string{
		"{immigrants: 9000, emigrants: leaving.csv}":                "look like rates",
		"{immigrants: 9000, emigrants: leaving.csv, accept: units}": "",
		"{net: 0.004}": "look like rates",
		"{net: {2020: 70, 2030: -70}, profile: mixed.csv}": "changes its sign",
		"{net: 0}":                                                        "",
		"{net: {2020-2024: 5, 2022: 9}}":                                  "2020-2024 overlaps 2022",
		"{net: 700, profile: mixed.csv}":                                  "multiplies both",
		"{net: -9000, profile: mixed.csv}":                                "all ages gain, or all lose",
		"{net: -1000, profile: groups.csv}":                               "",
		"{male: 100, female: 100, profile: mixed.csv}":                    "",
		"{net: 700, profile: {counts: mixed.csv, scaling: proportional}}": "",
		"{net: -9000, profile: {counts: mixed.csv, scaling: additive}}":   "",
	} {
		s, err := open(t, alone+settings, nil)
		if err == nil {
			err = s.Check()
		}
		if err != nil {
			t.Fatalf("%s: %v", settings, err)
		}
		warnings := s.Workspace.Warnings()
		if got := fmt.Sprint(warnings); !strings.Contains(got, want) || want == "" && len(warnings) > 0 {
			t.Errorf("%s:\ngot %s\nwant %q", settings, got, want)
		}
	}
}

// refugeesLeft returns what a wave that arrives in 2022 and 2023 and all returns has left by 2030, by sex and age.
func refugeesLeft(t *testing.T, mortality, ageAt string) []float64 {
	t.Helper()
	s, err := open(t, `model: cohort-component
from: 2020
to: 2030
population: {values: {male: {0-39: 400000, 40+: 300000}, female: {0-39: 400000, 40+: 300000}}, nesting: [sex, age]}
fertility: {rates: {values: {15-24: 0.02, 25-34: 0.1, 35-44: 0.03}, nesting: [age]}}
mortality: {rates: {values: `+mortality+`, nesting: [age]}}
migration: {net: 500, age_at: `+ageAt+`}
variants:
  trend: {}
  wave:
    migration:
      shocks:
        - arrivals: {2022: 300000, 2023: 50000}
          profile: {counts: groups.csv, oldest: 80}
          returns: {2025: 0.25}
          return_after: {4: 0.75}
`, nil)
	if err != nil {
		t.Fatal(err)
	}
	var people [2][]float64
	for i, v := range s.Variants {
		tab, err := v.Table("population")
		if err != nil {
			t.Fatal(err)
		}
		// The younger were born after the first arrivals.
		people[i] = tab.Pick("year", "2030").Grid(table.Sexes(), table.Range("age", 8, 110))
	}
	left := make([]float64, len(people[0]))
	for i := range left {
		left[i] = people[1][i] - people[0][i]
	}
	return left
}

func TestRefugeesWhoAllReturnLeaveEveryCohortAsItWas(t *testing.T) {
	for _, mortality := range []string{
		noDeaths(),
		"{0: 0.003, 1-39: 0.0005, 40-84: 0.015, 85+: 0.17}",
	} {
		for _, ageAt := range []string{"year-end", "move"} {
			for i, left := range refugeesLeft(t, mortality, ageAt) {
				if math.IsNaN(left) || math.Abs(left) > 1e-3 {
					t.Fatalf("age_at %s, mortality %.40s: %v are left in cell %d", ageAt, mortality, left, i)
				}
			}
		}
	}
}

// noDeaths returns death rates that spare everyone under 100.
func noDeaths() string {
	var rates []string
	for x := range 100 {
		rates = append(rates, fmt.Sprintf("%d: 1e-12", x))
	}
	return "{" + strings.Join(rates, ", ") + ", 100+: 0.5}"
}
