package projection

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/lifetable"
)

// Totals are one year of a population that the areas of a [System] must add up to. Events are by cohort.
//
// The areas are scaled inside the year, with one factor for each component, sex and cohort: first deaths, then, after
// the moves, immigrants and emigrants, and then births, whose cohort goes the same way. A component that no area has
// is shared by population. Whatever still differs is net migration, and is shared by population too.
type Totals struct {
	// Population is that at the end of the year.
	Population BySex
	Births     [2]float64
	Deaths     BySex
	// Immigrants and Emigrants are nil if the whole, or any area, knows only net migration.
	Immigrants, Emigrants BySex
	// Mortality is the central death rates. They serve only to report the areas' rates after scaling.
	Mortality BySex
}

// Unscaled returns what the areas added up to in the t-th year, each component just before it was scaled.
// It panics unless the system has a control and has been linked.
func (sys *System) Unscaled(t int) Totals {
	if sys.Control == nil || sys.links == nil {
		panic(notLinked)
	}
	return sys.links[t].unscaled
}

func (sys *System) checkControl(ages int) {
	if sys.Control != nil && len(sys.Control) < sys.Years {
		panic(badLength)
	}
	for _, c := range sys.Control {
		needed := []BySex{c.Population, c.Deaths, c.Mortality}
		if c.Immigrants[Male] != nil || c.Emigrants[Male] != nil {
			needed = append(needed, c.Immigrants, c.Emigrants)
		}
		for _, values := range needed {
			if len(values[Male]) != ages || len(values[Female]) != ages {
				panic(badLength)
			}
		}
	}
}

// scaling turns an area's count into factor times it, plus share times a weight.
type scaling struct{ factor, share float64 }

// scalingTo returns the scaling that takes counts from one sum to another, by their weights if there are none.
func scalingTo(target, sum, weights float64) scaling {
	if sum > 0 {
		return scaling{factor: max(0, target) / sum}
	}
	return scaling{share: max(0, target) / weights}
}

func (k scaling) of(count, weight float64) float64 { return k.factor*count + k.share*weight }

// scalings are those of one year, by sex and cohort.
type scalings struct {
	deaths, immigrants, emigrants, people [2][]scaling
	special                               [2][]scaling // below 1 only if the whole has fewer people
	turnover                              [2][]scaling // per head, what the areas give up for all special populations
	births                                [2]scaling
}

func cellOf(of *[2][]scaling, y *AreaYear, s, x int) *scaling {
	if of[s] == nil {
		of[s] = make([]scaling, len(y.End[s]))
	}
	return &of[s][x]
}

// controller makes the stages that scale one year. A nil one makes none.
type controller struct {
	target *Totals
	link   *link
}

// rates scales the death rates that an area reports, so that their mean is the whole's.
func (c *controller) rates() []stage {
	if c == nil {
		return nil
	}
	gather := func(y *AreaYear, to *tally) {
		for s, people := range y.Start {
			for x, n := range people {
				to.sums[0][s][x] += (n + trace) * y.given.Mortality[s][x]
				to.sums[1][s][x] += n + trace
			}
		}
	}
	solve := func(all *tally, areas []*AreaYear, _ forEach) {
		for s, mean := range areas[0].storage(&c.link.unscaled.Mortality) {
			floats.DivTo(mean, all.sums[0][s], all.sums[1][s])
		}
	}
	scale := func(y *AreaYear) {
		y.Assumptions.Mortality = y.storage(&y.own.Mortality)
		for s, rates := range y.own.Mortality {
			for x, mean := range c.link.unscaled.Mortality[s] {
				if rates[x] = c.target.Mortality[s][x]; mean > 0 {
					rates[x] *= y.given.Mortality[s][x] / mean
				}
			}
		}
	}
	return []stage{{gather: gather, solve: solve}, {run: scale}}
}

