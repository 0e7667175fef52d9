package chart

import (
	"cmp"
	"slices"

	"lexis/internal/input/config"
	"lexis/internal/report/locale"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

func pyramidKind() kind {
	return kind{
		keys: []string{
			"outline", "slider", "x_title", "y_title", "y_max", "colours", "panels", "free_scales", "per_panel",
			"annotations", "chances", "missing_as",
		},
		name: func(l *locale.Locale) string { return l.T("Population pyramid") },
		draw: drawPyramid,
	}
}

// slider is a dimension that the reader moves through.
type slider struct {
	Title  string   `json:"title"`
	Labels []string `json:"labels"`
	Start  int      `json:"start"`

	dim   string
	names []string
}

func drawPyramid(p *panel) error {
	s := p.spec
	p.pyramid = true
	if sexes := p.cells.Labels("sex"); !slices.Contains(sexes, "male") || !slices.Contains(sexes, "female") {
		return s.At.Errorf("a pyramid needs the dimension sex, with male and female").
			Hintf("the table has the dimensions %v", p.cells.Dims())
	}
	if err := cmp.Or(p.placeAges(), p.addSlider()); err != nil {
		return err
	}
	filled, outlined, err := p.pyramidLabels()
	if err != nil {
		return err
	}
	for _, sex := range table.Sexes().Labels {
		m := p.side(sex, filled)
		m.shape, m.colour = asBars, cmp.Or(s.Colours[sex], standing[sex])
		if p.slider != nil {
			m.frames = p.frames(m.own)
		}
		p.marks = append(p.marks, m)
	}
	if outlined != nil {
		for _, sex := range table.Sexes().Labels {
			m := p.side(sex, outlined)
			m.shape, m.colour = asOutline, "ink"
			p.marks = append(p.marks, m)
		}
		p.nameComparison()
	}
	if err := p.addRanges(); err != nil {
		return err
	}
	return p.checkBars()
}

// oldest is the age up to which an open group is spread among groups of unequal width.
const oldest = 100

// placeAges puts each age or age group at its lower bound, and settles where the last ends.
func (p *panel) placeAges() error {
	names := p.cells.Labels("age")
	p.x = xAxis{dim: "age", labels: names}
	for i, name := range names {
		span, ok := p.cells.AgeSpan(name)
		if !ok {
			return p.spec.At.Errorf("a pyramid cannot place the age %q", name).
				Hintf("ages are written 7, 0-4 or 85+; leave any other out with `except`")
		}
		if i > 0 && p.x.ages[i-1].To != span.From-1 {
			return p.spec.At.Errorf("the age %s does not follow on from %s", name, names[i-1]).
				Hintf("a pyramid needs ages without gaps or overlaps")
		}
		p.x.ages, p.x.numbers = append(p.x.ages, span), append(p.x.numbers, float64(span.From))
	}
	first, last := p.x.ages[0], p.x.ages[len(names)-1]
	equal := equalGroups(p.x.ages)
	switch {
	case last.To != table.Open:
		p.top = float64(last.To + 1)
	case equal && len(names) > 2:
		p.top = float64(last.From + first.To - first.From + 1)
	default:
		p.top, equal = float64(max(oldest, last.From+5)), false
	}
	// A bar's area stands for its people. A rate is not shared out among the years of its group.
	kind := p.cells.Meaning.Kind
	p.perYear = !equal && kind != table.Rate && kind != table.Probability
	return nil
}

// barWidth returns the years of age that the i-th bar of a pyramid spans.
func (p *panel) barWidth(i int) float64 {
	if i == len(p.x.numbers)-1 {
		return p.top - p.x.numbers[i]
	}
	return p.x.numbers[i+1] - p.x.numbers[i]
}

// checkBars refuses negative values, and reports missing ones, which look like nobody.
func (p *panel) checkBars() error {
	var lacking []string
	for _, m := range p.marks {
		if low, _ := extent(slices.Concat(m.frames, m.lowerFrames, [][]float64{m.values, m.lower})...); low < 0 {
			return p.spec.At.Errorf("a pyramid cannot show the negative value %g", low).
				Hintf("give both sexes as positive numbers, or use `chart: column`")
		}
		for k := range max(len(m.frames), 1) {
			own := m.own
			if m.frames != nil {
				own = p.atStop(own, k)
			}
			cells := [][]label{own}
			if m.shape == asBand {
				cells = [][]label{relabelled(own, m.interval.lower), relabelled(own, m.interval.upper)}
			}
			for _, labels := range cells {
				for i, v := range p.read(labels) {
					if !present(v) {
						lacking = append(lacking, p.cellName(labels, i))
					}
				}
			}
		}
	}
	p.warnOfMissing("pyramid", lacking, "`missing_as: zero` if there is nobody")
	return nil
}

// addRanges shades the intervals around the ends of the bars, if the table has percentiles.
func (p *panel) addRanges() error {
	if !p.hasRanges() {
		return nil
	}
	shaded, err := p.chosenIntervals()
	if err != nil {
		return err
	}
	for _, side := range p.marks[:2] {
		at := func(l label) []label { return relabelled(side.own, l) }
		for _, band := range p.fanBands(side, shaded, func(l label) []float64 { return p.values(at(l)) }) {
			if p.slider != nil {
				band.lowerFrames, band.frames = p.frames(at(band.interval.lower)), p.frames(at(band.interval.upper))
			}
			p.marks = append(p.marks, band)
		}
	}
	return p.checkPercentiles()
}

func (p *panel) hasRanges() bool {
	labels := p.cells.Labels(percentile)
	return slices.Contains(labels, median) && intervals(labels) != nil && (p.slider == nil || p.slider.dim != percentile)
}

// relabelled returns labels with another in the place of that of its dimension.
func relabelled(labels []label, l label) []label {
	labels = slices.Clone(labels)
	labels[slices.IndexFunc(labels, func(own label) bool { return own.dim == l.dim })] = l
	return labels
}

func (p *panel) atStop(labels []label, k int) []label {
	return relabelled(labels, label{p.slider.dim, p.slider.names[k]})
}

func (p *panel) addSlider() error {
	n := p.spec.Slider
	if n.Is(config.Null) {
		return nil
	}
	dim, first := n.String(), (*config.Node)(nil)
	if pairs := n.Entries(); len(pairs) == 1 {
		dim, first = pairs[0].Key, pairs[0].Value
	}
	if dim == "sex" || dim == "age" || !p.cells.Has(dim) {
		return n.Errorf("the slider needs a dimension of its own").
			Hintf("write `slider: year` or `slider: {year: 2050}`; the table has %v", p.cells.Dims())
	}
	s := &slider{Title: p.Locale.Label("", dim), dim: dim, names: p.table.Labels(dim)}
	for _, name := range s.names {
		s.Labels = append(s.Labels, p.Locale.Label(dim, name))
	}
	if first != nil {
		chosen, err := query.Select(p.table, dim, first)
		if err != nil {
			return err
		}
		if chosen != nil {
			s.Start = slices.Index(s.names, chosen[0])
		}
	}
	p.slider = s
	return nil
}

// pyramidLabels returns the labels, in the dimensions other than sex and age, of the bars and of the outline.
func (p *panel) pyramidLabels() (filled, outlined []label, err error) {
	s := p.spec
	compared := false
	for _, a := range p.cells.Axes {
		if a.Name == "sex" || a.Name == "age" {
			continue
		}
		names := a.Labels
		if a.Name == percentile && p.hasRanges() {
			names = []string{median}
		}
		outline := !compared && len(names) > 1 && slices.Contains(names, s.Outline)
		if outline {
			names = slices.DeleteFunc(slices.Clone(names), func(name string) bool { return name == s.Outline })
		}
		if p.slider != nil && p.slider.dim == a.Name {
			names = p.slider.names[p.slider.Start:][:1]
		}
		if len(names) > 1 {
			return nil, nil, s.At.Near("outline").Errorf("the pyramid has no place for %d labels of %q", len(a.Labels), a.Name).
				Hintf("choose one with `where`, two with one of them as `outline`, or name it under `slider` or `panels`")
		}
		filled, outlined = append(filled, label{a.Name, names[0]}), append(outlined, label{a.Name, names[0]})
		if outline {
			outlined[len(outlined)-1].name, compared = s.Outline, true
		}
	}
	if compared {
		return filled, outlined, nil
	}
	if s.Outline != "" && len(p.table.Missing) == 0 {
		err = s.At.Near("outline").Errorf("there is no %q beside another label to compare it with", s.Outline).
			Hintf("select both, as in `where: {year: [2018, 2050]}`")
	}
	return filled, nil, err
}

func (p *panel) side(sex string, labels []label) *mark {
	own := append([]label{{"sex", sex}}, labels...)
	return &mark{
		own: own, all: slices.Concat(own, p.fixed), name: p.name(own[:1]), values: p.values(own), left: sex == "male",
		projected: len(p.x.labels),
	}
}

func (p *panel) frames(own []label) [][]float64 {
	frames := make([][]float64, len(p.slider.names))
	for k := range frames {
		frames[k] = p.values(p.atStop(own, k))
	}
	return frames
}

// nameComparison adds to the names of the sides what the bars and the outline differ in.
func (p *panel) nameComparison() {
	i := slices.IndexFunc(p.marks[2].own[1:], func(l label) bool { return l.name == p.spec.Outline }) + 1
	for _, m := range p.marks {
		if m.frames == nil || p.slider.dim != m.own[i].dim {
			m.name += ", " + p.word(m.own[i], true)
		}
		if m.shape == asOutline {
			m.keyName = p.name(m.own[i : i+1])
		}
	}
}
