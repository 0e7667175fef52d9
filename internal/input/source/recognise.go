package source

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"lexis/internal/table"
)

// mostLabels is more than the number of ages, sexes or years that a column may have.
const mostLabels = 1000

// recognise names the columns of years, sexes and ages whose headers are unknown, by what they hold.
func (l *layout) recognise() {
	for _, dim := range []string{"sex", "age", "year"} {
		if l.named(dim) != nil || l.runsAcross(dim) {
			continue
		}
		var found []*column
		for _, c := range l.columns {
			if l.mayRename(c) && l.holdsLabels(dim, c) {
				found = append(found, c)
			}
		}
		// A code may stand beside its words. Any other two columns leave it open which is meant.
		if n := len(found); n == 1 || n == 2 && found[1].index == found[0].index+1 && l.paired(found[0], found[1]) {
			found[0].role = skipRole
			found[n-1].role, found[n-1].name, found[n-1].recognised = labelRole, dim, true
		}
	}
	if c := l.named("year"); c != nil && c.recognised {
		l.readDates(c)
	}
}

// ownTidy reports whether the file is laid out as Lexis writes tables. Its columns keep the names that they have.
func (l *layout) ownTidy() bool {
	c := l.named("value")
	return c != nil && (c.title == "value" || c.title == "hodnota" || c.given)
}

func (l *layout) mayRename(c *column) bool {
	if c.role != openRole || c.given || c.kept || headerWords[c.name] != "" ||
		c.title != "" && c.title == l.opts.Column {
		return false
	}
	last := c.lastHead()
	if isMoment(last) || ageLabel(last) != "" || lookUp(sexWords, last) != "" || lookUp(placeWords, last) != "" {
		return false
	}
	return !l.ownTidy() || lookUp(hintWords, c.title) == "time" && c.name != "date"
}

func (c *column) lastHead() string {
	if len(c.heads) == 0 {
		return ""
	}
	return c.heads[len(c.heads)-1]
}

// runsAcross reports whether the headers are the labels of dim.
func (l *layout) runsAcross(dim string) bool {
	headers := 0
	for _, c := range l.columns {
		if slices.ContainsFunc(c.heads, func(head string) bool {
			return spell(dim, head) != table.Total && isLabelOf(dim, head)
		}) {
			headers++
		}
	}
	return headers > 1 || dim == l.opts.Across
}

// distinct returns the texts of a column, each once, or nil if there are too many for labels.
func (l *layout) distinct(c *column) (texts []string, filled int) {
	seen := map[string]bool{"": true}
	for _, r := range l.body {
		text := l.text(r, c.index)
		if text == "" || l.heading(r) != "" {
			continue
		}
		if filled++; !seen[text] {
			seen[text], texts = true, append(texts, text)
		}
		if len(texts) > mostLabels {
			return nil, 0
		}
	}
	return texts, filled
}

// paired reports whether two columns say the same, as a code and its words do.
func (l *layout) paired(a, b *column) bool {
	forth, back := map[string]string{}, map[string]string{}
	for _, r := range l.body {
		x, y := l.text(r, a.index), l.text(r, b.index)
		if x == "" || y == "" {
			continue
		}
		if cmp.Or(forth[x], y) != y || cmp.Or(back[y], x) != x {
			return false
		}
		forth[x], back[y] = y, x
	}
	return true
}

// holdsLabels reports whether the cells of a column are the labels of dim.
func (l *layout) holdsLabels(dim string, c *column) bool {
	sample := l.sample(c)
	if !slices.ContainsFunc(sample[:min(len(sample), 5)], func(text string) bool { return isLabelOf(dim, text) }) {
		return false
	}
	texts, filled := l.distinct(c)
	fitting := slices.DeleteFunc(slices.Clone(texts), func(text string) bool { return !isLabelOf(dim, text) })
	strangers := slices.DeleteFunc(slices.Clone(texts), func(text string) bool {
		return isLabelOf(dim, text) || lookUp(summaryWords, text) != "" || dim == "age" && sexLabel(text) != ""
	})
	if len(fitting) == 0 || 10*len(strangers) > len(texts) || !l.othersHoldNumbers(c) {
		return false
	}
	repeated := filled > len(texts)
	switch dim {
	case "sex":
		return slices.ContainsFunc(fitting, func(text string) bool {
			return isOneSex(sexLabel(text)) && (len(text) > 1 || len(fitting) > 1)
		})
	case "age":
		return l.areAges(c, fitting, repeated)
	}
	return l.areYears(c, fitting, repeated)
}

func (l *layout) othersHoldNumbers(c *column) bool {
	return slices.ContainsFunc(l.columns, func(o *column) bool {
		return o != c && o.role != skipRole && o.role != labelRole &&
			(o.name == "value" || headerWords[o.name] == "") &&
			slices.ContainsFunc(l.sample(o), looksNumeric)
	})
}

