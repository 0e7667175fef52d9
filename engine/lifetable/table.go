package lifetable

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// The line of [InfantShare], and its limits.
const (
	infantIntercept, infantSlope = 0.0375, 3.57
	infantLeast, infantMost      = 0.14, 0.31
)

// InfantShare returns a(0), the part of their first year that infants who die have lived, from their death rate:
//
//	a(0) = 0.0375 + 3.57 m(0), kept between 0.14 and 0.31.
//
// The line is the mean of those for boys and girls in the Human Mortality Database's rule, after Andreev and Kingkade
// (2015). It applies from 29 to 76 deaths per 1,000.
func InfantShare(m0 float64) float64 {
	return min(max(infantIntercept+infantSlope*m0, infantLeast), infantMost)
}

// Table is a life table, with one element for each age interval.
type Table struct {
	Ages          []float64 // x, the exact age at which the interval starts
	Rates         []float64 // m(x)
	Probabilities []float64 // q(x), of dying in the interval
	Survivors     []float64 // l(x)
	Deaths        []float64 // d(x)
	PersonYears   []float64 // L(x)
	Expectancy    []float64 // e(x)
}

// FromRates returns the complete life table of the rates at ages 0, 1, 2 and so on:
//
//	q(x) = m(x) / (1 + (1 - a(x)) m(x)),  L(x) = l(x) - (1 - a(x)) d(x),
//
// where a is [InfantShare] at age 0 and 0.5 after it. In the open interval, and where m is so high that q would
// pass 1, q = 1 and L = l/m.
func FromRates(m []float64) *Table {
	return build(m, func(x int) (age, width, lived float64) { return float64(x), 1, share(x, m[x]) })
}

// Abridged returns the life table of intervals that start at the ascending ages. lived holds a(x), the mean number of
// years that those who die in an interval have lived in it. If it is nil, a is [InfantShare] for an interval from 0 to
// 1, 1.5 for one from 1 to 5, and otherwise half the width. Abridged panics if the lengths differ or the ages descend.
func Abridged(ages, m, lived []float64) *Table {
	if len(ages) != len(m) || lived != nil && len(lived) != len(m) {
		panic(badLength)
	}
	if !slices.IsSorted(ages) {
		panic(badOrder)
	}
	return build(m, func(i int) (age, width, a float64) {
		if age = ages[i]; i+1 < len(ages) {
			width = ages[i+1] - age
		}
		switch {
		case lived != nil:
			return age, width, lived[i]
		case age == 0 && width == 1:
			return age, width, InfantShare(m[0])
		case age == 1 && width == 4:
			return age, width, 1.5
		}
		return age, width, width / 2
	})
}

// Grouped returns the table of wider intervals that has the same survivors, person-years and expectancies as t.
// The intervals start at the given ages, and the last is open. Grouped panics unless those ascend strictly and are
// among t.Ages.
func (t *Table) Grouped(ages []float64) *Table {
	edges := make([]int, 0, len(ages)+1)
	for i, age := range ages {
		at, found := slices.BinarySearch(t.Ages, age)
		if !found {
			panic(badAge)
		}
		if i > 0 && at <= edges[i-1] {
			panic(badOrder)
		}
		edges = append(edges, at)
	}
	edges = append(edges, len(t.Ages))
	g := newTable(len(ages))
	for i, age := range ages {
		from, to := edges[i], edges[i+1]
		g.Ages[i], g.Survivors[i], g.Expectancy[i] = age, t.Survivors[from], t.Expectancy[from]
		g.Deaths[i], g.PersonYears[i] = floats.Sum(t.Deaths[from:to]), floats.Sum(t.PersonYears[from:to])
		g.Rates[i], g.Probabilities[i] = g.Deaths[i]/g.PersonYears[i], g.Deaths[i]/g.Survivors[i]
	}
	return g
}

