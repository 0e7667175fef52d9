package fertility

import (
	"cmp"
	"math"
	"slices"

	"lexis/engine/graduate"
	"lexis/internal/table"
)

// group is a label of the age axis.
type group struct {
	table.Span
	at int
}

func (rd *reader) readAges() error {
	for i, label := range rd.t.Labels("age") {
		span, ok := rd.t.AgeSpan(label)
		if !ok {
			return rd.in.Errorf("%q is not an age", label).
				Hintf("write ages as 25, 25-29 or 45+, or leave it out with `except`")
		}
		rd.groups = append(rd.groups, group{span, i})
	}
	if fiveYearStarts(rd.groups) {
		for i := range rd.groups {
			rd.groups[i].To = rd.groups[i].From + 4
		}
	}
	open := slices.Clone(rd.groups)
	for i := range rd.groups {
		rd.groups[i].Span = closed(rd.groups[i].Span, open)
	}
	slices.SortStableFunc(rd.groups, func(a, b group) int { return cmp.Compare(a.To-a.From, b.To-b.From) })
	return nil
}

// fiveYearStarts reports whether the labels are the first ages of five-year groups, such as 15, 20, 25 and 30.
func fiveYearStarts(groups []group) bool {
	return len(groups) > 3 && !slices.ContainsFunc(groups, func(g group) bool {
		return g.From%5 != 0 || g.To != g.From && g.To != table.Open
	})
}

// closed makes an open group as wide as its narrowest neighbour: "45+" after 40-44 is 45-49, and "12-" before 13 is 12.
func closed(g table.Span, groups []group) table.Span {
	width := 5
	for _, other := range groups {
		if g.To == table.Open && other.To == g.From-1 || g.From == 0 && other.From == g.To+1 {
			width = min(width, other.To-other.From+1)
		}
	}
	switch {
	case g.To == table.Open:
		g.To = g.From + width - 1
	case g.From == 0 && g.To >= youngest:
		g.From = g.To - width + 1
	}
	return g
}

// singleAges returns the row at a position as rates on the common ages, with the ages that it covers. Where it has
// both single ages and groups, as Eurostat's has, the narrowest count.
func (rd *reader) singleAges(row []float64, at []int) ([]float64, table.Span, error) {
	var owner [ageCount]*group
	for i, g := range rd.groups {
		if present(row[g.at]) && g.To >= youngest && g.From <= oldest {
			ages := owner[max(g.From, youngest)-youngest : min(g.To, oldest)-youngest+1]
			if !slices.ContainsFunc(ages, func(o *group) bool { return o != nil }) {
				for k := range ages {
					ages[k] = &rd.groups[i]
				}
			}
		}
	}
	covered := table.Span{From: oldest, To: youngest}
	for k, g := range owner {
		if g != nil {
			covered = union(covered, table.Span{From: youngest + k, To: youngest + k})
		}
	}
	rates, grouped := make([]float64, ageCount), false
	for k, g := range owner {
		age := table.Span{From: youngest + k, To: youngest + k}
		switch {
		case g != nil:
			rates[k], grouped = row[g.at], grouped ||
				g.From < g.To && g.Overlaps(table.Span{From: coreFrom, To: coreTo})
		case !rd.keep.Contains(age):
		case covered.Contains(age) && !rd.names(age),
			age.From >= coreFrom && age.From <= coreTo && rd.names(age):
			return nil, covered, rd.gap(row, at, age)
		}
	}
	if grouped {
		rates = graduated(rates, owner[:])
	}
	clear(rates[:rd.keep.From-youngest])
	clear(rates[rd.keep.To-youngest+1:])
	return rates, covered, nil
}

// gap explains why a row has no rate for an age, at the line of the nearest rate.
func (rd *reader) gap(row []float64, at []int, age table.Span) error {
	nearest, distance := 0, math.MaxInt
	for _, g := range rd.groups {
		if d := max(g.From-age.From, age.From-g.To, 0); present(row[g.at]) && d <= distance {
			nearest, distance = g.at, d
		}
	}
	cell := slices.Concat(at, []int{nearest})
	if distance == 0 {
		return rd.place(cell).Errorf("the fertility rate at %s overlaps another", rd.t.Describe(cell)).
			Hintf("give each age once")
	}
	return rd.place(cell).Errorf("there is no fertility rate for age %d, near %s", age.From, rd.t.Describe(cell)).
		Hintf("add it, with 0 if there are no births; write an age group with both ends, as in 15-19")
}

// names reports whether the table has a label for an age.
func (rd *reader) names(age table.Span) bool {
	return slices.ContainsFunc(rd.groups, func(g group) bool { return g.Contains(age) })
}

// graduated smooths rates that are constant within groups, and keeps each group's mean. The ages without births on
// either side make the curve start from zero and return to it.
func graduated(rates []float64, owner []*group) []float64 {
	edges, sums := []int{-1}, []float64{0}
	for k, g := range owner {
		if k == 0 || g != owner[k-1] {
			edges, sums = append(edges, k), append(sums, 0)
		}
		sums[len(sums)-1] += rates[k]
	}
	return graduate.Monotone(append(edges, ageCount, ageCount+1), append(sums, 0))[1 : ageCount+1]
}
