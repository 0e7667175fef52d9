package migration

import (
	"cmp"
	"maps"
	"slices"

	"lexis/internal/input/config"
	"lexis/internal/model/years"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

// source says where a year's migrants are found in a table: they are the values under label, times share.
type source struct {
	year  int
	label string
	share float64
}

// sources returns the source of each year that the labels of t cover, in order. Every year of a period gets the
// period's yearly number, so that the period keeps its sum. Where labels overlap, the shorter one holds.
func sources(r *scenario.Run, n *config.Node, t *table.Table) ([]source, error) {
	labels := slices.Clone(t.Labels("year"))
	times := table.Times(labels)
	for _, label := range labels {
		if _, err := years.Middle(n, label); err != nil {
			return nil, err
		}
		if times[label].Years == 0 {
			return nil, n.Errorf("%q is neither a year nor a period", label).
				Hintf("count migrants in 2025 or 2025-2030")
		}
	}
	slices.SortFunc(labels, func(a, b string) int {
		return cmp.Or(cmp.Compare(times[a].Years, times[b].Years), cmp.Compare(a, b))
	})
	totals := holdsTotals(n, t)
	byYear := map[int]source{}
	for _, label := range labels {
		period, share := times[label], 1.0
		if totals {
			share /= float64(period.Years)
		}
		for year := period.First; year < period.First+period.Years; year++ {
			shorter, taken := byYear[year]
			if !taken {
				byYear[year] = source{year, label, share}
				continue
			}
			r.Warn(n.Errorf("%s overlaps %s, and holds only in its other years", label, shorter.label).
				Hintf("give it those years as its label with `relabel`, or leave one out with `except`"))
		}
	}
	return slices.SortedFunc(maps.Values(byYear), func(a, b source) int { return a.year - b.year }), nil
}

// holdsTotals reports whether t counts the migrants of whole periods. A table that still knows its unit has not been
// made yearly with `scale`, nor has one that is scaled by 1.
func holdsTotals(n *config.Node, t *table.Table) bool {
	return t.Meaning.Kind == table.Flow && (t.Meaning.Unit != 0 || n.Get("scale").String() == "1")
}

// yearsCounted returns the years whose migrants each value of t counts, if its periods have been picked or averaged.
func yearsCounted(n *config.Node, t *table.Table) float64 {
	if t == nil || !holdsTotals(n, t) || hasPeriods(t.Labels("year")) {
		return 1
	}
	return float64(max(t.Meaning.Years, 1))
}

func hasPeriods(labels []string) bool {
	return slices.ContainsFunc(slices.Collect(maps.Values(table.Times(labels))), table.Time.IsPeriod)
}

// listed reports whether n is a map of years rather than a query.
func listed(n *config.Node) bool { return n.Is(config.Map) && !query.HasSource(n) }

// byYear reads a map of years and periods, or a table, from which pick chooses as in [scenario.Run.Path].
func byYear(r *scenario.Run, n *config.Node, pick ...string) (*table.Table, error) {
	if listed(n) {
		values := make([]float64, len(n.Pairs))
		for i, p := range n.Pairs {
			var err error
			if values[i], err = p.Value.Number(); err != nil {
				return nil, err
			}
		}
		r.Use(table.Provenance{Basis: table.Printed})
		return table.Dense(values, table.NewAxis("year", n.Keys()...)), nil
	}
	t, err := r.TableInAnyUnit(scenario.Input{Node: n})
	if err != nil {
		return nil, err
	}
	for _, dim := range []string{"indicator", "sex"} {
		if i := slices.IndexFunc(pick, func(l string) bool { return slices.Contains(t.Labels(dim), l) }); i >= 0 {
			t = t.Pick(dim, pick[i]).Trim()
		}
	}
	r.WarnOfThousands(scenario.Input{Node: n}, t)
	return t, nil
}

// eachYear returns the migrants of each year that t covers.
func eachYear(r *scenario.Run, n *config.Node, t *table.Table) (scenario.Series, error) {
	var s scenario.Series
	t, err := scenario.Shape(n, t, "year")
	if err != nil {
		return s, err
	}
	from, err := sources(r, n, t.Trim())
	for _, at := range from {
		v, _ := t.At(at.label)
		s.Years, s.Values = append(s.Years, float64(at.year)), append(s.Values, v*at.share)
	}
	return s, err
}

// countsByYear reads migrants by age, and perhaps by year and sex, into single ages and years.
func countsByYear(r *scenario.Run, n *config.Node, t *table.Table, signed bool) (schedules, error) {
	given, err := graduated(n, t, signed, splitting{})
	if err != nil || !hasPeriods(t.Labels("year")) {
		return given, err
	}
	from, err := sources(r, n, t.Trim())
	out := make(schedules, len(from))
	for i, at := range from {
		counts := given[slices.IndexFunc(given, func(d dated) bool { return d.label == at.label })].counts
		if at.share != 1 {
			counts = scaled(counts, at.share)
		}
		out[i] = dated{year: float64(at.year), counts: counts}
	}
	return out, err
}
