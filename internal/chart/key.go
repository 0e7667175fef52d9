package chart

import (
	"slices"
	"strings"
)

// keyEntry is an item of the legend.
type keyEntry struct {
	Name   string `json:"name"`
	Shape  shape  `json:"shape"`
	Colour string `json:"color"`
	Dash   string `json:"dash,omitempty"`
}

// rampKey stands in the legend for more series than the ramp has steps.
type rampKey struct {
	Title string `json:"title"`
	From  string `json:"from"`
	To    string `json:"to"`
}

// legend returns the panel's legend. Lines of two dimensions are explained by colour and by dash, not one by one.
func (p *panel) legend() []keyEntry {
	var byColour, byDash []keyEntry
	add := func(to *[]keyEntry, name string, m *mark, colour, dash string) {
		if name != "" && !slices.ContainsFunc(*to, func(e keyEntry) bool { return e.Name == name }) {
			*to = append(*to, keyEntry{name, m.shape, variable(colour), dash})
		}
	}
	for _, m := range p.marks {
		dash := m.dash
		if dash == "" && !slices.ContainsFunc(m.values[:m.projected], present) {
			dash = "dashed"
		}
		switch {
		case m.keyName != "":
			add(&byDash, m.keyName, m, m.colour, "")
		case m.shape == asContext:
			add(&byDash, p.Locale.Label("", "others"), m, m.colour, "")
		case p.ramp != nil && strings.HasPrefix(m.colour, "ramp"):
		case len(m.own) == 2 && len(p.marks) > 4 && (m.shape == asLine || m.shape == asPoints):
			add(&byColour, p.name(m.own[:1]), &mark{shape: asLine}, m.colour, "")
			add(&byDash, p.name(m.own[1:]), m, "muted", dash)
		case len(m.own) == 2 && m.shape == asBand:
			add(&byDash, strings.TrimPrefix(m.name, p.name(m.own[:1])+" · "), m, "muted", "")
		default:
			add(&byColour, p.markName(m), m, m.colour, dash)
		}
	}
	return append(byColour, byDash...)
}

func (p *panel) markName(m *mark) string {
	if m.second {
		return p.Locale.T("%s (right scale)", m.name)
	}
	return m.name
}
