package table

import (
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestTimes(t *testing.T) {
	for _, c := range []struct {
		labels []string
		want   Time // of the first
	}{
		{[]string{"2020"}, Time{First: 2020, Years: 1, At: 2020}},
		{[]string{"2020-2025", "2025-2030"}, Time{First: 2020, Years: 5, At: 2022.5}},
		{[]string{"2020-2024", "2025-2029"}, Time{First: 2020, Years: 5, At: 2022}},
		{[]string{"2020-2025"}, Time{First: 2020, Years: 5, At: 2022.5}},
		{[]string{"2025-2026", "2026-2027", "2027-2028"}, Time{First: 2025, Years: 1, At: 2025.5}},
		{[]string{"2020-2021", "2022-2023"}, Time{First: 2020, Years: 2, At: 2020.5}},
		{[]string{"2017-2019", "2018-2020", "2019-2021", "2020-2022"}, Time{First: 2017, Years: 3, At: 2018}},
		{[]string{"2020-07-01"}, Time{First: 2020, Day: MidYear, At: 2020.5}},
		{[]string{"2019-12-31"}, Time{First: 2019, Day: YearEnd, At: 2020}},
		{[]string{"total"}, Time{}},
	} {
		if diff := cmp.Diff(c.want, Times(c.labels)[c.labels[0]]); diff != "" {
			t.Errorf("%v: %s", c.labels, diff)
		}
	}
}

func TestSelectingKeepsTheMeaningAndCalculatingForgetsTheMeasure(t *testing.T) {
	thousands := Measure{Kind: Stock, Unit: 1000}
	people := Dense(make([]float64, 8), NewAxis("year", "2020", "2021"), NewAxis("age", "0", "5", "10", "15")).
		Meant(Meaning{Measure: thousands, Day: MidYear}).WithAgeGroups()

	picked := people.Pick("year", "2020").Take("age", "5", "15")
	if m := picked.Meaning; m.Measure != thousands || m.Day != MidYear || m.Year != "2020" {
		t.Errorf("after selecting: %+v", m)
	}
	for label, want := range map[string]Span{"5": {5, 9}, "15": {15, Open}} {
		if got, _ := picked.AgeSpan(label); got != want {
			t.Errorf("age %s stands for %s, want %s", label, got, want)
		}
	}
	if got := people.Sum("age").Meaning.Measure; got != thousands {
		t.Errorf("a sum is measured in %+v", got)
	}
	mapped := picked.Map(func(_ []int, v float64) float64 { return 1000 * v })
	if m := mapped.Meaning; m.Measure != (Measure{}) || m.Day != MidYear || m.Year != "2020" {
		t.Errorf("after a formula: %+v", m)
	}
	both, err := Combine(picked, mapped)
	if err != nil || both.Meaning.Unit != 0 || both.Meaning.Day != MidYear {
		t.Errorf("after combining: %+v, %v", both.Meaning, err)
	}
}

func TestEveryFifthSingleAgeIsNoGroup(t *testing.T) {
	some := Dense(make([]float64, 16), Range("age", 0, 15)).WithAgeGroups().Take("age", "0", "5", "10", "15")
	if got, _ := some.AgeSpan("5"); got != (Span{5, 5}) {
		t.Errorf("age 5 stands for %s", got)
	}
}
