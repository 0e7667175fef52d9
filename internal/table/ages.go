package table

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Open is the end of a [Span] that has no upper limit.
const Open = math.MaxInt32

// Span is a run of whole ages or years, both ends included.
type Span struct{ From, To int }

// ParseSpan reads "7", "0-4", "85+", and "-12" or "12-" (both 12 and under).
func ParseSpan(label string) (Span, bool) {
	whole := func(s string) (int, bool) {
		n, err := strconv.ParseUint(s, 10, 24)
		return int(n), err == nil
	}
	if s, ok := strings.CutSuffix(label, "+"); ok {
		n, ok := whole(s)
		return Span{n, Open}, ok
	}
	first, last, ranged := strings.Cut(label, "-")
	if !ranged {
		n, ok := whole(label)
		return Span{n, n}, ok
	}
	if first == "" || last == "" {
		n, ok := whole(first + last)
		return Span{0, n}, ok
	}
	from, ok1 := whole(first)
	to, ok2 := whole(last)
	return Span{from, to}, ok1 && ok2 && from <= to
}

// Contains reports whether all of o lies in s.
func (s Span) Contains(o Span) bool { return s.From <= o.From && o.To <= s.To }

// Overlaps reports whether s and o share a member.
func (s Span) Overlaps(o Span) bool { return s.From <= o.To && o.From <= s.To }

func (s Span) String() string {
	switch s.To {
	case Open:
		return strconv.Itoa(s.From) + "+"
	case s.From:
		return strconv.Itoa(s.From)
	}
	return strconv.Itoa(s.From) + "-" + strconv.Itoa(s.To)
}

// Compare orders spans by their start, and a narrower one before a wider.
func (s Span) Compare(o Span) int {
	return cmp.Or(cmp.Compare(s.From, o.From), cmp.Compare(s.To, o.To))
}

// AgeSpan returns the ages that a label of the dimension "age" stands for. Where the source labels groups by their
// starts, "5" is 5-9.
func (t *Table) AgeSpan(label string) (Span, bool) {
	if span, ok := t.Meaning.ageGroups[label]; ok {
		return span, true
	}
	return ParseSpan(label)
}

// WithAgeGroups notes it if t's ages are the starts of groups. Call it on a table as it was read, since single ages
// that have been selected, every fifth for example, would look the same.
func (t *Table) WithAgeGroups() *Table {
	var labels []string
	spans := map[string]Span{}
	for _, l := range t.Labels("age") {
		if span, ok := ParseSpan(l); ok {
			labels, spans[l] = append(labels, l), span
		}
	}
	slices.SortFunc(labels, func(a, b string) int { return spans[a].Compare(spans[b]) })
	groups := make([]Span, len(labels))
	for k, l := range labels {
		groups[k] = spans[l]
	}
	if !WidenStarts(groups) {
		return t
	}
	for k, l := range labels {
		spans[l] = groups[k]
	}
	m := t.Meaning
	m.ageGroups = spans
	return t.Meant(m)
}

// WidenStarts turns the ascending starts of five-year groups (0, 5, 10 or 0, 1, 5, 10) into those groups, of which the
// last is open. It reports whether the spans were such starts, and otherwise leaves them as they are.
func WidenStarts(spans []Span) bool {
	last := len(spans) - 1
	if last < 3 {
		return false
	}
	for k, span := range spans[:last] {
		next := spans[k+1].From
		if span.From != span.To || next != span.From/5*5+5 && (span.From != 0 || next != 1) {
			return false
		}
	}
	for k := range last {
		spans[k].To = spans[k+1].From - 1
	}
	if spans[last].From == spans[last].To {
		spans[last].To = Open
	}
	return true
}
