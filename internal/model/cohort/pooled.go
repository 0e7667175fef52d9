package cohort

import (
	"iter"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/projection"
	"lexis/internal/model/ages"
	"lexis/internal/parallel"
	"lexis/internal/table"
)

// PooledPrefix begins the names of the tables that take a variant's areas as one: the total's population and
// indicators, and what [Pool] gives.
const PooledPrefix = "pooled_"

// trace is the least weight of an area, so that the share of boys in a year without births is the plain mean.
const trace = 1e-9

// pool adds up areas, year by year. Its rates are the areas' rates weighted by their mean populations.
type pool struct {
	people, net  []float64 // by year, sex and age
	events       []events
	rates        []projection.Pool
	boys, births []float64
}

func newPool(years int) *pool {
	return &pool{
		people: make([]float64, (years+1)*schedule), net: make([]float64, years*schedule),
		events: make([]events, years), rates: make([]projection.Pool, years),
		boys: make([]float64, years), births: make([]float64, years),
	}
}

func (p *pool) add(t int, y *projection.AreaYear, e events) {
	if t == 0 {
		addTo(pair(p.people, 0), 1, y.Start)
	}
	addTo(pair(p.people, t+1), 1, y.End)
	addTo(pair(p.net, t), 1, y.Assumptions.NetMigration)
	addTo(pair(p.net, t), 1, y.Shortfall)
	p.events[t].add(e)
	p.rates[t].Add(y.Start, y.End, y.Assumptions)
	p.boys[t] += (e.births + trace) * y.Assumptions.Boys
	p.births[t] += e.births + trace
}

func (p *pool) join(other *pool) {
	floats.Add(p.people, other.people)
	floats.Add(p.net, other.net)
	floats.Add(p.boys, other.boys)
	floats.Add(p.births, other.births)
	for t := range p.events {
		p.events[t].add(other.events[t])
		p.rates[t].Join(&other.rates[t])
	}
}

// pooled adds up some of v's areas. also, unless it is nil, sees each of their years.
func (v *variant) pooled(areas []*area, also func(a *area, t int, y *projection.AreaYear)) *pool {
	return inBlocks(areas, (*pool).join, func(block []*area) *pool {
		p, scratch := newPool(v.years()), pair(make([]float64, schedule), 0)
		for _, a := range block {
			v.project(a, func(t int, y *projection.AreaYear) {
				if p.add(t, y, v.eventsOf(a, y, scratch)); also != nil {
					also(a, t, y)
				}
			})
		}
		return p
	})
}

// blockSize is the number of areas that one core adds up at a time.
const blockSize = 64

// inBlocks sums blocks of areas on all cores, and joins the sums in order, so the cores do not change the result.
func inBlocks[T any](areas []*area, join func(to, other T), sum func(block []*area) T) (all T) {
	joined := make([]chan struct{}, (len(areas)+blockSize-1)/blockSize)
	for b := range joined {
		joined[b] = make(chan struct{})
	}
	parallel.Each(len(joined), parallel.Cores(), func(b int) {
		defer close(joined[b])
		own := sum(areas[b*blockSize : min((b+1)*blockSize, len(areas))])
		if b == 0 {
			all = own
			return
		}
		<-joined[b-1]
		join(all, own)
	})
	return all
}

// measure fills values with the indicators of each year.
func (p *pool) measure(values []float64) {
	both := make([]float64, ages.Count)
	for t := range len(p.events) + 1 {
		y, known := year{people: pair(p.people, t), both: both}, stock
		if t < len(p.events) {
			y.events, known = p.events[t], event
			y.mortality, y.fertility = p.rates[t].Rates()
		}
		y.measure(values[t*len(indicators):], known)
	}
}

// assumptions returns the tables of [Pool].
func (p *pool) assumptions(first int) map[string]*table.Table {
	n := len(p.events)
	mortality, fertility := make([]float64, n*schedule), make([]float64, n*ages.Count)
	for t := range p.rates {
		m, f := p.rates[t].Rates()
		assign(pair(mortality, t), m)
		copy(fertility[t*ages.Count:], f)
	}
	years := table.Range("year", first, first+n-1)
	return map[string]*table.Table{
		"fertility":         table.Dense(fertility, years, ages.Axis),
		"mortality":         table.Dense(mortality, years, table.Sexes(), ages.Axis),
		"planned_migration": table.Dense(p.net, years, table.Sexes(), ages.Axis),
		"share_of_boys":     table.Dense(floats.DivTo(make([]float64, n), p.boys, p.births), years),
	}
}

// Pool returns the assumptions of one population that stands for several areas, for the years from first to before
// last. They are the [InputTables] but for the population. Migrants are added up, rates are weighted by the mean
// population of their sex and age, and the share of boys by births. Projecting with them comes close to the sum of the
// areas, but does not equal it. Pool keeps nothing of an area, so the areas may share their storage.
func Pool(areas iter.Seq[Input], first, last int) map[string]*table.Table {
	p, alone := newPool(last-first), projection.System{Years: last - first}
	for in := range areas {
		assume := func(t int) *projection.AreaAssumptions {
			return &projection.AreaAssumptions{Assumptions: in.Years[t]}
		}
		alone.Project(0, projection.Area{Base: in.Base, Assume: assume}, func(t int, y *projection.AreaYear) {
			p.add(t, y, events{births: y.Births[0] + y.Births[1]})
		})
	}
	return p.assumptions(first)
}
