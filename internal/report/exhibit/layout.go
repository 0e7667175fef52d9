package exhibit

import (
	"slices"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/table"
)

// maxCells bounds a table on a page, empty cells included.
const maxCells = 100_000

// Layout is the keys of a table block that arrange it.
type Layout struct {
	Rows      []*config.Node `yaml:"rows" doc:"The dimensions down the side, a column each."`
	Across    []*config.Node `yaml:"across" doc:"The dimensions along the top; each groups the next."`
	RowGroups *config.Node   `yaml:"row_groups" doc:"A dimension whose labels head groups of rows."`
	Sign      *config.Node   `yaml:"sign" doc:"true, or the labels whose values show a plus."`
	Bold      []*config.Node `yaml:"bold" doc:"Labels whose rows or columns are bold, besides total."`
	Sortable  bool           `yaml:"sortable" doc:"Lets readers sort the rows by any column."`
}

// placement says where a table's axes go. An axis that is nowhere has a single label.
type placement struct {
	groups []int // at most one
	stubs  []int // the columns that label the rows
	across []int
}

func (l Layout) place(t *table.Table, block *config.Node) (placement, error) {
	var faults fault.List
	used := make([]bool, len(t.Axes))
	find := func(names []*config.Node) (axes []int) {
		for _, name := range names {
			switch d := t.Dim(name.String()); {
			case d < 0:
				faults.Add(name.Errorf("the table has no dimension %q", name.String()).Suggest(name.String(), t.Dims()))
			case used[d]:
				faults.Add(name.Errorf("%q is placed twice", name.String()).
					Hintf("name it under one of rows, across and row_groups"))
			default:
				axes, used[d] = append(axes, d), true
			}
		}
		return axes
	}
	p := placement{groups: find(l.RowGroups.Each()), stubs: find(l.Rows), across: find(l.Across)}
	if len(p.groups) > 1 {
		faults.Add(l.RowGroups.Errorf("row_groups takes one dimension").Hintf("put the others under rows"))
	}
	if len(faults) > 0 {
		return p, faults.Err()
	}
	var left []int
	for d, a := range t.Axes {
		if !used[d] && len(a.Labels) > 1 {
			left = append(left, d)
		}
	}
	switch {
	case len(left) == 0:
	case l.Rows != nil && l.Across != nil:
		a := t.Axes[left[0]]
		return p, block.Near("rows").Errorf("the dimension %q has no place", a.Name).
			Hintf("add it to rows or across, or choose with `where: {%s: %s}`", a.Name, a.Example())
	case l.Rows != nil:
		p.across = left
	case l.Across != nil || len(left) == 1:
		p.stubs = left
	default:
		p.stubs, p.across = left[:len(left)-1], left[len(left)-1:]
	}
	if len(p.stubs) == 0 {
		p.groups, p.stubs = nil, p.groups
	}
	if g := newGrid(t, p); g.size() > maxCells {
		return p, block.Errorf("the table would have %d rows and %d columns", len(g.rows), len(g.columns)).
			Hintf("keep it under %d cells, with `where`, `ages` or `sum`", maxCells)
	}
	return p, nil
}

// placeData lays out a figure's data: x down the side, and as much of the rest along the top as stays readable.
func placeData(t *table.Table, x string) placement {
	const mostColumns = 120
	var p placement
	side := t.Dim(x)
	for d, a := range t.Axes {
		if !t.Has(x) && (side < 0 || len(a.Labels) > len(t.Axes[side].Labels)) {
			side = d
		}
	}
	columns := 1
	for d := len(t.Axes) - 1; d >= 0; d-- {
		switch n := len(t.Axes[d].Labels); {
		case d == side:
		case columns*n > mostColumns:
			p.stubs = slices.Insert(p.stubs, 0, d)
		case n > 1:
			p.across, columns = slices.Insert(p.across, 0, d), columns*n
		}
	}
	if side >= 0 {
		p.stubs = append(p.stubs, side)
	}
	return p
}
