package scenario

import (
	"cmp"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/table"
)

// Territory is the areas of a variant, and the larger areas that they lie in.
type Territory struct{ Areas, Groups []string }

// mostStrays is the number of unknown or absent areas above which a table is taken to cover other ground on purpose.
const mostStrays = 20

// Gaps is how the areas of a table differ from those of a territory.
type Gaps struct {
	// Strays are the labels that are none of the territory's.
	Strays []string
	// Misspelt is about a stray that resembles an area which the table lacks. It is nil if there is none.
	Misspelt *fault.Fault

	at        *config.Node
	namesakes []string // the larger areas whose rows look like those of an area of the same name
}

// Gaps compares the labels of t, the table of n, with the territory, which may be nil.
func (ty *Territory) Gaps(n *config.Node, t *table.Table, dim string) Gaps {
	if ty == nil {
		return Gaps{}
	}
	labels := t.Labels(dim)
	lacking := without(ty.Areas, labels)
	g := Gaps{at: n, Strays: without(labels, ty.Areas, ty.Groups, []string{table.Total})}
	g.Misspelt = misspelt(n, t, dim, g.Strays, lacking)
	if len(lacking) <= mostStrays && len(without(labels, ty.Groups, g.Strays, []string{table.Total})) > 0 {
		g.namesakes = without(ty.Groups, without(ty.Groups, ty.Areas))
	}
	return g
}

// WarnOfBorrowing tells of what may be a slip, where the table lacks an area and it takes the values of its parent.
func (g Gaps) WarnOfBorrowing(r *Run, area, parent string) {
	switch {
	case g.Misspelt != nil:
		r.Warn(g.Misspelt)
	case slices.Contains(g.namesakes, parent):
		r.Warn(g.at.Errorf("this table has no area %q, which takes the values of %q; that names both an area and "+
			"the larger one that they lie in", area, parent).
			Hintf("add %s, or give the larger area a name of its own", area))
	}
}

func misspelt(n *config.Node, t *table.Table, dim string, strays, lacking []string) *fault.Fault {
	stray := func(label, area string) *fault.Fault {
		return cmp.Or(t.LineOf(dim, label), n.Pos).Errorf("this table has no area %q, and has %q, which is not one", area, label)
	}
	padded := map[string]string{}
	for _, area := range lacking {
		padded[strings.TrimLeft(area, "0")] = area
	}
	for _, label := range strays {
		if area, ok := padded[strings.TrimLeft(label, "0")]; ok {
			return stray(label, area).
				Hintf("restore the leading zeros of all codes; a spreadsheet drops them unless the column is text")
		}
	}
	if len(strays) > mostStrays {
		return nil
	}
	for _, label := range strays {
		if area, ok := fault.Closest(label, lacking); ok {
			return stray(label, area).
				Hintf("correct the name; if it is another place, add %s, or leave it out with `except: {%s: [%s]}`",
					area, dim, label)
		}
	}
	return nil
}

// without returns the labels that none of the lists has.
func without(labels []string, lists ...[]string) []string {
	listed := map[string]bool{}
	for _, label := range slices.Concat(lists...) {
		listed[label] = true
	}
	return slices.DeleteFunc(slices.Clone(labels), func(label string) bool { return listed[label] })
}

// gaps is [Territory.Gaps], once for all of r's fellow areas.
func (r *Run) gaps(in Input, t *table.Table) Gaps {
	type key struct {
		n         *config.Node
		territory *Territory
	}
	g, _ := once(&r.Workspace.memo, key{in.Node, r.Territory}, func() (Gaps, error) {
		return r.Territory.Gaps(in.Node, t, "area"), nil
	})
	return g
}
