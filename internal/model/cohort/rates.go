package cohort

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/internal/model/ages"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// rates is an area's fertility by year, or its mortality by year and sex.
type rates struct {
	patterns [][]float64 // by age
	rows     []row
	youngest int // the first age that has a rate
	read     table.Provenance
	extras   scenario.Tables
}

// row is a schedule, as one of the patterns times a factor. Many areas differ only in the factor, and share the
// patterns. There are millions of rows, so they hold no pointer for the collector to follow.
type row struct {
	pattern int
	factor  float64
}

// at returns the k-th schedule times level, either as the pattern itself or written to *buffer.
func (r *rates) at(k int, level float64, buffer *[]float64) []float64 {
	pattern := r.pattern(k)
	if level *= r.rows[k].factor; level == 1 {
		return pattern
	}
	*buffer = slices.Grow((*buffer)[:0], len(pattern))[:len(pattern)]
	return floats.ScaleTo(*buffer, level, pattern)
}

// rounding is the relative error within which a schedule is taken for a multiple of another.
const rounding = 1e-13

// newRates cuts values into rows. One that is the same as that of like, or as its own of the year before, takes no
// memory. With scaled, nor does one that is a multiple of those.
func newRates(values []float64, width, perYear int, like *rates, scaled bool) *rates {
	r := &rates{rows: make([]row, len(values)/width)}
	if like != nil {
		r.patterns = slices.Clip(like.patterns)
	}
	for k := range r.rows {
		own := values[k*width:][:width]
		var found bool
		if like != nil {
			r.rows[k], found = r.multiple(own, like.rows[k].pattern, scaled)
		}
		if !found && k >= perYear {
			r.rows[k], found = r.multiple(own, r.rows[k-perYear].pattern, scaled)
		}
		if !found {
			r.rows[k], r.patterns = row{len(r.patterns), 1}, append(r.patterns, slices.Clone(own))
		}
	}
	return r
}

// multiple reports whether values are the i-th pattern or, with scaled, a multiple of it.
func (r *rates) multiple(values []float64, i int, scaled bool) (row, bool) {
	pattern := r.patterns[i]
	if same := slices.Equal(values, pattern); same || !scaled || len(values) != len(pattern) {
		return row{i, 1}, same
	}
	factor := floats.Sum(values) / floats.Sum(pattern)
	for x, v := range pattern {
		if !(math.Abs(factor*v-values[x]) <= rounding*values[x]) {
			return row{}, false
		}
	}
	return row{i, factor}, true
}

// pattern returns the k-th schedule before its factor.
func (r *rates) pattern(k int) []float64 { return r.patterns[r.rows[k].pattern] }

// fertilityGrid lays rates out by year and by age from 0 to the oldest that has one.
func fertilityGrid(t *table.Table, years table.Axis) (values []float64, youngest, width int) {
	youngest, oldest := ages.Count-1, 0
	for _, l := range t.Labels("age") {
		if x, ok := table.Number(l); ok {
			youngest, oldest = min(youngest, int(x)), max(oldest, int(x))
		}
	}
	mothers := table.Range("age", 0, min(oldest, ages.Count-1))
	values = slices.Clone(t.Grid(years, mothers))
	zeroAbsent(values)
	return values, youngest, len(mothers.Labels)
}
