package mortality

import "slices"

// The doubts that a user can dismiss with the key "accept".
const (
	oneSex       = "one-sex"
	otherYears   = "dates"
	risingRates  = "rising-rates"
	turningTrend = "turn"
	jumpAtStart  = "jump"
	fewDeaths    = "few-deaths"
	brokenBounds = "interval"
)

var doubts = []string{oneSex, otherYears, risingRates, turningTrend, jumpAtStart, fewDeaths, brokenBounds}

func (o *Observed) accepts(doubt string) bool { return slices.Contains(o.Accept, doubt) }

func (o *Observed) validateAccept() error {
	for _, name := range o.Accept {
		if !slices.Contains(doubts, name) {
			return o.At.Near("accept").Errorf("there is no warning %q to accept", name).Suggest(name, doubts)
		}
	}
	return nil
}
