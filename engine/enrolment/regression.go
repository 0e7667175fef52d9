package enrolment

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"
)

// LogFit is the least-squares line y = Intercept + Slope ln x.
type LogFit struct {
	Intercept, Slope     float64
	InterceptSE, SlopeSE float64 // their standard errors
	EstimateSE           float64 // s, the root of the squared residuals over n-2
	Correlation          float64 // of y and ln x; NaN if y is constant

	n, mean, squares float64 // of ln x; squares is the sum of squared deviations
}

// FitLog regresses y on ln x. It returns [ErrUndetermined] unless there are three points or more, and x is positive
// and varies. Otherwise it panics if the lengths differ.
func FitLog(x, y []float64) (LogFit, error) {
	if len(x) < 3 || !(floats.Min(x) > 0) || floats.Max(x)-floats.Min(x) < 1e-9 {
		return LogFit{}, ErrUndetermined
	}
	if len(y) != len(x) {
		panic(badLength)
	}
	logs := make([]float64, len(x))
	for i, v := range x {
		logs[i] = math.Log(v)
	}
	mean, variance := stat.MeanVariance(logs, nil)
	f := LogFit{n: float64(len(x)), mean: mean, Correlation: stat.Correlation(logs, y, nil)}
	f.squares = variance * (f.n - 1)
	f.Intercept, f.Slope = stat.LinearRegression(logs, y, nil, false)
	residuals := 0.0
	for i, v := range x {
		e := y[i] - f.At(v)
		residuals += e * e
	}
	f.EstimateSE = math.Sqrt(residuals / (f.n - 2))
	f.SlopeSE = f.EstimateSE / math.Sqrt(f.squares)
	f.InterceptSE = f.EstimateSE * math.Sqrt(1/f.n+mean*mean/f.squares)
	return f, nil
}

// At returns the line's value at x.
func (f LogFit) At(x float64) float64 { return f.Intercept + f.Slope*math.Log(x) }

// Margin returns half the width of the confidence interval of the line at x,
//
//	t s √(1/n + (ln x - M)² / Σ(ln xᵢ - M)²),
//
// where M is the mean of ln xᵢ, and t is Student's quantile for n-2 degrees of freedom. confidence lies between 0 and
// 1. Margin panics if it does not.
func (f LogFit) Margin(x, confidence float64) float64 {
	if confidence < 0 || confidence > 1 {
		panic(badConfidence)
	}
	t := distuv.StudentsT{Sigma: 1, Nu: f.n - 2}.Quantile((1 + confidence) / 2)
	d := math.Log(x) - f.mean
	return t * f.EstimateSE * math.Sqrt(1/f.n+d*d/f.squares)
}
