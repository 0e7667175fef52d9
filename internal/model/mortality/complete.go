package mortality

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/lifetable"
	"lexis/engine/mortality"
	"lexis/internal/fault"
	"lexis/internal/model/ages"
)

// traceRate closes a life table in which nobody dies, where the engine needs a rate above zero.
const traceRate = 1e-15

const (
	countsHint    = "give numbers of deaths as `deaths`, with the population as `exposures`"
	perPersonHint = "rates are per person: add `scale: 0.001` beside the file's name if they are per 1,000, " +
		"or `scale: 0.00001` if per 100,000; " + countsHint
)

// complete checks the data and brings each schedule to the single ages 0-110.
func (o *Observed) complete(d *data, tail mortality.Tail) (*schedules, error) {
	g, err := o.arrange(d)
	if err != nil {
		return nil, err
	}
	n := len(g.ages)
	s := &schedules{at: d.at, outer: g.outer, last: g.last, rates: filled(len(g.rates)/n*nAges, math.NaN())}
	s.sex, s.a0, s.starts = onlySex(d.values), o.InfantShare, g.ages
	if g.exposures != nil {
		s.counts = make([]counts, s.len())
	}
	if g.exposures != nil && g.single() {
		s.exposures = make([]float64, len(s.rates))
	}
	if o.smoothed() && s.exposures == nil {
		return nil, o.At.Near("smoothing").Errorf("smoothing needs exposures by single age").
			Hintf("give `deaths` and `exposures` by single age, or leave the rates unsmoothed")
	}
	var faults fault.List
	for i := 0; i < s.len() && len(faults) < 5; i++ {
		m := g.rates[i*n : (i+1)*n]
		if !slices.ContainsFunc(m, isNumber) || faults.Add(o.check(d, g, s, i)) {
			continue
		}
		if s.len() <= 2 && !o.Deaths.Given() && !slices.ContainsFunc(m, func(v float64) bool { return v != 0 }) {
			clear(s.row(i))
			s.row(i)[mortality.TopAge] = traceRate
			s.doubt = d.at.Errorf("a schedule of rates is all zeros, so nobody dies and its life expectancy has no meaning").Hintf("check the file, unless this is an experiment")
			continue
		}
		var exposures []float64
		if g.exposures != nil {
			exposures = g.exposures[i*n : (i+1)*n]
		}
		starts, m := o.centralRates(g, m)
		if o.smoothed() {
			if m, err = mortality.PSpline(m, exposures, o.Penalty); err != nil {
				faults.Add(d.at.Errorf("the rates%s cannot be smoothed: %v", s.describe(i), err).
					Hintf("sum the deaths and exposures of several years or areas"))
				continue
			}
		}
		full, err := mortality.Complete(starts, m, exposures, tail)
		if err != nil {
			faults.Add(d.at.Errorf("the life table%s cannot be closed: %v", s.describe(i), err).
				Hintf("give rates above zero at the oldest ages, or fit the tail to younger ones with `tail: {from: 85, fit_from: 60}`"))
			continue
		}
		if o.Probabilities.Given() && !g.single() {
			if end := len(m) - 1; end > g.last.From && end < 100 {
				s.doubt = d.at.Errorf("the probabilities end at age %d, and are continued along a Kannisto curve",
					end-1).
					Hintf("add a row for %d+ with the probability 1 if you mean it", end)
			}
		} else if longer := g.continued(m, exposures, tail, full); longer != nil {
			full = longer
			s.doubt = d.at.Errorf("the rates end at age %s, and are continued along a Kannisto curve", g.last).
				Hintf("if the last is the rate of all older ages, write it as %d+", g.last.From)
		}
		if e0 := lifetable.Expectancy(full); e0 < lowestExpectancy {
			faults.Add(d.at.Errorf("the rates%s give a life expectancy of %.1f years", s.describe(i), e0).
				Hintf(perPersonHint))
		} else if e0 > highestExpectancy && s.doubt == nil {
			s.doubt = d.at.Errorf("the rates%s give a life expectancy of %.0f years", s.describe(i), e0).
				Hintf("check their unit, unless this is an experiment")
		}
		infants := full[0]
		if a0 := s.infantShare(i); a0 > 0 && !o.Probabilities.Given() && !o.byCohort() {
			full[0] = lifetable.StandardInfantRate(infants, a0)
		}
		if exposures != nil {
			s.counts[i] = counts{slices.Clone(g.deaths[i*n : (i+1)*n]), exposures}
			if o.smoothed() || o.byCohort() || o.Probabilities.Given() {
				floats.MulTo(s.counts[i].deaths, m, exposures)
			}
			if infants > 0 && n > 1 && g.ages[1] == 1 {
				s.counts[i].deaths[0] *= full[0] / infants
			}
		}
		copy(s.row(i), full)
		for x := 0; s.exposures != nil && x < min(n, nAges); x++ {
			if exposures[x] > 0 {
				s.exposures[i*nAges+x] = exposures[x]
			}
		}
	}
	return s, faults.Err()
}

