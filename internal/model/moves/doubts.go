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

// leastToMove is the population from which somebody is all but sure to leave, and to arrive, in any year.
const leastToMove = 500

// warnOfAbsent tells of an area that a table by origin and destination has no cell for, since that is read as no moves.
func (rd *reader) warnOfAbsent(in scenario.Input, g *migration.Grid) {
	for side, dim := range []string{"origin", "destination"} {
		seen := make([]bool, len(rd.areas)*len(g.Years))
		for key, row := range g.Rows {
			for k, v := range row {
				if !math.IsNaN(v) {
					seen[rd.index[key[side]]*len(g.Years)+k/g.Width()] = true
				}
			}
		}
		for k := range seen {
			if a := rd.areas[k/len(g.Years)]; !seen[k] && sum(a.Base) >= leastToMove {
				rd.run.Warn(in.Errorf("this table lacks the %s %s%s, so nobody moves %s it", dim, a.Name,
					inYear(g.YearLabels[k%len(g.Years)]), []string{"from", "to"}[side]).
					Hintf("add its rows, or one with 0 if that is meant"))
				break
			}
		}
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
	const census = "a census question on the residence five years before does not give yearly moves, since people " +
		"move again and move back"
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
