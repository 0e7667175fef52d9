package query

import (
	"maps"
	"slices"

	"lexis/internal/input/config"
	"lexis/internal/table"
)

// step turns a table into another, as the value under its key says.
type step struct {
	doc        string
	calculates bool // it makes new numbers, so its result is no longer as printed
	apply      applier
}

type applier = func(d doubts, t *table.Table, arg *config.Node) (*table.Table, error)

func stepNames() []string { return slices.Clone(sortedSteps) }

var sortedSteps = slices.Sorted(maps.Keys(Steps()))

// Steps returns a sentence about each step, by its key.
func Steps() map[string]string {
	docs := map[string]string{"then": "A list of further steps, for using a step twice."}
	for name, s := range steps {
		docs[name] = s.doc
	}
	return docs
}

func then(d doubts, t *table.Table, arg *config.Node) (*table.Table, error) {
	after := d.later
	for i, n := range arg.Each() {
		err := config.Decode(n, &struct{}{}, stepNames()...)
		if err != nil {
			return nil, err
		}
		d.later = append(stepsOfAll(arg.Each()[i+1:]), after...)
		if t, err = applySteps(d, t, n); err != nil {
			return nil, err
		}
	}
	return t, nil
}

func applySteps(d doubts, t *table.Table, n *config.Node) (*table.Table, error) {
	entries, after := n.Entries(), d.later
	for i, p := range entries {
		s, ok := steps[p.Key]
		if p.Key == "then" {
			s, ok = step{apply: then}, true
		}
		if !ok || t.Basis == table.NoData {
			continue
		}
		if p.Value.Is(config.Null) {
			return nil, p.Pos.Errorf("%q is empty", p.Key).Hintf("fill it in or remove it")
		}
		if s.calculates && t.Words != nil {
			return nil, notNumbers(p.Value)
		}
		var err error
		d.later = append(stepsIn(entries[i+1:]), after...)
		if t, err = s.applyForLater(d.placed(p.Pos), t, p); err != nil {
			return nil, p.Pos.Wrap(err)
		}
		if s.calculates {
			t = t.With(t.Derived())
		}
	}
	return t, nil
}

func notNumbers(n *config.Node) error {
	return n.Errorf("this table holds words, which cannot be calculated with").Hintf("choose a column of numbers with `column`")
}

// byDimension makes a step whose value is {dimension: argument, ...}.
func byDimension(example string, f func(d doubts, t *table.Table, dim string, arg *config.Node) (*table.Table, error)) applier {
	return func(d doubts, t *table.Table, arg *config.Node) (*table.Table, error) {
		if !arg.Is(config.Map) {
			return nil, arg.Errorf("dimensions with their settings are expected here").Hintf("write it as %s", example)
		}
		for _, p := range arg.Pairs {
			if t.Basis == table.NoData {
				break
			}
			err := needDimension(t, p.Key)
			if err == nil {
				t, err = f(d, t, p.Key, p.Value)
			}
			if err != nil {
				return nil, p.Pos.Wrap(err)
			}
		}
		return t, nil
	}
}

// overDimensions makes a step whose value is a dimension or a list of them.
func overDimensions(f func(d doubts, t *table.Table, dim string) (*table.Table, error)) applier {
	return func(d doubts, t *table.Table, arg *config.Node) (*table.Table, error) {
		dims, err := distinct(arg)
		for _, dim := range dims {
			if err == nil {
				err = needDimension(t, dim)
			}
			if err == nil {
				t, err = f(d, t, dim)
			}
		}
		return t, arg.Wrap(err)
	}
}

// distinct reads a name or a list of names.
func distinct(n *config.Node) ([]string, error) {
	var names []string
	if err := config.Decode(n, &names); err != nil {
		return nil, err
	}
	if name, ok := repeated(names); ok {
		return nil, n.Errorf("%q is listed twice", name).Hintf("remove one")
	}
	return names, nil
}

func repeated(names []string) (string, bool) {
	seen := make(map[string]bool, len(names))
	for _, name := range names {
		if seen[name] {
			return name, true
		}
		seen[name] = true
	}
	return "", false
}
