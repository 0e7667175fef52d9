package split

import (
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/model/ages"
	"lexis/internal/model/cohort"
	"lexis/internal/report/locale"
	"lexis/internal/table"
)

// Source gives the tables of one cohort-component variant by name, without the dimension "variant". Where areas are
// named, which may include the total, it need not give the others.
type Source func(name string, areas ...string) (*table.Table, error)

// In returns the tables of some areas alone, or the whole tables if none are named.
func (get Source) In(areas ...string) func(name string) (*table.Table, error) {
	return func(name string) (*table.Table, error) {
		t, err := get(name, areas...)
		if err != nil || len(areas) == 0 || !t.Has("area") {
			return t, err
		}
		return t.Take("area", areas...), nil
	}
}

// Extent is what a variant covers, or what several share.
type Extent struct {
	First, Last int // the years of the first and the last population
	// TopAge is where the open group of the base population begins; single ages above it come from a model. Variants
	// that differ in it share the lowest. Those that agree were extended alike, and share all the projection's ages.
	TopAge int
	// Areas does not list the total. It is empty for a variant without areas, and for variants with none in common.
	Areas []string
	// Day is the reference date. It is zero if it is not known, and for variants that differ in it.
	Day table.Day
}

// ExtentOf returns what a variant covers. The error is a [table.NoDataError] if it lacks observed files.
func ExtentOf(get Source) (Extent, error) {
	t, err := get(cohort.PooledPrefix + "indicators") // with many areas the whole table is costly
	if err != nil {
		t, err = get("indicators")
	}
	if err != nil {
		return Extent{}, err
	}
	if err := t.Require(); err != nil {
		return Extent{}, err
	}
	years := t.Labels("year")
	if len(years) == 0 {
		return Extent{}, fault.Errorf("the table indicators has no years").
			Hintf("compare variants of the model cohort-component")
	}
	first, _ := table.Number(years[0])
	last, _ := table.Number(years[len(years)-1])
	e := Extent{First: int(first), Last: int(last), TopAge: ages.Count - 1, Day: t.Meaning.Day}
	if t.Has("area") {
		e.Areas = t.Parts("area").Labels("area")
	}
	if top, err := get("top_age"); err == nil {
		if e.Areas == nil {
			e.Areas = top.Labels("area")
		}
		top.Each(func(_ []int, age float64) { e.TopAge = min(e.TopAge, max(int(age), 1)) })
	}
	return e, nil
}

// Shared returns what all the extents, of which there is at least one, have in common.
// It is a fault if that is no year.
func Shared(all ...Extent) (Extent, error) {
	s := all[0]
	for _, e := range all[1:] {
		s.First, s.Last, s.TopAge = max(s.First, e.First), min(s.Last, e.Last), min(s.TopAge, e.TopAge)
		if !slices.Equal(s.Areas, e.Areas) {
			s.Areas = slices.DeleteFunc(slices.Clone(s.Areas), func(a string) bool {
				return !slices.Contains(e.Areas, a)
			})
		}
	}
	if !slices.ContainsFunc(all, func(e Extent) bool { return e.TopAge != s.TopAge }) {
		s.TopAge = ages.Count - 1
	}
	if slices.ContainsFunc(all, func(e Extent) bool { return e.Day != s.Day }) {
		s.Day = table.Day{}
	}
	if s.First > s.Last {
		return s, fault.Errorf("the variants share no year: one ends in %d, and another starts in %d", s.Last, s.First).
			Hintf("extend the earlier one with `to`")
	}
	return s, nil
}

// DatesNote returns a sentence for readers if the variants count their populations on different days, and otherwise "".
func DatesNote(l *locale.Locale, all ...Extent) string {
	var days []string
	for _, e := range all {
		if day := l.Day(e.Day); e.Day != (table.Day{}) && !slices.Contains(days, day) {
			days = append(days, day)
		}
	}
	if len(days) < 2 {
		return ""
	}
	return l.T("The variants count their populations on different days (%s), so part of the gap is the time between.",
		strings.Join(days, ", "))
}
