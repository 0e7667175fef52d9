package mortality

import (
	"math"
	"slices"
)

// WithoutZeros returns a copy of a surface that has a logarithm in every cell. A rate of zero becomes that of half a
// death where the exposure is known and exceeds 1. Any other zero or missing rate becomes half the lowest positive
// rate of its age, or failing that of its year. exposures may be nil; each year must have some positive rate.
func WithoutZeros(surface, exposures [][]float64) [][]float64 {
	out := make([][]float64, len(surface))
	for t, m := range surface {
		out[t] = slices.Clone(m)
		for x, rate := range m {
			switch {
			case rate > 0:
			case rate == 0 && exposures != nil && exposures[t][x] > 1:
				out[t][x] = 0.5 / exposures[t][x]
			default:
				lowest := lowestPositive(len(surface), func(i int) float64 { return surface[i][x] })
				if math.IsInf(lowest, 1) {
					lowest = lowestPositive(len(m), func(i int) float64 { return m[i] })
				}
				out[t][x] = lowest / 2
			}
		}
	}
	return out
}

func lowestPositive(n int, at func(int) float64) float64 {
	lowest := math.Inf(1)
	for i := range n {
		if v := at(i); v > 0 && v < lowest {
			lowest = v
		}
	}
	return lowest
}

// Ratios returns the yearly improvement ratios r(x,t) = m(x,t) / m(x,t+1) of a surface of positive rates at ascending
// years. There is one row fewer than there are years. Across a gap of n years the ratio is the nth root.
// Ratios panics if the surface is empty or has more rows than there are years.
func Ratios(surface [][]float64, years []float64) [][]float64 {
	if len(surface) == 0 {
		panic(noYears)
	}
	if len(surface) > 1 && len(years) < len(surface) {
		panic(badLength)
	}
	out := make([][]float64, len(surface)-1)
	for t := range out {
		out[t] = make([]float64, len(surface[t]))
		for x, m := range surface[t] {
			out[t][x] = math.Pow(m/surface[t+1][x], 1/(years[t+1]-years[t]))
		}
	}
	return out
}

// Interpolate fills dst with the rates at the fraction w of the way from one schedule to another, each changing at a
// constant relative pace:
//
//	m(x) = from(x) (to(x)/from(x))^w.
//
// Where either rate is not positive it follows a straight line. Interpolate panics if the lengths differ.
func Interpolate(dst, from, to []float64, w float64) {
	if len(dst) != len(from) || len(to) != len(from) {
		panic(badLength)
	}
	for x, before := range from {
		after := to[x]
		if before > 0 && after > 0 {
			dst[x] = before * math.Exp(w*math.Log(after/before))
		} else {
			dst[x] = before + w*(after-before)
		}
	}
}

// Improvement lowers rates year by year. In the nth year after the start,
//
//	m(x,n+1) = m(x,n) / r(x,n),
//	r(x,n) = 1 + (Ratios[x] - 1) · Pace · exp(-Rotation·n·(1 - x/110)) · max(0, 1 - n/Duration).
//
// Rotation slows the young ages most, so that improvement shifts to the old.
type Improvement struct {
	Ratios   []float64 // by age, at the start
	Pace     float64
	Rotation float64 // per year
	Duration float64 // the years until improvement ends; zero if it never does
}

// Project calls visit for n = 0 to years-1 with that year's rates and with the ratios that lead to the next.
// It reuses both slices. base holds the rates for n = 0, at the ages of Ratios.
// Project panics if base has more.
func (im Improvement) Project(base []float64, years int, visit func(n int, m, ratios []float64)) {
	if len(im.Ratios) < len(base) {
		panic(badLength)
	}
	m := slices.Clone(base)
	ratios, excess, decay := make([]float64, len(m)), make([]float64, len(m)), make([]float64, len(m))
	for x := range m {
		excess[x], decay[x] = (im.Ratios[x]-1)*im.Pace, math.Exp(-im.Rotation*(1-float64(x)/TopAge))
	}
	for n := range years {
		fade := 1.0
		if im.Duration > 0 {
			fade = max(0, 1-float64(n)/im.Duration)
		}
		for x := range m {
			ratios[x] = 1 + excess[x]*fade
			excess[x] *= decay[x]
		}
		visit(n, m, ratios)
		for x, r := range ratios {
			m[x] /= r
		}
	}
}
