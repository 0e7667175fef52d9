// Package education divides a projected population among states, such as levels of education, and weights its
// workers by what they produce.
//
// It works on a composition: for one sex, the share of each state at each age, indexed by age from 0 and then by
// state. The last age is open, and everyone is born into the first state. The numbers of people come from a
// cohort-component projection, so migrants take the composition of the residents whom they join.
package education

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// Transition moves people from one state to another in the year in which they reach an age.
type Transition struct {
	Origin, Destination int
	Age                 int
	Probability         float64
}

// Step returns the composition a year later. Each cohort keeps its shares s as it ages, and then makes the
// transitions of its new age:
//
//	s'(x+1, j) = s(x, j) + Σ s(x, i) p(x+1, i→j) - s(x, j) Σ p(x+1, j→k).
//
// Transitions of one age compete for the same people, so those out of a state must not add up to more than 1.
// The last two ages merge in proportion to people, the population by age at the start. There must be two ages or more.
// Step panics if there are not, if people has fewer, or if a transition names a state that shares lacks.
func Step(shares [][]float64, people []float64, transitions []Transition) [][]float64 {
	if len(shares) < 2 {
		panic(fewAges)
	}
	if len(people) < len(shares) {
		panic(badLength)
	}
	top := len(shares) - 1
	aged := append([][]float64{newborn(len(shares[0]))}, shares[:top]...)
	if merged := people[top-1] + people[top]; merged > 0 {
		aged[top] = make([]float64, len(shares[top]))
		floats.AddScaled(aged[top], people[top-1]/merged, shares[top-1])
		floats.AddScaled(aged[top], people[top]/merged, shares[top])
	}
	for age, row := range aged {
		aged[age] = move(row, age, transitions)
	}
	return aged
}

// Cohort returns the composition at the ages below n of a cohort that makes the given transitions.
// It panics if n is negative, if there is no state, or if a transition names one that there is not.
func Cohort(n, states int, transitions []Transition) [][]float64 {
	if n < 0 {
		panic(fewAges)
	}
	shares := make([][]float64, n)
	row := newborn(states)
	for age := range shares {
		row = move(row, age, transitions)
		shares[age] = row
	}
	return shares
}

func newborn(states int) []float64 {
	if states < 1 {
		panic(badState)
	}
	row := make([]float64, states)
	row[0] = 1
	return row
}

func move(row []float64, age int, transitions []Transition) []float64 {
	next := slices.Clone(row)
	for _, t := range transitions {
		if t.Age == age {
			if min(t.Origin, t.Destination) < 0 || max(t.Origin, t.Destination) >= len(row) {
				panic(badState)
			}
			moved := row[t.Origin] * t.Probability
			next[t.Origin] = max(0, next[t.Origin]-moved)
			next[t.Destination] += moved
		}
	}
	return next
}

// Survivors returns the shares of one age's states among those who survive a year at the central death rate m,
// where each state's rate is proportional to its positive relative risk r:
//
//	s'(i) ∝ s(i) exp(-m r(i) / Σ s(j) r(j)).
//
// It panics if the lengths differ.
func Survivors(shares, risks []float64, m float64) []float64 {
	if len(shares) != len(risks) {
		panic(badLength)
	}
	mean := floats.Dot(shares, risks)
	out := make([]float64, len(shares))
	for i, s := range shares {
		out[i] = s * math.Exp(-m*risks[i]/mean)
	}
	sum := floats.Sum(out)
	if !(sum > 0) {
		return slices.Clone(shares)
	}
	floats.Scale(1/sum, out)
	return out
}

// ErrUnreachable reports that no scaling of the states yields the target.
var ErrUnreachable = errors.New("education: the shares cannot be scaled to the target")

// Rake returns shares by age whose mean, weighted by people, is target. It multiplies each state by one factor and
// brings each age back to a sum of 1 until both hold (iterative proportional fitting; Deming and Stephan 1940), which
// keeps the odds ratios between ages. target and each age's shares must sum to 1.
// Rake panics if people has fewer ages than shares.
func Rake(shares [][]float64, people, target []float64) ([][]float64, error) {
	if len(people) < len(shares) {
		panic(badLength)
	}
	out := make([][]float64, len(shares))
	for age, row := range shares {
		out[age] = slices.Clone(row)
	}
	all := floats.Sum(people)
	for range 5000 {
		factors := make([]float64, len(target))
		for age, row := range out {
			floats.AddScaled(factors, people[age]/all, row)
		}
		if floats.HasNaN(factors) {
			break
		}
		if floats.Distance(factors, target, 1) < 1e-12 {
			return out, nil
		}
		for i, mean := range factors {
			if mean > 0 {
				factors[i] = target[i] / mean
			}
		}
		for _, row := range out {
			floats.Mul(row, factors)
			floats.Scale(1/floats.Sum(row), row)
		}
	}
	return nil, ErrUnreachable
}

// Workforce is a population's workers and elderly.
type Workforce struct {
	Workers float64 // people of working age
	Output  float64 // the same, each counted with the weight of their state
	Elderly float64 // people past working age
}

// Count divides people by age at the exact ages start and retirement, taking birthdays to be spread evenly over the
// year. Elderly/Workers is the old-age dependency ratio, and Elderly/Output the weighted one of Fiala and
// Langhamrová (2011). start must not lie above retirement.
// Count panics if shares has fewer ages than people.
func Count(shares [][]float64, people, weights []float64, start, retirement float64) Workforce {
	if len(shares) < len(people) {
		panic(badLength)
	}
	var w Workforce
	for age, count := range people {
		above := func(limit float64) float64 { return count * min(1, max(0, float64(age+1)-limit)) }
		working := above(start) - above(retirement)
		w.Workers += working
		w.Output += working * floats.Dot(shares[age], weights)
		w.Elderly += above(retirement)
	}
	return w
}
