package cohort

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	engine "lexis/engine/migration"
	"lexis/engine/projection"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/model/migration"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// defaultShrink is the number of events that the parent's level weighs as.
const defaultShrink = 30

// localLevels is the setting by which areas that borrow their rates keep a level of their own.
type localLevels struct {
	At       *config.Node
	Births   scenario.Input `yaml:"births" doc:"Observed births by area, in one year or several."`
	Deaths   scenario.Input `yaml:"deaths" doc:"Observed deaths by area, in one year or several."`
	Shrink   *float64       `yaml:"shrink" doc:"The number of events with whose weight each level is drawn towards 1; 30 unless given."`
	Relative bool           `yaml:"relative" doc:"Measures each area against the others of its parent, so that only the differences between them count."`
}

// readLevels sets each area's factors on fertility and mortality, and returns them as a table.
func (v *variant) readLevels(r *scenario.Run, s *localLevels) (*table.Table, error) {
	shrink := float64(defaultShrink)
	if s.Shrink != nil {
		shrink = *s.Shrink
	}
	switch {
	case !v.named():
		return nil, s.At.Errorf("the base population has no areas").Hintf("give it a column `area`, or remove `local_levels`")
	case !s.Births.Given() && !s.Deaths.Given():
		return nil, s.At.Errorf("there are no events to take levels from").Hintf("add `births` or `deaths`")
	case shrink <= 0:
		return nil, s.At.Near("shrink").Errorf("the weight of the parent must be above 0").Hintf("write `shrink: 30`")
	}
	areas := v.sorted()
	births, deaths := make([]float64, len(areas)), make([]float64, len(areas))
	for i, a := range areas {
		first := projection.Assumptions{
			Mortality: a.firstMortality(), Fertility: a.fertility.at(0, 1, new([]float64)), Boys: a.boys.At(v.first),
		}
		_, e := projection.Step(a.base, first)
		births[i], deaths[i] = e.Births[0]+e.Births[1], e.Deaths[0]+e.Deaths[1]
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

// levelsOf returns the sorted areas' levels from their observed events, and those expected in one year.
func (v *variant) levelsOf(r *scenario.Run, in scenario.Input, expected []float64,
	shrink float64, relative bool,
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
		if relative {
			expected[i] *= engine.Level(allObserved[parent(i)], allExpected[parent(i)], 0)
		}
		levels[i] = engine.Level(observed[i], expected[i], shrink)
	}
	own, all := floats.Sum(observed), floats.Sum(expected)
	if level := engine.Level(own, all, shrink); level < 0.5 || level > 2 {
		r.Warn(in.Errorf("these add up to %.0f events, where the rates lead to expect %.0f", own, all).
			Hintf("say which years they cover, as with `set: {year: 2020-2024}`, or add `relative: true`"))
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
	labels := g.YearLabels
	if !t.Has("year") && t.Meaning.Year != "" {
		labels = []string{t.Meaning.Year}
	}
	years, err := migration.YearsCovered(in.Node, labels)
	if err != nil {
		return nil, err
	}
	floats.Scale(years, expected)
	observed := make([]float64, len(v.areas))
	for _, a := range v.areas {
		row := g.Rows[[2]string{a.name}]
		if row == nil {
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

// readSpecial reads the people who do not age. An area that the table lacks has none.
func (v *variant) readSpecial(r *scenario.Run, in scenario.Input) error {
	dims := []string{"year?", "sex?", "age"}
	if v.named() {
		dims = slices.Insert(dims, 0, "area")
	}
	t, err := r.Table(in, dims...)
	if err != nil {
		return err
	}
	g, err := migration.NewGrid(in.Node, t, dims[:len(dims)-3]...)
	if err != nil {
		return err
	}
	var names []string
	for _, a := range v.areas {
		names = append(names, a.name)
	}
	for _, label := range t.Labels("area") {
		if !slices.Contains(names, label) {
			return in.Errorf("the base population has no area %q", label).Suggest(label, names)
		}
	}
	for _, a := range v.areas {
		if row := g.Rows[[2]string{a.name}]; row != nil {
			a.special = spreadLike(g, row, a.base)
			if err := a.checkSpecial(in, v.first); err != nil {
				return err
			}
		}
	}
	return nil
}

// spreadLike divides the groups of a row among sexes and single ages as the people of base are.
func spreadLike(g *migration.Grid, row []float64, base projection.BySex) migration.Schedules {
	out := migration.Schedules{Years: g.Years}
	for values := range slices.Chunk(row, g.Width()) {
		single := pair(make([]float64, schedule), 0)
		for k, n := range values {
			span, sexes := g.Spans[k%len(g.Spans)], [][]int{{0}, {1}, {0, 1}}[k/len(g.Spans)+2*(2-g.Sexes)]
			from, to := min(span.From, ages.Count-1), min(span.To+1, ages.Count)
			var people float64
			for _, s := range sexes {
				people += floats.Sum(base[s][from:to]) + trace*float64(to-from)
			}
			for _, s := range sexes {
				for x := from; x < to && !math.IsNaN(n); x++ {
					single[s][x] += n * (base[s][x] + trace) / people
				}
			}
		}
		out.Values = append(out.Values, single)
	}
	return out
}

// checkSpecial reports a special population that is not part of the base population.
func (a *area) checkSpecial(in scenario.Input, first int) error {
	for s, special := range a.special.At(first, new(projection.BySex)) {
		for x, n := range special {
			if n > a.base[s][x]+0.5 {
				return in.Errorf("%s has %.0f special people of sex %s and age %d, but only %.0f in all",
					cmp.Or(a.name, "the population"), n, table.Sexes().Labels[s], x, a.base[s][x]).
					Hintf("the base population must include them; if it is in broad groups, give these in the same")
			}
		}
	}
	return nil
}