func newTable(n int) *Table {
	store := make([]float64, 7*n)
	column := func(k int) []float64 { return store[k*n : (k+1)*n : (k+1)*n] }
	return &Table{column(0), column(1), column(2), column(3), column(4), column(5), column(6)}
}

func build(m []float64, interval func(i int) (age, width, lived float64)) *Table {
	n := len(m)
	t := newTable(n)
	copy(t.Rates, m)
	l := 1.0
	for i, rate := range m {
		age, width, a := interval(i)
		years := width / (1 + (width-a)*rate) // per person who enters
		q := years * rate
		if i == n-1 || q > 1 {
			years, q = 1/rate, 1
		}
		t.Ages[i], t.Probabilities[i], t.Survivors[i], t.Deaths[i] = age, q, l, l*q
		t.PersonYears[i], t.Expectancy[i] = l*years, years
		l *= 1 - q
	}
	// Working backwards keeps e(x) defined at ages that nobody reaches.
	for i := n - 2; i >= 0; i-- {
		t.Expectancy[i] += (1 - t.Probabilities[i]) * t.Expectancy[i+1]
	}
	return t
}

// share returns a(x) for a single year of age with the rate m.
func share(age int, m float64) float64 {
	if age == 0 {
		return InfantShare(m)
	}
	return 0.5
}

// year returns the person-years lived in a year of age by each who enters it, and the probability of surviving it.
func year(m, a float64) (lived, p float64) {
	lived = 1 / (1 + (1-a)*m)
	if p = 1 - m*lived; p < 0 {
		return 1 / m, 0
	}
	return lived, p
}

// Expectancy returns e(0) of [FromRates], without allocating.
// It panics if m is empty.
func Expectancy(m []float64) float64 {
	if len(m) == 0 {
		panic(noAges)
	}
	last := len(m) - 1
	e, l, a := 0.0, 1.0, InfantShare(m[0])
	for _, rate := range m[:last] {
		lived, p := year(rate, a)
		e, l, a = e+l*lived, l*p, 0.5
	}
	return e + l/m[last]
}

// SurvivalRatios fills dst with the shares that survive a calendar year, by their age at its end, and returns e(0):
//
//	dst[0]   = L(0) / l(0)       of those born in the year
//	dst[x]   = L(x) / L(x-1)     of those aged x-1 at its start
//	dst[top] = T(top) / T(top-1) of those aged top-1 and of those aged top or more
//
// It does not allocate. It panics unless dst and m have the same length, of at least 2.
func SurvivalRatios(dst, m []float64) (e0 float64) {
	if len(dst) != len(m) || len(m) < 2 {
		panic(badLength)
	}
	last := len(m) - 1
	lived, p := year(m[0], InfantShare(m[0]))
	dst[0], e0 = lived, lived
	// L(x)/L(x-1) is l(x)/L(x-1), which is 1 - m(x-1)/2, over l(x)/L(x), which is 1 + m(x)/2: one division an age.
	personYears, leaving := lived, p/lived
	for x := 1; x < last; x++ {
		entering, next := 1+m[x]/2, 1-m[x]/2
		if next < 0 {
			entering, next = m[x], 0
		}
		ratio := leaving / entering
		personYears *= ratio
		dst[x], e0, leaving = ratio, e0+personYears, next
	}
	open := leaving / m[last] // T(top) / L(top-1)
	dst[last] = open / (1 + open)
	return e0 + personYears*open
}

// RatesOf returns the rates whose complete life table has the probabilities of dying q. Where q is 1, as it is by
// convention at the open age, it says nothing about the rate, which is then NaN.
func RatesOf(q []float64) []float64 {
	m := make([]float64, len(q))
	for x, v := range q {
		m[x] = v / (1 - v/2)
		for i := 0; x == 0 && i < 12; i++ { // a(0) depends on m(0), but so little that each pass gains a digit or two
			m[0] = v / (1 - (1-InfantShare(m[0]))*v)
		}
		if v >= 1 {
			m[x] = math.NaN()
		}
	}
	return m
}
