package areapage

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"
)

func TestRoundingTwiceGivesWhatRoundingOnceDoes(t *testing.T) {
	rng, bias := rand.New(rand.NewPCG(1, 2)), 0.0
	const draws = 100_000
	for range draws {
		v := rng.ExpFloat64() * math.Pow10(rng.IntN(5)-1)
		text := string(appendRounded(nil, -v))
		written, err := strconv.ParseFloat(text, 64)
		if err != nil || math.Abs(written+v) > 0.0051 {
			t.Fatalf("%v is written as %s", -v, text)
		}
		for _, scale := range []float64{1, 10} {
			if math.Round(-written*scale+1e-9) != math.Round(v*scale) {
				t.Fatalf("%v is written as %s, which rounds otherwise", -v, text)
			}
		}
		bias += (written + v) / draws
	}
	if math.Abs(bias) > 3e-4 {
		t.Errorf("values are off by %v on average", bias)
	}
}

func TestNamesakesAreToldApart(t *testing.T) {
	areas := &level{ids: []string{"1", "2", "3", "4"}, names: []string{"Lhota", "Lhota", "Lhota", "Brno"}}
	areas.parents = [][]int{nil, {0, 1, 1, 1}}
	districts := &level{ids: []string{"a", "b"}, names: []string{"Zlín", "Brno"}, parents: [][]int{nil, nil}}
	(&atlas{levels: []*level{areas, districts, {}}}).tellApart()
	if want := []string{"Lhota (Zlín)", "Lhota (2)", "Lhota (3)", "Brno"}; !slices.Equal(areas.names, want) {
		t.Errorf("got %q, want %q", areas.names, want)
	}
	if got := parentsOf(2, []int{0, 0, 1, 1}, []int{0, 1, 1, 1}); !slices.Equal(got, []int{-1, 1}) {
		t.Errorf("a group that reaches into two regions gave %v", got)
	}
}
