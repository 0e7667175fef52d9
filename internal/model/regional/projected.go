package regional

import (
	"slices"

	"lexis/internal/model/cohort"
	"lexis/internal/table"
)

// The current names of the balances, which a projection uses.
const naturalChange, totalChange = "natural_change", "total_change"

// roundingOfProjection is the persons by which floating-point sums can leave a projection's balance open.
const roundingOfProjection = 0.001

// projectedCounts maps the indicators of a projection that are counts to their names in vital statistics.
var projectedCounts = map[string]string{
	"population": start, "births": births, deaths: deaths, immigrants: immigrants, emigrants: emigrants,
	netMigration: netMigration, naturalChange: naturalChange, totalChange: totalChange,
}

// isProjection reports whether t holds a projection's indicators, in which population and births are not ambiguous.
func isProjection(t *table.Table) bool {
	has := func(label string) bool { return slices.Contains(t.Labels("indicator"), label) }
	return has("population") && has("births") && has(naturalChange) && !has(start) && !has(births)
}

// countsOfProjection renames a projection's counts, and leaves out its rates and measures of structure.
// Indicators that the user has added stay.
func countsOfProjection(t *table.Table) *table.Table {
	own := cohort.IndicatorNames()
	var kept, names []string
	for _, label := range t.Labels("indicator") {
		if name, ok := projectedCounts[label]; ok {
			kept, names = append(kept, label), append(names, name)
		} else if !slices.Contains(own, label) {
			kept, names = append(kept, label), append(names, label)
		}
	}
	return t.Take("indicator", kept...).Rename("indicator", table.NewAxis("indicator", names...))
}

// datedBy names the populations of a projection whose years run from another day than 1 January to that day again.
func datedBy(day table.Day, t *table.Table) *table.Table {
	if day.Or(table.NewYear) == table.NewYear {
		return withMeasures(t)
	}
	names := slices.Clone(t.Labels("indicator"))
	for calendar, own := range map[string]string{start: "population_start", end: "population_end"} {
		if k := slices.Index(names, calendar); k >= 0 {
			names[k] = own
		}
	}
	t = withMeasures(t.Rename("indicator", table.NewAxis("indicator", names...)))
	m := t.Meaning
	m.Day = day
	return t.Meant(m)
}

// speltLike gives the balances in t their current names if the counts use those. Otherwise they keep the earlier
// ones, which existing sites show and offer for download.
func speltLike(given []string, t *table.Table) *table.Table {
	has := func(label string) bool { return slices.Contains(given, label) }
	if !has(naturalChange) && !has(totalChange) || has(naturalIncrease) || has(totalIncrease) {
		return t
	}
	return t.Respell(naturalChange, totalChange, naturalChange+perThousand, totalChange+perThousand)
}
