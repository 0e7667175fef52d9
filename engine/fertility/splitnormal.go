package fertility

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/optimize"
)

// SplitNormal is a model schedule: a bell curve with a width of its own on each side of the mode,
//
//	f(x) ∝ exp(−½ ((x + ½ − Mode) / σ)²),
//
// where σ is Left below the mode and Right above it.
type SplitNormal struct {
	Total       float64 // total fertility
	Mode        float64 // the exact age at the peak
	Left, Right float64 // standard deviations in years, above zero
}

// Rates returns the schedule at n ages from firstAge. It adds up to s.Total over those ages.
// It panics if n is negative.
func (s SplitNormal) Rates(firstAge, n int) []float64 {
	if n < 0 {
		panic(badCount)
	}
	rates, peak := make([]float64, n), math.Inf(-1)
	for i := range rates {
		z := float64(firstAge+i) + 0.5 - s.Mode
		if z < 0 {
			z /= s.Left
		} else {
			z /= s.Right
		}
		rates[i] = -z * z / 2
		peak = max(peak, rates[i])
	}
	for i, logRate := range rates {
		rates[i] = math.Exp(logRate - peak) // relative to the peak, so that a narrow curve does not underflow
	}
	return Scale(rates, s.Total)
}

// The widths that a fit may have, in years. A narrower side would be a step between two single ages.
const minWidth, maxWidth = 1, 30

// FitSplitNormal returns the curve that has the total and the mean age of a schedule that starts at firstAge, and among
// those the least squared error in the cumulative rates. Cohort measures are sums over ages, so they suffer less from
// this fit than from one to the rates themselves. It is an error if the schedule has no births.
func FitSplitNormal(rates []float64, firstAge int) (SplitNormal, error) {
	total := Total(rates)
	if !(total > 0) {
		return SplitNormal{}, errors.New("fertility: the schedule has no births")
	}
	shares, mean := Scale(rates, 1), MeanAge(rates, firstAge)
	curve := func(x []float64) SplitNormal {
		width := func(v float64) float64 { return minWidth + (maxWidth-minWidth)/(1+math.Exp(-v)) }
		return SplitNormal{Total: 1, Left: width(x[0]), Right: width(x[1])}.withMeanAge(mean, firstAge, len(rates))
	}
	loss := func(x []float64) float64 {
		var gap, sum float64
		for i, f := range curve(x).Rates(firstAge, len(rates)) {
			gap += f - shares[i]
			sum += gap * gap
		}
		return sum
	}
	settings := &optimize.Settings{
		Converger: &optimize.FunctionConverge{Absolute: 1e-14, Iterations: 20}, MajorIterations: 500,
	}
	best, err := optimize.Minimize(optimize.Problem{Func: loss}, []float64{-1.7, -1.7}, settings, &optimize.NelderMead{SimplexSize: 0.3})
	if err != nil {
		return SplitNormal{}, err
	}
	fit := curve(best.X)
	fit.Total = total
	return fit, nil
}

// withMeanAge moves the mode until the curve has the mean age, which rises with it.
func (s SplitNormal) withMeanAge(mean float64, firstAge, n int) SplitNormal {
	low, high := float64(firstAge-n), float64(firstAge+2*n)
	for high-low > 1e-7 {
		if s.Mode = (low + high) / 2; MeanAge(s.Rates(firstAge, n), firstAge) < mean {
			low = s.Mode
		} else {
			high = s.Mode
		}
	}
	return s
}
