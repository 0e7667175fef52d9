package mortality

import (
	"math"

	"gonum.org/v1/gonum/interp"
)

// Spline is a model schedule with few parameters. The infant rate is free. After it, ln m(x) is a natural cubic
// spline in x + ½, which runs straight beyond its last knot.
type Spline struct {
	Infant   float64   // ln m(0)
	Knots    []float64 // at least three ascending exact ages
	LogRates []float64 // ln m at the knots
}

// SplineKnots returns the knots that [FitSpline] uses. They lie closest where the curve bends, in adolescence.
func SplineKnots() []float64 { return []float64{1, 10, 15, 20, 30, 50, 65, 80, 95} }

// FitSpline fits the ten-parameter schedule to the rates at ages 0 to 100 by Poisson likelihood.
// Missing cells are left out; the infant rate must be positive.
func FitSpline(m, exposures []float64) (Spline, error) {
	s := Spline{Infant: math.Log(m[0]), Knots: SplineKnots()}
	n := len(s.Knots)
	basis := make([]func(float64) float64, n)
	for k := range basis {
		unit := make([]float64, n)
		unit[k] = 1
		basis[k] = natural(s.Knots, unit)
	}
	r := regression{size: n}
	for x := 1; x < min(len(m), 101); x++ {
		row := basisRow{values: make([]float64, n)}
		for k, b := range basis {
			row.values[k] = b(float64(x) + 0.5)
		}
		r.add(row, m[x], exposures[x])
	}
	fit, err := r.fit(0, nil)
	if err != nil || !(m[0] > 0) {
		return Spline{}, errNoFit
	}
	s.LogRates = fit.coefficients
	return s, nil
}

// Rates returns the schedule at ages 0 to [TopAge].
func (s Spline) Rates() []float64 {
	curve := natural(s.Knots, s.LogRates)
	m := make([]float64, TopAge+1)
	m[0] = math.Exp(s.Infant)
	for x := 1; x <= TopAge; x++ {
		m[x] = math.Exp(curve(float64(x) + 0.5))
	}
	return m
}

// natural returns the natural cubic spline through the points, continued in a straight line at both ends.
func natural(xs, ys []float64) func(float64) float64 {
	var cubic interp.NaturalCubic
	_ = cubic.Fit(xs, ys) // its system is regular for ascending xs
	return func(x float64) float64 {
		within := min(max(x, xs[0]), xs[len(xs)-1])
		if within == x {
			return cubic.Predict(x)
		}
		return cubic.Predict(within) + (x-within)*cubic.PredictDerivative(within)
	}
}
