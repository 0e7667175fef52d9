package projection

import (
	"gonum.org/v1/gonum/floats"

	"lexis/engine/lifetable"
)

// Departure is what is added to a year's assumptions.
type Departure struct {
	TFR            float64 // children per woman
	LifeExpectancy float64 // years at birth, for each sex
	NetMigration   float64 // persons
}

// Depart returns a with the share weight of d added, and leaves a as it is. Fertility and mortality keep their age
// patterns:
//
//	f'(x) = f(x) max(0, TFR + w ΔTFR) / TFR
//	m'(x) = k m(x), with k such that e'(0) = e(0) + w Δe
//	N'(x) = N(x) + w ΔN profile(x)
//
// It reports false if no death rates give that life expectancy. It panics unless the mortality, the profile and any
// net migration have the same ages.
func (a Assumptions) Depart(d Departure, weight float64, profile BySex) (Assumptions, bool) {
	ages := len(profile[Male])
	a.check(ages)
	if len(profile[Female]) != ages {
		panic(badLength)
	}
	if tfr := floats.Sum(a.Fertility); d.TFR != 0 && tfr > 0 {
		factor := max(0, tfr+weight*d.TFR) / tfr
		a.Fertility = floats.ScaleTo(make([]float64, len(a.Fertility)), factor, a.Fertility)
	}
	for s, m := range a.Mortality {
		if d.LifeExpectancy != 0 {
			factor, ok := lifetable.Factor(m, lifetable.Expectancy(m)+weight*d.LifeExpectancy, 1)
			if !ok {
				return a, false
			}
			a.Mortality[s] = floats.ScaleTo(make([]float64, ages), factor, m)
		}
		net := make([]float64, ages)
		copy(net, a.NetMigration[s])
		floats.AddScaled(net, weight*d.NetMigration, profile[s])
		a.NetMigration[s] = net
	}
	return a, true
}
