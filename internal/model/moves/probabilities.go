package moves

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/projection"
	"lexis/internal/model/migration"
	"lexis/internal/scenario"
)

// pair is the row of a table by origin and destination, with 0 for what is absent.
type pair struct {
	from, to int
	values   []float64
}

// pairs returns g's rows in the order of the areas. It leaves out those who stay, and pairs between which nobody moves.
func (rd *reader) pairs(g *migration.Grid) []pair {
	var all []pair
	for key, row := range g.Rows {
		if zeroAbsent(row); key[0] != key[1] && floats.Max(row) > 0 {
			all = append(all, pair{rd.index[key[0]], rd.index[key[1]], row})
		}
	}
	slices.SortFunc(all, func(a, b pair) int { return cmp.Or(a.from-b.from, a.to-b.to) })
	return all
}

func zeroAbsent(values []float64) {
	for i, v := range values {
		if math.IsNaN(v) {
			values[i] = 0
		}
	}
}

// margins returns the sums of pairs by origin and by destination.
func (rd *reader) margins(pairs []pair, width int) (from, to [][]float64) {
	from, to = newRows(len(rd.areas), width), newRows(len(rd.areas), width)
	for _, p := range pairs {
		floats.Add(from[p.from], p.values)
		floats.Add(to[p.to], p.values)
	}
	return from, to
}

func newRows(n, width int) [][]float64 {
	return slices.Collect(slices.Chunk(make([]float64, n*width), width))
}

func (rd *reader) readProbabilities() error {
	g, err := rd.grid(rd.Probabilities, "origin")
	if err != nil {
		return err
	}
	if err := g.AtMost(1, "probability"); err != nil {
		return err
	}
	g.WarnIfCutShort(rd.run)
	if paired(g) {
		return rd.readMatrix(g)
	}
	var gaps scenario.Gaps
	if byArea(g) {
		gaps = rd.territory.Gaps(rd.Probabilities.Node, g.Table, g.Table.Axes[0].Name)
	}
	converted := map[[2]string]migration.Schedules{}
	for i, a := range rd.areas {
		key, ok := rowOf(g, a)
		if !ok && gaps.Misspelt != nil {
			return gaps.Misspelt
		} else if !ok {
			return rd.Probabilities.Errorf("this table has no area %q", a.Name).
				Hintf("add it, with 0 if nobody leaves it")
		}
		if key[0] != a.Name {
			gaps.WarnOfBorrowing(rd.run, a.Name, key[0])
		}
		if converted[key].Values == nil {
			if err := g.Complete(g.Rows[key], " in "+a.Name); err != nil {
				return err
			}
			converted[key] = g.ByCohort(g.Rows[key], rd.AgeAt)
		}
		rd.plan.leaving[i] = converted[key]
	}
	if gaps.Misspelt == nil && len(gaps.Strays) > 0 {
		rd.run.Warn(rd.stranger(rd.Probabilities, g.Table, g.Table.Axes[0].Name, gaps.Strays[0]).
			Hintf("add it to the population if it belongs there; otherwise leave it out with `except`"))
	}
	return nil
}

// readMatrix takes both the leavers and their routes from probabilities by origin and destination.
func (rd *reader) readMatrix(g *migration.Grid) error {
	if err := rd.checkKnown(rd.Probabilities, g.Table); err != nil {
		return err
	}
	rd.warnOfAbsent(rd.Probabilities, g, "origin", "destination")
	rd.warnOfCensusShares(g)
	pairs := rd.pairs(g)
	sums, _ := rd.margins(pairs, len(g.Years)*g.Width())
	for i, sum := range sums {
		if k := floats.MaxIdx(sum); sum[k] > 1+1e-9 {
			return rd.Probabilities.Errorf("the probabilities of leaving %s add up to %.4g for%s",
				rd.areas[i].Name, sum[k], g.Describe(k)).Hintf("together they must not pass 1")
		}
		rd.plan.leaving[i] = g.ByCohort(sum, rd.AgeAt)
	}
	if rd.plan.Form == projection.Matrix {
		rd.setRoutes(g, pairs)
	} else {
		rd.setAttraction(g, rd.arrivals(g, pairs))
	}
	return nil
}

// arrivals returns those whom probabilities would bring to each area from the base population.
func (rd *reader) arrivals(g *migration.Grid, pairs []pair) [][]float64 {
	atRisk := rd.baseAtRisk(g)
	arrivals := newRows(len(rd.areas), len(g.Years)*g.Width())
	for _, p := range pairs {
		for k, probability := range p.values {
			arrivals[p.to][k] += probability * atRisk[p.from][k%g.Width()]
		}
	}
	return arrivals
}
