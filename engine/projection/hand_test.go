package projection_test

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/projection"
)

// The rates are chosen so that the life table can be written down. For women nobody dies in the first year of life,
// m = 2/9 gives q = 1/5, and m = 2/3 gives q = 1/2:
//
//	x    l    L                  women on 1 January   net migrants   on 31 December
//	0    1    1                  100                                 the girls born
//	1    1    0.9                200                  +20            100 · 1 · 0.9 + 20 = 110
//	2    0.8  0.6                300                  -10            200 · 0.6/0.9 - 10 = 123⅓
//	3+   0.4  0.4/1 = 0.4        50                                  350 · 0.4/1.0 = 140
//
// B = 0.2 (200 + 110)/2 + 0.6 (300 + 123⅓)/2 + 0.1 (50 + 140)/2 = 31 + 127 + 9.5 = 167.5, and 2.5 more are given.
// Of the 170, 60 % are boys: 102. Their m(0) = 0.1 has a(0) = 0.31, so L(0) = 1/1.069.
func TestBirthsWorkedByHand(t *testing.T) {
	start := projection.BySex{{7, 11, 13, 17}, {100, 200, 300, 50}}
	end, events := projection.Step(start, projection.Assumptions{
		Mortality:    projection.BySex{{0.1, 0.5, 0.5, 0.5}, {0, 2.0 / 9, 2.0 / 3, 1}},
		Fertility:    []float64{0, 0.2, 0.6, 0.1},
		Births:       2.5,
		Boys:         0.6,
		NetMigration: projection.BySex{projection.Female: {4, 20, -10, 0}},
	})
	expect(t, "births", events.Births[:], 102, 68)
	expect(t, "women", end[projection.Female], 68+4, 110, 123+1.0/3, 140)
	expect(t, "boys aged 0", end[projection.Male][:1], 102/1.069)
	expect(t, "deaths of women", events.Deaths[projection.Female:], 10+200.0/3+210)
}

func expect(t *testing.T, name string, got []float64, want ...float64) {
	t.Helper()
	if !floats.EqualApprox(got, want, 1e-8) {
		t.Errorf("%s: got %v, want %v", name, got, want)
	}
}

func TestAgeQuantile(t *testing.T) {
	edges, people := []int{0, 5, 15, 20, 40}, []float64{10, 40, 0, 30}
	for p, want := range map[float64]float64{0: 0, 0.125: 5, 0.5: 12.5, 0.8125: 30, 1: 40} {
		expect(t, "quantile", []float64{projection.AgeQuantile(p, edges, people)}, want)
	}
	if got := projection.AgeQuantile(0.5, []int{0, 5}, []float64{0}); !math.IsNaN(got) {
		t.Errorf("the median age of nobody is %v", got)
	}
}

func TestPoolWeightsByMeanPopulation(t *testing.T) {
	both := func(v ...float64) projection.BySex { return projection.BySex{v, v} }
	var p projection.Pool
	p.Add(both(0, 80), both(0, 120), projection.Assumptions{Mortality: both(0.1, 0.1), Fertility: []float64{0, 0.4}})
	p.Add(both(0, 300), both(0, 300), projection.Assumptions{Mortality: both(0.3, 0.5)})
	mortality, fertility := p.Rates()
	expect(t, "mortality", mortality[projection.Male], 0.2, (10+150)/400.0)
	expect(t, "fertility", fertility, 0, 40/400.0)
}

func TestExtendOldestFollowsTheLifeTable(t *testing.T) {
	m := []float64{0, 2.0 / 9, 2.0 / 3, 1} // L = 1, 0.9, 0.6, 0.4
	people := projection.BySex{{5, 90, 1, 1}, {5, 180, 1, 1}}
	projection.ExtendOldest(people, projection.BySex{m, m}, 1)
	expect(t, "men", people[projection.Male], 5, 90, 60, 40)
	expect(t, "women", people[projection.Female], 5, 180, 120, 80)
}
