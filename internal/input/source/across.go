package source

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"

	"lexis/internal/table"
)

// spread works out which dimensions run across the columns of values, and applies `column`.
func (l *layout) spread() error {
	l.values = l.numeric
	if l.opts.Column != "" {
		if c := l.find(l.opts.Column); c != nil && c.role == valueRole {
			l.values = []*column{c}
			return nil
		}
	}
	for _, c := range l.values {
		c.at = map[string]string{}
	}
	// Above a column of labels may stand the name of the header row: "Year", or TIME in Eurostat's workbooks.
	if c := l.named("year"); c != nil && !c.given && !l.tidy && isMoment(l.values[0].title) {
		if dim := l.dimensionByContent(c); l.named(dim) == nil {
			c.name = dim
		}
	}
	rest := l.readHeads()
	l.nameAcross(rest)
	if err := l.nameRest(rest); err != nil {
		return err
	}
	if l.opts.Column != "" {
		if err := l.chooseColumns(); err != nil {
			return err
		}
	}
	for _, dim := range slices.Sorted(maps.Keys(l.values[0].at)) {
		varies := slices.ContainsFunc(l.values, func(c *column) bool { return c.at[dim] != l.values[0].at[dim] })
		if varies || dim == l.opts.Across || dim == "year" ||
			dim == "sex" && (l.values[0].at[dim] != table.Total || l.compound) {
			l.across = append(l.across, dim)
		}
	}
	sexes := []string{"male", "female", table.Total}
	l.values = slices.SortedStableFunc(slices.Values(l.values), func(a, b *column) int {
		return cmp.Compare(slices.Index(sexes, a.at["sex"]), slices.Index(sexes, b.at["sex"]))
	})
	return l.refuseTwins()
}

// labelled reports whether a column holds the labels of dim.
func (l *layout) labelled(dim string) bool {
	return slices.ContainsFunc(l.labels, func(c *column) bool { return c.name == dim }) ||
		slices.ContainsFunc(l.sections, func(s section) bool { return s.dim == dim })
}

// reading takes a label out of a header's text. It returns "" for the label if there is none.
type reading func(text string) (label, rest string)

// readHeads finds the dimensions that every column of values has a label of, and returns what is left of each header.
func (l *layout) readHeads() [][]string {
	rest := make([][]string, len(l.values))
	for i, c := range l.values {
		rest[i] = slices.Clone(c.heads)
	}
	try := func(dim string, read reading) {
		if l.labelled(dim) || dim == l.opts.Across ||
			l.opts.Across != "" && l.header.first == l.header.last && !l.compound {
			return
		}
		if _, done := l.values[0].at[dim]; done || l.readLevel(dim, read, rest) {
			return
		}
		// A lone column needs a plain header for that: "f" and "births per 1000 women" name no sex.
		labels, left := make([]string, len(rest)), make([][]string, len(rest))
		for i, heads := range rest {
			for _, head := range heads {
				if label, more := read(head); label != "" && (labels[i] == "" || labels[i] == label) &&
					(len(rest) > 1 || more == "" && len(head) > 1) {
					labels[i], head = label, more
				}
				if head != "" {
					left[i] = append(left[i], head)
				}
			}
		}
		if slices.Contains(labels, "") || !slices.ContainsFunc(labels, func(label string) bool {
			return label != table.Total
		}) {
			return
		}
		for i, c := range l.values {
			c.at[dim] = labels[i]
		}
		rest = left
	}
	try("sex", l.sexReading())
	try("year", l.yearReading())
	try("sex", readSex) // it may have stood between the year and other words
	if slices.ContainsFunc(l.values, func(c *column) bool {
		return strings.HasSuffix(strings.ToLower(c.title), "5p")
	}) {
		try("order", readOrder)
	}
	// Small numbers alone may as well be grades or birth orders.
	if slices.ContainsFunc(slices.Concat(rest...), func(head string) bool {
		s, ok := table.ParseSpan(ageLabel(head))
		return ok && (s.From == 0 || s.To > 13)
	}) {
		try("age", readAge)
	}
	return rest
}

