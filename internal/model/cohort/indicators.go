package cohort

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/lifetable"
	"lexis/engine/projection"
	"lexis/engine/regional"
	"lexis/internal/model/ages"
	"lexis/internal/model/migration"
)

// year is what the indicators of one year are made from. The last year of a projection has only its population.
type year struct {
	people projection.BySex // on 1 January
	both   []float64

	events
	fertility []float64
	mortality projection.BySex
	// expectancy stands for the mortality where that is not given.
	expectancy [2]float64

	sums // of both
}

// sums are what several indicators share.
type sums struct {
	all, children, adults, seniors, oldest float64
	young, old                             float64 // for each person of working age
	bySex, meanAges                        [2]float64
	meanAge, medianAge                     float64
}

func (y *year) addUp() {
	floats.AddTo(y.both, y.people[0], y.people[1])
	for sex, people := range y.people {
		y.bySex[sex], y.meanAges[sex] = floats.Sum(people), projection.MeanAge(people)
	}
	y.meanAge, y.medianAge = projection.MeanAge(y.both), projection.MedianAge(y.both)
	y.all, y.children, y.oldest = floats.Sum(y.both), floats.Sum(y.both[:15]), floats.Sum(y.both[85:])
	y.adults, y.seniors = floats.Sum(y.both[15:65]), floats.Sum(y.both[65:])
	y.young, y.old = projection.Dependency(y.both, workStarts, workEnds)
}

func (y *year) e0(sex int) float64 {
	if y.mortality[sex] == nil {
		return y.expectancy[sex]
	}
	return lifetable.Expectancy(y.mortality[sex])
}

// events are those of one year. One that is not known is NaN.
type events struct{ births, deaths, immigrants, emigrants, in, out, net float64 }

func (e *events) add(o events) {
	e.births, e.deaths, e.net = e.births+o.births, e.deaths+o.deaths, e.net+o.net
	e.immigrants, e.emigrants = e.immigrants+o.immigrants, e.emigrants+o.emigrants
	e.in, e.out = e.in+o.in, e.out+o.out
}

func (y *year) population() float64 { return y.all }

func (y *year) change() float64 { return y.births - y.deaths + y.net }

// crude returns events per 1,000 of the mean population.
func (y *year) crude(events float64) float64 {
	return regional.PerThousand(events, y.population()+y.change()/2)
}

// The working ages of the dependency ratios, as exact ages.
const workStarts, workEnds = 20, 65

func (y *year) dependency(young, old float64) float64 { return 100 * (young*y.young + old*y.old) }

type kind uint8

const (
	stock kind = iota // on 1 January
	event             // during the year
)

