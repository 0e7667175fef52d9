package source

import (
	"cmp"
	"hash/fnv"
	"slices"
	"strings"
)

// dropDescriptions leaves out the columns that only describe what other columns tell apart: codes beside their words,
// numbers of series, units. It does so where a database has put them in, and not in a table that a person wrote.
func (l *layout) dropDescriptions() {
	l.dropTwins()
	if l.ownTidy() || l.database != "" && l.database != UNPortal {
		return
	}
	var others []*column
	recognised := false
	for _, c := range l.columns {
		recognised = recognised || c.recognised
		if c.role == labelRole && !c.given && !c.kept && !c.recognised && headerWords[c.name] == "" {
			others = append(others, c)
		}
	}
	exported := len(others) >= 3 && slices.ContainsFunc(others, (*column).isCode) || len(others) >= 5 || l.published
	if !exported && !recognised {
		others = slices.DeleteFunc(others, func(c *column) bool { return c.title != "" })
	}
	if cohort := l.named("cohort"); cohort != nil && !cohort.given && !cohort.kept && l.named("age") != nil && !l.tidy {
		others = append(others, cohort)
	}
	if len(others) > 0 {
		l.dropRedundant(others, exported)
	}
	if !exported || l.named("area") != nil {
		return
	}
	places := slices.DeleteFunc(others, func(c *column) bool { return c.role != labelRole || c.place() == "" })
	if len(places) == 1 {
		places[0].name = "area"
	}
}

// isCode reports whether a header names codes: "SexId", "Country Code".
func (c *column) isCode() bool {
	words := strings.Fields(fold(wordBreak.ReplaceAllString(c.title, "$1 $2")))
	return slices.ContainsFunc(words, func(word string) bool { return hintWords[word] == "code" })
}

// dropTwins leaves out one of two neighbours with one name, if one has the codes and the other the words.
func (l *layout) dropTwins() {
	for i := 1; i < len(l.columns); i++ {
		a, b := l.columns[i-1], l.columns[i]
		if a.role != labelRole || b.role != labelRole || a.name != b.name || !l.paired(a, b) {
			continue
		}
		// Codes such as 1 or 001 could be taken for ages, so the words come first where they can be read.
		if slices.ContainsFunc(l.sample(b), func(text string) bool { return !isLabelOf(b.name, text) }) {
			b.role = skipRole
		} else {
			a.role = skipRole
		}
	}
}

// dropRedundant leaves out those of the candidates without which as many rows can be told apart. One that is the same
// in all rows is left out only if constants is set, and is then read as a title.
func (l *layout) dropRedundant(candidates []*column, constants bool) {
	rows := l.rowKeys()
	all := countDistinct(rows)
	counts := map[*column]int{}
	for _, c := range candidates {
		counts[c] = countDistinct(l.columnKeys(c))
	}
	// The column with the most labels is the likeliest to be made of the others.
	candidates = slices.Clone(candidates)
	slices.SortStableFunc(candidates, func(a, b *column) int {
		return cmp.Or(cmp.Compare(a.place(), b.place()), cmp.Compare(counts[b], counts[a]),
			compareBool(b.isCode(), a.isCode()))
	})
	for _, c := range candidates {
		if counts[c] == 1 {
			if (constants || c.title == "") && c.place() == "" && l.labelColumns() > 1 {
				c.role, l.titles = skipRole, append(l.titles, l.text(l.body[0], c.index))
			}
			continue
		}
		without := l.columnKeys(c)
		for i := range without {
			without[i] = rows[i] - without[i]
		}
		if countDistinct(without) == all && (c.place() == "" || l.placeColumns() > 1) {
			c.role, rows = skipRole, without
		}
	}
}

func compareBool(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return 1
	}
	return -1
}

func (l *layout) labelColumns() int {
	return len(slices.DeleteFunc(slices.Clone(l.columns), func(c *column) bool { return c.role != labelRole }))
}

func (l *layout) placeColumns() int {
	return len(slices.DeleteFunc(slices.Clone(l.columns), func(c *column) bool {
		return c.role != labelRole || c.place() == "" && c.name != "area"
	}))
}

// rowKeys returns for each row of data a number that stands for all its labels: the sum of the keys of its cells.
func (l *layout) rowKeys() []uint64 {
	var keys []uint64
	add := func(more []uint64) {
		if keys == nil {
			keys = more
			return
		}
		for i := range more {
			keys[i] += more[i]
		}
	}
	for _, c := range l.columns {
		if c.role == labelRole {
			add(l.columnKeys(c))
		}
	}
	for _, s := range l.sections {
		add(l.keys(s.dim, s.label))
	}
	return keys
}

func (l *layout) columnKeys(c *column) []uint64 {
	return l.keys(letter(c.index), func(r int) string { return l.text(r, c.index) })
}

// keys hashes a text for each row of data. Outside tidy files an empty text stands for the one above it.
func (l *layout) keys(salt string, textOf func(r int) string) []uint64 {
	keys := make([]uint64, 0, len(l.body))
	last, key := "", uint64(0)
	for _, r := range l.body {
		if l.heading(r) != "" {
			continue
		}
		if text := textOf(r); text != last && (text != "" || l.tidy && l.sheet == "") {
			hash := fnv.New64a()
			_, _ = hash.Write([]byte(salt + "\x00" + text + "\x00" + salt))
			sum := hash.Sum64()
			last, key = text, (sum^sum>>32)*0x9e3779b97f4a7c15
			key ^= key >> 29 // mixed, so that sums of different keys differ
		}
		keys = append(keys, key)
	}
	return keys
}

func countDistinct(keys []uint64) int {
	return len(slices.Compact(slices.Sorted(slices.Values(keys))))
}
