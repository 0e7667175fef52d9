package projection

import (
	"math"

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

// Dependency returns the young and the old per person of working age, which runs from exact age from to exact age to.
func Dependency(people []float64, from, to int) (young, old float64) {
	working := floats.Sum(people[from:to])
	return floats.Sum(people[:from]) / working, floats.Sum(people[to:]) / working
}
