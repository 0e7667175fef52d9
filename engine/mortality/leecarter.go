package mortality

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"lexis/engine/lifetable"
)

// LeeCarter is the model ln m(x,t) = α(x) + β(x) κ(t) of Lee and Carter (1992).
type LeeCarter struct {
	Alpha, Beta []float64 // by age
	Kappa       []float64 // by year
	Explained   float64   // the share of the variance of ln m around α that the decomposition accounts for
}

// FitLeeCarter fits the model to a surface of positive rates (see [WithoutZeros]) by singular value decomposition of
// the ages 0 to top, over which β sums to 1. Older ages have their own α and the β of top. κ sums to 0.
// FitLeeCarter panics if the surface is empty or top is negative.
func FitLeeCarter(surface [][]float64, top int) (*LeeCarter, error) {
	if len(surface) == 0 {
		panic(noYears)
	}
	if top < 0 {
		panic(badAge)
	}
	years, ages := len(surface), len(surface[0])
	lc := &LeeCarter{Alpha: make([]float64, ages), Beta: make([]float64, ages), Kappa: make([]float64, years)}
	centred, column := mat.NewDense(years, top+1, nil), make([]float64, years)
	for x := range ages {
		for t, m := range surface {
			if !(m[x] > 0) {
				return nil, fmt.Errorf("a rate at age %d is zero or missing", x)
			}
			column[t] = math.Log(m[x])
		}
		if lc.Alpha[x] = stat.Mean(column, nil); x <= top {
			floats.AddConst(-lc.Alpha[x], column)
			centred.SetCol(x, column)
		}
	}
	var svd mat.SVD
	if !svd.Factorize(centred, mat.SVDThinV) {
		return nil, errors.New("the decomposition does not converge")
	}
	var v mat.Dense
	svd.VTo(&v)
	pattern, values := mat.Col(nil, 0, &v), svd.Values(nil)
	sum := floats.Sum(pattern)
	if values[0] < 1e-9 || math.Abs(sum) < 1e-6 {
		return nil, errors.New("the rates have no trend over the years")
	}
	for x := range lc.Beta {
		lc.Beta[x] = pattern[min(x, top)] / sum
	}
	for t := range lc.Kappa {
		lc.Kappa[t] = floats.Dot(centred.RawRowView(t), pattern) * sum
	}
	lc.Explained = values[0] * values[0] / floats.Dot(values, values)
	return lc, nil
}

// Rates fills dst with the schedule for a value of κ, and returns it.
// It panics if dst has more ages than the model.
func (lc *LeeCarter) Rates(dst []float64, kappa float64) []float64 {
	if len(dst) > min(len(lc.Alpha), len(lc.Beta)) {
		panic(badLength)
	}
	for x := range dst {
		dst[x] = math.Exp(lc.Alpha[x] + lc.Beta[x]*kappa)
	}
	return dst
}

// MatchDeaths refits each year's κ to its total deaths, as Lee and Carter did.
// It panics if the surface has more years than the model or the exposures.
func (lc *LeeCarter) MatchDeaths(surface, exposures [][]float64) error {
	if len(exposures) < len(surface) {
		panic(badLength)
	}
	return lc.match(surface, func(t int, m []float64) float64 { return math.Log(floats.Dot(m, exposures[t])) })
}

// MatchExpectancy refits each year's κ to its life expectancy at birth, as Lee and Miller (2001) did.
func (lc *LeeCarter) MatchExpectancy(surface [][]float64) error {
	return lc.match(surface, func(_ int, m []float64) float64 { return lifetable.Expectancy(m) })
}

// match solves for each κ by Newton's method, then moves κ's mean into α.
func (lc *LeeCarter) match(surface [][]float64, measure func(t int, m []float64) float64) error {
	if len(surface) > len(lc.Kappa) {
		panic(badLength)
	}
	m := make([]float64, len(lc.Alpha))
	for t, observed := range surface {
		target, step := measure(t, observed), math.Inf(1)
		for i := 0; !(math.Abs(step) < 1e-7); i++ {
			if i == 100 {
				return errors.New("no value of kappa matches the data in some year")
			}
			const h = 1e-4
			value := measure(t, lc.Rates(m, lc.Kappa[t]))
			step = (target - value) * h / (measure(t, lc.Rates(m, lc.Kappa[t]+h)) - value)
			lc.Kappa[t] += min(max(step, -20), 20)
		}
	}
	mean := stat.Mean(lc.Kappa, nil)
	floats.AddConst(-mean, lc.Kappa)
	floats.AddScaled(lc.Alpha, mean, lc.Beta)
	return nil
}

// Through returns the model with α moved so that the last year's schedule is m, whose rates must be positive.
// A forecast then starts from observed rather than fitted rates.
// Through panics if m has more ages than the model.
func (lc *LeeCarter) Through(m []float64) *LeeCarter {
	if len(m) > len(lc.Beta) {
		panic(badLength)
	}
	moved := *lc
	moved.Alpha = slices.Clone(m)
	for x, rate := range m {
		moved.Alpha[x] = math.Log(rate) - lc.Beta[x]*lc.Kappa[len(lc.Kappa)-1]
	}
	return &moved
}

// RandomWalk is a random walk with drift.
type RandomWalk struct {
	Last  float64 // the last value observed
	Drift float64 // per year
	Sigma float64 // the standard deviation of a year's step
	Span  float64 // the years from the first observation to the last
}

// FitRandomWalk estimates the walk from at least three values at ascending years, which need not be evenly spaced.
// It panics if there are no values, or fewer years than values.
func FitRandomWalk(years, values []float64) RandomWalk {
	if len(values) == 0 {
		panic(noYears)
	}
	if len(years) < len(values) {
		panic(badLength)
	}
	n := len(values) - 1
	w := RandomWalk{Last: values[n], Span: years[n] - years[0]}
	w.Drift = (values[n] - values[0]) / w.Span
	for i := range n {
		gap := years[i+1] - years[i]
		residual := values[i+1] - values[i] - w.Drift*gap
		w.Sigma += residual * residual / gap
	}
	w.Sigma = math.Sqrt(w.Sigma / float64(n-1))
	return w
}

// Quantile returns the p-quantile of the value h ≥ 0 years ahead. Its variance, σ²(h + h²/Span), covers both the
// steps to come and the error of the drift. p must lie strictly between 0 and 1.
func (w RandomWalk) Quantile(h, p float64) float64 {
	if p < 0 || p > 1 {
		panic(badProbability)
	}
	return w.Last + h*w.Drift + distuv.UnitNormal.Quantile(p)*w.Sigma*math.Sqrt(h+h*h/w.Span)
}
