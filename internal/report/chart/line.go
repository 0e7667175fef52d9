package chart

import (
	"slices"

	"lexis/internal/report/locale"
)

func lineKind() kind {
	return kind{
		keys: slices.Concat(axesKeys, []string{"log", "highlight", "second_axis"}),
		name: func(l *locale.Locale) string { return l.T("Line chart") },
		draw: func(p *panel) error { return p.addSeries(asLine) },
	}
}
