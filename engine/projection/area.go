package projection

import "gonum.org/v1/gonum/floats"

// Area is one population of a [System].
type Area struct {
	Base BySex
	// Assume returns the assumptions of the t-th year. They are only read, and not after the next call.
	Assume func(t int) *AreaAssumptions
}

// AreaAssumptions are what happens to an [Area] in one year. Everything is by cohort, and a nil slice means none.
// K is the cohort on 1 January, or the year's births, less its special population. P' is the same on 31 December.
type AreaAssumptions struct {
	Assumptions
	// Immigrants and Emigrants are the two sides of NetMigration, if they are known.
	Immigrants, Emigrants BySex
	// EmigrationProbabilities p and EmigrationRates m add p K + m (K + P')/2 emigrants, or as many as there are.
	EmigrationProbabilities, EmigrationRates BySex
	// Leaving is the probability p of a move to another area: p K leave, or as many as survive.
	Leaving BySex
	// Attraction draws the movers under [Pooled] and [BiRegional]. Only its proportions between areas count.
	Attraction BySex
	// Special and NextSpecial are people who do not age, such as students, by age on 1 January and a year later.
	// They die and give birth as others do, and a turnover of migrants then restores their numbers.
	Special, NextSpecial BySex
}

// AreaYear is what happened to an area in one year. Its flows are by cohort, and a nil slice means none.
type AreaYear struct {
	Start, End BySex
	Events
	// Assumptions take [Step] from Start to End. Their NetMigration is the balance of all the flows below. Under a
	// control their rates are the scaled ones, and the deaths that these give are close, but not exact.
	Assumptions Assumptions
	// Cohort is the people at risk, on 1 January or at birth, and Died is their deaths.
	Cohort, Died BySex
	// Immigrants and Emigrants cross the border of the system. Emigrants include [Events.Shortfall].
	Immigrants, Emigrants BySex
	// In and Out move between its areas.
	In, Out BySex
	// Turnover is the net migrants who keep the special population as it is stated.
	Turnover BySex

	index       int
	given       *AreaAssumptions
	survival    BySex       // the ratios of the given mortality, where a [Stepper] has been told them
	first, last int         // the cohorts that the stages work on: first those alive on 1 January, and then the newborn
	own         Assumptions // storage for what is changed in the given ones
	scratch     BySex
}

func newAreaYear(index int, base BySex) *AreaYear {
	ages := len(base[Male])
	if len(base[Female]) != ages {
		panic(badLength)
	}
	flat := make([]float64, 4*2*ages)
	y := &AreaYear{index: index}
	y.Start, y.End, y.Cohort, y.Died = view(flat, 0, ages), view(flat, 1, ages), view(flat, 2, ages), view(flat, 3, ages)
	copy(y.End[Male], base[Male])
	copy(y.End[Female], base[Female])
	return y
}

// begin makes the last year's end the start, and takes the living to the year's end as if nobody moved.
func (y *AreaYear) begin(a *AreaAssumptions) {
	ages := len(y.End[Male])
	a.checkFlows(ages)
	y.Start, y.End = y.End, y.Start
	y.given, y.Assumptions, y.Events = a, a.Assumptions, Events{}
	y.first, y.last = 1, ages
	y.survive(y.End, y.Start, &y.Assumptions, y.survival)
	for s, cohort := range y.Cohort {
		copy(cohort[1:], y.Start[s])
		cohort[ages-1] += y.Start[s][ages-1]
	}
	y.countDeaths()
	for _, flow := range []*BySex{&y.Immigrants, &y.Emigrants, &y.Turnover} { // In and Out are overwritten
		clear(flow[Male])
		clear(flow[Female])
	}
}

func (a *AreaAssumptions) checkFlows(ages int) {
	for _, flow := range []*BySex{
		&a.Immigrants, &a.Emigrants, &a.EmigrationProbabilities, &a.EmigrationRates,
		&a.Leaving, &a.Attraction, &a.Special, &a.NextSpecial,
	} {
		if len(flow[Male]) != len(flow[Female]) || flow[Male] != nil && len(flow[Male]) != ages {
			panic(badLength)
		}
	}
}

// beginNewborn turns the stages to the year's births.
func (y *AreaYear) beginNewborn() {
	y.first, y.last = 0, 1
	y.Cohort[Male][0], y.Cohort[Female][0] = y.Births[Male], y.Births[Female]
	y.surviveBirth(y.End)
	y.countDeaths()
}

func (y *AreaYear) countDeaths() {
	for s, died := range y.Died {
		floats.SubTo(y.current(died), y.current(y.Cohort[s]), y.current(y.End[s]))
	}
}

// current returns the cohorts that the stages work on.
func (y *AreaYear) current(values []float64) []float64 { return values[y.first:y.last] }

