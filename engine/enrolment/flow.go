package enrolment

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/mat"
)

// Year is a school in one school year.
type Year struct {
	Admitted float64   // offered a place in the first grade, repeaters not included
	Pupils   []float64 // by grade, repeaters included
	Leavers  float64   // of the year before's last grade, those who finished
}

// Step returns the school year that follows one with the given pupils by grade:
//
//	S(t, 1) = admitted p(1) + S(t-1, 1) r(1)
//	S(t, g) = S(t-1, g-1) p(g) + S(t-1, g) r(g)
//	leavers = S(t-1, n) p(n+1)
//
// repetition has a rate r for each of the n grades. progression has a ratio p into each grade and a last one for
// finishing; it may exceed 1 where pupils move in. See Fiala and Langhamrová (2012), equations 7 to 9.
// Step panics if either has fewer.
func Step(pupils []float64, admitted float64, progression, repetition []float64) Year {
	if len(progression) <= len(pupils) || len(repetition) < len(pupils) {
		panic(badLength)
	}
	next := Year{Admitted: admitted, Pupils: make([]float64, len(pupils))}
	below := admitted
	for g, count := range pupils {
		next.Pupils[g] = below*progression[g] + count*repetition[g]
		below = count
	}
	next.Leavers = below * progression[len(pupils)]
	return next
}

// Progression is the inverse of [Step]: the ratios that lead from the pupils of the year before to now,
//
//	p(g) = (S(t, g) - S(t-1, g) r(g)) / S(t-1, g-1).
//
// A ratio out of an empty grade is NaN.
// Progression panics if now or repetition has fewer grades than before.
func Progression(before []float64, now Year, repetition []float64) []float64 {
	if len(now.Pupils) < len(before) || len(repetition) < len(before) {
		panic(badLength)
	}
	ratios := make([]float64, len(before)+1)
	below := now.Admitted
	for g, count := range before {
		ratios[g] = ratio(now.Pupils[g]-count*repetition[g], below)
		below = count
	}
	ratios[len(before)] = ratio(now.Leavers, below)
	return ratios
}

// ErrUndetermined reports that the observations admit more than one solution.
var ErrUndetermined = errors.New("enrolment: the observations do not determine the solution")

// SharedRepetition finds rates of repetition where each count of repeaters mixes pupils who repeat at different
// rates. pupils[i][k] is the number of last year's pupils who fall under count i and repeat at rate k. It solves
//
//	repeaters[i] = Σ pupils[i][k] rate[k]
//
// exactly if there are as many counts as rates, and by least squares if there are more. A rate that applies to
// nobody is zero. It panics if there is no count, or if one that it needs is not in both pupils and repeaters.
func SharedRepetition(pupils [][]float64, repeaters []float64) ([]float64, error) {
	if len(pupils) == 0 {
		panic(noCounts)
	}
	rates := make([]float64, len(pupils[0]))
	var used []int
	for k := range rates {
		for _, row := range pupils {
			if row[k] != 0 {
				used = append(used, k)
				break
			}
		}
	}
	switch {
	case len(used) == 0:
		return rates, nil
	case len(used) > len(pupils):
		return nil, ErrUndetermined
	}
	if len(repeaters) != len(pupils) {
		panic(badLength)
	}
	a := mat.NewDense(len(pupils), len(used), nil)
	for i, row := range pupils {
		for j, k := range used {
			a.Set(i, j, row[k])
		}
	}
	var solution mat.VecDense
	if mat.Cond(a, 2) > 1e12 || solution.SolveVec(a, mat.NewVecDense(len(repeaters), repeaters)) != nil {
		return nil, ErrUndetermined
	}
	for j, k := range used {
		rates[k] = solution.AtVec(j)
	}
	return rates, nil
}

func ratio(part, whole float64) float64 {
	if whole == 0 {
		return math.NaN()
	}
	return part / whole
}
