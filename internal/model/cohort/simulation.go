package cohort

import (
	"maps"

	"lexis/engine/projection"
	"lexis/internal/model/uncertainty"
	"lexis/internal/scenario"
)

// addIntervals adds the tables of a simulation around the variant, if the scenario asks for one.
func (v *variant) addIntervals(r *scenario.Run, s *settings, u *uncertainty.Settings, tables scenario.Tables) error {
	if !u.Given() {
		return nil
	}
	if v.control != nil {
		return u.At.Errorf("areas that are scaled to a control cannot be simulated").
			Hintf("put `uncertainty` in the scenario %s, or remove `control` to simulate the areas themselves",
				s.Control)
	}
	p := uncertainty.Projection{
		First: v.first, Last: v.last, Moves: v.system.Moves, Routes: v.system.Routes, Closed: closed(r, s),
		Indicators: IndicatorNames(), Meaning: MeaningOf("indicators", v.day, v.unit), NewMeasure: newMeasure,
	}
	for _, a := range v.areas {
		p.Shown = append(p.Shown, a.name)
	}
	for _, l := range v.hierarchy {
		p.Levels = append(p.Levels, uncertainty.Level{Name: l.name, Groups: l.groups})
	}
	for _, a := range v.sorted() {
		p.Areas = append(p.Areas, uncertainty.Area{
			Name: a.name, Parents: v.hierarchy.parents(a.name), Base: a.base,
			Migrates: !a.migration.None() || a.extra != nil, Gross: v.gross(a),
			Assumer: func() func(int) *projection.AreaAssumptions { return v.assumer(a, true) },
		})
	}
	simulated, err := uncertainty.Tables(r, u, p)
	maps.Copy(tables, simulated)
	return err
}

// newMeasure returns the function that gives the indicators of a simulated year.
func newMeasure() func(values []float64, o *uncertainty.Outcome) {
	var y year
	var census projection.Census
	return func(values []float64, o *uncertainty.Outcome) {
		census.Take(o.People)
		y.sums, y.fertility, y.expectancy = sumsOf(&census), o.Fertility, o.Expectancy
		y.events = events{
			births: o.Births[0] + o.Births[1], deaths: o.Deaths, net: o.Net,
			immigrants: o.Immigrants, emigrants: o.Emigrants, in: o.In, out: o.Out,
		}
		if o.Final {
			y.fill(values, stock)
		} else {
			y.fill(values, event)
		}
	}
}

// sumsOf is a faster [year.addUp], from which it differs by rounding.
func sumsOf(c *projection.Census) sums {
	all, working := c.Older(0), c.Older(workStarts)-c.Older(workEnds)
	return sums{
		all: all, children: all - c.Older(15), adults: c.Older(15) - c.Older(65), seniors: c.Older(65), oldest: c.Older(85),
		young: (all - c.Older(workStarts)) / working, old: c.Older(workEnds) / working,
		bySex: c.People, meanAges: c.MeanAges, meanAge: c.MeanAge, medianAge: c.MedianAge(),
	}
}