// ordinary returns the people of a cohort who are not special, and their survivors.
func (y *AreaYear) ordinary(s, x int) (cohort, alive float64) {
	cohort, alive = y.Cohort[s][x], y.End[s][x]
	special := y.given.Special[s]
	if special == nil || x == 0 || cohort == 0 {
		return cohort, alive
	}
	held := special[x-1]
	if x == len(special)-1 {
		held += special[x]
	}
	share := max(0, 1-held/cohort)
	return cohort * share, alive * share
}

// storage returns *flow, which it allocates when it is first used.
func (y *AreaYear) storage(flow *BySex) BySex {
	if flow[Male] == nil {
		*flow = newBySex(len(y.End[Male]))
	}
	return *flow
}

// leave finds those who move to another area.
func (y *AreaYear) leave() {
	for s, out := range y.storage(&y.Out) {
		switch p := y.given.Leaving[s]; {
		case p == nil:
			clear(y.current(out))
		case y.given.Special[s] == nil:
			leavers(y.current(out), y.current(p), y.current(y.Cohort[s]), y.current(y.End[s]))
		default:
			for x := y.first; x < y.last; x++ {
				cohort, alive := y.ordinary(s, x)
				out[x] = min(p[x]*cohort, alive)
			}
		}
	}
}

// leavers fills out with the share p of each cohort, or with as many as are alive.
func leavers(out, p, cohort, alive []float64) {
	p, cohort, alive = p[:len(out)], cohort[:len(out)], alive[:len(out)]
	for x := range out {
		n := p[x] * cohort[x]
		if n > alive[x] {
			n = alive[x]
		}
		out[x] = n
	}
}

// balance adds up all flows, once the moves are known, into the net migration of y's assumptions.
func (y *AreaYear) balance() {
	a := y.given
	y.take(&y.Immigrants, a.Immigrants)
	y.take(&y.Emigrants, a.Emigrants)
	emigrates := a.EmigrationProbabilities[Male] != nil || a.EmigrationRates[Male] != nil
	if !emigrates && y.Out[Male] == nil && a.Special[Male] == nil && a.NextSpecial[Male] == nil {
		return
	}
	for s, net := range y.ownNet() {
		if y.Out[s] == nil {
			continue
		}
		net = y.current(net)
		in, out := y.In[s][y.first:][:len(net)], y.Out[s][y.first:][:len(net)]
		for x := range net {
			net[x] += in[x] - out[x]
		}
	}
	if emigrates {
		y.emigrate()
	}
	if a.Special[Male] != nil || a.NextSpecial[Male] != nil {
		y.turnOver()
	}
}

// take copies the current cohorts of an assumed flow.
func (y *AreaYear) take(flow *BySex, assumed BySex) {
	for s, counts := range assumed {
		if counts != nil {
			copy(y.storage(flow)[s][y.first:y.last], counts[y.first:])
		}
	}
}

// ownNet returns the net migration of y's assumptions, in storage that may be written to.
func (y *AreaYear) ownNet() BySex {
	own := y.storage(&y.own.NetMigration)
	for s, net := range y.Assumptions.NetMigration {
		switch {
		case net == nil:
			clear(own[s])
		case &net[0] != &own[s][0]:
			copy(own[s], net)
		}
	}
	y.Assumptions.NetMigration = own
	return own
}

// emigrate adds the emigrants who depend on the population. With R those who would be there without them,
// E = p K + m (K + R - E)/2, and so E = (p K + m (K + R)/2) / (1 + m/2).
func (y *AreaYear) emigrate() {
	for s, emigrants := range y.storage(&y.Emigrants) {
		net := y.Assumptions.NetMigration[s]
		for x := y.first; x < y.last; x++ {
			p, m := valueAt(y.given.EmigrationProbabilities[s], x), valueAt(y.given.EmigrationRates[s], x)
			cohort, alive := y.ordinary(s, x)
			there := max(0, alive+net[x])
			gone := min((p*cohort+m*(cohort+there)/2)/(1+m/2), there)
			emigrants[x] += gone
			net[x] = max(net[x]-gone, min(net[x], -alive)) // rounding must not make a shortfall
		}
	}
}

// turnOver replaces the survivors of the special population by next year's.
func (y *AreaYear) turnOver() {
	for s, turnover := range y.storage(&y.Turnover) {
		for x := y.first; x < y.last; x++ {
			_, alive := y.ordinary(s, x)
			turnover[x] = valueAt(y.given.NextSpecial[s], x) - (y.End[s][x] - alive)
			y.Assumptions.NetMigration[s][x] += turnover[x]
		}
	}
}

func valueAt(values []float64, x int) float64 {
	if values == nil {
		return 0
	}
	return values[x]
}

// AddEmigrants adds to dst the emigrants whom probabilities p and central rates m, either of which may be nil, take in
// the year y: p K + m (K + P')/2. It tells what part of y's emigrants is due to one of several such schedules.
func AddEmigrants(dst BySex, y *AreaYear, p, m BySex) {
	for s, emigrants := range dst {
		for x, cohort := range y.Cohort[s] {
			emigrants[x] += valueAt(p[s], x)*cohort + valueAt(m[s], x)*(cohort+y.End[s][x])/2
		}
	}
}
