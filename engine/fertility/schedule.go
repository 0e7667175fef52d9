package fertility

import "gonum.org/v1/gonum/floats"

// Total returns the total fertility rate, the sum of a schedule's rates.
func Total(rates []float64) float64 { return floats.Sum(rates) }

// MeanAge returns the mean age at birth of a schedule that starts at firstAge,
//
//	Σ (x + ½) f(x) / Σ f(x).
//
// It is NaN for a schedule without births.
func MeanAge(rates []float64, firstAge int) float64 {
	moment := 0.0
	for i, f := range rates {
		moment += (float64(firstAge+i) + 0.5) * f
	}
	return moment / Total(rates)
}

// Scale returns the schedule with the age pattern of rates and the given total. A schedule without births stays so.
func Scale(rates []float64, total float64) []float64 {
	out := make([]float64, len(rates))
	if sum := Total(rates); sum > 0 {
		floats.ScaleTo(out, total/sum, rates)
	}
	return out
}

// Smooth returns the centred moving average of a schedule over an odd number of ages, scaled back to its total.
// Near the ends the average is of the ages that there are.
// Smooth panics if the width is below -1; up to 1 it changes nothing.
func Smooth(rates []float64, width int) []float64 {
	if width/2 < 0 {
		panic(badWidth)
	}
	out := make([]float64, len(rates))
	for i := range rates {
		window := rates[max(0, i-width/2):min(len(rates), i+width/2+1)]
		out[i] = floats.Sum(window) / float64(len(window))
	}
	return Scale(out, Total(rates))
}

// Blend returns (1 − w) from + w to. The schedules must cover the same ages.
// Blend panics if to has fewer.
func Blend(from, to []float64, w float64) []float64 {
	if len(to) < len(from) {
		panic(badLength)
	}
	out := make([]float64, len(from))
	for i := range out {
		out[i] = (1-w)*from[i] + w*to[i]
	}
	return out
}

// Postpone returns the schedule of the same births, had by the same women so many years later. Those that would fall
// beyond the schedule's last age are left out. Postpone panics if years is negative.
func Postpone(rates []float64, years int) []float64 {
	if years < 0 {
		panic(badYears)
	}
	out := make([]float64, len(rates))
	copy(out[min(years, len(out)):], rates)
	return out
}

// FromAgeReached turns rates g by the age that the mother reaches in the year into rates by her age at the birth,
//
//	f(x) = (g(x) + g(x+1)) / 2,
//
// since half of those who reach an age give birth before their birthday. The total stays, as the first age keeps both
// its halves.
func FromAgeReached(rates []float64) []float64 {
	out := make([]float64, len(rates))
	for x, g := range rates {
		out[x] += g / 2
		out[max(0, x-1)] += g / 2
	}
	return out
}
