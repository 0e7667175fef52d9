package projection

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// MeanAge returns the mean age of people, taking those aged x to be x + 1/2 years old. It is NaN if there are none.
func MeanAge(people []float64) float64 {
	var years, count float64
	for x, n := range people {
		years += (float64(x) + 0.5) * n
		count += n
	}
	return years / count
}

// MedianAge returns the exact age that divides people into halves, with birthdays spread evenly over the year.
// It is NaN if there are none.
func MedianAge(people []float64) float64 {
	left := floats.Sum(people) / 2
	for x, n := range people {
		if n > 0 && n >= left {
			return float64(x) + left/n
		}
		left -= n
	}
	return math.NaN()
}

// AgeQuantile returns the exact age below which the share p of people lie, so 0.5 gives the median age. Group g holds
// people[g], spread evenly from exact age edges[g] to edges[g+1]. It is NaN if there are none.
// AgeQuantile panics unless p lies from 0 to 1, and the edges ascend and are one more than the groups.
func AgeQuantile(p float64, edges []int, people []float64) float64 {
	if !(p >= 0 && p <= 1) {
		panic(badShare)
	}
	if len(edges) != len(people)+1 {
		panic(badLength)
	}
	if !slices.IsSorted(edges) {
		panic(badAge)
	}
	total := 0.0
	for _, n := range people {
		total += n
	}
	left, reached := total*p, math.NaN()
	for g, n := range people {
		if n > 0 && left <= n {
			return float64(edges[g]) + float64(edges[g+1]-edges[g])*left/n
		}
		if n > 0 {
			reached = float64(edges[g+1])
		}
		left -= n
	}
	return reached // rounding has left a trace of a person over
}

// Dependency returns the young and the old per person of working age, which runs from exact age from to exact age to.
// It panics unless 0 ≤ from ≤ to ≤ len(people).
func Dependency(people []float64, from, to int) (young, old float64) {
	if from < 0 || to < from || to > len(people) {
		panic(badAge)
	}
	working := floats.Sum(people[from:to])
	return floats.Sum(people[:from]) / working, floats.Sum(people[to:]) / working
}
