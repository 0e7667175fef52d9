package backtest

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/uncertainty"
)

// The estimators of intervals. The first three are those that the key "uncertainty" offers.
const (
	stable      = "stable"
	general     = "general"
	fromHistory = "history"
	naive       = "naive"
	naiveTrend  = "naive_with_trend"
	ownModel    = "model"
)

// Estimators lists the labels that the dimension "intervals" can have.
func Estimators() []string {
	return []string{stable, general, fromHistory, naive, naiveTrend, ownModel}
}

// estimates lays the intervals of each estimator around a forecast.
func estimates(kind uncertainty.Series, f forecast, p *place, jumpOff int) (all []interval) {
	years, past := len(f.values), p.observed[f.indicator].before(jumpOff)
	shift := func(v, by float64) float64 { return v + by }
	if kind == uncertainty.LogFertility {
		shift = func(v, by float64) float64 { return v * math.Exp(by) }
		for t, v := range past {
			past[t] = math.Log(v)
		}
	}
	add := func(estimator string, tails uncertainty.Process, deviations []float64) {
		for _, level := range levels {
			in, reach := interval{estimator: estimator, level: level}, tails.Reach(level/100)
			for t, v := range f.values {
				in.lower = append(in.lower, shift(v, -reach*deviations[t]))
				in.upper = append(in.upper, shift(v, reach*deviations[t]))
			}
			all = append(all, in)
		}
	}
	narrow, wide := kind.In(uncertainty.Stable()), kind.In(uncertainty.General())
	add(stable, narrow, narrow.Deviations(years))
	add(general, wide, wide.Deviations(years))
	histories := [][]float64{past}
	if kind == uncertainty.LifeExpectancy {
		histories = [][]float64{p.observed[maleLife].before(jumpOff), p.observed[femaleLife].before(jumpOff)}
	}
	histories = slices.DeleteFunc(histories, func(own []float64) bool { return len(own) <= kind.Least() })
	size, ok := kind.Size(histories...)
	if !ok {
		size = 1 // a history that is too short to say anything leaves the preset as it is
	}
	add(fromHistory, wide, floats.ScaleTo(make([]float64, years), size, wide.Deviations(years)))
	add(naive, uncertainty.Process{}, kind.Naive(past, years, false))
	add(naiveTrend, uncertainty.Process{}, kind.Naive(past, years, true))
	return all
}
