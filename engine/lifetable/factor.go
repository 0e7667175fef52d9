package lifetable

import "math"

// Factor returns the k for which the rates k·m(x) have the life expectancy e0, to within about 1e-9 years.
// The search starts at guess, which must be positive; a close one makes it several times as fast. Factor does not
// allocate. It reports false if no k from 1e-4 to 1e4 will do.
// It panics if m is empty.
func Factor(m []float64, e0, guess float64) (k float64, ok bool) {
	if len(m) == 0 {
		panic(noAges)
	}
	low, high := 1e-4, 1e4
	k = min(max(guess, low), high)
	for range 100 {
		e, slope := scaled(m, k)
		if e > e0 {
			low = k
		} else {
			high = k
		}
		// Newton's method on ln k, in which e0 is nearly linear. Its error is of the order of the step squared.
		step := (e0 - e) / (slope * k)
		if math.Abs(step) < 1e-5 {
			return k * (1 + step + step*step/2), true
		}
		if k *= math.Exp(step); !(k > low && k < high) {
			k = math.Sqrt(low * high)
		}
	}
	return 0, false
}

// scaled returns the life expectancy of the rates k·m(x), and its derivative with respect to k.
func scaled(m []float64, k float64) (e, slope float64) {
	last := len(m) - 1
	e = 1 / (k * m[last])
	slope = -e / k
	for x := last - 1; x >= 0; x-- {
		a := share(x, k*m[x])
		lived, p := year(k*m[x], a)
		if p == 0 {
			e, slope = lived, -lived/k
			continue
		}
		loss := 1 - a + e // -de/dm, over lived²
		if x == 0 && a > infantLeast && a < infantMost {
			loss -= infantSlope * k * m[0] * (1 - k*m[0]*e)
		}
		e, slope = lived+p*e, p*slope-m[x]*lived*lived*loss
	}
	return e, slope
}
