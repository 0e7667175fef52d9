package chart

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"

	"lexis/internal/table"
)

// figureOption is what the scripts receive; assets/js/chart-scale.js describes the same types.
type figureOption struct {
	Decimal   string        `json:"decimal"`
	Thousands string        `json:"thousands"`
	Columns   int           `json:"columns"`
	Legend    bool          `json:"legend,omitempty"`
	Slider    *slider       `json:"slider,omitempty"`
	Panels    []panelOption `json:"panels"`
}

// panelOption is the axes and series of an ECharts option, with what the layout needs besides.
type panelOption struct {
	XAxis  any            `json:"xAxis"`
	YAxis  any            `json:"yAxis"`
	Series []seriesOption `json:"series"`

	Title      string         `json:"title,omitempty"`
	Scale      string         `json:"scale,omitempty"`
	Decimals   int            `json:"decimals"`          // -1 for three significant digits
	Labels     map[int]string `json:"labels,omitempty"`  // positions on a numeric axis that are not shown as their number
	Pyramid    bool           `json:"pyramid,omitempty"` // the "horizontal" axis is age, and stands upright
	Whole      bool           `json:"whole,omitempty"`
	Top        float64        `json:"top,omitempty"`
	PerYear    bool           `json:"perYear,omitempty"`
	Horizontal bool           `json:"horizontal,omitempty"`
	Scatter    *scatter       `json:"scatter,omitempty"`
	Notes      []note         `json:"notes,omitempty"`
	Rules      []rule         `json:"rules,omitempty"`
	Key        []keyEntry     `json:"key,omitempty"`
	Ramp       *rampKey       `json:"ramp,omitempty"`
}

type seriesOption struct {
	charts.SingleSeries
	Shape     shape     `json:"shape"`
	Start     int       `json:"start,omitempty"` // the position of the first of data
	Projected *int      `json:"projected,omitempty"`
	Lower     *numbers  `json:"lower,omitempty"`
	Left      bool      `json:"left,omitempty"`
	Frames    []numbers `json:"frames,omitempty"`

	LowerFrames []numbers `json:"lowerFrames,omitempty"`
	Across      *numbers  `json:"across,omitempty"`
	Bridged     []int     `json:"bridged,omitempty"`
	Muted       []int     `json:"muted,omitempty"`
	Named       []int     `json:"named,omitempty"`
}

type rule struct {
	X     *float64 `json:"x,omitempty"`
	Y     *float64 `json:"y,omitempty"`
	Label string   `json:"label,omitempty"`
}

func (f *figure) option(s *Spec) figureOption {
	o := figureOption{Decimal: f.Locale.Decimal, Thousands: f.Locale.Thousands, Legend: s.Legend, Slider: f.slider}
	// A series that is alone only because the others are missing must still say which it is.
	o.Legend = o.Legend || f.keyed || len(f.table.Missing) > 0 && len(f.panels[0].marks) == 1
	across := len(f.panels)
	if len(s.Panels) == 2 {
		across = len(f.table.Labels(s.Panels[1]))
	}
	if o.Columns = min(across, 3); across == 4 {
		o.Columns = 2
	}
	for _, p := range f.panels {
		o.Panels = append(o.Panels, p.option())
	}
	return o
}

func (p *panel) option() panelOption {
	o := panelOption{
		Title: p.title, Scale: p.scale, Decimals: p.decimals(), Key: p.legend(), Ramp: p.ramp, Rules: p.rules(),
		Notes: p.notes, Whole: !p.x.evenly && (p.x.times != nil || p.x.ages != nil),
		Pyramid: p.pyramid, Top: p.top, PerYear: p.perYear, Horizontal: p.horizontal, Scatter: p.scatter,
	}
	c := charts.NewLine()
	o.Labels = p.setAxes(c)
	for _, m := range p.marks {
		if m.shape == asColumn || m.shape == asBars {
			c.Overlap(charts.NewBar().AddSeries(m.name, nil, m.style))
		} else {
			c.AddSeries(p.markName(m), nil, m.style)
		}
	}
	c.Validate()
	option := c.JSON()
	o.XAxis, o.YAxis = option["xAxis"], option["yAxis"]
	for i, m := range p.marks {
		series := m.option(c.MultiSeries[i], o.Decimals)
		if p.scatter != nil {
			series.Across = &numbers{m.across, p.scatter.Decimals}
		}
		o.Series = append(o.Series, series)
	}
	return o
}

func (p *panel) unit() string {
	switch {
	case p.scatter != nil:
		return p.axisTitle(p.spec.YTitle, p.scatter.y)
	case p.perYear:
		return p.Locale.T("%s, for each year of age", cmp.Or(p.spec.YTitle, p.Unit, p.Locale.T("Number")))
	}
	return cmp.Or(p.spec.YTitle, p.Unit)
}

