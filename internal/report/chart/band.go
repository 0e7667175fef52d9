package chart

import (
	"math"
	"slices"

	"lexis/internal/report/locale"
)

func bandKind() kind {
	return kind{
		keys: slices.Concat(axesKeys, []string{"log", "band"}),
		name: func(l *locale.Locale) string { return l.T("Line chart with a range") },
		draw: drawBands,
	}
}

func drawBands(p *panel) error {
	edges, dim, err := p.bandEdges()
	if err != nil {
		return err
	}
	p.edges = edges
	if len(p.dims) == 2 && p.dims[0] == dim {
		slices.Reverse(p.dims)
	}
	if err := p.addSeries(asLine); err != nil {
		return err
	}
	var bands []*mark
	for edge := range slices.Chunk(edges, 2) {
		for _, lower := range slices.Clone(p.marks) {
			last := len(lower.own) - 1
			if last < 0 || lower.own[last] != (label{dim, edge[0]}) {
				continue
			}
			wanted := append(slices.Clone(lower.own[:last]), label{dim, edge[1]})
			i := slices.IndexFunc(p.marks, func(m *mark) bool { return slices.Equal(m.own, wanted) })
			if i < 0 {
				continue
			}
			upper := p.marks[i]
			if band := p.band(lower, upper); !absent(band.values) {
				bands = append(bands, band)
				p.marks = slices.DeleteFunc(p.marks, func(m *mark) bool { return m == lower || m == upper })
			}
		}
	}
	if len(p.dims) == 1 { // the range takes the colour of its central line
		centre := slices.IndexFunc(p.marks, func(m *mark) bool { return m.colour != "ink" })
		for _, band := range bands {
			if band.colour = "blue"; centre >= 0 {
				band.colour = p.marks[centre].colour
			}
		}
	}
	p.marks = append(p.marks, bands...)
	return nil
}

// band joins two series where both have values.
func (p *panel) band(lower, upper *mark) *mark {
	last := len(lower.own) - 1
	b := *upper
	b.shape, b.lower, b.values = asBand, lower.values, slices.Clone(upper.values)
	b.name = p.Locale.T("%s to %s", lower.name, p.word(upper.own[last], true))
	b.keyName = p.Locale.T("%s to %s", p.name(lower.own[last:]), p.word(upper.own[last], true))
	for i, v := range b.lower {
		if !present(v) {
			b.values[i] = math.NaN()
		}
	}
	return &b
}

// bandEdges returns pairs of labels, lower then upper, and the dimension that has them.
func (p *panel) bandEdges() (edges []string, dim string, err error) {
	s := p.spec
	choices := [][]string{{"low", "high"}, {"lower", "upper"}}
	if s.Band != nil {
		choices = [][]string{s.Band}
	}
	if n := len(choices[0]); n == 0 || n%2 != 0 || len(slices.Compact(slices.Sorted(slices.Values(choices[0])))) != n {
		return nil, "", s.At.Near("band").Errorf("a band needs a lower and an upper label").
			Hintf("write them as [low, high]")
	}
	for _, edges := range choices {
		for _, a := range p.table.Axes {
			if a.Name != p.x.dim && !slices.ContainsFunc(edges, func(e string) bool { return !slices.Contains(a.Labels, e) }) {
				return edges, a.Name, nil
			}
		}
	}
	if len(p.table.Missing) > 0 {
		return nil, "", nil
	}
	return nil, "", s.At.Near("band").Errorf("no dimension has the labels %q", choices[0]).
		Hintf("name the edges with `band: [lower label, upper label]`")
}
