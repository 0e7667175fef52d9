// Package ages reads the age groups of a table and its counts by sex, and finds the gaps and overlaps in them.
package ages

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/table"
)

// Count is the number of ages in a projection: 0 to 110, of which the last is open.
const Count = 111

const (
	oldestLabel  = 130  // nobody has lived so long, so a higher age is a year or a code
	largestCount = 1e11 // persons in a cell
	mostFaults   = 10   // listed for the cells of one table
)

const gapHint = "add a row for age %s, even if its value is 0"

// Axis is the ages of a projection.
var Axis = table.Range("age", 0, Count-1)

// Groups is the age groups of a table, ascending and without gaps.
type Groups struct {
	Spans []table.Span
	axis  table.Axis
}

// Parse reads the ages of t, which the setting n names. Labels such as 0, 5, 10 or 0, 1, 5, 10 are the starts of
// five-year groups, of which the last is open. Subtotals are checked and left out.
// After a gap or an overlap it still returns the groups.
func Parse(n *config.Node, t *table.Table) (Groups, error) {
	labels := slices.Clone(t.Labels("age"))
	spans := make(map[string]table.Span, len(labels))
	var faults fault.List
	if slices.Equal(labels, []string{table.Total}) {
		return Groups{}, n.Errorf("this table has only a total, and no ages").
			Hintf("choose a part that is given by age; where a total will do, take it with `where: {age: total}`")
	}
	for _, l := range labels {
		span, ok := table.ParseSpan(l) // starts are widened below, once subtotals are gone
		if !ok || span.From > oldestLabel || span.To > oldestLabel && span.To != table.Open {
			faults.Add(Where(n, t, l).Errorf("%q is not an age", l).
				Hintf("write ages from 0 to %d as 7, 0-4 or 85+, or leave the row out with `except: {age: [%s]}`",
					oldestLabel, l))
		}
		spans[l] = span
	}
	if err := faults.Err(); err != nil {
		return Groups{}, err
	}
	slices.SortStableFunc(labels, func(a, b string) int { return spans[a].Compare(spans[b]) })
	g := Groups{axis: table.NewAxis("age", labels...)}
	for _, l := range labels {
		g.Spans = append(g.Spans, spans[l])
	}
	g, err := g.withoutSubtotals(n, t)
	if err != nil || table.WidenStarts(g.Spans) {
		return g, err
	}
	labels = g.Labels()
	for _, seam := range table.Seams(g.Spans) {
		before, after := labels[seam.Before], labels[seam.After]
		if seam.Overlap {
			faults.Add(Where(n, t, after).Errorf("the ages %s and %s overlap", before, after).
				Hintf("%s", overlapHint(g.Spans[seam.Before], g.Spans[seam.After], before, after)))
		} else {
			faults.Add(Where(n, t, after).Errorf("there is a gap in the ages: %s is missing between %s and %s",
				seam.Gap, before, after).
				Hintf(gapHint, seam.Gap))
		}
	}
	return g, faults.Err()
}

// overlapHint offers to leave out a group only if the other holds all its people.
func overlapHint(a, b table.Span, first, second string) string {
	const leaveOut = "remove one of them, or leave it out with `except: {age: [%s]}`"
	switch {
	case a.Contains(b):
		return fmt.Sprintf(leaveOut, second)
	case b.Contains(a):
		return fmt.Sprintf(leaveOut, first)
	}
	return "correct their limits, so that each age is in one group"
}

// Where returns the first line that holds an age, or the place of n if t was not read from a file.
func Where(n *config.Node, t *table.Table, age string) fault.Pos {
	if pos := t.LineOf("age", age); pos.File != "" {
		return pos
	}
	return n.Pos
}

