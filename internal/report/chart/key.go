package chart

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// keyEntry is an item of the legend.
type keyEntry struct {
	Name   string `json:"name"`
	Shape  shape  `json:"shape"`
	Colour string `json:"color"`
	Dash   string `json:"dash,omitempty"`
	Depth  int    `json:"depth,omitempty"`
}

// rampKey stands in the legend for more series than the ramp has steps.
type rampKey struct {
	Title string `json:"title"`
	From  string `json:"from"`
	To    string `json:"to"`
}

// name returns what a series or a panel with these labels is called: "Women, high", "Age 20".
func (f *figure) name(labels []label) string {
	var parts []string
	for i, l := range labels {
		parts = append(parts, f.word(l, i > 0))
	}
	return strings.Join(parts, ", ")
}

// word returns how a label is shown, at the start of a name or later in it.
func (f *figure) word(l label, later bool) string {
	shown, written := f.Locale.Label(l.dim, l.name), l.name
	// A year speaks for itself, but an age or a birth order does not.
	if v, ok := start(l.name); ok && v < 1000 && shown == strings.ReplaceAll(l.name, "-", "–") && l.dim != "series" {
		shown, written = f.Locale.Label("", l.dim)+" "+shown, l.dim
	}
	// A capital that the table does not have is there only to start a name, unless the next letter is one too.
	original, _ := utf8.DecodeRuneInString(written)
	letters := []rune(shown)
	if later && unicode.IsLower(original) && len(letters) > 1 && unicode.IsLower(letters[1]) && (l.dim == "variant" || l.dim == "sex" || unicode.ToLower(letters[0]) == original) {
		letters[0] = unicode.ToLower(letters[0])
	}
	return string(letters)
}

// legend returns the panel's legend. Lines of two dimensions are explained by colour and by dash, not one by one.
func (p *panel) legend() []keyEntry {
	var byColour, byDash, ranges []keyEntry
	add := func(to *[]keyEntry, name string, m *mark, colour, dash string) {
		if name != "" && !slices.ContainsFunc(*to, func(e keyEntry) bool { return e.Name == name }) {
			*to = append(*to, keyEntry{name, m.shape, variable(colour), dash, m.depth})
		}
	}
	for _, m := range p.marks {
		dash := m.dash
		if !slices.ContainsFunc(m.values[:m.projected], present) {
			dash = cmp.Or(dash, "dashed")
		} else if m.projected < len(m.values) && p.spec.Chart == "band" {
			dash = ""
		}
		switch {
		case m.shape == asOutline:
			add(&byDash, m.keyName, m, m.colour, "")
		case m.interval.chance > 0: // the narrowest first
			colour := m.colour
			if m.name != m.keyName {
				colour = "muted"
			}
			add(&ranges, m.keyName, m, colour, "")
		case m.shape == asContext:
			add(&byDash, p.Locale.Label("", "others"), m, m.colour, "")
		case p.ramp != nil && strings.HasPrefix(m.colour, "ramp"):
		case len(m.own) == 2 && len(p.marks) > 4 && (m.shape == asLine || m.shape == asPoints):
			add(&byColour, p.name(m.own[:1]), &mark{shape: asLine}, m.colour, "")
			add(&byDash, p.name(m.own[1:]), m, "muted", dash)
		case len(m.own) == 2 && m.shape == asBand:
			add(&byDash, m.keyName, m, "muted", "")
		default:
			add(&byColour, p.markName(m), m, m.colour, dash)
		}
	}
	if p.pyramid && ranges != nil {
		add(&ranges, p.Locale.T("Middle estimate"), &mark{shape: asOutline}, "muted", "")
	}
	slices.Reverse(ranges)
	return slices.Concat(byColour, byDash, ranges)
}

func (p *panel) markName(m *mark) string {
	if m.second {
		return p.Locale.T("%s (right scale)", m.name)
	}
	return m.name
}
