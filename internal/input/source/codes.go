package source

import (
	"math"
	"slices"

	"lexis/internal/table"
)

// settleLabels rewrites the labels that can be read only beside the others of their dimension, or beside the values.
func (l *layout) settleLabels(t *table.Table) *table.Table {
	if t.Words != nil {
		return t
	}
	t = l.withOpenAges(t)
	if l.ownTidy() && !l.published || l.database != "" {
		return t
	}
	t = l.withSexCodes(t)
	if i := slices.IndexFunc(t.Labels("age"), func(age string) bool { return age == "999" || age == "-1" }); i >= 0 {
		t = l.asTotal(t, "age", t.Labels("age")[i])
	}
	return l.withAgeEnds(t)
}

// relabel returns t with other labels in one dimension. It changes nothing if a query names one of the old ones.
func (l *layout) relabel(t *table.Table, dim string, names map[string]string) *table.Table {
	labels := slices.Clone(t.Labels(dim))
	for k, label := range labels {
		name, ok := names[label]
		if !ok {
			continue
		}
		if l.opts.mentions(label) || slices.Contains(t.Labels(dim), name) {
			return t
		}
		labels[k] = name
	}
	if len(names) > 2 {
		l.remark("%s: a group ends before the age at which the next begins, so %s is read as %s", dim, t.Labels(dim)[1],
			labels[1])
	} else {
		for k, label := range t.Labels(dim) {
			if label != labels[k] {
				l.remark("%s %s is read as %s", dim, label, labels[k])
			}
		}
	}
	return t.Rename(dim, table.NewAxis(dim, labels...))
}

// withSexCodes reads 1 and 2 as male and female (ISO/IEC 5218), and one more code as their total if it is that.
func (l *layout) withSexCodes(t *table.Table) *table.Table {
	labels := t.Labels("sex")
	others := slices.DeleteFunc(slices.Clone(labels), func(label string) bool { return label == "1" || label == "2" })
	if len(labels)-len(others) != 2 || len(others) > 1 {
		return t
	}
	coded := t
	if len(others) == 1 && others[0] != table.Total {
		if coded = l.asTotal(t, "sex", others[0]); coded == t {
			return t
		}
	}
	return l.relabel(coded, "sex", map[string]string{"1": "male", "2": "female"})
}

// asTotal calls a label the total if its values are the sums of the others.
func (l *layout) asTotal(t *table.Table, dim, code string) *table.Table {
	d, own := t.Dim(dim), slices.Index(t.Labels(dim), code)
	part := make([]int, len(t.Axes))
	equal, unequal := 0, 0
	t.Each(func(at []int, v float64) {
		if at[d] != own || v == 0 {
			return
		}
		copy(part, at)
		sum := 0.0
		for part[d] = range t.Labels(dim) {
			if p, ok := t.Cell(part); ok && part[d] != own {
				sum += p
			}
		}
		if math.Abs(sum-v) <= 0.001*math.Abs(v) {
			equal++
		} else {
			unequal++
		}
	})
	if equal <= unequal {
		return t
	}
	return l.relabel(t, dim, map[string]string{code: table.Total})
}

// withAgeEnds reads "100-" after younger ages as 100+, and 0-5, 5-10, 10-15 as 0-4, 5-9, 10-14.
func (l *layout) withAgeEnds(t *table.Table) *table.Table {
	var closed []table.Span
	dangling := ""
	for _, label := range t.Labels("age") {
		span, ok := table.ParseSpan(label)
		switch {
		case ok && label[len(label)-1] == '-':
			dangling = label
		case ok && span.To != table.Open:
			closed = append(closed, span)
		}
	}
	slices.SortFunc(closed, table.Span.Compare)
	if span, ok := table.ParseSpan(dangling); ok && len(closed) > 0 && span.To > closed[len(closed)-1].From {
		t = l.relabel(t, "age", map[string]string{dangling: table.Span{From: span.To, To: table.Open}.String()})
	}
	names := map[string]string{}
	for k, span := range closed {
		switch {
		case k == 0 && len(closed) > 1 && span.To+1 == closed[1].From: // "under 5"
		case span.From == span.To || k+1 < len(closed) && span.To != closed[k+1].From:
			return t
		default:
			names[span.String()] = table.Span{From: span.From, To: span.To - 1}.String()
		}
	}
	if len(names) < 3 {
		return t
	}
	return l.relabel(t, "age", names)
}

// withoutEmptyUnknown removes the unknown age and sex wherever nobody has it, so that a model can take the table.
func (l *layout) withoutEmptyUnknown(t *table.Table) *table.Table {
	if l.holds != "" && l.holds != Population && l.holds != Deaths || t.Has("agedef") {
		return t
	}
	for _, dim := range []string{"age", "sex"} {
		d, k := t.Dim(dim), slices.Index(t.Labels(dim), "unknown")
		if k < 0 || l.opts.mentions("unknown") || len(t.Labels(dim)) == 1 {
			continue
		}
		somebody := false
		t.Each(func(at []int, v float64) { somebody = somebody || at[d] == k && v != 0 })
		if !somebody {
			l.remark("the %s unknown is left out, since it has only zeros", dim)
			t = t.Take(dim, slices.Delete(slices.Clone(t.Labels(dim)), k, k+1)...)
			continue
		}
		t = t.Map(func(at []int, v float64) float64 {
			if at[d] == k && v == 0 {
				return math.NaN()
			}
			return v
		})
	}
	return t
}

// withOpenAges gives Eurostat's open-ended class its ages. It begins after the last age that has a value, which differs
// between countries and years.
func (l *layout) withOpenAges(t *table.Table) *table.Table {
	ages := t.Labels("age")
	open := slices.IndexFunc(ages, func(label string) bool { return lookUp(otherWords, afterColon(label)) == "open" })
	if open < 0 || l.opts.mentions(ages[open]) && l.opts.mentions("relabel") {
		return t
	}
	labels := slices.Clone(ages)
	next := make([]int, len(ages)) // for each closed age, where the open class after it stands in labels
	ends := make([]int, len(ages))
	for k, label := range ages {
		ends[k] = -1
		if span, ok := table.ParseSpan(label); ok && span.To <= oldestAge {
			after := table.Span{From: span.To + 1, To: table.Open}.String()
			if !slices.Contains(labels, after) {
				labels = append(labels, after)
			}
			ends[k], next[k] = span.To, slices.Index(labels, after)
		}
	}
	used := make([]bool, len(labels))
	out := t.Along("age", labels, func(in, out []float64) {
		for k := range out {
			out[k] = math.NaN()
		}
		copy(out, in)
		last := -1
		for k, v := range in {
			if !math.IsNaN(v) && ends[k] >= 0 && (last < 0 || ends[k] > ends[last]) {
				last = k
			}
		}
		switch {
		case math.IsNaN(in[open]):
		case last < 0:
			used[open] = true
		default:
			out[open], out[next[last]], used[next[last]] = math.NaN(), in[open], true
		}
	})
	var kept []string
	for k, label := range labels {
		if used[k] || k < len(ages) && k != open {
			kept = append(kept, label)
		}
	}
	l.remark("%s is read as the ages after the last that has a value", ages[open])
	slices.SortStableFunc(kept, compareAges)
	out = out.Take("age", kept...)
	out.File = t.File
	return out
}
