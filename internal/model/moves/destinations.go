package moves

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/projection"
	"lexis/internal/model/ages"
	"lexis/internal/model/migration"
)

// readDestinations reads `shares`, which take the place of any destinations that the leavers' table has given.
func (rd *reader) readDestinations() error {
	p := rd.plan
	switch {
	case rd.Shares.Given():
		if err := rd.readShares(); err != nil {
			return err
		}
	case p.routes != nil || p.attraction != nil:
	case p.Form == projection.Matrix:
		return rd.At.Errorf("nothing says where the leavers go").
			Hintf("give the moves the columns origin and destination, or add `shares` that have them")
	case p.Form == projection.Pooled:
		return rd.At.Errorf("nothing says where the leavers go").
			Hintf("add `shares`: each area's arrivals, or its share")
	default:
		rd.attractBySize()
	}
	if p.Form == projection.BiRegional {
		rd.perPersonElsewhere()
	}
	return nil
}

func (rd *reader) readShares() error {
	g, err := rd.grid(rd.Shares, "destination")
	if err != nil {
		return err
	}
	if err := rd.checkKnown(rd.Shares, g.Table); err != nil {
		return err
	}
	rd.warnOfAbsent(rd.Shares, g, "destination")
	var arrivals [][]float64
	switch {
	case rd.plan.Form == projection.Matrix && !paired(g):
		return rd.Shares.Errorf("a matrix needs shares by origin and destination").
			Hintf("add those columns, or write `method: pool`; a variant removes inherited shares with `shares: null`")
	case rd.plan.Form == projection.Matrix:
		rd.setRoutes(g, rd.pairs(g))
		return rd.checkRoutes()
	case paired(g):
		_, arrivals = rd.margins(rd.pairs(g), len(g.Years)*g.Width())
	case !byArea(g):
		return rd.Shares.Errorf("the shares are not given by area").Hintf("add the column `area`")
	default:
		if arrivals, err = rd.ownRows(rd.Shares, g); err != nil {
			return err
		}
	}
	for t, year := range g.YearLabels {
		some := func(row []float64) bool { return floats.Max(row[t*g.Width():][:g.Width()]) > 0 }
		if !slices.ContainsFunc(arrivals, some) {
			return rd.Shares.Errorf("all shares are 0%s", inYear(year)).Hintf("give some area a share of the arrivals")
		}
	}
	rd.setAttraction(g, arrivals)
	return nil
}

func inYear(label string) string {
	if label == "" {
		return ""
	}
	return " in " + label
}

// checkRoutes reports an area whose leavers have nowhere to go.
func (rd *reader) checkRoutes() error {
	for _, routes := range rd.plan.routes {
		routed := make([]bool, len(rd.areas))
		for _, r := range routes {
			routed[r.From] = true
		}
		for i, leaving := range rd.plan.leaving {
			if !routed[i] && slices.ContainsFunc(leaving.Values, func(p projection.BySex) bool { return sum(p) > 0 }) {
				return rd.Shares.Errorf("people leave %s, and the shares give them nowhere to go", rd.areas[i].Name).
					Hintf("add it as an origin, in each year that the table has")
			}
		}
	}
	return nil
}

func sum(values projection.BySex) float64 { return floats.Sum(values[0]) + floats.Sum(values[1]) }

// setRoutes makes routes from a table by origin and destination. One without ages or sexes takes a number a pair.
func (rd *reader) setRoutes(g *migration.Grid, pairs []pair) {
	rd.plan.routeYears, rd.plan.routes = g.Years, make([][]projection.Route, len(g.Years))
	for t := range g.Years {
		for _, p := range pairs {
			values := p.values[t*g.Width():][:g.Width()]
			route := projection.Route{From: p.from, To: p.to, Weight: values[0]}
			if floats.Max(values) == 0 {
				continue
			}
			if g.Width() > 1 || g.Table.Has("age") {
				route.Weight, route.ByAge = 1, rd.weights(g, values)
			}
			rd.plan.routes[t] = append(rd.plan.routes[t], route)
		}
	}
}

