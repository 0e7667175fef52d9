package cohort

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/graduate"
	"lexis/internal/model/ages"
	"lexis/internal/table"
)

// splitGroups returns counts by single age, and whether Sprague's multipliers gave them (or none were needed).
// An open group is spread like the stationary population, unless next to nobody in it dies.
func splitGroups(spans []table.Span, counts, stationary []float64, sprague bool) ([]float64, bool) {
	single := make([]float64, ages.Count)
	if last := len(spans) - 1; spans[last].To == table.Open {
		from := min(spans[last].From, ages.Count-1)
		if sum := floats.Sum(stationary[from:]); sum > 0 && sum < 1000*stationary[from] {
			floats.ScaleTo(single[from:], counts[last]/sum, stationary[from:])
		} else {
			single[from] = counts[last]
		}
		spans, counts = spans[:last], counts[:last]
	}
	edges := []int{0}
	for _, span := range spans {
		edges = append(edges, span.To+1)
	}
	closed := counts
	if edges[len(counts)] > len(counts) {
		if sprague {
			closed, sprague = bySprague(edges, counts)
		}
		if !sprague {
			closed = graduate.Monotone(edges, counts)
		}
	}
	for x, n := range closed {
		single[min(x, ages.Count-1)] += n
	}
	return single, sprague
}

// bySprague splits five-year groups, of which the first may come as 0 and 1-4. It reports false for other groups, and
// if a count would be negative.
func bySprague(edges []int, counts []float64) ([]float64, bool) {
	groups, infants := counts, len(edges) > 2 && edges[1] == 1 && edges[2] == 5
	if infants {
		groups = append([]float64{counts[0] + counts[1]}, counts[2:]...)
		edges = append([]int{0}, edges[2:]...)
	}
	for g, edge := range edges {
		if edge != 5*g || len(groups) < 4 {
			return nil, false
		}
	}
	single := graduate.Sprague(groups)
	if infants {
		rest := floats.Sum(single[1:5])
		if rest <= 0 {
			return nil, false
		}
		single[0] = counts[0]
		floats.Scale(counts[1]/rest, single[1:5])
	}
	return single, slices.Min(single) >= 0
}
