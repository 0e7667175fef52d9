package chart

import (
	"cmp"
	"math"
	"slices"

	"lexis/internal/report/locale"
	"lexis/internal/table"
)

// maxBars is the number of rows that a chart of horizontal bars may have.
const maxBars = 250

func barKind() kind {
	return kind{
		keys: slices.Concat(axesKeys, []string{"stacked", "missing_as", "rank", "highlight"}),
		name: func(l *locale.Locale) string { return l.T("Bar chart") },
		draw: drawBars,
	}
}

func drawBars(p *panel) error {
	s := p.spec
	if len(p.x.labels) > maxBars {
		return s.At.Near("x").Errorf("%d bars are more than the %d that fit", len(p.x.labels), maxBars).
			Hintf("select some with `where` or `keep`")
	}
	p.x.evenly, p.horizontal = true, true
	if s.Rank != "" {
		p.rank()
	}
	if err := p.addFills(asColumn, s.Stacked); err != nil {
		return err
	}
	for _, m := range p.marks {
		if m.shape != asColumn {
			m.shape = asPoints // rows have no order for a line to follow
		}
	}
	return p.mute()
}

// rank orders the rows by the first series, or by the sum of a stack. Every panel follows the first, so that rows
// agree. A row without a value comes last.
func (p *panel) rank() {
	first := p.panels[0]
	size := map[string]float64{}
	if first.x.dim != p.x.dim {
		first = p
	}
	series := combinations(first.cells, first.dims)
	if !p.spec.Stacked {
		series = series[:1]
	}
	for _, labels := range series {
		if len(series) > 1 && (&mark{own: labels}).has(table.Total) {
			continue
		}
		for i, v := range first.values(labels) {
			if present(v) {
				size[first.x.labels[i]] += v
			}
		}
	}
	key := func(name string) float64 {
		v, ok := size[name]
		if !ok {
			return math.Inf(1)
		}
		if p.spec.Rank == "descending" {
			return -v
		}
		return v
	}
	ranked := slices.SortedFunc(slices.Values(p.x.labels), func(a, b string) int {
		return cmp.Or(cmp.Compare(key(a), key(b)), cmp.Compare(a, b))
	})
	p.x = xAxis{dim: p.x.dim, labels: ranked, evenly: true}
}

// singlesOut reports whether `highlight` may name single bars or points, and not only series.
func (p *panel) singlesOut() bool { return p.spec.Chart == "bar" || p.spec.Chart == "scatter" }

// mute turns grey the bars or points that `highlight` does not name.
func (p *panel) mute() error {
	if p.spec.Highlight == nil {
		return nil
	}
	chosen, err := p.chooseIn(p.spec.Highlight, "")
	for _, m := range p.marks {
		for i, name := range p.x.labels {
			if present(m.values[i]) && !chosen[label{p.x.dim, name}] && !chosen.any(m.all) {
				m.muted = append(m.muted, i)
			}
		}
	}
	return err
}
