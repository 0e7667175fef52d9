package uncertainty

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
)

// Series is a kind of yearly series, in the unit of its [Processes].
type Series uint8

// The kinds.
const (
	LogFertility Series = iota
	LifeExpectancy
	MigrationRate
)

// In returns the process of this kind of series.
func (s Series) In(p Processes) Process {
	return [...]Process{p.Fertility, p.Mortality, p.Migration}[s]
}

// The years that the benchmarks look back on, and those of the hindcasts.
const (
	lineYears, leastLineYears = 20, 9
	meanYears                 = 10
	jumpOffs, hindcastYears   = 30, 15
)

// Least returns the years that [Series.Benchmark] needs.
func (s Series) Least() int { return [...]int{1, leastLineYears + 1, meanYears}[s] }

// Benchmark returns the simplest sound forecast for the years after a series ends, or nil if it is too short.
// Fertility stays as it is, life expectancy goes on at the pace of its last 20 years, and migration stays at the mean
// of its last 10.
func (s Series) Benchmark(past []float64, years int) []float64 {
	if len(past) < s.Least() {
		return nil
	}
	level, pace := past[len(past)-1], 0.0
	switch s {
	case LifeExpectancy:
		pace = stat.Mean(recentSteps(past), nil)
	case MigrationRate:
		level = stat.Mean(past[len(past)-meanYears:], nil)
	}
	forecast := make([]float64, years)
	for t := range forecast {
		forecast[t] = level + pace*float64(t+1)
	}
	return forecast
}

// recentSteps returns the last 20 yearly changes, or as many as there are.
func recentSteps(past []float64) []float64 {
	past = past[max(0, len(past)-lineYears-1):]
	steps := make([]float64, len(past)-1)
	for t := range steps {
		steps[t] = past[t+1] - past[t]
	}
	return steps
}

// Size returns the factor on the errors of [General] that a population's own history calls for: one series, or one for
// each sex. From each of the last 30 years the benchmark is run 1 to 15 years ahead. With r² its mean squared error
// over the variance of General, averaged over the horizons, the factor is √((1 + r²)/2). For migration the errors of
// the running mean count as well as the yearly ones. Size reports false if a series is too short for any hindcast.
func (s Series) Size(series ...[]float64) (float64, bool) {
	p := s.In(General())
	var ratios []float64
	for _, past := range series {
		yearly, running := s.hindcast(past)
		if yearly == nil {
			return 0, false
		}
		for t, deviation := range p.Deviations(len(yearly)) {
			ratios = append(ratios, yearly[t]/(deviation*deviation))
			if s == MigrationRate {
				ratios = append(ratios, running[t]/varianceOfMean(p, t+1))
			}
		}
	}
	return math.Sqrt((1 + stat.Mean(ratios, nil)) / 2), ratios != nil
}

// hindcast returns the benchmark's mean squared errors by horizon, for single years and for their running mean.
func (s Series) hindcast(past []float64) (yearly, running []float64) {
	var cases []float64
	for known := max(s.Least(), len(past)-jumpOffs); known < len(past); known++ {
		sum := 0.0
		for t, forecast := range s.Benchmark(past[:known], min(hindcastYears, len(past)-known)) {
			if t == len(cases) {
				cases, yearly, running = append(cases, 0), append(yearly, 0), append(running, 0)
			}
			miss := forecast - past[known+t]
			sum += miss
			mean := sum / float64(t+1)
			cases[t]++
			yearly[t] += miss * miss
			running[t] += mean * mean
		}
	}
	for t, n := range cases {
		yearly[t], running[t] = yearly[t]/n, running[t]/n
	}
	return yearly, running
}

// varianceOfMean returns that of the mean of a process's first steps.
func varianceOfMean(p Process, years int) float64 {
	sum := float64(years)
	for lag := 1; lag < years; lag++ {
		sum += 2 * float64(years-lag) * math.Pow(p.Phi, float64(lag))
	}
	return p.Sigma * p.Sigma * sum / float64(years*years)
}

// Naive returns the standard deviations of the textbook's intervals around the benchmark, which prove too narrow: a
// random walk with the last 20 steps, or for migration their autoregression. With trend it adds the error of
// estimating the drift or the mean. It returns nil for a series of fewer than 10 years.
func (s Series) Naive(past []float64, years int, trend bool) []float64 {
	if len(past) <= leastLineYears {
		return nil
	}
	steps := recentSteps(past)
	p := RandomWalk(stat.StdDev(steps, nil))
	if s == LogFertility { // it has no drift, so all of each step is error
		p.Sigma = floats.Norm(steps, 2) / math.Sqrt(float64(len(steps)))
	}
	if s == MigrationRate {
		recent := past[len(past)-len(steps):]
		p = Process{Sigma: stat.StdDev(recent, nil)}
		if p.Sigma > 0 {
			p.Phi = max(0, stat.Correlation(recent[1:], recent[:len(recent)-1], nil))
		}
	}
	deviations := make([]float64, years)
	for t := range deviations {
		h := float64(t + 1)
		variance, added := p.Sigma*p.Sigma*h, p.Sigma*p.Sigma*h*h/float64(len(steps))
		if s == MigrationRate {
			variance, added = p.Sigma*p.Sigma*(1-math.Pow(p.Phi, 2*h)), varianceOfMean(p, meanYears)
		}
		if trend {
			variance += added
		}
		deviations[t] = math.Sqrt(variance)
	}
	return deviations
}