// continued returns the rates m completed as a schedule that merely stops, or nil if its last interval is open.
// open is the completion that takes it so. A single age without a plus is taken as open from 100 on, and wherever
// that makes the smaller break in the curve.
func (g *grid) continued(m, exposures []float64, tail mortality.Tail, open []float64) []float64 {
	from, to := g.last.From, g.last.To
	if to < lowestLastAge || to >= 100 || from == 0 {
		return nil
	}
	if exposures != nil {
		exposures = append(slices.Clone(exposures), 0)
	}
	closed, err := mortality.Complete(append(slices.Clone(g.ages), to+1), append(slices.Clone(m), math.NaN()), exposures, tail)
	if err != nil {
		return nil
	}
	rise := func(m []float64, x int) float64 { return math.Log(m[x] / m[x-1]) }
	usual := rise(open, from+1)
	if from < to || math.Abs(rise(closed, from)-usual) < math.Abs(rise(open, from)-usual)-1e-6 {
		return closed
	}
	return nil
}

// check reports what is implausible in schedule i.
func (o *Observed) check(d *data, g *grid, s *schedules, i int) error {
	n := len(g.ages)
	m := g.rates[i*n : (i+1)*n]
	place := func(x int) fault.Pos {
		if o.Pool != "" {
			return d.at.Pos
		}
		return ages.Cell(d.at, d.values, append(s.position(i), slices.Index(d.values.Labels("age"), g.labels[x])))
	}
	for x, v := range m {
		young := g.ages[x] < mortality.OldAge
		switch {
		case !isNumber(v) && (!young || o.smoothed() && x > 0):
		case !isNumber(v):
			return place(x).Errorf("there is no rate at age %s%s", g.labels[x], s.describe(i)).
				Hintf("fill it in, or use wider age groups; only ages from %d on may be missing", mortality.OldAge)
		case v == 1 && young && x < n-1 && o.Probabilities.Given() && !g.single():
			return place(x).Errorf("the probability at age %s%s is 1", g.labels[x], s.describe(i)).
				Hintf("only the last group's can be, so correct it")
		case v <= 1:
		case !o.Deaths.Given() && g.looksCounted(m):
			return place(x).Errorf("the values%s are whole numbers that fall at the oldest ages, so they look like counts",
				s.describe(i)).Hintf(countsHint + "; of a life table, give the column mx")
		case o.Probabilities.Given():
			return place(x).Errorf("the probability at age %s%s is %.4g", g.labels[x], s.describe(i), v).
				Hintf("it cannot pass 1; add `scale: 0.001` if the file is per 1,000, " +
					"or `scale: 0.00001` if per 100,000")
		case young && o.Deaths.Given():
			return place(x).Errorf("there are more deaths than person-years at age %s%s", g.labels[x], s.describe(i)).
				Hintf("check that the two are not swapped; if the exposures are in thousands, add `scale: 1000` to them")
		case young && x < n-1 || v > 20 && g.ages[x] < 100:
			return place(x).Errorf("the death rate at age %s%s is %.4g", g.labels[x], s.describe(i), v).
				Hintf(perPersonHint)
		}
	}
	if n > 10 && m[1] > 0.9 && m[n-1] < m[1] {
		return place(1).Errorf("the values%s start near 1 and fall, so they look like chances of surviving (px or lx)", s.describe(i)).
			Hintf("give the central death rates (mx), or px as `probabilities` with `apply: 1 - value`")
	}
	single := g.single()
	if o.Probabilities.Given() && !single && len(g.probabilityEdges()) == n && m[n-1] < 1 {
		return place(n-1).Errorf("the probability of dying at age %s%s is %.4g, though all die in an open group",
			g.labels[n-1], s.describe(i), m[n-1]).
			Hintf("write 1 if each is for its whole group; if they are for one year, " +
				"give them as `rates` with `apply: value / (1 - value / 2)`")
	}
	// A life table's q ends in exactly 1. Rates that merely are capped at 1 get there gradually.
	if o.Rates.Given() && n > 1 && m[n-1] == 1 && slices.Max(m) == 1 && (m[n-2] < 0.7 && m[n-2] > 0.05 || !single && m[n-2] < 1) && !slices.ContainsFunc(m, math.IsNaN) {
		return place(n-1).Errorf("the value at the last age%s is exactly 1, so these look like probabilities of dying (qx)", s.describe(i)).
			Hintf("give the central rates (mx), or write `probabilities` in place of `rates`")
	}
	return nil
}

// looksCounted reports whether values are whole numbers that fall to under half their peak by the last age, as deaths
// do and rates do not.
func (g *grid) looksCounted(values []float64) bool {
	last := len(values) - 1
	broken := slices.ContainsFunc(values, func(v float64) bool { return v != math.Trunc(v) })
	return !broken && g.ages[last] >= mortality.OldAge && values[last] < slices.Max(values)/2
}

func isNumber(v float64) bool { return !math.IsNaN(v) }

func filled(n int, v float64) []float64 {
	s := make([]float64, n)
	for i := range s {
		s[i] = v
	}
	return s
}
