package chart

import (
	"slices"

	"lexis/internal/report/locale"
)

func columnKind() kind {
	return kind{
		keys: slices.Concat(axesKeys, []string{"stacked", "missing_as", "lines", "second_axis"}),
		name: func(l *locale.Locale) string { return l.T("Column chart") },
		draw: drawColumns,
	}
}

func drawColumns(p *panel) error {
	p.x.evenly = true
	return p.addFills(asColumn, p.spec.Stacked)
}

// addFills adds columns or areas, with any lines over them.
func (p *panel) addFills(fill shape, stacked bool) error {
	if err := p.addSeries(fill); err != nil {
		return err
	}
	var fills, lines []*mark
	var names []string
	for _, m := range p.marks {
		if m.shape == fill && stacked && m.has("total") && len(p.marks) > 1 {
			m.shape = asLine // stacking it would count everything twice
		}
		if m.shape != fill {
			lines = append(lines, m)
			continue
		}
		m.stacked = stacked
		fills, names = append(fills, m), append(names, m.name)
	}
	if stacked {
		if err := p.checkStack(fills); err != nil {
			return err
		}
		p.fillStack(fills)
		fills = slices.DeleteFunc(fills, func(m *mark) bool { return absent(m.values) })
		if len(fills)+len(lines) == 0 {
			return p.spec.At.Errorf("the stack lacks a value at every %s", p.x.dim).
				Hintf("add the values, or write `missing_as: zero` if there are none")
		}
	}
	if len(p.dims) == 2 { // a fill has no dash to tell the second dimension by
		colours := distinctColours("", names, nil)
		for _, m := range fills {
			m.colour = colours[m.name]
		}
	}
	if len(lines) == 1 && len(lines[0].own) > 0 && p.spec.Colours[lines[0].own[0].name] == "" {
		lines[0].colour = "ink"
	}
	p.marks = append(fills, lines...)
	return nil
}
