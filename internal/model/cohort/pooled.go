package cohort

import (
	"iter"
	"slices"
	"sync"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/projection"
	"lexis/internal/model/ages"
	"lexis/internal/table"
)

// PooledPrefix begins the names of the tables that hold what [Pool] gives for a variant's areas.
const PooledPrefix = "pooled_"

// trace is the least weight of an area, so that the share of boys in a year without births is the plain mean.
const trace = 1e-9

// Pool returns the assumptions of one population that stands for several areas, for the years from first to before
// last. They are the [InputTables] but for the population. Migrants are added up, rates are weighted by the mean
// population of their sex and age, and the share of boys by births. Projecting with them comes close to the sum of the
// areas, but does not equal it. Pool keeps nothing of an area, so the areas may share their storage.
func Pool(areas iter.Seq[Input], first, last int) map[string]*table.Table {
	n := last - first
	rates, net := make([]projection.Pool, n), make([]float64, n*schedule)
	boys, births := make([]float64, n), make([]float64, n)
	var r projection.Result
	for area := range areas {
		r.Project(area.Base, area.Years)
		for t, own := range area.Years {
			born := r.Events[t].Births[0] + r.Events[t].Births[1] + trace
			boys[t], births[t] = boys[t]+born*own.Boys, births[t]+born
			rates[t].Add(r.Population[t], r.Population[t+1], own)
			for s, moved := range pair(net, t) {
				floats.Add(moved, own.NetMigration[s])
				if short := r.Events[t].Shortfall[s]; short != nil {
					floats.Add(moved, short)
				}
			}
		}
	}
	floats.Div(boys, births)
	mortality, fertility := make([]float64, n*schedule), make([]float64, n*ages.Count)
	for t := range rates {
		m, f := rates[t].Rates()
		assign(pair(mortality, t), m)
		copy(fertility[t*ages.Count:], f)
	}
	years := table.Range("year", first, last-1)
	return map[string]*table.Table{
		"fertility":         table.Dense(fertility, years, ages.Axis),
		"mortality":         table.Dense(mortality, years, table.Sexes(), ages.Axis),
		"planned_migration": table.Dense(net, years, table.Sexes(), ages.Axis),
		"share_of_boys":     table.Dense(boys, years),
	}
}

// pooledTables returns the tables of [Pool] for a variant with areas. They are made area by area, and so need none of
// the memory that the tables by area take.
func (v *variant) pooledTables() map[string]func() *table.Table {
	if !v.named() {
		return nil
	}
	pooled := sync.OnceValue(func() map[string]*table.Table {
		o := newOutcome(v.years())
		return Pool(func(yield func(Input) bool) {
			for _, a := range v.areas {
				if o.prepare(a); !yield(Input{a.name, a.base, o.given}) {
					return
				}
			}
		}, v.first, v.last)
	})
	makers := map[string]func() *table.Table{}
	for _, name := range slices.DeleteFunc(InputTables(), func(name string) bool { return name == "population" }) {
		makers[PooledPrefix+name] = func() *table.Table { return pooled()[name] }
	}
	return makers
}
