package uncertainty

import (
	"math"

	"gonum.org/v1/gonum/interp"
)

// Scale multiplies the errors of one year, the negative and the positive apart. That keeps the median.
type Scale struct{ Down, Up float64 }

// Scales are by year. A series without any is certain.
type Scales []Scale

// Even returns the same factor for so many years and both directions.
func Even(factor float64, years int) Scales {
	scales := make(Scales, years)
	for t := range scales {
		scales[t] = Scale{factor, factor}
	}
	return scales
}

func (s Scales) of(t int, e float64) float64 {
	switch {
	case s == nil:
		return 0
	case e < 0:
		return e * s[t].Down
	}
	return e * s[t].Up
}

// Bound is one end of a stated interval: its distances from the median, at ascending times. The first projected year is
// the time 0.
type Bound struct{ Times, Distances []float64 }

// Meeting returns the scales under which the given share of p's errors lies between two bounds. Between a bound's times
// its distance is interpolated, and each year is scaled by itself. Before the first and after the last the scale is
// held, so the interval widens as the process does.
//
// It panics if a bound is empty, or its times are negative or do not ascend strictly.
func (p Process) Meeting(lower, upper Bound, share float64, years int) Scales {
	down, up := p.meeting(lower, share, years), p.meeting(upper, share, years)
	scales := make(Scales, years)
	for t := range scales {
		scales[t] = Scale{down[t], up[t]}
	}
	return scales
}

func (p Process) meeting(b Bound, share float64, years int) []float64 {
	if len(b.Times) == 0 || len(b.Times) != len(b.Distances) {
		panic(badLength)
	}
	first, last := b.Times[0], b.Times[len(b.Times)-1]
	distance := func(float64) float64 { return b.Distances[0] }
	if len(b.Times) > 1 {
		var line interp.PiecewiseLinear
		_ = line.Fit(b.Times, b.Distances) // always nil
		distance = line.Predict
	}
	deviations, reach := p.Deviations(int(last)+2), p.Reach(share)
	factors := make([]float64, years)
	for t := range factors {
		at := min(max(float64(t), first), last)
		whole, part := math.Modf(at)
		deviation := (1-part)*deviations[int(whole)] + part*deviations[int(whole)+1]
		factors[t] = distance(at) / (reach * deviation)
	}
	return factors
}
