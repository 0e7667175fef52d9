package cohort

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/internal/model/ages"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// row is a schedule by age, as a pattern times a factor. Many areas differ only in the factor, and share the pattern.
type row struct {
	pattern *[]float64
	factor  float64
}

// times returns the schedule times level, either as the pattern itself or written to *buffer.
func (r row) times(level float64, buffer *[]float64) []float64 {
	if level *= r.factor; level == 1 {
		return *r.pattern
	}
	*buffer = slices.Grow((*buffer)[:0], len(*r.pattern))[:len(*r.pattern)]
	return floats.ScaleTo(*buffer, level, *r.pattern)
}

// rates is an area's fertility by year, or its mortality by year and sex.
type rates struct {
	rows     []row
	youngest int // the first age that has a rate
	read     table.Provenance
	extras   scenario.Tables
}

// rounding is the relative error within which a schedule is taken for a multiple of another.
const rounding = 1e-13

// newRows cuts values into rows. One that is the same as that of like, or as its own of the year before, takes no
// memory. With scaled, nor does one that is a multiple of those.
func newRows(values []float64, width, perYear int, like *rates, scaled bool) []row {
	rows := make([]row, len(values)/width)
	for k := range rows {
		own := values[k*width:][:width]
		var found bool
		if like != nil {
			rows[k], found = multiple(own, like.rows[k].pattern, scaled)
		}
		if !found && k >= perYear {
			rows[k], found = multiple(own, rows[k-perYear].pattern, scaled)
		}
		if !found {
			pattern := slices.Clone(own)
			rows[k] = row{&pattern, 1}
		}
	}
	return rows
}

func multiple(values []float64, pattern *[]float64, scaled bool) (row, bool) {
	if same := slices.Equal(values, *pattern); same || !scaled || len(values) != len(*pattern) {
		return row{pattern, 1}, same
	}
	factor := floats.Sum(values) / floats.Sum(*pattern)
	for x, v := range *pattern {
		if !(math.Abs(factor*v-values[x]) <= rounding*values[x]) {
			return row{}, false
		}
	}
	return row{pattern, factor}, true
}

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
