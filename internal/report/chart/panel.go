package chart

import (
	"cmp"
	"errors"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

// Limits on a figure, beyond which nobody could read it.
const (
	maxPanels = 36
	maxSeries = 500 // in a panel
	maxPoints = 250_000
)

// figure is a chart of one or more panels while it is being built.
type figure struct {
	Context
	table  *table.Table
	panels []*panel
	slider *slider

	keyed    bool // it has a legend, even where names would fit beside the series
	warnings fault.List
}

func (f *figure) warn(err error) { f.warnings.Add(err) }

// panel is one pair of axes.
type panel struct {
	*figure
	spec  *Spec
	cells *table.Table // with only the dimensions that vary here
	fixed []label      // the other dimensions
	title string
	scale string // panels with the same scale share their value axis

	x     xAxis
	dims  []string // of the series
	edges []string // the labels that bound a band

	marks []*mark
	ramp  *rampKey
	notes []note

	pyramid    bool
	top        float64 // the age at which a pyramid ends
	perYear    bool    // its bars are unequal, and so as long as their values for each year of age
	horizontal bool
	scatter    *scatter
}

// label is a label of a dimension.
type label struct{ dim, name string }

func buildPanels(s *Spec, t *table.Table, ctx Context) (*Chart, error) {
	if err := t.Require(); err != nil {
		return nil, err
	}
	switch {
	case t.Words != nil:
		return nil, s.At.Errorf("the table holds words, which only a map can show").Hintf("use a `table` block")
	case t.Len() == 0:
		return nil, s.At.Errorf("the query leaves nothing to draw").Hintf("check its `where` and `keep`")
	case t.Len() > maxPoints:
		return nil, s.At.Errorf("%d values are too many for one chart", t.Len()).
			Hintf("select some with `where`, or add them up with `sum`")
	}
	f := &figure{Context: ctx, table: inOrder(t.Trim())}
	if err := f.divide(s); err != nil {
		return nil, err
	}
	var faults fault.List
	for _, p := range f.panels {
		err := p.assign()
		if _, lacking := errors.AsType[*table.NoDataError](err); lacking {
			return nil, err
		}
		faults.Add(err)
	}
	if err := faults.Err(); err != nil {
		return nil, err
	}
	for _, p := range f.panels {
		faults.Add(p.kind().draw(p))
	}
	if err := faults.Err(); err != nil {
		return nil, err
	}
	if err := f.annotate(); err != nil {
		return nil, err
	}
	text, err := encode(f.option(s))
	hint := ctx.Locale.T("Use the arrow keys to read the values.")
	return &Chart{Alt: f.describe(), figure: text, hint: hint, steady: f.panels[0].pyramid, warnings: f.warnings}, err
}

func (p *panel) kind() kind {
	k, _ := kindNamed(cmp.Or(p.spec.Chart, "line"))
	return k
}

// fillsPanels reports whether the named kind of chart can be one panel among others.
func fillsPanels(name string) bool {
	k, _ := kindNamed(name)
	return k.draw != nil
}

// needDims checks that the table has the dimensions that a key names.
func (f *figure) needDims(s *Spec, key string, dims ...string) error {
	at := s.At.Near(key)
	if len(dims) > 2 {
		return at.Errorf("%s takes at most two dimensions", key).Hintf("choose one label of the others with `where`")
	}
	for i, dim := range dims {
		if !f.table.Has(dim) {
			return at.Errorf("the table has no dimension %q", dim).Suggest(dim, f.table.Dims())
		}
		if slices.Contains(dims[:i], dim) {
			return at.Errorf("%q is named twice", dim).Hintf("remove one")
		}
	}
	return nil
}

// divide makes a panel for each combination of the labels of s.Panels that has values.
func (f *figure) divide(s *Spec) error {
	if err := f.needDims(s, "panels", s.Panels...); err != nil {
		return err
	}
	var faults fault.List
	for _, dim := range s.FreeScales {
		if !slices.Contains(s.Panels, dim) {
			faults.Add(s.At.Near("free_scales").Errorf("%q is not a dimension of `panels`", dim).Suggest(dim, s.Panels))
		}
	}
	count, names := 1, []string{}
	for _, dim := range s.Panels {
		count *= len(f.table.Labels(dim))
		names = append(names, f.table.Labels(dim)...)
	}
	if count > maxPanels {
		faults.Add(s.At.Near("panels").Errorf("%d panels are more than the %d that fit", count, maxPanels).
			Hintf("select some with `where`"))
	}
	if !s.PerPanel.Is(config.Map) && !s.PerPanel.Is(config.Null) {
		faults.Add(s.PerPanel.Errorf("keys by panel are expected here").Hintf("write them as {kappa: {x: year}}"))
	}
	for _, p := range s.PerPanel.Entries() {
		if !slices.Contains(names, p.Key) && len(f.table.Missing) == 0 {
			faults.Add(p.Pos.Errorf("there is no panel %q", p.Key).Suggest(p.Key, names))
		}
	}
	if err := faults.Err(); err != nil {
		return err
	}
	for _, labels := range combinations(f.table, s.Panels) {
		p := &panel{figure: f, spec: s, cells: f.table, fixed: labels}
		for _, l := range labels {
			p.cells = p.cells.Pick(l.dim, l.name)
			if slices.Contains(s.FreeScales, l.dim) {
				p.scale += l.name + "\n"
			}
			faults.Add(p.override(s.PerPanel.Get(l.name)))
		}
		if p.title = f.name(labels); p.cells.Len() > 0 {
			f.panels = append(f.panels, p)
		}
	}
	return faults.Err()
}

// override lays the keys in n over the panel's.
func (p *panel) override(n *config.Node) error {
	if n == nil {
		return nil
	}
	var faults fault.List
	faults.Add(config.Decode(n, new(Spec)))
	for _, e := range n.Entries() {
		if slices.Contains([]string{"panels", "free_scales", "per_panel", "slider", "legend"}, e.Key) ||
			e.Key == "chart" && !fillsPanels(e.Value.String()) {
			faults.Add(e.Pos.Errorf("one panel cannot have this %q of its own", e.Key).
				Hintf("move it out of `per_panel`"))
		}
	}
	if err := faults.Err(); err != nil {
		return err
	}
	own, _ := p.spec.At.Split(config.KeysOf[Spec]()...)
	p.spec = new(Spec)
	if err := config.Decode(config.Merge(own, n, func(base, _ *config.Node) bool { return base != own }), p.spec); err != nil {
		return err
	}
	_, err := p.spec.kind()
	return err
}

func combinations(t *table.Table, dims []string) [][]label {
	all := [][]label{nil}
	for _, dim := range dims {
		var longer [][]label
		for _, first := range all {
			for _, name := range t.Labels(dim) {
				longer = append(longer, append(slices.Clip(first), label{dim, name}))
			}
		}
		all = longer
	}
	return all
}

// assign settles which dimension runs along the horizontal axis and which tell the series apart.
func (p *panel) assign() error {
	s := p.spec
	p.cells = p.cells.Trim()
	if err := p.needDims(s, "series", s.Series...); err != nil {
		return err
	}
	if s.Chart == "scatter" {
		if err := p.pairUp(); err != nil {
			return err
		}
	}
	x, err := p.chooseX()
	if err != nil {
		return err
	}
	p.x.dim = x
	if err := p.dropSubtotals(x); err != nil {
		return err
	}
	for _, a := range p.cells.Axes {
		if a.Name != x && len(a.Labels) == 1 && !slices.Contains(s.Series, a.Name) && s.Chart != "pyramid" &&
			!p.reads(a.Name) {
			p.cells, p.fixed = p.cells.Pick(a.Name, a.Labels[0]), append(p.fixed, label{a.Name, a.Labels[0]})
		}
	}
	p.x = newXAxis(p.cells, x)
	rest := slices.DeleteFunc(p.cells.Dims(), func(dim string) bool { return dim == x || p.reads(dim) })
	p.dims = slices.DeleteFunc(slices.Clone(s.Series), func(dim string) bool { return !slices.Contains(rest, dim) })
	if s.Series == nil {
		// A variant is better told by its dash than anything else is.
		p.dims = slices.Clone(rest)
		if len(rest) == 2 && rest[0] == "variant" {
			slices.Reverse(p.dims)
		}
	}
	count := 1
	for _, dim := range rest {
		if i := slices.Index(p.dims, dim); i < 0 || i > 1 && s.Chart != "pyramid" {
			return s.At.Near("series").Errorf("the chart has no place for the dimension %q", dim).
				Hintf("choose one label with `where`, add it up with `sum`, or name it under `series` or `panels`")
		}
		count *= len(p.cells.Labels(dim))
	}
	if count > maxSeries || count*len(p.x.labels) > maxPoints {
		return s.At.Near("series").Errorf("%d series of %d values are too many for one chart", count, len(p.x.labels)).
			Hintf("select some with `where`")
	}
	return nil
}

// reads reports whether the kind of chart has its own use for a dimension, which then makes no series.
func (p *panel) reads(dim string) bool {
	if p.scatter != nil {
		return dim == p.scatter.x.dim
	}
	return dim == percentile && p.spec.Chart == "fan"
}

func (p *panel) chooseX() (string, error) {
	s := p.spec
	x, usual := s.X, []string{"year", "cohort", "age"}
	switch s.Chart {
	case "pyramid":
		x = "age"
	case "scatter":
		x, usual = "", []string{"area", "year", "cohort", "age"}
	case "bar":
		usual = []string{"area", "country", "age"}
	}
	if x != "" {
		if err := p.needDims(s, "x", x); err != nil {
			return "", err
		}
		if !p.cells.Has(x) || s.PerPanel == nil && slices.Contains(s.Series, x) {
			return "", s.At.Near("x").Errorf("%q cannot be both the horizontal axis and under `panels` or `series`", x).
				Hintf("keep one")
		}
		return x, nil
	}
	for _, least := range []int{2, 1} {
		for _, dim := range append(usual, p.cells.Dims()...) {
			if len(p.cells.Labels(dim)) >= least && !slices.Contains(s.Series, dim) && !p.reads(dim) {
				return dim, nil
			}
		}
	}
	return "", s.At.Errorf("no dimension is left for the horizontal axis").
		Hintf("`where` with one label removes its dimension; give a list or a range")
}

// choose returns the labels that n names, in any dimension but the horizontal one.
func (p *panel) choose(n *config.Node) (labelSet, error) { return p.chooseIn(n, p.x.dim) }

func (p *panel) chooseIn(n *config.Node, except string) (labelSet, error) {
	chosen := labelSet{}
	var faults fault.List
	for _, item := range n.Each() {
		found := len(p.table.Missing) > 0
		var options []string
		for _, a := range p.table.Axes {
			if a.Name == except {
				continue
			}
			options = append(options, a.Labels...)
			names, _ := query.Select(p.table, a.Name, item) // failing in one dimension is no fault
			for _, name := range names {
				chosen[label{a.Name, name}], found = true, true
			}
		}
		if !found {
			faults.Add(item.Errorf("there is no series %q", item.String()).Suggest(item.String(), options))
		}
	}
	return chosen, faults.Err()
}

type labelSet map[label]bool

func (set labelSet) any(labels []label) bool {
	return slices.ContainsFunc(labels, func(l label) bool { return set[l] })
}