// deaths scales the deaths of each cohort, or its survivors if that would take more from an area than it has.
func (c *controller) deaths() []stage {
	if c == nil {
		return nil
	}
	gather := func(y *AreaYear, to *tally) {
		y.add(to.sums[0], y.Died)
		y.add(to.sums[1], y.Cohort)
		y.eachCell(func(s, x int) {
			if cohort := y.Cohort[s][x]; cohort > 0 {
				to.most[s][x] = max(to.most[s][x], y.Died[s][x]/cohort)
			}
		})
	}
	solve := func(all *tally, areas []*AreaYear, _ forEach) {
		y := areas[0]
		y.take(&c.link.unscaled.Deaths, all.sums[0])
		y.eachCell(func(s, x int) {
			target, died, cohort := c.target.Deaths[s][x], all.sums[0][s][x], all.sums[1][s][x]
			k := scaling{factor: 1}
			switch {
			case died > 0 && target*all.most[s][x] <= died:
				k.factor = target / died
			case cohort > died:
				k.factor = max(0, cohort-target) / (cohort - died)
				k.share = 1 - k.factor
			}
			*cellOf(&c.link.deaths, y, s, x) = k
		})
	}
	scale := func(y *AreaYear) {
		y.eachCell(func(s, x int) {
			cohort := y.Cohort[s][x]
			died := min(c.link.deaths[s][x].of(y.Died[s][x], cohort), cohort)
			y.Deaths[s] += died - y.Died[s][x]
			y.Died[s][x], y.End[s][x] = died, cohort-died
		})
		if y.first > 0 {
			y.refineRates()
		}
	}
	return []stage{{gather: gather, solve: solve}, {run: scale}}
}

// refineRates brings the reported death rates closer to the scaled deaths. Each age takes the mean of what its two
// cohorts lack. Meeting every cohort exactly would make the rates zigzag.
func (y *AreaYear) refineRates() {
	for s, rates := range y.own.Mortality {
		lacking := y.storage(&y.scratch)[s]
		lifetable.SurvivalRatios(lacking, rates)
		for x := 1; x < len(rates); x++ {
			expected := (1 - lacking[x]) * y.Cohort[s][x]
			if lacking[x] = 1; expected > trace && y.Died[s][x] > 0 {
				lacking[x] = y.Died[s][x] / expected
			}
		}
		for x := 1; x < len(rates); x++ {
			rates[x] *= (lacking[x] + lacking[min(x+1, len(rates)-1)]) / 2
		}
	}
}

// migration scales the two flows, if they are known, and then closes what gap is left.
func (c *controller) migration() []stage {
	switch {
	case c == nil:
		return nil
	case c.target.Immigrants[Male] == nil:
		return c.people()
	}
	gather := func(y *AreaYear, to *tally) {
		y.add(to.sums[0], y.Immigrants)
		y.add(to.sums[1], y.Emigrants)
		y.eachCell(func(s, x int) { to.sums[2][s][x] += y.Cohort[s][x] + trace })
	}
	solve := func(all *tally, areas []*AreaYear, _ forEach) {
		y, l := areas[0], c.link
		y.take(&l.unscaled.Immigrants, all.sums[0])
		y.take(&l.unscaled.Emigrants, all.sums[1])
		y.eachCell(func(s, x int) {
			weights := all.sums[2][s][x]
			*cellOf(&l.immigrants, y, s, x) = scalingTo(c.target.Immigrants[s][x], all.sums[0][s][x], weights)
			*cellOf(&l.emigrants, y, s, x) = scalingTo(c.target.Emigrants[s][x], all.sums[1][s][x], weights)
		})
	}
	scale := func(y *AreaYear) {
		net, immigrants, emigrants := y.ownNet(), y.storage(&y.Immigrants), y.storage(&y.Emigrants)
		y.eachCell(func(s, x int) {
			in := c.link.immigrants[s][x].of(immigrants[s][x], y.Cohort[s][x]+trace)
			out := c.link.emigrants[s][x].of(emigrants[s][x], y.Cohort[s][x]+trace)
			net[s][x] += (in - immigrants[s][x]) - (out - emigrants[s][x])
			immigrants[s][x], emigrants[s][x] = in, out
		})
	}
	return append([]stage{{gather: gather, solve: solve}, {run: scale}}, c.people()...)
}

// unspecial returns a cohort after migration, less its special population. It is negative if too many were to leave.
func (y *AreaYear) unspecial(s, x int) float64 {
	return y.End[s][x] + valueAt(y.Assumptions.NetMigration[s], x) - valueAt(y.given.NextSpecial[s], x)
}

