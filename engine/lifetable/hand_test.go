package lifetable

import (
	"slices"
	"testing"
)

// Each q is n m / (1 + (n - a) m) and each L is n l(x+n) + a d, with these a:
//
//	0     0.0375 + 3.57 · 0.05 = 0.216
//	1-4   1.5
//	5-9   2.5
//	10-19 5
func TestAbridgedWorkedByHand(t *testing.T) {
	table := Abridged([]float64{0, 1, 5, 10, 20}, []float64{0.05, 0.1, 0.08, 0.05, 0.25}, nil)
	q := []float64{0.05 / 1.0392, 0.4 / 1.25, 0.4 / 1.2, 0.5 / 1.25, 1}
	years := []float64{1 / 1.0392, 4*0.68 + 1.5*0.32, 5*2.0/3 + 2.5/3, 10*0.6 + 5*0.4, 4} // per person who enters
	for i := range q {
		near(t, "q", table.Probabilities[i], q[i], 1e-12)
		near(t, "L/l", table.PersonYears[i]/table.Survivors[i], years[i], 1e-12)
	}
	near(t, "e(1)", table.Expectancy[1], 3.2+0.68*(25.0/6+2.0/3*(8+0.6*4)), 1e-12)
}

func TestAbridgedTakesHalfOfAnyOtherInterval(t *testing.T) {
	near(t, "q(0-4)", Abridged([]float64{0, 5}, []float64{0.08, 1}, nil).Probabilities[0], 0.4/1.2, 1e-12)
	near(t, "q(1-2)", Abridged([]float64{1, 3}, []float64{0.25, 1}, nil).Probabilities[0], 0.5/1.25, 1e-12)
	near(t, "q(5-8)", Abridged([]float64{5, 9}, []float64{0.125, 1}, nil).Probabilities[0], 0.5/1.25, 1e-12)
	given := Abridged([]float64{1, 5}, []float64{0.1, 1}, []float64{1, 0})
	near(t, "q(1-4) with a given", given.Probabilities[0], 0.4/1.3, 1e-12)
}

func TestInfantShareAndItsLimits(t *testing.T) {
	for m, want := range map[float64]float64{0.003: 0.14, 0.04: 0.1803, 0.07: 0.2874, 0.2: 0.31} {
		near(t, "a(0)", InfantShare(m), want, 1e-12)
	}
}

func TestGroupedKeepsSurvivorsAndPersonYears(t *testing.T) {
	g := FromRates([]float64{0, 2.0 / 9, 2.0 / 3, 1}).Grouped([]float64{0, 2}) // l = 1, 1, 0.8, 0.4; L = 1, 0.9, 0.6, 0.4
	got := slices.Concat(g.Ages, g.Survivors, g.Deaths, g.PersonYears, g.Rates, g.Probabilities, g.Expectancy)
	for i, want := range []float64{0, 2, 1, 0.8, 0.2, 0.8, 1.9, 1, 0.2 / 1.9, 0.8, 0.2, 1, 2.9, 1.25} {
		near(t, "cell", got[i], want, 1e-12)
	}
}

func TestLifeLeftIsTheInverseOfAgeWithShareLeft(t *testing.T) {
	e := []float64{4, 3.5, 2.5, 2}
	years, perCent := LifeLeft(e, 1.5)
	near(t, "years", years, 3, 1e-12)
	near(t, "per cent", perCent, 200.0/3, 1e-12)
	for _, share := range []float64{0.1, 0.5, 0.9} {
		_, perCent = LifeLeft(e, AgeWithShareLeft(e, share))
		near(t, "per cent", perCent, 100*share, 1e-12)
	}
}
