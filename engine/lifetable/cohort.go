package lifetable

import "math"

// RatesOfCohorts returns rates by age at death whose [SurvivalRatios] are close to 1 - q, where q(x) is the probability
// of dying within a calendar year for those who would reach age x by its end, and q(0) that of those born in it. If
// open, the last is that of everyone who would reach that age or more. From the first q that is missing or 1, the rates
// are NaN.
//
// A cohort spends half the year at each of two ages, so its hazard is nearly the mean of two rates. Solving those
// equations age by age gives rates that zigzag and turn negative. Instead each rate starts as the mean of its two
// cohorts' hazards, and is corrected a few times by the ratio of their given to their implied hazards (Richardson,
// 1972). The newborn and the open group are met exactly.
func RatesOfCohorts(q []float64, open bool) []float64 {
	m := make([]float64, len(q))
	hazard := make([]float64, 0, len(q))
	for x, v := range q {
		m[x] = math.NaN()
		if v < 1 && len(hazard) == x {
			hazard = append(hazard, -math.Log1p(-v))
		}
	}
	open = open && len(hazard) == len(q) && len(q) > 1
	if open {
		hazard = hazard[:len(q)-1]
	}
	closed := len(hazard)
	if closed == 0 {
		return m
	}
	m[0] = q[0]
	for range 12 { // q = 1 - L(0)/l(0), where a(0) depends on m(0) a little
		m[0] = q[0] / (1 - q[0]) / (1 - InfantShare(m[0]))
	}
	for x := 1; x < closed; x++ {
		m[x] = min((hazard[x]+hazard[min(x+1, closed-1)])/2, 1.9)
	}
	if closed > 2 { // the last rate has no older cohort, so it continues the curve
		m[closed-1] = min(max(2*hazard[closed-1]-m[closed-2], hazard[closed-1]), 1.9)
	}
	correct(m[:closed], hazard)
	if open {
		m[closed] = (1 - m[closed-1]/2) * q[closed] / (1 - q[closed])
	}
	return m
}

// correct moves the rates of the closed ages from 1 on towards those that give the cohorts' hazards.
func correct(m, hazard []float64) {
	const passes = 20
	padded := append(m[:len(m):len(m)], 1) // an open group, so that all of m are closed ages
	ratio := make([]float64, len(padded))
	for range passes {
		SurvivalRatios(ratio, padded)
		for x, given := range hazard {
			implied := -math.Log(ratio[x])
			ratio[x] = 1
			if implied > 0 {
				ratio[x] = given / implied
			}
		}
		for x := 1; x < len(m); x++ {
			padded[x] = min(padded[x]*(ratio[x]+ratio[min(x+1, len(m)-1)])/2, 1.9)
		}
	}
	copy(m, padded)
}

// CohortProbabilities returns the probabilities that [RatesOfCohorts] takes, from the cohorts' deaths over their
// person-years in a calendar year. Those who live through it count a whole year, and the newborn half a year:
//
//	q(x) = m(x) / (1 + m(x)/2),  q(0) = m(0) / (2 + m(0)).
func CohortProbabilities(m []float64) []float64 {
	q := make([]float64, len(m))
	for x, rate := range m {
		q[x] = rate / (1 + rate/2)
		if x == 0 {
			q[x] /= 2
		}
	}
	return q
}
