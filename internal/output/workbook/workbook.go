// Package workbook writes tables as an XLSX file. Numbers stay numbers, text is never a formula, and the same sheets
// give the same bytes.
package workbook

import (
	"archive/zip"
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
)

// MaxColumns is the most columns of values in a sheet; the format's own limit is a little higher.
const MaxColumns = 16_000

// Sheet is a table under its title and over its notes.
type Sheet struct {
	Name            string // at most 31 characters, and none of :\/?*[]
	Title, Subtitle string
	Stubs           []string    // headings of the first columns, which label the rows
	Head            [][]Heading // rows of headings over the other columns
	Rows            [][]Cell
	Notes           []string
}

// Heading stands over Span columns.
type Heading struct {
	Text string
	Span int
}

// Cell is a value with the way it is shown.
type Cell struct {
	Value    any // a float64, a string, or nil for an empty cell
	Decimals int
	Grouped  bool // it has thousands separators
	Bold     bool
	label    bool
}

// Label returns a cell that labels a row or column. A year or an age becomes a number, so that lookups find it.
func Label(text string) Cell {
	if n, err := strconv.Atoi(text); err == nil && len(text) <= 4 && strconv.Itoa(n) == text {
		return Cell{Value: float64(n), label: true}
	}
	return Cell{Value: text, label: true}
}

// Write returns a workbook of the sheets, of which there must be at least one.
func Write(title string, sheets []Sheet) (data []byte, err error) {
	b := &book{file: excelize.NewFile(), styles: map[style]int{}}
	defer func() { b.note(b.file.Close()); err = b.err }()
	b.note(b.file.SetDocProps(&excelize.DocProperties{Title: title, Creator: "Lexis"}))
	for i, s := range sheets {
		if i == 0 {
			b.note(b.file.SetSheetName(b.file.GetSheetName(0), s.Name))
		} else {
			_, err := b.file.NewSheet(s.Name)
			b.note(err)
		}
	}
	for _, s := range sheets {
		b.write(s)
	}
	var out bytes.Buffer
	b.note(b.file.Write(&out))
	data, err = inOrder(out.Bytes())
	b.note(err)
	return data, b.err
}

// inOrder sorts the parts of the archive by name, since excelize writes streamed sheets in the order of a map.
func inOrder(archive []byte) ([]byte, error) {
	in, err := zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
	if err != nil {
		return nil, err
	}
	var sorted bytes.Buffer
	out := zip.NewWriter(&sorted)
	for _, part := range slices.SortedFunc(slices.Values(in.File), func(a, b *zip.File) int { return strings.Compare(a.Name, b.Name) }) {
		if err := out.Copy(part); err != nil {
			return nil, err
		}
	}
	err = out.Close()
	return sorted.Bytes(), err
}

// book is a workbook being written. It keeps the first error.
type book struct {
	file   *excelize.File
	styles map[style]int
	err    error
}

func (b *book) note(err error) {
	if b.err == nil && err != nil {
		b.err = fmt.Errorf("writing a workbook: %w", err)
	}
}

type style struct {
	format, align string
	bold, ruled   bool
	wrapped       bool
}

func (b *book) cell(value any, s style) excelize.Cell {
	id, ok := b.styles[s]
	if !ok {
		full := &excelize.Style{
			Font:      &excelize.Font{Bold: s.bold, Family: "Calibri", Size: 11},
			Alignment: &excelize.Alignment{Horizontal: s.align, WrapText: s.ruled},
		}
		if s.wrapped {
			full.Alignment.WrapText, full.Alignment.Vertical = true, "top"
		}
		if s.format != "" {
			full.CustomNumFmt = &s.format
		}
		if s.ruled {
			full.Border = []excelize.Border{{Type: "bottom", Color: "808080", Style: 1}}
		}
		var err error
		id, err = b.file.NewStyle(full)
		b.note(err)
		b.styles[s] = id
	}
	return excelize.Cell{StyleID: id, Value: value}
}

