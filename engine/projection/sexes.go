package projection

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// SplitSexes divides people of both sexes so that men make up the given share of them. It is for a population that is
// known by age only. The odds of being male start from those at birth, and follow the sexes' stationary populations:
//
//	odds(x) = boys/(1-boys) · (Lmale(x)/Lfemale(x))^k.
//
// The one parameter k is solved for. It is above 1 where the living cohorts have met a wider gap between the sexes
// than the life tables show. SplitSexes reports false if no k from -20 to 20 gives the share.
// It panics if stationary has fewer ages than people.
func SplitSexes(people []float64, stationary BySex, boys, share float64) (BySex, bool) {
	if len(stationary[Male]) < len(people) || len(stationary[Female]) < len(people) {
		panic(badLength)
	}
	gap := make([]float64, len(people))
	for x := range gap {
		if stationary[Male][x] > 0 && stationary[Female][x] > 0 {
			gap[x] = math.Log(stationary[Male][x] / stationary[Female][x])
		} else if x > 0 {
			gap[x] = gap[x-1]
		}
	}
	split, men := newBySex(len(people)), share*floats.Sum(people)
	excess := func(k float64) float64 {
		for x, n := range people {
			split[Male][x] = n / (1 + (1-boys)/boys*math.Exp(-k*gap[x]))
			split[Female][x] = n - split[Male][x]
		}
		return floats.Sum(split[Male]) - men
	}
	low, high := -20.0, 20.0
	atLow := excess(low)
	if atLow*excess(high) > 0 {
		return BySex{}, false
	}
	for range 50 {
		if k := (low + high) / 2; excess(k)*atLow > 0 {
			low = k
		} else {
			high = k
		}
	}
	return split, true
}
