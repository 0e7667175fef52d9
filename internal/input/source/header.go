package source

import (
	"regexp"
	"slices"
	"strings"

	"lexis/internal/fault"
)

// searched is how many rows may stand above the header.
const searched = 100

// header is the rows from first to last. Both are -1 if the file has none.
type header struct{ first, last int }

// findHeader returns the header, and the dialect that it shows, if any.
func findHeader(g *grid, opts Options) (header, func(*layout), error) {
	if g.headed {
		return header{}, g.assign, nil
	}
	from, to := 0, min(len(g.rows), searched)
	if opts.HeaderRow != 0 {
		from = slices.IndexFunc(g.rows, func(r row) bool { return int(r.line) == opts.HeaderRow })
		if to = from + 1; from < 0 {
			return header{}, nil, fault.Pos{File: g.file}.Errorf("row %d is empty, so it cannot be the header", opts.HeaderRow).
				Hintf("correct `header_row`")
		}
	}
	for r := from; r < to; r++ {
		keys := g.filled(r)
		for i, cell := range keys {
			keys[i] = fold(cell)
		}
		for _, d := range dialects {
			if d.recognise(keys) {
				g.published = true
				return header{r, r}, d.assign, nil
			}
		}
		if r > from+30 {
			break
		}
	}
	width := usualWidth(g)
	last := from
	if opts.HeaderRow == 0 {
		if last = lastHeaderRow(g, width); last < 0 {
			return header{-1, -1}, nil, nil
		}
		if opts.Text && last == to-1 { // no number tells where the data begin
			for last = 0; last < to-1 && len(g.filled(last)) < 2; {
				last++
			}
		}
	}
	// Rows above belong to the header as long as they are needed to tell the columns apart.
	h, settled := header{last, last}, false
	for first := last; first >= max(0, last-4); first-- {
		taller := header{first, last}
		if taller.distinct(g, width, true) {
			return taller, nil, nil
		}
		if !settled && taller.distinct(g, width, false) {
			h, settled = taller, true // only the labels lack a header
		}
		if first == 0 || g.line(first-1) < g.line(first)-1 && g.sheet != "" {
			break
		}
		if g.width(first-1) < 2 && (g.cell(first, 0) != "" || isTitle(g.cell(first-1, 0))) {
			break
		}
		if g.cell(first, 0) == "" && lookUp(headerWords, g.cell(first-1, 0)) != "" {
			h.first, settled = first-1, true
		}
	}
	return h, nil, nil
}

// isTitle tells a title from the header of a column of labels, which may stand a row above the other headers.
func isTitle(text string) bool {
	word := lookUp(headerWords, text)
	return word == "value" || word == "" && (len(strings.Fields(fold(text))) > 3 || strings.Contains(text, ":"))
}

// isLoneYear recognises a header that has only a year, above the one column of values.
func isLoneYear(g *grid, r, width int) bool {
	if width < 2 || g.width(r) != width || len(g.filled(r)) != 1 || !isMoment(g.cell(r, width-1)) {
		return false
	}
	for next := r + 1; next < min(len(g.rows), r+maxDims); next++ {
		if value := g.cell(next, width-1); value != "" {
			return looksNumeric(value) && len(g.filled(next)) > 1
		}
	}
	return false
}

// usualWidth returns the width of most rows with numbers.
func usualWidth(g *grid) int {
	votes, width := map[int]int{}, 0
	for r := range min(len(g.rows), 3*searched) {
		if w := g.width(r); slices.ContainsFunc(g.filled(r), looksNumeric) {
			if votes[w]++; votes[w] > votes[width] || votes[w] == votes[width] && w > width {
				width = w
			}
		}
	}
	if width == 0 {
		return g.width(len(g.rows) / 2)
	}
	return width
}

// lastHeaderRow returns the last row that reads as a header before the data begin, or -1.
func lastHeaderRow(g *grid, width int) int {
	last, known := -1, false
	for r := range min(len(g.rows), searched) {
		cells := g.filled(r)
		if last < 0 && isLoneYear(g, r, width) {
			return r
		}
		if len(cells) < min(2, width) && lookUp(headerWords, cells[0]) != "value" ||
			noteStart.MatchString(cells[0]) && strings.Contains(cells[0], ":") {
			continue // a title, or the heading of a section
		}
		if !known && isCompound(g, r) || isSymbolRow(cells) {
			return r
		}
		var numbers, years, words, sexes int
		for c, cell := range cells {
			switch word := lookUp(headerWords, cell); {
			case word == "value" && g.width(r) >= width && !slices.ContainsFunc(cells, looksNumeric) &&
				!nextHolds(g, r, "value"):
				return r
			case word != "":
				words++
			case isMoment(cell) && (c > 0 || g.cell(r, 0) == ""):
				years++
			case looksNumeric(cell) || isMissing(cell) && c > 0 && !strings.EqualFold(cell, "x") || isDash(cell):
				numbers++
			case lookUp(sexWords, cell) != "" && (c > 0 || !known || g.cell(r, 0) == ""):
				sexes++
			}
		}
		labelled := isMoment(g.cell(r, 0)) || ageLabel(g.cell(r, 0)) != ""
		switch {
		case 2*g.width(r) <= width && !known:
		case words > 0 && (!known || numbers == 0), sexes > 1 && numbers+years == 0 && !labelled:
			last, known = r, numbers+years == 0 || g.width(r) > 2 || !nextHolds(g, r, "")
		case numbers == 0 && !labelled && years > 1 && (!known || g.cell(r, 0) == ""):
			last, known = r, true
		case numbers == 0 && !labelled && years > 0 &&
			(years == len(cells)-1 && leadingWord(cells[0]) != "" &&
				(years > 1 || !known || len(g.filled(last)) == 2) ||
				years == len(cells) && !known):
			last, known = r, years > 1 || !nextHolds(g, r, "")
		case known && numbers+years == 0 && !labelled && r == last+1 && len(cells) > len(g.filled(last)) &&
			!allSame(cells[1:]):
			last = r // it divides the columns of the row above
		case numbers+years == 0 && !labelled && !known:
			last = r
		case numbers > 1 && !known && !labelled && isAgeRun(cells[1:]):
			last, known = r, true
		case numbers > 0 || labelled || known && years > 0:
			if known || last >= 0 && g.width(r) >= width && !nextHolds(g, r, "") {
				return last
			}
		}
	}
	return last
}

