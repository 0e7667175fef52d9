package graduate

import "gonum.org/v1/gonum/interp"

// Monotone splits groups of any width into single ages. Group g holds counts[g] and runs from exact age edges[g] to
// edges[g+1], so the result covers the ages edges[0] to edges[len(counts)]-1. To split an open group, close it at
// an age that next to nobody reaches.
//
// It passes a monotone cubic (Fritsch and Butland 1984, known as PCHIP) through the cumulative counts and takes its
// differences. Each group keeps its sum, and every single age has the sign of its group or is zero.
//
// Monotone panics unless the edges ascend strictly and are one more than the counts.
func Monotone(edges []int, counts []float64) []float64 {
	if len(edges) != len(counts)+1 {
		panic("graduate: there must be one more edge than counts")
	}
	ages, below := make([]float64, len(edges)), make([]float64, len(edges))
	ages[0] = float64(edges[0])
	for g, count := range counts {
		if edges[g+1] <= edges[g] {
			panic("graduate: the edges must ascend")
		}
		ages[g+1], below[g+1] = float64(edges[g+1]), below[g]+count
	}
	if len(counts) == 0 {
		return nil
	}
	var curve interp.FritschButland
	if err := curve.Fit(ages, below); err != nil {
		panic("graduate: " + err.Error())
	}
	single := make([]float64, edges[len(counts)]-edges[0])
	for g, count := range counts {
		group := single[edges[g]-edges[0] : edges[g+1]-edges[0]]
		share(group, count, func(i int) float64 {
			x := ages[g] + float64(i)
			return curve.Predict(x+1) - curve.Predict(x)
		})
	}
	return single
}

// share divides count over group in proportion to weight, which has the sign of count but for rounding. Working with
// shares keeps a small group's sum exact beside a large cumulative count.
func share(group []float64, count float64, weight func(i int) float64) {
	sum := 0.0
	for i := range group {
		if w := weight(i); w*count > 0 {
			group[i] = w
			sum += w
		}
	}
	for i := range group {
		if sum == 0 {
			group[i] = count / float64(len(group))
		} else {
			group[i] = count * (group[i] / sum)
		}
	}
}
