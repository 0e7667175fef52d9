package cohort

import (
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/projection"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/migration"
	"lexis/internal/model/moves"
	"lexis/internal/parallel"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// area is what the engine needs to project one area. Results are not kept: projecting again takes less than a
// millisecond, and keeping them for many areas would take most of the memory.
type area struct {
	name   string
	index  int // among the areas sorted by name, so that the order of the files does not matter
	base   projection.BySex
	topAge int // where the open group of the base population started, as it was given

	fertility, mortality *rates
	levels               levels
	boys                 scenario.Series
	migration            plan
	extra                []projection.BySex // by year, the net migrants that a target adds
	special              migration.Schedules

	shortfall []float64 // by year; nil if there is none
}

// levels are an area's factors on the rates that it borrows.
type levels struct{ fertility, mortality float64 }

// mortalityOf returns the death rates of a sex in the t-th year, as [rates.at] does.
func (a *area) mortalityOf(t, sex int, buffer *[]float64) []float64 {
	return a.mortality.at(2*t+sex, a.levels.mortality, buffer)
}

func (a *area) firstMortality() (m projection.BySex) {
	return projection.BySex{a.mortalityOf(0, 0, &m[0]), a.mortalityOf(0, 1, &m[1])}
}

// variant is all areas of one variant.
type variant struct {
	first, last int // of the populations
	day         table.Day
	unit        float64 // of the counts
	areas       []*area // in the order of the base population
	hierarchy   hierarchy
	territory   *scenario.Territory // nil without areas
	turnsOver   bool                // some area has a special population
	adjusted    bool                // the rates are not those that their components gave

	moves   *moves.Plan
	control *control
	system  projection.System
	total   *pool // nil without areas
}

func (v *variant) years() int { return v.last - v.first }

func (v *variant) named() bool { return v.areas[0].name != "" }

// sorted returns the areas by name, which is the order that the engine has them in.
func (v *variant) sorted() []*area {
	return slices.SortedFunc(slices.Values(v.areas), func(a, b *area) int { return strings.Compare(a.name, b.name) })
}

// gross reports whether an area's immigrants and emigrants are known apart.
func (v *variant) gross(a *area) bool {
	return a.migration.Gross() || v.control != nil && v.control.gross
}

// fixed reports whether all migration is as the scenario states it, whatever the population.
func (v *variant) fixed() bool {
	return v.moves == nil && v.control == nil && !v.turnsOver && !slices.ContainsFunc(v.areas, func(a *area) bool {
		return a.migration.Proportional() || a.extra != nil
	})
}

// link lets the engine find how the areas affect one another.
func (v *variant) link() {
	v.system.Years = v.years()
	if v.moves != nil {
		v.system.Moves = v.moves.Form
		v.system.Routes = func(t int) []projection.Route { return v.moves.Routes(v.first + t) }
	}
	if v.control != nil {
		v.system.Control = v.control.years
	}
	areas := make([]projection.Area, len(v.areas))
	for _, a := range v.areas {
		areas[a.index] = projection.Area{Base: a.base, Assume: v.assumer(a, v.control != nil)}
	}
	v.system.Link(areas, func(n int, job func(int)) { parallel.Each(n, parallel.Cores(), job) })
}

// project calls visit with each year of an area.
func (v *variant) project(a *area, visit func(t int, y *projection.AreaYear)) {
	v.system.Project(a.index, projection.Area{Base: a.base, Assume: v.assumer(a, true)}, visit)
}

// assumer returns the function that gives the engine an area's assumptions. It has storage of its own. With sides,
// they tell immigrants from emigrants where the scenario does.
func (v *variant) assumer(a *area, sides bool) func(t int) *projection.AreaAssumptions {
	var out, own projection.AreaAssumptions
	counts := func(buffer *projection.BySex, flow string, t int) projection.BySex {
		a.migration.AtYearEnd(migration.Buffer(buffer), flow, v.first+t)
		if a.extra != nil {
			addExtra(*buffer, flow, a.extra[t])
		}
		return *buffer
	}
	return func(t int) *projection.AreaAssumptions {
		year := v.first + t
		out.Fertility, out.Boys = a.fertility.at(t, a.levels.fertility, &own.Fertility), a.boys.At(year)
		out.Mortality = projection.BySex{a.mortalityOf(t, 0, &own.Mortality[0]), a.mortalityOf(t, 1, &own.Mortality[1])}
		if !a.migration.None() || a.extra != nil {
			out.NetMigration = counts(&own.NetMigration, migration.Net, t)
		}
		if sides && a.migration.Gross() {
			out.Immigrants = counts(&own.Immigrants, migration.Immigrants, t)
			out.Emigrants = counts(&own.Emigrants, migration.Emigrants, t)
		}
		if a.migration.Proportional() {
			out.EmigrationProbabilities = a.migration.Probabilities(year, &own.EmigrationProbabilities)
			out.EmigrationRates = a.migration.Rates(year, &own.EmigrationRates)
		}
		if v.moves != nil {
			out.Leaving = v.moves.Leaving(a.index, year, &own.Leaving)
			out.Attraction = v.moves.Attraction(a.index, year, &own.Attraction)
		}
		out.Special, out.NextSpecial = a.special.At(year, &own.Special), a.special.At(year+1, &own.NextSpecial)
		if v.turnsOver && v.control != nil && out.NextSpecial[0] == nil {
			out.NextSpecial = nobody // what the control takes from it for the others is then turnover too
		}
		return &out
	}
}

var nobody = pair(make([]float64, schedule), 0)

// addExtra adds net migrants to a flow: gains are immigrants, and losses emigrants.
func addExtra(counts projection.BySex, flow string, extra projection.BySex) {
	for s, net := range extra {
		for x, n := range net {
			switch flow {
			case migration.Immigrants:
				counts[s][x] += max(n, 0)
			case migration.Emigrants:
				counts[s][x] += max(-n, 0)
			default:
				counts[s][x] += n
			}
		}
	}
}

// survey projects every area once, to add up the total and find any shortfall.
func (v *variant) survey() {
	note := func(a *area, t int, y *projection.AreaYear) {
		if short := sum(y.Shortfall); short > 0 {
			if a.shortfall == nil {
				a.shortfall = make([]float64, v.years())
			}
			a.shortfall[t] = short
		}
	}
	if v.named() {
		v.total = v.pooled(v.areas, note)
		return
	}
	v.project(v.areas[0], func(t int, y *projection.AreaYear) { note(v.areas[0], t, y) })
}

func (v *variant) shortfall() (people float64) {
	for _, a := range v.areas {
		people += floats.Sum(a.shortfall)
	}
	return people
}

// warnOfShortfall tells of emigration that was limited by a person or more in all.
func (v *variant) warnOfShortfall(r *scenario.Run, at *config.Node) {
	people := v.shortfall()
	if people < 1 {
		return
	}
	most, where := 0.0, ""
	for _, a := range v.areas {
		if a.shortfall != nil && floats.Max(a.shortfall) > most {
			most, where = floats.Max(a.shortfall), strconv.Itoa(v.first+floats.MaxIdx(a.shortfall))
			if v.named() {
				where += " in " + a.name
			}
		}
	}
	if at == nil {
		at = r.Settings.Near("areas")
	}
	r.Warn(at.Errorf("in the variant %s emigration was limited by %.0f persons, most in %s, "+
		"since more were to leave than there are at their age", r.Variant, people, where).
		Hintf("the table emigration_shortfall has them by year; lower the emigration or change its profile"))
}

// warnOfGeneralMigration tells of a number of migrants that several areas each take for their own.
func (v *variant) warnOfGeneralMigration(r *scenario.Run) {
	takers, own := map[fault.Pos]int{}, map[*config.Node]bool{}
	if overrides := r.Settings.Get("areas"); overrides != nil {
		overrides.Walk(func(n *config.Node) { own[n] = true })
	}
	for _, a := range v.areas {
		for _, at := range a.migration.General() {
			if !own[at] {
				takers[at.Pos]++
			}
		}
	}
	for at, n := range takers {
		if n > 1 {
			r.Warn(at.Errorf("these migrants are not given for each area, so every area gets all of them").
				Hintf("give each area its own, in a column `area`; or state them in a national scenario, name that " +
					"under `control` and write `migration: none` here; or add `accept: areas` under `migration` if " +
					"they are meant for each"))
		}
	}
}

func sum(c projection.BySex) float64 { return floats.Sum(c[0]) + floats.Sum(c[1]) }

func assign(dst, src projection.BySex) {
	copy(dst[0], src[0])
	copy(dst[1], src[1])
}

// addTo adds k times src to dst. Either sex of src may be nil.
func addTo(dst projection.BySex, k float64, src projection.BySex) {
	for s, values := range src {
		if values != nil {
			floats.AddScaled(dst[s], k, values)
		}
	}
}
