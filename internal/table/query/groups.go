package query

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/table"
)

func ages(d doubts, t *table.Table, arg *config.Node) (*table.Table, error) {
	if err := needDimension(t, "age"); err != nil {
		return nil, err
	}
	wanted, err := distinct(arg)
	if err != nil {
		return nil, err
	}
	var width int
	if arg.Is(config.Scalar) && config.Decode(arg, &width) == nil && width > 0 {
		wanted = evenGroups(t, width)
	}
	return sumAges(d, t, wanted)
}

// Ages sums t's ages into groups such as "0-14", "65+" and "total", which may overlap.
func Ages(t *table.Table, groups ...string) (*table.Table, error) {
	return sumAges(doubts{}, t, groups)
}

func sumAges(d doubts, t *table.Table, groups []string) (*table.Table, error) {
	t = t.Parts("age")
	spans := t.Spans("age")
	for _, l := range t.Labels("age") {
		if l == table.Total {
			return nil, fault.Errorf("this part of the table has only a total, and no ages").
				Hintf("choose a part that is given by age")
		}
		if _, ok := spans[l]; !ok {
			return nil, fault.Errorf("%q is not an age", l).
				Hintf("leave it out with `except`, and with it the people that it counts; or `relabel` it if it is an age")
		}
	}
	t, err := withoutSubtotals(t, "age")
	if err != nil {
		return nil, err
	}
	members := make([][]string, len(groups))
	for g, name := range groups {
		group, ok := table.ParseSpan(name)
		if name == table.Total {
			group, ok = table.Span{To: table.Open}, true
		}
		if !ok {
			return nil, fault.Errorf("%q is not an age group", name).Hintf("write groups as 0, 15-64, 65+ or total")
		}
		for _, l := range t.Labels("age") {
			span := spans[l]
			if span.To == table.Open && isStart(t, l) &&
				group.Contains(table.Span{From: span.From, To: span.From + 4}) {
				span.To = span.From + 4 // the last start may as well be that of a closed group
			}
			if group.Contains(span) {
				members[g] = append(members[g], l)
			} else if group.Overlaps(span) {
				return nil, fault.Errorf("the group %s cuts through the table's %s", name, span).
					Hintf("use limits that the table has")
			}
		}
		if members[g] == nil {
			return nil, fault.Errorf("the table has no ages in %s", name).Hintf("use limits that the table has")
		}
		d.partlyCovered(t, name, group)
	}
	return sums(d, t, "age", groups, members)
}

// partlyCovered doubts a group of which t lacks some ages. A table of mothers' ages, or one that runs to old age,
// lacks nothing beyond its ends.
func (d doubts) partlyCovered(t *table.Table, name string, group table.Span) {
	whole := extent(ascending(t.Spans("age")))
	d.gaps(t, "age", table.Span{From: max(group.From, whole.From), To: min(group.To, whole.To)})
	mothers := whole.From >= 10 && whole.From < 20 && whole.To >= 44 && whole.To < 60 && !hasKind(t, table.Stock)
	switch {
	case name == table.Total:
		d.lostLabels(t, "age")
	case mothers:
	case group.From < whole.From:
		d.raise(missingCells, fault.Errorf("the group %s lacks its youngest, since the table starts at age %d",
			name, whole.From).
			Hintf("start the group there"))
	case group.To > whole.To && whole.To < oldAge-1:
		d.raise(missingCells, fault.Errorf("the group %s lacks its oldest, since the table ends at age %d",
			name, whole.To).
			Hintf("end the group there, `relabel` the last age if it is an open group"))
	}
}

// evenGroups covers the ages with groups that start at multiples of width. A last one that is not full is open.
func evenGroups(t *table.Table, width int) []string {
	first, last, open, under := table.Open, -1, false, 0
	for _, l := range t.Labels("age") {
		if span, ok := t.AgeSpan(l); ok {
			if first = min(first, span.From); strings.HasSuffix(l, "-") {
				under = span.To
			}
			if span.To == table.Open {
				span.To, open = span.From, true
			}
			last = max(last, span.To)
		}
	}
	var names []string
	if under >= width { // the first group takes in a class such as 12-, and is open downwards too
		first = under/width*width + width
		names = append(names, strconv.Itoa(first-1)+"-")
	}
	for from := first / width * width; from <= last; from += width {
		span := table.Span{From: from, To: from + width - 1}
		if span.To > last || open && span.To == last {
			span.To = table.Open
		}
		names = append(names, span.String())
	}
	return names
}

