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
		keys: []string{"outline", "slider", "x_title", "y_title", "y_max", "colours", "panels", "free_scales", "per_panel"},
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
		return s.At.Errorf("a pyramid needs the dimension sex, with male and female").Hintf("the table has the dimensions %v", p.cells.Dims())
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
	for _, m := range p.marks {
		if low, _ := extent(append(m.frames, m.values)...); low < 0 {
			return s.At.Errorf("a pyramid cannot show the negative value %g", low).Hintf("give both sexes as positive numbers, or use `chart: column`")
		}
	}
	return nil
}

// placeAges puts each age or age group at its lower bound.
func (p *panel) placeAges() error {
	names := slices.DeleteFunc(slices.Clone(p.x.labels), func(name string) bool { return name == table.Total })
	if i := slices.IndexFunc(names, func(name string) bool { _, ok := table.ParseSpan(name); return !ok }); i >= 0 || len(names) == 0 {
		return p.spec.At.Errorf("a pyramid cannot place the age %q", p.x.labels[max(i, 0)]).Hintf("ages are written 7, 0-4 or 85+")
	}
	span := func(name string) table.Span { s, _ := table.ParseSpan(name); return s }
	slices.SortStableFunc(names, func(a, b string) int { return cmp.Compare(span(a).From, span(b).From) })
	p.x = xAxis{dim: p.x.dim, labels: names}
	for i, name := range names {
		if i > 0 && span(names[i-1]).To+1 != span(name).From {
			return p.spec.At.Errorf("the age %s does not follow on from %s", name, names[i-1]).Hintf("a pyramid needs ages without gaps or overlaps")
		}
		p.x.numbers = append(p.x.numbers, float64(max(span(name).From, 0)))
	}
	return nil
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
		return n.Errorf("the slider needs a dimension of its own").Hintf("write `slider: year` or `slider: {year: 2050}`; the table has %v", p.cells.Dims())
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
		err = s.At.Near("outline").Errorf("there is no %q beside another label to compare it with", s.Outline).Hintf("select both, as in `where: {year: [2018, 2050]}`")
	}
	return filled, nil, err
}

func (p *panel) side(sex string, labels []label) *mark {
	own := append([]label{{"sex", sex}}, labels...)
	return &mark{own: own, name: p.name(own[:1]), values: p.values(own), left: sex == "male", projected: len(p.x.labels)}
}

func (p *panel) frames(own []label) [][]float64 {
	labels := slices.Clone(own)
	at := slices.IndexFunc(labels, func(l label) bool { return l.dim == p.slider.dim })
	frames := make([][]float64, len(p.slider.names))
	for i, name := range p.slider.names {
		labels[at].name = name
		frames[i] = p.values(labels)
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