// FromBirth is [Parse] for ages that must start at 0.
func FromBirth(n *config.Node, t *table.Table) (Groups, error) {
	g, err := Parse(n, t)
	if len(g.Spans) == 0 || g.Spans[0].From == 0 {
		return g, err
	}
	gap := table.Span{To: g.Spans[0].From - 1}
	return g, fault.Join(Where(n, t, g.Labels()[0]).Errorf("there is a gap in the ages: they start at %d, and %s is missing", gap.To+1, gap).Hintf(gapHint, gap), err)
}

// Labels returns the groups as the table writes them.
func (g Groups) Labels() []string { return g.axis.Labels }

// Counts returns the values of t, a table by age or by sex and age, for men and women in each group. Without a sex,
// each gets half. Every group must have a value, which may be negative only if signed.
func (g Groups) Counts(n *config.Node, t *table.Table, signed bool) ([2][]float64, error) {
	if err := checkSexes(n, t); err != nil {
		return [2][]float64{}, err
	}
	var faults fault.List
	skipped := 0
	add := func(err error) {
		if len(faults) < mostFaults {
			faults.Add(err)
		} else {
			skipped++
		}
	}
	t.Each(func(at []int, v float64) {
		switch {
		case v < 0 && !signed:
			add(Cell(n, t, at).Errorf("the count for %s is negative: %s", t.Describe(at), table.Format(v)).
				Hintf("give the number of persons, 0 or more"))
		case math.Abs(v) > largestCount:
			add(Cell(n, t, at).Errorf("the count for %s is %g, more people than have ever lived", t.Describe(at), v).
				Hintf("give the number of persons"))
		}
	})
	sexes, size := table.Sexes(), len(g.Spans)
	values := slices.Clone(t.Grid(sexes, g.axis))
	for i, v := range values {
		if age := g.axis.Labels[i%size]; math.IsNaN(v) {
			what := "age " + age
			if t.Has("sex") {
				what = "sex " + sexes.Labels[i/size] + ", " + what
			}
			add(Where(n, t, age).Errorf("there is no count for %s", what).Hintf("add it, as 0 if there is nobody"))
		}
		if !t.Has("sex") {
			values[i] /= 2
		}
	}
	if skipped > 0 {
		faults.Add(n.Errorf("%d more cells of this table have faults", skipped).
			Hintf("check that it is the right file"))
	}
	return [2][]float64{values[:size:size], values[size:]}, faults.Err()
}

// NotNegative reports the first few negative cells of t, which the setting n names. t may be nil.
func NotNegative(n *config.Node, t *table.Table, hint string) error {
	var faults fault.List
	if t != nil {
		t.Each(func(at []int, v float64) {
			if v < 0 && len(faults) < mostFaults {
				faults.Add(Cell(n, t, at).Errorf("the value for %s is negative (%g)", t.Describe(at), v).
					Hintf("%s", hint))
			}
		})
	}
	return faults.Err()
}

// Cell returns the line that a cell of t was read from, or else the place of n.
func Cell(n *config.Node, t *table.Table, at []int) fault.Pos {
	if p := t.Pos(at); p.Line > 0 {
		return p
	}
	return n.Pos
}

func checkSexes(n *config.Node, t *table.Table) error {
	if !t.Has("sex") {
		return nil
	}
	pos, sexes := n.Pos, table.Sexes().Labels
	if t.File != "" {
		pos = fault.Pos{File: t.File, Line: 1}
	}
	for _, l := range t.Labels("sex") {
		if !slices.Contains(sexes, l) {
			row := t.Pick("sex", l).Trim()
			if labels := row.Labels("age"); len(labels) > 0 {
				pos = Where(n, row, labels[0])
			}
			return pos.Errorf("%s is not a sex", strconv.Quote(l)).Suggest(l, sexes)
		}
	}
	for _, sex := range sexes {
		if t.Take("sex", sex).Len() == 0 {
			return pos.Errorf("the sex %s is missing", sex).
				Hintf("give both, in the columns age,male,female or age,sex,value")
		}
	}
	return nil
}
