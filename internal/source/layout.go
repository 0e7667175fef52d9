package source

import (
	"cmp"
	"maps"
	"regexp"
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
	index int
	heads []string // the header's texts, from the top down
	title string   // the same as one text
	name  string   // the dimension, or what the values are
	role  role
	given bool              // named under `columns`
	at    map[string]string // for a column of values, its label in each dimension that runs across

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

	finish func(*table.Table) *table.Table // a dialect's last step; may be nil
}

func newLayout(g *grid, opts Options) (*layout, error) {
	if len(g.rows) == 0 {
		return nil, fault.Pos{File: g.file}.Errorf("the file is empty").Hintf("it needs a header, such as age,male,female, and rows of numbers")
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
	if len(l.body) == 0 {
		return nil, l.headerPos().Errorf("there are no rows of data under the header").Hintf("add them, or point to the right header with `header_row`")
	}
	if assign != nil {
		assign(l)
	}
	if err := l.applyOptions(); err != nil {
		return nil, err
	}
	l.assignRoles()
	l.dropNotes()
	if err := l.sortColumns(); err != nil {
		return nil, err
	}
	return l, l.spread()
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

// noteStart matches the way that notes around a table begin.
var noteStart = regexp.MustCompile(`(?i)^(?:(?:data )?sources?|notes?|zdroj(?: dat)?|pramen|pozn\pL*\.?|last updated?|generated|exported|downloaded)(?::|$| \d| on | at | by )|^(?:\*|©|[\da-z]\) |\(\d\))`)

// findBody lists the rows under the header, less repeats of it, and makes the columns.
func (l *layout) findBody() {
	width := 0
	for r := max(0, l.header.first); r < len(l.rows); r++ {
		width = max(width, l.width(r))
		if r > l.header.last && !l.repeatsHeader(r) {
			l.body = append(l.body, r)
		}
	}
	for c, heads := range l.header.heads(l.grid, width) {
		for i, head := range heads {
			heads[i] = cmp.Or(l.opts.Replace[head], head)
		}
		col := &column{index: c, heads: heads, title: strings.Join(heads, " ")}
		col.name = dimensionOf(col.title)
		if len(heads) > 1 && lookUp(headerWords, col.title) == "" && lookUp(headerWords, heads[len(heads)-1]) != "" {
			col.name = dimensionOf(heads[len(heads)-1])
		}
		l.columns = append(l.columns, col)
	}
}

func (l *layout) repeatsHeader(r int) bool {
	for h := max(0, l.header.first); h <= l.header.last; h++ {
		same := l.width(r) == l.width(h)
		for c := 0; same && c < l.width(r); c++ {
			same = l.cell(r, c) == l.cell(h, c)
		}
		if same {
			return true
		}
	}
	return false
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

func (l *layout) noColumn(name, setting string) error {
	var titles []string
	for _, c := range l.columns {
		titles = append(titles, cmp.Or(strings.Join(strings.Fields(c.title), " "), letter(c.index)))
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
			faults.Add(l.headerPos().Errorf("column %s is named both %q and %q", letter(c.index), names[c], name).Hintf("remove one from `columns`"))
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

// assignRoles decides the columns that no dialect or setting has.
func (l *layout) assignRoles() {
	l.tidy = l.named("value") != nil
	wanted := (*column)(nil)
	if l.opts.Column != "" {
		wanted = l.find(l.opts.Column)
	}
	for _, c := range l.columns {
		switch {
		case c.role != openRole:
		case c.name == "value" || c == wanted && headerWords[c.name] == "":
			c.role = valueRole
		case c.name == "":
		case !c.given && lookUp(remarkWords, c.title) != "":
			c.role = skipRole
		case l.tidy || headerWords[c.name] != "" || c.place() != "" || l.holdsWords(c):
			c.role = labelRole
		default:
			c.role = valueRole
		}
	}
	if !l.tidy {
		l.choosePlace()
	}
	l.assignUnnamed()
}

// place returns "code" or "name" for a column that describes a place, and "" for any other.
func (c *column) place() string {
	if c.given {
		return ""
	}
	for _, head := range slices.Backward(c.heads) {
		for line := range strings.Lines(head) {
			if word := lookUp(placeWords, line); word != "" {
				return word
			}
		}
	}
	return lookUp(placeWords, c.title)
}

// choosePlace makes one of the columns that describe a place the dimension "area", and leaves out the others: a
// municipality is the same one after it is renamed or moved to another district.
func (l *layout) choosePlace() {
	var places []*column
	for _, c := range l.columns {
		if c.role == labelRole && c.name != "area" && c.place() != "" {
			places = append(places, c)
		}
	}
	code := slices.IndexFunc(places, func(c *column) bool { return c.place() == "code" })
	switch area := l.named("area"); {
	case area == nil && code >= 0:
		places[code].name = "area"
	case area == nil && len(places) == 1:
		places[0].name = "area"
	case area == nil || !area.given:
		return
	}
	for _, c := range places {
		if c.name != "area" {
			c.role = skipRole
		}
	}
}

// assignUnnamed settles the columns without a header, and the first column if nothing else tells the rows apart.
func (l *layout) assignUnnamed() {
	labelled := slices.ContainsFunc(l.columns, func(c *column) bool { return c.role == labelRole })
	leading := true
	for _, c := range l.columns {
		empty := len(l.sample(c)) == 0
		switch {
		case c.role == openRole && leading && !empty && !labelled:
			c.role, c.name, labelled = labelRole, l.dimensionByContent(c), true
		case c.role == openRole && (leading || l.holdsWords(c)):
			c.role = skipRole // row numbers, or remarks beside the table
		case c.role == valueRole && !labelled && !l.tidy && len(l.body) > 1 && lookUp(sexWords, c.title) == "" && len(l.columns) > c.index+1:
			c.role, labelled = labelRole, true
		}
		leading = leading && (c.role == skipRole || empty)
	}
}

// sample returns some filled cells of a column, from all over the body.
func (l *layout) sample(c *column) []string {
	var cells []string
	for i := 0; i < len(l.body); i += 1 + i/50 {
		if r := l.body[i]; l.width(r) > 1 || len(l.columns) == 1 {
			if text := l.text(r, c.index); !isMissing(text) && !isDash(text) {
				cells = append(cells, text)
			}
		}
	}
	return cells
}

// holdsWords reports whether most of a column is words or spans. Numbers that are written badly do not count as
// words, so that they are refused and not taken for labels.
func (l *layout) holdsWords(c *column) bool {
	balance := 0
	for _, text := range l.sample(c) {
		if !looksNumeric(text) && (!strings.ContainsAny(text[:1], "0123456789-+=#($<") || ageLabel(text) != "" || yearLabel(text) != "" || c.index == 0) {
			balance++
		} else {
			balance--
		}
	}
	return balance > 0
}

// dimensionByContent names a column that has no header.
func (l *layout) dimensionByContent(c *column) string {
	cells := l.sample(c)
	most := func(label func(string) string) bool {
		return 2*len(slices.DeleteFunc(slices.Clone(cells), func(text string) bool { return label(text) == "" })) > len(cells)
	}
	switch {
	case most(yearLabel):
		return "year"
	case most(ageLabel):
		return "age"
	case most(func(text string) string { return lookUp(sexWords, text) }):
		return "sex"
	}
	return "row"
}

// dropNotes removes the notes under the table: the last rows, as far as they do not read as data.
func (l *layout) dropNotes() {
	for i := len(l.body) - 1; i > 0 && i >= len(l.body)-searched && !l.published; i-- {
		if first := l.filled(l.body[i])[0]; noteStart.MatchString(first) && !l.complete(l.body[i]) && !slices.ContainsFunc(l.body[i+1:], l.complete) {
			l.body = l.body[:i]
		}
	}
	for len(l.body) > 1 && l.isNote(l.body[len(l.body)-1]) {
		l.body = l.body[:len(l.body)-1]
	}
}

// complete reports whether a row has a value, and an age and a year where the table has such columns.
func (l *layout) complete(r int) bool {
	dated, valid := l.dated(r)
	return dated == valid && slices.ContainsFunc(l.columns, func(c *column) bool {
		return c.role == valueRole && looksNumeric(l.text(r, c.index))
	})
}

// dated counts the columns of ages and years, and those of them that hold one in row r.
func (l *layout) dated(r int) (columns, valid int) {
	for _, c := range l.columns {
		if c.role == labelRole && (c.name == "age" || c.name == "year") {
			columns++
			if label := spell(c.name, l.text(r, c.index)); label == table.Total || label == "unknown" || ageLabel(label)+yearLabel(label) != "" {
				valid++
			}
		}
	}
	return columns, valid
}

func (l *layout) isNote(r int) bool {
	dated, valid := l.dated(r)
	cells := l.filled(r)
	numbers := slices.ContainsFunc(l.columns, func(c *column) bool {
		text := l.text(r, c.index)
		return c.role == valueRole && looksNumeric(text) && (!isYear(text) || len(strings.Fields(cells[0])) < 3)
	})
	if dated == 0 {
		return len(cells) == 1 && len(l.columns) > 1
	}
	return valid == 0 && !numbers
}

// sortColumns lists the columns by role, and refuses what has none.
func (l *layout) sortColumns() error {
	for _, c := range l.columns {
		switch c.role {
		case labelRole:
			if i := slices.IndexFunc(l.labels, func(o *column) bool { return o.name == c.name }); i >= 0 {
				return l.headerPos().Errorf("columns %s and %s both hold the %s", letter(l.labels[i].index), letter(c.index), c.name).
					Hintf("leave one out with `ignore: [%s]`, or put tables that stand side by side under one another", letter(c.index))
			}
			l.labels = append(l.labels, c)
		case valueRole:
			l.numeric = append(l.numeric, c)
		case openRole:
			if i := slices.IndexFunc(l.body, func(r int) bool { return looksNumeric(l.text(r, c.index)) }); i >= 0 {
				return l.stray(l.body[i], c.index)
			}
		}
	}
	if len(l.numeric) == 0 {
		return l.headerPos().Errorf("no column holds numbers").Hintf("name the column of values with `column`, or point to the header with `header_row`")
	}
	return nil
}

func (l *layout) stray(r, c int) error {
	f := l.errorf(r, c, "%q stands in a column that has no header", l.cell(r, c))
	if l.delimiter == ',' {
		return f.Hintf("a comma inside a number splits it in two: write numbers without commas, or in quotation marks; or leave the column out with `ignore: [%s]`", letter(c))
	}
	return f.Hintf("give the column a header, or leave it out with `ignore: [%s]`", letter(c))
}
