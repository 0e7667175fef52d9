package word

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/html"
)

const (
	rowsKeptTogether = 30  // a longer table may be divided between pages
	lineLength       = 106 // digits of a table across the page
)

// restyleTable gives each cell its style and alignment, and each column a width that suits its content.
func restyleTable(table *html.Node) {
	rows := all(table, "tr")
	numbers := within(table, ".exhibit") && !is(table, ".words")
	body := element("tbody")
	var columns []column
	lowerStubs(rows)
	for _, row := range rows {
		head, at := within(row, "thead"), 0
		for _, cell := range all(row, "th", "td") {
			align, width := alignment(cell, numbers), span(cell, "colspan")
			for len(columns) < at+width {
				columns = append(columns, column{align: "left"})
			}
			if width == 1 {
				columns[at].hold(textOf(cell), align, head)
			}
			at += width
			style := "Table Text"
			switch {
			case head || is(row, ".group"):
				style = "Table Heading"
			case len(rows) > rowsKeptTogether:
				style = "Long Table Text"
			}
			restyleCell(cell, style, align, is(cell, ".total") || is(row, ".total"))
		}
		if !head {
			adopt(body, row)
		}
	}
	remove(all(table, "tbody", "colgroup")...)
	table.Attr = nil
	table.InsertBefore(columnGroup(columns), table.FirstChild)
	adopt(table, body)
}

// lowerStubs moves each heading that reaches down from the first row to the last that it reaches, and leaves empty
// cells above it. A merged cell would break the rule under the head.
func lowerStubs(rows []*html.Node) {
	if len(rows) == 0 {
		return
	}
	for _, cell := range slices.Backward(all(rows[0], "th", "td")) {
		last := min(span(cell, "rowspan"), len(rows)) - 1
		if last == 0 {
			continue
		}
		remove(cell)
		for _, row := range rows[:last] {
			row.InsertBefore(element("td", "class", "stub"), row.FirstChild)
		}
		rows[last].InsertBefore(cell, rows[last].FirstChild)
	}
}

func span(cell *html.Node, key string) int {
	n, _ := strconv.Atoi(attribute(cell, key)) // none is 0
	return max(n, 1)
}

func alignment(cell *html.Node, numbers bool) string {
	_, styled, _ := strings.Cut(attribute(cell, "style"), "text-align:")
	label := is(cell, ".stub") || strings.HasPrefix(attribute(cell, "scope"), "row")
	switch {
	case is(cell, ".spanner"):
		return "center"
	case numbers && !label || is(cell, ".number"):
		return "right"
	}
	return cmp.Or(attribute(cell, "align"), strings.Trim(styled, " ;"), "left")
}

func restyleCell(cell *html.Node, style, align string, bold bool) {
	remove(all(cell, ".repeated")...)
	content := children(cell)
	if textOf(cell) == "" && len(all(cell, "img")) == 0 {
		content = append(content, text("\u00a0")) // or pandoc would give the cell a paragraph in another style
	}
	if bold {
		content = []*html.Node{adopt(element("strong"), content...)}
	}
	plain := element("td", "align", align, "colspan", strconv.Itoa(span(cell, "colspan")))
	replace(cell, adopt(plain, paragraph(style, content...)))
}

// column holds the widths, in characters, that a column needs not to break a word and not to break a line.
type column struct {
	least, most float64
	align       string
}

func (c *column) hold(content, align string, head bool) {
	const padding, roomy, longestHeading, longestLine = 1.5, 11, 16, 70
	for word := range strings.SplitSeq(content, " ") {
		c.least = max(c.least, float64(utf8.RuneCountInString(word))+padding)
	}
	length := min(utf8.RuneCountInString(content), longestLine)
	if head {
		length = min(length, longestHeading)
	}
	c.most, c.align = max(c.most, c.least, float64(length)+padding, roomy), align
}

// columnGroup shares the width of the page. A table of a few columns stays narrower.
func columnGroup(columns []column) *html.Node {
	least, most := 0.0, 0.0
	for _, c := range columns {
		least, most = least+c.least, most+c.most
	}
	room := min(max(lineLength, least), most*1.3)
	group := element("colgroup")
	for _, c := range columns {
		width := c.most * room / max(most, 1)
		if most > room {
			width = c.least + (c.most-c.least)*(room-least)/(most-least)
		}
		share := fmt.Sprintf("%.2f%%", max(100*width/max(lineLength, least), 1))
		adopt(group, element("col", "width", share, "align", c.align))
	}
	return group
}
