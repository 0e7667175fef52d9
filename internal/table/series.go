package table

import (
	"regexp"
	"slices"
	"strings"
)

// series names the cells under one label of an axis.
type series struct{ dim, label string }

// BasisOf returns the basis of the cells under one label, which is better than the table's if they came from a part
// that rests on no stand-in.
func (p Provenance) BasisOf(dim, label string) Basis {
	if p.Basis == Modelled && slices.Contains(p.firm, series{dim, label}) {
		return Computed
	}
	return p.Basis
}

// firmInBoth returns the series that rest on no stand-in in a result that depends on both p and o.
func firmInBoth(p, o Provenance) []series {
	switch {
	case p.Basis < Modelled:
		return o.firm
	case o.Basis < Modelled:
		return p.firm
	}
	return without(p.firm, func(s series) bool { return !slices.Contains(o.firm, s) })
}

// Whole returns p without what it knows of single series, for a result in which any cell may depend on any other.
func (p Provenance) Whole() Provenance {
	p.scopes, p.firm = nil, nil
	return p
}

// ofParts returns the provenance of a table with the given axes that holds the cells of all parts. A caveat of only
// some parts, and a basis better than the table's, stay with their labels. missing is what further parts lack.
func ofParts(parts []*Table, axes []Axis, missing []Need) Provenance {
	p := Provenance{Missing: missing}
	for _, t := range parts {
		own := t.Provenance
		d := slices.IndexFunc(axes, func(a Axis) bool { return len(a.Labels) > 1 && len(t.Labels(a.Name)) == 1 })
		for _, caveat := range t.Caveats {
			common := !slices.ContainsFunc(parts, func(o *Table) bool { return !slices.Contains(o.Caveats, caveat) })
			if d >= 0 && !common && t.general(caveat) {
				own.scopes = append(slices.Clip(own.scopes), scope{caveat, axes[d].Name, t.Labels(axes[d].Name)[0]})
			}
		}
		p = p.Join(own)
	}
	p.firm = nil
	if p.Basis != Modelled {
		return p
	}
	for _, a := range axes {
		weak := map[string]bool{}
		for _, t := range parts {
			for _, label := range t.Labels(a.Name) {
				weak[label] = weak[label] || t.BasisOf(a.Name, label) == Modelled
			}
		}
		for _, label := range a.Labels {
			if !weak[label] {
				p.firm = append(p.firm, series{a.Name, label})
			}
		}
	}
	return p
}

// observedWord matches "observed" as a word, or as a part of a label such as observed_2017.
var observedWord = regexp.MustCompile(`(?i)(^|[^\pL])observed([^\pL]|$)`)

// SaysObserved reports whether a label or a caption holds the word "observed".
func SaysObserved(text string) bool { return observedWord.MatchString(text) }

// AsModelled returns a label or a caption with "modelled" in the place of "observed".
func AsModelled(text string) string {
	words := strings.NewReplacer("observed", "modelled", "Observed", "Modelled", "OBSERVED", "MODELLED")
	return observedWord.ReplaceAllStringFunc(text, words.Replace)
}

// LabelledByBasis returns t for publishing: a modelled series that is labelled observed is labelled modelled.
func (t *Table) LabelledByBasis() *Table {
	out := *t
	out.Axes = slices.Clone(t.Axes)
	for d, a := range t.Axes {
		for k, label := range a.Labels {
			if t.BasisOf(a.Name, label) != Modelled || !SaysObserved(label) {
				continue
			}
			labels, honest := slices.Clone(out.Axes[d].Labels), AsModelled(label)
			for slices.Contains(labels, honest) {
				honest += "_past"
			}
			labels[k] = honest
			out.Axes[d].Labels = labels
		}
	}
	return &out
}
