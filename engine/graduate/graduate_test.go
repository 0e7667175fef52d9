package graduate_test

import (
	"fmt"
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"
	"pgregory.net/rapid"

	"lexis/engine/graduate"
)

func ExampleSprague() {
	single := graduate.Sprague([]float64{500, 480, 450, 470, 520})
	fmt.Printf("%.1f\n", single[10:15])
	// Output: [91.5 90.0 89.1 89.2 90.2]
}

func ExampleMonotone() {
	// Ages 0-2, 3-4 and 5-7.
	fmt.Printf("%.1f\n", graduate.Monotone([]int{0, 3, 5, 8}, []float64{90, 20, 0}))
	// Output: [38.8 30.8 20.5 13.6 6.4 0.0 0.0 0.0]
}

func ExampleLike() {
	pattern := []float64{4, 2, 1, 1, 5, 3}
	fmt.Printf("%.0f\n", graduate.Like(pattern, []int{0, 3, 6}, []float64{70, 90}))
	// Output: [40 20 10 10 50 30]
}

func TestSpragueIsExactForACubic(t *testing.T) {
	for _, n := range []int{4, 5, 9} {
		want, groups := make([]float64, 5*n), make([]float64, n)
		for age := range want {
			x := float64(age)
			want[age] = 900 + 7*x - 0.6*x*x + 0.01*x*x*x
			groups[age/5] += want[age]
		}
		if got := graduate.Sprague(groups); !floats.EqualApprox(got, want, 1e-10) {
			t.Errorf("%d groups: got %v, want %v", n, got, want)
		}
	}
}

func TestSpragueKeepsGroupSums(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		groups := rapid.SliceOfN(rapid.Float64Range(0, 1e6), 4, 22).Draw(t, "groups")
		single := graduate.Sprague(groups)
		for g, want := range groups {
			if got := floats.Sum(single[5*g : 5*g+5]); math.Abs(got-want) > 1e-6 {
				t.Fatalf("group %d sums to %v, want %v", g, got, want)
			}
		}
	})
}

func TestMonotoneKeepsSumsAndSigns(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		counts := rapid.SliceOfN(rapid.Float64Range(-1e6, 1e6), 1, 22).Draw(t, "counts")
		edges := []int{rapid.IntRange(0, 15).Draw(t, "first")}
		for g := range counts {
			edges = append(edges, edges[g]+rapid.IntRange(1, 30).Draw(t, "width"))
		}
		single := graduate.Monotone(edges, counts)
		for g, want := range counts {
			group := single[edges[g]-edges[0] : edges[g+1]-edges[0]]
			if got := floats.Sum(group); !(math.Abs(got-want) < 1e-6) {
				t.Fatalf("group %d sums to %v, want %v", g, got, want)
			}
			for _, v := range group {
				if v*want < 0 {
					t.Fatalf("group %d of %v holds %v", g, want, v)
				}
			}
		}
	})
}
