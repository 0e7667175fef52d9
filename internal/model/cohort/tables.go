package cohort

import (
	"maps"

	"lexis/engine/projection"
	"lexis/internal/model/ages"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

func (v *variant) eventYears() table.Axis { return table.Range("year", v.first, v.last-1) }

func (v *variant) tables(r *scenario.Run) scenario.Tables {
	sheets := v.results()
	maps.Copy(sheets, v.assumptions())
	maps.Copy(sheets, v.migrationSheets())
	tables := v.areas[0].extras()
	maps.Copy(tables, v.publish(r, sheets))
	if !v.named() {
		return tables
	}
	for name, t := range v.total.assumptions(v.first) {
		tables[PooledPrefix+name] = scenario.Ready(t.Meant(MeaningOf(name, v.day, v.unit)))
	}
	for _, name := range []string{"population", "indicators"} {
		tables[PooledPrefix+name] = scenario.Ready(v.finish(name, sheets[name], v.totalOf(sheets[name])))
	}
	maps.Copy(tables, v.hierarchyTables(sheets))
	maps.Copy(tables, v.controlTables())
	return tables
}

// results returns the sheets of people, births and deaths.
func (v *variant) results() map[string]*sheet {
	stocks, sexes := table.Range("year", v.first, v.last), table.Sexes()
	byAge := []table.Axis{v.eventYears(), sexes, ages.Axis}
	return map[string]*sheet{
		"population": {
			axes: []table.Axis{stocks, sexes, ages.Axis}, summed: true,
			ofPool: func(p *pool, values []float64) { copy(values, p.people) },
			fill: v.yearly(func(t int, y *projection.AreaYear, values []float64) {
				if t == 0 {
					assign(pair(values, 0), y.Start)
				}
				assign(pair(values, t+1), y.End)
			}),
		},
		"indicators": {
			axes: []table.Axis{stocks, table.NewAxis("indicator", IndicatorNames()...)}, summed: true, trimmed: true,
			gaps: true, shown: v.knownIndicators(), ofPool: (*pool).measure, fill: v.measure,
		},
		"births": {
			axes: byAge[:2], summed: true,
			fill: v.yearly(func(t int, y *projection.AreaYear, values []float64) { copy(values[2*t:], y.Births[:]) }),
		},
		"deaths": {
			axes: byAge, summed: true,
			fill: v.yearly(func(t int, y *projection.AreaYear, values []float64) { assign(pair(values, t), y.Died) }),
		},
		"deaths_by_age_at_death": {
			axes: byAge, summed: true,
			fill: v.yearly(func(t int, y *projection.AreaYear, values []float64) {
				assign(pair(values, t), y.Died)
				for s, deaths := range pair(values, t) {
					projection.ToAgeAtDeath(deaths, y.Assumptions.Mortality[s])
				}
			}),
		},
		"emigration_shortfall": {
			axes: byAge[:1], summed: true, fill: func(a *area, values []float64) { copy(values, a.shortfall) },
		},
	}
}

// assumptions returns the sheets of the rates, which under a control are the scaled ones.
func (v *variant) assumptions() map[string]*sheet {
	var fertility, mortality table.Provenance
	youngest, oldest := ages.Count, 0
	for _, a := range v.areas {
		fertility, mortality = fertility.Join(a.fertility.read), mortality.Join(a.mortality.read)
		youngest, oldest = min(youngest, a.fertility.youngest), max(oldest, len(a.fertility.pattern(0))-1)
	}
	if v.control != nil || v.adjusted { // the rates then rest on all that the scenario has read
		fertility, mortality = table.Provenance{}, table.Provenance{}
	}
	years, mothers := v.eventYears(), table.Range("age", youngest, oldest)
	return map[string]*sheet{
		"fertility": {
			axes: []table.Axis{years, mothers}, read: fertility,
			fill: v.assumed(func(t int, a *projection.Assumptions, values []float64) {
				copy(values[t*len(mothers.Labels):], a.Fertility[youngest:])
			}),
		},
		"mortality": {
			axes: []table.Axis{years, table.Sexes(), ages.Axis}, read: mortality,
			fill: v.assumed(func(t int, a *projection.Assumptions, values []float64) {
				assign(pair(values, t), a.Mortality)
			}),
		},
		"share_of_boys": {
			axes: []table.Axis{years},
			fill: v.assumed(func(t int, a *projection.Assumptions, values []float64) { values[t] = a.Boys }),
		},
		"top_age": {fill: func(a *area, values []float64) { values[0] = float64(a.topAge) }},
	}
}
