package education_test

import (
	"errors"
	"fmt"
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"
	"pgregory.net/rapid"

	"lexis/engine/education"
)

func ExampleCohort() {
	shares := education.Cohort(25, 3, []education.Transition{
		{Origin: 0, Destination: 1, Age: 19, Probability: 0.8},
		{Origin: 1, Destination: 2, Age: 24, Probability: 0.5},
	})
	fmt.Printf("%.1f %.1f %.1f\n", shares[18], shares[19], shares[24])
	// Output: [1.0 0.0 0.0] [0.2 0.8 0.0] [0.2 0.4 0.4]
}

func ExampleCount() {
	shares := [][]float64{{1, 0}, {0.5, 0.5}, {0.5, 0.5}}
	fmt.Printf("%+v\n", education.Count(shares, []float64{100, 100, 100}, []float64{1, 2}, 1, 2.5))
	// Output: {Workers:150 Output:225 Elderly:50}
}

func composition(t *rapid.T, ages int) (shares [][]float64, people []float64) {
	shares = rapid.SliceOfN(rapid.SliceOfN(rapid.Float64Range(0.05, 1), 3, 3), ages, ages).Draw(t, "shares")
	for _, row := range shares {
		floats.Scale(1/floats.Sum(row), row)
	}
	return shares, rapid.SliceOfN(rapid.Float64Range(1, 1e5), ages, ages).Draw(t, "people")
}

func TestStepAgesMergesAndMovesOnce(t *testing.T) {
	shares := [][]float64{{0.5, 0.5, 0}, {0, 1, 0}, {0, 0, 1}}
	got := education.Step(shares, []float64{10, 30, 10}, []education.Transition{
		{Origin: 0, Destination: 1, Age: 1, Probability: 1},
		{Origin: 1, Destination: 2, Age: 1, Probability: 0.2},
	})
	for age, want := range [][]float64{{1, 0, 0}, {0, 0.9, 0.1}, {0, 0.75, 0.25}} {
		if !floats.EqualApprox(got[age], want, 1e-12) {
			t.Errorf("age %d: got %v, want %v", age, got[age], want)
		}
	}
}

func TestStepKeepsSharesWhole(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		shares, people := composition(t, 5)
		p, age := rapid.Float64Range(0, 1).Draw(t, "p"), rapid.IntRange(0, 4).Draw(t, "age")
		moves := []education.Transition{{Destination: 1, Age: age, Probability: p}, {Destination: 2, Age: age, Probability: 1 - p}}
		for _, row := range education.Step(shares, people, moves) {
			if floats.Min(row) < 0 || math.Abs(floats.Sum(row)-1) > 1e-12 {
				t.Fatalf("the shares are %v", row)
			}
		}
	})
}

func TestSurvivors(t *testing.T) {
	got := education.Survivors([]float64{0.5, 0.5}, []float64{3, 1}, 0.2) // the states die at 0.3 and 0.1
	if want := 1 / (1 + math.Exp(0.2)); math.Abs(got[0]-want) > 1e-12 || math.Abs(got[1]-(1-want)) > 1e-12 {
		t.Errorf("got %v, want %v first", got, want)
	}
}

func TestRakeMeetsTheTargetAndKeepsOddsRatios(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		shares, people := composition(t, 4)
		target, _ := composition(t, 1)
		raked, err := education.Rake(shares, people, target[0])
		if err != nil {
			t.Fatal(err)
		}
		mean := make([]float64, 3)
		for age, row := range raked {
			floats.AddScaled(mean, people[age]/floats.Sum(people), row)
		}
		odds := func(s [][]float64) float64 { return s[0][0] * s[1][1] / (s[0][1] * s[1][0]) }
		if !floats.EqualApprox(mean, target[0], 1e-9) || math.Abs(odds(raked)/odds(shares)-1) > 1e-9 {
			t.Fatalf("got %v with the mean %v, want %v", raked, mean, target[0])
		}
	})
}

func TestRakeCannotFillAnEmptyState(t *testing.T) {
	if _, err := education.Rake([][]float64{{1, 0}}, []float64{10}, []float64{0.5, 0.5}); !errors.Is(err, education.ErrUnreachable) {
		t.Errorf("got %v", err)
	}
}