// shown returns how the i-th label of the axis is written. Counts and rates that a source labels by the start of their
// age group get the whole group.
func (p *panel) shown(i int) string {
	name := p.x.labels[i]
	_, renamed := p.Locale.Labels[name]
	if p.x.ages != nil && !renamed && (p.pyramid || p.cells.Meaning.Kind != 0) {
		if written, _ := table.ParseSpan(name); written != p.x.ages[i] {
			name = p.x.ages[i].String()
		}
	}
	return p.Locale.Label(p.x.dim, name)
}

// setAxes describes the axes, and returns the labels of a numeric axis that differ from their numbers, such as "100+".
func (p *panel) setAxes(c *charts.Line) map[int]string {
	s := p.spec
	x := opts.XAxis{Type: "value", Name: s.XTitle}
	if p.scatter != nil {
		x.Name = p.axisTitle(s.XTitle, p.scatter.x)
	} else if x.Name == "" && p.x.dim != "year" && (p.x.numbers != nil && !p.horizontal || p.x.dim == "age") {
		x.Name = p.Locale.Label("", p.x.dim)
	}
	shown, unusual := make([]string, len(p.x.labels)), map[int]string{}
	for i := range p.x.labels {
		shown[i] = p.shown(i)
		if !p.x.evenly && shown[i] != strconv.FormatFloat(p.x.numbers[i], 'f', -1, 64) {
			unusual[i] = shown[i]
		}
	}
	if c.SetXAxis(p.x.numbers); p.x.evenly {
		x.Type = "category"
		c.SetXAxis(shown)
	}
	y := opts.YAxis{Type: "value", Name: p.unit()}
	if s.Log {
		y.Type = "log"
	}
	if s.YMin != nil {
		y.Min = *s.YMin
	}
	if s.YMax != nil {
		y.Max = *s.YMax
	}
	c.SetGlobalOptions(charts.WithXAxisOpts(x), charts.WithYAxisOpts(y))
	if slices.ContainsFunc(p.marks, func(m *mark) bool { return m.second }) {
		c.ExtendYAxis(opts.YAxis{Type: "value", Name: s.SecondAxis.Title})
	}
	return unusual
}

// rules returns the reference lines. On an axis of evenly placed labels, a rule stands before the first label that
// is not below it.
func (p *panel) rules() []rule {
	references := p.spec.Reference
	if from := p.spec.ProjectedFrom; from != nil && (p.spec.Chart == "area" || p.spec.Chart == "column") {
		references = append(slices.Clip(references), Reference{X: from, Label: p.Locale.T("Projection")})
	}
	var rules []rule
	for _, r := range references {
		if r.X != nil && p.x.evenly && p.scatter == nil {
			i := slices.IndexFunc(p.x.labels, func(name string) bool { v, ok := start(name); return ok && v >= *r.X })
			if i <= 0 {
				continue
			}
			r.X = new(float64(i) - 0.5)
		}
		rules = append(rules, rule{r.X, r.Y, r.Label})
	}
	return rules
}

func (m *mark) style(s *charts.SingleSeries) {
	s.Color = variable(m.colour)
	if m.shape == asLine || m.shape == asContext {
		s.LineStyle = &opts.LineStyle{Width: m.width, Type: m.dash}
	}
	if m.stacked {
		s.Stack = "all"
	}
	if m.second {
		s.YAxisIndex = 1
	}
}

// option adds the values, as a flat list without the absent ones at either end.
func (m *mark) option(s charts.SingleSeries, decimals int) seriesOption {
	from, to := 0, len(m.values)
	if m.shape != asBars && m.shape != asOutline && m.frames == nil {
		for from = slices.IndexFunc(m.values, present); !present(m.values[to-1]); {
			to--
		}
	}
	s.Data = numbers{m.values[from:to], decimals}
	o := seriesOption{
		SingleSeries: s, Shape: m.shape, Start: from, Left: m.left, Bridged: m.bridged, Muted: m.muted, Named: m.named,
	}
	if m.projected < to {
		o.Projected = &m.projected
	}
	if m.lower != nil {
		o.Lower = &numbers{m.lower[from:to], decimals}
	}
	for _, frame := range m.frames {
		o.Frames = append(o.Frames, numbers{frame, decimals})
	}
	for _, frame := range m.lowerFrames {
		o.LowerFrames = append(o.LowerFrames, numbers{frame, decimals})
	}
	return o
}

func present(v float64) bool { return !math.IsNaN(v) }
