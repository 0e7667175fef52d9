package query

import (
	"cmp"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/table"
)

func (e evaluator) source(s *Spec) (*table.Table, error) {
	if s.From != nil {
		e.later = slices.Concat(stepsIn(s.At.Entries()), e.later)
		return e.eval(s.From, nil)
	}
	e.later = nil
	switch {
	case s.Values != nil:
		return inline(s)
	case s.Combine != nil:
		parts, err := e.all(s.Combine)
		if err != nil {
			return nil, err
		}
		if len(parts) == 0 {
			return nil, s.At.Near("combine").Errorf("there is nothing to combine").Hintf("list at least one query")
		}
		e.doubtsAt(s.At.Near("combine")).uncombinable(parts)
		t, err := table.Combine(parts...)
		return t, s.At.Near("combine").Wrap(err)
	case s.Calculate != nil:
		return e.calculate(s)
	case s.Each != nil:
		return e.each(s)
	}
	return e.read(s, strings.NewReplacer())
}

func (e evaluator) all(nodes []*config.Node) ([]*table.Table, error) {
	var faults fault.List
	parts := make([]*table.Table, len(nodes))
	for i, n := range nodes {
		var err error
		parts[i], err = e.eval(n, nil)
		faults.Add(err)
	}
	return parts, faults.Err()
}

func (e evaluator) read(s *Spec, fill *strings.Replacer) (*table.Table, error) {
	if s.Data == "" {
		return e.env.File(s.At.Near("file"), fill.Replace(s.File), s.Options)
	}
	need := table.Need{File: fill.Replace(s.Data), What: fill.Replace(s.Holds), Download: fill.Replace(cmp.Or(s.Download, s.URL))}
	return e.env.Observed(s.At.Near("data"), need, s.Options)
}

// each reads a family of files. It has no data unless all are there, since a pool that lacks a member is another pool.
func (e evaluator) each(s *Spec) (*table.Table, error) {
	pairs := s.Each.Entries()
	if len(pairs) != 1 || !strings.Contains(s.File+s.Data, "{"+pairs[0].Key+"}") || pairs[0].Value.Each() == nil {
		return nil, s.Each.Errorf("`each` takes one dimension, which the file's name holds in braces").Hintf(`write each: {country: [AUT, BEL]} with data: "hmd/{country}.Deaths_1x1.txt"`)
	}
	axis := table.Axis{Name: pairs[0].Key}
	var err error
	if axis.Labels, err = distinct(pairs[0].Value); err != nil {
		return nil, err
	}
	var faults fault.List
	var joined table.Provenance
	var parts []*table.Table
	for _, label := range axis.Labels {
		t, err := e.read(s, strings.NewReplacer("{"+axis.Name+"}", label))
		if faults.Add(err) {
			continue
		}
		if t.Has(axis.Name) {
			return nil, s.Each.Errorf("the files have a dimension %q already", axis.Name).Hintf("choose another name")
		}
		parts, joined = append(parts, t), joined.Join(t.Provenance)
	}
	if err := faults.Err(); err != nil {
		return nil, err
	}
	if joined.Basis == table.NoData {
		return table.Lacking(joined.Missing...), nil
	}
	t, err := table.Stack(axis, parts)
	return t, s.Each.Wrap(err)
}

func inline(s *Spec) (*table.Table, error) {
	dims := s.Nesting
	if dims == nil && s.Values.Is(config.Map) {
		dims = []string{"year"}
	}
	if _, err := distinct(s.At.Get("nesting")); err != nil {
		return nil, err
	}
	b := table.NewBuilder(dims...)
	b.File = s.Values.Pos.File
	var add func(n *config.Node, labels []string) error
	add = func(n *config.Node, labels []string) error {
		if len(labels) == len(dims) {
			v, err := n.Number()
			b.AddAt(n.Pos.Line, v, labels...)
			return err
		}
		if !n.Is(config.Map) {
			return n.Errorf("values by %s are expected here", dims[len(labels)]).Hintf("nest one map for each dimension under `nesting`")
		}
		for _, p := range n.Pairs {
			if err := add(p.Value, append(labels, p.Key)); err != nil {
				return err
			}
		}
		return nil
	}
	if err := add(s.Values, nil); err != nil {
		return nil, err
	}
	t, err := b.Table()
	if err != nil {
		return nil, err
	}
	return t.WithAgeGroups().With(table.Provenance{Basis: table.Printed}), nil
}

func (e evaluator) calculate(s *Spec) (*table.Table, error) {
	if len(s.With.Entries()) == 0 {
		return nil, s.Calculate.Errorf("the formula has no tables to work on").Hintf("name them under `with`")
	}
	f, err := parseFormula(s.Calculate)
	if err != nil {
		return nil, err
	}
	var nodes []*config.Node
	for _, p := range s.With.Pairs {
		nodes = append(nodes, p.Value)
	}
	parts, err := e.all(nodes)
	if err != nil {
		return nil, err
	}
	var joined table.Provenance
	for i, t := range parts {
		if t.Words != nil {
			return nil, notNumbers(nodes[i])
		}
		joined = joined.Join(t.Provenance)
	}
	if joined.Basis == table.NoData {
		return table.Lacking(joined.Missing...), nil
	}
	t, err := f.over(e.doubtsAt(s.Calculate), operands{s.With.Keys(), parts}, s.At)
	if err != nil {
		return nil, s.Calculate.Wrap(err)
	}
	return trimmed(t, t).With(joined.Derived()), nil
}
