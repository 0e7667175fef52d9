package migration

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/projection"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
)

// The keys that give emigration in proportion to the population.
const (
	probabilitiesKey = "emigration_probabilities"
	ratesKey         = "emigration_rates"
)

// highestRate is the most moves for each year lived that are taken for real.
const highestRate = 2

// emigrationKey returns the one key that says who leaves, or "". A variant's own displaces those that it inherits.
func (v *volumes) emigrationKey() (string, error) {
	keys := []string{Emigrants, probabilitiesKey, ratesKey}
	var given, own []string
	for _, p := range v.At.Pairs {
		if slices.Contains(keys, p.Key) && !p.Value.Is(config.Null) {
			if given = append(given, p.Key); v.owns(p.Key, keys) {
				own = append(own, p.Key)
			}
		}
	}
	if len(own) == 1 {
		given = own
	}
	if len(given) > 1 {
		return "", v.At.Near(given[1]).Errorf("%q and %q both say how many people leave", given[0], given[1]).
			Hintf("keep one, or give each a name under `flows`")
	}
	return append(given, "")[0], nil
}

// readLeaving reads the probabilities or rates under key into p.
func (p *Plan) readLeaving(r *scenario.Run, v *volumes, key string) error {
	at := v.At.Get(key)
	t, err := ReadListed(r, at)
	if err != nil {
		return err
	}
	g, err := NewGrid(at, t)
	if err != nil {
		return err
	}
	row := g.Rows[[2]string{}]
	if err := g.Complete(row, inArea(r)); err != nil {
		return err
	}
	g.WarnIfCutShort(r)
	if p.leavingAt = at; key == probabilitiesKey {
		p.probabilities = g.ByCohort(row, cmp.Or(v.AgeAt, YearStart))
		return g.AtMost(1, "probability")
	}
	if v.AgeAt == YearStart {
		return v.At.Near("age_at").Errorf("central rates cannot be by age on 1 January").
			Hintf("write `age_at: move` or `age_at: year-end`")
	}
	p.rates = g.ByCohort(row, cmp.Or(v.AgeAt, AtMove))
	for _, rates := range p.rates.Values {
		if v.AgeAt == YearEnd { // the newborn live through half of the year
			rates[0][0], rates[1][0] = rates[0][0]/2, rates[1][0]/2
		}
	}
	return g.AtMost(highestRate, "rate of emigration")
}

func inArea(r *scenario.Run) string {
	if r.Area == "" {
		return ""
	}
	return " in " + r.Area
}

// Proportional reports whether some emigration depends on the population.
func (p *Plan) Proportional() bool { return p.leavingAt != nil }

// Probabilities returns a year's probabilities of emigrating, by age on 31 December, as [Schedules.At] does.
func (p *Plan) Probabilities(year int, buffer *projection.BySex) projection.BySex {
	return p.leaving(func(p *Plan) Schedules { return p.probabilities }, year, buffer)
}

// Rates is [Plan.Probabilities] for central rates.
func (p *Plan) Rates(year int, buffer *projection.BySex) projection.BySex {
	return p.leaving(func(p *Plan) Schedules { return p.rates }, year, buffer)
}

func (p *Plan) leaving(of func(*Plan) Schedules, year int, buffer *projection.BySex) (sum projection.BySex) {
	if p.parts == nil {
		return of(p).At(year, buffer)
	}
	var scratch projection.BySex
	for _, part := range p.parts {
		own := of(part).At(year, &scratch)
		switch {
		case own[0] == nil:
		case sum[0] == nil:
			sum = Buffer(buffer)
			copy(sum[0], own[0])
			copy(sum[1], own[1])
		default:
			addScaled(sum, 1, own)
		}
	}
	return sum
}

// checkLeaving reports named flows that together take more than everybody.
func (p *Plan) checkLeaving() error {
	var buffer projection.BySex
	for year := p.first; year <= p.last && p.Proportional(); year++ {
		for _, sum := range p.Probabilities(year, &buffer) {
			if sum != nil && floats.Max(sum) > 1+1e-9 {
				return p.leavingAt.Errorf("in %d the probabilities of leaving add up to %.3g at age %d",
					year, floats.Max(sum), floats.MaxIdx(sum)).Hintf("together they must not pass 1")
			}
		}
	}
	return nil
}
