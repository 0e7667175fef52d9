package migration

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/projection"
	"lexis/internal/fault"
	"lexis/internal/scenario"
)

// additive is the value of "scaling" that adds a difference to a profile in place of multiplying it.
const additive = "additive"

// A net profile is magnified if its gains and losses are more than mostTurnover times its balance, and are multiplied
// by more than largestFactor.
const (
	mostTurnover  = 3
	largestFactor = 2
)

// sums is what weights add up to, with their signs and without.
type sums struct{ net, gross float64 }

// mixed reports whether there are both gains and losses.
func (s sums) mixed() bool { return math.Abs(s.net) < s.gross*(1-1e-9) }

// part is the sexes that one path of a volume counts.
type part struct {
	name  string
	sexes []int
	path  scenario.Series
}

func (v volume) parts() []part {
	if len(v.paths) == 1 {
		return []part{{"the profile", []int{projection.Male, projection.Female}, v.paths[0]}}
	}
	return []part{
		{"the profile of men", []int{projection.Male}, v.paths[0]},
		{"the profile of women", []int{projection.Female}, v.paths[1]},
	}
}

// sums returns those of the part's weights in each year.
func (p part) sums(weights []projection.BySex) []sums {
	out := make([]sums, len(weights))
	for t, w := range weights {
		if t > 0 && &w[0][0] == &weights[t-1][0][0] { // most years share the weights of the one before
			out[t] = out[t-1]
			continue
		}
		for _, s := range p.sexes {
			out[t].net += floats.Sum(w[s])
			out[t].gross += floats.Norm(w[s], 1)
		}
	}
	return out
}

// flips reports whether, in any year, one factor would turn the part's gains into losses and its losses into gains.
func (p part) flips(h horizon, weights []sums) bool {
	for t, w := range weights {
		if w.mixed() && w.net*p.path.At(h.first+t) < 0 {
			return true
		}
	}
	return false
}

// scale brings a part of the profile to its volume in every year. One way serves all years, so that the ages do not
// jump when the balance changes its sign.
func (f *flow) scale(r *scenario.Run, h horizon, p part, profile Profile, s *shape) error {
	weights := p.sums(s.weights)
	if s.scaling == additive || s.scaling == "" && p.flips(h, weights) {
		return f.spreadDifference(r, h, p, profile, s)
	}
	for t, w := range weights {
		k, err := factor(p.path.At(h.first+t), p.name, w)
		if err != nil {
			return err
		}
		for _, sex := range p.sexes {
			f.factors[t][sex] = k
		}
	}
	if s.scaling == "" && weights[0].mixed() {
		return p.warnIfMagnified(r, h, profile, s)
	}
	return nil
}

func factor(total float64, what string, weights sums) (float64, error) {
	if total == 0 {
		return 0, nil
	}
	if math.Abs(weights.net) <= weights.gross/100 {
		return 0, fault.Errorf("%s adds up to next to nothing, so it cannot be scaled to a total", what).
			Hintf("give immigrants and emigrants a profile each, or write a net profile in persons as " +
				"`{counts: ..., scaling: additive}`")
	}
	return total / weights.net, nil
}

func (p part) warnIfMagnified(r *scenario.Run, h horizon, profile Profile, s *shape) error {
	counts, err := s.counts()
	for t, c := range p.sums(counts) {
		if c.gross > mostTurnover*math.Abs(c.net) && math.Abs(p.path.At(h.first+t)) > largestFactor*math.Abs(c.net) {
			r.Warn(profile.Errorf("the gains and losses of %s nearly cancel, so a larger balance multiplies both", p.name).
				Hintf("for a profile in persons, `{counts: ..., scaling: additive}` adds only the difference; " +
					"`scaling: proportional` keeps these numbers"))
			break
		}
	}
	return err
}

// spreadDifference keeps the profile's counts c, and shares what they lack of the volume V by their absolute values:
//
//	c(x) + |c(x)| (V - Σc) / Σ|c|
//
// This is the plus-minus adjustment. A larger volume raises every age, and a smaller one lowers every age.
func (f *flow) spreadDifference(r *scenario.Run, h horizon, p part, profile Profile, s *shape) error {
	counts, err := s.counts()
	if err != nil {
		return err
	}
	if f.spread == nil {
		f.spread, f.weights = make([][2]float64, h.years()), slices.Clone(f.weights)
	}
	swamped := false
	for t, c := range p.sums(counts) {
		if c.gross == 0 {
			if _, err := factor(p.path.At(h.first+t), p.name, c); err != nil {
				return err
			}
			continue
		}
		share := (p.path.At(h.first+t) - c.net) / c.gross
		swamped = swamped || math.Abs(share) > 1
		for _, sex := range p.sexes {
			f.weights[t][sex], f.factors[t][sex], f.spread[t][sex] = counts[t][sex], 1, share
		}
	}
	if swamped && s.scaling == "" {
		r.Warn(profile.Errorf("the balance is so far from the sum of %s that all ages gain, or all lose", p.name).
			Hintf("give the profile in persons, or `immigrants` and `emigrants` apart; " +
				"`{counts: ..., scaling: additive}` keeps these numbers"))
	}
	return nil
}
