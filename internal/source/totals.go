package source

import (
	"math"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/table"
)

// tally is a total beside its parts.
type tally struct {
	at         []int
	total, sum float64
	largest    float64 // of the parts
	allowance  float64 // for rounding
	whole      bool    // every number is a whole one
}

// checkTotals compares the totals over sex, age and area with their parts, where these are counts and all present.
func checkTotals(t *table.Table) error {
	var faults fault.List
	for d, axis := range t.Axes {
		if !slices.Contains(axis.Labels, table.Total) || !partitions(axis) {
			continue
		}
		for _, series := range tallies(t, d) {
			if !areCounts(series) {
				continue
			}
			for _, s := range series {
				// Areas that add up to much more than their total are regions listed beside their districts.
				if math.Abs(s.total-s.sum) <= s.allowance || axis.Name == "area" && s.sum > 1.5*s.total || len(faults) == maxFaults {
					continue
				}
				faults.Add(t.Pos(s.at).Errorf("the total for %s is %s, but the parts by %s add up to %.12g", t.Describe(s.at), table.Format(s.total), axis.Name, s.sum).
					Hintf("look for a mistyped or missing number; if the total is not meant to be their sum, set `totals: trust`"))
			}
		}
	}
	return faults.Err()
}

// partitions reports whether the labels of an axis, the total aside, cover everyone once.
func partitions(axis table.Axis) bool {
	parts := slices.DeleteFunc(slices.Clone(axis.Labels), func(l string) bool { return l == table.Total || l == "unknown" })
	switch axis.Name {
	case "sex":
		return len(parts) == 2 && slices.Contains(parts, "male") && slices.Contains(parts, "female")
	case "age":
		slices.SortFunc(parts, compareAges)
		all, ok := adjoining(parts)
		return ok && len(parts) > 1 && all.From == 0 && all.To >= 85
	}
	return axis.Name == "area" && len(parts) > 1
}

// adjoining returns the span that ages cover, and false unless each begins where the one before it ends.
func adjoining(ages []string) (table.Span, bool) {
	var all table.Span
	for i, age := range ages {
		s, ok := table.ParseSpan(age)
		if i == 0 {
			all.From = s.From
		} else if s.From-1 != all.To {
			ok = false
		}
		if all.To = s.To; !ok {
			return all, false
		}
	}
	return all, true
}

// tallies returns the totals over axis d whose parts are all present, in one list for each indicator.
func tallies(t *table.Table, d int) [][]tally {
	labels := t.Axes[d].Labels
	total, indicator := slices.Index(labels, table.Total), t.Dim("indicator")
	series := make([][]tally, max(1, len(t.Labels("indicator"))))
	part := make([]int, len(t.Axes))
	t.Each(func(at []int, v float64) {
		if at[d] != total {
			return
		}
		copy(part, at)
		s, unit := tally{total: v, largest: math.Inf(-1)}, roundedTo(v, 1000)
		for part[d] = range labels {
			p, ok := t.Cell(part)
			if !ok && labels[part[d]] != "unknown" {
				return
			}
			if part[d] != total {
				s.sum, s.largest, unit = s.sum+p, max(s.largest, p), roundedTo(p, unit)
			}
		}
		s.at, s.whole, s.allowance = slices.Clone(at), unit >= 1, float64(len(labels))*unit/2+1e-6*math.Abs(v)
		k := 0
		if indicator >= 0 {
			k = at[indicator]
		}
		series[k] = append(series[k], s)
	})
	return series
}

// roundedTo returns the largest power of ten, up to unit, that v is a multiple of.
func roundedTo(v, unit float64) float64 {
	for unit > 1e-7 && math.Abs(v/unit-math.Round(v/unit)) > 1e-6 {
		unit /= 10
	}
	return unit
}

// areCounts tells counts from rates and means, whose total lies among its parts: either most totals are near the
// sum of their parts, or the numbers are whole and large.
func areCounts(series []tally) bool {
	near, whole, large := 0, true, false
	for _, s := range series {
		if s.total > s.largest && math.Abs(s.total-s.sum) < 0.2*s.total {
			near++
		}
		whole, large = whole && s.whole, large || s.largest >= 1000
	}
	return 2*near > len(series) || whole && large && (near > 0 || len(series) <= 3)
}
