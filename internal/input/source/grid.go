package source

import (
	"errors"
	"fmt"
	"strings"
	"unicode"

	"lexis/internal/fault"
	"lexis/internal/table"
)

// kind is what a file says about a cell beside its text. Text files say nothing.
type kind uint8

const (
	textCell   kind = iota
	numberCell      // stored as a number, so its decimal mark is a point
	dateCell        // stored as a date; the text is year-month-day
)

// grid is the rows of a file that are not empty. The cells share one string, which keeps large files small in memory.
type grid struct {
	file      string
	sheet     string // empty for a text file
	delimiter rune
	format    string

	database Database
	titles   []string // what the format says of the table outside its rows
	// enough, if not 0, is the number of rows after which reading stops with errEnough.
	enough int

	// published marks a database's own download, whose totals are the publisher's business.
	published bool
	// headed says that the first row is the header.
	headed bool
	// assign, when set, is the dialect that goes with the format.
	assign func(l *layout)

	text  strings.Builder
	ends  []uint32 // where each cell ends in text
	kinds []kind   // of each cell; nil for a text file
	rows  []row
}

var errEnough = errors.New("enough rows have been read")

type row struct{ line, first, width int32 }

// gridFor returns an empty grid with about enough room for text.
func gridFor(file, text string) *grid {
	cells := len(text) / 5
	g := &grid{file: file, ends: make([]uint32, 0, min(cells, maxCells)),
		rows: make([]row, 0, min(strings.Count(text, "\n")+1, cells, maxRows))}
	g.text.Grow(len(text))
	return g
}

// add appends a row, unless it is empty. It trims the cells; kinds may be nil.
func (g *grid) add(line int, cells []string, kinds []kind) error {
	width := 0
	for c, cell := range cells {
		if cells[c] = trim(cell); cells[c] != "" {
			width = c + 1
		}
	}
	at := fault.Pos{File: g.file, Line: line}
	switch {
	case width == 0:
		return nil
	case g.enough > 0 && len(g.rows) == g.enough:
		return errEnough
	case width > maxColumns:
		return tooManyColumns(at)
	case len(g.rows) == maxRows:
		return tooManyRows(at)
	case len(g.ends)+width > maxCells || g.text.Len() > maxUnpacked:
		return tooManyCells(at)
	}
	g.rows = append(g.rows, row{int32(line), int32(len(g.ends)), int32(width)})
	for _, cell := range cells[:width] {
		g.text.WriteString(cell)
		g.ends = append(g.ends, uint32(g.text.Len()))
	}
	if kinds != nil {
		g.kinds = append(g.kinds, kinds[:width]...)
	}
	return nil
}

func trim(s string) string {
	if s == "" || s[0] > ' ' && s[0] < 0x7f && s[len(s)-1] > ' ' && s[len(s)-1] < 0x7f {
		return s
	}
	return strings.TrimFunc(s, func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) })
}

// width returns the number of cells up to the last filled one.
func (g *grid) width(r int) int { return int(g.rows[r].width) }

func (g *grid) line(r int) int { return int(g.rows[r].line) }

func (g *grid) cell(r, c int) string {
	if c >= g.width(r) {
		return ""
	}
	i, start := int(g.rows[r].first)+c, uint32(0)
	if i > 0 {
		start = g.ends[i-1]
	}
	return g.text.String()[start:g.ends[i]]
}

func (g *grid) kind(r, c int) kind {
	if g.kinds == nil || c >= g.width(r) {
		return textCell
	}
	return g.kinds[int(g.rows[r].first)+c]
}

// filled returns the cells of a row that are not empty.
func (g *grid) filled(r int) []string {
	var cells []string
	for c := range g.width(r) {
		if cell := g.cell(r, c); cell != "" {
			cells = append(cells, cell)
		}
	}
	return cells
}

func (g *grid) pos(r int) fault.Pos { return fault.Pos{File: g.file, Line: g.line(r)} }

// errorf returns a fault that names a cell as a spreadsheet does.
func (g *grid) errorf(r, c int, format string, args ...any) *fault.Fault {
	place := fmt.Sprintf("cell %s%d", letter(c), g.line(r))
	if g.sheet != "" {
		place += fmt.Sprintf(" of sheet %q", g.sheet)
	}
	return g.pos(r).Errorf("%s: %s", place, fmt.Sprintf(format, args...))
}

// letter names column c, counted from 0: A to Z, then AA.
func letter(c int) string {
	if c < 26 {
		return string(rune('A' + c))
	}
	return letter(c/26-1) + letter(c%26)
}

// columnOf is the inverse of letter. It returns -1 for anything but one to three capitals.
func columnOf(letters string) int {
	c := 0
	for _, r := range letters {
		if r < 'A' || r > 'Z' || len(letters) > 3 {
			return -1
		}
		c = c*26 + int(r-'A') + 1
	}
	return c - 1
}

// uninert undoes [table.Inert], so that a table that Lexis wrote reads back unchanged.
func uninert(text string) string {
	if rest, ok := strings.CutPrefix(text, "'"); ok && table.Inert(rest) == text {
		return rest
	}
	return text
}
