package source

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/table"
)

// usualOrder is the order of the dimensions of a table that is not tidy. "" stands for any other.
var usualOrder = []string{"variant", "area", "", "year", "sex", "age", "order", "indicator"}

// builder turns the rows of a layout into a table.
type builder struct {
	*layout
	out    *table.Builder
	dims   []string
	cell   []string // the labels of the value at hand
	mark   string   // the decimal mark
	faults fault.List

	rowDims     []rowDim
	acrossDims  []int      // positions in dims
	acrossAt    [][]string // for each column of values, its labels there
	sectionDims []int      // positions in dims

	words     []string
	wordIndex map[string]int // nil for a table of numbers

	merged     []mergedCell
	mergeIndex map[string]int // nil unless `duplicates` allows them
}

// rowDim is a column of labels.
type rowDim struct {
	*column
	position int
	spelled  map[string]string
	lastText string
}

type mergedCell struct {
	line   int
	value  float64
	labels []string
}

func (l *layout) table() (*table.Table, error) {
	if len(l.body)*len(l.values) > maxValues {
		return nil, tooManyValues().Hintf("choose one column with `column`")
	}
	b := newBuilder(l)
	worded := len(l.values) == 1 && l.holdsWords(l.values[0]) && !slices.ContainsFunc(l.sample(l.values[0]), looksNumeric)
	if worded || l.opts.Text {
		b.wordIndex = map[string]int{}
	} else {
		var err error
		if b.mark, err = l.decimalMark(); err != nil {
			return nil, err
		}
	}
	for _, r := range l.body {
		if b.addRow(r); len(b.faults) >= maxFaults {
			break
		}
	}
	if err := b.faults.Err(); err != nil {
		return nil, err
	}
	for _, m := range b.merged {
		b.out.AddAt(m.line, m.value, m.labels...)
	}
	t, err := b.out.Table()
	if err != nil {
		return nil, l.explainRepeat(err)
	}
	t.Words = b.words
	return t, nil
}

func newBuilder(l *layout) *builder {
	b := &builder{layout: l}
	for _, c := range l.labels {
		b.dims = append(b.dims, c.name)
	}
	b.dims = append(b.dims, l.across...)
	for _, s := range l.sections {
		b.dims = append(b.dims, s.dim)
	}
	if !l.tidy || l.published {
		b.dims = inUsualOrder(b.dims)
	}
	b.out, b.cell = table.NewBuilder(b.dims...), make([]string, len(b.dims))
	b.out.File = l.file
	b.out.Grow(min(len(l.body)*len(l.values), len(l.ends)))
	for _, c := range l.labels {
		b.rowDims = append(b.rowDims, rowDim{column: c, position: slices.Index(b.dims, c.name),
			spelled: map[string]string{}})
	}
	b.acrossAt = make([][]string, len(l.values))
	for _, dim := range l.across {
		b.acrossDims = append(b.acrossDims, slices.Index(b.dims, dim))
		for i, c := range l.values {
			b.acrossAt[i] = append(b.acrossAt[i], c.at[dim])
		}
	}
	for _, s := range l.sections {
		b.sectionDims = append(b.sectionDims, slices.Index(b.dims, s.dim))
	}
	if l.opts.Duplicates != "" && l.opts.Duplicates != "refuse" {
		b.mergeIndex = map[string]int{}
	}
	return b
}

// inUsualOrder returns dims in the order of a table that is not tidy.
func inUsualOrder(dims []string) []string {
	rank := func(dim string) int {
		if i := slices.Index(usualOrder, dim); i >= 0 {
			return i
		}
		return slices.Index(usualOrder, "")
	}
	return slices.SortedStableFunc(slices.Values(dims), func(x, y string) int { return cmp.Compare(rank(x), rank(y)) })
}

// isSkippedHeading reports whether a row has one cell, which is neither a value nor a row's only label.
func (l *layout) isSkippedHeading(r int) bool {
	text := l.heading(r)
	if text == "" {
		return false
	}
	onValues := slices.ContainsFunc(l.values, func(c *column) bool { return c.index == l.width(r)-1 })
	return !looksNumeric(text) && ageLabel(text) == "" || !onValues && len(l.labels) > 1
}

