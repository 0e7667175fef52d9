package exhibit

import (
	"fmt"
	"html/template"
	"slices"
	"strings"

	"lexis/internal/table"
)

// tableWriter writes a grid as a table element. A page can have tens of thousands of cells, too many for a template.
type tableWriter struct {
	strings.Builder
	*Exhibit
	grid     *grid
	values   *table.Table
	columns  [][]int
	sortable bool
	signed   bool // every value shows its sign
}

// text writes the cell at a position, and reports whether it has a value.
func (e *Exhibit) text(values *table.Table, at []int, signed bool) (string, bool) {
	v, ok := values.Cell(at)
	switch {
	case !ok:
		return "–", false
	case values.Words != nil:
		return e.labels.Label("value", values.Words[int(v)]), true
	}
	return Number(e.words, v, e.format.decimals(at), signed || e.format.signAll || e.format.sign.has(at)), true
}

func (w *tableWriter) html(labelledBy string) template.HTML {
	w.WriteString(`<table aria-labelledby="` + template.HTMLEscapeString(labelledBy) + `"`)
	if w.values.Words != nil {
		w.WriteString(` class="words"`)
	} else {
		const roomyColumn = 7 // ems
		fmt.Fprintf(w, ` style="--width:%.0f"`, w.stubWidth(w.grid, 30)+float64(roomyColumn*(len(w.columns)+1)))
	}
	if w.sortable {
		w.WriteString(" data-sortable")
	}
	w.WriteString(">\n")
	w.head()
	w.body()
	w.WriteString("</table>")
	return template.HTML(w.String())
}

// cell writes an element with the attributes that follow its name, and with those classes whose condition holds.
func (w *tableWriter) cell(element, attributes, text string, classes ...string) {
	w.WriteString("<" + element + attributes)
	if classes = slices.DeleteFunc(classes, func(c string) bool { return c == "" }); len(classes) > 0 {
		w.WriteString(` class="` + strings.Join(classes, " ") + `"`)
	}
	w.WriteString(">" + text + "</" + element + ">")
}

func when(condition bool, class string) string {
	if condition {
		return class
	}
	return ""
}

// startsGroup reports whether column i is the first under a heading of the top level, other than the leftmost.
func (w *tableWriter) startsGroup(i int) bool {
	return len(w.grid.across) > 1 && i > 0 && w.columns[i][0] != w.columns[i-1][0]
}

func (w *tableWriter) head() {
	head := w.grid.head(w.labels, w.columns)
	w.WriteString("<thead>")
	for level, row := range head {
		w.WriteString("<tr>")
		if level == 0 {
			for i, d := range w.grid.stubs {
				name := template.HTMLEscapeString(w.labels.Label("", w.grid.axes[d].Name))
				element, attributes := "th", ` scope="col"`
				if name == "" {
					element, attributes = "td", ""
				}
				w.cell(element, attributes+when(len(head) > 1, fmt.Sprintf(` rowspan="%d"`, len(head))), name, "stub", when(i == 0, "fixed"))
			}
		}
		column := 0
		for _, h := range row {
			text, gap := template.HTMLEscapeString(h.text), when(w.startsGroup(column), "gap")
			if level < len(head)-1 {
				w.cell("th", fmt.Sprintf(` scope="col" colspan="%d"`, h.span), "<span>"+text+"</span>", "spanner", gap)
			} else {
				w.cell("th", ` scope="col"`, text, gap)
			}
			column += h.span
		}
		w.WriteString("</tr>")
	}
	w.WriteString("</thead>\n")
}

func (w *tableWriter) body() {
	g := w.grid
	at := make([]int, len(g.axes))
	grouped := len(g.groups)
	var before []int
	for r, row := range g.rows {
		if r == 0 || !slices.Equal(row[:grouped], before[:grouped]) {
			w.WriteString(when(r > 0, "</tbody>") + "<tbody>")
			before = nil
			if grouped > 0 {
				w.groupHeading(row[0])
			}
		}
		bold := false
		for i, d := range g.stubs {
			bold = bold || w.format.bold[d][row[grouped+i]]
		}
		stubs := len(g.stubs)
		parted := stubs > 1 && before != nil && !w.sortable && row[grouped] != before[grouped]
		w.WriteString("<tr" + when(bold || parted, ` class="`+strings.TrimSpace(when(bold, "total ")+when(parted, "parted"))+`"`) + ">")
		for i, d := range g.stubs {
			label := g.label(w.labels, d, row[grouped+i])
			text, wordy := template.HTMLEscapeString(label), textWidth(label) > 10 // in ems; a shorter label never wraps
			if before != nil && !w.sortable && slices.Equal(row[:grouped+i+1], before[:grouped+i+1]) {
				text = `<span class="repeated">` + text + "</span>"
			}
			w.cell("th", ` scope="row"`, text, when(i == 0, "fixed"), when(wordy, "wordy"))
		}
		w.cells(row, at)
		w.WriteString("</tr>\n")
		before = row
	}
	w.WriteString("</tbody>")
}

func (w *tableWriter) groupHeading(k int) {
	d := w.grid.groups[0]
	text := w.grid.label(w.labels, d, k)
	if _, span := table.ParseSpan(w.grid.axes[d].Labels[k]); span && w.grid.needsName(w.labels, d) {
		text = w.labels.Label("", w.grid.axes[d].Name) + " " + text
	}
	fmt.Fprintf(w, `<tr class="group"><th scope="rowgroup" colspan="%d"><span>%s</span></th></tr>`, len(w.grid.stubs)+len(w.columns), template.HTMLEscapeString(text))
}

func (w *tableWriter) cells(row, at []int) {
	for c, column := range w.columns {
		w.grid.locate(at, row, column)
		text, present := w.text(w.values, at, w.signed)
		bold := false
		for i, d := range w.grid.across {
			bold = bold || w.format.bold[d][column[i]]
		}
		key := ""
		if w.sortable && present && w.values.Words == nil {
			v, _ := w.values.Cell(at)
			key = fmt.Sprintf(` data-value="%.9g"`, v)
		}
		faint := !present || w.signed && !strings.ContainsAny(text, "123456789")
		w.cell("td", key, template.HTMLEscapeString(text), when(bold, "total"), when(faint, "nil"), when(w.startsGroup(c), "gap"))
	}
}
