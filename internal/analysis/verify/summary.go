package verify

import "slices"

// TableOutcomes lists what a whole table may come to, in the order in which they are shown.
var TableOutcomes = []Outcome{Reproduced, Calibrated, Differs, NotCheckable, Failed}

// Outcome returns that of the table's weakest checked cell. Misprints and constants do not count, and a table that has
// no other results is an input.
func (t Table) Outcome() Outcome {
	counts := Count(t.Results)
	weakestFirst := []Outcome{Failed, Differs, Calibrated, Reproduced, NotCheckable}
	if i := slices.IndexFunc(weakestFirst, func(o Outcome) bool { return counts[o] > 0 }); i >= 0 {
		return weakestFirst[i]
	}
	return Input
}

// CountTables returns the number of the reports' tables with each outcome.
func CountTables(reports ...*Report) map[Outcome]int {
	counts := map[Outcome]int{}
	for _, r := range reports {
		for _, t := range r.Tables {
			counts[t.Outcome()]++
		}
	}
	return counts
}
