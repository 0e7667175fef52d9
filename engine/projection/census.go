package projection

import (
	"math"
	"sort"
)

// Census gives the sums and the average ages of a population from one pass over it, where a simulation wants many of
// them for every path and year. The zero value is ready for [Census.Take], and keeps its storage.
type Census struct {
	// People and MeanAges are by sex, and MeanAge is that of both; see the function [MeanAge].
	People, MeanAges [2]float64
	MeanAge          float64

	older []float64 // for each age, the people of that age or more; it ends with a zero
}

// Take counts people. It panics unless both sexes have the same ages.
func (c *Census) Take(people BySex) {
	men, women := people[Male], people[Female]
	if len(men) != len(women) {
		panic(badLength)
	}
	if len(c.older) != len(men)+1 {
		c.older = make([]float64, len(men)+1)
	}
	// Those aged x are among the people of that age or more x + 1 times, so the sums of the sums give the mean ages.
	var m, w, maleYears, femaleYears float64
	older := c.older[:len(men)]
	for x := len(men) - 1; x >= 0; x-- {
		m, w = m+men[x], w+women[x]
		maleYears, femaleYears = maleYears+m, femaleYears+w
		older[x] = m + w
	}
	c.People, c.MeanAges = [2]float64{m, w}, [2]float64{maleYears/m - 0.5, femaleYears/w - 0.5}
	c.MeanAge = (maleYears+femaleYears)/(m+w) - 0.5
}

// Older returns the people of an age or more. It panics if the age is negative.
func (c *Census) Older(age int) float64 { return c.older[min(age, len(c.older)-1)] }

// MedianAge is the function [MedianAge] of both sexes.
func (c *Census) MedianAge() float64 {
	half := c.older[0] / 2
	if !(half > 0) {
		return math.NaN()
	}
	x := sort.Search(len(c.older)-1, func(x int) bool { return c.older[x+1] <= half })
	return float64(x) + (c.older[x]-half)/(c.older[x]-c.older[x+1])
}
