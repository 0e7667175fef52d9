package chart

import (
	"slices"
	"strings"
)

// mostDescribed is the number of series that a description goes through; of more, it gives the range.
const mostDescribed = 6

// describe says in words what kind of chart this is, and where its series start, turn and end.
func (f *figure) describe() string {
	text := []string{f.panels[0].kind().name(f.Locale) + "."}
	if f.Unit != "" {
		text = append(text, f.Locale.T("Unit: %s.", strings.TrimSuffix(f.Unit, ".")))
	}
	count := 0
	for _, p := range f.panels {
		count += len(p.marks)
	}
	for _, p := range f.panels {
		text = append(text, p.describe(count > mostDescribed)...)
		for _, n := range p.notes {
			text = append(text, n.where+": "+strings.TrimSuffix(n.Text, ".")+".")
		}
	}
	return strings.Join(text, " ")
}

func (p *panel) describe(briefly bool) []string {
	sentence := func(name, course string) string {
		name = strings.Trim(p.title+", "+name, " ,")
		if name == "" {
			return p.Locale.T("Values: %s.", course)
		}
		return name + ": " + course + "."
	}
	marks := slices.DeleteFunc(slices.Clone(p.marks), func(m *mark) bool {
		return absent(m.values) || p.spec.Highlight != nil && m.shape == asContext
	})
	if len(marks) > 2 && briefly && (len(marks) > mostDescribed || len(p.panels) > 1) {
		var all [][]float64
		for _, m := range marks {
			all = append(all, m.values)
		}
		low, high := extent(all...)
		return []string{sentence("", p.Locale.T("%d series (%s to %s), between %s and %s",
			len(marks), marks[0].name, marks[len(marks)-1].name, p.number(low), p.number(high)))}
	}
	var text []string
	for _, m := range marks {
		text = append(text, sentence(m.name, p.course(m)))
	}
	return text
}

// course gives a series' first and last value, and its extreme if that lies between them.
func (p *panel) course(m *mark) string {
	if p.scatter != nil {
		return p.describePoints(m)
	}
	l := p.Locale
	at := func(i int) string {
		value := p.number(m.values[i])
		if m.lower != nil {
			value = p.number(m.lower[i]) + " – " + value
		}
		return value + " (" + p.shown(i) + ")"
	}
	first, last := slices.IndexFunc(m.values, present), len(m.values)-1
	for !present(m.values[last]) {
		last--
	}
	low, high := extent(m.values)
	highest := l.T("highest %s", at(slices.Index(m.values, high)))
	switch {
	case first == last:
		return at(first)
	case p.pyramid:
		return highest
	case p.horizontal:
		return highest + ", " + l.T("lowest %s", at(slices.Index(m.values, low)))
	}
	course := l.T("from %s to %s", at(first), at(last))
	if margin := (high - low) / 10; m.lower == nil {
		if high-margin > max(m.values[first], m.values[last]) {
			course += ", " + highest
		}
		if low+margin < min(m.values[first], m.values[last]) {
			course += ", " + l.T("lowest %s", at(slices.Index(m.values, low)))
		}
	}
	return course
}

func (p *panel) number(v float64) string {
	decimals := p.decimals()
	if decimals < 0 {
		decimals = placesFor(v, 3)
	}
	return p.Locale.Number(v, decimals)
}
