package chart

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"maps"
	"math"
	"slices"

	"lexis/internal/fault"
)

// A colour is a name here, and the variable --chart-NAME of assets/css/chart.css when it is drawn.
var (
	distinct = []string{"blue", "orange", "green", "purple", "gold", "red", "sky", "brown"}
	standing = map[string]string{
		"medium": "blue", "low": "green", "high": "orange", "male": "blue", "female": "orange", "total": "ink",
		"observed": "ink",
	}
)

// The steps of the ramp, and of the two single hues that maps use.
const (
	rampSteps = 12
	hueSteps  = 7
)

func variable(colour string) string { return "var(--chart-" + colour + ")" }

// step returns the i-th of n colours spread over a ramp of the given length.
func step(ramp string, length, i, n int) string {
	share := 0.7
	if n > 1 {
		share = float64(i) / float64(n-1)
	}
	return fmt.Sprint(ramp, "-", 1+int(math.Round(share*float64(length-1))))
}

func colourNames() []string {
	names := append(slices.Clone(distinct), "grey", "ink", "blank")
	for i := range rampSteps {
		names = append(names, step("ramp", rampSteps, i, rampSteps))
	}
	for i := range hueSteps {
		names = append(names, step("blue", hueSteps, i, hueSteps), step("orange", hueSteps, i, hueSteps))
	}
	return names
}

func (s *Spec) checkColours() error {
	names := colourNames()
	var faults fault.List
	if s.Palette == "diverging" && s.Chart != "map" {
		faults.Add(s.At.Near("palette").Errorf("only a map has a diverging palette").Hintf("choose distinct or ramp"))
	}
	for _, name := range slices.Sorted(maps.Keys(s.Colours)) {
		if colour := s.Colours[name]; !slices.Contains(names, colour) {
			faults.Add(s.At.Near("colours", name).Errorf("there is no colour %q", colour).Suggest(colour, names))
		}
	}
	return faults.Err()
}

// paint gives each mark its colour, and the panel a ramp's key if there are too many colours to name.
func (p *panel) paint() {
	colours := p.colours()
	for _, m := range p.marks {
		m.colour = p.colourOf(m, colours)
	}
}

func (p *panel) colourOf(m *mark, colours map[string]string) string {
	for _, l := range m.all {
		if colour := p.spec.Colours[l.name]; colour != "" {
			return colour
		}
	}
	switch {
	case m.shape == asContext:
		return "context"
	case len(m.own) > 0:
		return cmp.Or(colours[m.own[0].name], "grey")
	}
	for _, l := range slices.Backward(m.all) {
		if colour := standing[l.name]; colour != "" && colour != "ink" {
			return colour
		}
	}
	return "blue"
}

// colours returns a colour for each label of the first dimension of series.
func (p *panel) colours() map[string]string {
	if len(p.dims) == 0 {
		return nil
	}
	dim := p.dims[0]
	names := slices.DeleteFunc(p.labelsInUse(dim), func(name string) bool {
		coloured := func(m *mark) bool { return m.own[0].name == name && m.shape != asContext }
		return slices.Contains(p.edges, name) || p.spec.Highlight != nil && !slices.ContainsFunc(p.marks, coloured)
	})
	numbered := slices.DeleteFunc(slices.Clone(names), func(name string) bool { _, ok := start(name); return !ok })
	ordered := len(numbered) > 6 || p.stacks() && len(numbered) > 2
	if p.spec.Palette == "distinct" || p.spec.Palette == "" && !ordered {
		if len(names) > len(distinct) {
			names = p.sharedThenOwn(dim, names)
		}
		return distinctColours(dim, names, p.spec.Colours)
	}
	colours := map[string]string{}
	for _, name := range names {
		colours[name] = "ink"
	}
	if len(numbered) < 2 {
		numbered = slices.DeleteFunc(names, func(name string) bool { return standing[name] == "ink" })
	}
	for i, name := range numbered {
		colours[name] = step("ramp", rampSteps, i, len(numbered))
	}
	if n := len(numbered); n > rampSteps {
		p.ramp = &rampKey{
			Title: p.Locale.Label("", dim), From: p.Locale.Label(dim, numbered[0]),
			To: p.Locale.Label(dim, numbered[n-1]),
		}
	}
	return colours
}

// sharedThenOwn leaves out the names that belong to just one other panel, so that panels can use the colours again.
// Those that several panels have come first, and so keep one colour.
func (p *panel) sharedThenOwn(dim string, names []string) []string {
	var shared, own []string
	for _, name := range names {
		panels := 0
		for _, q := range p.panels {
			if slices.Contains(q.cells.Labels(dim), name) {
				panels++
			}
		}
		if panels > 1 {
			shared = append(shared, name)
		} else if slices.Contains(p.cells.Labels(dim), name) {
			own = append(own, name)
		}
	}
	return append(shared, own...)
}

// distinctColours keeps the standing and the chosen colours, and deals out the rest.
func distinctColours(dim string, names []string, chosen map[string]string) map[string]string {
	colours, taken := map[string]string{}, map[string]bool{}
	for _, fixed := range []map[string]string{chosen, standing} {
		for _, name := range names {
			if colour := fixed[name]; colour != "" && colours[name] == "" && (!taken[colour] || chosen[name] != "") {
				colours[name], taken[colour] = colour, true
			}
		}
	}
	for i, name := range names {
		if colours[name] != "" {
			continue
		}
		choices := distinct
		if dim == "variant" && slices.Contains(names, "medium") {
			// Any other variant prefers a colour that follows from its name, so as to keep it from chart to chart.
			h := fnv.New32a()
			_, _ = h.Write([]byte(name))
			choices = slices.Concat([]string{[]string{"purple", "red", "brown"}[h.Sum32()%3]}, distinct[3:], distinct[:3])
		}
		colours[name] = distinct[i%len(distinct)]
		if free := slices.IndexFunc(choices, func(colour string) bool { return !taken[colour] }); free >= 0 {
			colours[name], taken[choices[free]] = choices[free], true
		}
	}
	return colours
}
