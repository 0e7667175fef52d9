package split

import (
	"slices"
	"sync"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/projection"
	"lexis/internal/model/ages"
	"lexis/internal/model/cohort"
	"lexis/internal/table"
)

// trace is the least weight of an area, so that a rate at an age that nobody has is the plain mean.
const trace = 1e-9

// Pooled returns a variant with areas as one without: its results are their total, and its assumptions those of one
// population that stands for them all. A variant without areas is unchanged.
func Pooled(get Source) Source {
	assumptions := sync.OnceValues(func() (map[string]*table.Table, error) { return pooledTables(get) })
	return func(name string) (*table.Table, error) {
		t, err := get(name)
		switch {
		case err != nil || !t.Has("area") || name == "top_age":
			return t, err
		case name == "population" || name == "indicators":
			return t.Pick("area", table.Total), nil
		}
		tables, err := assumptions()
		if tables[name] == nil {
			return t, err
		}
		return tables[name].With(t.Provenance), nil
	}
}

func pooledTables(get Source) (map[string]*table.Table, error) {
	e, err := ExtentOf(get)
	if err != nil {
		return nil, err
	}
	areas, err := cohort.Inputs(get, e.First, e.Last)
	if err != nil {
		return nil, err
	}
	var fertility, mortality, migration, boys []float64
	for _, y := range pool(areas).Years {
		fertility, boys = append(fertility, y.Fertility...), append(boys, y.Boys)
		mortality, migration = append(mortality, slices.Concat(y.Mortality[:]...)...), append(migration, slices.Concat(y.NetMigration[:]...)...)
	}
	years := table.Range("year", e.First, e.Last-1)
	return map[string]*table.Table{
		"fertility":         table.Dense(fertility, years, table.Range("age", 0, len(fertility)/max(len(boys), 1)-1)),
		"mortality":         table.Dense(mortality, years, table.Sexes(), ages.Axis),
		"planned_migration": table.Dense(migration, years, table.Sexes(), ages.Axis),
		"share_of_boys":     table.Dense(boys, years),
	}, nil
}

// pool returns the input of one population that stands for several areas. Counts are added up, rates are
// weighted by the mean population of their sex and age, and the share of boys by births. Its projection
// is close to the sum of the areas', but not equal to it.
func pool(areas []cohort.Input) cohort.Input {
	if len(areas) == 1 {
		return areas[0]
	}
	years := len(areas[0].Years)
	one := cohort.Input{Base: newBySex(), Years: make([]projection.Assumptions, years)}
	exposure, births := make([]projection.BySex, years), make([]float64, years)
	for t := range one.Years {
		one.Years[t] = projection.Assumptions{Mortality: newBySex(), NetMigration: newBySex(), Fertility: make([]float64, ages.Count)}
		exposure[t] = newBySex()
	}
	var r projection.Result
	for _, area := range areas {
		r.Project(area.Base, area.Years)
		add(one.Base, area.Base)
		for t, own := range area.Years {
			y := &one.Years[t]
			add(y.NetMigration, own.NetMigration)
			add(y.NetMigration, r.Events[t].Shortfall)
			born := r.Events[t].Births[0] + r.Events[t].Births[1] + trace
			y.Boys, births[t] = y.Boys+born*own.Boys, births[t]+born
			for s, weights := range exposure[t] {
				for x := range weights {
					w := (r.Population[t][s][x]+r.Population[t+1][s][x])/2 + trace
					weights[x] += w
					y.Mortality[s][x] += w * own.Mortality[s][x]
					if s == projection.Female && x < len(own.Fertility) {
						y.Fertility[x] += w * own.Fertility[x]
					}
				}
			}
		}
	}
	for t := range one.Years {
		y := &one.Years[t]
		floats.Div(y.Mortality[0], exposure[t][0])
		floats.Div(y.Mortality[1], exposure[t][1])
		floats.Div(y.Fertility, exposure[t][projection.Female])
		y.Boys /= births[t]
	}
	return one
}

func newBySex() projection.BySex {
	return projection.BySex{make([]float64, ages.Count), make([]float64, ages.Count)}
}

func add(to, values projection.BySex) {
	for s := range to {
		if values[s] != nil {
			floats.Add(to[s], values[s])
		}
	}
}
