package source

import (
	"errors"
	"slices"

	"lexis/internal/fault"
)

// explainRepeat gives the fault of two values with the same labels a remedy that keeps the numbers right.
func (l *layout) explainRepeat(err error) error {
	var f *fault.Fault
	if !errors.As(err, &f) || f.Pos.Line == 0 {
		return err
	}
	var rows []int
	for _, r := range l.body {
		if l.heading(r) == "" {
			rows = append(rows, r)
		}
	}
	keys := l.rowKeys()
	if keys == nil {
		keys = make([]uint64, len(rows))
	}
	if c := l.tellingColumn(keys); c != nil {
		return f.Hintf("column %s tells the rows apart: if it holds labels, name their dimension, as in `columns: {%s: %s}`",
			letter(c.index), l.likelyDimension(c), letter(c.index))
	}
	again := slices.IndexFunc(rows, func(r int) bool { return l.line(r) == f.Pos.Line })
	if again < 0 {
		return f
	}
	if first := slices.Index(keys, keys[again]); first < again &&
		slices.Equal(l.filled(rows[first]), l.filled(rows[again])) {
		return f.Hintf("line %d is the same: remove one, or set `duplicates: first` if every repeat is a copy",
			l.line(rows[first]))
	}
	return f
}

// tellingColumn returns the column with the fewest texts that would tell all rows apart if it held labels, or nil.
func (l *layout) tellingColumn(keys []uint64) (best *column) {
	fewest := len(keys)/2 + 1
	for _, c := range l.columns[:min(len(l.columns), maxDims)] {
		if c.role == labelRole || c.role == valueRole && len(l.numeric) == 1 {
			continue
		}
		with := l.columnKeys(c)
		labels := countDistinct(with)
		for i := range with {
			with[i] += keys[i]
		}
		if labels < fewest && countDistinct(with) == len(keys) {
			best, fewest = c, labels
		}
	}
	return best
}

func (l *layout) likelyDimension(c *column) string {
	if dim := l.dimensionByContent(c); dim == "year" && !l.hasDimension(dim) {
		return dim
	}
	if c.name == "" || l.labelled(c.name) {
		return "group"
	}
	return c.name
}
