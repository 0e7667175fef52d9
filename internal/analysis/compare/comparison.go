package compare

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/model/split"
	"lexis/internal/report/locale"
	"lexis/internal/table"
)

// Comparison is several variants on the years, ages and areas that they share. The first is the baseline.
type Comparison struct {
	Variants []*Variant
	split.Extent
	// Indicators is by variant (labelled by position, from "0"), year and indicator. Where only some areas are shared
	// it is their sum, and so lacks the indicators that cannot be added up.
	Indicators *table.Table

	extents []split.Extent
}

// New compares variants, of which there is at least one. It is a fault if they share no year, and a
// [table.NoDataError] if one lacks observed files.
func New(variants ...*Variant) (*Comparison, error) {
	c := &Comparison{Variants: variants}
	var faults fault.List
	for _, v := range variants {
		e, err := split.ExtentOf(v.Table)
		faults.Add(err)
		c.extents = append(c.extents, e)
	}
	if faults != nil {
		return nil, faults.Err()
	}
	var err error
	if c.Extent, err = split.Shared(c.extents...); err != nil {
		return nil, err
	}
	parts := make([]*table.Table, len(variants))
	for i, v := range variants {
		t, err := v.Table("indicators")
		if err != nil {
			return nil, err
		}
		if c.someAreas() && len(c.Areas) > 1 {
			t = t.Take("indicator", slices.DeleteFunc(slices.Clone(t.Labels("indicator")), func(name string) bool { return !Describe(name).Count })...)
		}
		parts[i] = c.whole(t).Take("year", table.Range("year", c.First, c.Last).Labels...).Transpose("year", "indicator")
	}
	c.Indicators, err = table.Stack(table.Range("variant", 0, len(variants)-1), parts)
	return c, err
}

// someAreas reports whether the variants share areas, but not all of them.
func (c *Comparison) someAreas() bool {
	return len(c.Areas) > 0 && slices.ContainsFunc(c.extents, func(e split.Extent) bool { return len(e.Areas) > len(c.Areas) })
}

func (c *Comparison) topAgesDiffer() bool {
	return slices.ContainsFunc(c.extents, func(e split.Extent) bool { return e.TopAge != c.extents[0].TopAge })
}

// whole returns a variant's table for the territory that is compared.
func (c *Comparison) whole(t *table.Table) *table.Table {
	switch {
	case c.someAreas():
		return t.Take("area", c.Areas...).Sum("area")
	case t.Has("area"):
		return t.Pick("area", table.Total)
	}
	return t
}

// Names returns the shortest names that tell the variants apart.
func (c *Comparison) Names(l *locale.Locale) []string {
	vary := func(of func(*Variant) string) bool {
		return slices.ContainsFunc(c.Variants, func(v *Variant) bool { return of(v) != of(c.Variants[0]) })
	}
	names := make([]string, len(c.Variants))
	for i, v := range c.Variants {
		var where []string
		if vary(func(v *Variant) string { return v.Scenario }) {
			where = append(where, v.Scenario)
		}
		if vary(func(v *Variant) string { return v.Edition }) {
			where = append(where, editionName(l, v.Edition))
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

func editionName(l *locale.Locale, edition string) string {
	if edition == "" {
		return l.T("current")
	}
	return fill(l.T("edition {name}"), "name", edition)
}

// Notes says, a sentence for each, where the variants cover different ground and what is compared instead.
func (c *Comparison) Notes(l *locale.Locale) []string {
	some := func(f func(split.Extent) bool) bool { return slices.ContainsFunc(c.extents, f) }
	w := words(l)
	var notes []string
	if some(func(e split.Extent) bool { return e.First != c.First || e.Last != c.Last }) {
		notes = append(notes, fill(w["years"], "first", strconv.Itoa(c.First), "last", strconv.Itoa(c.Last)))
	}
	if c.topAgesDiffer() {
		notes = append(notes, fill(w["topAges"], "age", strconv.Itoa(c.TopAge)))
	}
	if c.someAreas() {
		notes = append(notes, fill(w["someAreas"], "areas", strings.Join(c.Areas, ", ")))
	} else if len(c.Areas) == 0 && some(func(e split.Extent) bool { return len(e.Areas) > 0 }) {
		notes = append(notes, w["noAreas"])
	}
	if slices.ContainsFunc(c.Variants, func(v *Variant) bool { return v.pooled }) {
		notes = append(notes, w["manyAreas"])
	}
	return notes
}

// split divides the gap from the baseline to the i-th variant, on the territory that all the variants share.
func (c *Comparison) split(i int) (*split.Result, error) {
	a, b := c.Variants[0].Table, c.Variants[i].Table
	if len(c.Areas) == 0 {
		a, b = split.Pooled(a), split.Pooled(b)
	}
	return split.Between(a, b, c.Areas...)
}

// Headline is one indicator in one year, in each variant.
type Headline struct {
	Indicator
	Year   int
	Values []float64 // by variant
}

// Difference returns the i-th variant's value less the baseline's.
func (h Headline) Difference(i int) float64 { return h.Values[i] - h.Values[0] }

var headlines = []string{"population", "share_65_plus", "median_age", "old_dependency_ratio", "births", "deaths", "net_migration", "tfr", "e0_male", "e0_female"}

// Headlines returns the main indicators of a year. Those of events are a year earlier if it is the last shared year,
// on whose 1 January the projection ends.
func (c *Comparison) Headlines(year int) []Headline { return c.rows(headlines, year) }

func (c *Comparison) rows(indicators []string, year int) []Headline {
	var rows []Headline
	for _, name := range indicators {
		h := Headline{Indicator: Describe(name), Year: year}
		if h.Event && year == c.Last {
			h.Year--
		}
		h.Values = c.Indicators.Pick("indicator", name).Pick("year", strconv.Itoa(h.Year)).Grid(c.Indicators.Axes[0])
		if !slices.ContainsFunc(h.Values, math.IsNaN) {
			rows = append(rows, h)
		}
	}
	return rows
}