func (b *builder) addRow(r int) {
	if b.isSkippedHeading(r) || !b.readLabels(r) {
		return
	}
	for i, s := range b.sections {
		b.cell[b.sectionDims[i]] = s.label(r)
	}
	for i, c := range b.values {
		for k, d := range b.acrossDims {
			b.cell[d] = b.acrossAt[i][k]
		}
		if v, err := b.value(r, c.index); !b.faults.Add(err) {
			b.add(b.line(r), v)
		} else if len(b.faults) >= maxFaults {
			return
		}
	}
}

// readLabels puts the labels of a row in b.cell, and reports whether the row is to be read.
func (b *builder) readLabels(r int) bool {
	for i := range b.rowDims {
		d := &b.rowDims[i]
		text := b.text(r, d.index)
		if d.rewrite != nil {
			text = d.rewrite(r, text)
		}
		if text == "" && b.isTotalRow(r) {
			text = table.Total
		}
		if text == "" && (!b.tidy || b.sheet != "") {
			if !slices.ContainsFunc(b.values, func(c *column) bool { return !isMissing(b.text(r, c.index)) }) {
				return false
			}
			// An outer label is often written only where it changes.
			if last := b.rowDims[len(b.rowDims)-1]; d.lastText != "" && b.text(r, last.index) != "" {
				continue
			}
			b.faults.Add(b.errorf(r, d.index, "the row has values but no %s", d.name).
				Hintf("fill it in; a row of sums is labelled total"))
			return false
		}
		if text == d.lastText && text != "" {
			continue
		}
		label, ok := d.spelled[text]
		if !ok {
			label = spell(d.name, text)
			if d.name == "age" && date.MatchString(text) {
				b.faults.Add(b.datedAge(r, d.index))
				return false
			}
			if d.name == "area" || d.name == "variant" { // the first spelling stands for all letter cases
				key := "\x00" + strings.ToLower(label)
				label = cmp.Or(d.spelled[key], label)
				d.spelled[key] = label
			}
			d.spelled[text] = label
		}
		d.lastText, b.cell[d.position] = text, label
	}
	return true
}

// isTotalRow recognises a row that says "total" in its first column of labels, and may leave the others empty.
func (b *builder) isTotalRow(r int) bool {
	return lookUp(totalWords, b.text(r, b.rowDims[0].index)) != ""
}

func (l *layout) datedAge(r, c int) error {
	text := l.text(r, c)
	return l.errorf(r, c, "the age %q is a date: a spreadsheet turns groups such as 1-4, 5-9 and 10-14 into dates",
		text).
		Hintf("format the cells as text and type the ages again, or say which group it was, as in `replace: {%q: 5-9}`",
			text)
}

func (b *builder) value(r, c int) (float64, error) {
	if b.wordIndex == nil {
		return b.number(r, c, b.mark)
	}
	word := uninert(b.text(r, c))
	if word == "" {
		return math.NaN(), nil
	}
	if _, ok := b.wordIndex[word]; !ok {
		b.wordIndex[word], b.words = len(b.words), append(b.words, strings.Clone(word))
	}
	return float64(b.wordIndex[word]), nil
}

func (b *builder) add(line int, v float64) {
	if b.mergeIndex == nil || math.IsNaN(v) {
		b.out.AddAt(line, v, b.cell...)
		return
	}
	key := strings.Join(b.cell, "\x00")
	switch i, ok := b.mergeIndex[key]; {
	case !ok:
		b.out.Add(math.NaN(), b.cell...) // keeps the labels in the file's order
		b.mergeIndex[key], b.merged = len(b.merged), append(b.merged, mergedCell{line, v, slices.Clone(b.cell)})
	case b.opts.Duplicates == "sum" && b.wordIndex == nil:
		b.merged[i].value += v
	case b.opts.Duplicates == "last":
		b.merged[i].line, b.merged[i].value = line, v
	}
}
