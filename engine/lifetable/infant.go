package lifetable

// StandardInfantRate returns the rate at age 0 that gives, under [InfantShare], the probability of dying that m0 gives
// when a(0) is a0. With it, every function of this package has the survivors of a life table with that a(0).
func StandardInfantRate(m0, a0 float64) float64 {
	return RatesOf([]float64{m0 / (1 + (1-a0)*m0)})[0]
}

// WithInfantShare returns the complete life table that has the survivors of [FromRates], and a0 as its a(0). Its rate
// at age 0 undoes [StandardInfantRate]. It panics if m is empty.
func WithInfantShare(m []float64, a0 float64) *Table {
	if len(m) == 0 {
		panic(noAges)
	}
	_, p := year(m[0], InfantShare(m[0]))
	own := append([]float64{(1 - p) / (p + a0*(1-p))}, m[1:]...)
	return build(own, func(x int) (age, width, lived float64) {
		if x == 0 {
			return 0, 1, a0
		}
		return float64(x), 1, 0.5
	})
}
