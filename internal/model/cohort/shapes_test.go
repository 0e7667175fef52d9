package cohort_test

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"
)

const withoutTargets = `model: cohort-component
from: 2023
to: 2026
population: population.csv
fertility: {rates: fertility.csv}
mortality: {rates: mortality.csv}
`

func TestWithoutBirthsOrDeathsEverybodyGrowsOlder(t *testing.T) {
	for _, last := range []string{"9", "9+", "110+"} {
		top, _ := strconv.Atoi(strings.TrimSuffix(last, "+"))
		file := func(header string, values func(x int) string) string {
			return rows(header, 0, top-1, 1, func(x int) string { return fmt.Sprintf("%d,%s", x, values(x)) }) + last + "," + values(top) + "\n"
		}
		zeros := file("age,value", func(int) string { return "0" })
		s := open(t, withoutTargets, folder{
			"population.csv": file("age,male,female", func(x int) string { return fmt.Sprintf("%d,7", 100+x) }),
			"mortality.csv":  zeros, "fertility.csv": zeros,
		})
		balanced(t, s)
		want := make([]float64, 111)
		for x := range top + 1 {
			want[min(x+3, 110)] += float64(100 + x)
		}
		for x, n := range want {
			near(t, fmt.Sprintf("to %s: men aged %d", last, x), at(t, get(t, s, "population"), "medium", "2026", "male", strconv.Itoa(x)), n, 1e-9)
		}
		if got := fmt.Sprint(s.Workspace.Warnings()); !strings.Contains(got, "nobody dies") || strings.Contains(got, "nobody older") != (last == "9") {
			t.Errorf("to %s: the warnings are %s", last, got)
		}
	}
}

func logistic(age float64) float64 { return 1 / (1 + math.Exp(-0.11*(age-103))) }

func TestRatesThatStopAreToldFromAnOpenGroup(t *testing.T) {
	single := func(last int) string {
		return rows("age,value", 0, last, 1, func(x int) string { return fmt.Sprintf("%d,%g", x, logistic(float64(x)+0.5)) })
	}
	for name, c := range map[string]struct {
		csv       string
		continued bool
	}{
		"stops at 85":            {single(85), true},
		"stops at 95":            {single(95), true},
		"stops at 80-84":         {single(79) + fmt.Sprintf("80-84,%g\n", logistic(82.4)), true},
		"85 is open":             {single(84) + "85,0.185\n", false},
		"85+ is open, and right": {single(84) + "85+,0.185\n", false},
	} {
		s := open(t, withoutTargets, folder{"mortality.csv": c.csv})
		for _, x := range []int{85, 96, 105} {
			near(t, fmt.Sprintf("%s: m(%d) over the curve", name, x), at(t, get(t, s, "mortality"), "medium", "2023", "male", strconv.Itoa(x))/logistic(float64(x)+0.5), 1, 0.04)
		}
		if got := fmt.Sprint(s.Workspace.Warnings()); strings.Contains(got, "continued") != c.continued {
			t.Errorf("%s: the warnings are %s", name, got)
		}
	}
}

func TestPublishedLayoutsNeedNoSettings(t *testing.T) {
	s := open(t, strings.Replace(withoutTargets, "mortality.csv", "mortality.csv, life_expectancy: e0.csv", 1), folder{
		"e0.csv":        "year,male,female\n2023,70,80\n2025,72,81\n",
		"fertility.csv": "age,value\n15,0.01\n20,0.05\n25,0.1\n30,0.1\n35,0.04\n",
		"mortality.csv": rows("age,qx,mx,lx", 0, 100, 1, func(x int) string { return fmt.Sprintf("%d,0.5,%g,9", x, logistic(float64(x))) }),
	})
	for indicator, want := range map[string]float64{"tfr": 1.5, "e0_male": 71, "e0_female": 80.5} {
		near(t, indicator, at(t, get(t, s, "indicators"), "medium", "2024", indicator), want, 1e-7)
	}
}