// sums replaces the labels of a dimension by groups, each the sum of its members.
func sums(d doubts, t *table.Table, dim string, groups []string, members [][]string) (*table.Table, error) {
	positions := make([][]int, len(groups))
	for g, labels := range members {
		if len(labels) > 1 && hasKind(t, table.Percentile) {
			return nil, addedPercentiles()
		}
		if err := overlappingGroups(t, dim, labels); err != nil {
			return nil, err
		}
		for _, l := range labels {
			positions[g] = append(positions[g], slices.Index(t.Labels(dim), l))
		}
	}
	d.absentCells(t, dim, slices.Concat(members...), anywhere)
	if slices.ContainsFunc(members, func(labels []string) bool { return len(labels) > 1 }) {
		d.addedRates(t, dim)
	}
	var picked []float64
	out := t.Along(dim, groups, func(in, out []float64) {
		for g, group := range positions {
			picked = picked[:0]
			for _, k := range group {
				picked = append(picked, in[k])
			}
			out[g] = table.Sum(picked)
		}
	})
	c := table.Coverage{Sparse: t.Coverage(dim).Sparse, Unwanted: func(l string) bool { return !slices.Contains(groups, l) }}
	c.Overlaps = sharingMembers(groups, members)
	return measuredAlong(out, t, dim).Covering(dim, c), nil
}

func groups(d doubts, t *table.Table, dim string, arg *config.Node) (*table.Table, error) {
	if !arg.Is(config.Map) {
		return nil, arg.Errorf("groups with their members are expected here").
			Hintf("write them as {group: [label, label]}")
	}
	members, parts := make([][]string, len(arg.Pairs)), make([]*table.Table, len(arg.Pairs))
	overlapping := table.Overlapping(ascending(t.Spans(dim)))
	for g, p := range arg.Pairs {
		var err error
		if members[g], err = d.choose(t, dim, p.Value); err != nil {
			return nil, err
		}
		if len(members[g]) > 1 && slices.Contains(members[g], table.Total) {
			return nil, p.Pos.Errorf("the group %s adds the total to one of its parts", p.Key).
				Hintf("list only the parts")
		}
		if t.Spans(dim) == nil {
			continue
		}
		if parts[g], err = withoutSubtotals(t.Take(dim, members[g]...), dim); err != nil {
			return nil, p.Pos.Wrap(err)
		}
		if spans := ascending(parts[g].Spans(dim)); len(spans) > 0 && isRange(p.Value.Text) &&
			!strings.Contains(p.Value.Text, "by") {
			d.gaps(parts[g], dim, extent(spans))
		}
	}
	if !overlapping || len(parts) == 0 {
		return sums(d, t, dim, arg.Keys(), members)
	}
	for g, p := range arg.Pairs { // what is a subtotal depends on the group
		var err error
		if parts[g], err = sums(d, parts[g], dim, []string{p.Key}, [][]string{parts[g].Labels(dim)}); err != nil {
			return nil, err
		}
	}
	all, err := table.Combine(parts...)
	if err != nil {
		return nil, err
	}
	return all.Take(dim, arg.Keys()...), nil
}

func total(d doubts, t *table.Table, dim string) (*table.Table, error) {
	t = t.Parts(dim)
	if slices.Contains(t.Labels(dim), table.Total) {
		return t, nil
	}
	whole, err := sumOver(d, t, dim)
	if err != nil {
		return nil, err
	}
	all, err := table.Combine(t, whole.Set(dim, table.Total))
	if err != nil {
		return nil, err
	}
	for _, a := range t.Axes { // Combine has sorted the labels
		if a.Name == dim {
			a.Labels = append(slices.Clone(a.Labels), table.Total)
		}
		all = all.Take(a.Name, a.Labels...)
	}
	return all.Meant(t.Meaning), nil
}

func derive(d doubts, t *table.Table, dim string, arg *config.Node) (*table.Table, error) {
	if !arg.Is(config.Map) {
		return nil, arg.Errorf("labels with their formulas are expected here").
			Hintf("write them as {gap: female - male}")
	}
	for _, p := range arg.Pairs {
		f, err := parseFormula(p.Value)
		if err != nil {
			return nil, err
		}
		labels := slices.Clone(t.Labels(dim))
		places, err := f.bind(labels)
		if err != nil && len(t.Missing) > 0 {
			continue // the label may be among what is missing
		} else if err != nil {
			return nil, err
		}
		if hasKind(t, table.Percentile) && slices.ContainsFunc(f.sums, sum.addsNames) {
			return nil, p.Pos.Wrap(addedPercentiles())
		}
		if uncertainLabels(t, dim, f.names) > 1 {
			return nil, p.Pos.Wrap(pairedPercentiles())
		}
		if !slices.Contains(labels, p.Key) {
			labels = append(labels, p.Key)
		}
		target, args := slices.Index(labels, p.Key), make([]float64, len(places))
		lacking := false
		derived := t.Along(dim, labels, func(in, out []float64) {
			for i, k := range places {
				args[i] = in[k]
			}
			copy(out, in)
			out[target] = f.eval(args)
			lacking = lacking || math.IsNaN(out[target]) && slices.ContainsFunc(args, math.IsNaN)
		})
		if lacking {
			d.absentCells(t.Take(dim, f.names...), dim, f.names, anywhere)
		}
		t = derived
	}
	return t, nil
}
