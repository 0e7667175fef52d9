package migration

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/graduate"
	"lexis/engine/projection"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/model/years"
	"lexis/internal/table"
)

// defaultOldest is the age at which an open group of migrants ends.
const defaultOldest = 95

// anyYear labels counts that have no year. A single schedule holds throughout, whatever its year.
const anyYear = "2000"

// dated is counts by sex and single age in one year.
type dated struct {
	year   float64
	label  string
	counts projection.BySex
}

// schedules holds counts for ascending years.
type schedules []dated

func newCounts() projection.BySex {
	flat := make([]float64, 2*ages.Count)
	return projection.BySex{flat[:ages.Count:ages.Count], flat[ages.Count:]}
}

func clone(c projection.BySex) projection.BySex { return scaled(c, 1) }

func total(c projection.BySex) float64 { return floats.Sum(c[0]) + floats.Sum(c[1]) }

// scaled returns c times k.
func scaled(c projection.BySex, k float64) projection.BySex {
	out := newCounts()
	floats.ScaleTo(out[0], k, c[0])
	floats.ScaleTo(out[1], k, c[1])
	return out
}

// yearly returns the counts of each year: linear between the given years, and shared outside them.
func (s schedules) yearly(h horizon) []projection.BySex {
	out := make([]projection.BySex, h.years())
	given := make([]float64, len(s))
	for i, d := range s {
		given[i] = d.year
	}
	for t := range out {
		before, after, w := table.Neighbours(given, float64(h.first+t))
		if before == after {
			out[t] = s[before].counts
			continue
		}
		out[t] = scaled(s[before].counts, 1-w)
		addScaled(out[t], w, s[after].counts)
	}
	return out
}

// splitting says how age groups become single ages.
type splitting struct {
	oldest  int              // the last age of an open group; defaultOldest if 0
	pattern projection.BySex // the shape within groups; a monotone spline if nil
}

// graduated reads t, a table by age and perhaps year and sex, into single ages.
func graduated(n *config.Node, t *table.Table, signed bool, how splitting) (schedules, error) {
	if !t.Has("year") {
		t = t.Set("year", anyYear)
	}
	var out schedules
	for _, label := range t.Labels("year") {
		year, err := years.Middle(n, label)
		if err != nil {
			return nil, err
		}
		one := t.Pick("year", label).Trim()
		if one.Len() == 0 {
			continue
		}
		groups, err := ages.Parse(n, one)
		if err != nil {
			return nil, err
		}
		counts, err := groups.Counts(n, one, signed)
		if err != nil {
			return nil, err
		}
		out = append(out, dated{
			year, label, projection.BySex{how.split(groups.Spans, counts[0], 0), how.split(groups.Spans, counts[1], 1)},
		})
	}
	if out == nil {
		return nil, fault.Errorf("this table has no values").Hintf("check the file and the filters")
	}
	slices.SortStableFunc(out, func(a, b dated) int { return cmp.Compare(a.year, b.year) })
	return out, nil
}

func (how splitting) split(spans []table.Span, counts []float64, sex int) []float64 {
	edges := make([]int, 0, len(spans)+1)
	for _, span := range spans {
		edges = append(edges, span.From)
	}
	last := spans[len(spans)-1]
	if last.To == table.Open {
		last.To = max(last.From, cmp.Or(how.oldest, defaultOldest))
	}
	edges = append(edges, last.To+1)
	split := graduate.Monotone(edges, counts)
	if how.pattern[sex] != nil {
		split = graduate.Like(how.pattern[sex], edges, counts)
	}
	single := make([]float64, ages.Count)
	for i, v := range split {
		single[min(edges[0]+i, ages.Count-1)] += v
	}
	return single
}
