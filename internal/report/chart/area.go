package chart

import (
	"slices"

	"lexis/internal/report/locale"
)

func areaKind() kind {
	return kind{
		keys: slices.Concat(axesKeys, []string{"stacked", "missing_as", "lines", "second_axis"}),
		name: func(l *locale.Locale) string { return l.T("Stacked area chart") },
		draw: drawAreas,
	}
}

func drawAreas(p *panel) error {
	if len(p.x.labels) == 1 { // an area without width would be invisible
		p.x.evenly = true
		return p.addFills(asColumn, true)
	}
	return p.addFills(asArea, true)
}
