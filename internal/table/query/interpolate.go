package query

import (
	"cmp"
	"math"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/table"
)

const mostInterpolated = 5000

func interpolate(d doubts, t *table.Table, dim string) (*table.Table, error) {
	t, err := withoutSubtotals(t, dim)
	labels := t.Labels(dim)
	if len(labels) == 0 {
		return t, nil
	}
	var times map[string]table.Time
	if dim == "year" {
		times = table.Times(labels)
	}
	points, periods, days := labelNumbers(dim, labels), false, false
	for k, l := range labels {
		time, timed := times[l]
		if v, ok := table.Number(l); !timed && (!ok || v != math.Trunc(v) || v != points[k]) {
			return nil, fault.Errorf("%s %q is not a whole number, a period or a day", dim, l).
				Hintf("interpolate between single years or ages; a model divides age groups itself")
		}
		periods, days = periods || time.IsPeriod(), days || timed && time.Years == 0
	}
	if slices.Max(points)-slices.Min(points) > mostInterpolated {
		return nil, fault.Errorf("the labels of %q lie more than %d apart", dim, mostInterpolated).
			Hintf("choose nearer ones with `where`")
	}
	if periods && hasKind(t, table.Flow) {
		if err != nil {
			return nil, err
		}
		return spreadPeriods(d, t)
	}
	if dim == "age" && hasKind(t, table.Stock, table.Flow) &&
		slices.ContainsFunc(labels, func(l string) bool { return isStart(t, l) }) {
		d.raise(doubtfulAges,
			fault.Errorf("these are counts of age groups, and each single age is given a whole group's count").
				Hintf("give the groups to the model as they are, or divide them evenly with `spread: age`"))
	}
	d.strayHoles(t, dim, between)
	out, err := straightLines(t, dim, points)
	if err != nil {
		return nil, err
	}
	if out = out.MeasuredAs(t); days {
		m := out.Meaning
		m.Day = table.NewYear
		out = out.Meant(m)
	}
	return out, nil
}

// straightLines gives each whole number between the points, one for each label, its value on the line that joins them.
func straightLines(t *table.Table, dim string, points []float64) (*table.Table, error) {
	order := make([]int, len(points))
	for k := range order {
		order[k] = k
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Compare(points[a], points[b]) })
	first, last := math.Ceil(slices.Min(points)), math.Floor(slices.Max(points))
	if first > last {
		return nil, fault.Errorf("no whole %s lies between the labels", dim).Hintf("choose more of them with `where`")
	}
	var clash error
	out := t.Along(dim, table.Range(dim, int(first), int(last)).Labels, func(in, out []float64) {
		before := -1
		for _, k := range order {
			if math.IsNaN(in[k]) {
				continue
			}
			if before >= 0 {
				from, length := points[before], points[k]-points[before]
				if length == 0 {
					clash = fault.Errorf("the %ss %s and %s stand at the same point",
						dim, t.Labels(dim)[before], t.Labels(dim)[k]).
						Hintf("leave one out with `except`")
				}
				for x := math.Floor(from) + 1; x < points[k]; x++ {
					out[int(x-first)] = in[before] + (in[k]-in[before])*(x-from)/length
				}
			}
			if before = k; points[k] == math.Trunc(points[k]) {
				out[int(points[k]-first)] = in[k]
			}
		}
	})
	return out, clash
}

// spreadPeriods divides the events of each period evenly among its years, so that the periods keep their sums. Those
// that `scale` has made yearly hold for each year as they are.
func spreadPeriods(d doubts, t *table.Table) (*table.Table, error) {
	labels, spans := t.Labels("year"), t.Spans("year")
	if len(spans) < len(labels) ||
		slices.ContainsFunc(t.Measures(), func(m table.Measure) bool { return m.Kind != table.Flow }) {
		return nil, fault.Errorf("counts of events by period cannot be interpolated together with other values").
			Hintf("choose them with `where`, and put the results together with `combine`")
	}
	yearly := !slices.ContainsFunc(t.Measures(), func(m table.Measure) bool { return m.Years != 1 })
	if !yearly && slices.ContainsFunc(t.Measures(), func(m table.Measure) bool { return m.Unit == 0 }) {
		d.raise(mixedDates,
			fault.Errorf("each value is taken as the events of a whole period, and divided among its years").
				Hintf("give `scale` the unit alone, such as 1000, and apply any other factor after `interpolate`"))
	}
	whole := extent(ascending(spans))
	d.gaps(t, "year", whole)
	return t.Along("year", table.Range("year", whole.From, whole.To).Labels, func(in, out []float64) {
		for k, v := range in {
			span := spans[labels[k]]
			if !yearly {
				v /= float64(span.Width())
			}
			for year := span.From; year <= span.To && !math.IsNaN(v); year++ {
				out[year-whole.From] = v
			}
		}
	}).MeasuredAs(t), nil
}
