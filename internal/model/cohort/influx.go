package cohort

import (
	"slices"

	"lexis/internal/input/config"
	"lexis/internal/model/migration"
	"lexis/internal/scenario"
)

const (
	// mostInflux is the share of a population that may plausibly arrive in a year. The Gulf states have reached a fifth.
	mostInflux = 0.5
	// leastJudged is the population below which one housing estate can exceed that.
	leastJudged = 1000
)

// warnOfInflux tells of more net migrants in the first year than the base population can plausibly take, as when it
// is in thousands and they are in persons.
func (v *variant) warnOfInflux(r *scenario.Run, at *config.Node) {
	isUnits := func(n *config.Node) bool { return n.Text == "units" }
	if at == nil || slices.ContainsFunc(at.Get("accept").Each(), isUnits) {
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