// areAges tells ages from other small numbers and classes.
func (l *layout) areAges(c *column, texts []string, repeated bool) bool {
	ages := slices.DeleteFunc(agesAmong(texts), func(age string) bool { return age == "999" })
	all, adjoin := adjoining(ages)
	worded := slices.ContainsFunc(texts, func(text string) bool {
		return ageLabel(text) != "" && strings.ContainsFunc(text, unicode.IsLetter)
	})
	grouped := slices.ContainsFunc(ages, func(age string) bool { return strings.ContainsAny(age, "-+") })
	headed := slices.ContainsFunc(c.heads, func(head string) bool { return leadingWord(head) == "age" })
	switch {
	case len(ages) == 0:
		return false
	case headed && c.index == 0 || (headed || c.lastHead() == "x") && len(ages) > 1 && (adjoin || grouped):
		return true
	case worded:
		return c.title == "" || all.From == 0 && len(ages) > 2 || len(ages) > 5
	case grouped:
		return c.title == "" || adjoin && all.From == 0 && all.To >= 80 &&
			(all.To <= oldestAge || all.To == table.Open) &&
			slices.Contains(ages, "5-9") || adjoin && len(ages) > 80
	}
	// Plain numbers from 0 may as well count the rows.
	return adjoin && all.From == 0 && all.To >= 80 && all.To <= oldestAge && (repeated || c.index == 0 && c.title != "")
}

// areYears tells years from counts of about 2,000, and from the years of birth that go with the ages.
func (l *layout) areYears(c *column, texts []string, repeated bool) bool {
	var years []int
	for _, text := range texts {
		if year, err := strconv.Atoi(text); err == nil {
			years = append(years, year)
		}
	}
	if lookUp(hintWords, c.lastHead()) == "time" || leadingWord(c.lastHead()) == "year" && c.index == 0 {
		return true
	}
	if age := l.named("age"); age != nil && len(texts) > 1 && l.paired(age, c) {
		return false
	}
	if len(years) == 0 {
		return slices.ContainsFunc(texts, isMoment) && (c.title == "" || len(texts) > 1 || daysIn(texts[0]) != nil)
	}
	slices.Sort(years)
	for i := 1; i < len(years); i++ {
		if step := years[i] - years[i-1]; step != 1 && step != 5 && step != 10 {
			return false
		}
	}
	return c.title == "" || years[0] >= 1750 && len(years) > 1 && (repeated || c.index == 0)
}

// leadingWord returns the dimension that a header begins with, as "Age group 3 6" does, or "".
func leadingWord(header string) string {
	words := strings.Fields(fold(header[:min(len(header), 100)]))
	for n := min(3, len(words)); n > 0; n-- {
		key := strings.Join(words[:n], " ")
		if hintWords[key] == "time" && n == len(words) {
			return "year"
		}
		if word := headerWords[key]; word != "" {
			return word
		}
	}
	return ""
}

// readDates labels a column of dates by their years.
func (l *layout) readDates(c *column) {
	texts, _ := l.distinct(c)
	if slices.ContainsFunc(texts, l.opts.mentions) && !slices.ContainsFunc(texts, isYear) {
		return
	}
	labels, day := yearsOf(texts)
	if l.monthly && day.Day == 1 {
		day.Day = time.Date(2001, day.Month+1, 0, 0, 0, 0, 0, time.UTC).Day()
	}
	l.day = day
	c.rewrite = func(_ int, text string) string { return cmp.Or(labels[text], text) }
}

// readSexLetters settles the letters whose meaning depends on the other one: M is a man beside F or K, and a woman
// beside H.
func (l *layout) readSexLetters() {
	c := l.named("sex")
	if c == nil || c.rewrite != nil {
		return
	}
	texts := l.sample(c)
	if !slices.ContainsFunc(texts, func(text string) bool { return len(text) == 1 }) {
		return
	}
	texts, _ = l.distinct(c)
	sexes := sexLetters(texts, c.title)
	if sexes == nil || slices.ContainsFunc(texts, l.opts.mentions) {
		return
	}
	c.rewrite = func(_ int, text string) string { return cmp.Or(sexes[strings.ToUpper(text)], text) }
}

// sexLetters returns the sexes that capital letters stand for among texts under a header, where they are not the usual.
func sexLetters(texts []string, header string) map[string]string {
	has := func(letter string) bool {
		return slices.ContainsFunc(texts, func(text string) bool { return strings.EqualFold(text, letter) })
	}
	switch {
	case has("H") && has("M") != has("F"):
		return map[string]string{"H": "male", "M": "female"}
	case has("K") && has("M"):
		return map[string]string{"K": "female"}
	case has("V") && has("M") && fold(header) == "geslacht":
		return map[string]string{"V": "female"}
	case has("V") && has("M") && fold(header) == "sexo":
		return map[string]string{"V": "male", "M": "female"}
	}
	return nil
}
