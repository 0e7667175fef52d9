package mortality

import "lexis/internal/scenario"

// supersede lets the rates, probabilities or deaths of a variant replace those that it inherits under another of the
// three keys. What described the inherited data goes with it: its exposures, and how it was pooled, smoothed and aged.
func (o *Observed) supersede() {
	sources := map[string]*scenario.Input{"rates": &o.Rates, "probabilities": &o.Probabilities, "deaths": &o.Deaths}
	for _, key := range sourceKeys {
		for _, old := range sourceKeys {
			if !sources[key].Given() || !sources[old].Given() || !o.At.Overrides(key, old) {
				continue
			}
			*sources[old] = scenario.Input{}
			if o.At.Overrides(key, "age_at") {
				o.AgeAt = ""
			}
			if key == "deaths" || !o.At.Overrides(key, "exposures") {
				continue
			}
			o.Exposures, o.Pool = scenario.Input{}, ""
			if o.At.Overrides(key, "smoothing") {
				o.Smoothing, o.Penalty = "", 0
			}
		}
	}
}

var sourceKeys = []string{"rates", "probabilities", "deaths"}
