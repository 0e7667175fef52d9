package projection

import "lexis/engine/lifetable"

// The positions of the sexes in a [BySex].
const (
	Male = iota
	Female
)

// BySex holds values by age for men and for women.
type BySex = [2][]float64

// Assumptions are what happens to a population in one year.
type Assumptions struct {
	// Mortality is the central death rates, for as many ages as the population has (see [lifetable.FromRates]).
	Mortality BySex
	// Fertility is the births per woman by age, from age 0. It may end with the last childbearing age.
	Fertility []float64
	// Births is added to the births that Fertility yields. With no Fertility it sets a known total.
	Births float64
	// Boys is the share of boys among births.
	Boys float64
	// NetMigration is immigrants less emigrants by age on 31 December. A nil slice means none.
	NetMigration BySex
}

// Events are the outcome of one year.
type Events struct {
	// Births is the boys and the girls born.
	Births [2]float64
	// Deaths is the men and the women who died. [DeathsByAge] gives their ages.
	Deaths [2]float64
	// Shortfall is the planned emigrants who could not leave because their cohort was used up. The net migration
	// that took place is the planned one plus Shortfall. A slice is nil if that sex had no shortfall.
	Shortfall BySex
}

// Step returns the population a year after start, which needs at least two ages, and the events between.
//
// With L and T from the life table of the year's rates, and N the net migrants:
//
//	P'(x+1) = P(x) L(x+1)/L(x) + N(x+1)
//	P'(ω)   = (P(ω-1) + P(ω)) T(ω)/T(ω-1) + N(ω)
//	B       = Σ f(x) (P(x) + P'(x))/2, over women
//	P'(0)   = B L(0)/l(0) + N(0), for each sex's share of B
//
// Migrants do not die in the year of their move. No count becomes negative: see [Events.Shortfall].
//
// Step panics unless both sexes and their mortality have the same ages, and any net migration covers them.
func Step(start BySex, a Assumptions) (BySex, Events) {
	end := newBySex(len(start[Male]))
	return end, step(end, start, &a, BySex{})
}

// DeathsByAge overwrites dst with the deaths of a [Step] from start, by the age that would have been reached on
// 31 December. mortality and births are those of the step. It panics unless start and mortality have the ages of dst.
func DeathsByAge(dst, start, mortality BySex, births [2]float64) {
	for s := range dst {
		checkAges(len(dst[s]), mortality[s], nil)
	}
	if len(start[Male]) < len(dst[Male]) || len(start[Female]) < len(dst[Female]) {
		panic(badLength)
	}
	for s, deaths := range dst {
		lifetable.SurvivalRatios(deaths, mortality[s])
		top := len(deaths) - 1
		oldest := start[s][top] * (1 - deaths[top])
		deaths[0] = births[s] * (1 - deaths[0])
		for x, n := range start[s][:top] {
			deaths[x+1] = n * (1 - deaths[x+1])
		}
		deaths[top] += oldest
	}
}

// check panics unless a suits a population with so many ages.
func (a *Assumptions) check(ages int) {
	for s := range a.Mortality {
		checkAges(ages, a.Mortality[s], a.NetMigration[s])
	}
}

func checkAges(ages int, mortality, net []float64) {
	if ages < 2 {
		panic(fewAges)
	}
	if len(mortality) != ages || net != nil && len(net) < ages {
		panic(badLength)
	}
}

func newBySex(ages int) BySex { return view(make([]float64, 2*ages), 0, ages) }

// view returns the i-th pair of schedules in flat.
func view(flat []float64, i, ages int) BySex {
	flat = flat[2*i*ages:]
	return BySex{flat[:ages:ages], flat[ages : 2*ages : 2*ages]}
}

// step is [Step] into the storage of end. An area of a [System] goes through the same parts, with its links between.
func step(end, start BySex, a *Assumptions, survival BySex) (e Events) {
	e.survive(end, start, a, survival)
	e.migrate(end, a, 1, len(end[Male]))
	e.countBirths(end, start, a)
	e.surviveBirth(end)
	e.migrate(end, a, 0, 1)
	return e
}

