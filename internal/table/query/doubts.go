package query

import (
	"fmt"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/table"
)

// The kinds of doubt, as the key "accept" names them.
const (
	missingCells = "missing"
	doubtfulAges = "ages"
	mixedDates   = "dates"
	mixedUnits   = "units"
	otherSex     = "sex"
	otherTotal   = "totals"
)

// doubts takes what a step or a source has to say about a result that may be wrong. The zero value says nothing.
type doubts struct {
	env      Env
	at       fault.Pos
	accepted []string
	later    []config.Pair // the steps that the result goes on to
}

func (d doubts) placed(at fault.Pos) doubts {
	d.at = at
	return d
}

// minds reports whether a doubt of this kind would be heard, and so is worth looking for.
func (d doubts) minds(kind string) bool { return d.env != nil && !slices.Contains(d.accepted, kind) }

// raise warns of f, and adds to its hint the way to accept it.
func (d doubts) raise(kind string, f *fault.Fault) {
	if d.minds(kind) {
		d.env.Warn(d.at.Wrap(f.Hintf("%s, or add `accept: %s` to the query if it is meant", f.Hint, kind)))
	}
}

// brief lists labels for a message. Runs of whole numbers are shortened, and so is a long list.
func brief(labels []string) string {
	const most = 4
	var items []string
	for i := 0; i < len(labels); {
		j := i
		for j+1 < len(labels) && follows(labels[j], labels[j+1]) {
			j++
		}
		if j < i+2 {
			items, i = append(items, labels[i]), i+1
		} else {
			items, i = append(items, labels[i]+" to "+labels[j]), j+1
		}
	}
	if len(items) > most {
		return fmt.Sprintf("%s, … %s (%d in all)", strings.Join(items[:most-1], ", "), items[len(items)-1], len(labels))
	}
	return strings.Join(items, ", ")
}

func follows(a, b string) bool {
	x, ok1 := table.Number(a)
	y, ok2 := table.Number(b)
	return ok1 && ok2 && y == x+1
}

// cellList names the first few of many cells.
type cellList struct {
	named []string
	count int
}

func (l *cellList) add(describe func() string) {
	if l.count++; len(l.named) < 2 {
		l.named = append(l.named, "("+describe()+")")
	}
}

func (l *cellList) String() string {
	if more := l.count - len(l.named); more > 0 {
		return fmt.Sprintf("%s and %d more", strings.Join(l.named, ", "), more)
	}
	return strings.Join(l.named, " and ")
}

func hasKind(t *table.Table, kinds ...table.Kind) bool {
	return slices.ContainsFunc(t.Measures(), func(m table.Measure) bool { return slices.Contains(kinds, m.Kind) })
}

func addedPercentiles() error {
	return fault.Errorf("percentiles cannot be added up: the sum of two is not that percentile of the sum").
		Hintf("take the percentiles of the whole from the model that simulates it, or add up a variant's own results")
}
