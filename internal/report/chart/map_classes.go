package chart

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"sort"
	"strconv"

	"lexis/internal/fault"
	"lexis/internal/table"
)

// class is the areas of a map that share a colour.
type class struct {
	name, colour string
	crossed      bool
	from         *float64 // the lower limit of a bin, if it has one
}

func (m *choropleth) classify() error {
	s := m.spec
	if m.words == nil && s.Categories == nil && s.Markers == nil {
		return m.bin()
	}
	if s.Bins != nil {
		return s.At.Near("bins").Errorf("categories cannot be put into bins").Hintf("remove `bins`")
	}
	var found []string
	for _, v := range slices.Compact(slices.Sorted(maps.Values(m.values))) {
		found = append(found, m.category(v))
	}
	names := s.Categories
	if names == nil {
		names = found
	}
	if len(names) > 2*len(distinct) {
		return s.At.Near("categories").Errorf("%d categories are too many to tell apart", len(names)).
			Hintf("join some, or draw numbers with `bins`")
	}
	var faults fault.List
	for _, name := range found {
		if !slices.Contains(names, name) {
			faults.Add(s.At.Near("categories").Errorf("the table also has the category %q", name).
				Hintf("add it, or leave those areas out with `keep`"))
		}
	}
	for _, name := range s.Markers {
		if !slices.Contains(names, name) {
			faults.Add(s.At.Near("markers").Errorf("there is no category %q", name).Suggest(name, names))
		}
	}
	colours := distinctColours("", names, s.Colours)
	for i, name := range names {
		c := class{
			name: m.Locale.Label("category", name), colour: colours[name], crossed: slices.Contains(s.Markers, name),
		}
		if s.Palette == "ramp" {
			c.colour = cmp.Or(s.Colours[name], step("ramp", rampSteps, i, len(names)))
		}
		if c.crossed {
			c.colour = cmp.Or(s.Colours[name], "blank")
		}
		m.classes = append(m.classes, c)
	}
	m.classOf = func(v float64) int { return slices.Index(names, m.category(v)) }
	return faults.Err()
}

func (m *choropleth) category(v float64) string {
	if m.words != nil {
		return m.words[int(v)]
	}
	return table.Format(v)
}

// bin makes classes that hold their lower limit but not their upper one.
func (m *choropleth) bin() error {
	values := slices.Sorted(maps.Values(m.values))
	limits := m.spec.Bins
	diverging, centre := m.spec.Palette == "diverging" || m.spec.Centre != nil, 0.0
	if m.spec.Centre != nil {
		centre = *m.spec.Centre
	}
	switch {
	case len(limits) > 0:
	case diverging:
		limits = limitsAround(centre, values)
	default:
		limits = roundQuantiles(values)
	}
	m.classOf = func(v float64) int { return sort.Search(len(limits), func(i int) bool { return limits[i] > v }) }
	negative, positive := 0, len(limits)+1 // the classes wholly on each side of the centre, if both sides matter
	if diverging || limits[0] <= centre && limits[len(limits)-1] >= centre {
		negative, positive = m.classOf(centre), len(limits)-sort.SearchFloat64s(limits, centre)
	}
	if !slices.IsSorted(limits) || len(slices.Compact(slices.Clone(limits))) < len(limits) ||
		max(negative, positive) > hueSteps {
		return m.spec.At.Near("bins").Errorf("the bins must rise, and make at most %d classes on each side of zero", hueSteps).Hintf("write them as [-5, 0, 5, 20]")
	}
	l, places := m.Locale, 0
	for _, limit := range limits {
		for places < 12 && math.Abs(limit*math.Pow10(places)-math.Round(limit*math.Pow10(places))) > 1e-6 {
			places++
		}
	}
	number := func(i int) string { return l.Number(limits[i], places) }
	for i := range len(limits) + 1 {
		c := class{colour: "context"}
		switch first := len(limits) + 1 - positive; {
		case m.spec.Palette == "ramp":
			c.colour = step("ramp", rampSteps, i, len(limits)+1)
		case i < negative:
			c.colour = step("orange", hueSteps, negative-1-i, max(negative, positive))
		case i >= first:
			c.colour = step("blue", hueSteps, i-first, max(negative, positive))
		}
		if i > 0 {
			c.from = &limits[i-1]
		}
		switch i {
		case 0:
			c.name = l.T("under %s", number(0))
		case len(limits):
			c.name = l.T("%s and over", number(i-1))
		default:
			c.name = l.T("%s to %s", number(i-1), number(i))
		}
		m.classes = append(m.classes, c)
	}
	return nil
}

// limitsAround returns round limits that lie alike on both sides of centre, so that equal shades mean equal changes.
func limitsAround(centre float64, values []float64) []float64 {
	distances := make([]float64, len(values))
	for i, v := range values {
		distances[i] = math.Abs(v - centre)
	}
	slices.Sort(distances)
	limits := []float64{centre}
	for third := 1; third <= 2; third++ {
		d, _ := strconv.ParseFloat(strconv.FormatFloat(distances[third*(len(values)-1)/3], 'e', 0, 64), 64)
		limits = append(limits, centre-d, centre+d)
	}
	slices.Sort(limits)
	return slices.Compact(limits)
}

// roundQuantiles returns at least one round number that parts sorted values into about six classes of like size.
func roundQuantiles(values []float64) []float64 {
	const classes = 6
	at := func(i int) float64 { return values[i*(len(values)-1)/classes] }
	gap := cmp.Or((at(classes-1)-at(1))/(classes-2), at(classes)-at(0), 1)
	exponent := int(math.Floor(math.Log10(max(gap, 1e-12))))
	var limits []float64
	for i := 1; i < classes; i++ {
		limit, _ := strconv.ParseFloat(table.Format(math.Round(at(i)/math.Pow10(exponent)))+"e"+strconv.Itoa(exponent), 64)
		limits = append(limits, limit)
	}
	if limits[0] < 0 && limits[len(limits)-1] > 0 { // zero is a natural limit
		nearest := slices.MinFunc(limits, func(a, b float64) int { return cmp.Compare(math.Abs(a), math.Abs(b)) })
		limits[slices.Index(limits, nearest)] = 0
		slices.Sort(limits)
	}
	return slices.Compact(limits)
}
