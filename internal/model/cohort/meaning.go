package cohort

import (
	"math"
	"strings"

	"lexis/internal/scenario"
	"lexis/internal/table"
)

// MeaningOf returns the meaning of one of the model's tables, for a scenario with the given reference date whose
// counts are in the given unit.
func MeaningOf(name string, day table.Day, unit float64) table.Meaning {
	m := table.Meaning{Day: day}
	switch strings.TrimPrefix(name, PooledPrefix) {
	case "population":
		m.Measure = table.Measure{Kind: table.Stock, Unit: unit}
	case "births", "deaths", "deaths_by_age_at_death", "emigration_shortfall",
		"migration", "planned_migration", "assumed_migration", "migration_by_name":
		m.Measure = table.Measure{Kind: table.Flow, Unit: unit}
	case "fertility", "mortality":
		m.Measure = table.Measure{Kind: table.Rate, Unit: 1}
	case "indicators":
		m.Indicators = map[string]table.Measure{}
		for _, in := range indicators {
			m.Indicators[in.name] = indicatorMeasure(in.name, in.kind, unit)
		}
	}
	return m
}

// indicatorMeasure is zero for ages, shares and ratios, which are of none of the kinds.
func indicatorMeasure(name string, k kind, unit float64) table.Measure {
	switch {
	case strings.HasPrefix(name, "population"):
		return table.Measure{Kind: table.Stock, Unit: unit}
	case strings.HasSuffix(name, "_rate"):
		return table.Measure{Kind: table.Rate, Unit: 0.001}
	case name == "tfr":
		return table.Measure{Kind: table.Rate, Unit: 1}
	case k == stock || name == "mean_age_at_birth" || strings.HasPrefix(name, "e0_"):
		return table.Measure{}
	}
	return table.Measure{Kind: table.Flow, Unit: unit}
}

// checkPersons warns of a population that looks like rates or shares, and returns the unit of its counts. It looks at
// all areas together, since a hamlet may well have a hundred people, or less than one at each age.
func checkPersons(r *scenario.Run, in scenario.Input) float64 {
	t, err := r.Table(in)
	if err != nil {
		return 1 // reading the base population reports it
	}
	if what := likeness(t); what != "" && in.Get("scale") == nil {
		r.Warn(in.Errorf("the population looks like %s, where persons are expected", what).
			Hintf("give the number of persons, or multiply with `scale`; `scale: 1` says that these numbers are meant"))
	}
	return max(t.Meaning.Unit, 1)
}

// likeness says what t looks like, if not like persons.
func likeness(t *table.Table) string {
	switch {
	case t.Meaning.Kind == table.Rate:
		return "rates"
	case t.Meaning.Kind == table.Probability:
		return "probabilities"
	case t.Meaning.Kind == table.Flow:
		return "counts of events"
	case t.Meaning.Unit >= 1 || !t.Has("age"):
		return ""
	}
	largest, whole := 0.0, true
	t.Each(func(_ []int, v float64) { largest, whole = max(largest, v), whole && v == math.Round(v) })
	if whole {
		return ""
	}
	sums := t.Sum("age")
	switch {
	case largest < 1:
		return "rates or shares, since no count reaches 1"
	case allNearHundred(sums) || sums.Has("sex") && allNearHundred(sums.Sum("sex")):
		return "shares in per cent, since it adds up to 100"
	}
	return ""
}

func allNearHundred(t *table.Table) bool {
	all := true
	t.Each(func(_ []int, v float64) { all = all && math.Abs(v-100) <= 0.5 })
	return all
}
