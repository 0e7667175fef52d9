package query

import (
	"slices"
	"strconv"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/table"
)

func set(t *table.Table, arg *config.Node) (*table.Table, error) {
	if !arg.Is(config.Map) {
		return nil, arg.Errorf("dimensions with a label each are expected here").Hintf("write it as {variant: observed}")
	}
	for _, p := range slices.Backward(arg.Pairs) {
		if err := newDimension(t, p.Key); err != nil {
			return nil, p.Pos.Wrap(err)
		}
		if !p.Value.Is(config.Scalar) {
			return nil, p.Pos.Errorf("%q needs one label", p.Key).Hintf("write it as {%s: label}", p.Key)
		}
		t = t.Set(p.Key, p.Value.Text)
	}
	return t, nil
}

func newDimension(t *table.Table, name string) error {
	if t.Has(name) || name == "value" || name == "" {
		return fault.Errorf("%q cannot be the name of a new dimension", name).Hintf("choose a name that the table does not use, or change labels with `relabel`")
	}
	return nil
}

func rename(t *table.Table, dim string, arg *config.Node) (*table.Table, error) {
	return t.Rename(dim, table.NewAxis(arg.String(), t.Labels(dim)...)), newDimension(t, arg.String())
}

func relabel(t *table.Table, dim string, arg *config.Node) (*table.Table, error) {
	var names map[string]string
	if err := config.Decode(arg, &names); err != nil {
		return nil, err
	}
	labels := slices.Clone(t.Labels(dim))
	for _, p := range arg.Entries() {
		if k := slices.Index(t.Labels(dim), p.Key); k >= 0 {
			labels[k] = names[p.Key]
		} else if len(t.Missing) == 0 {
			return nil, p.Pos.Errorf("the table has no %s %q", dim, p.Key).Suggest(p.Key, t.Labels(dim))
		}
	}
	return relabelled(t, dim, labels)
}

func relabelled(t *table.Table, dim string, labels []string) (*table.Table, error) {
	if l, ok := repeated(labels); ok {
		return nil, fault.Errorf("%s %q would occur twice", dim, l).Hintf("add labels together with `groups`")
	}
	return t.Rename(dim, table.NewAxis(dim, labels...)), nil
}

func shift(t *table.Table, dim string, arg *config.Node) (*table.Table, error) {
	var by int
	if err := config.Decode(arg, &by); err != nil {
		return nil, err
	}
	var labels []string
	for _, l := range t.Labels(dim) {
		n, err := strconv.Atoi(l)
		if err != nil {
			return nil, fault.Errorf("%s %q is not a whole number", dim, l).Hintf("leave it out with `where` first")
		}
		labels = append(labels, strconv.Itoa(n+by))
	}
	if dim == "year" {
		t = t.Meant(t.Meaning.Shifted(by))
	}
	return relabelled(t, dim, labels)
}

func transpose(t *table.Table, arg *config.Node) (*table.Table, error) {
	dims, err := distinct(arg)
	for _, dim := range dims {
		err = fault.Join(err, arg.Wrap(needDimension(t, dim)))
	}
	if err != nil {
		return nil, err
	}
	if len(dims) != len(t.Axes) {
		return nil, arg.Errorf("not every dimension is listed").Hintf("the table has %s", strings.Join(t.Dims(), ", "))
	}
	return t.Transpose(dims...), nil
}
