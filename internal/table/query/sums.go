package query

import (
	"math"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/table"
)

// totalsTolerance is the share of a total by which its parts may miss it, as they do where a source rounds or blurs.
const totalsTolerance = 0.01

// otherTotal doubts a sum of parts that is not the total that t has beside them. A subtotal that only its name gives
// away, such as a group of countries, shows in this way, and so does a label that is lacking altogether.
func (d doubts) otherTotal(t, parts *table.Table, dim string) {
	labels := parts.Labels(dim)
	if !d.minds(otherTotal) || !slices.Contains(t.Labels(dim), table.Total) || slices.Contains(labels, table.Total) ||
		hasKind(t, table.Rate, table.Probability) {
		return
	}
	complete := t.Coverage(dim).Unwanted == nil && d.minds(missingCells)
	totals, present := t.Pick(dim, table.Total), summarise(parts, dim, nil, howMany)
	var cells cellList
	var found, stated float64
	parts.Reduce(dim, table.Sum).Each(func(at []int, sum float64) {
		total, ok := totals.Cell(at)
		n, _ := present.Cell(at)
		if !ok || total <= 0 || math.Abs(sum-total) <= max(totalsTolerance*total, 0.5*(n+1)) ||
			sum < total && (!complete || int(n) < len(labels)) {
			return
		}
		if cells.count == 0 {
			found, stated = sum, total
		}
		cells.add(func() string { return totals.Describe(at) })
	})
	if cells.count == 0 {
		return
	}
	place, hint := "", "supply the "+dim+" that is missing, or take `where: {"+dim+": total}` in place of the sum"
	if len(totals.Axes) > 0 {
		place = " for " + cells.String()
	}
	if found > stated {
		hint = "leave out with `except` any " + dim + " that contains others"
	}
	d.raise(otherTotal, fault.Errorf("the sum over %s is not the table's own total%s: %.7g against %.7g",
		dim, place, found, stated).Hintf("%s", hint))
}

// addedRates doubts a sum of rates that belong to different people. Fertility rates add up over the mothers' ages.
func (d doubts) addedRates(t *table.Table, dim string) {
	if !hasKind(t, table.Rate, table.Probability) || t.Has("indicator") && len(t.Measures()) > 1 {
		return
	}
	if dim == "sex" || dim == "area" || dim == "country" || dim == "age" && !ofMothers(t) {
		d.raise(mixedUnits, fault.Errorf("these are rates, and their sum over %s is not the rate of the whole", dim).
			Hintf("add up the events and the people apart, and divide them with `calculate`"))
	}
}

// ofMothers reports whether t's ages lie within those of childbearing. The youngest may be written 12-.
func ofMothers(t *table.Table) bool {
	spans := t.Spans("age")
	for _, span := range spans {
		if span.To < 10 || span.From >= 60 {
			return false
		}
	}
	return len(spans) > 0
}

// overlappingGroups is a fault if t has two labels that `groups` made with a member in common.
func overlappingGroups(t *table.Table, dim string, labels []string) error {
	for _, pair := range t.Coverage(dim).Overlaps {
		if slices.Contains(labels, pair[0]) && slices.Contains(labels, pair[1]) {
			return fault.Errorf("the groups %s and %s share a member, which their sum would count twice",
				pair[0], pair[1]).
				Hintf("make groups that share none, or leave one out with `except`")
		}
	}
	return nil
}

// sharingMembers returns the pairs of groups that have a member in common.
func sharingMembers(groups []string, members [][]string) [][2]string {
	var pairs [][2]string
	for g := range groups {
		own := setOf(members[g])
		for h := range g {
			if slices.ContainsFunc(members[h], func(l string) bool { return own[l] }) {
				pairs = append(pairs, [2]string{groups[h], groups[g]})
			}
		}
	}
	return pairs
}