func (c Cell) style() style {
	if _, number := c.Value.(float64); c.label || !number {
		return style{align: "left"}
	}
	s := style{format: "0", bold: c.Bold}
	if c.Grouped {
		s.format = "#,##0"
	}
	if c.Decimals > 0 {
		s.format += "." + strings.Repeat("0", c.Decimals)
	}
	return s
}

const headRow = 4 // under the title, the subtitle and an empty row

func (b *book) write(s Sheet) {
	widths := columnWidths(s)
	b.setUpPage(s, widths)
	out, err := b.file.NewStreamWriter(s.Name)
	if b.note(err); err != nil {
		return
	}
	name := func(column, row int) string {
		name, err := excelize.CoordinatesToCellName(column, row)
		b.note(err)
		return name
	}
	line := 0
	add := func(cells ...any) {
		line++
		b.note(out.SetRow(name(1, line), cells))
	}
	if len(s.Rows) > 0 {
		b.frame(out, s, widths, name(len(s.Stubs)+1, headRow+len(s.Head)))
	}
	add(b.cell(s.Title, style{bold: true}))
	add(s.Subtitle)
	line = headRow - 1
	for level, row := range s.Head {
		cells, last := make([]any, len(s.Stubs)), level == len(s.Head)-1
		look := style{bold: true, ruled: true, align: "center"}
		if last {
			look.align = "right"
			for i, text := range s.Stubs {
				cells[i] = b.cell(text, style{bold: true, ruled: true, align: "left"})
			}
		}
		for _, h := range row {
			if h.Span > 1 {
				b.note(out.MergeCell(name(len(cells)+1, line+1), name(len(cells)+h.Span, line+1)))
			}
			cells = append(cells, b.cell(Label(h.Text).Value, look))
			for range h.Span - 1 {
				cells = append(cells, b.cell(nil, look))
			}
		}
		add(cells...)
	}
	var cells []any
	for _, row := range s.Rows {
		cells = cells[:0]
		for _, c := range row {
			if c.Value == nil {
				cells = append(cells, nil)
			} else {
				cells = append(cells, b.cell(c.Value, c.style()))
			}
		}
		add(cells...)
	}
	line++
	for _, note := range s.Notes {
		if utf8.RuneCountInString(note) < noteWidth {
			add(note)
			continue
		}
		line++
		columns, height := noteBox(note, widths)
		b.note(out.MergeCell(name(1, line), name(columns, line)))
		b.note(out.SetRow(name(1, line), []any{b.cell(note, style{wrapped: true})}, excelize.RowOpts{Height: height}))
	}
	b.note(out.Flush())
}

// columnWidths returns the width of each column, in characters. All columns of values have the same.
func columnWidths(s Sheet) []float64 {
	if len(s.Rows) == 0 {
		return nil
	}
	width := func(from, to int) float64 {
		longest := 12
		for _, row := range s.Rows {
			for _, c := range row[from:to] {
				if text, ok := c.Value.(string); ok {
					longest = max(longest, utf8.RuneCountInString(text))
				}
			}
		}
		return float64(min(longest, 60) + 2)
	}
	widths := slices.Repeat([]float64{width(len(s.Stubs), len(s.Rows[0]))}, len(s.Rows[0]))
	for i := range s.Stubs {
		widths[i] = width(i, i+1)
	}
	return widths
}

// frame sets the columns' widths, and keeps the headings and labels in view up to the first value.
func (b *book) frame(out *excelize.StreamWriter, s Sheet, widths []float64, firstValue string) {
	for i := range s.Stubs {
		b.note(out.SetColWidth(i+1, i+1, widths[i]))
	}
	b.note(out.SetColWidth(len(s.Stubs)+1, len(widths), widths[len(widths)-1]))
	b.note(out.SetPanes(&excelize.Panes{Freeze: true, XSplit: len(s.Stubs), YSplit: headRow - 1 + len(s.Head), TopLeftCell: firstValue, ActivePane: "bottomRight"}))
}
