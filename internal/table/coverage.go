package table

import (
	"maps"
	"slices"
)

// Coverage says why a dimension lacks labels or cells, so that a calculation can tell what was left out on purpose
// from what is missing.
type Coverage struct {
	// Sparse is set if absent cells are meant: a model left them, or a filter.
	Sparse bool
	// Unwanted reports whether a selection has left out a label, or would have had the table held it. It may be nil.
	Unwanted func(label string) bool
	// Lost lists labels that the source has, but had no value for in the part that was selected.
	Lost []string
	// Shift is how far the labels have been moved either way, which leaves as many at each end without a partner.
	Shift int
	// Overlaps lists pairs of labels that are groups with a member in common.
	Overlaps [][2]string
}

// Excludes reports whether a label was left out on purpose.
func (c Coverage) Excludes(label string) bool { return c.Unwanted != nil && c.Unwanted(label) }

// Join returns the coverage of a dimension that has been through both c and o.
func (c Coverage) Join(o Coverage) Coverage {
	out := Coverage{
		c.Sparse || o.Sparse, c.Unwanted, union(c.Lost, o.Lost), max(c.Shift, o.Shift), union(c.Overlaps, o.Overlaps),
	}
	if o.Unwanted != nil {
		out.Unwanted = func(label string) bool { return c.Excludes(label) || o.Unwanted(label) }
	}
	return out
}

// Coverage returns that of a dimension.
func (t *Table) Coverage(dim string) Coverage { return t.Meaning.coverage[dim] }

// Covering returns t with another coverage of a dimension.
func (t *Table) Covering(dim string, c Coverage) *Table {
	m := t.Meaning
	m.coverage = map[string]Coverage{}
	maps.Copy(m.coverage, t.Meaning.coverage)
	m.coverage[dim] = c
	return t.Meant(m)
}

// Sparse returns t with its absent cells marked as meant, along all dimensions but the given ones.
func (t *Table) Sparse(except ...string) *Table {
	for _, dim := range t.Dims() {
		if !slices.Contains(except, dim) {
			t = t.Covering(dim, t.Coverage(dim).Join(Coverage{Sparse: true}))
		}
	}
	return t
}

// Full reports whether every combination of labels has a value.
func (t *Table) Full() bool {
	n, _ := size(t.Axes)
	return uint64(t.Len()) == n
}

// FirstAbsent returns the first cell that has no value, or nil.
func (t *Table) FirstAbsent() []int {
	if t.Full() {
		return nil
	}
	at := make([]int, len(t.Axes))
	for i := 0; ; i++ {
		for d, rest := len(at)-1, i; d >= 0; d-- {
			at[d], rest = rest%len(t.Axes[d].Labels), rest/len(t.Axes[d].Labels)
		}
		if _, ok := t.Cell(at); !ok {
			return at
		}
	}
}

func joinedCoverage(parts []*Table) map[string]Coverage {
	all := map[string]Coverage{}
	for _, t := range parts {
		for dim, c := range t.Meaning.coverage {
			if t.Has(dim) {
				all[dim] = all[dim].Join(c)
			}
		}
	}
	return all
}