// survive takes the living to the year's end. survival holds the ratios of a's mortality if they are known already.
func (e *Events) survive(end, start BySex, a *Assumptions, survival BySex) {
	if len(start[Female]) != len(start[Male]) {
		panic(badLength)
	}
	a.check(len(start[Male]))
	for s, ratios := range survival {
		if ratios == nil {
			ratios = end[s]
			lifetable.SurvivalRatios(ratios, a.Mortality[s])
		}
		e.Deaths[s] = survive(end[s], start[s], ratios)
	}
}

func (e *Events) migrate(end BySex, a *Assumptions, first, last int) {
	for s := range end {
		migrate(end[s], &e.Shortfall[s], a.NetMigration[s], first, last)
	}
}

func (e *Events) countBirths(end, start BySex, a *Assumptions) {
	births := a.Births
	before, after := start[Female], end[Female]
	for x := 1; x < min(len(a.Fertility), len(before)); x++ {
		births += a.Fertility[x] * (before[x] + after[x]) / 2
	}
	e.Births = [2]float64{births * a.Boys, births - births*a.Boys}
}

// surviveBirth turns the survival ratio that [survive] left at age 0 into people.
func (e *Events) surviveBirth(end BySex) {
	for s, born := range e.Births {
		end[s][0] *= born
		e.Deaths[s] += born - end[s][0]
	}
}

// survive fills end from age 1 on, leaves the survival ratio of the newborn in end[0], and returns the deaths.
// ratios may be end itself.
func survive(end, start, ratios []float64) (deaths float64) {
	top := len(start) - 1
	alive, surviving, oldest := end[1:][:top], ratios[1:][:top], start[top]*ratios[top]
	end[0] = ratios[0]
	for x, n := range start[:top] {
		survivors := n * surviving[x]
		alive[x], deaths = survivors, deaths+(n-survivors)
	}
	end[top] += oldest
	return deaths + (start[top] - oldest)
}

// migrate adds the net migrants of the ages from first to before last.
func migrate(people []float64, shortfall *[]float64, net []float64, first, last int) {
	if net == nil {
		return
	}
	cohorts := people[first:last]
	for x, migrants := range net[first:][:len(cohorts)] {
		left := cohorts[x] + migrants
		if left < 0 {
			if *shortfall == nil {
				*shortfall = make([]float64, len(people))
			}
			(*shortfall)[first+x], left = -left, 0
		}
		cohorts[x] = left
	}
}

// StepBack returns the population a year before end, by undoing the mortality and migration of [Step]. It is exact
// below the last two ages, unless emigration was limited. Those two had merged, and are told apart as in a stationary
// population. A count that would be negative, or whose cohort has no survivors, is zero.
//
// Errors grow fast at the ages where few survive a year, so check the oldest ages after many steps.
// StepBack panics as [Step] does.
func StepBack(end BySex, a Assumptions) BySex {
	if len(end[Female]) < len(end[Male]) {
		panic(badLength)
	}
	a.check(len(end[Male]))
	top := len(end[Male]) - 1
	start := newBySex(top + 1)
	survival := make([]float64, top+1)
	for s, m := range a.Mortality {
		lifetable.SurvivalRatios(survival, m)
		for x := 1; x <= top; x++ {
			stayed := end[s][x]
			if a.NetMigration[s] != nil {
				stayed -= a.NetMigration[s][x]
			}
			if stayed > 0 && survival[x] > 0 {
				start[s][x-1] = stayed / survival[x]
			}
		}
		start[s][top] = start[s][top-1] * survival[top]
		start[s][top-1] -= start[s][top]
	}
	return start
}

// ExtendOldest overwrites the people above the age oldest with the stationary population that continues that age:
//
//	P(x) = P(oldest) L(x)/L(oldest).
//
// It mends the ages that [StepBack] cannot recover, whose cohorts have since died out or merged in the open group.
// Nothing changes for a sex of which nobody lives to oldest. ExtendOldest panics unless mortality has the ages of
// people, and oldest is one of them.
func ExtendOldest(people, mortality BySex, oldest int) {
	for s, counts := range people {
		checkAges(len(counts), mortality[s], nil)
		if oldest < 0 || oldest >= len(counts) {
			panic(badAge)
		}
	}
	for s, counts := range people {
		lived := lifetable.FromRates(mortality[s]).PersonYears
		for x := oldest + 1; x < len(counts) && lived[oldest] > 0; x++ {
			counts[x] = counts[oldest] * lived[x] / lived[oldest]
		}
	}
}
