package query

import (
	"math"
	"slices"
	"strconv"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/table"
)

// cellFunction is a formula's result for a cell's position and values.
type cellFunction = func(at []int, values []float64) float64

// cells returns the formula as a function of a cell of t. Its names are the given ones and t's dimensions, whose
// labels count as numbers. After the last cell, done reports a comparison that has divided a group of ages or years.
func (f *formula) cells(d doubts, names []string, t *table.Table) (cell cellFunction, done func() error, err error) {
	places, err := f.bind(append(slices.Clone(names), t.Dims()...))
	numbers, groups := make([][]float64, len(places)), make([][]table.Span, len(places))
	for i, p := range places {
		if p >= len(names) {
			a := t.Axes[p-len(names)]
			numbers[i], groups[i] = labelNumbers(a.Name, a.Labels), testedSpans(t, a)
		}
	}
	args, divided := make([]float64, len(places)), map[[2]int]bool{}
	cell = func(at []int, values []float64) float64 {
		for i, p := range places {
			if numbers[i] != nil {
				args[i] = numbers[i][at[p-len(names)]]
			} else {
				args[i] = values[p]
			}
		}
		for i, p := range places {
			if axis := p - len(names); f.compares && groups[i] != nil && f.divides(args, i, groups[i][at[axis]]) {
				divided[[2]int{axis, at[axis]}] = true
			}
		}
		return f.eval(args)
	}
	return cell, func() error { return f.at.Wrap(d.dividedGroups(t, divided)) }, err
}

// testedSpans returns the ages or years of each label on which a comparison must agree, or nil if all are single.
func testedSpans(t *table.Table, a table.Axis) []table.Span {
	spans, list, wide := t.Spans(a.Name), make([]table.Span, len(a.Labels)), false
	for k, l := range a.Labels {
		span, ok := spans[l]
		if !ok || l[len(l)-1] == '-' {
			continue
		}
		if a.Name == "age" {
			span.To = min(span.To, max(span.From, oldAge-1))
			if span.To == oldAge-1 && isStart(t, l) {
				span.To = span.From + 4
			}
		}
		list[k], wide = span, wide || span.To > span.From
	}
	if !wide {
		return nil
	}
	return list
}

// divides reports whether the formula's comparisons come out differently as its i-th argument runs through a span.
func (f *formula) divides(args []float64, i int, span table.Span) bool {
	own := args[i]
	defer func() { args[i] = own }()
	var first uint64
	for n := span.From; n <= span.To && span.To > span.From; n++ {
		args[i], f.outcomes = float64(n), 0
		if f.eval(args); n == span.From {
			first = f.outcomes
		} else if f.outcomes != first {
			return true
		}
	}
	return false
}

// dividedGroups reports the first of the labels, by axis and position, that a comparison divides. That is a doubt
// if the label is written as one number, which the formula has used, and otherwise a fault.
func (d doubts) dividedGroups(t *table.Table, divided map[[2]int]bool) error {
	for axis, a := range t.Axes {
		for k, l := range a.Labels {
			if !divided[[2]int{axis, k}] {
				continue
			}
			v, numbered := table.Number(l)
			if !numbered || v < 0 {
				return fault.Errorf("the formula's comparison cuts through the %s %s", a.Name, l).
					Hintf("use limits that the table has")
			}
			d.raise(doubtfulAges,
				fault.Errorf("the formula's comparison cuts through the ages %s, which all count as %s",
					t.Spans(a.Name)[l], table.Format(v)).
					Hintf("use limits that the table has"))
		}
	}
	return nil
}

// labelNumbers reads labels as numbers, with NaN for those that are none. A closed age group or a period stands at
// its middle, an open group at its boundary, and a day at its place in the year.
func labelNumbers(dim string, labels []string) []float64 {
	var times map[string]table.Time
	if dim == "year" {
		times = table.Times(labels)
	}
	numbers := make([]float64, len(labels))
	for k, l := range labels {
		from, to, ok := ends(dim, l)
		switch time, timed := times[l]; {
		case timed:
			numbers[k] = time.At
		case ok && (from == to || dim == "age"):
			numbers[k] = (from + to) / 2
		default:
			numbers[k] = math.NaN()
		}
	}
	return numbers
}

// over evaluates the formula on tables that are lined up by their labels. query is the one that holds it.
func (f *formula) over(d doubts, o operands, query *config.Node) (*table.Table, error) {
	if err := f.checkSums(d, o); err != nil {
		return nil, err
	}
	var done func() error
	var alone cellList
	t, err := table.Zip(o.parts, func(shape *table.Table) (cellFunction, error) {
		if err := d.unmatchedLabels(o, shape, query); err != nil {
			return nil, err
		}
		cell, finish, err := f.cells(d, o.names, shape)
		done = finish
		lacksPartner, unwanted := o.lacksPartner(), make([]func(string) bool, len(shape.Axes))
		for i, a := range shape.Axes {
			unwanted[i] = unwantedBy(query, a.Name, a.Labels)
		}
		return func(at []int, values []float64) float64 {
			v := cell(at, values)
			if !math.IsNaN(v) || !lacksPartner(values) {
				return v
			}
			for i, k := range at {
				if unwanted[i](shape.Axes[i].Labels[k]) {
					return v
				}
			}
			alone.add(func() string { return shape.Describe(at) })
			return v
		}, err
	})
	if err != nil {
		return nil, err
	}
	if alone.count > 0 {
		d.raise(missingCells, fault.Errorf("the formula leaves out %s, for which not all the tables have a value",
			&alone).
			Hintf("supply what is missing"))
		t = t.Sparse()
	}
	return f.measured(t, o), done()
}

// checkSums looks at the tables that the formula adds to, or subtracts from, one another.
func (f *formula) checkSums(d doubts, o operands) error {
	for i, a := range o.parts {
		for _, b := range o.parts[:i] {
			d.unlikeAges(b, a)
		}
	}
	d.unlikeRatio(f, o)
	for _, s := range f.sums {
		left, right := o.named(s.left.names), o.named(s.right.names)
		isPercentile := func(i int) bool { return hasKind(o.parts[i], table.Percentile) }
		if s.adds && slices.ContainsFunc(left, isPercentile) && slices.ContainsFunc(right, isPercentile) {
			return addedPercentiles()
		}
		if s.left.plain && s.right.plain && len(left) > 0 && len(right) > 0 {
			a, b := left[0], right[0]
			d.unlike(o.parts[a], o.parts[b], strconv.Quote(o.names[a])+" and "+strconv.Quote(o.names[b]))
		}
	}
	if severalUncertain(pick(o.parts, o.named(f.names))) {
		return pairedPercentiles()
	}
	return nil
}

// named returns the positions of the tables among the names.
func (o operands) named(names []string) []int {
	var found []int
	for _, name := range names {
		if i := slices.Index(o.names, name); i >= 0 {
			found = append(found, i)
		}
	}
	return found
}

// measured gives t the unit of the formula's tables, if it only adds and subtracts tables of one unit.
func (f *formula) measured(t *table.Table, o operands) *table.Table {
	used := pick(o.parts, o.named(f.whole.names))
	if !f.whole.plain || len(used) == 0 || t.Meaning.Kind == table.Percentile {
		return t
	}
	m := t.Meaning
	m.Measure = used[0].Meaning.Measure
	for _, part := range used {
		if all := part.Measures(); len(all) != 1 || all[0].Unit != m.Unit {
			return t
		} else if all[0].Kind != m.Kind {
			m.Kind = 0
		}
	}
	return t.Meant(m)
}
