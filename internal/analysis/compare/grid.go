package compare

import (
	"math"
	"slices"
	"strconv"

	"lexis/internal/model/split"
	"lexis/internal/report/locale"
	"lexis/internal/table"
)

// grid is a table as it is shown, on a page or in a terminal.
type grid struct {
	Columns []string // the first is over the rows' heads
	Rows    []row
}

type row struct {
	Group      string // set on the first row under a heading
	Head, Note string
	Cells      []cell
	Total      bool
}

type cell struct {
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

// indicatorGrid gives each value, and under it the difference from the baseline.
func (c *Comparison) indicatorGrid(l *locale.Locale, year int, rows []Headline) grid {
	g := grid{Columns: append([]string{l.T("Indicator")}, c.Names(l)...)}
	for _, h := range rows {
		r := row{Head: l.Label("indicator", h.Name), Note: h.Unit(l)}
		if h.Year != year {
			r.Note += ", " + strconv.Itoa(h.Year)
		}
		for i, v := range h.Values {
			r.Cells = append(r.Cells, cell{Text: l.Number(v, h.Decimals)})
			if i > 0 {
				r.Cells[i].Note = signed(l, h.Difference(i), h.Decimals)
			}
		}
		g.Rows = append(g.Rows, r)
	}
	return g
}

// settingGrid lists the settings that differ, or those that do not.
func (c *Comparison) settingGrid(l *locale.Locale, differing bool) grid {
	g := grid{Columns: append([]string{l.T("Setting")}, c.Names(l)...)}
	if !differing {
		g.Columns = []string{l.T("Setting"), l.T("Value")}
	}
	var groups []string
	under := map[string][]row{}
	for _, a := range Assumptions(c.Variants...) {
		group, name := settingName(l, a.Key)
		if !slices.Contains(groups, group) {
			groups = append(groups, group)
		}
		if a.Differs() != differing {
			continue
		}
		r := row{Head: name, Note: a.Key}
		for i, v := range a.Values {
			r.Cells = append(r.Cells, cell{Text: v, Marked: v != a.Values[0] && !a.moot[i]})
		}
		if !differing {
			r.Cells = []cell{{Text: a.applying()[0]}}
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

// explanation is the split from the baseline to one variant, for an age group.
type explanation struct {
	Title, Finding, Caption string
	Remainder               string // why there is one, if there is
	Grid                    grid

	parts  *table.Table      // by part, with the total, and year
	labels map[string]string // of the parts
}

func (c *Comparison) explain(l *locale.Locale, i int, o Options) (*explanation, error) {
	result, err := c.split(i)
	if err != nil {
		return nil, err
	}
	parts, err := result.In(o.group())
	if err != nil {
		return nil, err
	}
	if rest := parts.Pick("part", split.Remainder); !slices.ContainsFunc(rest.Grid(rest.Axes...), func(v float64) bool { return math.Abs(v) >= 0.5 }) {
		// It comes from the rounding of stored numbers, and would show as zero.
		parts = parts.Take("part", slices.DeleteFunc(slices.Clone(parts.Labels("part")), func(p string) bool { return p == split.Remainder })...)
	}
	w, names, year := words(l), c.Names(l), strconv.Itoa(o.Year)
	gap, _ := parts.At(table.Total, year)
	finding := w["equal"]
	if gap >= 0.5 {
		finding = w["more"]
	} else if gap <= -0.5 {
		finding = w["fewer"]
	}
	values := []string{"variant", names[i], "baseline", names[0], "ages", agesName(w, o.group()), "year", year, "gap", l.Number(math.Abs(gap), 0)}
	e := &explanation{
		Title: fill(w["split"], values...), Finding: fill(finding, values...), Caption: fill(w["splitIn"], values...),
		Grid: grid{Columns: []string{w["part"], w["size"], w["share"]}}, parts: parts, labels: map[string]string{},
	}
	for _, part := range parts.Labels("part") {
		v, _ := parts.At(part, year)
		share := "–"
		if math.Abs(gap) >= 0.5 {
			share = l.Number(100*v/gap, 1)
		}
		e.labels["part."+part] = fill(w[part], "year", strconv.Itoa(result.First))
		e.Grid.Rows = append(e.Grid.Rows, row{Head: e.labels["part."+part], Cells: []cell{{Text: signed(l, v, 0)}, {Text: share}}, Total: part == table.Total})
		if part == split.Remainder {
			e.Remainder = w["whyRemainder"]
		}
	}
	return e, nil
}
