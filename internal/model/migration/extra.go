package migration

import (
	"lexis/engine/migration"
	"lexis/engine/projection"
	"lexis/internal/scenario"
)

// ExtraShares returns for each year the shares by sex and age on 31 December of migrants who are added to p's. They
// follow profile if it is given, or else p's immigrants, or the ages at which its net migration gains, or the model.
func (p *Plan) ExtraShares(r *scenario.Run, profile Profile) ([]projection.BySex, error) {
	lead := p
	if p.parts != nil {
		lead = p.parts[0]
	}
	weights := lead.flows[0].weights
	if profile.Node != nil || weights == nil {
		shape, err := profile.resolve(r, profileUse{horizon: p.horizon})
		if err != nil {
			return nil, err
		}
		weights = shape.weights
	}
	shares := make([]projection.BySex, len(weights))
	for t, w := range weights {
		gains := clone(w)
		for _, counts := range gains {
			for x, n := range counts {
				counts[x] = max(n, 0)
			}
			if lead.atMove {
				migration.ToYearEnd(counts)
			}
		}
		if total(gains) == 0 {
			return nil, r.Settings.Near("target").Errorf("in %d nothing gives the migrants' ages", p.first+t).
				Hintf("add `profile` to the target, as under `migration`")
		}
		shares[t] = scaled(gains, 1/total(gains))
	}
	return shares, nil
}
