package engine_test

import (
	"testing"

	"lexis/engine/education"
	"lexis/engine/enrolment"
	"lexis/engine/fertility"
	"lexis/engine/graduate"
	"lexis/engine/lifetable"
	"lexis/engine/migration"
	"lexis/engine/mortality"
	"lexis/engine/projection"
	"lexis/engine/regional"
)

var (
	two, three = []float64{0.1, 0.2}, []float64{0.1, 0.2, 0.3}
	people     = projection.BySex{three, three}
	surface    = [][]float64{three, three}
)

func TestBrokenPreconditionsPanicWithTheirMessage(t *testing.T) {
	short := projection.BySex{three, two}
	for want, calls := range map[string][]func(){
		"projection: slice length mismatch": {
			func() { projection.Step(short, projection.Assumptions{Mortality: people}) },
			func() { projection.Step(people, projection.Assumptions{Mortality: short}) },
			func() { projection.Project(people, []projection.Assumptions{{Mortality: people, NetMigration: short}}) },
			func() { projection.StepBack(people, projection.Assumptions{Mortality: short}) },
			func() { projection.DeathsByAge(people, short, people, [2]float64{}) },
			func() { projection.SplitSexes(three, short, 0.5, 0.5) },
			func() { projection.AgeQuantile(0.5, []int{0, 1}, two) },
			func() { new(projection.Pool).Add(people, short, projection.Assumptions{Mortality: people}) },
		},
		"projection: fewer than two ages": {func() { projection.Step(projection.BySex{}, projection.Assumptions{}) }},
		"projection: age out of range": {
			func() { projection.Dependency(three, 1, 4) },
			func() { projection.ExtendOldest(people, people, 3) },
		},
		"lifetable: no ages":                {func() { lifetable.Expectancy(nil) }, func() { lifetable.Factor(nil, 80, 1) }},
		"lifetable: no years":               {func() { lifetable.CohortRates(nil, 0) }},
		"lifetable: the ages do not ascend": {func() { lifetable.Abridged([]float64{5, 0}, two, nil) }},
		"lifetable: age out of range":       {func() { lifetable.FromRates(two).Grouped([]float64{0, 5}) }},
		"lifetable: share out of range":     {func() { lifetable.AgeWithShareLeft(three, 25) }},
		"mortality: slice length mismatch": {
			func() { mortality.Ratios(surface, nil) },
			func() { mortality.Interpolate(two, three, three, 0.5) },
			func() { mortality.Improvement{Ratios: two}.Project(three, 1, nil) },
			func() { _, _ = mortality.PSpline(three, nil, 0) },
			func() { _, _ = mortality.Complete([]int{0, 1, 5}, two, nil, mortality.Tail{}) },
			func() { mortality.FitRandomWalk(two, three) },
			func() { new(mortality.LeeCarter).Rates(two, 0) },
		},
		"mortality: no years": {func() { _, _ = mortality.FitLeeCarter(nil, 0) }},
		"mortality: the knots are too few or do not ascend": {
			func() { _, _ = mortality.FitSpline([]float64{1, 1, 2}, three, three) },
		},
		"fertility: slice length mismatch": {
			func() { fertility.Blend(three, two, 0.5) },
			func() { fertility.FitLogTrend([][]float64{two, three}) },
			func() { fertility.SplitByAge(three, [][]float64{two, three}) },
		},
		"migration: age out of range": {
			func() { migration.CutPeak(three, 0, 1) },
			func() { migration.SplitSexes(three, two, 0, 2, 0.5) },
			func() { migration.ShiftSexes(three, two, 0, 2, 0.5) },
		},
		"education: slice length mismatch": {func() { education.Step(surface, nil, nil) }},
		"education: state out of range":    {func() { education.Cohort(1, 2, []education.Transition{{Destination: 2}}) }},
		"enrolment: slice length mismatch": {
			func() { enrolment.Step(two, 1, two, two) },
			func() { enrolment.Enrol(three, surface) },
			func() { _, _ = enrolment.FitLog(three, two) },
		},
		"enrolment: too few years":           {func() { enrolment.Cohort(surface) }},
		"enrolment: confidence out of range": {func() { enrolment.LogFit{}.Margin(1, 95) }},
		"regional: area out of range":        {func() { _, _ = regional.NewHierarchy([]int{1}) }},
		"graduate: negative age":             {func() { graduate.Like(nil, []int{-1, 0, 1}, two) }},
	} {
		for i, call := range calls {
			if got := panicOf(call); got != want {
				t.Errorf("call %d: got %v, want %q", i, got, want)
			}
		}
	}
}

// Slices with more than is needed were accepted in the first release, and so must stay.
func TestSpareValuesAreAccepted(t *testing.T) {
	long := []float64{0, 0, 0, 0}
	for i, call := range []func(){
		func() {
			projection.Step(people, projection.Assumptions{Mortality: people, Fertility: long, NetMigration: projection.BySex{long}})
		},
		func() { projection.Project(projection.BySex{three}, []projection.Assumptions{{Mortality: people}}) },
		func() { lifetable.FromRates(nil) },
		func() { mortality.Ratios(surface, three) },
		func() { fertility.Blend(two, three, 0.5) },
		func() { enrolment.Step(two, 1, long, long) },
		func() { education.Step(surface, three, nil) },
	} {
		if got := panicOf(call); got != nil {
			t.Errorf("call %d: %v", i, got)
		}
	}
}

func panicOf(call func()) (message any) {
	defer func() { message = recover() }()
	call()
	return nil
}
