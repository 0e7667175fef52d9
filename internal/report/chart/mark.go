package chart

import (
	"math"
	"slices"

	"lexis/internal/fault"
)

// shape is how a series is drawn. The scripts know the same names.
type shape string

const (
	asLine    shape = "line"
	asContext shape = "context" // a thin grey line
	asPoints  shape = "points"
	asBand    shape = "band"
	asColumn  shape = "column"
	asArea    shape = "area"
	asBars    shape = "bars" // one side of a pyramid
	asOutline shape = "outline"
)

// mark is a series with its look.
type mark struct {
	own     []label // of the series' dimensions
	all     []label // with those that the whole panel shares
	name    string
	keyName string    // in the legend, if it differs
	values  []float64 // one for each label of the horizontal axis; NaN where absent

	shape     shape
	colour    string
	dash      string
	width     float32
	projected int // the position from which it is a projection; len(values) if it never is
	second    bool
	stacked   bool

	lower  []float64   // of a band, whose values are its upper edge
	left   bool        // of a pyramid
	frames [][]float64 // the values at each stop of the slider

	lowerFrames [][]float64
	interval    interval  // of a fan's band
	depth       int       // the number of bands under it
	across      []float64 // the horizontal values of a scatter plot
	bridged     []int     // positions that its line passes over
	muted       []int     // positions in grey
	named       []int     // positions whose points are named
}

func (m *mark) has(name string) bool {
	return slices.ContainsFunc(m.own, func(l label) bool { return l.name == name })
}

func absent(values []float64) bool {
	return !slices.ContainsFunc(values, present)
}

// scattered reports whether no value has a neighbour to draw a line to.
func scattered(values []float64) bool {
	for i := 1; i < len(values); i++ {
		if present(values[i-1]) && present(values[i]) {
			return false
		}
	}
	return true
}

// values returns the series with the given labels, as far as the value axis has a place for it.
func (p *panel) values(labels []label) []float64 {
	values := p.read(labels)
	for i, v := range values {
		if p.spec.Log && v <= 0 {
			values[i] = math.NaN()
		}
	}
	return values
}

func (p *panel) read(labels []label) []float64 {
	at := make([]string, len(p.cells.Axes))
	for _, l := range labels {
		at[p.cells.Dim(l.dim)] = l.name
	}
	values, x := make([]float64, len(p.x.labels)), p.cells.Dim(p.x.dim)
	for i, name := range p.x.labels {
		at[x] = name
		v, ok := p.cells.At(at...)
		if values[i] = v; !ok {
			values[i] = math.NaN()
		}
	}
	return values
}

// addSeries adds a mark for each series that has values, of the given shape unless the keys say otherwise.
func (p *panel) addSeries(usual shape) error {
	s := p.spec
	for _, labels := range combinations(p.cells, p.dims) {
		m := &mark{
			own: labels, all: slices.Concat(labels, p.fixed), name: p.name(labels),
			values: p.values(labels), shape: usual,
		}
		if !absent(m.values) {
			p.marks = append(p.marks, m)
		}
	}
	if p.marks == nil {
		return s.At.Near("log").Errorf("no value is above zero, as a logarithmic axis needs").Hintf("remove `log`")
	}
	var faults fault.List
	lines, err := p.choose(s.Lines)
	faults.Add(err)
	points, err := p.choose(s.Points)
	faults.Add(err)
	var highlight labelSet
	if s.Highlight != nil && !p.singlesOut() {
		highlight, err = p.choose(s.Highlight)
		faults.Add(err)
	}
	var second labelSet
	if s.SecondAxis != nil {
		second, err = p.choose(s.SecondAxis.Series)
		faults.Add(err)
	}
	for _, m := range p.marks {
		switch m.second = second.any(m.all); {
		case points.any(m.all):
			m.shape = asPoints
		case lines.any(m.all) || m.second:
			m.shape = asLine
		case highlight != nil && !highlight.any(m.all):
			m.shape = asContext
		}
		if m.shape == asLine || m.shape == asContext {
			m.bridged = p.x.bridged(m.values)
		}
		if m.shape == asLine && scattered(m.values) && m.bridged == nil {
			m.shape = asPoints
		}
		m.projected = p.projectedFrom(m)
	}
	if !slices.ContainsFunc(p.marks, func(m *mark) bool { return !m.second }) {
		faults.Add(s.At.Near("second_axis").Errorf("no series is left for the first axis").
			Hintf("name fewer, or remove `second_axis`"))
	}
	p.paint()
	faults.Add(p.dash())
	return faults.Err()
}

// projectedFrom returns the first position at which m is a projection.
func (p *panel) projectedFrom(m *mark) int {
	from := p.spec.ProjectedFrom
	if from == nil || m.has("observed") {
		return len(m.values)
	}
	later := func(name string) bool { v, ok := start(name); return ok && v >= *from }
	if i := slices.IndexFunc(p.x.labels, later); i >= 0 {
		return i
	}
	if slices.ContainsFunc(m.all, func(l label) bool { return later(l.name) }) {
		return 0
	}
	return len(m.values)
}

// dashes are the patterns of the second dimension of series. The scripts know the same names.
var dashes = []string{"", "dashed", "dotted", "dash-dot", "long-dash"}

// dash sets the pattern and weight of lines.
func (p *panel) dash() error {
	s := p.spec
	dashed, err := p.choose(s.Dashed)
	// Beside a line of observations, all else is a projection.
	beside := s.Dashed == nil && s.ProjectedFrom == nil &&
		slices.ContainsFunc(p.marks, func(m *mark) bool { return m.has("observed") && m.shape == asLine })
	var order []string
	if len(p.dims) == 2 {
		order = p.dashOrder(p.dims[1])
	}
	for _, m := range p.marks {
		if order != nil && m.shape != asContext {
			m.dash = dashes[max(slices.Index(order, m.own[1].name), 0)%len(dashes)]
		}
		if m.dash == "" && dashed.any(m.all) && m.projected == 0 {
			m.dash = "dotted" // dashes would not set it apart from other projections
		}
		if m.dash == "" && (dashed.any(m.all) || beside && !m.has("observed")) {
			m.dash = "dashed"
		}
		switch {
		case m.shape == asContext:
			m.width, m.dash = 1, ""
		case p.ramp != nil && m.colour != "ink":
			m.width = 1.2
		case m.has("low") || m.has("high") || len(p.marks) > 6 && s.Highlight == nil:
			m.width = 1.75
		default:
			m.width = 2.25
		}
	}
	return err
}

// dashOrder lists the labels of a dimension from the solid one on.
func (p *panel) dashOrder(dim string) []string {
	rank := func(name string) int { return -slices.Index([]string{"medium", "total", "observed"}, name) }
	order := p.labelsInUse(dim)
	slices.SortStableFunc(order, func(a, b string) int { return rank(a) - rank(b) })
	if p.spec.ProjectedFrom != nil && dim == "variant" && order[0] != "observed" {
		return append([]string{""}, order...) // solid is kept for the past
	}
	return order
}

// labelsInUse lists the labels of a dimension in all the panels where it tells series apart, so that they agree.
func (f *figure) labelsInUse(dim string) []string {
	used := map[string]bool{}
	for _, p := range f.panels {
		if slices.Contains(p.dims, dim) {
			for _, name := range p.cells.Labels(dim) {
				used[name] = true
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(f.table.Labels(dim)), func(name string) bool { return !used[name] })
}
