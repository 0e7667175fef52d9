package source

import (
	"math"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/table"
)

// series sums up how the totals of one indicator stand to their parts.
type series struct {
	totals     int
	near       int  // totals that exceed each part and are close to their sum
	fractional bool // some number is not whole
	large      bool // some part is 1,000 or more
	faults     fault.List
}

// counts tells counts from rates and means, whose total lies among its parts: either most totals are near the sum
// of their parts, or the numbers are whole and large.
func (s *series) counts() bool {
	return 2*s.near > s.totals || !s.fractional && s.large && (s.near > 0 || s.totals <= 3)
}

// checkTotals compares the totals over sex, age and area with their parts, where these are counts and all present.
// It returns the dimensions over which it did so.
func checkTotals(t *table.Table) (checked []string, err error) {
	var faults fault.List
	for d, axis := range t.Axes {
		if !slices.Contains(axis.Labels, table.Total) || !partitions(axis) {
			continue
		}
		for _, s := range compareTotals(t, d) {
			if s.counts() && len(faults) < maxFaults {
				faults.Add(s.faults.Err())
				checked = append(checked, axis.Name)
			}
		}
	}
	return slices.Compact(checked), faults.Err()
}

// partitions reports whether the labels of an axis, the total aside, cover everyone once.
func partitions(axis table.Axis) bool {
	parts := slices.DeleteFunc(slices.Clone(axis.Labels), func(l string) bool {
		return l == table.Total || l == "unknown"
	})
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

// compareTotals goes through the totals over axis d whose parts are all present, and returns a
// series for each indicator.
func compareTotals(t *table.Table, d int) []series {
	axis := t.Axes[d]
	total, indicator := slices.Index(axis.Labels, table.Total), t.Dim("indicator")
	all := make([]series, max(1, len(t.Labels("indicator"))))
	part := make([]int, len(t.Axes))
	var parts []float64
	t.Each(func(at []int, v float64) {
		if at[d] != total {
			return
		}
		copy(part, at)
		parts = parts[:0]
		for part[d] = range axis.Labels {
			p, ok := t.Cell(part)
			if !ok && axis.Labels[part[d]] != "unknown" {
				return
			}
			if part[d] != total {
				parts = append(parts, p)
			}
		}
		s := &all[0]
		if indicator >= 0 {
			s = &all[at[indicator]]
		}
		sum := table.Sum(parts)
		s.note(v, sum, parts)
		// Areas that add up to much more than their total are regions listed beside their districts.
		if sum == v || len(s.faults) == maxFaults || axis.Name == "area" && sum > 1.5*v ||
			math.Abs(v-sum) <= allowance(v, parts) {
			return
		}
		s.faults.Add(t.Pos(at).Errorf("the total for %s is %s, but the parts by %s add up to %.12g", t.Describe(at),
			table.Format(v), axis.Name, sum).
			Hintf("look for a mistyped or missing number; if the total is not meant to be their sum, set `totals: trust`"))
	})
	return all
}

func (s *series) note(total, sum float64, parts []float64) {
	largest := slices.Max(parts)
	if s.totals++; total > largest && math.Abs(total-sum) < 0.2*total {
		s.near++
	}
	s.large = s.large || largest >= 1000
	s.fractional = s.fractional || total != math.Trunc(total) || sum != math.Trunc(sum)
}

// allowance is the most that rounding can put between a total and its parts: half a unit of the last digit for each
// number. The unit is the largest power of ten, up to 1,000, that divides them all.
func allowance(total float64, parts []float64) float64 {
	unit := 1000.0
	for _, v := range append(parts, total) {
		for unit > 1e-7 && math.Abs(v/unit-math.Round(v/unit)) > 1e-6 {
			unit /= 10
		}
	}
	return float64(len(parts)+1)*unit/2 + 1e-9*math.Abs(total)
}
