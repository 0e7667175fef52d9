package cohort

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/projection"
	"lexis/internal/input/config"
	"lexis/internal/model/doubt"
	"lexis/internal/model/migration"
	"lexis/internal/scenario"
)

const (
	// mostInflux is the share of a population that may plausibly arrive in a year.
	// The Gulf states have reached a fifth.
	mostInflux = 0.5
	// mostLeaving is the share that may plausibly leave in a year. A university town loses a seventh.
	mostLeaving = 0.25
	// leastJudged is the population below which one housing estate can exceed that.
	leastJudged = 1000
)

// warnOfInflux tells of more net migrants in the first year than the base population can plausibly take, as when it
// is in thousands and they are in persons.
func (v *variant) warnOfInflux(r *scenario.Run, at *config.Node) {
	if at == nil || doubt.Accepted(at, doubt.Units) {
		return
	}
	var people, net float64
	counts := pair(make([]float64, schedule), 0)
	for _, a := range v.areas {
		people += sum(a.base)
		if !a.migration.None() {
			a.migration.AtYearEnd(counts, migration.Net, v.first)
			net += sum(counts)
		}
	}
	if people < leastJudged || net <= mostInflux*people {
		return
	}
	r.Warn(at.Errorf("in the variant %s a population of %.0f gains %.0f migrants in its first year", r.Variant, people, net).
		Hintf("if one of them is in thousands, add `scale: 1000` to it; if it is meant, add `accept: units` under `migration`"))
}

// warnOfExodus tells of probabilities that take more people in the first year than can plausibly go, as when they are
// per cents below 1.
func (v *variant) warnOfExodus(r *scenario.Run, s *settings) {
	proportional := slices.ContainsFunc(v.areas, func(a *area) bool { return a.migration.Proportional() })
	if !proportional && v.moves == nil {
		return
	}
	var people, emigrants, movers float64
	var own projection.AreaAssumptions
	for _, a := range v.areas {
		people += sum(a.base)
		emigrants += leavers(a.base, a.migration.Probabilities(v.first, &own.EmigrationProbabilities))
		emigrants += leavers(a.base, a.migration.Rates(v.first, &own.EmigrationRates))
		if v.moves != nil {
			movers += leavers(a.base, v.moves.Leaving(a.index, v.first, &own.Leaving))
		}
	}
	for _, key := range []struct {
		at      *config.Node
		name    string
		leaving float64
	}{{cmp.Or(s.Migration.Node, s.Areas), "migration", emigrants}, {s.Moves.Node, "moves", movers}} {
		if key.leaving > mostLeaving*people && !doubt.Accepted(key.at, doubt.Units) {
			r.Warn(key.at.Errorf("in the variant %s about %.0f %% of the people leave in the first year", r.Variant,
				100*key.leaving/people).Hintf("if the values are per cents, add `scale: 0.01` to their query; "+
				"if it is meant, add `accept: units` under `%s`", key.name))
		}
	}
}

// leavers returns those of a population whom probabilities by age on 31 December take. These may be nil.
func leavers(people, probabilities projection.BySex) (n float64) {
	for s, p := range probabilities {
		if p != nil {
			n += floats.Dot(people[s][:len(p)-1], p[1:])
		}
	}
	return n
}
