package mortality

import (
	"slices"

	"gonum.org/v1/gonum/interp"
)

// Spline is a model schedule with few parameters. The infant rate is free. After it, logit m(x) is a natural cubic
// spline in x + ½, which runs straight beyond its last knot, as a [Kannisto] curve does.
type Spline struct {
	Infant float64   // logit m(0)
	Knots  []float64 // at least three ascending exact ages
	Logits []float64 // logit m at the knots
}

// FitSpline fits a schedule with the given knots to the rates at ages 0 to 100 by Poisson likelihood.
// Missing cells are left out; the infant rate must lie between 0 and 1.
// FitSpline panics if m is empty, if exposures does not cover those ages, or if the knots do not ascend.
func FitSpline(knots, m, exposures []float64) (Spline, error) {
	if len(m) == 0 {
		panic(noAges)
	}
	if len(m) > 1 && len(exposures) < min(len(m), 101) {
		panic(badLength)
	}
	s := Spline{Infant: logit(m[0]), Knots: knots}
	n := len(s.Knots)
	basis := make([]func(float64) float64, n)
	for k := range basis {
		unit := make([]float64, n)
		unit[k] = 1
		basis[k] = natural(s.Knots, unit)
	}
	r := regression{size: n, logistic: true}
	for x := 1; x < min(len(m), 101); x++ {
		row := basisRow{values: make([]float64, n)}
		for k, b := range basis {
			row.values[k] = b(float64(x) + 0.5)
		}
		r.add(row, m[x], exposures[x])
	}
	fit, err := r.fit(0, nil)
	if err != nil || !(m[0] > 0 && m[0] < 1) {
		return Spline{}, errNoFit
	}
	s.Logits = fit.coefficients
	return s, nil
}

// Rates returns the schedule at ages 0 to [TopAge].
func (s Spline) Rates() []float64 {
	curve := natural(s.Knots, s.Logits)
	m := make([]float64, TopAge+1)
	m[0] = logistic(s.Infant)
	for x := 1; x <= TopAge; x++ {
		m[x] = logistic(curve(float64(x) + 0.5))
	}
	return m
}

// natural returns the natural cubic spline through the points, continued in a straight line at both ends.
func natural(xs, ys []float64) func(float64) float64 {
	if len(xs) != len(ys) {
		panic(badLength)
	}
	if len(xs) < 2 || !slices.IsSorted(xs) || len(slices.Compact(slices.Clone(xs))) < len(xs) {
		panic(badKnots)
	}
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
