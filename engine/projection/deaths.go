package projection

import "lexis/engine/lifetable"

// ToAgeAtDeath refiles a year's deaths of one sex from cohorts, as [DeathsByAge] gives them, to completed ages at
// death. The cohort that reaches age x dies partly before its birthday, at age x-1. That part is the life table's:
//
//	(L(x-1) - l(x)) / (L(x-1) - L(x)),
//
// with L(x-1) alone below the line at the open age. The newborn all die at age 0, and the sum is unchanged.
// ToAgeAtDeath panics unless mortality has the ages of deaths, which are at least two.
func ToAgeAtDeath(deaths, mortality []float64) {
	checkAges(len(deaths), mortality, nil)
	life := lifetable.FromRates(mortality)
	for x := 1; x < len(deaths); x++ {
		dying := life.PersonYears[x-1]
		if x < len(deaths)-1 {
			dying -= life.PersonYears[x]
		}
		share := 0.5
		if dying > 0 {
			share = min(max((life.PersonYears[x-1]-life.Survivors[x])/dying, 0), 1)
		}
		early := share * deaths[x]
		deaths[x-1] += early
		deaths[x] -= early
	}
}
