package exhibit

import (
	"math"
	"strings"
	"unicode/utf8"
)

// Widths in a printed table, in ems of its type. They follow print.css, and err on the wide side.
const (
	pageWidth   = 59.0 // 168 mm at 8 pt
	digitWidth  = 0.52
	markWidth   = 0.27 // of a separator
	letterWidth = 0.5
	padding     = 0.8
	widestStub  = 15.0 // a longer label wraps
)

// columnBlocks divides the columns into as few blocks as fit a printed page, of about equal width. A block ends with
// a group of columns where the groups are narrow enough for that.
func (e *Exhibit) columnBlocks(g *grid) [][][]int {
	room := pageWidth - e.stubWidth(g, widestStub)
	widths := e.columnWidths(g)
	for depth := 1; depth <= len(g.across); depth++ {
		var spans []int
		var parts []float64
		fits, first := true, 0
		for _, h := range runs(g.columns, depth, func([]int) string { return "" }) {
			width := 0.0
			for _, w := range widths[first : first+h.span] {
				width += w
			}
			spans, parts, first, fits = append(spans, h.span), append(parts, width), first+h.span, fits && width <= room
		}
		if fits || depth == len(g.across) {
			return divide(g.columns, spans, parts, room)
		}
	}
	return [][][]int{g.columns}
}

// divide packs runs of columns, of the given spans and widths, into the narrowest blocks that are as
// few as room allows.
func divide(columns [][]int, spans []int, widths []float64, room float64) [][][]int {
	pack := func(room float64) (blocks [][][]int) {
		used, first := math.Inf(1), 0
		for i, span := range spans {
			if used += widths[i]; used > room {
				blocks, used = append(blocks, nil), widths[i]
			}
			blocks[len(blocks)-1] = append(blocks[len(blocks)-1], columns[first:first+span]...)
			first += span
		}
		return blocks
	}
	fewest := len(pack(room))
	for room > 1 && len(pack(room-1)) == fewest {
		room--
	}
	return pack(room)
}

// stubWidth returns the width of the columns that label the rows, if labels wrap at the given width.
func (e *Exhibit) stubWidth(g *grid, wrap float64) float64 {
	sum := 0.0
	for _, d := range g.stubs {
		width := longestWord(e.labels.Label("", g.axes[d].Name))
		for k := range g.axes[d].Labels {
			width = max(width, min(textWidth(g.label(e.labels, d, k)), wrap))
		}
		sum += width + padding
	}
	return sum
}

func (e *Exhibit) columnWidths(g *grid) []float64 {
	widths := make([]float64, len(g.columns))
	at := make([]int, len(g.axes))
	for c, column := range g.columns {
		if last := len(g.across) - 1; last >= 0 {
			heading := g.label(e.labels, g.across[last], column[last])
			widths[c] = max(longestWord(heading), textWidth(heading)/4)
		}
		for _, row := range g.rows {
			g.locate(at, row, column)
			text, _ := e.text(e.Table, at, false)
			if e.Table.Words != nil {
				widths[c] = max(widths[c], longestWord(text))
			} else {
				widths[c] = max(widths[c], textWidth(text))
			}
		}
		widths[c] += padding
	}
	return widths
}

func textWidth(s string) float64 {
	width := letterWidth * float64(utf8.RuneCountInString(s))
	for _, c := range s {
		switch {
		case c >= '0' && c <= '9':
			width += digitWidth - letterWidth
		case strings.ContainsRune(".,' \u00a0\u202f", c):
			width += markWidth - letterWidth
		}
	}
	return width
}

func longestWord(s string) float64 {
	width := 0.0
	for word := range strings.SplitSeq(s, " ") {
		width = max(width, textWidth(word))
	}
	return width
}
