package mortality

import (
	"slices"

	"lexis/internal/input/config"
	"lexis/internal/scenario"
)

// supersede lets the rates, probabilities or deaths of a variant replace those that it inherits under another of the
// three keys. What described the inherited data goes with it: its exposures, and how it was pooled, smoothed and aged.
func (o *Observed) supersede() {
	sources := map[string]*scenario.Input{"rates": &o.Rates, "probabilities": &o.Probabilities, "deaths": &o.Deaths}
	for _, key := range sourceKeys {
		for _, old := range sourceKeys {
			if !sources[key].Given() || !sources[old].Given() || !overrides(o.At, key, old) {
				continue
			}
			*sources[old] = scenario.Input{}
			if overrides(o.At, key, "age_at") {
				o.AgeAt = ""
			}
			if key == "deaths" || !overrides(o.At, key, "exposures") {
				continue
			}
			o.Exposures, o.Pool = scenario.Input{}, ""
			if overrides(o.At, key, "smoothing") {
				o.Smoothing, o.Penalty = "", 0
			}
		}
	}
}

var sourceKeys = []string{"rates", "probabilities", "deaths"}

// overrides reports whether a key of n was merged in later than another.
func overrides(n *config.Node, key, other string) bool {
	// Of two keys that were written together, Spelling names the first, so only a later key wins in both orders.
	reversed := &config.Node{Kind: config.Map, Pairs: slices.Clone(n.Entries())}
	slices.Reverse(reversed.Pairs)
	return key != other && n.Spelling(key, other) == key && reversed.Spelling(key, other) == key
}
