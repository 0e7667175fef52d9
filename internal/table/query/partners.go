package query

import (
	"math"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/table"
)

// operands is the tables of a formula, with their names.
type operands struct {
	names []string
	parts []*table.Table
}

// unmatchedLabels doubts the labels that a formula drops because another table lacks them. Ages that are grouped
// differently are a fault. query is the one that holds the formula, whose own `where` may not want those labels.
func (d doubts) unmatchedLabels(o operands, result *table.Table, query *config.Node) error {
	if !d.minds(missingCells) {
		return nil
	}
	for _, a := range result.Axes {
		for i, t := range o.parts {
			dropped := o.dropped(t, a, query)
			if len(dropped) == 0 {
				continue
			}
			if err := o.groupedAlike(i, a, dropped); err != nil {
				return err
			}
			d.raise(missingCells, fault.Errorf("the formula leaves out %s %s of %q, which not all the tables have",
				a.Name, brief(dropped), o.names[i]).
				Hintf("supply what is missing, choose the shared labels with `where`"))
		}
	}
	return nil
}

// dropped returns the labels of t that are not on the result's axis, and that nothing accounts for.
func (o operands) dropped(t *table.Table, shared table.Axis, query *config.Node) []string {
	dim, labels := shared.Name, t.Labels(shared.Name)
	if len(labels) <= len(shared.Labels) {
		return nil
	}
	var all table.Coverage
	for _, part := range o.parts {
		if part.Has(dim) {
			all = all.Join(part.Coverage(dim))
		}
	}
	kept, spans, numbers := setOf(shared.Labels), t.Spans(dim), labelNumbers(dim, shared.Labels)
	covered, unwanted := ascending(t.Take(dim, shared.Labels...).Spans(dim)), unwantedBy(query, dim, labels)
	numbers = slices.DeleteFunc(numbers, math.IsNaN)
	before, after := float64(all.Shift), float64(all.Shift)
	if dim == "year" && o.closesFlows(t) {
		after++
	}
	own := labelNumbers(dim, labels)
	var dropped []string
	for k, l := range labels {
		span, spanned := spans[l]
		switch {
		case kept[l] || l == table.Total || unwanted(l):
		case spanned && span.Less(covered) == nil: // a subtotal
		case spanned && dim == "age" && o.childless(t, span):
		case slices.ContainsFunc(o.parts, func(p *table.Table) bool {
			return p != t && p.Has(dim) &&
				p.Coverage(dim).Excludes(l)
		}):
		case len(numbers) > 0 && own[k] < slices.Min(numbers) && own[k] >= slices.Min(numbers)-before:
		case len(numbers) > 0 && own[k] > slices.Max(numbers) && own[k] <= slices.Max(numbers)+after:
		default:
			dropped = append(dropped, l)
		}
	}
	return dropped
}

// closesFlows reports whether t is a stock beside the events of each year, and so has one year more by nature.
func (o operands) closesFlows(t *table.Table) bool {
	return hasKind(t, table.Stock) && slices.ContainsFunc(o.parts, func(p *table.Table) bool {
		return hasKind(p, table.Flow, table.Rate, table.Probability) || p != t && !hasKind(p, table.Stock) &&
			p.Coverage("year").Sparse
	})
}

// unwantedBy returns a test for the labels that a query's own `where` leaves out.
func unwantedBy(query *config.Node, dim string, labels []string) func(string) bool {
	for _, steps := range append([]*config.Node{query}, query.Get("then").Each()...) {
		if arg := steps.Get("where").Get(dim); arg != nil {
			wanted := map[string]bool{}
			for _, item := range arg.Each() {
				for _, l := range matching(dim, labels, item.String()) {
					wanted[l] = true
				}
			}
			return func(l string) bool { return !wanted[l] }
		}
	}
	return func(string) bool { return false }
}

// groupedAlike is a fault if another table has the dropped ages of the i-th in other groups.
func (o operands) groupedAlike(i int, shared table.Axis, dropped []string) error {
	if shared.Name != "age" {
		return nil
	}
	for j, other := range o.parts {
		for _, theirs := range other.Labels("age") {
			group, ok := table.ParseSpan(theirs)
			if !ok || slices.Contains(o.parts[i].Labels("age"), theirs) || isEdge(other, theirs) {
				continue
			}
			within := slices.DeleteFunc(slices.Clone(dropped), func(l string) bool {
				span, ok := table.ParseSpan(l)
				return !ok || isEdge(o.parts[i], l) || !span.Overlaps(group) ||
					max(span.From, group.From) >= openTailAge || span.Width() == 1 && isBoundary(theirs, span.From)
			})
			if len(within) > 0 {
				return fault.Errorf("%q has the ages %s where %q has %s, so the formula would leave them out",
					o.names[i], brief(within), o.names[j], theirs).
					Hintf("sum the counts into the wider groups with `ages`, or give a rate for each of the narrower ones")
			}
		}
	}
	return nil
}

// isEdge reports whether a label is one of the open classes that close a table of mothers' ages, such as 12- and 55+.
func isEdge(t *table.Table, label string) bool {
	return (strings.HasSuffix(label, "-") || strings.HasSuffix(label, "+")) && ofMothers(t) &&
		!hasKind(t, 0, table.Stock)
}

// childless reports whether an age of t lies beyond those of another table, which holds fertility rates.
func (o operands) childless(t *table.Table, age table.Span) bool {
	return slices.ContainsFunc(o.parts, func(p *table.Table) bool {
		return p != t && hasKind(p, table.Rate) && ofMothers(p) && !ofMothers(t) && (age.To < 15 || age.From >= 50)
	})
}

