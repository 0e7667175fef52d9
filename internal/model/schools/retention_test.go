package schools

import (
	"math"
	"path/filepath"
	"strings"
	"testing"

	"lexis/internal/scenario"
	"lexis/internal/tests/testenv"
)

// Retention into grade 2 is 0.5, 0.6 and 0.7, and the first grade is always as large as the population aged 6.
const retention = `model: cohort-retention
to: 2030
enrolment:
  nesting: [year, grade]
  values: {2020: {1: 100, 2: 40}, 2021: {1: 100, 2: 50}, 2022: {1: 100, 2: 60}, 2023: {1: 100, 2: 70}}
population: {nesting: [year, age], values: {2020: {6: 100}, 2024: {6: 100}, 2026: {6: 400}, 2030: {6: 400}}}
ratios:
  intake: {pupils: first-grade, ages: 6, coverage_factor: 1.5}
`

func TestRetention(t *testing.T) {
	expect(t, retention, cells{
		"children medium 2025 6":          200,
		"retention medium 2025 2":         0.9,
		"retention medium 2030 2":         1,
		"efficiency medium 2023":          1.8,
		"enrolment medium 2025 intake 1":  300,
		"enrolment medium 2025 intake 2":  135,
		"bounds medium 2025 intake lower": 1,
	})
}

func TestFiveYearGroupsAreSplit(t *testing.T) {
	groups := "{0-4: 500, 5-9: 450, 10-14: 400, 15-19: 350, 20+: 900}"
	yaml := strings.Replace(retention, "{2020: {6: 100}, 2024: {6: 100}, 2026: {6: 400}, 2030: {6: 400}}", "{2020: "+groups+", 2030: "+groups+"}", 1)
	expect(t, yaml, cells{"children medium 2025 7": 90, "eligible medium 2025 intake": 92})
}

func TestOverridesReachLaterTables(t *testing.T) {
	expect(t, retention+"overrides: {trend: 0}\n", cells{"enrolment medium 2025 intake 2": 105})
	expect(t, retention+"overrides: {regression: {values: {intercept: 2}, nesting: statistic}}\n", cells{"enrolment medium 2025 intake 1": 600})
	expect(t, retention+"overrides:\n  entrants: [{values: {2024: 10}}, {from: this/entrants, where: {year: [2024]}, apply: 2 * value}]\n",
		cells{"enrolment medium 2025 intake 2": 18, "enrolment medium 2025 intake 1": 300})
}

func TestRetentionFaults(t *testing.T) {
	change := func(from, to string) string { return strings.Replace(retention, from, to, 1) }
	expectFaults(t, [][2]string{
		{change("to: 2030", "to: 2040"), "must span the years from 2020 to 2040"},
		{change("ages: 6,", "ages: 6-11,"), "no children aged 6-11"},
		{change("ages: 6,", "ages: 6+,"), "not a range of ages"},
		{change("1.5", "85"), "cannot be a coverage factor"},
		{change("2: 50", "2: 0"), "no pupils in grade 2 in 2021"},
		{change("2020: {1: 100, 2: 40}, 2021: {1: 100, 2: 50}, ", ""), "show no trend"},
		{change("{6: 100}", "{6: 0.1}"), "converts thousands"},
		{retention + "confidence: 95\n", "not a level of confidence"},
		{retention + "interval: 0.95\n", "cannot cover 0.95 per cent"},
		{retention + "interval: 95\nconfidence: 0.95\n", "both are given"},
		{retention + "overrides: {retension: 1}\n", `did you mean "retention"`},
		{retention + "overrides: {trend: this/entrants}\n", "calculated at this point"},
		{retention + "overrides: {entrants: {values: {1999: 5}}}\n", `no year "1999"`},
		{retention + "overrides: {efficiency: this/retention}\n", `no dimension "grade"`},
		{retention + "overrides: {retention: 1}\n", "same time in school"},
		{retention + "overrides: {regression: -1}\n", "fitted ratio falls"},
	})
}

// The paper's own tables are held against the print by the checks of its report. The stated method has no printed
// result, so these totals come from an independent calculation.
func TestStatedMethodOnThaiData(t *testing.T) {
	s, err := scenario.Open(scenario.Library{Models: Models()}, filepath.Join(testenv.Root(t), "content", "scenarios", "thailand-1986.yaml"), nil)
	if err != nil {
		t.Fatal(err)
	}
	pupils, err := s.Table("enrolment")
	if err != nil {
		t.Fatal(err)
	}
	for year, want := range map[string]float64{"1985": 7252.4, "1991": 7508.4, "2000": 7076.8} {
		if got, _ := pupils.Sum("grade").At("stated-medium", year, "er3"); math.Abs(got/1000-want) > 0.5 {
			t.Errorf("%s: got %v, want %v thousand", year, got, want)
		}
	}
}
