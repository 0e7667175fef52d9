package migration

// FromYearStart turns probabilities of moving by age on 1 January into those by age on 31 December. The newborn, who
// are there for half the year, get half of that at age 0. The last age is open.
func FromYearStart(p []float64) {
	if len(p) == 0 {
		return
	}
	copy(p[1:], p)
	p[0] /= 2
}

// FromAgeAtMove turns probabilities or rates by completed age into those by age on 31 December. A cohort spends half
// the year at each of two ages, and the newborn half of it at age 0.
func FromAgeAtMove(p []float64) {
	before := 0.0
	for x, own := range p {
		p[x], before = (before+own)/2, own
	}
}

// Level returns an area's events over those expected at its parent's rates, drawn towards 1 as if it had had so many
// more of both:
//
//	(observed + strength) / (expected + strength).
//
// This is the mean of a Poisson rate under a gamma prior. It is 1 if nothing is expected.
func Level(observed, expected, strength float64) float64 {
	if expected+strength <= 0 {
		return 1
	}
	return (observed + strength) / (expected + strength)
}

// Borrow overwrites dst with a small area's probabilities of moving, from its movers and its people at risk in each
// class of age and sex. They are the parent's probabilities times the area's [Level], and times each class's own
// level against that. So a hamlet follows its parent, and a university town keeps its peak.
// Borrow panics unless all slices have the same length.
func Borrow(dst, movers, atRisk, parent []float64, strength float64) {
	if len(movers) != len(dst) || len(atRisk) != len(dst) || len(parent) != len(dst) {
		panic(badLength)
	}
	var observed, expected float64
	for k, n := range atRisk {
		observed += movers[k]
		expected += parent[k] * n
	}
	level := Level(observed, expected, strength)
	for k, n := range atRisk {
		dst[k] = parent[k] * level * Level(movers[k], parent[k]*level*n, strength)
	}
}
