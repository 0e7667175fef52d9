package projection

import "gonum.org/v1/gonum/floats"

// trace is the least weight of a population in a [Pool], so that a rate at an age that nobody has is the plain mean.
const trace = 1e-9

// Pool finds one year's rates for several populations taken together, such as the areas of a country. Each rate is
// the mean of the populations' rates, weighted by their mean population of that sex and age:
//
//	m(x) = Σ w(x) mᵢ(x) / Σ w(x),  w(x) = (Pᵢ(x) + Pᵢ'(x))/2.
//
// The zero value is an empty pool.
type Pool struct {
	exposure, deaths BySex
	births           []float64
}

// Add adds a population that went from start to end under the mortality and fertility of a. It keeps none of them.
// Add panics unless start, end and the mortality have the same ages, which are those of the earlier populations.
func (p *Pool) Add(start, end BySex, a Assumptions) {
	if p.births == nil {
		p.allocate(len(start[Male]))
	}
	for s := range start {
		if n := len(p.births); len(start[s]) != n || len(end[s]) != n || len(a.Mortality[s]) != n {
			panic(badLength)
		}
	}
	for s, exposure := range p.exposure {
		n := len(exposure)
		before, after, rates, deaths := start[s][:n], end[s][:n], a.Mortality[s][:n], p.deaths[s][:n]
		for x := range exposure {
			w := (before[x]+after[x])/2 + trace
			exposure[x] += w
			deaths[x] += w * rates[x]
		}
	}
	women, later := start[Female], end[Female]
	for x, rate := range a.Fertility[:min(len(a.Fertility), len(p.births))] {
		p.births[x] += ((women[x]+later[x])/2 + trace) * rate
	}
}

// Rates returns the pooled death rates and births per woman. Those of an empty pool have no ages.
func (p *Pool) Rates() (mortality BySex, fertility []float64) {
	mortality, fertility = newBySex(len(p.births)), make([]float64, len(p.births))
	for s := range mortality {
		floats.DivTo(mortality[s], p.deaths[s], p.exposure[s])
	}
	floats.DivTo(fertility, p.births, p.exposure[Female])
	return mortality, fertility
}

// Join adds all the populations of another pool. It panics unless they have the ages of p's.
func (p *Pool) Join(other *Pool) {
	if other.births == nil {
		return
	}
	if p.births == nil {
		p.allocate(len(other.births))
	}
	if len(other.births) != len(p.births) {
		panic(badLength)
	}
	floats.Add(p.births, other.births)
	for s := range p.exposure {
		floats.Add(p.exposure[s], other.exposure[s])
		floats.Add(p.deaths[s], other.deaths[s])
	}
}

func (p *Pool) allocate(ages int) {
	p.exposure, p.deaths, p.births = newBySex(ages), newBySex(ages), make([]float64, ages)
}
