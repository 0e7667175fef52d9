package cohort

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/projection"
	"lexis/internal/model/ages"
	"lexis/internal/model/migration"
	"lexis/internal/table"
)

// The labels of the dimension "flow" beside those of package migration.
const (
	inMigrants  = "in_migrants"
	outMigrants = "out_migrants"
	turnover    = "turnover"
)

// flows returns the axis "flow", which ends with the balance of all others.
func (v *variant) flows() table.Axis {
	var labels []string
	if slices.ContainsFunc(v.areas, v.gross) {
		labels = append(labels, migration.Immigrants, migration.Emigrants)
	}
	if v.moves != nil {
		labels = append(labels, inMigrants, outMigrants)
	}
	if v.turnsOver {
		labels = append(labels, turnover)
	}
	return table.NewAxis("flow", append(labels, migration.Net)...)
}

// planned overwrites counts with a year's flow before emigration is limited. It is NaN if it is not known.
func (v *variant) planned(counts projection.BySex, flow string, a *area, y *projection.AreaYear) {
	clear(counts[0])
	clear(counts[1])
	switch flow {
	case migration.Immigrants, migration.Emigrants:
		if !v.gross(a) {
			unknown(counts)
		} else if flow == migration.Immigrants {
			assign(counts, y.Immigrants)
		} else {
			assign(counts, y.Emigrants)
		}
	case inMigrants:
		assign(counts, y.In)
	case outMigrants:
		assign(counts, y.Out)
	case turnover:
		assign(counts, y.Turnover)
	default:
		assign(counts, y.Assumptions.NetMigration)
	}
}

func unknown(counts projection.BySex) {
	floats.AddConst(math.NaN(), counts[0])
	floats.AddConst(math.NaN(), counts[1])
}

// actual is [variant.planned] less those who could not leave.
func (v *variant) actual(counts projection.BySex, flow string, a *area, y *projection.AreaYear) {
	v.planned(counts, flow, a, y)
	switch flow {
	case migration.Net:
		addTo(counts, 1, y.Shortfall)
	case migration.Emigrants:
		addTo(counts, -1, y.Shortfall)
	}
}

// migrationSheets returns migration as it is stated, as it is planned, and as it took place.
func (v *variant) migrationSheets() map[string]*sheet {
	var read table.Provenance
	fixed, flows := v.fixed(), v.flows()
	for i := 0; fixed && i < len(v.areas); i++ {
		read = read.Join(v.areas[i].migration.read)
	}
	mixed := slices.ContainsFunc(v.areas, func(a *area) bool { return v.gross(a) != v.gross(v.areas[0]) })
	axes := []table.Axis{flows, v.eventYears(), table.Sexes(), ages.Axis}
	of := func(count func(projection.BySex, string, *area, *projection.AreaYear), read table.Provenance) *sheet {
		return &sheet{axes: axes, summed: true, gaps: mixed, read: read, fill: func(a *area, values []float64) {
			v.project(a, func(t int, y *projection.AreaYear) {
				for f, flow := range flows.Labels {
					count(pair(values, f*v.years()+t), flow, a, y)
				}
			})
		}}
	}
	planned := of(v.planned, read)
	sheets := map[string]*sheet{"assumed_migration": planned, "planned_migration": planned, "migration": planned}
	if v.shortfall() > 0 {
		sheets["migration"] = of(v.actual, table.Provenance{})
	}
	if fixed && slices.ContainsFunc(v.areas, func(a *area) bool { return a.migration.AtMove() }) {
		sheets["assumed_migration"] = &sheet{axes: axes, summed: true, gaps: mixed, read: read, fill: v.stated(flows)}
	}
	if s := v.namedFlows(); s != nil {
		sheets["migration_by_name"] = s
	}
	return sheets
}

func (v *variant) stated(flows table.Axis) func(*area, []float64) {
	return func(a *area, values []float64) {
		for f, flow := range flows.Labels {
			for t := range v.years() {
				counts := pair(values, f*v.years()+t)
				if a.migration.Stated(counts, flow, v.first+t); flow != migration.Net && !a.migration.Gross() {
					unknown(counts)
				}
			}
		}
	}
}

// namedFlows returns the sheet of the flows that have names, or nil if there are none.
func (v *variant) namedFlows() *sheet {
	var names []string
	for _, a := range v.areas {
		for _, part := range a.migration.Parts() {
			if !slices.Contains(names, part.Name()) {
				names = append(names, part.Name())
			}
		}
	}
	if names == nil {
		return nil
	}
	axes := []table.Axis{
		table.NewAxis("name", names...), migration.Flows(true), v.eventYears(), table.Sexes(), ages.Axis,
	}
	return &sheet{axes: axes, summed: true, gaps: true, trimmed: true, fill: func(a *area, values []float64) {
		v.project(a, func(t int, y *projection.AreaYear) {
			v.shareOut(a, t, y, func(part *migration.Plan, flow int) projection.BySex {
				return pair(values, (slices.Index(names, part.Name())*3+flow)*v.years()+t)
			})
		})
	}}
}

// The positions on the axis of gross flows.
const (
	arriving = iota
	leaving
	balance
)

// shareOut divides a year's migrants among an area's named flows, in proportion to what each would bring or take.
// Where one of them is given only as a balance, each keeps its own numbers.
func (v *variant) shareOut(a *area, t int, y *projection.AreaYear, of func(*migration.Plan, int) projection.BySex) {
	year, parts := v.first+t, a.migration.Parts()
	var buffer projection.BySex
	for _, part := range parts {
		part.AtYearEnd(of(part, arriving), migration.Immigrants, year)
		part.AtYearEnd(of(part, leaving), migration.Emigrants, year)
		projection.AddEmigrants(of(part, leaving), y, part.Probabilities(year, &buffer), projection.BySex{})
		projection.AddEmigrants(of(part, leaving), y, projection.BySex{}, part.Rates(year, &buffer))
	}
	for flow, name := range []string{arriving: migration.Immigrants, leaving: migration.Emigrants} {
		if !a.migration.Gross() {
			break
		}
		v.actual(migration.Buffer(&buffer), name, a, y)
		for s, actual := range buffer {
			for x, n := range actual {
				var all float64
				for _, part := range parts {
					all += of(part, flow)[s][x] + trace*trace
				}
				for _, part := range parts {
					of(part, flow)[s][x] = n * (of(part, flow)[s][x] + trace*trace) / all
				}
			}
		}
	}
	for _, part := range parts {
		if !part.Gross() && !a.migration.Gross() {
			part.AtYearEnd(of(part, balance), migration.Net, year)
			unknown(of(part, arriving))
			unknown(of(part, leaving))
			continue
		}
		assign(of(part, balance), of(part, arriving))
		addTo(of(part, balance), -1, of(part, leaving))
	}
}
