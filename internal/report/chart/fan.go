package chart

import (
	"math"
	"slices"

	"lexis/internal/report/locale"
	"lexis/internal/table"
)

// percentile is the dimension of simulated results, and median its label for the middle one.
const percentile, median = "percentile", "50"

func fanKind() kind {
	return kind{
		keys: slices.Concat(axesKeys, []string{"log", "chances"}),
		name: func(l *locale.Locale) string { return l.T("Fan chart") },
		draw: drawFan,
	}
}

// interval is two percentiles that lie equally far from the median.
type interval struct {
	lower, upper label
	chance       float64 // in per cent
}

// intervals returns those that the labels of the dimension percentile make, the widest first.
func intervals(labels []string) []interval {
	var all []interval
	for _, lower := range labels {
		low, ok := table.Number(lower)
		k := slices.IndexFunc(labels, func(upper string) bool {
			high, also := table.Number(upper)
			return ok && also && low > 0 && low < 50 && math.Abs(low+high-100) < 1e-9
		})
		if k >= 0 {
			all = append(all, interval{
				label{percentile, lower}, label{percentile, labels[k]}, math.Round((100-2*low)*1e6) / 1e6,
			})
		}
	}
	return all
}

// isFan reports whether a figure that names no kind of chart is best drawn as a fan.
func (s *Spec) isFan(t *table.Table) bool {
	named := slices.Concat(s.Series, s.Panels, []string{s.X})
	plain := s.Highlight == nil && s.SecondAxis == nil && s.Dashed == nil && s.Points == nil && s.PerPanel == nil
	return s.Chart == "" && plain && !slices.Contains(named, percentile) && intervals(t.Labels(percentile)) != nil
}

// Chances says a probability in per cent as the public would: "8 chances in 10".
func Chances(l *locale.Locale, percent float64) string {
	switch {
	case math.Mod(percent, 10) == 0 && percent > 10:
		return l.T("%s chances in 10", l.Number(percent/10, 0))
	case percent > 99:
		return l.T("%s chances in 1,000", l.Number(percent*10, 0))
	}
	return l.T("%s chances in 100", l.Number(percent, 0))
}

// chosenIntervals returns the intervals to shade.
func (p *panel) chosenIntervals() ([]interval, error) {
	s := p.spec
	all := intervals(p.table.Labels(percentile))
	if s.Chances == nil {
		return all, nil
	}
	for _, chance := range s.Chances {
		if !slices.ContainsFunc(all, func(in interval) bool { return in.chance == chance }) && len(p.table.Missing) == 0 {
			return nil, s.At.Near("chances").Errorf("the table has no interval of %g %%", chance).
				Hintf("that needs the percentiles %.6g and %.6g", 50-chance/2, 50+chance/2)
		}
	}
	return slices.DeleteFunc(all, func(in interval) bool { return !slices.Contains(s.Chances, in.chance) }), nil
}

// checkPercentiles refuses percentiles that are out of order, and reports those that make no interval.
func (p *panel) checkPercentiles() error {
	labels := p.cells.Labels(percentile)
	numbered := slices.DeleteFunc(slices.Clone(labels), func(name string) bool {
		_, ok := table.Number(name)
		return !ok
	})
	lone := without(labels, []string{median, "observed"})
	for _, in := range intervals(labels) {
		lone = without(lone, []string{in.lower.name, in.upper.name})
	}
	if len(lone) > 0 && p.spec.Chances == nil {
		p.warn(p.spec.At.Errorf("the chart leaves out the percentile %s, which has no counterpart on the other side of 50", some(lone)).
			Hintf("add the counterpart, or name the intervals to draw, as in `chances: [80, 95]`"))
	}
	if len(numbered) < 2 {
		return nil
	}
	t := p.cells.Take(percentile, numbered...)
	d := t.Dim(percentile)
	var err error
	t.Each(func(at []int, v float64) {
		for below := slices.Clone(at); below[d] > 0 && err == nil; {
			below[d]--
			if less, ok := t.Cell(below); ok && less-v > 1e-9*math.Abs(v) {
				err = p.spec.At.Errorf("the value for %s is below that of the percentile %s", t.Describe(at), numbered[below[d]]).
					Hintf("percentiles cannot be subtracted from or divided by one another; calculate the quantity within each path")
			}
		}
	})
	return err
}

func drawFan(p *panel) error {
	s := p.spec
	if !p.cells.Has(percentile) || p.x.dim == percentile {
		if len(p.table.Missing) > 0 {
			return p.addSeries(asLine)
		}
		return s.At.Near("chart").Errorf("a fan needs the dimension percentile, with labels such as 10, 50 and 90").
			Hintf("take a scenario's table `intervals`, or use `chart: band` for a range of variants")
	}
	shaded, err := p.chosenIntervals()
	if err != nil {
		return err
	}
	if err := p.checkPercentiles(); err != nil {
		return err
	}
	colours := p.colours()
	var bands []*mark
	for _, labels := range combinations(p.cells, p.dims) {
		at := func(l label) []float64 { return p.values(append(slices.Clip(labels), l)) }
		line := &mark{
			own: labels, all: slices.Concat(labels, p.fixed), name: p.name(labels), shape: asLine, width: 2.25,
		}
		line.colour, line.projected = p.colourOf(line, colours), len(p.x.labels)
		past := *line
		past.values, past.name = at(label{percentile, "observed"}), p.name(append(slices.Clip(labels), label{"variant", "observed"}))
		if len(labels) == 0 {
			past.colour = "ink"
		}
		past.own = append(slices.Clip(labels), label{percentile, "observed"})
		past.all = slices.Concat(past.own, p.fixed)
		own := p.fanBands(line, shaded, at)
		if line.values = at(label{percentile, median}); !line.has("observed") {
			line.dash = "dashed"
			if len(own) > 0 {
				line.name = p.qualified(line, p.Locale.T("Middle estimate"), p.Locale.T("middle estimate"))
			}
		}
		p.marks, bands = append(p.marks, &past, line), append(bands, own...)
	}
	p.marks = slices.DeleteFunc(append(p.marks, bands...), func(m *mark) bool { return absent(m.values) })
	if len(p.marks) == 0 {
		return s.At.Near("chart").Errorf("the percentiles make no interval").
			Hintf("select pairs such as 10 and 90, with 50")
	}
	for _, m := range p.marks {
		m.bridged = p.x.bridged(m.values)
	}
	p.keyed = true
	return nil
}

// fanBands returns the bands around a line or a side of a pyramid, the widest first.
func (p *panel) fanBands(around *mark, shaded []interval, at func(label) []float64) []*mark {
	var bands []*mark
	for _, in := range shaded {
		b := *around
		b.shape, b.lower, b.values, b.depth = asBand, at(in.lower), at(in.upper), len(bands)
		for i, v := range b.lower {
			if !present(v + b.values[i]) {
				b.lower[i], b.values[i] = math.NaN(), math.NaN()
			}
		}
		b.keyName = Chances(p.Locale, in.chance)
		b.name, b.interval = p.qualified(around, b.keyName, b.keyName), in
		if !absent(b.values) {
			bands = append(bands, &b)
		}
	}
	return bands
}

// qualified returns the name of one part of a fan: with that of its series, if there are several fans.
func (p *panel) qualified(m *mark, alone, later string) string {
	if p.pyramid || len(p.dims) > 0 && len(without(p.cells.Labels(p.dims[0]), []string{"observed"})) > 1 {
		return m.name + ", " + later
	}
	return alone
}
