package source

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/table"
)

// readWorkbook reads the sheet that is asked for, or else the one with a table, or else all that continue one another.
func readWorkbook(file string, data []byte, opts Options) (*Reading, error) {
	w, err := openWorkbook(file, data)
	if err != nil {
		return nil, damaged(err)
	}
	grids, err := w.choose(opts.Sheet)
	if err != nil {
		return nil, damaged(err)
	}
	var r *Reading
	if len(grids) == 1 {
		r, err = readGrid(grids[0], opts)
	} else {
		r, err = w.join(grids, opts)
	}
	if err != nil {
		return nil, err
	}
	r.Format = "XLSX workbook"
	for _, s := range w.sheets {
		if !slices.Contains(r.Sheets, s.Name) {
			r.OtherSheets = append(r.OtherSheets, s.Name)
		}
	}
	return r, nil
}

// choose returns the sheet with the given name. Without a name it returns the visible sheets that hold tables.
func (w *workbook) choose(name string) ([]*grid, error) {
	var names []string
	for _, s := range w.sheets {
		if names = append(names, s.Name); name != "" && strings.EqualFold(trim(s.Name), trim(name)) {
			g, err := w.read(s)
			return []*grid{g}, err
		}
	}
	if name != "" {
		return nil, fault.Errorf("the workbook has no sheet %q", name).Suggest(name, names)
	}
	var tables, covers []*grid
	longest, cells := &grid{file: w.file}, 0
	for _, s := range w.sheets {
		if s.hidden() {
			continue
		}
		g, err := w.read(s)
		if err != nil {
			return nil, err
		}
		switch cells += len(g.ends); {
		case !holdsTable(g):
			if len(g.rows) > len(longest.rows) {
				longest = g
			}
		case isCover(s.Name):
			covers = append(covers, g)
		case len(tables) > 0 && (!mayJoin(tables[0], g) || cells > maxValues):
			return nil, w.severalSheets(tables[0].sheet)
		default:
			tables = append(tables, g)
		}
	}
	switch {
	case len(tables) > 0:
		return tables, nil
	case len(covers) > 1:
		return nil, w.severalSheets(covers[0].sheet)
	case len(covers) == 1:
		return covers, nil
	}
	return []*grid{longest}, nil
}

func (s sheet) hidden() bool { return s.State == "hidden" || s.State == "veryHidden" }

// isCover knows the names of sheets with contents, notes and metadata.
func isCover(name string) bool { return lookUp(hintWords, name) == "cover" }

func holdsTable(g *grid) bool {
	rows := 0
	for r := 0; r < len(g.rows) && rows < 2; r++ {
		if slices.ContainsFunc(g.filled(r)[1:], looksNumeric) {
			rows++
		}
	}
	return rows == 2
}

// mayJoin reports whether the names of two sheets differ only in a sex, a year or a number.
func mayJoin(a, b *grid) bool {
	_, _, restA := titleParts(a.sheet)
	_, _, restB := titleParts(b.sheet)
	return restA == restB
}

func (w *workbook) severalSheets(example string) error {
	var names []string
	for _, s := range w.sheets {
		if !isCover(s.Name) || isCover(example) {
			names = append(names, s.Name)
		}
	}
	return fault.Errorf("the workbook has several sheets with tables").
		Hintf("choose one with `sheet`: %s; write the input as {file: %q, sheet: %q}",
			strings.Join(names, ", "), filepath.Base(w.file), example)
}

// join makes one table of sheets with the same dimensions. What differs in their names and titles becomes a dimension.
func (w *workbook) join(grids []*grid, opts Options) (*Reading, error) {
	several := w.severalSheets(grids[0].sheet)
	var all *Reading
	var parts []*table.Table
	var preambles [][][]string
	for _, g := range grids {
		l, err := newLayout(g, opts)
		if err != nil {
			return nil, several
		}
		r, err := l.read()
		if err != nil {
			return nil, errors.Join(several, err)
		}
		if all == nil {
			all = r
		} else {
			all.Sheets = append(all.Sheets, g.sheet)
		}
		if r.Table.Words != nil || !slices.Equal(r.Table.Dims(), all.Table.Dims()) ||
			!slices.Equal(r.headers, all.headers) {
			return nil, several
		}
		parts = append(parts, r.Table)
		preambles = append(preambles, append([][]string{{g.sheet}}, l.preamble(0, l.header.first)...))
	}
	sections := differences(preambles)
	for _, s := range slices.Backward(sections) {
		if s.dim == "block" {
			return nil, several
		}
		for i, t := range parts {
			if !t.Has(s.dim) {
				parts[i] = t.Set(s.dim, s.labels[i])
			}
		}
	}
	t, err := table.Combine(parts...)
	cells := 0
	for _, part := range parts {
		cells += part.Len()
	}
	if err != nil || t.Len() != cells {
		return nil, several
	}
	t = t.Transpose(inUsualOrder(t.Dims())...)
	t.File = w.file
	if all.Table = t; all.Database == "" && opts.Totals != "trust" {
		all.Checked, err = checkTotals(t)
	}
	return all, err
}
