package schools

import (
	"lexis/internal/model/uncertainty"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// schoolAges is above the age of nearly all who are admitted to a school.
const schoolAges = 30

// withIntervals runs a model that ends in the year to. If a simulated projection feeds it, it gains the percentiles of
// its enrolment and of its totals.
func withIntervals(r *scenario.Run, to int, run func(*scenario.Run) (scenario.Tables, error)) (scenario.Tables, error) {
	return uncertainty.Follower{
		Run: run, Last: to + 1, Below: schoolAges,
		Results: map[string]func(scenario.Tables) (*table.Table, error){
			"enrolment_intervals": func(tables scenario.Tables) (*table.Table, error) { return tables["enrolment"]() },
			uncertainty.Intervals: totalsOf,
		},
	}.Tables(r)
}

func flowWithIntervals(r *scenario.Run, s *flowSettings) (scenario.Tables, error) {
	return withIntervals(r, s.To, func(r *scenario.Run) (scenario.Tables, error) { return runFlow(r, s) })
}

func retentionWithIntervals(r *scenario.Run, s *retentionSettings) (scenario.Tables, error) {
	return withIntervals(r, s.To, func(r *scenario.Run) (scenario.Tables, error) { return runRetention(r, s) })
}

// totalsOf returns a model's sums over grades by indicator, with the total of all schools if there are several.
func totalsOf(tables scenario.Tables) (*table.Table, error) {
	if tables["totals"] == nil {
		t, err := tables["enrolment"]()
		if err != nil {
			return nil, err
		}
		return t.Sum("grade").Set("indicator", "pupils"), nil
	}
	t, err := tables["totals"]()
	if err != nil || len(t.Labels("school")) < 2 {
		return t, err
	}
	return table.Combine(t, t.Sum("school").Set("school", table.Total))
}
