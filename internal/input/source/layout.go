package source

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/table"
)

type role uint8

const (
	openRole role = iota // not yet decided
	labelRole
	valueRole
	skipRole
)

type column struct {
	index      int
	heads      []string // the header's texts, from the top down
	title      string   // the same as one text
	name       string   // the dimension, or what the values are
	role       role
	kept       bool              // a query names it as the file does
	recognised bool              // named by what it holds
	given      bool              // named under `columns`
	at         map[string]string // for a column of values, its label in each dimension that runs across

	rewrite func(r int, text string) string // a dialect's change to a label; may be nil
}

// layout says what the cells of a grid mean.
type layout struct {
	*grid
	opts    Options
	header  header
	body    []int // the rows of data
	columns []*column

	labels  []*column
	numeric []*column // every column of values
	values  []*column // those that are asked for
	across  []string  // the dimensions that run across the columns
	tidy    bool      // there is a column "value"

	repeats    []int // the rows at which the header stands again
	sections   []section
	acrossName string // the dimension of the headers, where the corner of the table names it
	compound   bool   // each header is several labels in one cell
	remarks    []string

	day     table.Day         // of the dates that became years
	monthly bool              // a date stands for the month that it begins
	units   map[string]string // what the file says of the unit of each indicator
	holds   Content           // what a database's file is known to hold
	unit    float64           // as a dialect knows it

	finish func(*table.Table) *table.Table // a dialect's last step; may be nil
}

func newLayout(g *grid, opts Options) (*layout, error) {
	if len(g.rows) == 0 {
		return nil, fault.Pos{File: g.file}.Errorf("the file is empty").
			Hintf("it needs a header, such as age,male,female, and rows of numbers")
	}
	h, assign, err := findHeader(g, opts)
	if err != nil {
		return nil, err
	}
	if h.last < 0 && len(opts.Columns) == 0 {
		return nil, g.pos(0).Errorf("no header was found").
			Hintf("add a first row such as age,male,female, point to it with `header_row`, or name the columns by letter: `columns: {age: A, male: B, female: C}`")
	}
	l := &layout{grid: g, opts: opts, header: h}
	l.findBody()
	if assign != nil && len(l.body) > 0 {
		assign(l)
	}
	l.nameStubs()
	l.joinBlocks()
	l.dropLegend()
	l.dropDescriptors()
	if len(l.body) == 0 {
		return nil, l.noRows()
	}
	if err := l.applyOptions(); err != nil {
		return nil, err
	}
	if err := l.checkText(); err != nil {
		return nil, err
	}
	if !l.published {
		l.recognise()
	}
	l.assignRoles()
	l.readSexLetters()
	l.dropUnits()
	l.dropSummaries()
	l.dropNotes()
	l.splitOutline()
	l.findHeadings()
	l.dropDescriptions()
	if len(l.body) == 0 {
		return nil, l.noRows()
	}
	if err := l.sortColumns(); err != nil {
		return nil, err
	}
	return l, l.spread()
}

func (l *layout) noRows() error {
	return l.headerPos().Errorf("there are no rows of data under the header").
		Hintf("add them, or point to the right header with `header_row`")
}

func (l *layout) headerPos() fault.Pos { return l.pos(max(0, l.header.last)) }

// text returns a cell after `replace`.
func (l *layout) text(r, c int) string {
	text := l.cell(r, c)
	if len(l.opts.Replace) > 0 {
		if other, ok := l.opts.Replace[text]; ok {
			return other
		}
	}
	return text
}

func (l *layout) named(name string) *column {
	for _, c := range l.columns {
		if c.name == name && c.role != skipRole {
			return c
		}
	}
	return nil
}

