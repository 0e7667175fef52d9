package query

import (
	"slices"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/table"
)

func ages(t *table.Table, arg *config.Node) (*table.Table, error) {
	if err := needDimension(t, "age"); err != nil {
		return nil, err
	}
	wanted, err := distinct(arg)
	if err != nil {
		return nil, err
	}
	var width int
	if arg.Is(config.Scalar) && config.Decode(arg, &width) == nil && width > 0 {
		wanted = evenGroups(t.Labels("age"), width)
	}
	return Ages(t, wanted...)
}

// Ages sums t's ages into groups such as "0-14", "65+" and "total", which may overlap.
func Ages(t *table.Table, groups ...string) (*table.Table, error) {
	t = t.Parts("age")
	var spans []table.Span
	for _, l := range t.Labels("age") {
		span, ok := table.ParseSpan(l)
		if !ok {
			return nil, fault.Errorf("%q is not an age", l).Hintf("leave it out with `except`")
		}
		if k := slices.IndexFunc(spans, span.Overlaps); k >= 0 {
			return nil, fault.Errorf("the ages %s and %s overlap, so their sum would count people twice", spans[k], l).Hintf("choose ages that do not with `where`")
		}
		spans = append(spans, span)
	}
	members := make([][]int, len(groups))
	for g, name := range groups {
		group, ok := table.ParseSpan(name)
		if name == table.Total {
			group, ok = table.Span{To: table.Open}, true
		}
		if !ok {
			return nil, fault.Errorf("%q is not an age group", name).Hintf("write groups as 0, 15-64, 65+ or total")
		}
		for k, span := range spans {
			if group.Contains(span) {
				members[g] = append(members[g], k)
			} else if group.Overlaps(span) {
				return nil, fault.Errorf("the group %s cuts through the table's %s", name, span).Hintf("use limits that the table has")
			}
		}
		if members[g] == nil {
			return nil, fault.Errorf("the table has no ages in %s", name).Hintf("use limits that the table has")
		}
	}
	return sums(t, "age", groups, members), nil
}

// evenGroups covers the ages with groups that start at multiples of width. A last one that is not full is open.
func evenGroups(labels []string, width int) []string {
	first, last, open := table.Open, -1, false
	for _, l := range labels {
		if span, ok := table.ParseSpan(l); ok {
			first = min(first, span.From)
			if span.To == table.Open {
				span.To, open = span.From, true
			}
			last = max(last, span.To)
		}
	}
	var names []string
	for from := first / width * width; from <= last; from += width {
		span := table.Span{From: from, To: from + width - 1}
		if span.To > last || open && span.To == last {
			span.To = table.Open
		}
		names = append(names, span.String())
	}
	return names
}

func sums(t *table.Table, dim string, labels []string, members [][]int) *table.Table {
	var picked []float64
	return t.Along(dim, labels, func(in, out []float64) {
		for g, group := range members {
			picked = picked[:0]
			for _, k := range group {
				picked = append(picked, in[k])
			}
			out[g] = table.Sum(picked)
		}
	})
}

func groups(t *table.Table, dim string, arg *config.Node) (*table.Table, error) {
	if !arg.Is(config.Map) {
		return nil, arg.Errorf("groups with their members are expected here").Hintf("write them as {group: [label, label]}")
	}
	members := make([][]int, len(arg.Pairs))
	for g, p := range arg.Pairs {
		labels, err := Select(t, dim, p.Value)
		if err != nil {
			return nil, err
		}
		for _, l := range labels {
			members[g] = append(members[g], slices.Index(t.Labels(dim), l))
		}
	}
	return sums(t, dim, arg.Keys(), members), nil
}

func total(t *table.Table, dim string) (*table.Table, error) {
	t = t.Parts(dim)
	if slices.Contains(t.Labels(dim), table.Total) {
		return t, nil
	}
	return t.Along(dim, append(slices.Clone(t.Labels(dim)), table.Total), func(in, out []float64) {
		out[copy(out, in)] = table.Sum(in)
	}), nil
}

func derive(t *table.Table, dim string, arg *config.Node) (*table.Table, error) {
	if !arg.Is(config.Map) {
		return nil, arg.Errorf("labels with their formulas are expected here").Hintf("write them as {gap: female - male}")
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
		if !slices.Contains(labels, p.Key) {
			labels = append(labels, p.Key)
		}
		target, args := slices.Index(labels, p.Key), make([]float64, len(places))
		t = t.Along(dim, labels, func(in, out []float64) {
			for i, k := range places {
				args[i] = in[k]
			}
			copy(out, in)
			out[target] = f.eval(args)
		})
	}
	return t, nil
}
