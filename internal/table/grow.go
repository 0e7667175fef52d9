package table

import "slices"

// Grow makes room for n more cells, so that a large file is not copied again and again while it is read.
func (b *Builder) Grow(n int) {
	b.at, b.values, b.lines = slices.Grow(b.at, n*len(b.axes)), slices.Grow(b.values, n), slices.Grow(b.lines, n)
}
