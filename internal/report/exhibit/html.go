package exhibit

import (
	"html/template"
	"math"
	"slices"
	"strings"

	"lexis/internal/table"
)

// A figure's data stands under it up to inlineCells, and on a page of its own up to maxCells.
const inlineCells = 450

// Options are what rendering takes from the page.
type Options struct {
	Templates *template.Template // defines those of templates/exhibit.html
	IDPrefix  string             // goes before every id
	Print     bool               // no controls or downloads, and wide tables in blocks of columns
	Note      template.HTML      // the note, rendered
	NoteText  string             // the note without markup, whose length decides whether it is folded
	Shared    []SharedNote       // the caveats that the page gives once
	Earlier   []*Exhibit         // in print, those whose sources need not be repeated
}

// View is what the exhibit templates are given.
type View struct {
	*Exhibit
	Anchor  string // the element's id
	Print   bool
	Measure string // the subtitle, with the unit unless a chart's axis shows it
	Foot

	Drawing  template.HTML
	Tables   []TableView   // ours, then the print and the difference; or in print, blocks of columns
	Compared bool          // Tables are the three to choose from
	Long     bool          // the table may run over a page break
	Data     template.HTML // a figure's table, if it is small
	DataPage string        // the address of the page that has it otherwise
}

// TableView is one table element.
type TableView struct {
	Name, Label string // of a choice
	HTML        template.HTML
}

// HTML returns the exhibit's element. Its downloads are taken to be in the page's folder.
func (e *Exhibit) HTML(o Options) (template.HTML, error) {
	v := e.view(o)
	switch {
	case e.LeftOut():
		return execute(o.Templates, "exhibit-left-out", v)
	case !e.HasData():
	case e.Kind == Table:
		e.addTables(v)
	default:
		v.Drawing, v.Measure = e.Chart.HTML(e.SVG), e.Subtitle
		if o.Print {
			if e.SVG != "" {
				v.Drawing = e.Chart.PrintHTML(e.SVG)
			}
			break
		}
		if g := newGrid(e.Table, e.placement); g.size() <= inlineCells {
			v.Data = e.plainTable(g, v)
		} else if g.size() <= maxCells {
			v.DataPage = e.DataPageName()
		}
	}
	return execute(o.Templates, "exhibit", v)
}

// DataPageName returns the name of the file that [Exhibit.DataPage] is for.
func (e *Exhibit) DataPageName() string { return e.ID + "-data.html" }

// DataPage returns the body of the page for a figure's data, or "" if it needs none.
func (e *Exhibit) DataPage(o Options) (template.HTML, error) {
	if e.Chart == nil {
		return "", nil
	}
	g := newGrid(e.Table, e.placement)
	if g.size() <= inlineCells || g.size() > maxCells {
		return "", nil
	}
	v := e.view(o)
	v.Data = e.plainTable(g, v)
	return execute(o.Templates, "exhibit-data", v)
}

func execute(templates *template.Template, name string, v any) (template.HTML, error) {
	var out strings.Builder
	err := templates.ExecuteTemplate(&out, name, v)
	return template.HTML(out.String()), err
}

func (e *Exhibit) view(o Options) *View {
	return &View{Exhibit: e, Anchor: o.IDPrefix + e.ID, Print: o.Print, Measure: e.measure(), Foot: e.foot(o)}
}

func (e *Exhibit) plainTable(g *grid, v *View) template.HTML {
	return (&tableWriter{Exhibit: e, grid: g, values: e.Table, columns: g.columns}).html(v.Anchor + "-caption")
}

func (e *Exhibit) addTables(v *View) {
	const linesKeptTogether = 40 // they fill most of a page
	add := func(name, label string, w *tableWriter) {
		w.Exhibit = e
		v.Tables = append(v.Tables, TableView{name, label, w.html(v.Anchor + "-caption")})
	}
	if v.Print {
		g := newGrid(e.Table, e.placement)
		for _, columns := range e.columnBlocks(g) {
			add("", "", &tableWriter{grid: g, values: e.Table, columns: columns})
		}
		v.Long = len(g.rows) > linesKeptTogether
		return
	}
	printed := e.alignedPrint()
	if printed == nil {
		g := newGrid(e.Table, e.placement)
		add("", "", &tableWriter{grid: g, values: e.Table, columns: g.columns, sortable: e.layout.Sortable})
		return
	}
	difference := e.Table.Map(func(at []int, ours float64) float64 {
		if theirs, ok := printed.Cell(at); ok {
			return ours - theirs
		}
		return math.NaN()
	})
	g := newGrid(e.Table, e.placement, printed)
	v.Compared = true
	add("ours", e.words.T("Calculated here"), &tableWriter{
		grid: g, values: e.Table, columns: g.columns, sortable: e.layout.Sortable,
	})
	add("print", e.words.T("As published"), &tableWriter{
		grid: g, values: printed, columns: g.columns, sortable: e.layout.Sortable,
	})
	add("difference", e.words.T("Difference"), &tableWriter{
		grid: g, values: difference, columns: g.columns, sortable: e.layout.Sortable, signed: true,
	})
}

// alignedPrint returns the printed counterpart on the table's own axes, or nil if there is none to compare with.
func (e *Exhibit) alignedPrint() *table.Table {
	p := e.Printed
	if p == nil || p.Words != nil || e.Table.Words != nil ||
		!slices.Equal(slices.Sorted(slices.Values(p.Dims())), slices.Sorted(slices.Values(e.Table.Dims()))) {
		return nil
	}
	p = p.Transpose(e.Table.Dims()...)
	for _, a := range e.Table.Axes {
		p = p.Take(a.Name, a.Labels...)
	}
	return p
}
