package migration_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"pgregory.net/rapid"

	"lexis/engine/migration"
)

func ExampleSmooth() {
	counts := []float64{9, 3, 6, 0, 3}
	migration.Smooth(counts, 3)
	fmt.Println(counts)
	// Output: [9 6 3 3 3]
}

func ExampleCutPeak() {
	counts := []float64{10, 50, 15, 60, 50}
	migration.CutPeak(counts, 1, 3)
	fmt.Println(counts)
	// Output: [10 20 15 40 50]
}

func ExampleSplitSexes() {
	male, female := []float64{30, 10, 5}, []float64{10, 30, 1}
	migration.SplitSexes(male, female, 0, 1, 0.5)
	fmt.Println(male, female)
	// Output: [20 20 5] [20 20 1]
}

func ExampleToYearEnd() {
	counts := []float64{10, 20, 4}
	migration.ToYearEnd(counts)
	fmt.Println(counts)
	// Output: [5 15 14]
}

func TestTheLabourCurvePeaksWhereItsFormulaSays(t *testing.T) {
	m := migration.Standard()
	m.A1 = 0
	peak := m.Mu2 + math.Log(m.Lambda2/m.Alpha2)/m.Lambda2
	if top := m.At(peak); top <= m.At(peak-0.01) || top <= m.At(peak+0.01) {
		t.Errorf("there is no peak at %v", peak)
	}
}

func TestShiftSexesReachesTheShareOrChangesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		counts := rapid.SliceOfN(rapid.Float64Range(1, 1000), 6, 6)
		male, female, share := counts.Draw(t, "male"), counts.Draw(t, "female"), rapid.Float64Range(0, 1).Draw(t, "share")
		before, total := slices.Clone(male), floats.Sum(male)+floats.Sum(female)
		if !migration.ShiftSexes(male, female, 1, 4, share) {
			if !slices.Equal(male, before) {
				t.Fatal("a failed shift changed the counts")
			}
			return
		}
		if math.Abs(floats.Sum(male)-share*total) > 1e-8 || math.Abs(floats.Sum(female)-(1-share)*total) > 1e-8 {
			t.Fatalf("men %v and women %v of %v", floats.Sum(male), floats.Sum(female), total)
		}
		if male[0] != before[0] || male[5] != before[5] || slices.Min(male) < 0 || slices.Min(female) < 0 {
			t.Fatalf("from %v to %v and %v", before, male, female)
		}
	})
}