var indicators = []struct {
	name string
	kind kind
	of   func(y *year) float64
}{
	{"population", stock, (*year).population},
	{"population_male", stock, func(y *year) float64 { return y.bySex[projection.Male] }},
	{"population_female", stock, func(y *year) float64 { return y.bySex[projection.Female] }},
	{"births", event, func(y *year) float64 { return y.births }},
	{"deaths", event, func(y *year) float64 { return y.deaths }},
	{"natural_change", event, func(y *year) float64 { return y.births - y.deaths }},
	{"immigrants", event, func(y *year) float64 { return y.immigrants }},
	{"emigrants", event, func(y *year) float64 { return y.emigrants }},
	{inMigrants, event, func(y *year) float64 { return y.in }},
	{outMigrants, event, func(y *year) float64 { return y.out }},
	{"net_migration", event, func(y *year) float64 { return y.net }},
	{"total_change", event, (*year).change},
	{"tfr", event, func(y *year) float64 { return floats.Sum(y.fertility) }},
	{"mean_age_at_birth", event, func(y *year) float64 { return projection.MeanAge(y.fertility) }},
	{"e0_male", event, func(y *year) float64 { return y.e0(projection.Male) }},
	{"e0_female", event, func(y *year) float64 { return y.e0(projection.Female) }},
	{"birth_rate", event, func(y *year) float64 { return y.crude(y.births) }},
	{"death_rate", event, func(y *year) float64 { return y.crude(y.deaths) }},
	{"net_migration_rate", event, func(y *year) float64 { return y.crude(y.net) }},
	{"growth_rate", event, func(y *year) float64 { return y.crude(y.change()) }},
	{"mean_age", stock, func(y *year) float64 { return y.meanAge }},
	{"mean_age_male", stock, func(y *year) float64 { return y.meanAges[projection.Male] }},
	{"mean_age_female", stock, func(y *year) float64 { return y.meanAges[projection.Female] }},
	{"median_age", stock, func(y *year) float64 { return y.medianAge }},
	{"population_0_14", stock, func(y *year) float64 { return y.children }},
	{"population_15_64", stock, func(y *year) float64 { return y.adults }},
	{"population_65_plus", stock, func(y *year) float64 { return y.seniors }},
	{"population_85_plus", stock, func(y *year) float64 { return y.oldest }},
	{"share_0_14", stock, func(y *year) float64 { return 100 * y.children / y.population() }},
	{"share_15_64", stock, func(y *year) float64 { return 100 * y.adults / y.population() }},
	{"share_65_plus", stock, func(y *year) float64 { return 100 * y.seniors / y.population() }},
	{"dependency_ratio", stock, func(y *year) float64 { return y.dependency(1, 1) }},
	{"young_dependency_ratio", stock, func(y *year) float64 { return y.dependency(1, 0) }},
	{"old_dependency_ratio", stock, func(y *year) float64 { return y.dependency(0, 1) }},
}

// IndicatorNames lists the labels that the table indicators can have.
func IndicatorNames() []string {
	var names []string
	for _, in := range indicators {
		names = append(names, in.name)
	}
	return names
}

// measure fills values with the year's indicators, and NaN for those above the kind known.
func (y *year) measure(values []float64, known kind) {
	y.addUp()
	y.fill(values, known)
}

// fill is [year.measure] for a year whose sums are known.
func (y *year) fill(values []float64, known kind) {
	for i := range indicators {
		in := &indicators[i]
		values[i] = math.NaN()
		if in.kind <= known {
			values[i] = in.of(y)
		}
	}
}

// eventsOf adds up an area's year. It overwrites scratch.
func (v *variant) eventsOf(a *area, y *projection.AreaYear, scratch projection.BySex) events {
	nan := math.NaN()
	e := events{
		births: y.Births[0] + y.Births[1], deaths: y.Deaths[0] + y.Deaths[1], net: sum(y.Assumptions.NetMigration),
		immigrants: nan, emigrants: nan, in: nan, out: nan,
	}
	if v.moves != nil {
		e.in, e.out = sum(y.In), sum(y.Out)
	}
	if v.gross(a) {
		v.actual(scratch, migration.Emigrants, a, y)
		e.immigrants, e.emigrants = sum(y.Immigrants), sum(scratch)
	}
	if y.Shortfall[0] != nil || y.Shortfall[1] != nil {
		v.actual(scratch, migration.Net, a, y)
		e.net = sum(scratch)
	}
	return e
}

// measure fills values with an area's indicators, by year.
func (v *variant) measure(a *area, values []float64) {
	both, scratch := make([]float64, ages.Count), pair(make([]float64, schedule), 0)
	var own year
	v.project(a, func(t int, y *projection.AreaYear) {
		own = year{people: y.Start, both: both, events: v.eventsOf(a, y, scratch)}
		own.fertility, own.mortality = y.Assumptions.Fertility, y.Assumptions.Mortality
		own.measure(values[t*len(indicators):], event)
		if t == v.years()-1 {
			own = year{people: y.End, both: both}
			own.measure(values[(t+1)*len(indicators):], stock)
		}
	})
}

// knownIndicators leaves out the flows that no area has.
func (v *variant) knownIndicators() []string {
	flows := v.flows().Labels
	return slices.DeleteFunc(IndicatorNames(), func(name string) bool {
		isFlow := slices.Contains([]string{migration.Immigrants, migration.Emigrants, inMigrants, outMigrants}, name)
		return isFlow && !slices.Contains(flows, name)
	})
}
