package graduate

import (
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/interp"
)

// Monotone splits groups of any width into single ages. Group g holds counts[g] and runs from exact age edges[g] to
// edges[g+1], so the result covers the ages edges[0] to edges[len(counts)]-1. To split an open group, close it at
// an age that next to nobody reaches.
//
// It passes a monotone cubic (Fritsch and Butland 1984, known as PCHIP) through the cumulative counts and takes its
// differences. Each group keeps its sum, and every single age has the sign of its group or is zero.
//
// Monotone panics unless the edges ascend strictly and are one more than the counts.
func Monotone(edges []int, counts []float64) []float64 {
	return along(edges, counts, func(age int) float64 { return float64(age) })
}

// Like is [Monotone] for counts that are expected to resemble a pattern, such as a model schedule. The result is the
// pattern times a factor that changes smoothly with age and gives each group its count. pattern is indexed by age from
// 0; values that are absent or not positive count as next to nothing.
// Like panics as Monotone does, and at a negative edge.
func Like(pattern []float64, edges []int, counts []float64) []float64 {
	if len(edges) > 0 && edges[0] < 0 {
		panic("graduate: negative age")
	}
	least := 1e-9
	if len(pattern) > 0 && floats.Max(pattern) > 0 {
		least *= floats.Max(pattern)
	}
	below := []float64{0}
	return along(edges, counts, func(age int) float64 {
		for x := len(below) - 1; x < age; x++ {
			weight := least
			if x < len(pattern) {
				weight = max(pattern[x], least)
			}
			below = append(below, below[x]+weight)
		}
		return below[age]
	})
}

// along interpolates the cumulative counts against position, which ascends strictly with exact age.
func along(edges []int, counts []float64, position func(age int) float64) []float64 {
	if len(edges) != len(counts)+1 {
		panic("graduate: there must be one more edge than counts")
	}
	knots, below := make([]float64, len(edges)), make([]float64, len(edges))
	knots[0] = position(edges[0])
	for g, count := range counts {
		if edges[g+1] <= edges[g] {
			panic("graduate: the edges must ascend")
		}
		knots[g+1], below[g+1] = position(edges[g+1]), below[g]+count
	}
	if len(counts) == 0 {
		return nil
	}
	var curve interp.FritschButland
	if err := curve.Fit(knots, below); err != nil {
		panic("graduate: " + err.Error())
	}
	single := make([]float64, edges[len(counts)]-edges[0])
	for g, count := range counts {
		group := single[edges[g]-edges[0] : edges[g+1]-edges[0]]
		share(group, count, func(i int) float64 {
			return curve.Predict(position(edges[g]+i+1)) - curve.Predict(position(edges[g]+i))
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
