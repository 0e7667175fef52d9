package shapley_test

import (
	"fmt"
	"math"
	"testing"

	"gonum.org/v1/gonum/stat/combin"
	"pgregory.net/rapid"

	"lexis/engine/shapley"
)

// Births go from 1,000 women at a rate of 0.05 to 1,200 women at a rate of 0.06.
func ExampleValues() {
	women, rate := []float64{1000, 1200}, []float64{0.05, 0.06}
	parts := shapley.Values(2, func(set uint) []float64 { return []float64{women[set&1] * rate[set>>1]} })
	fmt.Printf("more women: %.0f, higher fertility: %.0f\n", parts[0][0], parts[1][0])
	// Output: more women: 11, higher fertility: 11
}

func TestValuesAreTheMeanOverAllOrders(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(1, 5).Draw(t, "causes")
		v := rapid.SliceOfN(rapid.Float64Range(-1e3, 1e3), 1<<n, 1<<n).Draw(t, "outcomes")
		want, orders := make([]float64, n), combin.Permutations(n, n)
		for _, order := range orders {
			set := 0
			for _, i := range order {
				want[i] += (v[set|1<<i] - v[set]) / float64(len(orders))
				set |= 1 << i
			}
		}
		reused, total := make([]float64, 1), 0.0
		for i, part := range shapley.Values(n, func(set uint) []float64 { reused[0] = v[set]; return reused }) {
			if total += part[0]; math.Abs(part[0]-want[i]) > 1e-9 {
				t.Errorf("cause %d: got %v, want %v", i, part[0], want[i])
			}
		}
		if change := v[len(v)-1] - v[0]; math.Abs(total-change) > 1e-9 {
			t.Errorf("the parts add up to %v, want %v", total, change)
		}
	})
}
