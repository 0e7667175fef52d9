package query

import (
	"math"
	"slices"

	"lexis/internal/input/config"
	"lexis/internal/table"
)

var (
	// reducing lists the steps that remove a dimension, and leave out its total and subtotals.
	reducing = []string{
		"sum", "mean", "mean_of", "highest", "lowest", "highest_at", "lowest_at", "count", "first_at", "last_at",
	}
	// summarising lists all steps whose results an absent cell changes.
	summarising = append([]string{"total", "groups", "ages", "share", "cumulate", "interpolate"}, reducing...)
	// aboutAbsence lists those of them whose purpose is to count, find or fill absent cells.
	aboutAbsence = []string{"count", "first_at", "last_at", "interpolate"}
)

func keep(d doubts, t *table.Table, arg *config.Node) (*table.Table, error) {
	f, err := parseFormula(arg)
	if err != nil {
		return nil, err
	}
	byValue := slices.Contains(f.names, "value")
	if byValue {
		t = d.partsForLater(t)
	}
	out, err := mapFormula(d, t, arg, func(v, r float64) float64 {
		if r == 0 || math.IsNaN(r) {
			return math.NaN()
		}
		return v
	})
	if err != nil {
		return nil, err
	}
	out = out.MeasuredAs(t).Trim()
	judged := t
	if !byValue {
		for _, a := range out.Axes {
			judged = judged.Take(a.Name, a.Labels...)
		}
	}
	d.beforeKeep(t, judged)
	return allMeant(out), nil
}

// partsForLater takes out the totals and subtotals that a later summary would. Once `keep` has taken some of their
// parts, they can no longer be known for what they are.
func (d doubts) partsForLater(t *table.Table) *table.Table {
	seen := map[string]bool{}
	for _, later := range d.later {
		for _, dim := range workedBy(later) {
			if !seen[dim] && t.Has(dim) && slices.Contains(reducing, later.Key) {
				t = comparableParts(t, dim)
			}
			seen[dim] = true
		}
	}
	return t
}

// beforeKeep doubts the absent cells of t that a later step passes over. After `keep` they cannot be told from those
// that it took out. judged is the part of t whose cells the formula might have kept.
func (d doubts) beforeKeep(t, judged *table.Table) {
	done := map[string]bool{}
	for _, later := range d.later {
		for _, dim := range workedBy(later) {
			if done[dim] || !t.Has(dim) || !slices.Contains(summarising, later.Key) {
				continue
			}
			done[dim] = true
			parts := comparableParts(judged, dim)
			if slices.Contains(aboutAbsence, later.Key) {
				d.strayHoles(parts, dim, anywhere)
			} else {
				d.absentCells(parts, dim, parts.Labels(dim), anywhere)
			}
			if spans := ascending(parts.Spans(dim)); len(spans) > 0 && later.Key != "interpolate" {
				d.gaps(t, dim, extent(spans))
			}
		}
	}
}
