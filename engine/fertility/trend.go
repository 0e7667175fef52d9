package fertility

import (
	"math"

	"gonum.org/v1/gonum/stat"
)

// LogTrend is a regression of each age's rate on the logarithm of time,
//
//	f*(x, t) = a(x) + b(x) ln t,
//
// where t is 1 in the first observed year. The logarithm carries recent change forward at an ever slower pace.
// The method is that of Zeman (2019), Demografie 61(4), 249–260.
type LogTrend struct {
	intercept, slope []float64
	last             []float64 // the last observed schedule
	years            int
}

// FitLogTrend fits the trend by least squares to the schedules of consecutive years, which must cover the same ages.
// It panics if there are fewer than two, or if one has fewer ages than the last.
func FitLogTrend(observed [][]float64) LogTrend {
	n := len(observed)
	if n < 2 {
		panic("fertility: a trend needs two years")
	}
	for _, year := range observed {
		if len(year) < len(observed[n-1]) {
			panic(badLength)
		}
	}
	trend := LogTrend{last: append([]float64(nil), observed[n-1]...), years: n}
	logTime, rates := make([]float64, n), make([]float64, n)
	for x := range trend.last {
		for i, year := range observed {
			logTime[i], rates[i] = math.Log(float64(i+1)), year[x]
		}
		a, b := stat.LinearRegression(logTime, rates, nil, false)
		trend.intercept, trend.slope = append(trend.intercept, a), append(trend.slope, b)
	}
	return trend
}

// Fitted returns the regression's schedule at time t ≥ 1. A rate that would be negative is zero.
func (l LogTrend) Fitted(t int) []float64 {
	out, logTime := make([]float64, len(l.last)), math.Log(float64(t))
	for x := range out {
		out[x] = max(0, l.intercept[x]+l.slope[x]*logTime)
	}
	return out
}

// Anchored returns the schedule at time t on a logarithmic path that leaves the rates observed last, at time n, and
// meets the regression at time end:
//
//	f(x, t) = f(x, n) + (f*(x, end) − f(x, n)) ln(t/n) / ln(end/n).
//
// The path is flat before n and after end. end must be later than n.
func (l LogTrend) Anchored(t, end int) []float64 {
	n := float64(l.years)
	w := math.Log(float64(min(max(t, l.years), end))/n) / math.Log(float64(end)/n)
	return Blend(l.last, l.Fitted(end), w)
}
