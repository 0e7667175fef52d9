package exhibit

import (
	"io"
	"slices"
	"strings"

	"lexis/internal/output/csvw"
	"lexis/internal/output/workbook"
	"lexis/internal/report/chart"
	"lexis/internal/report/jsvm"
	"lexis/internal/table"
)

// WriteList writes exhibits.csv: each exhibit with its basis and the files that it lacks.
func WriteList(w io.Writer, exhibits []*Exhibit) error {
	rows := [][]string{{"report", "exhibit", "basis", "missing"}}
	for _, e := range exhibits {
		var missing []string
		for _, need := range e.Table.Missing {
			missing = append(missing, need.String())
		}
		rows = append(rows, []string{e.Report, e.ID, e.Table.Basis.String(), strings.Join(missing, "; ")})
	}
	return table.WriteRecords(w, rows)
}

// ImageTitle returns the title and subtitle, as they stand over a downloaded figure.
func (e *Exhibit) ImageTitle() string {
	if e.Subtitle == "" {
		return e.Title
	}
	return strings.TrimRight(e.Title, ".") + ". " + e.Subtitle
}

// ImageSource returns the basis and the source line, as they stand under a downloaded figure.
func (e *Exhibit) ImageSource() string {
	basis, _ := e.basis()
	if len(e.Table.Calibrations()) > 0 {
		basis += ". " + e.words.T("Calibrated")
	}
	return basis + ". " + e.sourceLine()
}

// WriteCSV writes the exhibit's data, tidy and unrounded. Each dash of a table is a row with an empty value.
func (e *Exhibit) WriteCSV(w io.Writer) error {
	if e.Kind != Table || !e.HasData() {
		return e.Table.LabelledByBasis().WriteCSV(w)
	}
	g := newGrid(e.Table, e.placement)
	cells := make([][]int, 0, g.size())
	for _, row := range g.rows {
		for _, column := range g.columns {
			at := make([]int, len(g.axes))
			g.locate(at, row, column)
			cells = append(cells, at)
		}
	}
	slices.SortFunc(cells, slices.Compare)
	return e.Table.LabelledByBasis().WriteCells(w, cells)
}

// MetadataName returns the name of the file that [Exhibit.Metadata] is for.
func (e *Exhibit) MetadataName() string { return e.ID + ".csv" + csvw.Ending }

// Metadata describes the exhibit's CSV file. note is its note as plain text.
func (e *Exhibit) Metadata(note string) ([]byte, error) {
	about := csvw.About{Title: e.Title, Description: e.Subtitle, Unit: e.Unit, Note: note}
	return csvw.Describe(e.ID+".csv", e.Table, about, e.labels)
}

// Standalone returns a figure as an SVG file. That of a figure without data names the data that it lacks.
func (e *Exhibit) Standalone(js *jsvm.Pool) (string, error) {
	if !e.HasData() {
		return chart.Card(e.ImageTitle(), []string{Lacks(e.words, e.Table.Missing)}), nil
	}
	svg, err := e.Chart.Standalone(js, e.ImageTitle(), e.ImageSource())
	return svg, e.Pos.Wrap(err)
}

// Sheet returns the exhibit as it is laid out on the page, but unrounded. note is its note as plain text.
func (e *Exhibit) Sheet(note string) workbook.Sheet {
	basis, meaning := e.basis()
	s := workbook.Sheet{
		Name: e.ID, Title: strings.ReplaceAll(e.Name(), "\u00a0", " ") + ". " + e.Title, Subtitle: e.measure(),
	}
	if note != "" {
		s.Notes = append(s.Notes, note)
	}
	s.Notes = append(s.Notes, e.words.Caveats(e.Table.Caveats)...)
	if len(e.Table.Missing) > 0 {
		s.Notes = append(s.Notes, Lacks(e.words, e.Table.Missing))
	}
	if !e.HasData() {
		return s
	}
	s.Notes = append(s.Notes, basis+". "+meaning, e.sourceLine())
	g := newGrid(e.Table, e.placement)
	if g.size() > maxCells || len(g.columns) > workbook.MaxColumns {
		s.Notes = append(s.Notes, e.words.T("The data are too large for a sheet; they are in %s.", e.ID+".csv"))
		return s
	}
	for _, d := range g.side {
		s.Stubs = append(s.Stubs, e.labels.Label("", g.axes[d].Name))
	}
	for _, row := range g.head(e.labels, g.columns) {
		var headings []workbook.Heading
		for _, h := range row {
			headings = append(headings, workbook.Heading{Text: h.text, Span: h.span})
		}
		s.Head = append(s.Head, headings)
	}
	at := make([]int, len(g.axes))
	for _, row := range g.rows {
		cells := make([]workbook.Cell, 0, len(row)+len(g.columns))
		for i, d := range g.side {
			cells = append(cells, workbook.Label(g.label(e.labels, d, row[i])))
		}
		for _, column := range g.columns {
			g.locate(at, row, column)
			cells = append(cells, e.sheetCell(at))
		}
		s.Rows = append(s.Rows, cells)
	}
	return s
}

func (e *Exhibit) sheetCell(at []int) workbook.Cell {
	v, ok := e.Table.Cell(at)
	switch {
	case !ok:
		return workbook.Cell{}
	case e.Table.Words != nil:
		return workbook.Cell{Value: e.Table.Words[int(v)]}
	}
	decimals := e.format.decimals(at)
	return workbook.Cell{Value: v, Decimals: max(decimals, 0), Grouped: decimals != asYear, Bold: e.format.bold.has(at)}
}
