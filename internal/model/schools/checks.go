package schools

import (
	"slices"

	"lexis/internal/input/config"
	"lexis/internal/model/doubt"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// A count jumps if it changes in a year by more than both of these. Small schools swing widely by chance.
const (
	jumpFactor = 1.6
	jumpPupils = 30
)

// A grade with many repeaters may send on and keep back together no more than mostKept of its pupils.
const (
	manyRepeaters = 0.1
	mostKept      = 1.15
)

func jumps(from, to float64) bool {
	return max(from, to) > jumpFactor*min(from, to) && max(from, to)-min(from, to) > jumpPupils
}

// doubtResults warns of a school whose projected entrants jump, or whose cohorts multiply.
func (sys *system) doubtResults(r *scenario.Run, at *config.Node, sc *school) {
	observed := sys.last - sys.first + 1
	for i := observed; i < len(sc.years); i++ {
		if before, now := sc.years[i-1].Admitted, sc.years[i].Admitted; jumps(before, now) {
			doubt.Warn(r, doubt.Jump, at.Near("entrants").
				Errorf("those admitted%s go from %.0f to %.0f in %d", sc.in(), before, now, sys.first+i).
				Hintf("check that all tables count persons of both sexes, and that rates count nobody twice"))
			break
		}
	}
	for i := observed; i < len(sc.years); i++ {
		for g, pupils := range sc.years[i-1].Pupils {
			repeat := sc.repetition[i][g]
			kept := sc.progression[i][g+1] + repeat
			if kept > 1 && jumps(pupils, kept*pupils) || repeat > manyRepeaters && kept > mostKept {
				doubt.Warn(r, doubt.Jump, at.Near("progression").
					Errorf("each pupil of grade %s%s becomes %.3g in %d", sc.grades[g], sc.in(), kept, sys.first+i).
					Hintf("check the enrolment, and that `progression` leaves out those who repeat"))
				return
			}
		}
	}
}

// doubtOverlaps warns of classes of age that share an age.
func doubtOverlaps(r *scenario.Run, at *config.Node, labels []string) {
	for i, a := range labels {
		span, _ := table.ParseSpan(a)
		k := slices.IndexFunc(labels[:i], func(b string) bool {
			other, _ := table.ParseSpan(b)
			return span.Overlaps(other)
		})
		if k >= 0 {
			doubt.Warn(r, doubt.Ages, at.Errorf("the ages %s and %s overlap, and pupils are admitted at both", labels[k], a).
				Hintf("leave one out"))
			return
		}
	}
}

// withWholeGroups writes out the groups that t labels by their starts, so that none passes for a single age.
func withWholeGroups(t *table.Table) *table.Table {
	labels, changed := slices.Clone(t.Labels("age")), false
	for i, label := range labels {
		written, _ := table.ParseSpan(label)
		if span, ok := t.AgeSpan(label); ok && span != written {
			labels[i], changed = span.String(), true
		}
	}
	if !changed {
		return t
	}
	return t.Rename("age", table.NewAxis("age", labels...))
}

// measured returns t with a kind of value.
func measured(t *table.Table, kind table.Kind) *table.Table {
	return t.Meant(table.Meaning{Measure: table.Measure{Kind: kind}})
}
