package lifetable

import (
	"math"
	"slices"
)

// Survival returns the probability of living from birth to an exact age. It is linear within a closed interval and
// exponential within the open one.
func (t *Table) Survival(age float64) float64 {
	i, found := slices.BinarySearch(t.Ages, age)
	if found || i == 0 {
		return t.Survivors[i]
	}
	i--
	if i == len(t.Ages)-1 {
		return t.Survivors[i] * math.Exp(-t.Rates[i]*(age-t.Ages[i]))
	}
	return t.Survivors[i] - t.Deaths[i]*(age-t.Ages[i])/(t.Ages[i+1]-t.Ages[i])
}

// MedianAge returns the median age at death: the age at which [Table.Survival] is one half.
func (t *Table) MedianAge() float64 {
	last := len(t.Ages) - 1
	for i := range last {
		if t.Survivors[i+1] <= 0.5 {
			return t.Ages[i] + (t.Ages[i+1]-t.Ages[i])*(t.Survivors[i]-0.5)/t.Deaths[i]
		}
	}
	return t.Ages[last] + math.Log(2*t.Survivors[last])/t.Rates[last]
}

// ModalAge returns the adult modal age at death: the start of the closed interval, from age 10 on, with the most
// deaths per year of age. It is the open age if there is no such interval.
func (t *Table) ModalAge() float64 {
	last := len(t.Ages) - 1
	mode, most := t.Ages[last], 0.0
	for i := range last {
		if d := t.Deaths[i] / (t.Ages[i+1] - t.Ages[i]); t.Ages[i] >= 10 && d > most {
			mode, most = t.Ages[i], d
		}
	}
	return mode
}

// Arriaga returns what each age interval contributes to the difference in life expectancy at birth, to less from.
// Arriaga's (1984) decomposition depends on which table is the base, so this is the mean of the two directions:
//
//	c(x) = g(x) - g(x+n),  g(x) = (l₁(x) + l₂(x))/2 · (e₂(x) - e₁(x)).
//
// The contributions add up to the difference. Arriaga panics if the tables have different ages.
func Arriaga(from, to *Table) []float64 {
	if !slices.Equal(from.Ages, to.Ages) {
		panic("lifetable: the tables have different ages")
	}
	c := make([]float64, len(from.Ages))
	later := 0.0
	for i := len(c) - 1; i >= 0; i-- {
		g := (from.Survivors[i] + to.Survivors[i]) / 2 * (to.Expectancy[i] - from.Expectancy[i])
		c[i], later = g-later, g
	}
	return c
}

// CohortRates returns the rates that a birth cohort meets. period holds the rates of successive calendar years, and
// born counts the year of birth from the first of them. A cohort spends age x in two years, so its rate is the mean of
// those in born+x and born+x+1. Years before the first and after the last take the rates of the nearest.
// CohortRates panics if there is no year.
func CohortRates(period [][]float64, born int) []float64 {
	if len(period) == 0 {
		panic(noYears)
	}
	at := func(year int) []float64 { return period[min(max(year, 0), len(period)-1)] }
	m := make([]float64, len(period[0]))
	for x := range m {
		m[x] = (at(born + x)[x] + at(born + x + 1)[x]) / 2
	}
	return m
}

// LifeLeft returns the remaining life expectancy e(x) at an exact age x, and the per cent of the whole life that it
// makes up, 100 e(x) / (x + e(x)). e is linear between single ages and constant after the last. It is the inverse of
// [AgeWithShareLeft]. LifeLeft panics if expectancy is empty, or unless the age is zero or more.
func LifeLeft(expectancy []float64, age float64) (years, perCent float64) {
	if len(expectancy) == 0 {
		panic(noAges)
	}
	if !(age >= 0) {
		panic(badAge)
	}
	last := len(expectancy) - 1
	years = expectancy[last]
	if age < float64(last) {
		x := int(age)
		years = expectancy[x] + (age-float64(x))*(expectancy[x+1]-expectancy[x])
	}
	return years, 100 * years / (age + years)
}

// AgeWithShareLeft returns the age x at which the remaining life expectancy is the given share of the whole life:
//
//	e(x) / (x + e(x)) = share,
//
// with e linear between single ages and constant after the last. It panics if there is no age, or unless share lies
// strictly between 0 and 1.
func AgeWithShareLeft(expectancy []float64, share float64) float64 {
	if len(expectancy) == 0 {
		panic(noAges)
	}
	if share <= 0 || share >= 1 {
		panic(badShare)
	}
	odds := share / (1 - share)
	for x := 1; x < len(expectancy); x++ {
		if after := expectancy[x] - odds*float64(x); after <= 0 {
			before := expectancy[x-1] - odds*float64(x-1)
			return float64(x-1) + before/(before-after)
		}
	}
	return expectancy[len(expectancy)-1] / odds
}
