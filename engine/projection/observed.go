package projection

import "lexis/engine/lifetable"

// EventsAt returns the events that yearly rates by age yield in a year, among people who number start at one count and
// end at the next. The middle of that year lies the given fraction of the way between the counts, so 0.5 suits counts
// that are a year apart:
//
//	E = Σ r(x) ((1 - fraction) P(x) + fraction P'(x))
//
// The rates run from age 0 and may end early. EventsAt panics unless start and end have the same ages.
func EventsAt(rates, start, end []float64, fraction float64) float64 {
	if len(start) != len(end) {
		panic(badLength)
	}
	events := 0.0
	for x := range min(len(rates), len(start)) {
		events += rates[x] * ((1-fraction)*start[x] + fraction*end[x])
	}
	return events
}

// ResidualMigration returns the net migrants, by age at the end of the year, with whom [Step] leads from start to end.
// It is the forward survival method:
//
//	N(x+1) = P'(x+1) - P(x) L(x+1)/L(x)
//	N(0)   = P'(0) - B s L(0)/l(0)
//
// Any error in the two counts or in the rates is taken for migration. The NetMigration of a is not read.
// ResidualMigration panics unless both populations and the mortality have the same ages.
func ResidualMigration(start, end BySex, a Assumptions) BySex {
	ages := len(start[Male])
	if len(start[Female]) != ages || len(end[Male]) != ages || len(end[Female]) != ages {
		panic(badLength)
	}
	a.NetMigration = BySex{}
	a.check(ages)
	births := a.Births + EventsAt(a.Fertility, start[Female], end[Female], 0.5)
	born := [2]float64{births * a.Boys, births * (1 - a.Boys)}
	net := newBySex(ages)
	for s, stayed := range net {
		lifetable.SurvivalRatios(stayed, a.Mortality[s])
		survive(stayed, start[s], stayed)
		stayed[0] *= born[s]
		for x, n := range end[s] {
			net[s][x] = n - stayed[x]
		}
	}
	return net
}
