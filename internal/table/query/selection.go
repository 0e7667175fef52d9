package query

import (
	"math"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/table"
)

const whereExample = "{variant: medium, year: 2020..2050}"

// Where applies a filter of the form {dimension: labels}.
func Where(t *table.Table, filter *config.Node) (*table.Table, error) {
	return byDimension(whereExample, where)(doubts{}, t, filter)
}

func where(d doubts, t *table.Table, dim string, arg *config.Node) (*table.Table, error) {
	if dim == "indicator" {
		for _, item := range arg.Each() {
			t = t.Respell(item.String()) // so that later steps find it under the name that was asked for
		}
	}
	labels, err := d.choose(t, dim, arg)
	switch {
	case err != nil:
		return nil, err
	case len(labels) == 0:
		return table.Lacking(t.Missing...), nil
	case arg.Is(config.Scalar) && !isRange(arg.Text):
		out := trimmed(t.Pick(dim, labels[0]), t)
		if dim == "year" {
			out = out.Meant(out.Meaning.Lasting(periodLength(t, labels)))
		}
		return out, nil
	}
	return leavingOut(trimmed(t.Take(dim, labels...), t), dim, func(label string) bool {
		return !slices.ContainsFunc(arg.Each(), func(item *config.Node) bool {
			return isRange(item.Text) && matching(dim, []string{label}, item.Text) != nil
		}) && !slices.Contains(labels, label)
	}), nil
}

// leavingOut notes that the labels which pass the test are absent on purpose.
func leavingOut(t *table.Table, dim string, unwanted func(label string) bool) *table.Table {
	return t.Covering(dim, t.Coverage(dim).Join(table.Coverage{Unwanted: unwanted}))
}

func anyLabel(string) bool { return true }

func except(d doubts, t *table.Table, dim string, arg *config.Node) (*table.Table, error) {
	chosen, err := d.choose(t, dim, arg)
	if err != nil {
		return nil, err
	}
	unwanted, spans := setOf(chosen), t.Take(dim, chosen...).Spans(dim)
	labels := slices.DeleteFunc(slices.Clone(t.Labels(dim)), func(l string) bool { return unwanted[l] })
	out := trimmed(t.Take(dim, labels...), t)
	if sorted := table.Ascending(dim, out.Labels(dim)); len(sorted) == len(out.Labels(dim)) &&
		t.Coverage(dim).Unwanted == nil && table.Overlapping(ascending(t.Spans(dim))) {
		out = out.Take(dim, sorted...) // overlapping groups were left in the order of their rows
	}
	return leavingOut(out, dim, func(label string) bool {
		span, ok := table.ParseSpan(label)
		return unwanted[label] || ok && span.Less(ascending(spans)) == nil
	}), nil
}

// allMeant notes that whatever t lacks is absent on purpose.
func allMeant(t *table.Table) *table.Table {
	for _, dim := range t.Dims() {
		t = t.Covering(dim, table.Coverage{Sparse: true, Unwanted: anyLabel})
	}
	return t
}

func needDimension(t *table.Table, dim string) error {
	switch {
	case t.Has(dim):
		return nil
	case len(t.Axes) == 0:
		return fault.Errorf("the table is a single number, with no dimension %q", dim).
			Hintf("steps apply in the order written, and `where` with one label removes its dimension")
	}
	return fault.Errorf("the table has no dimension %q", dim).Suggest(dim, t.Dims())
}

// Select returns the labels of a dimension that n names, in n's order. n is a label, a range ("15..49", "65..",
// "2020..2100 by 10"), "first", "last", or a list of those. One that matches nothing is a fault, unless t lacks data.
// So is a range that cuts through an age group.
func Select(t *table.Table, dim string, n *config.Node) ([]string, error) {
	return doubts{}.choose(t, dim, n)
}

// choose is [Select] with its doubts.
func (d doubts) choose(t *table.Table, dim string, n *config.Node) ([]string, error) {
	if err := needDimension(t, dim); err != nil {
		return nil, n.Wrap(err)
	}
	if n.Each() == nil {
		return nil, n.Errorf("no label of %q is given", dim).Suggest("", t.Labels(dim))
	}
	var chosen []string
	seen := map[string]bool{}
	for _, item := range n.Each() {
		found := matching(dim, t.Labels(dim), item.String())
		if other, ok := table.OtherName(item.String()); ok && len(found) == 0 && dim == "indicator" {
			found = matching(dim, t.Labels(dim), other)
		}
		if err := d.cuts(t, dim, item.String(), found); err != nil {
			return nil, item.Wrap(err)
		}
		if len(found) == 0 && len(t.Missing) == 0 {
			return nil, unknownLabel(item, dim, t.Labels(dim))
		}
		for _, l := range found {
			if !seen[l] {
				chosen, seen[l] = append(chosen, l), true
			}
		}
	}
	return chosen, nil
}

func unknownLabel(n *config.Node, dim string, labels []string) error {
	f := n.Errorf("the table has no %s %q", dim, n.String())
	if len(labels) > 1 && !slices.ContainsFunc(plainNumbers(labels), math.IsNaN) {
		return f.Hintf("it runs from %s to %s; a range is written 10..20, and `ages` forms age groups",
			labels[0], labels[len(labels)-1])
	}
	return f.Suggest(n.String(), labels)
}
