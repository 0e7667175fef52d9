package chart

import (
	"cmp"
	"math"
	"slices"

	"lexis/internal/table"
)

// xAxis is the labels along the horizontal axis.
type xAxis struct {
	dim     string
	labels  []string
	numbers []float64 // where the labels stand, ascending; nil unless each has a place
	evenly  bool      // labels take equal room, whatever their numbers

	ages  []table.Span // nil unless every label is an age
	times []table.Time // nil unless every label is a day, a year or a period
}

func isTime(dim string) bool { return dim == "year" || dim == "cohort" }

// places returns the keys by which the labels of a dimension are ordered. Names and codes have none.
func places(t *table.Table, dim string) map[string][]float64 {
	keys := map[string][]float64{}
	var times map[string]table.Time
	if isTime(dim) {
		times = table.Times(t.Labels(dim))
	} else if dim != "age" && dim != percentile {
		return nil
	}
	for _, name := range t.Labels(dim) {
		if time, ok := times[name]; ok {
			keys[name] = []float64{time.At, float64(time.Years)}
		} else if span, ok := t.AgeSpan(name); ok && dim == "age" {
			keys[name] = []float64{float64(span.From), float64(span.To)}
		} else if v, ok := table.Number(name); ok {
			keys[name] = []float64{v, v}
		}
	}
	return keys
}

// inOrder returns t with its ages, times and percentiles ascending and their total last, whatever the order of its
// rows. Other labels stay where they are.
func inOrder(t *table.Table) *table.Table {
	for _, a := range t.Axes {
		keys := places(t, a.Name)
		if len(keys) == 0 {
			continue
		}
		keys[table.Total] = []float64{math.Inf(1)}
		sorted := slices.DeleteFunc(slices.Clone(a.Labels), func(name string) bool { return keys[name] == nil })
		slices.SortFunc(sorted, func(a, b string) int {
			return cmp.Or(slices.Compare(keys[a], keys[b]), cmp.Compare(a, b))
		})
		labels := slices.Clone(a.Labels)
		for i, name := range labels {
			if keys[name] != nil {
				labels[i], sorted = sorted[0], sorted[1:]
			}
		}
		t = t.Take(a.Name, labels...)
	}
	return t
}

// newXAxis places the labels of a table that is [inOrder].
func newXAxis(t *table.Table, dim string) xAxis {
	x := xAxis{dim: dim, labels: withSkipped(t, dim)}
	if dim == "age" {
		x.ages = each(x.labels, t.AgeSpan)
	}
	if isTime(dim) {
		times := table.Times(x.labels)
		x.times = each(x.labels, func(name string) (table.Time, bool) { time, ok := times[name]; return time, ok })
	}
	number := func(name string) (float64, bool) {
		v, ok := table.Number(name)
		return v, ok && math.Abs(v) <= largest
	}
	switch {
	case x.times != nil:
		x.numbers = each(x.times, func(time table.Time) (float64, bool) {
			return time.At, math.Abs(time.At) <= largest
		})
	case each(x.labels, number) != nil:
		if places(t, dim) == nil {
			x.labels = slices.SortedStableFunc(slices.Values(x.labels), func(a, b string) int {
				u, _ := number(a)
				v, _ := number(b)
				return cmp.Compare(u, v)
			})
		}
		x.numbers = each(x.labels, number)
	case x.ages != nil && !equalGroups(x.ages):
		x.placeGroups()
	}
	x.evenly = x.numbers == nil
	return x
}

// each returns what read gives for every item, or nil if it fails for one.
func each[From, To any](items []From, read func(From) (To, bool)) []To {
	all := make([]To, len(items))
	for i, item := range items {
		var ok bool
		if all[i], ok = read(item); !ok {
			return nil
		}
	}
	return all
}

// equalGroups reports whether ages follow one another in groups of one width, but for an open one at the end.
func equalGroups(ages []table.Span) bool {
	for i := 1; i < len(ages); i++ {
		if ages[i].From-1 != ages[i-1].To ||
			ages[i].To != table.Open && ages[i].To-ages[i].From != ages[0].To-ages[0].From {
			return false
		}
	}
	return true
}

// placeGroups puts age groups at their middles, and an open one where it would be if it were five years wide.
func (x *xAxis) placeGroups() {
	middle := func(span table.Span) float64 {
		if span.To == table.Open {
			return float64(span.From) + 2
		}
		return float64(span.From+span.To) / 2
	}
	order := make([]int, len(x.ages))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(middle(x.ages[a]), middle(x.ages[b])) })
	placed := xAxis{dim: x.dim}
	for _, i := range order {
		placed.labels = append(placed.labels, x.labels[i])
		placed.ages = append(placed.ages, x.ages[i])
		placed.numbers = append(placed.numbers, middle(x.ages[i]))
	}
	*x = placed
}

// withSkipped returns the labels of a dimension, with the ages, years or periods that a regular run of them skips, so
// that the chart shows a gap there. Labels that were chosen, such as 2020, 2030 and 2050, are no regular run.
func withSkipped(t *table.Table, dim string) []string {
	labels := t.Labels(dim)
	spans := each(labels, table.ParseSpan)
	if dim != "age" && !isTime(dim) || len(spans) < 3 {
		return labels
	}
	last := len(spans) - 1
	step := func(i int) int { return spans[i+1].From - spans[i].From }
	length := func(i int) int { return spans[i].To - spans[i].From }
	all := []string{labels[0]}
	for i := range last {
		// A group or a period tells its own step; single years need the same step on each side that has one.
		usual := step(i)
		switch {
		case length(i) > 0 && length(i) == length(i+1):
			for k := range last {
				usual = min(usual, step(k))
			}
		case i > 0 && i+1 < last && step(i-1) == step(i+1):
			usual = step(i - 1)
		case i == 0 && step(1) == 1:
			usual = 1
		case i == last-1 && step(i-1) == 1:
			usual = 1
		}
		edge := i == 0 || i == last-1
		if usual > 0 && step(i)%usual == 0 && step(i)/usual-1 <= max(len(spans)/2, 1) && (!edge || step(i) == 2*usual) {
			for by := usual; by < step(i); by += usual {
				all = append(all, table.Span{From: spans[i].From + by, To: spans[i].To + by}.String())
			}
		}
		all = append(all, labels[i+1])
	}
	return all
}

// bridged returns the positions that a line passes over without a gap, because they are not its sort of label: the
// single years among its periods, or another series' age groups among its own.
func (x xAxis) bridged(values []float64) []int {
	var over []int
	before := -1
	for i, v := range values {
		if !present(v) {
			continue
		}
		if before >= 0 && !x.evenly && x.follows(before, i) {
			for k := before + 1; k < i; k++ {
				over = append(over, k)
			}
		}
		before = i
	}
	return over
}

// follows reports whether nothing of their own sort lies between two positions.
func (x xAxis) follows(a, b int) bool {
	switch {
	case x.ages != nil:
		return x.ages[a].To == x.ages[b].From-1
	case x.times != nil:
		return !slices.ContainsFunc(x.times[a+1:b], func(t table.Time) bool {
			return t.Years == x.times[a].Years || t.Years == x.times[b].Years
		})
	}
	return false
}

// start returns the number at which a label such as "2020", "2020-2024" or "2020-07-01" starts.
func start(name string) (float64, bool) {
	if v, ok := table.Number(name); ok {
		return v, true
	}
	if span, ok := table.ParseSpan(name); ok {
		return float64(span.From), true
	}
	time, ok := table.Times([]string{name})[name]
	return time.At, ok
}
