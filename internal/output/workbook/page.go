package workbook

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
)

// Widths are in characters.
const (
	uprightPage = 110 // what fits an upright page once it is a little reduced
	widestPage  = 220 // a wider sheet would be too small to read on one page
	noteWidth   = 80
	plainColumn = 9 // a column whose width is not set
)

// setUpPage makes a sheet print on the width of one page if it can, and repeats its headings and labels on every page.
func (b *book) setUpPage(s Sheet, widths []float64) {
	total := 0.0
	for _, w := range widths {
		total += w
	}
	layout := excelize.PageLayoutOptions{}
	if total > uprightPage {
		layout.Orientation = new("landscape")
	}
	if total <= widestPage {
		layout.FitToWidth, layout.FitToHeight = new(1), new(0)
		b.note(b.file.SetSheetProps(s.Name, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	}
	b.note(b.file.SetPageLayout(s.Name, &layout))
	if len(s.Rows) == 0 || len(s.Head) == 0 {
		return
	}
	sheet := "'" + strings.ReplaceAll(s.Name, "'", "''") + "'!"
	titles := fmt.Sprintf("%s$%d:$%d", sheet, headRow, headRow+len(s.Head)-1)
	if len(s.Stubs) > 0 {
		last, err := excelize.ColumnNumberToName(len(s.Stubs))
		b.note(err)
		titles = sheet + "$A:$" + last + "," + titles
	}
	b.note(b.file.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Titles", RefersTo: titles, Scope: s.Name}))
}

// noteBox returns the columns that a note spans, and the height in points that its lines take. A spreadsheet does not
// work out the height of merged cells by itself.
func noteBox(note string, widths []float64) (columns int, height float64) {
	const lineHeight, tallest = 15, 409
	width := 0.0
	for ; width < noteWidth; columns++ {
		if columns < len(widths) {
			width += widths[columns]
		} else {
			width += plainColumn
		}
	}
	lines := 1 + utf8.RuneCountInString(note)/int(width)
	return columns, float64(min(lines*lineHeight, tallest))
}
