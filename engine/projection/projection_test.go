package projection_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"pgregory.net/rapid"

	"lexis/engine/lifetable"
	"lexis/engine/projection"
)

func ExampleStep() {
	// An invented species that lives for some four years.
	start := projection.BySex{{100, 90, 80, 60}, {100, 90, 80, 60}}
	rates := []float64{0.1, 0.1, 0.2, 0.5}
	end, events := projection.Step(start, projection.Assumptions{
		Mortality:    projection.BySex{rates, rates},
		Fertility:    []float64{0, 1, 1},
		Boys:         0.5,
		NetMigration: projection.BySex{projection.Male: {0, 10, 0, 0}},
	})
	fmt.Printf("births %.0f, men %.0f\n", events.Births, end[projection.Male])
	// Output: births [85 85], men [80 102 78 90]
}

func ExampleMedianAge() {
	fmt.Println(projection.MedianAge([]float64{10, 40, 30}))
	// Output: 1.75
}

func sum(c projection.BySex) float64 { return floats.Sum(c[0]) + floats.Sum(c[1]) }

func TestStepBalancesAndStaysPositive(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		ages := rapid.IntRange(3, 12).Draw(t, "ages")
		draw := func(name string, low, high float64) projection.BySex {
			g := rapid.SliceOfN(rapid.Float64Range(low, high), ages, ages)
			return projection.BySex{g.Draw(t, name), g.Draw(t, name)}
		}
		start := draw("people", 0, 1e5)
		a := projection.Assumptions{Mortality: draw("m", 1e-6, 3), Fertility: draw("f", 0, 0.3)[0], Boys: 0.515, NetMigration: draw("net", -1e5, 1e5)}
		end, e := projection.Step(start, a)
		want := sum(start) + e.Births[0] + e.Births[1] - e.Deaths[0] - e.Deaths[1] + sum(a.NetMigration) + sum(e.Shortfall)
		if !(math.Abs(sum(end)-want) < 1e-6) {
			t.Fatalf("the population is %v, the balance %v", sum(end), want)
		}
		deaths := projection.BySex{make([]float64, ages), make([]float64, ages)}
		projection.DeathsByAge(deaths, start, a.Mortality, e.Births)
		for s := range end {
			if slices.Min(end[s]) < 0 || slices.Min(deaths[s]) < -1e-9 || !(math.Abs(floats.Sum(deaths[s])-e.Deaths[s]) < 1e-6) {
				t.Fatalf("people %v, deaths %v of %v", end[s], deaths[s], e.Deaths[s])
			}
		}
	})
}

func TestAStationaryPopulationStays(t *testing.T) {
	_, years := invented()
	a := projection.Assumptions{Mortality: years[0].Mortality, Births: 2, Boys: 0.5}
	start := projection.BySex{lifetable.FromRates(a.Mortality[0]).PersonYears, lifetable.FromRates(a.Mortality[1]).PersonYears}
	end, _ := projection.Step(start, a)
	back := projection.StepBack(start, a)
	for s := range start {
		if !floats.EqualApprox(end[s], start[s], 1e-12) || !floats.EqualApprox(back[s], start[s], 1e-12) {
			t.Errorf("sex %d: from %v\nforward %v\nback %v", s, start[s], end[s], back[s])
		}
	}
}

func TestStepBackUndoesStep(t *testing.T) {
	base, years := invented()
	end, _ := projection.Step(base, years[0])
	back := projection.StepBack(end, years[0])
	for s := range base {
		if !floats.EqualApprox(back[s][:100], base[s][:100], 1e-10) {
			t.Errorf("sex %d: got %v, want %v", s, back[s], base[s])
		}
	}
}

func TestAReusedResultForgetsTheLastProjection(t *testing.T) {
	base, years := invented()
	r := projection.Project(base, years)
	for i := range years {
		years[i].NetMigration = projection.BySex{}
	}
	r.Project(base, years)
	want := projection.Project(base, years)
	for i, e := range r.Events {
		if sum(e.Shortfall) != 0 || e.Deaths != want.Events[i].Deaths || sum(r.Population[i+1]) != sum(want.Population[i+1]) {
			t.Fatalf("year %d differs from a fresh projection", i)
		}
	}
}

func TestSplitSexesFindsTheExponent(t *testing.T) {
	_, years := invented()
	stationary := projection.BySex{lifetable.FromRates(years[0].Mortality[0]).PersonYears, lifetable.FromRates(years[0].Mortality[1]).PersonYears}
	people := floats.AddTo(make([]float64, 111), stationary[0], stationary[1])
	got, ok := projection.SplitSexes(people, stationary, 0.5, floats.Sum(stationary[0])/floats.Sum(people))
	if !ok || !floats.EqualApprox(got[0], stationary[0], 1e-9) {
		t.Errorf("got %v, %v; want the men of the life table", got[0], ok)
	}
	if _, ok := projection.SplitSexes(people, stationary, 0.5, 0.99); ok {
		t.Error("a share of 0.99 was reached")
	}
}

func TestStructure(t *testing.T) {
	people := []float64{10, 20, 30, 40}
	young, old := projection.Dependency(people, 1, 3)
	if got, want := []float64{projection.MeanAge(people), young, old}, []float64{2.5, 0.2, 0.8}; !floats.EqualApprox(got, want, 1e-12) {
		t.Errorf("mean age and dependency are %v, want %v", got, want)
	}
}
