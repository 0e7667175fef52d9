package moves

import (
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"lexis/internal/model/migration"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// The populations from which somebody is all but sure to leave, and to arrive, in any year: that of a whole area, and
// that of one sex and age, which may be the least mobile.
const (
	leastToMove      = 500
	leastToMoveAtAge = 2000
)

// warnOfAbsent tells of a sex, or of many people of an area, that a table has no cell for, since that is read as no
// moves. sides are those of "origin" and "destination" to look at; a table by area stands for the first.
func (rd *reader) warnOfAbsent(in scenario.Input, g *migration.Grid, sides ...string) {
	if sexes := g.Table.Labels("sex"); len(sexes) == 1 && rd.othersThan(sexes[0]) >= leastToMove {
		rd.run.Warn(in.Errorf("this table is of the sex %s alone, so it has no moves for the other", sexes[0]).
			Hintf("add the other sex, with 0 if that is meant; if the values are for both, add `sum: sex`"))
		return
	}
	switch {
	case paired(g):
		for _, side := range sides {
			rd.warnOfAbsentOn(in, g, side, g.Table.Dim(side))
		}
	case byArea(g):
		rd.warnOfAbsentOn(in, g, sides[0], 0)
	}
}

// othersThan returns the people of the other sex in all areas.
func (rd *reader) othersThan(sex string) (people float64) {
	other := 1 - slices.Index(table.Sexes().Labels, sex)
	for _, a := range rd.areas {
		people += floats.Sum(a.Base[other])
	}
	return people
}

// warnOfAbsentOn tells of the first gap on one side, whose areas are at a position in the keys of g's rows.
func (rd *reader) warnOfAbsentOn(in scenario.Input, g *migration.Grid, side string, position int) {
	width := g.Width()
	seen := slices.Collect(slices.Chunk(make([]bool, len(rd.areas)*len(g.Years)*width), len(g.Years)*width))
	for key, row := range g.Rows {
		own := seen[rd.index[key[position]]]
		for k, v := range row {
			own[k] = own[k] || !math.IsNaN(v)
		}
	}
	way := map[string]string{"origin": "from", "destination": "to"}[side]
	for i, a := range rd.areas {
		if !slices.Contains(seen[i], false) || !paired(g) && !slices.Contains(seen[i], true) { // that is an error
			continue
		}
		people := grouped(g, a.Base)
		for k, found := range seen[i] {
			switch t := k / width; {
			case found:
			case k%width == 0 && !slices.Contains(seen[i][k:k+width], true) && sum(a.Base) >= leastToMove:
				rd.run.Warn(in.Errorf("this table lacks the %s %s%s, so nobody moves %s it",
					side, a.Name, inYear(g.YearLabels[t]), way).Hintf("add its rows, or one with 0 if that is meant"))
				return
			case people[k%width] >= leastToMoveAtAge:
				rd.run.Warn(in.Errorf("this table lacks the %s %s for%s, so no such people move %s it",
					side, a.Name, g.Describe(k), way).Hintf("add the value, as 0 if that is meant"))
				return
			}
		}
	}
}

// warnOfNobodyAtRisk tells of moves that are lost, because no area has people of their sex and age.
func (rd *reader) warnOfNobodyAtRisk(g *migration.Grid, leavers, exposures [][]float64) {
	const fewMoves = 10
	moved, people := make([]float64, g.Width()), make([]float64, g.Width())
	for i := range rd.areas {
		floats.Add(moved, leavers[i])
		floats.Add(people, exposures[i])
	}
	for k, n := range moved {
		if n >= fewMoves && people[k] <= nobody {
			rd.run.Warn(rd.Counts.Errorf("the people at risk have nobody of%s, so its %.0f moves are left out", g.Describe(k), n).
				Hintf("add them under `population`; by age at the year's end, those aged 0 are the year's births"))
			return
		}
	}
}

const census = "a census question on the residence five years before does not give yearly moves, since people " +
	"move again and move back"

// warnOfCensusShares tells of a matrix of probabilities that has those who stay, and lacks the youngest.
func (rd *reader) warnOfCensusShares(g *migration.Grid) {
	if first := rd.areas[0].Name; g.Rows[[2]string{first, first}] != nil && g.Spans[0].From == 5 {
		rd.run.Warn(rd.Probabilities.Errorf("this table starts at age 5 and has those who stay, as in a census, " +
			"and is taken for one year").Hintf("if it is yearly, add the younger ages; " + census))
	}
}

// warnOfOtherCounts tells of counts that do not look like the moves of so many years.
func (rd *reader) warnOfOtherCounts(g *migration.Grid) {
	var stayers, all, most float64
	for key, row := range g.Rows {
		row = slices.DeleteFunc(slices.Clone(row), math.IsNaN)
		if all, most = all+floats.Sum(row), max(most, floats.Max(row)); paired(g) && key[0] == key[1] {
			stayers += floats.Sum(row)
		}
	}
	switch {
	case most > 0 && most < 1 && !slices.Contains(rd.Accept, "units"):
		rd.run.Warn(rd.Counts.Errorf("all of these counts are below 1, so next to nobody moves").
			Hintf("give shares of the population as `probabilities`; if they are persons, add `accept: units`"))
	case g.Spans[0].From > 1:
		rd.run.Warn(rd.Counts.Errorf("the counts start at age %d, so nobody younger moves", g.Spans[0].From).
			Hintf("add the younger ages, with 0 if that is meant; " + census))
	case stayers > all/2 && g.Period()[0] == "":
		rd.run.Warn(rd.Counts.Errorf("most of these people stay in their area, as in a census, and the others are " +
			"taken to move in one year").Hintf("if that is right, say which with `set: {year: 2021}`; " + census))
	}
}

// checkLayout reports a table that has its areas in dimensions of other names, as a square matrix does.
func (rd *reader) checkLayout(in scenario.Input, t *table.Table) error {
	var others []string
	for _, a := range t.Axes {
		known := slices.Contains([]string{"area", "origin", "destination", "year", "sex", "age"}, a.Name)
		if !known && len(a.Labels) > 1 && rd.isArea(a.Labels[0]) && rd.isArea(a.Labels[1]) {
			others = append(others, a.Name)
		}
	}
	switch {
	case slices.Contains(others, "indicator"):
		return in.Errorf("the columns of this table are areas").
			Hintf("if its rows are origins, head their column origin and write `{file: ..., across: destination}`")
	case len(others) == 2:
		return in.Errorf("this table has its areas under %q and %q", others[0], others[1]).
			Hintf("if people move from the first to the second, add `rename: {%s: origin, %s: destination}`",
				others[0], others[1])
	case len(others) == 1:
		return in.Errorf("this table has areas under %q", others[0]).
			Hintf("name that column area, origin or destination, in the file or with `rename`")
	}
	return nil
}

// isArea ignores what the reader of files does to a column's header.
func (rd *reader) isArea(label string) bool {
	return slices.ContainsFunc(rd.areas, func(a Area) bool {
		return strings.EqualFold(a.Name, label) || strings.EqualFold(a.Name, strings.ReplaceAll(label, "_", " "))
	})
}
