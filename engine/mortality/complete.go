package mortality

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/interp"

	"lexis/engine/lifetable"
)

// OldAge is the age from which rates may be missing or erratic.
const OldAge = 80

// senescence is the age from which rates rise steadily.
const senescence = 40

// typical is a curve of round numbers, whose rate is about 0.06 at 80 and doubles every six or seven years before that.
var typical = kannisto{Level: -2.7, Slope: 0.11}

// Tail says where a Kannisto curve takes over from observed rates. Its zero value leaves both choices to [Complete].
type Tail struct {
	From    int // the first age that is replaced
	FitFrom int // the first age that the curve is fitted to
}

// Complete returns rates at the single ages 0 to [TopAge] from those of intervals that start at the ascending ages.
// The first starts at 0, and the last is open. exposures may be nil. Rates may be missing from [OldAge] on.
//
// Wide intervals are split along a monotone cubic in ln m, so that each keeps its rate in the life table. A Kannisto
// curve replaces the rates from tail.From, or else from the first old age whose rate is missing, at least 2, no more
// than half the one before, or based on fewer than ten deaths. If there is none, the curve only shapes the open
// interval, whose life expectancy remains 1/m. Where the intervals are too wide to fit a curve to, one of typical
// steepness shapes it.
//
// Complete panics if there is no interval, or if m has fewer than ages.
func Complete(ages []int, m, exposures []float64, tail Tail) ([]float64, error) {
	if top := slices.IndexFunc(ages, func(age int) bool { return age > TopAge }); top >= 0 {
		ages = ages[:top]
	}
	if len(ages) == 0 {
		panic(noAges)
	}
	if len(m) < len(ages) {
		panic(badLength)
	}
	last := len(ages) - 1
	kept := firstReplaced(ages, m, exposures, tail.From)
	closed := min(kept, last)
	out := make([]float64, TopAge+1)
	split(out, ages[:closed+1], m[:closed])
	if kept > last && m[last] == 0 {
		return nil, errors.New("nobody dies in the last age group")
	}
	if kept > last && ages[last] == TopAge {
		out[TopAge] = m[last]
		return out, nil
	}
	from := ages[closed]
	if tail.FitFrom == 0 {
		tail.FitFrom = min(OldAge, from-20)
	}
	curve, err := fitTail(ages, m, exposures, tail.FitFrom, closed)
	switch {
	case kept <= last && err != nil:
		return nil, err
	case err != nil && from >= senescence && m[last] > m[last-1] && m[last-1] > 0:
		curve = typical
	case err != nil || curve.Slope < 0:
		curve = kannisto{Level: curve.Level}
	}
	for x := from; x <= TopAge; x++ {
		out[x] = curve.Rate(float64(x) + 0.5)
	}
	if kept > last {
		matchOpen(out[from:], m[last])
	}
	return out, nil
}

// firstReplaced returns the first interval that gives way to the curve, or len(ages).
func firstReplaced(ages []int, m, exposures []float64, from int) int {
	for i, age := range ages {
		if from > 0 && age >= from || math.IsNaN(m[i]) {
			return i
		}
		if age < OldAge || i == 0 {
			continue
		}
		few := exposures != nil && m[i]*exposures[i] < 10
		erratic := m[i] >= 2 || m[i-1] > 0 && m[i] <= m[i-1]/2
		if from == 0 && (few || erratic) {
			return i
		}
	}
	return len(ages)
}

// fitTail fits the intervals from an age on. Without exposures it takes those before end, weighted as in a life table.
func fitTail(ages []int, m, exposures []float64, from, end int) (kannisto, error) {
	if exposures != nil {
		if end = len(ages) - 1; ages[end] == TopAge {
			end++
		}
	}
	var middles, deaths, weights []float64
	alive := 1.0
	for i := range end {
		if ages[i] < from {
			continue
		}
		width := 1.0
		if i+1 < len(ages) {
			width = float64(ages[i+1] - ages[i])
		}
		weight := alive * width * math.Exp(-m[i]*width/2)
		alive *= math.Exp(-m[i] * width)
		if exposures != nil {
			weight = exposures[i]
		}
		middles, deaths, weights = append(middles, float64(ages[i])+width/2), append(deaths, m[i]*weight), append(weights, weight)
	}
	return fitKannisto(middles, deaths, weights)
}

// matchOpen scales m so that the life expectancy at its first age is 1/rate.
func matchOpen(m []float64, rate float64) {
	// A first year without deaths stands for the life before the interval.
	if k, ok := lifetable.Factor(append([]float64{0}, m...), 1+1/rate, 1); ok {
		floats.Scale(k, m)
		return
	}
	for x := range m {
		m[x] = rate
	}
}

// childhood is a typical run of rates at ages 0-4 relative to that of infants, for splitting a group that holds both.
var childhood = [...]float64{1, 0.1, 0.06, 0.04, 0.03}

// split fills out with single-age rates for the intervals between the edges.
func split(out []float64, edges []int, m []float64) {
	if edges[len(m)] == len(m) {
		copy(out, m)
		return
	}
	const least = 1e-9
	// The first interval lies off the curve, because of infant mortality.
	middles, logs := make([]float64, len(m)), make([]float64, len(m))
	for i := range m {
		middles[i], logs[i] = float64(edges[i]+edges[i+1])/2, math.Log(max(m[i], least))
	}
	for range 8 {
		var curve interp.Predictor = interp.Constant(0)
		if len(m) > 3 {
			cubic := new(interp.FritschButland)
			_ = cubic.Fit(middles[1:], logs[1:]) // always nil
			curve = cubic
		}
		for i, rate := range m {
			group := out[edges[i]:edges[i+1]]
			for k := range group {
				if i == 0 {
					group[k] = childhood[min(k, len(childhood)-1)]
					continue
				}
				group[k] = math.Exp(extended(curve, middles[1:], logs[1:], float64(edges[i]+k)+0.5))
			}
			if factor := matchClosed(group, edges[i], rate); rate > least {
				logs[i] += math.Log(factor)
			}
		}
	}
}

// extended continues the curve through the points in a straight line at either end.
func extended(curve interp.Predictor, xs, ys []float64, x float64) float64 {
	n := len(xs)
	switch {
	case n > 2 && x < xs[0]:
		return ys[0] + (x-xs[0])*(ys[1]-ys[0])/(xs[1]-xs[0])
	case n > 2 && x > xs[n-1]:
		return ys[n-1] + (x-xs[n-1])*(ys[n-1]-ys[n-2])/(xs[n-1]-xs[n-2])
	}
	return curve.Predict(x)
}

// matchClosed scales the rates of a group that starts at an age, so that its deaths over its person-years are rate.
// It returns the factor.
func matchClosed(group []float64, age int, rate float64) float64 {
	factor := 1.0
	for range 20 {
		var deaths, personYears float64
		alive := 1.0
		for k, m := range group {
			rest := 0.5
			if age+k == 0 {
				rest = 1 - lifetable.InfantShare(m)
			}
			lived := alive / (1 + rest*m)
			deaths, personYears, alive = deaths+m*lived, personYears+lived, max(alive-m*lived, 0)
		}
		if deaths == 0 {
			break
		}
		k := rate * personYears / deaths
		floats.Scale(k, group)
		if factor *= k; math.Abs(k-1) < 1e-10 {
			break
		}
	}
	return factor
}
