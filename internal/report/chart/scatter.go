package chart

import (
	"cmp"
	"math"
	"slices"

	"lexis/internal/report/locale"
	"lexis/internal/table"
)

// mostNamed is the number of points up to which each is named, where there is room.
const mostNamed = 40

func scatterKind() kind {
	return kind{
		keys: []string{
			"x", "y", "series", "x_title", "y_title", "x_min", "x_max", "y_min", "y_max", "log", "reference", "annotations",
			"highlight", "connect", "diagonal", "missing_as", "palette", "colours", "legend", "panels",
			"free_scales", "per_panel",
		},
		name: func(l *locale.Locale) string { return l.T("Scatter plot") },
		draw: drawScatter,
	}
}

// scatter is the two labels of one dimension that give each point its place.
type scatter struct {
	Decimals int      `json:"decimals"` // of the horizontal values
	Min      *float64 `json:"min,omitempty"`
	Max      *float64 `json:"max,omitempty"`
	Connect  bool     `json:"connect,omitempty"`
	Diagonal bool     `json:"diagonal,omitempty"`

	x, y label
}

// pairUp finds the dimension of a scatter plot's two axes.
func (p *panel) pairUp() error {
	s := p.spec
	if s.X == "" || s.Y == "" || s.X == s.Y {
		return s.At.Near("chart").Errorf("a scatter plot needs two labels of one dimension, as `x` and `y`").
			Hintf("write for example `x: tfr` and `y: e0`, or `x: 2020` and `y: 2050`")
	}
	var options []string
	for _, a := range p.table.Axes {
		if slices.Contains(a.Labels, s.X) && slices.Contains(a.Labels, s.Y) && p.cells.Has(a.Name) {
			p.scatter = &scatter{
				Min: s.XMin, Max: s.XMax, Connect: s.Connect, Diagonal: s.Diagonal, x: label{a.Name, s.X},
				y: label{a.Name, s.Y},
			}
			p.cells = p.cells.Take(a.Name, s.X, s.Y)
			return nil
		}
		options = append(options, a.Labels...)
	}
	if len(p.table.Missing) > 0 {
		return &table.NoDataError{Missing: p.table.Missing}
	}
	for _, axis := range []struct{ key, name string }{{"x", s.X}, {"y", s.Y}} {
		if !slices.Contains(options, axis.name) {
			return s.At.Near(axis.key).Errorf("no dimension has the label %q", axis.name).Suggest(axis.name, options)
		}
	}
	return s.At.Near("y").Errorf("%q and %q are not labels of one dimension", s.X, s.Y).
		Hintf("give both the same dimension with `set`, and keep it out of `panels`")
}

func drawScatter(p *panel) error {
	s, pair := p.spec, p.scatter
	p.x.evenly = true
	var lacking []string
	var across [][]float64
	for _, labels := range combinations(p.cells, p.dims) {
		m := &mark{own: labels, all: slices.Concat(labels, p.fixed), name: p.name(labels), shape: asPoints}
		x, y := append(slices.Clip(labels), pair.x), append(slices.Clip(labels), pair.y)
		m.across, m.values, m.projected = p.read(x), p.read(y), len(p.x.labels)
		for i, v := range m.values {
			switch {
			case present(v) && !present(m.across[i]):
				lacking = append(lacking, p.cellName(x, i))
			case present(m.across[i]) && !present(v):
				lacking = append(lacking, p.cellName(y, i))
			}
			if !present(v+m.across[i]) || s.Log && v <= 0 {
				m.values[i], m.across[i] = math.NaN(), math.NaN()
			}
		}
		if !absent(m.values) {
			p.marks, across = append(p.marks, m), append(across, m.across)
		}
	}
	switch {
	case p.marks == nil:
		return s.At.Errorf("no point has a value for both %s and %s", s.X, s.Y).Hintf("check the query, and `log`")
	case s.MissingAs == "zero":
		return s.At.Near("missing_as").Errorf("a scatter plot cannot take a missing value for zero").
			Hintf("write `missing_as: gap` to leave such points out")
	case s.Log && s.Diagonal:
		return s.At.Near("diagonal").Errorf("a logarithmic axis has no straight diagonal").
			Hintf("remove `log` or `diagonal`")
	}
	p.warnOfMissing("scatter plot", lacking, "`missing_as: gap` to leave the point out")
	pair.Decimals = decimalsFor(across...)
	p.paint()
	err := p.mute()
	p.namePoints()
	return err
}

// namePoints chooses the points to name: those highlighted, all of a few, or the ends and round years of a path.
func (p *panel) namePoints() {
	count := 0
	for _, m := range p.marks {
		for i, v := range m.values {
			if !present(v) {
				continue
			}
			count++
			if _, muted := slices.BinarySearch(m.muted, i); !muted {
				m.named = append(m.named, i)
			}
		}
	}
	for _, m := range p.marks {
		if p.spec.Highlight != nil && len(m.named) <= mostNamed || count <= mostNamed {
			continue
		}
		all := m.named
		m.named = nil
		for k, i := range all {
			round := p.x.numbers != nil && math.Mod(p.x.numbers[i], 10) == 0
			if p.spec.Connect && (k == 0 || k == len(all)-1 || round) {
				m.named = append(m.named, i)
			}
		}
	}
}

// axisTitle returns the title of one of a scatter plot's axes.
func (p *panel) axisTitle(given string, l label) string {
	title := p.name([]label{l})
	if p.Unit != "" {
		title += " (" + p.Unit + ")"
	}
	return cmp.Or(given, title)
}

// describePoints gives the points of a series that are lowest and highest on each axis.
func (p *panel) describePoints(m *mark) string {
	l := p.Locale
	reach := func(values []float64, decimals int) string {
		at := func(v float64) string {
			return l.Number(v, decimals) + " (" + l.Label(p.x.dim, p.x.labels[slices.Index(values, v)]) + ")"
		}
		low, high := extent(values)
		return l.T("from %s to %s", at(low), at(high))
	}
	return p.name([]label{p.scatter.x}) + " " + reach(m.across, p.scatter.Decimals) + "; " +
		p.name([]label{p.scatter.y}) + " " + reach(m.values, decimalsFor(m.values))
}
