package source

import (
	"regexp"
	"slices"
	"strings"
)

// assignRoles decides the columns that no dialect or setting has.
func (l *layout) assignRoles() {
	l.tidy = l.named("value") != nil
	recognised := slices.ContainsFunc(l.columns, func(c *column) bool { return c.recognised })
	wanted := (*column)(nil)
	if l.opts.Column != "" {
		wanted = l.find(l.opts.Column)
	} else if open := l.openColumns(); l.opts.Text && len(open) == 2 {
		wanted = open[1]
	}
	shares := len(slices.DeleteFunc(slices.Clone(l.columns), func(c *column) bool { return !c.isShare() }))
	for _, c := range l.columns {
		switch {
		case c.role != openRole:
		case c.isShare() && shares > 1 && c != wanted:
			c.role = skipRole // each restates the count before it
		case c.name == "value" || c == wanted && headerWords[c.name] == "":
			c.role = valueRole
		case c.name == "":
		case !c.given && lookUp(remarkWords, c.title) != "":
			c.role = skipRole
		case l.tidy || headerWords[c.name] != "" || c.place() != "" || recognised && c.isCode(),
			lookUp(sexWords, c.title) == "" && l.holdsWords(c):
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

func (l *layout) openColumns() []*column {
	return slices.DeleteFunc(slices.Clone(l.columns), func(c *column) bool { return c.role != openRole })
}

// checkText refuses to choose the values among several columns of text.
func (l *layout) checkText() error {
	open := l.openColumns()
	if !l.opts.Text || l.opts.Column != "" || l.named("value") != nil || len(open) <= 2 {
		return nil
	}
	var titles []string
	for _, c := range open {
		titles = append(titles, c.spelling())
	}
	return l.headerPos().Errorf("nothing says which column holds the values").
		Hintf("name one of %s with `{file: ..., column: ...}`", strings.Join(titles, ", "))
}

// isShare reports whether the header of an undecided column says only "%".
func (c *column) isShare() bool {
	return c.role == openRole && !c.given && strings.Trim(c.title, "()[] ") == "%"
}

// place returns "code" or "name" for a column that describes a place, and "" for any other.
func (c *column) place() string {
	if c.given || c.recognised || c.kept || c.name == "age" || c.name == "year" || c.name == "sex" {
		return ""
	}
	if len(c.heads) > 1 && lookUp(placeWords, c.heads[0]) == "" && lookUp(placeWords, c.lastHead()) != "" {
		if first, _, _ := strings.Cut(fold(c.heads[0]), " "); placeWords[first] == "code" {
			return "code" // "Code of" above "district" and "municipality"
		}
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
	for i, c := range places { // of several codes, that of the smallest places
		if i > code && c.place() == "code" &&
			countDistinct(l.columnKeys(c)) > countDistinct(l.columnKeys(places[code])) {
			code = i
		}
	}
	if code < 0 && len(places) > 1 {
		code = l.finestCode(places)
	}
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

var placeCode = regexp.MustCompile(`^[A-Z]*\d+[A-Z]?$`)

// finestCode returns the position of a column that holds codes and has as many labels as any other, or -1.
func (l *layout) finestCode(places []*column) int {
	counts := make([]int, len(places))
	for i, c := range places {
		counts[i] = countDistinct(l.columnKeys(c))
	}
	for i, c := range places {
		worded := slices.ContainsFunc(l.sample(c), func(text string) bool { return !placeCode.MatchString(text) })
		if !worded && counts[i] == slices.Max(counts) {
			return i
		}
	}
	return -1
}

// assignUnnamed settles the columns without a header, and the first column if nothing else tells the rows apart.
func (l *layout) assignUnnamed() {
	labelled := slices.ContainsFunc(l.columns, func(c *column) bool { return c.role == labelRole })
	leading, valued := true, false
	for _, c := range l.columns {
		empty := len(l.sample(c)) == 0
		switch {
		case c.role == openRole && leading && !empty && !labelled:
			c.role, c.name, labelled = labelRole, l.dimensionByContent(c), true
		case c.role == openRole && !valued && !l.tidy && l.holdsWords(c):
			c.role, c.name = labelRole, l.dimensionByContent(c)
			if slices.ContainsFunc(l.columns, func(o *column) bool { return o != c && o.name == c.name }) {
				c.name = "row_" + strings.ToLower(letter(c.index))
			}
		case c.role == openRole && (leading || l.holdsWords(c) || !valued && l.codesNext(c)):
			c.role = skipRole // row numbers, codes, or remarks beside the table
		case c.role == valueRole && !labelled && !l.tidy && len(l.body) > 1 && lookUp(sexWords, c.title) == "" &&
			len(l.columns) > c.index+1:
			c.role, labelled = labelRole, true
		}
		valued = valued || c.role == valueRole
		leading = leading && (c.role == skipRole || empty)
	}
}

// codesNext reports whether a column holds the codes of the words beside it.
func (l *layout) codesNext(c *column) bool {
	return c.index+1 < len(l.columns) && l.holdsWords(l.columns[c.index+1]) && l.paired(c, l.columns[c.index+1])
}

// sample returns some filled cells of a column, from all over the body.
func (l *layout) sample(c *column) []string {
	var cells []string
	for i := 0; i < len(l.body); i += 1 + i/50 {
		if r := l.body[i]; l.width(r) > 1 && (l.heading(r) == "" || l.tidy || looksNumeric(l.heading(r))) ||
			len(l.columns) == 1 {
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
		if !looksNumeric(text) && (!strings.ContainsAny(text[:1], "0123456789-+=#($<") || ageLabel(text) != "" ||
			yearLabel(text) != "" || c.index == 0) {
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
	case arePlaces(cells) && !l.opts.mentions("row") && l.named("area") == nil:
		return "area"
	}
	return "row"
}

// sortColumns lists the columns by role, and refuses what has none.
func (l *layout) sortColumns() error {
	for _, c := range l.columns {
		switch c.role {
		case labelRole:
			if i := slices.IndexFunc(l.labels, func(o *column) bool { return o.name == c.name }); i >= 0 {
				return l.headerPos().Errorf("columns %s and %s both hold the %s", letter(l.labels[i].index),
					letter(c.index), c.name).
					Hintf("leave one out with `ignore: [%s]`, or put tables that stand side by side under one another",
						letter(c.index))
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
	if len(l.labels) > maxDims {
		return l.headerPos().Errorf("%d columns hold labels, and the limit is %d", len(l.labels), maxDims).
			Hintf("leave some out with `ignore`")
	}
	if len(l.numeric) == 0 {
		return l.headerPos().Errorf("no column holds numbers").
			Hintf("name the column of values with `column`, or point to the header with `header_row`")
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
