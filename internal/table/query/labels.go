package query

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/table"
)

func set(d doubts, t *table.Table, arg *config.Node) (*table.Table, error) {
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
		sexes, stated := table.Sexes().Labels, t.Meaning.StatedSex()
		if given := p.Value.Text; p.Key == "sex" && given != stated && slices.Contains(sexes, given) &&
			slices.Contains(sexes, stated) {
			d.raise(otherSex, fault.Errorf("the source is of the %s sex, and is labelled %s", stated, given).
				Hintf("name the %s sex's file", given))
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

func rename(_ doubts, t *table.Table, dim string, arg *config.Node) (*table.Table, error) {
	name := arg.String()
	if err := newDimension(t, name); err != nil {
		return nil, err
	}
	out := t.Rename(dim, table.NewAxis(name, t.Labels(dim)...)).Covering(name, t.Coverage(dim))
	if name == "age" && t.Coverage(dim).Unwanted == nil {
		out = out.WithAgeGroups()
	}
	return out.InOrder(name), nil
}

func relabel(_ doubts, t *table.Table, dim string, arg *config.Node) (*table.Table, error) {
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
	out, err := relabelled(t, dim, labels)
	if err != nil {
		return nil, err
	}
	if c := t.Coverage(dim); c.Unwanted != nil {
		out = leavingOut(out, dim, func(l string) bool { return !slices.Contains(labels, l) })
	} else if dim == "age" {
		out = out.WithAgeGroups()
	}
	return out.InOrder(dim), nil
}

func relabelled(t *table.Table, dim string, labels []string) (*table.Table, error) {
	if l, ok := repeated(labels); ok {
		return nil, fault.Errorf("%s %q would occur twice", dim, l).Hintf("add labels together with `groups`")
	}
	return t.Rename(dim, table.NewAxis(dim, labels...)), nil
}

func shift(_ doubts, t *table.Table, dim string, arg *config.Node) (*table.Table, error) {
	var by int
	if err := config.Decode(arg, &by); err != nil {
		return nil, err
	}
	var labels []string
	for _, l := range t.Labels(dim) {
		moved, ok := shifted(l, by)
		if !ok {
			return nil, fault.Errorf("%s %q cannot be shifted by %d", dim, l, by).Hintf("leave it out with `except` first")
		}
		labels = append(labels, moved)
	}
	if dim == "year" {
		t = t.Meant(t.Meaning.Shifted(by))
	}
	before := t.Coverage(dim)
	after := table.Coverage{Sparse: before.Sparse, Shift: before.Shift + max(by, -by)}
	if dim == "age" && slices.ContainsFunc(t.Labels(dim), func(l string) bool { return isStart(t, l) }) {
		after.Unwanted = anyLabel // the starts of groups have become points within them
	} else if before.Unwanted != nil {
		after.Unwanted = func(l string) bool {
			was, ok := shifted(l, -by)
			return !ok || before.Unwanted(was)
		}
	}
	return relabelled(t.Covering(dim, after), dim, labels)
}

// shifted adds to a whole number, to both ends of a group or a period, or to the year of a day. A total stays.
func shifted(label string, by int) (string, bool) {
	if n, err := strconv.Atoi(label); err == nil {
		return strconv.Itoa(n + by), true
	}
	if day, err := time.Parse(time.DateOnly, label); err == nil {
		moved := day.AddDate(by, 0, 0)
		if moved.Day() != day.Day() {
			moved = moved.AddDate(0, 0, -1) // 29 February
		}
		return moved.Format(time.DateOnly), moved.Year() >= 1000 && moved.Year() <= 9999
	}
	span, ok := table.ParseSpan(label)
	if !ok {
		return label, label == table.Total
	}
	if strings.HasSuffix(label, "-") {
		return strconv.Itoa(span.To+by) + "-", span.To+by >= 0
	}
	if span.From += by; span.To != table.Open {
		span.To += by
	}
	return span.String(), span.From >= 0
}

func transpose(_ doubts, t *table.Table, arg *config.Node) (*table.Table, error) {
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
