package regional

import (
	"math"
	"slices"
	"testing"

	"lexis/internal/table"
)

func TestAProjectionsIndicatorsAreCounts(t *testing.T) {
	s := site{
		"s.yaml": "model: vital-statistics\ncounts: p/indicators\nhierarchy: {land: [a, b]}\n",
		"p.yaml": "model: cohort-component\nfrom: 2020\nto: 2023\npopulation: people.csv\n" +
			"fertility: {rates: f.csv}\nmortality: {rates: m.csv}\nmigration: {net: -20}\n",
		"f.csv": "age,value\n15-19,0.02\n20-24,0.05\n25-29,0.08\n30-34,0.08\n35-39,0.04\n40-44,0.01\n45-49,0\n",
		"m.csv": "age,value\n0,0.004\n1-39,0.001\n40-59,0.004\n60-79,0.02\n80+,0.15\n",
		"people.csv": "area,age,male,female\na,0-39,4000,4000\na,40-79,3000,3500\na,80+,600,900\n" +
			"b,0-39,9000,9000\nb,40-79,3000,3000\nb,80+,100,200\n",
	}
	got := s.table(t, "indicators")
	own := s.with("s.yaml", s["p.yaml"]).table(t, "indicators").Pick("variant", "medium")
	for name, same := range map[string]string{
		start: "population", births: "births", naturalChange: naturalChange, netMigration: netMigration,
		"live_births_per_1000": "birth_rate", "deaths_per_1000": "death_rate", "total_change_per_1000": "growth_rate",
	} {
		for area, there := range map[string]string{"a": "a", "land": table.Total} {
			v, ok := got.At(area, "2022", name)
			want, known := own.At(there, "2022", same)
			if !ok || !known || math.Abs(v-want) > 1e-6 {
				t.Errorf("%s of %s: got %v (%v), want %v (%v)", name, area, v, ok, want, known)
			}
		}
	}
	for _, label := range []string{adjustment, "tfr", "population_male"} {
		if slices.Contains(got.Labels("indicator"), label) {
			t.Errorf("the table has %s", label)
		}
	}

	july := s.with("p.yaml", s["p.yaml"]+"reference_date: 07-01\n").table(t, "indicators")
	people, _ := own.At("a", "2022", "population")
	expect(t, july, map[string]float64{
		"a 2022 population_start": people, "a 2021 population_end": people, "a 2022 " + start: unknown,
	})
	if july.Meaning.Day != table.MidYear {
		t.Errorf("a mid-year projection is counted on %v", july.Meaning.Day)
	}
}

func TestBalancesAnswerToBothNames(t *testing.T) {
	s := site{
		"v.yaml":     vital,
		"counts.csv": "area,population_1_july,live_births,deaths\na,1000,3,5\n",
		"s.yaml":     "tables:\n  q: {from: v/indicators, where: {indicator: [natural_change, natural_increase_per_1000]}}\n",
	}
	want := map[string]float64{"a natural_change": -2, "a natural_increase_per_1000": -2}
	expect(t, s.table(t, "q"), want)
	s = s.with("counts.csv", "area,population_1_july,natural_change\na,1000,-2\n")
	expect(t, s.table(t, "q"), want)
	expect(t, s.with("s.yaml", vital).table(t, "indicators"), map[string]float64{"a natural_change_per_1000": -2})
}
