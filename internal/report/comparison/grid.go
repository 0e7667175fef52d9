package comparison

import (
	"math"
	"slices"
	"strconv"

	"lexis/internal/analysis/compare"
	"lexis/internal/model/split"
	"lexis/internal/report/locale"
	"lexis/internal/table"
)

// Grid is a table as it is shown, on a page or in a terminal.
type Grid struct {
	Columns []string // the first is over the rows' heads
	Rows    []Row
}

// Row is a line of a [Grid].
type Row struct {
	Group      string // set on the first row under a heading
	Head, Note string
	Cells      []Cell
	Total      bool
}

// Cell is a value of a [Row].
type Cell struct {
	Text, Note string
	Marked     bool
}

// signed writes a difference with its sign, unless it rounds to zero.
func signed(l *locale.Locale, v float64, decimals int) string {
	text := l.Number(v, decimals)
	if v > 0 && text != l.Number(0, decimals) {
		return "+" + text
	}
	return text
}

// IndicatorGrid gives each value, and under it the difference from the baseline.
func (c View) IndicatorGrid(l *locale.Locale, year int, rows []compare.Headline) Grid {
	g := Grid{Columns: append([]string{l.T("Indicator")}, c.Names(l)...)}
	for _, h := range rows {
		r := Row{Head: l.Label("indicator", h.Name), Note: h.Unit(l)}
		if h.Year != year {
			r.Note += ", " + strconv.Itoa(h.Year)
		}
		for i, v := range h.Values {
			r.Cells = append(r.Cells, Cell{Text: l.Number(v, h.Decimals)})
			if i > 0 {
				r.Cells[i].Note = signed(l, h.Difference(i), h.Decimals)
			}
		}
		g.Rows = append(g.Rows, r)
	}
	return g
}

// SettingGrid lists the settings that differ, or those that do not.
func (c View) SettingGrid(l *locale.Locale, differing bool) Grid {
	g := Grid{Columns: append([]string{l.T("Setting")}, c.Names(l)...)}
	if !differing {
		g.Columns = []string{l.T("Setting"), l.T("Value")}
	}
	var groups []string
	under := map[string][]Row{}
	for _, a := range compare.Assumptions(c.Variants...) {
		group, name := SettingName(l, a.Key)
		if !slices.Contains(groups, group) {
			groups = append(groups, group)
		}
		if a.Differs() != differing {
			continue
		}
		r := Row{Head: name, Note: a.Key}
		for i, v := range a.Values {
			r.Cells = append(r.Cells, Cell{Text: v, Marked: v != a.Values[0] && !a.Moot[i]})
		}
		if !differing {
			r.Cells = []Cell{{Text: a.Applying()[0]}}
		}
		if under[group] == nil {
			r.Group = group
		}
		under[group] = append(under[group], r)
	}
	for _, group := range groups {
		g.Rows = append(g.Rows, under[group]...)
	}
	return g
}

// Explanation is the split from the baseline to one variant, for an age group.
type Explanation struct {
	Title, Finding, Caption string
	Remainder               string // why there is one, if there is
	NoShares                string // why the parts are not given in per cent, if they cancel
	Grid                    Grid

	Parts  *table.Table      // by part, with the total, and year
	Labels map[string]string // of the parts
}

// Explain puts the split from the baseline to the i-th variant into words.
func (c View) Explain(l *locale.Locale, i int, o compare.Options) (*Explanation, error) {
	result, err := c.Split(i)
	if err != nil {
		return nil, err
	}
	parts, err := result.In(o.Group())
	if err != nil {
		return nil, err
	}
	if rest := parts.Pick("part", split.Remainder); !slices.ContainsFunc(rest.Grid(rest.Axes...), func(v float64) bool { return math.Abs(v) >= 0.5 }) {
		// It comes from the rounding of stored numbers, and would show as zero.
		parts = parts.Take("part", slices.DeleteFunc(slices.Clone(parts.Labels("part")), func(p string) bool { return p == split.Remainder })...)
	}
	w, names, year := Words(l), c.Names(l), strconv.Itoa(o.Year)
	gap, _ := parts.At(table.Total, year)
	finding := w["equal"]
	if gap >= 0.5 {
		finding = w["more"]
	} else if gap <= -0.5 {
		finding = w["fewer"]
	}
	values := []string{
		"variant", names[i], "baseline", names[0], "ages", agesName(w, o.Group()), "year", year, "gap",
		l.Number(math.Abs(gap), 0),
	}
	e := &Explanation{
		Title: Fill(w["split"], values...), Finding: Fill(finding, values...), Caption: Fill(w["splitIn"], values...),
		Grid: Grid{Columns: []string{w["part"], w["size"], w["share"]}}, Parts: parts, Labels: map[string]string{},
	}
	// Where parts cancel, a share such as 600 % says nothing.
	sizes := parts.Pick("year", year).Grid(table.NewAxis("part", parts.Labels("part")...))
	if math.Abs(gap) >= 0.5 && slices.ContainsFunc(sizes, func(v float64) bool { return v/gap < -0.0005 }) {
		e.NoShares = w["whyNoShares"]
	}
	shares := math.Abs(gap) >= 0.5 && e.NoShares == ""
	if !shares {
		e.Grid.Columns = e.Grid.Columns[:2]
	}
	for i, part := range parts.Labels("part") {
		cells := []Cell{{Text: signed(l, sizes[i], 0)}}
		if shares {
			cells = append(cells, Cell{Text: l.Number(100*sizes[i]/gap, 1)})
		}
		e.Labels["part."+part] = Fill(w[part], "year", strconv.Itoa(result.First))
		e.Grid.Rows = append(e.Grid.Rows, Row{Head: e.Labels["part."+part], Cells: cells, Total: part == table.Total})
		if part == split.Remainder {
			e.Remainder = w["whyRemainder"]
		}
	}
	return e, nil
}
