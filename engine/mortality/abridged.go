package mortality

import (
	"math"

	"lexis/engine/lifetable"
)

// SplitProbabilities returns rates at the single ages below the last edge, from the probabilities q of dying between
// one edge and the next. The edges ascend from 0, and each q is at least 0 and below 1. The rates follow the curve of
// [Complete], and their life table has the same survivors at every edge.
// SplitProbabilities panics unless there is one edge more than there are probabilities.
func SplitProbabilities(edges []int, q []float64) []float64 {
	if len(edges) != len(q)+1 {
		panic(badLength)
	}
	grouped := make([]float64, len(q))
	for i, v := range q {
		grouped[i] = -math.Log1p(-v) / float64(edges[i+1]-edges[i])
	}
	top := edges[len(q)]
	m := make([]float64, top+1)
	m[top] = 1 // closes the life table, and has no bearing on its survivors
	for pass := range 40 {
		if pass < 4 { // the shape has settled by then, and only the levels are left
			split(m[:top], edges, grouped)
		}
		dying := lifetable.FromRates(m).Probabilities
		worst := 0.0
		for i, v := range q {
			hazard := 0.0
			for _, single := range dying[edges[i]:edges[i+1]] {
				hazard -= math.Log1p(-min(single, 0.999))
			}
			if hazard == 0 {
				continue
			}
			factor := -math.Log1p(-v) / hazard
			grouped[i] *= factor
			for x := edges[i]; x < edges[i+1]; x++ {
				m[x] *= factor
			}
			worst = max(worst, math.Abs(factor-1))
		}
		if worst < 1e-13 {
			break
		}
	}
	return m[:top]
}
