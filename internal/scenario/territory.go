package scenario

import (
	"cmp"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/table"
)

// Territory is the areas of a variant, and the larger areas that they lie in.
type Territory struct{ Areas, Groups []string }

// mostStrays is the number of unknown areas above which a table is taken to cover other ground on purpose.
const mostStrays = 20

// Misspelt returns a fault about a label of t, the table of n, that is none of the territory's but resembles an area
// that t lacks. It is nil if there is none.
func (ty *Territory) Misspelt(n *config.Node, t *table.Table, dim string) *fault.Fault {
	if ty == nil {
		return nil
	}
	strays := without(t.Labels(dim), ty.Areas, ty.Groups, []string{table.Total})
	if len(strays) == 0 || len(strays) > mostStrays {
		return nil
	}
	lacking := without(ty.Areas, t.Labels(dim))
	for _, label := range strays {
		if area, ok := fault.Closest(label, lacking); ok {
			return cmp.Or(t.LineOf(dim, label), n.Pos).
				Errorf("this table has no area %q, and has %q, which is not one", area, label).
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

// misspelt is [Territory.Misspelt], once for all of r's fellow areas.
func (r *Run) misspelt(in Input, t *table.Table) *fault.Fault {
	type key struct {
		n         *config.Node
		territory *Territory
	}
	f, _ := once(&r.Workspace.memo, key{in.Node, r.Territory}, func() (*fault.Fault, error) {
		return r.Territory.Misspelt(in.Node, t, "area"), nil
	})
	return f
}
