package table

import "slices"

// scope says that a caveat concerns one label of an axis, so that it can be dropped along with that label.
// A caveat without any scope concerns the whole table.
type scope struct{ caveat, dim, label string }

func (p Provenance) general(caveat string) bool {
	return slices.Contains(p.Caveats, caveat) && !slices.ContainsFunc(p.scopes, func(s scope) bool { return s.caveat == caveat })
}

// scoped ties p's caveats, other than the common ones, to one label.
func (p Provenance) scoped(dim, label string, common []string) Provenance {
	p.scopes = nil
	for _, caveat := range p.Caveats {
		if !slices.Contains(common, caveat) {
			p.scopes = append(p.scopes, scope{caveat, dim, label})
		}
	}
	return p
}

// narrowed drops the caveats, and the stand-ins, that concern only other labels of an axis.
func (p Provenance) narrowed(dim string, labels []string) Provenance {
	after := p
	after.scopes = without(p.scopes, func(s scope) bool { return s.dim == dim && !slices.Contains(labels, s.label) })
	after.Caveats = without(p.Caveats, func(caveat string) bool { return after.general(caveat) && !p.general(caveat) })
	weak := func(label string) bool { return p.BasisOf(dim, label) == Modelled }
	if p.Basis == Modelled && len(labels) > 0 && !slices.ContainsFunc(labels, weak) {
		after.Basis, after.firm = Computed, nil
	}
	return after
}

// unscoped makes general the caveats that concern an axis whose labels are about to change.
func (p Provenance) unscoped(dim string) Provenance {
	p.firm = without(p.firm, func(s series) bool { return s.dim == dim })
	scopes := p.scopes
	p.scopes = without(scopes, func(s scope) bool {
		return s.dim == dim || slices.ContainsFunc(scopes, func(o scope) bool { return o.caveat == s.caveat && o.dim == dim })
	})
	return p
}

func without[T any](list []T, unwanted func(T) bool) []T {
	if !slices.ContainsFunc(list, unwanted) {
		return list
	}
	return slices.DeleteFunc(slices.Clone(list), unwanted)
}