// readLevel reads dim from the same part of every header, where the headers have as many parts. So a total is taken
// for the dimension in whose place it stands.
func (l *layout) readLevel(dim string, read reading, rest [][]string) bool {
	levels := len(rest[0])
	if levels < 2 || slices.ContainsFunc(rest, func(heads []string) bool { return len(heads) != levels }) {
		return false
	}
	for k := range levels {
		labels, telling := make([]string, len(rest)), false
		for i, heads := range rest {
			if label, more := read(heads[k]); more == "" {
				labels[i] = label
			}
			telling = telling || labels[i] != table.Total || l.compound && lookUp(totalWords, heads[k]) == ""
		}
		if !telling || slices.Contains(labels, "") {
			continue
		}
		for i, c := range l.values {
			c.at[dim], rest[i] = labels[i], slices.Delete(rest[i], k, k+1)
			rest[i] = slices.DeleteFunc(rest[i], func(head string) bool { // the same in another language
				label, more := read(head)
				return label == labels[i] && more == "" && !l.compound
			})
		}
		return true
	}
	return false
}

// sexReading returns [readSex], extended to headers that are letters whose meaning depends on the other one.
func (l *layout) sexReading() reading {
	if l.opts.mentions("indicator") {
		return readSex
	}
	var heads []string
	for _, c := range l.values {
		heads = append(heads, c.heads...)
	}
	letters := sexLetters(heads, "")
	return func(text string) (string, string) {
		if sex := letters[strings.ToUpper(text)]; sex != "" {
			return sex, ""
		}
		return readSex(text)
	}
}

// yearReading returns [readYear], extended to dates and to headers such as POPESTIMATE2020.
func (l *layout) yearReading() reading {
	if l.opts.mentions("indicator") {
		return readYear
	}
	var heads []string
	for _, c := range l.values {
		heads = append(heads, c.heads...)
	}
	years, day := yearsOf(heads)
	return func(text string) (string, string) {
		if year, ok := years[text]; ok {
			l.day = day
			return year, ""
		}
		if m := yearEnd.FindStringSubmatch(text); m != nil {
			return m[2], m[1]
		}
		return readYear(text)
	}
}

// nameAcross takes the headers for areas if the corner says so, or if they read as places and the titles have told
// the year or the sex, as they do in an extract from a database.
func (l *layout) nameAcross(rest [][]string) {
	var heads []string
	for _, parts := range rest {
		heads = append(heads, strings.Join(parts, " "))
	}
	extract := len(l.sections) > 0 || l.fact("year") != "" || l.fact("sex") != ""
	if l.acrossName == "" && extract && len(heads) > 1 && arePlaces(heads) {
		l.acrossName = "area"
	}
	if l.opts.Across == "" && !l.labelled(l.acrossName) && !l.opts.mentions("indicator") &&
		!slices.Contains(heads, "") {
		l.opts.Across = l.acrossName
	}
}

var (
	yearEnd   = regexp.MustCompile(`^(\p{Lu}{3,})((?:19|20|21)\d\d)$`)
	wordBreak = regexp.MustCompile(`(\p{Ll})(\p{Lu}\p{Ll})`)
	elision   = strings.NewReplacer(" d'h", " de h", " d’h", " de h") // "Nombre d'hommes" beside "Nombre de femmes"
	orderEnd  = regexp.MustCompile(`^(.*?)_?([1-4]|5[pP])$`)
)

// readEnds looks for a label in the whole text, then in its last and its first word.
func readEnds(text string, label func(word string, whole bool) string) (string, string) {
	if found := label(text, true); found != "" {
		return found, ""
	}
	spaced := wordBreak.ReplaceAllString(elision.Replace(withoutAsides(text)), "$1 $2")
	words := strings.FieldsFunc(spaced, func(r rune) bool { return strings.ContainsRune(" _,:\n", r) })
	if n := len(words); n > 1 {
		if found := label(words[n-1], false); found != "" {
			return found, strings.Join(words[:n-1], "_")
		}
		if found := label(words[0], false); found != "" {
			return found, strings.Join(words[1:], "_")
		}
	}
	return "", text
}

func readSex(text string) (string, string) {
	if isTotalOf("sex", text) {
		return table.Total, ""
	}
	return readEnds(text, func(word string, _ bool) string { return lookUp(sexWords, word) })
}

func readYear(text string) (string, string) {
	return readEnds(text, func(word string, whole bool) string {
		if whole {
			return cmp.Or(yearLabel(word), lookUp(totalWords, word))
		}
		return yearLabel(word)
	})
}

func readAge(text string) (string, string) {
	if date.MatchString(text) {
		return text, "" // refused later, with its cell
	}
	if isLabelOf("age", text) {
		return spell("age", text), ""
	}
	return "", ""
}

