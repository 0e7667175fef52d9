package scenario

import "lexis/internal/table"

// Keep returns the table that calculate makes. In a preview it is kept from one workspace to the next, for as long as
// digest gives the same bytes. key must be comparable and of a type of its own; it names the place of the table.
func (w *Workspace) Keep(key any, digest func() []byte, calculate func() (*table.Table, error)) (*table.Table, error) {
	if w.Kept == nil {
		return calculate()
	}
	return w.Kept.get(key, digest(), calculate)
}
