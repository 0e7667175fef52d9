package query

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/table"
)

var (
	labelRange = regexp.MustCompile(`^(-?\d+)?\s*\.\.\s*(-?\d+)?(?:\s+by\s+([1-9]\d{0,5}))?$`)
	dayRange   = regexp.MustCompile(`^(\d{4}-\d\d-\d\d)?\s*\.\.\s*(\d{4}-\d\d-\d\d)?$`)
)

func isRange(text string) bool { return labelRange.MatchString(text) || dayRange.MatchString(text) }

// bounds is a range of labels such as 2020..2100 by 10. An end that is not given is infinite.
type bounds struct {
	text             string
	low, high, every float64
}

func parseBounds(text string) (bounds, bool) {
	m := labelRange.FindStringSubmatch(text)
	if m == nil {
		return bounds{}, false
	}
	number := func(s string, otherwise float64) float64 {
		if v, err := strconv.ParseFloat(s, 64); err == nil {
			return v
		}
		return otherwise
	}
	return bounds{text, number(m[1], math.Inf(-1)), number(m[2], math.Inf(1)), number(m[3], 0)}, true
}

func (b bounds) holds(from, to float64) bool {
	start := b.low
	if math.IsInf(start, 0) {
		start = 0
	}
	return from >= b.low && to <= b.high && (b.every == 0 || math.Mod(from-start, b.every) == 0)
}

func (b bounds) span() table.Span {
	return table.Span{From: int(min(max(b.low, 0), table.Open)), To: int(max(min(b.high, table.Open), -1))}
}

// matching returns the labels that a label, a range, "first" or "last" names.
func matching(dim string, labels []string, want string) []string {
	if slices.Contains(labels, want) {
		return []string{want}
	}
	if (want == "first" || want == "last") && len(labels) > 0 {
		if sorted := table.Ascending(dim, labels); len(sorted) > 0 {
			labels = sorted
		}
		if want == "first" {
			return labels[:1]
		}
		return labels[len(labels)-1:]
	}
	var times map[string]table.Time
	if dim == "year" {
		times = table.Times(labels)
	}
	b, ranged := parseBounds(want)
	days := dayRange.FindStringSubmatch(want)
	var found []string
	for _, l := range labels {
		time, timed := times[l]
		isDay := timed && time.Years == 0
		var in bool
		switch {
		case ranged && timed:
			in = b.holds(float64(time.First), float64(time.First+max(time.Years, 1)-1))
		case ranged:
			from, to, ok := ends(dim, l)
			in = ok && b.holds(from, to)
		case days != nil:
			in = isDay && l >= days[1] && (days[2] == "" || l <= days[2])
		default:
			in = isDay && strconv.Itoa(time.First) == want
		}
		if in {
			found = append(found, l)
		}
	}
	if !ranged && days == nil && len(found) > 1 {
		return nil // a year names a day only if it has one
	}
	return found
}

// ends returns the numbers that a label is written with. An open class counts as its boundary.
func ends(dim, label string) (from, to float64, ok bool) {
	span, spans := table.ParseSpan(label)
	if v, ok := table.Number(label); ok && (dim != "age" || !spans || v >= -1) {
		return v, v, true
	}
	return float64(span.From), float64(span.To), spans
}

// cuts looks at the groups that a range divides, given the labels that it has chosen. It is a fault if that leaves
// the ages other than those asked for, unless the range can be read as naming the group by its label.
func (d doubts) cuts(t *table.Table, dim, want string, chosen []string) error {
	b, ok := parseBounds(want)
	spans := t.Spans(dim)
	if !ok || b.every != 0 || spans == nil || b.low > b.high {
		return nil
	}
	asked, taken := b.span(), map[string]table.Span{}
	for _, l := range chosen {
		if span, ok := spans[l]; ok {
			taken[l] = span
		}
	}
	lacking := asked.Less(ascending(taken))
	for _, l := range table.Ascending(dim, t.Labels(dim)) {
		span, ok := spans[l]
		_, isTaken := taken[l]
		if !ok || asked.Contains(span) || !isTaken && !slices.ContainsFunc(lacking, span.Overlaps) {
			continue
		}
		cut := fault.Errorf("the range %s cuts through the table's %s", want, span)
		switch {
		case dim == "year":
			if meets := strings.HasPrefix(l, strconv.Itoa(asked.To)+"-") &&
				!strings.HasSuffix(l, strconv.Itoa(span.To)); !meets {
				d.raise(missingCells, fault.Errorf("the range %s cuts through the period %s, which is left out",
					want, l).
					Hintf("use limits that the table has"))
			}
		case strings.HasSuffix(l, "-"):
		case isTaken && span.To == table.Open:
			if asked.To < oldAge && (!isStart(t, l) || asked.To < span.From+4) {
				cut.Message += ", which is taken whole"
				d.raise(doubtfulAges, cut.Hintf("leave the range open to take that group, end it at %d to leave it out",
					span.From-1))
			}
		case isTaken && asked.To == span.From:
			cut.Message += ", which is labelled by its start and taken whole"
			d.raise(doubtfulAges, cut.Hintf("end the range at %d or %d", span.From-1, span.To))
		default:
			return cut.Hintf("use limits that the table has")
		}
	}
	return nil
}
