package exhibit

import (
	"cmp"
	"maps"
	"slices"

	"lexis/internal/report/locale"
	"lexis/internal/table"
)

// grid is the rows and columns of a table that have a value. Each is a position on the axes that are placed there.
type grid struct {
	placement
	axes    []table.Axis
	side    []int // groups, then stubs
	rows    [][]int
	columns [][]int
}

// newGrid lays out t. others have its axes, and keep a row or a column that only they fill.
func newGrid(t *table.Table, p placement, others ...*table.Table) *grid {
	g := &grid{placement: p, axes: t.Axes, side: slices.Concat(p.groups, p.stubs)}
	tables := append(others, t)
	g.rows, g.columns = filled(tables, g.side), filled(tables, p.across)
	return g
}

// filled returns, in order, the combinations of labels on some axes under which the tables have a value.
func filled(tables []*table.Table, axes []int) [][]int {
	found := map[int][]int{}
	for _, t := range tables {
		t.Each(func(at []int, _ float64) {
			offset := 0
			for _, d := range axes {
				offset = offset*len(t.Axes[d].Labels) + at[d]
			}
			if found[offset] == nil {
				found[offset] = make([]int, len(axes))
				for i, d := range axes {
					found[offset][i] = at[d]
				}
			}
		})
	}
	combinations := make([][]int, 0, len(found))
	for _, offset := range slices.Sorted(maps.Keys(found)) {
		combinations = append(combinations, found[offset])
	}
	return combinations
}

func (g *grid) size() int { return len(g.rows) * len(g.columns) }

// locate sets at to the cell where a row and a column meet.
func (g *grid) locate(at, row, column []int) {
	for i, d := range g.side {
		at[d] = row[i]
	}
	for i, d := range g.across {
		at[d] = column[i]
	}
}

func (g *grid) label(l *locale.Locale, d, k int) string {
	return l.Label(g.axes[d].Name, g.axes[d].Labels[k])
}

// needsName reports whether an axis's labels mean nothing without its name, as "1" and "0–14" do.
// Years speak for themselves.
func (g *grid) needsName(l *locale.Locale, d int) bool {
	a := g.axes[d]
	return slices.ContainsFunc(a.Labels, func(label string) bool {
		span, ok := table.ParseSpan(label)
		return ok && (span.From < 1000 || a.Name == "cohort") && l.Label(a.Name, label) == locale.English().Label(a.Name, label)
	})
}

// heading is a cell of a table's head.
type heading struct {
	text string
	span int
}

// head returns the rows of headings over the given columns.
func (g *grid) head(l *locale.Locale, columns [][]int) [][]heading {
	if len(g.across) == 0 {
		return [][]heading{{{cmp.Or(l.Labels["value"], l.T("Value")), 1}}}
	}
	var head [][]heading
	for level, d := range g.across {
		if g.needsName(l, d) {
			head = append(head, runs(columns, level, func([]int) string { return l.Label("", g.axes[d].Name) }))
		}
		head = append(head, runs(columns, level+1, func(column []int) string { return g.label(l, d, column[level]) }))
	}
	return head
}

// runs returns a heading for each run of columns that agree in their first depth labels.
func runs(columns [][]int, depth int, text func(column []int) string) []heading {
	var row []heading
	for i, column := range columns {
		if i == 0 || !slices.Equal(column[:depth], columns[i-1][:depth]) {
			row = append(row, heading{text: text(column)})
		}
		row[len(row)-1].span++
	}
	return row
}