// findBody lists the rows under the header, less repeats of it, and makes the columns.
func (l *layout) findBody() {
	width := 0
	l.body = make([]int, 0, len(l.rows))
	for r := max(0, l.header.first); r < len(l.rows); r++ {
		width = max(width, l.width(r))
		if r <= l.header.last {
			continue
		}
		switch l.repeatedRow(r) {
		case -1:
			l.body = append(l.body, r)
		case l.header.last:
			l.repeats = append(l.repeats, r)
		}
	}
	all := l.header.heads(l.grid, width)
	l.compound = l.header.first == l.header.last && l.header.last >= 0 && isCompound(l.grid, l.header.last)
	for c, heads := range all {
		title := strings.Join(heads, " ")
		if l.compound && len(heads) == 1 {
			heads = headerParts(heads[0])
		}
		for i, head := range heads {
			heads[i] = cmp.Or(l.opts.Replace[head], head)
		}
		col := &column{index: c, heads: heads, title: strings.Join(heads, " ")}
		if l.compound {
			col.title = title
		}
		col.name = dimensionOf(col.title)
		if len(heads) > 1 && lookUp(headerWords, col.title) == "" && lookUp(headerWords, heads[len(heads)-1]) != "" {
			col.name = dimensionOf(heads[len(heads)-1])
		}
		if own := strings.ToLower(identifier(col.title)); own != "" && own != "value" && l.opts.mentions(own) {
			col.name, col.kept = own, true
		}
		l.columns = append(l.columns, col)
	}
}

// nameStubs reads a corner that names two dimensions: that of the headers, and under it that of the rows.
func (l *layout) nameStubs() {
	if l.published || l.header.last < 0 || len(l.body) < 2 {
		return
	}
	corner := l.columns[0]
	below := l.cell(l.body[0], 0)
	if word := leadingWord(below); l.width(l.body[0]) == 1 && word != "" && ageLabel(below)+yearLabel(below) == "" &&
		(lookUp(headerWords, below) != "" || lookUp(hintWords, below) != "") && leadingWord(corner.title) != word {
		corner.heads, corner.name, l.body = append(corner.heads, below), word, l.body[1:]
	}
	for _, head := range corner.heads[:max(0, len(corner.heads)-1)] {
		names := lookUp(headerWords, head) == "area" || lookUp(placeWords, head) != ""
		if dim := leadingWord(corner.lastHead()); names && (dim == "age" || dim == "year") {
			l.acrossName = "area"
		}
	}
}

// repeatedRow returns the row of the header that row r repeats, or -1.
func (l *layout) repeatedRow(r int) int {
	for h := max(0, l.header.first); h <= l.header.last; h++ {
		same := l.width(r) == l.width(h)
		for c := 0; same && c < l.width(r); c++ {
			same = l.cell(r, c) == l.cell(h, c)
		}
		if same {
			return h
		}
	}
	return -1
}

// find returns the column that a setting names: by its header, its name in Lexis, or its letter.
func (l *layout) find(name string) *column {
	for _, matches := range []func(c *column) bool{
		func(c *column) bool { return c.title == name },
		func(c *column) bool { return strings.EqualFold(c.title, name) || c.name == name },
		func(c *column) bool { return c.title != "" && fold(c.title) == fold(name) },
		func(c *column) bool { return c.index == columnOf(name) },
	} {
		if i := slices.IndexFunc(l.columns, matches); i >= 0 {
			return l.columns[i]
		}
	}
	return nil
}

// spelling returns the column as a setting can name it.
func (c *column) spelling() string {
	return cmp.Or(strings.Join(strings.Fields(c.title), " "), letter(c.index))
}

func (l *layout) noColumn(name, setting string) error {
	var titles []string
	for _, c := range l.columns {
		titles = append(titles, c.spelling())
	}
	return l.headerPos().Errorf("there is no column %q, which `%s` names", name, setting).Suggest(name, titles)
}

func (l *layout) applyOptions() error {
	var faults fault.List
	names := map[*column]string{}
	for _, name := range slices.Sorted(maps.Keys(l.opts.Columns)) {
		switch c := l.find(l.opts.Columns[name]); {
		case c == nil:
			faults.Add(l.noColumn(l.opts.Columns[name], "columns"))
		case names[c] != "":
			faults.Add(l.headerPos().Errorf("column %s is named both %q and %q", letter(c.index), names[c], name).
				Hintf("remove one from `columns`"))
		default:
			names[c] = name
		}
	}
	for _, name := range l.opts.Ignore {
		if c := l.find(name); c == nil {
			faults.Add(l.noColumn(name, "ignore"))
		} else {
			c.role = skipRole
		}
	}
	// Naming the column of values lists the columns in full: the others count only if Lexis knows their headers.
	_, listed := l.opts.Columns["value"]
	for _, c := range l.columns {
		_, taken := l.opts.Columns[c.name]
		if name, ok := names[c]; ok {
			c.name, c.heads, c.given, c.role = name, []string{name}, true, openRole
		} else if taken || l.header.last < 0 || listed && headerWords[c.name] == "" {
			c.role = skipRole
		}
	}
	return faults.Err()
}