// faint is the weight of a destination at an age for which the table has none at all, against its weight overall.
const faint = 1e-30

// weights lays one year's values out by cohort. Ages outside the table get a faint weight, which counts only where no
// destination has any other.
func (rd *reader) weights(g *migration.Grid, values []float64) projection.BySex {
	single := g.Single(values)
	migration.ToCohorts(single, rd.AgeAt)
	for _, w := range single {
		floats.AddConst(faint*floats.Sum(values), w)
	}
	return single
}

// setAttraction turns arrivals by area into shares that add up to 1 in each year, sex and cohort.
func (rd *reader) setAttraction(g *migration.Grid, arrivals [][]float64) {
	shares := make([]migration.Schedules, len(arrivals))
	for t := range g.Years {
		var all projection.BySex
		for i, row := range arrivals {
			own := rd.weights(g, row[t*g.Width():][:g.Width()])
			shares[i] = migration.Schedules{Years: g.Years, Values: append(shares[i].Values, own)}
			addTo(&all, own)
		}
		for _, own := range shares {
			eachCell(func(s, x int) {
				if all[s][x] > 0 {
					own.Values[t][s][x] /= all[s][x]
				}
			})
		}
	}
	rd.plan.attraction = shares
}

func addTo(sum *projection.BySex, values projection.BySex) {
	for s, to := range migration.Buffer(sum) {
		floats.Add(to, values[s])
	}
}

func eachCell(visit func(s, x int)) {
	for s := range 2 {
		for x := range ages.Count {
			visit(s, x)
		}
	}
}

// cohort returns the base population by age on 31 December, with the infants standing for the newborn. A trace of the
// area's whole population keeps it above 0.
func cohort(base projection.BySex) projection.BySex {
	var people projection.BySex
	trace := 1e-9 * (sum(base) + 1)
	for s, counts := range migration.Buffer(&people) {
		copy(counts[1:], base[s])
		counts[0] = base[s][0]
		counts[ages.Count-1] += base[s][ages.Count-1]
		floats.AddConst(trace, counts)
	}
	return people
}

// attractBySize sends the base population's leavers to the other areas in proportion to their people.
func (rd *reader) attractBySize() {
	sizes := make([]float64, len(rd.areas))
	for i, a := range rd.areas {
		sizes[i] = sum(a.Base) + 1
	}
	all, years := floats.Sum(sizes), rd.plan.leaving[0].Years
	rd.plan.attraction = make([]migration.Schedules, len(rd.areas))
	for t := range years {
		var perHead projection.BySex // leavers from all areas for each person elsewhere
		for i, a := range rd.areas {
			own := cohort(a.Base)
			eachCell(func(s, x int) { own[s][x] *= rd.plan.leaving[i].Values[t][s][x] / (all - sizes[i]) })
			addTo(&perHead, own)
			rd.plan.attraction[i] = migration.Schedules{Years: years, Values: append(rd.plan.attraction[i].Values, own)}
		}
		for i, schedules := range rd.plan.attraction {
			own := schedules.Values[t]
			eachCell(func(s, x int) { own[s][x] = max(0, perHead[s][x]-own[s][x]) * sizes[i] })
		}
	}
}

// perPersonElsewhere turns the arrivals of the base year into probabilities of arriving from the other areas.
func (rd *reader) perPersonElsewhere() {
	var all projection.BySex
	for _, a := range rd.areas {
		addTo(&all, cohort(a.Base))
	}
	for i, a := range rd.areas {
		own := cohort(a.Base)
		for _, arrivals := range rd.plan.attraction[i].Values {
			eachCell(func(s, x int) { arrivals[s][x] /= max(all[s][x]-own[s][x], 1e-9) })
		}
	}
}
