package scenario

import (
	"slices"

	"lexis/internal/input/config"
)

// spelledOut returns a file's settings with each word that is short for a map written as that map, so that what is
// merged into it later keeps the word. "none" switches its key off, and stays.
func (w *Workspace) spelledOut(n *config.Node) *config.Node {
	for i, p := range n.Entries() {
		for _, m := range w.library.Models {
			if key := m.Short[p.Key]; key != "" && p.Value.Is(config.Scalar) && p.Value.Text != "none" {
				out := *n
				out.Pairs = slices.Clone(n.Pairs)
				out.Pairs[i].Value = p.Value.Under(key)
				n = &out
			}
		}
	}
	return n
}