// compoundBreak sets apart the labels in a header such as "Population ; Male ; 0".
var compoundBreak = regexp.MustCompile(`;|\||!!`)

func headerParts(text string) []string {
	parts := compoundBreak.Split(text, maxDims)
	for i, part := range parts {
		parts[i] = trim(part)
	}
	return slices.DeleteFunc(parts, func(part string) bool { return part == "" })
}

// isCompound reports whether a row ends in two or more cells that each have the same number of parts, of which one is
// a sex, an age or a year, and has no numbers.
func isCompound(g *grid, r int) bool {
	cells := g.filled(r)
	if len(cells) < 2 || slices.ContainsFunc(cells, looksNumeric) {
		return false
	}
	parts := headerParts(cells[len(cells)-1])
	return len(parts) > 1 && len(headerParts(cells[len(cells)-2])) == len(parts) && slices.ContainsFunc(parts, func(part string) bool {
		return sexLabel(part) != "" || ageLabel(part) != "" || isMoment(part)
	})
}

var lifeTableSymbol = regexp.MustCompile(`^(?:n ?)?[mqpldLTe][ _]?\(?x\)?$`)

// isSymbolRow recognises the row "x, qx, lx, ex" that ends the header of a life table.
func isSymbolRow(cells []string) bool {
	symbols := 0
	for _, cell := range cells {
		if lifeTableSymbol.MatchString(cell) {
			symbols++
		}
	}
	return symbols >= 3 && strings.HasPrefix(cells[0], "x") && !slices.ContainsFunc(cells, looksNumeric)
}

// nextHolds reports whether one of the rows just after r has a header word, or the given one, and no number.
func nextHolds(g *grid, r int, word string) bool {
	for next := r + 1; next < min(len(g.rows), r+5); next++ {
		cells := g.filled(next)
		if len(cells) > 1 && !slices.ContainsFunc(cells, looksNumeric) && slices.ContainsFunc(cells, func(cell string) bool {
			found := lookUp(headerWords, cell)
			return found != "" && (word == "" || found == word && next == r+1)
		}) {
			return true
		}
	}
	return false
}

// isAgeRun reports whether cells hold four or more ages, each beginning where the one before it ends.
func isAgeRun(cells []string) bool {
	var ages []string
	for _, cell := range cells {
		if age := ageLabel(cell); age != "" {
			ages = append(ages, age)
		}
	}
	_, ok := adjoining(ages)
	return ok && len(ages) >= 4
}

// heads returns the texts above each column, from the top down. A text in an upper row also covers the empty cells
// to its right, as a merged cell does.
func (h header) heads(g *grid, width int) [][]string {
	heads := make([][]string, width)
	starts := make([]bool, width) // a text in a row further up begins here
	for r := h.first; r >= 0 && r <= h.last; r++ {
		covering := ""
		for c := range width {
			text := g.cell(r, c)
			if text != "" || starts[c] || r == h.last || g.cell(h.last, c) == "" {
				covering = text
			}
			starts[c] = starts[c] || text != ""
			if covering != "" && !slices.Contains(heads[c], covering) {
				heads[c] = append(heads[c], covering)
			}
			if lookUp(headerWords, covering) != "" && c == 0 {
				covering = ""
			}
		}
	}
	return heads
}

// distinct reports whether h gives each column that has data a header of its own. Unless all is set, the first
// columns may have none.
func (h header) distinct(g *grid, width int, all bool) bool {
	seen := map[string]bool{}
	for c, heads := range h.heads(g, max(width, g.width(h.last))) {
		name := strings.Join(heads, " ")
		all = all || name != ""
		if name != "" && seen[name] || all && name == "" && h.last+1 < len(g.rows) && g.cell(h.last+1, c) != "" {
			return false
		}
		seen[name] = true
	}
	return true
}