// people scales each cohort to the whole's, by way of its migration. So an area that would be emptied loses only those
// it has, and the others make up the rest. The part of the change that offsets the areas' turnover is turnover too.
// Special populations are scaled only where they alone outnumber the whole.
func (c *controller) people() []stage {
	gather := func(y *AreaYear, to *tally) {
		y.add(to.sums[1], y.given.NextSpecial)
		y.add(to.sums[3], y.Turnover)
		y.eachCell(func(s, x int) {
			to.sums[0][s][x] += max(0, y.unspecial(s, x))
			to.sums[2][s][x] += y.Cohort[s][x] + trace
		})
	}
	solve := func(all *tally, areas []*AreaYear, _ forEach) {
		y := areas[0]
		y.eachCell(func(s, x int) {
			people, special := all.sums[0][s][x], all.sums[1][s][x]
			y.storage(&c.link.unscaled.Population)[s][x] = people + special
			turnover, kept := all.sums[3][s][x], 1.0
			if target := max(0, c.target.Population[s][x]); special > target {
				turnover, kept = turnover-(special-target), target/special
			}
			*cellOf(&c.link.special, y, s, x) = scaling{factor: kept}
			*cellOf(&c.link.people, y, s, x) = scalingTo(c.target.Population[s][x]-special, people, all.sums[2][s][x])
			offset := scalingTo(1, people, all.sums[2][s][x])
			*cellOf(&c.link.turnover, y, s, x) = scaling{offset.factor * turnover, offset.share * turnover}
		})
	}
	scale := func(y *AreaYear) {
		net := y.ownNet()
		y.eachCell(func(s, x int) {
			before := y.unspecial(s, x)
			after := c.link.people[s][x].of(max(0, before), y.Cohort[s][x]+trace)
			stated := valueAt(y.given.NextSpecial[s], x)
			special := c.link.special[s][x].of(stated, 0)
			net[s][x] = after + special - y.End[s][x]
			change := after - before
			if y.Turnover[s] != nil {
				given := c.link.turnover[s][x].of(max(0, before), y.Cohort[s][x]+trace)
				y.Turnover[s][x] -= given + stated - special
				change += given
			}
			y.book(s, x, change, max(0, -before))
		})
	}
	return []stage{{gather: gather, solve: solve}, {run: scale}}
}

// rounding is the share of a cohort up to which a change is no flow.
const rounding = 1e-13

// book files a change in net migration under the flows, of which stayed are emigrants who could not leave.
func (y *AreaYear) book(s, x int, change, stayed float64) {
	if y.Emigrants[s] != nil {
		stayed = min(stayed, y.Emigrants[s][x])
		y.Emigrants[s][x] -= stayed
		change -= stayed
	}
	switch {
	case math.Abs(change) <= rounding*y.Cohort[s][x]:
	case change > 0 && y.Immigrants[s] != nil:
		y.Immigrants[s][x] += change
	case change < 0 && y.Emigrants[s] != nil:
		y.Emigrants[s][x] -= change
	}
}

// births scales the boys and the girls born, and the fertility that an area reports.
func (c *controller) births() []stage {
	if c == nil {
		return nil
	}
	weight := func(y *AreaYear) float64 { return floats.Sum(y.Start[Female]) + trace }
	gather := func(y *AreaYear, to *tally) {
		w := weight(y)
		for s, born := range y.Births {
			to.sums[0][s][0] += born
			to.sums[1][s][0] += w
		}
	}
	solve := func(all *tally, _ []*AreaYear, _ forEach) {
		for s, target := range c.target.Births {
			c.link.unscaled.Births[s] = all.sums[0][s][0]
			c.link.births[s] = scalingTo(target, all.sums[0][s][0], all.sums[1][s][0])
		}
	}
	scale := func(y *AreaYear) {
		before, w := y.Births[Male]+y.Births[Female], weight(y)
		for s, k := range c.link.births {
			y.Births[s] = k.of(y.Births[s], w)
		}
		after, a := y.Births[Male]+y.Births[Female], &y.Assumptions
		if after > 0 {
			a.Boys = y.Births[Male] / after
		}
		if before == 0 {
			a.Births = after
			return
		}
		y.own.Fertility = append(y.own.Fertility[:0], a.Fertility...)
		floats.Scale(after/before, y.own.Fertility)
		a.Fertility, a.Births = y.own.Fertility, a.Births*after/before
	}
	return []stage{{gather: gather, solve: solve}, {run: scale}}
}

// ScaleBases scales the areas' base populations in place, so that they add up to whole at each sex and age, and returns
// their sum as it was. An age that no area has is shared by size. It panics unless all have the ages of whole.
func ScaleBases(areas []BySex, whole BySex) BySex {
	sum, sizes := newBySex(len(whole[Male])), make([]float64, len(areas))
	for i, base := range areas {
		for s, people := range base {
			if len(people) != len(sum[s]) || len(whole[s]) != len(sum[s]) {
				panic(badLength)
			}
			floats.Add(sum[s], people)
			sizes[i] += floats.Sum(people) + trace
		}
	}
	all := floats.Sum(sizes)
	for i, base := range areas {
		for s, people := range base {
			for x, n := range people {
				people[x] = scalingTo(whole[s][x], sum[s][x], all).of(n, sizes[i])
			}
		}
	}
	return sum
}
