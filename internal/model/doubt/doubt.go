// Package doubt holds the checks that several models make of their inputs, and the key "accept" that dismisses them.
package doubt

import (
	"slices"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// Kind is a sort of warning, as the key "accept" names it.
type Kind string

// The kinds.
const (
	Ages    Kind = "ages"
	Dates   Kind = "dates"
	Jump    Kind = "jump"
	Missing Kind = "missing"
	OneSex  Kind = "one-sex"
	Units   Kind = "units"
	Totals  Kind = "totals"
)

// Keys is embedded in the settings of each model that calls [Warn].
type Keys struct {
	Accept []string `yaml:"accept" enum:"ages,dates,jump,missing,one-sex,totals,units" doc:"The warnings that you have weighed and dismiss."`
}

// Accepted reports whether the settings n dismiss a kind of warning.
func Accepted(n *config.Node, kind Kind) bool {
	return slices.ContainsFunc(n.Get("accept").Each(), func(item *config.Node) bool {
		return item.Text == string(kind)
	})
}

// Warn tells of f, and of how to dismiss it, unless the scenario has done so.
func Warn(r *scenario.Run, kind Kind, f *fault.Fault) {
	if Accepted(r.Settings, kind) {
		return
	}
	r.Warn(f.Hintf("%s; if it is meant, add `accept: %s` beside `model`", f.Hint, kind))
}

// Counts refuses a table, the input n, that is known to hold something other than people or events.
// Rates that the query scales may have been made counts by that.
func Counts(n *config.Node, t *table.Table) error {
	kind := t.Meaning.Kind
	if (kind == table.Rate || kind == table.Probability) && n.Get("scale") == nil {
		return n.Errorf("each value of this table is a %s, where counts are needed", kind).
			Hintf("name a table of counts, or make them with `calculate`")
	}
	return nil
}

// BothSexes warns if t, the input n, is taken for both sexes and has only one, in all its cells or in some.
func BothSexes(r *scenario.Run, n *config.Node, t *table.Table) {
	only := t.Meaning.Sex
	if labels := t.Labels("sex"); len(labels) == 1 {
		only = labels[0]
	}
	if slices.Contains(table.Sexes().Labels, only) {
		Warn(r, OneSex, n.Errorf("this table is of the sex %s alone, and stands for both", only).
			Hintf("give both sexes"))
	}
	if len(t.Labels("sex")) != 2 {
		return
	}
	d, warned := t.Dim("sex"), false
	var other []int
	t.Each(func(cell []int, _ float64) {
		other = append(other[:0], cell...)
		other[d] = 1 - cell[d]
		if _, ok := t.Cell(other); ok || warned {
			return
		}
		warned = true
		Warn(r, Missing, ages.Cell(n, t, cell).
			Errorf("there is no count for %s, so the other sex stands for both", t.Describe(other)).
			Hintf("add it, as 0 if there is nobody"))
	})
}

// Within warns if t, the input n, is known to be of a time that lies outside the years first to last.
func Within(r *scenario.Run, n *config.Node, t *table.Table, first, last int, use string) {
	label := t.Meaning.Year
	time, known := table.Times([]string{label})[label]
	if known && (time.First > last || time.First+max(time.Years, 1) <= first) {
		Warn(r, Dates, n.Errorf("this table is of %s, and is taken for %s", label, use).Hintf("give one of that time"))
	}
}
