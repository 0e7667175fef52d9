package fertility

import (
	"errors"
	"math"
	"sort"

	"gonum.org/v1/gonum/floats"
)

// SplitByAge divides a schedule among birth orders in the proportions that reference, a schedule for each order,
// has at the same age. At an age where reference has no births, the proportions are interpolated from the ages around.
//
// It panics if reference has no births at all, or if its orders differ in length.
func SplitByAge(rates []float64, reference [][]float64) [][]float64 {
	return split(rates, reference, func(schedule []float64) []float64 {
		ages := make([]float64, len(schedule))
		for x := range ages {
			ages[x] = float64(x)
		}
		return ages
	})
}

// SplitByRank is [SplitByAge] for a reference from another year or place, where births come earlier or later. It
// matches ages by their rank, the share of total fertility that is reached in the middle of the age, and interpolates
// the reference's proportions linearly in rank.
func SplitByRank(rates []float64, reference [][]float64) [][]float64 {
	return split(rates, reference, func(schedule []float64) []float64 {
		shares := Scale(schedule, 1)
		ranks := floats.CumSum(make([]float64, len(shares)), shares)
		floats.AddScaled(ranks, -0.5, shares)
		return ranks
	})
}

func split(rates []float64, reference [][]float64, position func([]float64) []float64) [][]float64 {
	all := sumOrders(reference)
	var known []int
	var knots []float64
	for x, at := range position(all) {
		if all[x] > 0 {
			known, knots = append(known, x), append(knots, at)
		}
	}
	if known == nil {
		panic("fertility: the reference has no births")
	}
	out := make([][]float64, len(reference))
	for o := range out {
		out[o] = make([]float64, len(rates))
	}
	for x, at := range position(rates) {
		i := sort.SearchFloat64s(knots, at)
		below, above, w := known[max(i-1, 0)], known[min(i, len(known)-1)], 0.0
		if below != above {
			w = (at - knots[i-1]) / (knots[i] - knots[i-1])
		}
		for o, order := range reference {
			out[o][x] = rates[x] * ((1-w)*order[below]/all[below] + w*order[above]/all[above])
		}
	}
	return out
}

func sumOrders(orders [][]float64) []float64 {
	if len(orders) == 0 {
		panic(noOrders)
	}
	all := make([]float64, len(orders[0]))
	for _, order := range orders {
		if len(order) != len(all) {
			panic(badLength)
		}
		floats.Add(all, order)
	}
	return all
}

// ErrUnreachable reports that no adjustment of the rates gives the first births that are asked for.
var ErrUnreachable = errors.New("fertility: first births cannot reach this share and mean age")

// MatchFirstBirths adjusts schedules by birth order, which start at firstAge, so that first births make up the given
// share of total fertility and have the given mean age. It multiplies the odds that a birth at age x is a first one
// by exp(a + b x), and solves for a and b by Newton's method. Each age keeps its rate of all births, and the later
// orders keep their proportions.
func MatchFirstBirths(orders [][]float64, firstAge int, share, meanAge float64) ([][]float64, error) {
	all := sumOrders(orders)
	total := Total(all)
	// tilted is the factor on first births at x, and the divisor that restores the age's rate.
	tilted := func(x int, a, b float64) (factor, divisor, distance float64) {
		distance = float64(firstAge+x) + 0.5 - meanAge
		factor = math.Exp(a + b*distance)
		if all[x] == 0 {
			return factor, 1, distance
		}
		return factor, (orders[0][x]*factor + all[x] - orders[0][x]) / all[x], distance
	}
	var a, b float64
	for range 200 {
		level, moment := -share*total, 0.0
		var haa, hab, hbb float64
		for x, f := range all {
			if factor, divisor, d := tilted(x, a, b); f > 0 {
				first := orders[0][x] * factor / divisor
				level, moment = level+first, moment+first*d
				v := first * (1 - first/f)
				haa, hab, hbb = haa+v, hab+v*d, hbb+v*d*d
			}
		}
		if math.Abs(level)+math.Abs(moment) < 1e-11*total {
			out := make([][]float64, len(orders))
			for o, order := range orders {
				for x, f := range order {
					factor, divisor, _ := tilted(x, a, b)
					if o == 0 {
						f *= factor
					}
					out[o] = append(out[o], f/divisor)
				}
			}
			return out, nil
		}
		det := haa*hbb - hab*hab
		da, db := (hbb*level-hab*moment)/det, (haa*moment-hab*level)/det
		// A full step can overshoot where the odds are extreme.
		damping := max(1, math.Abs(da)+10*math.Abs(db))
		a, b = a-da/damping, b-db/damping
	}
	return nil, ErrUnreachable
}
