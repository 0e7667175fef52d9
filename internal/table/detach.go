package table

import "slices"

// Detached returns t in storage of its own, so that it does not keep alive a larger table that it was taken from.
func (t *Table) Detached() *Table {
	out := *t
	out.values, out.lines = slices.Clone(t.values), slices.Clone(t.lines)
	return &out
}
