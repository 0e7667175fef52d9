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

// A net profile's turnover is its gains plus its losses, as a multiple of its balance.
const (
	sizeableTurnover = 1.5 // below it, the profile is nearly one of gains or of losses alone
	mostTurnover     = 3   // above it, a factor over largestFactor magnifies the profile
	largestFactor    = 2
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

// scale brings a part of the profile to its volume in every year: by one factor, unless that would turn gains into
// losses and losses into gains.
func (f *flow) scale(r *scenario.Run, h horizon, p part, profile Profile, s *shape) error {
	weights := p.sums(s.weights)
	var added []int
	for t, w := range weights {
		volume := p.path.At(h.first + t)
		if s.scaling == additive && w.gross > 0 || s.scaling == "" && w.mixed() && w.net*volume < 0 {
			added = append(added, t)
			continue
		}
		k, err := factor(volume, p.name, w)
		if err != nil {
			return err
		}
		for _, sex := range p.sexes {
			f.factors[t][sex] = k
		}
	}
	if added == nil && !weights[0].mixed() {
		return nil
	}
	counts, err := s.counts()
	if err != nil {
		return err
	}
	given := p.sums(counts)
	for _, t := range added {
		f.spreadDifference(t, p.sexes, counts[t], (p.path.At(h.first+t)-given[t].net)/given[t].gross)
	}
	if s.scaling == "" {
		p.warn(r, h, profile, given, added)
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

// spreadDifference makes the t-th year's migrants the profile's counts c, with what they lack of the volume V shared
// out by their absolute values:
//
//	c(x) + |c(x)| share, where share = (V - Σc) / Σ|c|
//
// This is the plus-minus adjustment. A larger volume raises every age, and a smaller one lowers every age.
func (f *flow) spreadDifference(t int, sexes []int, counts projection.BySex, share float64) {
	if f.spread == nil {
		f.spread, f.weights = make([][2]float64, len(f.weights)), slices.Clone(f.weights)
	}
	for _, sex := range sexes {
		f.weights[t][sex], f.factors[t][sex], f.spread[t][sex] = counts[sex], 1, share
	}
}

// warn tells if the volume distorts a profile that has sizeable gains and losses. given holds the sums of its counts,
// and added the years in which the difference was spread.
func (p part) warn(r *scenario.Run, h horizon, profile Profile, given []sums, added []int) {
	const remedy = "give `immigrants` and `emigrants` apart, or write a profile in persons as " +
		"`{counts: ..., scaling: additive}`"
	for t, c := range given {
		volume, balance := p.path.At(h.first+t), math.Abs(c.net)
		switch {
		case c.gross <= sizeableTurnover*balance:
			continue
		case added != nil && len(added) < len(given):
			r.Warn(profile.Errorf("the balance changes its sign, and the gains and losses of %s jump then", p.name).
				Hintf(remedy))
		case added != nil && math.Abs(volume-c.net) > c.gross:
			r.Warn(profile.Errorf("the balance is so far from the sum of %s that all ages gain, or all lose", p.name).
				Hintf(remedy))
		case added == nil && c.gross > mostTurnover*balance && math.Abs(volume) > largestFactor*balance:
			r.Warn(profile.Errorf("the gains and losses of %s nearly cancel, so a larger balance multiplies both", p.name).
				Hintf(remedy + "; `scaling: proportional` keeps these numbers"))
		default:
			continue
		}
		return
	}
}
