package compare

import (
	"math"
	"slices"
	"strconv"

	"lexis/internal/fault"
	"lexis/internal/model/split"
	"lexis/internal/table"
)

// Comparison is several variants on the years, ages and areas that they share. The first is the baseline.
type Comparison struct {
	Variants []*Variant
	split.Extent
	// Indicators is by variant (labelled by position, from "0"), year and indicator. Where only some areas are shared
	// it is their sum, and so lacks the indicators that cannot be added up.
	Indicators *table.Table

	Extents []split.Extent // by variant
}

// New compares variants, of which there is at least one. It is a fault if they share no year, and a
// [table.NoDataError] if one lacks observed files.
func New(variants ...*Variant) (*Comparison, error) {
	c := &Comparison{Variants: variants}
	var faults fault.List
	for _, v := range variants {
		e, err := split.ExtentOf(v.Table)
		faults.Add(err)
		c.Extents = append(c.Extents, e)
	}
	if faults != nil {
		return nil, faults.Err()
	}
	var err error
	if c.Extent, err = split.Shared(c.Extents...); err != nil {
		return nil, err
	}
	parts := make([]*table.Table, len(variants))
	for i, v := range variants {
		t, err := v.Table("indicators", c.territory(i)...)
		if err != nil {
			return nil, err
		}
		if c.SomeAreas() && len(c.Areas) > 1 {
			t = t.Take("indicator", slices.DeleteFunc(slices.Clone(t.Labels("indicator")), func(name string) bool { return !Describe(name).Count })...)
		}
		parts[i] = c.Whole(t).Take("year", table.Range("year", c.First, c.Last).Labels...).Transpose("year", "indicator")
	}
	c.Indicators, err = table.Stack(table.Range("variant", 0, len(variants)-1), parts)
	return c, err
}

// SomeAreas reports whether the variants share areas, but not all of them.
func (c *Comparison) SomeAreas() bool {
	return len(c.Areas) > 0 && slices.ContainsFunc(c.Extents, func(e split.Extent) bool {
		return len(e.Areas) > len(c.Areas)
	})
}

// TopAgesDiffer reports whether the base populations end in different open age groups.
func (c *Comparison) TopAgesDiffer() bool {
	return slices.ContainsFunc(c.Extents, func(e split.Extent) bool { return e.TopAge != c.Extents[0].TopAge })
}

// territory names the areas of the i-th variant that [Comparison.Whole] needs.
func (c *Comparison) territory(i int) []string {
	switch {
	case c.SomeAreas():
		return c.Areas
	case len(c.Extents[i].Areas) > 0:
		return []string{table.Total}
	}
	return nil
}

// Whole returns a variant's table for the territory that is compared.
func (c *Comparison) Whole(t *table.Table) *table.Table {
	switch {
	case c.SomeAreas():
		return t.Take("area", c.Areas...).Sum("area")
	case t.Has("area"):
		return t.Pick("area", table.Total)
	}
	return t
}

// Split divides the gap from the baseline to the i-th variant, on the territory that all the variants share.
func (c *Comparison) Split(i int) (*split.Result, error) {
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

// HeadlineIndicators are those that a comparison leads with.
var HeadlineIndicators = []string{
	"population", "share_65_plus", "median_age", "old_dependency_ratio",
	"births", "deaths", "net_migration", "tfr", "e0_male", "e0_female",
}

// Headlines returns the main indicators of a year. Those of events are a year earlier if it is the last shared year,
// with whose population the projection ends.
func (c *Comparison) Headlines(year int) []Headline { return c.Rows(HeadlineIndicators, year) }

// Rows is [Comparison.Headlines] for any indicators.
func (c *Comparison) Rows(indicators []string, year int) []Headline {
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
