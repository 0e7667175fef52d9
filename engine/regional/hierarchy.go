package regional

import (
	"fmt"
	"math"
	"slices"
)

// Hierarchy is areas, numbered from zero, of which each lies in at most one other.
type Hierarchy struct {
	children [][]int
	depth    []int
	order    []int
}

// CycleError reports an area that lies within itself.
type CycleError struct{ Area int }

func (e *CycleError) Error() string {
	return fmt.Sprintf("regional: area %d lies within itself", e.Area)
}

// NewHierarchy returns the hierarchy in which area i lies in parents[i], or in none if that is negative.
// The error is a [CycleError]. NewHierarchy panics if a parent is not one of the areas.
func NewHierarchy(parents []int) (*Hierarchy, error) {
	if len(parents) > 0 && slices.Max(parents) >= len(parents) {
		panic(badArea)
	}
	h := &Hierarchy{children: make([][]int, len(parents)), depth: make([]int, len(parents))}
	for i, p := range parents {
		if p < 0 {
			h.order = append(h.order, i)
		} else {
			h.children[p] = append(h.children[p], i)
		}
	}
	for k := 0; k < len(h.order); k++ {
		for _, c := range h.children[h.order[k]] {
			h.depth[c] = h.depth[h.order[k]] + 1
			h.order = append(h.order, c)
		}
	}
	for i, p := range parents {
		if p >= 0 && h.depth[i] == 0 { // never reached from the top, so it is in a cycle or below one
			for range parents {
				i = parents[i]
			}
			return nil, &CycleError{i}
		}
	}
	return h, nil
}

// Order lists the areas level by level from the top, with the parts of one area together.
// The caller must not change it.
func (h *Hierarchy) Order() []int { return h.order }

// Depth returns the number of areas that an area lies in.
func (h *Hierarchy) Depth(area int) int { return h.depth[area] }

// Sum returns counts, one for each area, with that of every divided area replaced by the sum of its parts.
// Where a part is NaN, the area keeps its own count, since a partial sum would pass for the whole.
// Sum panics if there are fewer counts than areas.
func (h *Hierarchy) Sum(counts []float64) []float64 {
	if len(counts) < len(h.order) {
		panic(badLength)
	}
	sums := append([]float64(nil), counts...)
	for k := len(h.order) - 1; k >= 0; k-- {
		area, sum := h.order[k], 0.0
		for _, c := range h.children[area] {
			sum += sums[c]
		}
		if h.children[area] != nil && !math.IsNaN(sum) {
			sums[area] = sum
		}
	}
	return sums
}
