package regional_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"lexis/engine/regional"
)

var nan = math.NaN()

// The thresholds for 2009-2016 of Ouředníček, Klsák and Špačková (2019), table 2.
var published = regional.Delimitation{
	Years: 8, OneCore: 30, SeveralCores: 40, MaxCores: 3,
	Zones: []regional.Threshold{{Dwellings: 34, Rate: 10}, {Dwellings: 20, Rate: 5}, {Dwellings: 14}},
}

func ExampleDelimitation_Zone() {
	// An invented village, which no single city supplies with 30 % of its in-migrants.
	village := regional.Municipality{Population: 800, Dwellings: 40, InMigrants: 200, FromCores: []float64{50, 40}}
	fmt.Println(village.CoreShare(1), village.CoreShare(3), published.Zone(village))
	// Output: 25 45 2
}

func ExampleHierarchy_Sum() {
	// Area 0 consists of 1 and 2, and area 2 of 3 and 4.
	h, _ := regional.NewHierarchy([]int{-1, 0, 0, 2, 2})
	fmt.Println(h.Sum([]float64{math.NaN(), 10, math.NaN(), 3, 4}))
	// Output: [17 10 7 3 4]
}

func ExampleBalance_Complete() {
	// Czechia in 2018, from the Czech Statistical Office.
	b := regional.Balance{Start: 10610055, End: 10649800, Births: 114036, Deaths: 112920, NetMigration: math.NaN()}.Complete()
	fmt.Printf("%.0f %.0f %.1f\n", b.NaturalIncrease(), b.NetMigration, regional.PerThousand(b.TotalIncrease(), 10626430))
	// Output: 1116 38629 3.7
}

func TestZoneAtTheThresholds(t *testing.T) {
	for _, c := range []struct {
		name                  string
		population, dwellings float64
		fromCores             []float64 // of 100 in-migrants
		want                  int
	}{
		{"just zone 1", 425, 34, []float64{30}, 1},
		{"an inhabitant too many", 426, 34, []float64{30}, 2},
		{"a dwelling too few", 100, 33, []float64{30}, 2},
		{"just zone 2", 500, 20, []float64{30}, 2},
		{"zone 3 has no rate", 9000, 14, []float64{30}, 3},
		{"too little built", 100, 13, []float64{90}, 0},
		{"too few from one core", 100, 50, []float64{29}, 0},
		{"too few from two", 100, 50, []float64{29, 10}, 0},
		{"the three largest", 100, 50, []float64{1, 10, 20, 10}, 1},
		{"a fourth does not count", 100, 50, []float64{13, 13, 13, 13}, 0},
		{"uninhabited", 0, 50, []float64{90}, 0},
	} {
		m := regional.Municipality{Population: c.population, Dwellings: c.dwellings, InMigrants: 100, FromCores: c.fromCores}
		if got := published.Zone(m); got != c.want {
			t.Errorf("%s: got zone %d, want %d", c.name, got, c.want)
		}
	}
	if got := published.Zone(regional.Municipality{Population: 100, Dwellings: 50}); got != 0 {
		t.Errorf("without in-migrants: got zone %d, want 0", got)
	}
}

func TestTheTopHoldsEveryUndividedArea(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		parents, counts := []int{-1}, []float64{nan}
		for i := range rapid.IntRange(1, 30).Draw(t, "areas") {
			parents = append(parents, rapid.IntRange(0, i).Draw(t, "parent"))
			counts = append(counts, float64(rapid.IntRange(0, 1000).Draw(t, "count")))
		}
		want := 0.0
		for i, v := range counts {
			if !slices.Contains(parents, i) {
				want += v
			}
		}
		h, err := regional.NewHierarchy(parents)
		if err != nil || h.Sum(counts)[0] != want {
			t.Fatalf("got %v (%v), want %v", h.Sum(counts)[0], err, want)
		}
	})
}

func TestAPartialSumIsNoSum(t *testing.T) {
	h, _ := regional.NewHierarchy([]int{-1, 0, 0})
	if got := h.Sum([]float64{nan, 1, nan})[0]; !math.IsNaN(got) {
		t.Errorf("got %v, want NaN", got)
	}
	if got := h.Sum([]float64{5, 1, nan})[0]; got != 5 {
		t.Errorf("got %v, want the area's own 5", got)
	}
}

func TestACycleIsNamedByOneOfItsAreas(t *testing.T) {
	_, err := regional.NewHierarchy([]int{2, -1, 3, 2})
	if cycle, ok := errors.AsType[*regional.CycleError](err); !ok || cycle.Area < 2 {
		t.Errorf("got %v, want a cycle at 2 or 3", err)
	}
}

func TestCompleteRestoresAnyOneTerm(t *testing.T) {
	want := regional.Balance{Start: 100, End: 104, Births: 3, Deaths: 5, NetMigration: 6}
	a, b, c := want, want, want
	a.Start, b.End, c.NetMigration = nan, nan, nan
	for _, open := range []regional.Balance{a, b, c} {
		if got := open.Complete(); got != want || got.Adjustment() != 0 {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}
