package cohort

import (
	"math"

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

	births, deaths, immigrants, emigrants, net float64
	fertility                                  []float64
	mortality                                  projection.BySex
}

func (y *year) population() float64 { return floats.Sum(y.both) }

func (y *year) change() float64 { return y.births - y.deaths + y.net }

// crude returns events per 1,000 of the mean population.
func (y *year) crude(events float64) float64 {
	return regional.PerThousand(events, y.population()+y.change()/2)
}

// The working ages of the dependency ratios, as exact ages.
const workStarts, workEnds = 20, 65

func (y *year) dependency(young, old float64) float64 {
	a, b := projection.Dependency(y.both, workStarts, workEnds)
	return 100 * (young*a + old*b)
}

type kind uint8

const (
	stock kind = iota // on 1 January
	event             // during the year
	gross             // during the year, and known only where immigrants and emigrants are given apart
)

var indicators = []struct {
	name string
	kind kind
	of   func(y *year) float64
}{
	{"population", stock, (*year).population},
	{"population_male", stock, func(y *year) float64 { return floats.Sum(y.people[projection.Male]) }},
	{"population_female", stock, func(y *year) float64 { return floats.Sum(y.people[projection.Female]) }},
	{"births", event, func(y *year) float64 { return y.births }},
	{"deaths", event, func(y *year) float64 { return y.deaths }},
	{"natural_change", event, func(y *year) float64 { return y.births - y.deaths }},
	{"immigrants", gross, func(y *year) float64 { return y.immigrants }},
	{"emigrants", gross, func(y *year) float64 { return y.emigrants }},
	{"net_migration", event, func(y *year) float64 { return y.net }},
	{"total_change", event, (*year).change},
	{"tfr", event, func(y *year) float64 { return floats.Sum(y.fertility) }},
	{"mean_age_at_birth", event, func(y *year) float64 { return projection.MeanAge(y.fertility) }},
	{"e0_male", event, func(y *year) float64 { return lifetable.Expectancy(y.mortality[projection.Male]) }},
	{"e0_female", event, func(y *year) float64 { return lifetable.Expectancy(y.mortality[projection.Female]) }},
	{"birth_rate", event, func(y *year) float64 { return y.crude(y.births) }},
	{"death_rate", event, func(y *year) float64 { return y.crude(y.deaths) }},
	{"net_migration_rate", event, func(y *year) float64 { return y.crude(y.net) }},
	{"growth_rate", event, func(y *year) float64 { return y.crude(y.change()) }},
	{"mean_age", stock, func(y *year) float64 { return projection.MeanAge(y.both) }},
	{"mean_age_male", stock, func(y *year) float64 { return projection.MeanAge(y.people[projection.Male]) }},
	{"mean_age_female", stock, func(y *year) float64 { return projection.MeanAge(y.people[projection.Female]) }},
	{"median_age", stock, func(y *year) float64 { return projection.MedianAge(y.both) }},
	{"population_0_14", stock, func(y *year) float64 { return floats.Sum(y.both[:15]) }},
	{"population_15_64", stock, func(y *year) float64 { return floats.Sum(y.both[15:65]) }},
	{"population_65_plus", stock, func(y *year) float64 { return floats.Sum(y.both[65:]) }},
	{"population_85_plus", stock, func(y *year) float64 { return floats.Sum(y.both[85:]) }},
	{"share_0_14", stock, func(y *year) float64 { return 100 * floats.Sum(y.both[:15]) / y.population() }},
	{"share_15_64", stock, func(y *year) float64 { return 100 * floats.Sum(y.both[15:65]) / y.population() }},
	{"share_65_plus", stock, func(y *year) float64 { return 100 * floats.Sum(y.both[65:]) / y.population() }},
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
	floats.AddTo(y.both, y.people[0], y.people[1])
	for i, in := range indicators {
		values[i] = math.NaN()
		if in.kind <= known {
			values[i] = in.of(y)
		}
	}
}

// year returns the t-th year of o. both is storage for the sexes together.
func (o *outcome) year(t int, both []float64) (year, kind) {
	y := year{people: o.Population[t], both: both}
	if t == len(o.Events) {
		return y, stock
	}
	e := &o.Events[t]
	y.births, y.deaths, y.net = e.Births[0]+e.Births[1], e.Deaths[0]+e.Deaths[1], o.moved(migration.Net, t)
	y.fertility, y.mortality = o.years[t].Fertility, o.years[t].Mortality
	if !o.migration.Gross() {
		return y, event
	}
	y.immigrants, y.emigrants = o.moved(migration.Immigrants, t), o.moved(migration.Emigrants, t)
	return y, gross
}

// pool adds up areas. Its rates are the areas' rates weighted by their mean populations.
type pool struct {
	years []year
	known []kind
	rates []projection.Pool
}

func newPool(years int) *pool {
	p := &pool{make([]year, years+1), make([]kind, years+1), make([]projection.Pool, years)}
	for t := range p.years {
		p.years[t] = year{people: pair(make([]float64, schedule), 0), both: make([]float64, ages.Count)}
		p.known[t] = gross
	}
	return p
}

func (p *pool) add(o *outcome, t int, y *year, known kind) {
	to := &p.years[t]
	p.known[t] = min(p.known[t], known)
	floats.Add(to.people[0], y.people[0])
	floats.Add(to.people[1], y.people[1])
	if known == stock {
		return
	}
	to.births, to.deaths, to.net = to.births+y.births, to.deaths+y.deaths, to.net+y.net
	to.immigrants, to.emigrants = to.immigrants+y.immigrants, to.emigrants+y.emigrants
	p.rates[t].Add(y.people, o.Population[t+1], o.years[t])
}

// measure fills values with the indicators of each year.
func (p *pool) measure(values []float64) {
	for t := range p.years {
		y := &p.years[t]
		if p.known[t] != stock {
			y.mortality, y.fertility = p.rates[t].Rates()
		}
		y.measure(values[t*len(indicators):], p.known[t])
	}
}
