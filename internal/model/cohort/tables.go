package cohort

import (
	"maps"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/projection"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/model/migration"
	"lexis/internal/parallel"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// variant is all areas of one variant.
type variant struct {
	first, last int // of the populations
	day         table.Day
	unit        float64 // of the counts
	areas       []*area

	indicators []float64 // by area (with the total), year and indicator
	shortfall  []float64 // by area and year
}

func (v *variant) years() int { return v.last - v.first }

func (v *variant) named() bool { return v.areas[0].name != "" }

// measure projects every area and calculates the indicators. The total is added up in the order of the areas, so it
// does not depend on the number of cores.
func (v *variant) measure() {
	size := (v.years() + 1) * len(indicators)
	v.indicators, v.shortfall = make([]float64, (len(v.areas)+1)*size), make([]float64, len(v.areas)*v.years())
	var total *pool
	if v.named() {
		total = newPool(v.years())
	}
	added := make([]chan struct{}, len(v.areas))
	for i := range added {
		added[i] = make(chan struct{})
	}
	parallel.Jobs(len(v.areas), parallel.Cores(), func() func(int) {
		o, both := newOutcome(v.years()), make([]float64, ages.Count)
		years, known := make([]year, v.years()+1), make([]kind, v.years()+1)
		return func(i int) {
			defer close(added[i])
			o.project(v.areas[i])
			for t := range years {
				years[t], known[t] = o.year(t, both)
				years[t].measure(v.indicators[i*size+t*len(indicators):], known[t])
			}
			for t, e := range o.Events {
				v.shortfall[i*v.years()+t] = sum(e.Shortfall)
			}
			if i > 0 {
				<-added[i-1]
			}
			for t := 0; total != nil && t < len(years); t++ {
				total.add(o, t, &years[t], known[t])
			}
		}
	})
	if total == nil {
		v.indicators = v.indicators[:size]
		return
	}
	total.measure(v.indicators[len(v.areas)*size:])
}

// warnOfShortfall tells of emigration that was limited by a person or more in all.
func (v *variant) warnOfShortfall(r *scenario.Run, at *config.Node) {
	people := floats.Sum(v.shortfall)
	if people < 1 {
		return
	}
	worst := floats.MaxIdx(v.shortfall)
	where := strconv.Itoa(v.first + worst%v.years())
	if v.named() {
		where += " in " + v.areas[worst/v.years()].name
	}
	if at == nil {
		at = r.Settings.Near("areas")
	}
	r.Warn(at.Errorf("in the variant %s emigration was limited by %.0f persons, most in %s, since more were to leave than there are at their age", r.Variant, people, where).
		Hintf("the table emigration_shortfall has them by year; lower the emigration or change its profile"))
}

// dense returns a table of values by area, if there are areas, and then by axes. A summed table ends with the total.
func (v *variant) dense(values []float64, summed bool, axes ...table.Axis) *table.Table {
	if !v.named() {
		return table.Dense(values, axes...)
	}
	areas := table.NewAxis("area")
	for _, a := range v.areas {
		areas.Labels = append(areas.Labels, a.name)
	}
	if summed {
		areas.Labels = append(areas.Labels, table.Total)
	}
	return table.Dense(values, append([]table.Axis{areas}, axes...)...)
}

// collect returns a table whose values for each area are written by a function from newWorker.
func (v *variant) collect(summed bool, newWorker func() func(i int, values []float64), axes ...table.Axis) *table.Table {
	size, n := 1, len(v.areas)
	for _, a := range axes {
		size *= len(a.Labels)
	}
	if summed = summed && v.named(); summed {
		n++
	}
	values := make([]float64, n*size)
	parallel.Jobs(len(v.areas), parallel.Cores(), func() func(int) {
		fill := newWorker()
		return func(i int) { fill(i, values[i*size:(i+1)*size]) }
	})
	for i := 0; summed && i < len(v.areas); i++ {
		floats.Add(values[len(v.areas)*size:], values[i*size:(i+1)*size])
	}
	return v.dense(values, summed, axes...)
}

// given returns a table of what the engine is given.
func (v *variant) given(summed bool, fill func(a *area, values []float64), axes ...table.Axis) *table.Table {
	return v.collect(summed, func() func(int, []float64) {
		return func(i int, values []float64) { fill(v.areas[i], values) }
	}, axes...)
}

// projected returns a table of counts that the engine yields.
func (v *variant) projected(fill func(o *outcome, values []float64), axes ...table.Axis) *table.Table {
	return v.collect(true, func() func(int, []float64) {
		o := newOutcome(v.years())
		return func(i int, values []float64) {
			o.project(v.areas[i])
			fill(o, values)
		}
	}, axes...)
}

func (v *variant) tables() scenario.Tables {
	events, sexes := table.Range("year", v.first, v.last-1), table.Sexes()
	stocks := table.Range("year", v.first, v.last)
	var read provenances
	for _, a := range v.areas {
		read = provenances{read.fertility.Join(a.read.fertility), read.mortality.Join(a.read.mortality), read.migration.Join(a.read.migration)}
	}
	makers := map[string]func() *table.Table{
		"population": func() *table.Table {
			return v.projected(func(o *outcome, values []float64) {
				for t, people := range o.Population {
					assign(pair(values, t), people)
				}
			}, stocks, sexes, ages.Axis)
		},
		"indicators": func() *table.Table {
			names := table.NewAxis("indicator")
			for _, in := range indicators {
				names.Labels = append(names.Labels, in.name)
			}
			return v.dense(v.indicators, true, stocks, names).Trim()
		},
		"deaths": func() *table.Table {
			return v.projected(func(o *outcome, values []float64) {
				for t, e := range o.Events {
					projection.DeathsByAge(pair(values, t), o.Population[t], o.years[t].Mortality, e.Births)
				}
			}, events, sexes, ages.Axis)
		},
		"deaths_by_age_at_death": func() *table.Table {
			return v.projected(func(o *outcome, values []float64) {
				for t, e := range o.Events {
					projection.DeathsByAge(pair(values, t), o.Population[t], o.years[t].Mortality, e.Births)
					for s, deaths := range pair(values, t) {
						projection.ToAgeAtDeath(deaths, o.years[t].Mortality[s])
					}
				}
			}, events, sexes, ages.Axis)
		},
		"births": func() *table.Table {
			return v.projected(func(o *outcome, values []float64) {
				for t, e := range o.Events {
					copy(values[2*t:], e.Births[:])
				}
			}, events, sexes)
		},
		"emigration_shortfall": func() *table.Table {
			return v.collect(true, func() func(int, []float64) {
				return func(i int, values []float64) { copy(values, v.shortfall[i*v.years():]) }
			}, events)
		},
		"fertility": func() *table.Table { return v.fertility(events).With(read.fertility) },
		"mortality": func() *table.Table {
			return v.given(false, func(a *area, values []float64) {
				for t, y := range a.years {
					assign(pair(values, t), y.Mortality)
				}
			}, events, sexes, ages.Axis).With(read.mortality)
		},
		"top_age": func() *table.Table {
			return v.given(false, func(a *area, values []float64) { values[0] = float64(a.topAge) })
		},
		"share_of_boys": func() *table.Table {
			return v.given(false, func(a *area, values []float64) {
				for t, y := range a.years {
					values[t] = y.Boys
				}
			}, events)
		},
	}
	maps.Copy(makers, v.migrationTables(events, read.migration))
	maps.Copy(makers, v.pooledTables())
	tables := scenario.Tables{}
	maps.Copy(tables, v.areas[0].extras)
	for name, build := range makers {
		tables[name] = func() (*table.Table, error) { return build().Meant(MeaningOf(name, v.day, v.unit)), nil }
	}
	return tables
}

// fertility returns the rates from the youngest to the oldest age that any area has.
func (v *variant) fertility(years table.Axis) *table.Table {
	youngest, oldest := ages.Count, 0
	for _, a := range v.areas {
		youngest, oldest = min(youngest, a.youngestMother), max(oldest, len(a.years[0].Fertility)-1)
	}
	width := oldest - youngest + 1
	return v.given(false, func(a *area, values []float64) {
		for t, y := range a.years {
			copy(values[t*width:], y.Fertility[youngest:])
		}
	}, years, table.Range("age", youngest, oldest))
}

// migrationTables returns migration as it is stated, as the engine is given it, and as it took place.
func (v *variant) migrationTables(years table.Axis, read table.Provenance) map[string]func() *table.Table {
	flows := migration.Flows(slices.ContainsFunc(v.areas, func(a *area) bool { return a.migration.Gross() }))
	axes := []table.Axis{flows, years, table.Sexes(), ages.Axis}
	each := func(a *area, values []float64, fill func(counts projection.BySex, flow string, t int)) {
		for f, flow := range flows.Labels {
			for t := range v.years() {
				counts := pair(values, f*v.years()+t)
				fill(counts, flow, t)
				if flow != migration.Net && !a.migration.Gross() {
					floats.AddConst(math.NaN(), counts[0])
					floats.AddConst(math.NaN(), counts[1])
				}
			}
		}
	}
	planOf := func(method func(*migration.Plan, projection.BySex, string, int)) func() *table.Table {
		return func() *table.Table {
			return v.given(true, func(a *area, values []float64) {
				each(a, values, func(counts projection.BySex, flow string, t int) { method(a.migration, counts, flow, v.first+t) })
			}, axes...).With(read)
		}
	}
	planned := planOf((*migration.Plan).AtYearEnd)
	assumed, actual := planned, planned
	if slices.ContainsFunc(v.areas, func(a *area) bool { return a.migration.AtMove() }) {
		assumed = planOf((*migration.Plan).Stated)
	}
	if floats.Sum(v.shortfall) > 0 {
		actual = func() *table.Table {
			return v.projected(func(o *outcome, values []float64) { each(o.area, values, o.migrants) }, axes...)
		}
	}
	return map[string]func() *table.Table{"assumed_migration": assumed, "planned_migration": planned, "migration": actual}
}
