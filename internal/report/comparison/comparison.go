// Package comparison puts a comparison of variants into words and grids, which the page and the terminal both show.
package comparison

import (
	"slices"
	"strconv"
	"strings"

	"lexis/internal/analysis/compare"
	"lexis/internal/model/split"
	"lexis/internal/report/locale"
)

// View is a comparison as it is shown.
type View struct{ *compare.Comparison }

// Names returns the shortest names that tell the variants apart.
func (c View) Names(l *locale.Locale) []string {
	vary := func(of func(*compare.Variant) string) bool {
		return slices.ContainsFunc(c.Variants, func(v *compare.Variant) bool { return of(v) != of(c.Variants[0]) })
	}
	names := make([]string, len(c.Variants))
	for i, v := range c.Variants {
		var where []string
		if vary(func(v *compare.Variant) string { return v.Scenario }) {
			where = append(where, v.Scenario)
		}
		if vary(func(v *compare.Variant) string { return v.Edition }) {
			where = append(where, EditionName(l, v.Edition))
		}
		if names[i] = v.Label(l); where != nil {
			names[i] += " (" + strings.Join(where, ", ") + ")"
		}
	}
	for i, name := range slices.Clone(names) {
		if slices.Index(names, name) < i {
			names[i] += " " + strconv.Itoa(i+1)
		}
	}
	return names
}

// EditionName names an edition, or the scenarios of today if it is empty.
func EditionName(l *locale.Locale, edition string) string {
	if edition == "" {
		return l.T("current")
	}
	return Fill(l.T("edition {name}"), "name", edition)
}

// DayName names the day on which the variants count their populations, and is empty if they differ in it.
func (c View) DayName(l *locale.Locale) string {
	if split.DatesNote(l, c.Extents...) != "" {
		return ""
	}
	return l.Day(c.Day)
}

// Counted is the sentence that names that day, if there is one.
func (c View) Counted(l *locale.Locale) string {
	if day := c.DayName(l); day != "" {
		return Fill(Words(l)["counted"], "day", day)
	}
	return ""
}

// Notes says, a sentence for each, where the variants cover different ground and what is compared instead.
func (c View) Notes(l *locale.Locale) []string {
	some := func(f func(split.Extent) bool) bool { return slices.ContainsFunc(c.Extents, f) }
	w := Words(l)
	var notes []string
	if some(func(e split.Extent) bool { return e.First != c.First || e.Last != c.Last }) {
		notes = append(notes, Fill(w["years"], "first", strconv.Itoa(c.First), "last", strconv.Itoa(c.Last)))
	}
	if note := split.DatesNote(l, c.Extents...); note != "" {
		notes = append(notes, note)
	}
	if c.TopAgesDiffer() {
		notes = append(notes, Fill(w["topAges"], "age", strconv.Itoa(c.TopAge)))
	}
	if c.SomeAreas() {
		notes = append(notes, Fill(w["someAreas"], "areas", listOfAreas(l, c.Areas)))
	}
	if slices.ContainsFunc(c.Variants, func(v *compare.Variant) bool { return v.Pooled }) {
		notes = append(notes, w["manyAreas"])
	} else if len(c.Areas) == 0 && some(func(e split.Extent) bool { return len(e.Areas) > 0 }) {
		notes = append(notes, w["noAreas"])
	}
	return notes
}

// listOfAreas names the areas, or of a long list the first few and their number.
func listOfAreas(l *locale.Locale, areas []string) string {
	const most, first = 24, 5
	if len(areas) <= most {
		return strings.Join(areas, ", ")
	}
	return strings.Join(areas[:first], ", ") + ", … (" + l.Number(float64(len(areas)), 0) + ")"
}