// readOrder reads the headers of the Human Fertility Database: ASFR, ASFR1 to ASFR4, ASFR5p; or Total, B1 to B5p.
func readOrder(text string) (string, string) {
	if m := orderEnd.FindStringSubmatch(text); m != nil {
		return ageLabel(m[2]), m[1]
	}
	if lookUp(totalWords, text) != "" {
		return table.Total, "B"
	}
	return table.Total, text
}

// nameRest makes labels of what is left of the headers.
func (l *layout) nameRest(rest [][]string) error {
	dim := cmp.Or(l.opts.Across, "indicator")
	if l.opts.Across == "" && l.labelled(dim) {
		dim = "column"
	}
	if l.labelled(dim) && (len(l.values) > 1 || l.opts.Across != "") {
		return l.headerPos().Errorf("the file has a column %q already", dim).
			Hintf("name the dimension of the headers with `across`")
	}
	if l.opts.Across != "" {
		for i, c := range l.values {
			c.at[dim] = spell(dim, strings.Join(rest[i], " "))
		}
		return nil
	}
	l.nameBare(rest)
	// A label is in lower case and without its unit, unless that would confuse lx with Lx, or a count with a rate.
	plainest := make([]string, len(rest))
	for i, heads := range rest {
		plainest[i] = strings.ToLower(joinHeads(heads, indicatorOf))
	}
	for i, c := range l.values {
		c.at[dim] = plainest[i]
		for k, other := range l.values {
			if k != i && plainest[k] == plainest[i] && sameLabels(c, other, dim) {
				c.at[dim] = joinHeads(rest[i], func(head string) string {
					return strings.Join(strings.Fields(head), "_")
				})
			}
		}
	}
	return nil
}

// nameBare gives words to the headers of which none are left, where others have some. A total beside "Number of men"
// and "Number of women" counts the same thing; "Men" beside "Towns, men" is the plain value.
func (l *layout) nameBare(rest [][]string) {
	var worded []string
	var bare []int
	onlyTotals := true
	for i, heads := range rest {
		words, total := strings.Join(heads, " "), l.values[i].at["sex"] == table.Total
		if onlyTotals = onlyTotals && total == (words == ""); words == "" {
			bare = append(bare, i)
		} else {
			worded = append(worded, words)
		}
	}
	if worded == nil || l.opts.mentions("") {
		return
	}
	for _, i := range bare {
		if rest[i] = []string{"value"}; onlyTotals && allSame(worded) {
			rest[i] = worded[:1]
		}
	}
}

func indicatorOf(head string) string {
	if sex := lookUp(sexWords, head); len(head) > 2 && sex != table.Total && sex != "" {
		return sex
	}
	return cmp.Or(lookUp(totalWords, head), identifier(head))
}

func joinHeads(heads []string, name func(string) string) string {
	names := make([]string, len(heads))
	for i, head := range heads {
		names[i] = name(head)
	}
	return strings.Join(names, "_")
}

// sameLabels reports whether two columns have the same labels in every dimension but one.
func sameLabels(a, b *column, except string) bool {
	for dim, label := range a.at {
		if dim != except && b.at[dim] != label {
			return false
		}
	}
	return true
}

// chooseColumns keeps the columns that have `column` as a label, such as those under one upper header.
func (l *layout) chooseColumns() error {
	for _, dim := range slices.Sorted(maps.Keys(l.values[0].at)) {
		chosen := slices.DeleteFunc(slices.Clone(l.values), func(c *column) bool {
			return fold(c.at[dim]) != fold(spell(dim, l.opts.Column))
		})
		if len(chosen) > 0 {
			for _, c := range chosen {
				delete(c.at, dim)
			}
			l.values = chosen
			return nil
		}
	}
	if c := l.find(l.opts.Column); c != nil {
		return l.headerPos().Errorf("column %q holds labels or is left out, so it cannot give the values", c.title).
			Hintf("name a column of values under `column`")
	}
	return l.noColumn(l.opts.Column, "column")
}

func (l *layout) refuseTwins() error {
	seen := map[string]*column{}
	for _, c := range l.values {
		key := ""
		for _, dim := range l.across {
			key += c.at[dim] + "\x00"
		}
		if first := seen[key]; first != nil {
			return l.headerPos().Errorf("columns %s and %s have the same header, %.40q", letter(first.index),
				letter(c.index), c.title).
				Hintf("rename one, or leave it out with `ignore: [%s]`", letter(c.index))
		}
		seen[key] = c
		if age := c.at["age"]; date.MatchString(age) {
			return l.datedAge(l.header.last, c.index)
		}
	}
	return nil
}
