package cohort

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	engine "lexis/engine/migration"
	"lexis/engine/projection"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/migration"
	"lexis/internal/model/years"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// defaultShrink is the number of events that the parent's level weighs as.
const defaultShrink = 30

// mostCommonLevel is the share by which the levels may move all areas together without a word.
const mostCommonLevel = 0.1

// localLevels is the setting by which areas that borrow their rates keep a level of their own.
type localLevels struct {
	At       *config.Node
	Births   scenario.Input `yaml:"births" doc:"Observed births by area, in one year or several."`
	Deaths   scenario.Input `yaml:"deaths" doc:"Observed deaths by area, in one year or several."`
	Shrink   *float64       `yaml:"shrink" doc:"The number of events with whose weight each level is drawn towards 1; 30 unless given."`
	Relative *bool          `yaml:"relative" doc:"Measures each area against the others of its parent, so that only the differences between them count."`
}

// readLevels sets each area's factors on fertility and mortality, and returns them as a table.
func (v *variant) readLevels(r *scenario.Run, s *localLevels) (*table.Table, error) {
	shrink := float64(defaultShrink)
	if s.Shrink != nil {
		shrink = *s.Shrink
	}
	switch {
	case !v.named():
		return nil, s.At.Errorf("the base population has no areas").
			Hintf("give it a column `area`, or remove `local_levels`")
	case !s.Births.Given() && !s.Deaths.Given():
		return nil, s.At.Errorf("there are no events to take levels from").Hintf("add `births` or `deaths`")
	case shrink <= 0:
		return nil, s.At.Near("shrink").Errorf("the weight of the parent must be above 0").Hintf("write `shrink: 30`")
	}
	expected, err := v.centralEvents(r)
	if err != nil {
		return nil, err
	}
	births, deaths := make([]float64, len(v.areas)), make([]float64, len(v.areas))
	for _, a := range v.areas {
		births[a.index], deaths[a.index] = expected[a.name].births, expected[a.name].deaths
	}
	fertility, errBirths := v.levelsOf(r, s.Births, births, shrink, s.Relative)
	mortality, errDeaths := v.levelsOf(r, s.Deaths, deaths, shrink, s.Relative)
	if err := fault.Join(errBirths, errDeaths); err != nil {
		return nil, err
	}
	var values []float64
	names := table.NewAxis("area")
	for _, a := range v.areas {
		a.levels = levels{fertility[a.index], mortality[a.index]}
		names.Labels, values = append(names.Labels, a.name), append(values, a.levels.fertility, a.levels.mortality)
	}
	v.adjusted = true
	return table.Dense(values, names, table.NewAxis("component", "fertility", "mortality")), nil
}

// firstEvents returns each area's births and deaths in the first year, without migration.
func (v *variant) firstEvents() map[string]events {
	all := make(map[string]events, len(v.areas))
	for _, a := range v.areas {
		first := projection.Assumptions{
			Mortality: a.firstMortality(), Fertility: a.fertility.at(0, 1, new([]float64)), Boys: a.boys.At(v.first),
		}
		_, e := projection.Step(a.base, first)
		all[a.name] = events{births: e.Births[0] + e.Births[1], deaths: e.Deaths[0] + e.Deaths[1]}
	}
	return all
}

// centralEvents returns the [variant.firstEvents] of the central variant, or v's own if that lacks one of its areas.
// Levels against a variant's own rates would undo whatever it changes in them.
func (v *variant) centralEvents(r *scenario.Run) (map[string]events, error) {
	central := r.Central()
	if central == nil {
		return v.firstEvents(), nil
	}
	type key struct{ settings *config.Node }
	type expected struct {
		events map[string]events
		read   table.Provenance
	}
	e, err := scenario.Memo(central, key{central.Settings}, func() (expected, error) {
		s, err := scenario.Settings[settings](central.Settings, config.KeysOf[scenario.Header]()...)
		if err == nil {
			err = years.Check(s.At, s.From, s.To, 1)
		}
		if err != nil {
			return expected{}, err
		}
		other := &variant{first: s.From, last: s.To}
		if err := other.readAreas(central, s); err != nil {
			return expected{}, err
		}
		return expected{other.firstEvents(), central.Provenance()}, nil
	})
	if err != nil {
		return nil, err
	}
	if slices.ContainsFunc(v.areas, func(a *area) bool { _, ok := e.events[a.name]; return !ok }) {
		return v.firstEvents(), nil
	}
	r.Use(e.read)
	return e.events, nil
}

// levelsOf returns the sorted areas' levels from their observed events, and those expected in one year.
func (v *variant) levelsOf(r *scenario.Run, in scenario.Input, expected []float64,
	shrink float64, relative *bool,
) ([]float64, error) {
	levels := slices.Repeat([]float64{1}, len(expected))
	if !in.Given() {
		return levels, nil
	}
	observed, err := v.observedEvents(r, in, expected)
	if err != nil {
		return nil, err
	}
	areas := v.sorted()
	parent := func(i int) string { return append(v.hierarchy.parents(areas[i].name), "")[0] }
	allObserved, allExpected := map[string]float64{}, map[string]float64{}
	for i := range areas {
		allObserved[parent(i)] += observed[i]
		allExpected[parent(i)] += expected[i]
	}
	for i := range areas {
		if relative != nil && *relative {
			expected[i] *= engine.Level(allObserved[parent(i)], allExpected[parent(i)], 0)
		}
		levels[i] = engine.Level(observed[i], expected[i], shrink)
	}
	own, all := floats.Sum(observed), floats.Sum(expected)
	switch level := engine.Level(own, all, shrink); {
	case level < 0.5 || level > 2:
		r.Warn(in.Errorf("these add up to %.0f events, where the rates lead to expect %.0f", own, all).
			Hintf("say which years they cover, as with `set: {year: 2020-2024}`, or add `relative: true`"))
	case relative == nil && math.Abs(level-1) > mostCommonLevel:
		r.Warn(in.Errorf("these levels change the rates of all areas together by %+.0f %% in every year, "+
			"so they are not the ones that the scenario states", 100*(level-1)).
			Hintf("add `relative: true` to keep only the differences between areas, or `relative: false` if this is meant"))
	}
	return levels, nil
}

// observedEvents returns the sorted areas' events in all years, and multiplies expected by the number of those.
func (v *variant) observedEvents(r *scenario.Run, in scenario.Input, expected []float64) ([]float64, error) {
	t, err := r.Table(in)
	if err != nil {
		return nil, err
	}
	g, err := migration.NewGrid(in.Node, t, "area")
	if err != nil {
		return nil, err
	}
	covered, err := migration.YearsCovered(in.Node, g.Period())
	if err != nil {
		return nil, err
	}
	floats.Scale(covered, expected)
	observed := make([]float64, len(v.areas))
	for _, a := range v.areas {
		row := g.Rows[[2]string{a.name}]
		if row == nil {
			if f := v.territory.Gaps(in.Node, g.Table, "area").Misspelt; f != nil {
				return nil, f
			}
			return nil, in.Errorf("this table has no area %q", a.name).
				Hintf("add the events observed there; 0 says that it had none, and lowers its level")
		}
		if err := g.Complete(row, " in "+a.name); err != nil {
			return nil, err
		}
		observed[a.index] = floats.Sum(row)
	}
	return observed, nil
}
