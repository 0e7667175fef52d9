package derived

import (
	"cmp"
	"math"
	"slices"

	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/model/years"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// nowhere is the place of an age to which an input gives nothing.
const nowhere = -1

// matched is an input that is lined up with the population.
type matched struct {
	values  []float64 // by the input's year, and then its other dimensions
	offsets [][]int   // for each axis of the population that the input has, but the year: where each label starts
	yearDim int       // of the population, or -1
	years   []between // for each year of the population, or its only one
}

// between is a year that lies between two of an input's, which start at the given offsets.
type between struct {
	before, after int
	fraction      float64
}

// offset returns where a cell of the population is found within a year of the input, or nowhere.
func (m matched) offset(at []int) int {
	sum := 0
	for d, offsets := range m.offsets {
		if offsets == nil {
			continue
		}
		if offsets[at[d]] == nowhere {
			return nowhere
		}
		sum += offsets[at[d]]
	}
	return sum
}

// at returns the input's value for a cell of the population: linear between its years, and flat outside them.
func (m matched) at(at []int) float64 {
	i, y := m.offset(at), m.years[0]
	if i == nowhere {
		return 0
	}
	if m.yearDim >= 0 {
		y = m.years[at[m.yearDim]]
	}
	return (1-y.fraction)*m.values[y.before+i] + y.fraction*m.values[y.after+i]
}

// match lines up t, the input n, with the population. Ages below its first get nothing, and so do those above its last
// if it may end early. It must have every other cell.
func (p *population) match(n *config.Node, t *table.Table, mayEndEarly bool) (matched, error) {
	m := matched{offsets: make([][]int, len(p.all.Axes)), yearDim: p.all.Dim("year")}
	var axes []table.Axis // in the order of m.values
	size := 1
	for _, a := range t.Axes {
		if a.Name == "year" {
			continue
		}
		d := p.all.Dim(a.Name)
		if d < 0 {
			return m, n.Errorf("this table is by %s, and the population is not", a.Name).
				Hintf("give the population by %s too, or choose with `where: {%[1]s: %s}`", a.Name, a.Example())
		}
		axis, places, err := p.places(n, t, d, mayEndEarly)
		if err != nil {
			return m, err
		}
		for i, place := range places {
			if place != nowhere {
				places[i] *= size
			}
		}
		m.offsets[d], axes, size = places, slices.Insert(axes, 0, axis), size*len(axis.Labels)
	}
	m.years = make([]between, max(1, len(p.all.Labels("year"))))
	if t.Has("year") {
		axis, err := p.placeYears(n, t, m.years, size)
		if err != nil {
			return m, err
		}
		axes = slices.Insert(axes, 0, axis)
	}
	m.values = t.Grid(axes...)
	if slices.ContainsFunc(m.values, math.IsNaN) {
		territory := &scenario.Territory{Areas: p.all.Labels("area")}
		if f := territory.Gaps(n, t, "area").Misspelt; f != nil {
			return m, f
		}
		laid := table.Dense(m.values, axes...)
		return m, n.Errorf("there is no value for %s", laid.Describe(laid.FirstAbsent())).
			Hintf("add it, even if it is 0")
	}
	return m, nil
}

// places returns the labels of t that the population's d-th axis needs, and the place among them of each of its own.
func (p *population) places(n *config.Node, t *table.Table, d int, mayEndEarly bool) (table.Axis, []int, error) {
	own := p.all.Axes[d]
	places := make([]int, len(own.Labels))
	if own.Name != "age" {
		for i := range places {
			places[i] = i
		}
		return own, places, nil
	}
	groups, err := ages.Parse(n, t)
	if err != nil {
		return own, nil, err
	}
	first, last := groups.Spans[0], groups.Spans[len(groups.Spans)-1]
	for i, span := range p.spans {
		places[i] = slices.IndexFunc(groups.Spans, func(g table.Span) bool { return g.Contains(span) })
		switch {
		case places[i] >= 0 || span.To < first.From || span.From > last.To && mayEndEarly:
		case span.From > last.To:
			return own, nil, n.Errorf("this table ends at age %d, and the population goes on", last.To).
				Hintf("add a row for age %d+, even if its value is 0", last.To+1)
		default:
			cut := groups.Spans[slices.IndexFunc(groups.Spans, span.Overlaps)]
			return own, nil, n.Errorf("the ages %s of this table cut through the population's %s", cut, span).
				Hintf("give it in the population's age groups or wider ones, or give the population by single age")
		}
	}
	return table.NewAxis("age", groups.Labels()...), places, nil
}

// placeYears finds each year of the population among those of t, each of which has size values, and returns those.
func (p *population) placeYears(n *config.Node, t *table.Table, found []between, size int) (table.Axis, error) {
	labels, wanted := slices.Clone(t.Labels("year")), p.all.Labels("year")
	if wanted == nil {
		wanted = []string{p.all.Meaning.Year}
	}
	times, own := table.Times(labels), table.Times(wanted)
	for _, label := range labels {
		if _, ok := times[label]; !ok || times[label].First < 1000 {
			_, err := years.Middle(n, label)
			return table.Axis{}, err
		}
	}
	slices.SortFunc(labels, func(a, b string) int {
		return cmp.Or(cmp.Compare(times[a].At, times[b].At), cmp.Compare(a, b))
	})
	given := make([]float64, len(labels))
	for i, label := range labels {
		given[i] = times[label].At
	}
	for i, label := range wanted {
		time, ok := own[label]
		if !ok {
			return table.Axis{}, n.Errorf("this table is by year, and the population's year is not known").
				Hintf("state it with `set: {year: 2025}` in the population's query")
		}
		before, after, fraction := table.Neighbours(given, time.At)
		found[i] = between{before * size, after * size, fraction}
	}
	return table.NewAxis("year", labels...), nil
}
