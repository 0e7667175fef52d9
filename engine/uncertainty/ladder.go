package uncertainty

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/lifetable"
)

// ladder holds one schedule of death rates at several levels, with their survival ratios and life expectancies. A path
// interpolates between two rungs, which spares it the search for its level and a life table of its own.
type ladder struct {
	rungs  []rung // by ascending life expectancy
	median int    // the rung of the schedule itself
	store  []float64
}

type rung struct {
	factor, expectancy float64
	survival, rise     []float64 // rise leads to the survival of the next rung
}

// Rungs lie 4 % apart, or about 0.4 years, and reach to factors of about 100 and 1/100.
const (
	rungRatio = 1.04
	mostRungs = 117
)

// build makes the rungs for the life expectancies from down to up years away from that of m. Which rungs there are
// beyond those has no effect on the values between.
func (l *ladder) build(m []float64, down, up float64) {
	l.rungs, l.store = l.rungs[:0], l.store[:0]
	scaled := l.room(len(m))
	add := func(factor float64) float64 {
		r := rung{factor: factor, survival: l.room(len(m)), rise: l.room(len(m))}
		r.expectancy = lifetable.SurvivalRatios(r.survival, floats.ScaleTo(scaled, factor, m))
		l.rungs = append(l.rungs, r)
		return r.expectancy
	}
	median := add(1)
	for factor, e0 := 1.0, median; e0 > median+down && len(l.rungs) <= mostRungs; {
		factor *= rungRatio
		e0 = add(factor)
	}
	slices.Reverse(l.rungs)
	l.median = len(l.rungs) - 1
	for factor, e0 := 1.0, median; e0 < median+up && len(l.rungs)-l.median <= mostRungs; {
		factor /= rungRatio
		e0 = add(factor)
	}
	for i, next := range l.rungs[1:] {
		floats.SubTo(l.rungs[i].rise, next.survival, l.rungs[i].survival)
	}
}

// room returns storage for a schedule. What was handed out before stays valid.
func (l *ladder) room(ages int) []float64 {
	if cap(l.store)-len(l.store) < ages {
		l.store = make([]float64, 0, 2*cap(l.store)+ages)
	}
	l.store = l.store[:len(l.store)+ages]
	return l.store[len(l.store)-ages:]
}

// at returns the survival ratios, the factor on the rates and the life expectancy, where that is so many years above
// the median or as near as the rungs go. The ratios are buffer or the ladder's own.
func (l *ladder) at(buffer []float64, years float64) (survival []float64, factor, expectancy float64) {
	top := len(l.rungs) - 1
	lowest, highest := l.rungs[0].expectancy, l.rungs[top].expectancy
	expectancy = min(max(l.rungs[l.median].expectancy+years, lowest), highest)
	i := top
	if expectancy < highest {
		i = int(math.Floor(float64(top) * (expectancy - lowest) / (highest - lowest)))
		for l.rungs[i].expectancy > expectancy {
			i--
		}
		for l.rungs[i+1].expectancy <= expectancy {
			i++
		}
	}
	below := &l.rungs[i]
	if below.expectancy == expectancy {
		return below.survival, below.factor, expectancy
	}
	above := &l.rungs[i+1]
	part := (expectancy - below.expectancy) / (above.expectancy - below.expectancy)
	floats.AddScaledTo(buffer, below.survival, part, below.rise)
	return buffer, below.factor + part*(above.factor-below.factor), expectancy
}
