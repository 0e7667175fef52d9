package cohort

import (
	"slices"
	"sync"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/projection"
	"lexis/internal/parallel"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// sheet says how one of the model's tables is made, area by area.
type sheet struct {
	axes []table.Axis
	// fill writes an area's values over zeros.
	fill func(a *area, values []float64)
	// summed says that the areas have a total. It is the sum of their values, unless ofPool gives it.
	summed bool
	ofPool func(p *pool, values []float64)
	// read is the provenance of a table that rests on one component alone.
	read table.Provenance
	// gaps says that the total cannot be had by adding the areas: some values are absent, or are not counts.
	gaps bool
	// trimmed leaves out the labels that have no values.
	trimmed bool
	// shown lists the indicators that some area has.
	shown []string
}

func (s *sheet) size() int {
	size := 1
	for _, a := range s.axes {
		size *= len(a.Labels)
	}
	return size
}

// yearly returns the fill of a sheet whose values come from the projection.
func (v *variant) yearly(fill func(t int, y *projection.AreaYear, values []float64)) func(*area, []float64) {
	return func(a *area, values []float64) {
		v.project(a, func(t int, y *projection.AreaYear) { fill(t, y, values) })
	}
}

// assumed is [variant.yearly] for rates. Only a control changes those, so without one no area need be projected.
func (v *variant) assumed(fill func(t int, a *projection.Assumptions, values []float64)) func(*area, []float64) {
	if v.control != nil {
		return v.yearly(func(t int, y *projection.AreaYear, values []float64) { fill(t, &y.Assumptions, values) })
	}
	return func(a *area, values []float64) {
		assume := v.assumer(a, false)
		for t := range v.years() {
			fill(t, &assume(t).Assumptions, values)
		}
	}
}

// publish turns sheets into tables, and offers those of single areas to the workspace.
func (v *variant) publish(r *scenario.Run, sheets map[string]*sheet) scenario.Tables {
	tables := scenario.Tables{}
	if !v.named() {
		for name, s := range sheets {
			tables[name] = func() (*table.Table, error) {
				values := make([]float64, s.size())
				s.fill(v.areas[0], values)
				return v.finish(name, s, values), nil
			}
		}
		return tables
	}
	offer, byName := scenario.ByArea{Tables: map[string]scenario.AreaTable{}}, map[string]*area{}
	for _, a := range v.areas {
		offer.Areas, byName[a.name] = append(offer.Areas, a.name), a
	}
	offer.Groups = map[string]map[string]string{}
	for _, l := range v.hierarchy {
		offer.Groups[l.name] = l.groupOf
	}
	for name, s := range sheets {
		total := sync.OnceValue(func() []float64 { return v.totalOf(s) })
		in := func(labels []string) *table.Table {
			values, areas := v.valuesIn(s, labels, byName, total), table.NewAxis("area", labels...)
			if s.shown == nil || len(labels) > len(v.areas) {
				return v.finish(name, s, values, areas)
			}
			some := *s // its labels must not depend on the areas that are asked for
			some.trimmed = false
			return v.finish(name, &some, values, areas).Take("indicator", s.shown...)
		}
		offer.Tables[name] = scenario.AreaTable{Summed: s.summed, Additive: s.summed && !s.gaps, Size: s.size(), In: in}
		tables[name] = func() (*table.Table, error) {
			if s.summed {
				return in(append(slices.Clip(offer.Areas), table.Total)), nil
			}
			return in(offer.Areas), nil
		}
	}
	r.Offer(offer)
	return tables
}

func (v *variant) finish(name string, s *sheet, values []float64, outer ...table.Axis) *table.Table {
	t := table.Dense(values, slices.Concat(outer, s.axes)...)
	if s.trimmed {
		t = t.Trim()
	}
	return t.With(s.read).Meant(MeaningOf(name, v.day, v.unit))
}

// valuesIn returns a sheet's values for the areas named, of which one may be the total.
func (v *variant) valuesIn(s *sheet, labels []string, byName map[string]*area, total func() []float64) []float64 {
	size := s.size()
	values := make([]float64, len(labels)*size)
	parallel.Each(len(labels), parallel.Cores(), func(i int) {
		if a := byName[labels[i]]; a != nil {
			s.fill(a, values[i*size:][:size])
		} else {
			copy(values[i*size:], total())
		}
	})
	return values
}

func (v *variant) totalOf(s *sheet) []float64 {
	if s.ofPool != nil {
		values := make([]float64, s.size())
		s.ofPool(v.total, values)
		return values
	}
	return inBlocks(v.areas, floats.Add, func(block []*area) []float64 {
		sum, own := make([]float64, s.size()), make([]float64, s.size())
		for _, a := range block {
			clear(own)
			s.fill(a, own)
			floats.Add(sum, own)
		}
		return sum
	})
}
