package query

import (
	"math"
	"regexp"
	"slices"
	"strconv"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/table"
)

// Where applies a filter of the form {dimension: labels}.
func Where(t *table.Table, filter *config.Node) (*table.Table, error) {
	return byDimension("{variant: medium, year: 2020..2050}", where)(t, filter)
}

func where(t *table.Table, dim string, arg *config.Node) (*table.Table, error) {
	if dim == "indicator" {
		for _, item := range arg.Each() {
			t = t.Respell(item.String()) // so that later steps find it under the name that was asked for
		}
	}
	labels, err := Select(t, dim, arg)
	switch {
	case err != nil:
		return nil, err
	case len(labels) == 0:
		return table.Lacking(t.Missing...), nil
	case arg.Is(config.Scalar) && !labelRange.MatchString(arg.Text):
		return t.Pick(dim, labels[0]).Trim(), nil
	}
	return t.Take(dim, labels...).Trim(), nil
}

func except(t *table.Table, dim string, arg *config.Node) (*table.Table, error) {
	unwanted, err := Select(t, dim, arg)
	labels := slices.DeleteFunc(slices.Clone(t.Labels(dim)), func(l string) bool { return slices.Contains(unwanted, l) })
	return t.Take(dim, labels...).Trim(), err
}

func keep(t *table.Table, arg *config.Node) (*table.Table, error) {
	test, err := cellFormula(t, arg)
	if err != nil {
		return nil, err
	}
	return t.Map(func(at []int, v float64) float64 {
		if r := test(at, v); r == 0 || math.IsNaN(r) {
			return math.NaN()
		}
		return v
	}).Trim(), nil
}

func needDimension(t *table.Table, dim string) error {
	switch {
	case t.Has(dim):
		return nil
	case len(t.Axes) == 0:
		return fault.Errorf("the table is a single number, with no dimension %q", dim).Hintf("steps apply in the order written, and `where` with one label removes its dimension")
	}
	return fault.Errorf("the table has no dimension %q", dim).Suggest(dim, t.Dims())
}

var labelRange = regexp.MustCompile(`^(-?\d+)?\s*\.\.\s*(-?\d+)?(?:\s+by\s+([1-9]\d{0,5}))?$`)

// Select returns the labels of a dimension that n names, in n's order. n is a label, a range ("15..49", "65..",
// "2020..2100 by 10"), "first", "last", or a list of those. One that matches nothing is a fault, unless t lacks data.
func Select(t *table.Table, dim string, n *config.Node) ([]string, error) {
	if err := needDimension(t, dim); err != nil {
		return nil, n.Wrap(err)
	}
	if n.Each() == nil {
		return nil, n.Errorf("no label of %q is given", dim).Suggest("", t.Labels(dim))
	}
	var chosen []string
	seen := map[string]bool{}
	for _, item := range n.Each() {
		found := matching(t.Labels(dim), item.String())
		if other, ok := table.OtherName(item.String()); ok && len(found) == 0 && dim == "indicator" {
			found = matching(t.Labels(dim), other)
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
	if len(labels) > 1 && !slices.ContainsFunc(labelNumbers(labels), math.IsNaN) {
		return f.Hintf("it runs from %s to %s; a range is written 10..20, and `ages` forms age groups", labels[0], labels[len(labels)-1])
	}
	return f.Suggest(n.String(), labels)
}

func matching(labels []string, want string) []string {
	switch {
	case slices.Contains(labels, want):
		return []string{want}
	case len(labels) == 0:
		return nil
	case want == "first":
		return labels[:1]
	case want == "last":
		return labels[len(labels)-1:]
	}
	m := labelRange.FindStringSubmatch(want)
	if m == nil {
		return nil
	}
	number := func(s string, otherwise float64) float64 {
		if v, err := strconv.ParseFloat(s, 64); err == nil {
			return v
		}
		return otherwise
	}
	low, high, every := number(m[1], math.Inf(-1)), number(m[2], math.Inf(1)), number(m[3], 0)
	var found []string
	for _, l := range labels {
		from, ok := table.Number(l)
		to := from
		if span, spans := table.ParseSpan(l); !ok && spans {
			from, to, ok = float64(span.From), float64(span.To), true
		}
		if ok && from >= low && to <= high && (every == 0 || math.Mod(from-number(m[1], 0), every) == 0) {
			found = append(found, l)
		}
	}
	return found
}