// isBoundary reports whether a label is an open class that is written with the given age, as 12- and 55+ are.
func isBoundary(label string, age int) bool {
	v, ok := table.Number(label)
	return ok && v == float64(age)
}

// lacksPartner reports whether one of a cell's values is absent by accident, while a table with all its dimensions
// has one.
func (o operands) lacksPartner() func(values []float64) bool {
	var pairs [][2]int
	for i, t := range o.parts {
		if slices.ContainsFunc(t.Dims(), func(dim string) bool { return t.Coverage(dim).Sparse }) {
			continue
		}
		for j, other := range o.parts {
			if !slices.ContainsFunc(t.Dims(), func(dim string) bool { return !other.Has(dim) }) {
				pairs = append(pairs, [2]int{i, j})
			}
		}
	}
	return func(values []float64) bool {
		return slices.ContainsFunc(pairs, func(p [2]int) bool {
			return math.IsNaN(values[p[0]]) &&
				!math.IsNaN(values[p[1]])
		})
	}
}

// unlike doubts that two tables, which are about to be added or put together, count the same thing.
func (d doubts) unlike(a, b *table.Table, what string) {
	for _, pair := range measurePairs(a, b) {
		if x, y := pair[0].Unit, pair[1].Unit; x != 0 && y != 0 && x != y {
			d.raise(mixedUnits, fault.Errorf("%s count in %s and in %s", what, table.UnitName(x), table.UnitName(y)).
				Hintf("bring them to one unit with `scale`"))
			break
		}
	}
	x, y, unknown := a.Meaning.Day, b.Meaning.Day, table.Day{}
	stocks := func(t *table.Table) bool { return hasKind(t, 0, table.Stock, table.Percentile) }
	if x != unknown && y != unknown && x.In(0) != y.In(0) && stocks(a) && stocks(b) {
		hint := "use counts of the same day"
		if math.Abs(x.In(0)-y.In(0)) == 1 {
			hint = "give the one of 12-31 `shift: {year: 1}`, since the end of a year is the start of the next"
		}
		d.raise(mixedDates, fault.Errorf("%s are counted on different days of the year, %s and %s", what, x, y).
			Hintf("%s", hint))
	}
}

// unlikeRatio doubts the ratio of two counts in different units, unless the formula makes up for them: it then comes
// to a plain ratio or per cent, or to events per 1,000 or 100,000 people.
func (d doubts) unlikeRatio(f *formula, o operands) {
	used := pick(o.parts, o.named(f.names))
	if len(f.names) != 2 || len(used) != 2 || len(f.sums) > 0 || f.compares {
		return
	}
	var both [2]table.Measure
	for i, t := range used {
		all := t.Measures()
		if len(all) != 1 || all[0].Unit == 0 || all[0].Kind != table.Stock && all[0].Kind != table.Flow {
			return
		}
		both[i] = all[0]
	}
	a, b := both[0], both[1]
	if a.Unit == b.Unit || f.eval([]float64{1, 1}) != f.eval([]float64{2, 2}) {
		return
	}
	bases, base := []float64{1, 100}, f.eval([]float64{1 / a.Unit, 1 / b.Unit})
	if a.Kind != b.Kind {
		bases = append(bases, 1000, 100_000)
	}
	if !slices.ContainsFunc(bases, func(usual float64) bool { return math.Abs(base/usual-1) < 1e-9 }) {
		d.raise(mixedUnits, fault.Errorf("%q and %q count in %s and in %s",
			f.names[0], f.names[1], table.UnitName(a.Unit), table.UnitName(b.Unit)).
			Hintf("bring them to one unit with `scale`"))
	}
}

// measurePairs returns the measures of a and b that end up under the same labels, or side by side as one indicator.
func measurePairs(a, b *table.Table) [][2]table.Measure {
	var pairs [][2]table.Measure
	if a.Has("indicator") && b.Has("indicator") {
		for _, name := range a.Labels("indicator") {
			if slices.Contains(b.Labels("indicator"), name) {
				pairs = append(pairs, [2]table.Measure{a.Meaning.MeasureOf(name), b.Meaning.MeasureOf(name)})
			}
		}
		return pairs
	}
	for _, x := range a.Measures() {
		for _, y := range b.Measures() {
			pairs = append(pairs, [2]table.Measure{x, y})
		}
	}
	return pairs
}

// unlikeAges doubts a label that is a single age in one table, and the start of a group in the other.
func (d doubts) unlikeAges(a, b *table.Table) {
	if !a.Has("age") || !b.Has("age") {
		return
	}
	ours, theirs := a.Spans("age"), b.Spans("age")
	for _, l := range a.Labels("age") {
		if x, y := ours[l], theirs[l]; x != y && slices.Contains(b.Labels("age"), l) && max(x.To, y.To) != table.Open {
			d.raise(doubtfulAges, fault.Errorf("the age %s stands for %s in one table and for %s in another", l, x, y).
				Hintf("sum counts into the same groups with `ages`"))
			return
		}
	}
}

// uncombinable doubts the parts of `combine` that do not count the same thing. Rates may stand beside counts.
func (d doubts) uncombinable(parts []*table.Table) {
	for i, a := range parts {
		for _, b := range parts[:i] {
			x, y := a.Meaning.Kind, b.Meaning.Kind
			if a.Basis == table.NoData || b.Basis == table.NoData {
				continue
			}
			if d.unlikeAges(b, a); x == y || max(x, y) <= table.Flow || min(x, y) == 0 {
				d.unlike(b, a, "the combined tables")
			}
		}
	}
}
