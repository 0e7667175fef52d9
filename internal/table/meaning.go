package table

import (
	"maps"
	"slices"
)

// Kind says what sort of number a value is. The zero value is a kind that is not known.
type Kind uint8

// The kinds.
const (
	Stock       Kind = iota + 1 // persons on a day
	Flow                        // events during a year or a period
	Rate                        // events for each year lived
	Probability                 // the chance of an event during an age interval
	Percentile                  // a point of a distribution, which cannot be added to another
)

func (k Kind) String() string {
	return [...]string{"", "stock", "flow", "rate", "probability", "percentile"}[k]
}

// Measure says what a value counts. Each field is zero where the source does not say.
type Measure struct {
	Kind Kind
	// Unit is what a value of 1 stands for: 1 for persons, 1000 for thousands, 0.001 for a rate per 1,000.
	Unit float64
}

// Meaning is what a table knows of its values beyond their labels. A reader or a model states it once; steps, models
// and charts ask for it. A field is zero where it is not known, and is never guessed.
//
// Selecting and reordering keep the meaning. [Table.Map] and [Table.Along] make new numbers, and so forget the
// measure: a caller that keeps it, as a sum does, says so with [Table.MeasuredAs].
type Meaning struct {
	Measure
	// Indicators gives the measure of each label of the dimension "indicator", where they differ.
	Indicators map[string]Measure
	// Day is the day of each year on which stocks are counted.
	Day Day
	// Year and Sex hold for the whole of a table that has no such dimension, as after it has been picked.
	Year, Sex string

	ageGroups map[string]Span     // the groups that ages labelled by their starts stand for
	coverage  map[string]Coverage // by dimension
}

// Meant returns t with another meaning.
func (t *Table) Meant(m Meaning) *Table {
	out := *t
	out.Meaning = m
	return &out
}

// MeasuredAs returns t with the measure of another table, from which it was made without changing the unit.
func (t *Table) MeasuredAs(from *Table) *Table {
	m := t.Meaning
	m.Measure, m.Indicators = from.Meaning.Measure, from.Meaning.Indicators
	return t.Meant(m)
}

// MeasureOf returns the measure of one label of the dimension "indicator".
func (m Meaning) MeasureOf(indicator string) Measure {
	if own, ok := m.Indicators[indicator]; ok {
		if m.Kind == Percentile {
			own.Kind = Percentile
		}
		return own
	}
	return m.Measure
}

// Scaled is the meaning after the user has multiplied the values by a factor. The unit is then 1 if the factor made
// it so, and otherwise is the user's own and not known.
func (m Meaning) Scaled(factor float64) Meaning {
	scaled := func(measure Measure) Measure {
		if factor != 0 && measure.Unit == factor {
			return Measure{measure.Kind, 1}
		}
		return Measure{Kind: measure.Kind}
	}
	m.Measure, m.Indicators = scaled(m.Measure), maps.Clone(m.Indicators)
	for name, measure := range m.Indicators {
		m.Indicators[name] = scaled(measure)
	}
	return m
}

// Shifted is the meaning after a number has been added to each year. The end of a year is the start of the next. The
// start of a year under the label before may be meant as that year's end or as a lag, so its day is not known.
func (m Meaning) Shifted(years int) Meaning {
	switch {
	case m.Day == YearEnd && years == 1:
		m.Day = NewYear
	case m.Day == NewYear && years == -1:
		m.Day = Day{}
	}
	return m
}

// Measures returns the measures that t's values have: one, unless its indicators differ.
func (t *Table) Measures() []Measure {
	if !t.Has("indicator") {
		return []Measure{t.Meaning.Measure}
	}
	var all []Measure
	for _, name := range t.Labels("indicator") {
		all = union(all, []Measure{t.Meaning.MeasureOf(name)})
	}
	return all
}

// recalculated is the meaning of numbers made from those of m. What is made from a percentile can still not be added.
func (m Meaning) recalculated() Meaning {
	kind := Kind(0)
	if m.percentiles() {
		kind = Percentile
	}
	m.Measure, m.Indicators = Measure{Kind: kind}, nil
	return m
}

func (m Meaning) percentiles() bool {
	return m.Kind == Percentile ||
		slices.ContainsFunc(slices.Collect(maps.Values(m.Indicators)), func(o Measure) bool { return o.Kind == Percentile })
}

// picked is the meaning of one label of an axis.
func (m Meaning) picked(dim, label string) Meaning {
	switch dim {
	case "indicator":
		m.Measure, m.Indicators = m.MeasureOf(label), nil
	case "year":
		m.Year = label
	case "sex":
		m.Sex = label
	case "age":
		m.ageGroups = nil
	}
	return m
}

// relabelled is the meaning after an axis has been added, or its labels replaced.
func (m Meaning) relabelled(dim string) Meaning {
	if dim == "indicator" {
		m.Indicators = nil
		return m
	}
	return m.picked(dim, "")
}

// sharedMeaning returns what holds for all parts, once their cells are put together.
func sharedMeaning(parts []*Table) Meaning {
	m := parts[0].Meaning
	for _, t := range parts[1:] {
		o := t.Meaning
		m.Measure = Measure{same(m.Kind, o.Kind), same(m.Unit, o.Unit)}
		m.Day, m.Year, m.Sex = same(m.Day, o.Day), same(m.Year, o.Year), same(m.Sex, o.Sex)
		if !maps.Equal(m.Indicators, o.Indicators) {
			m.Measure, m.Indicators = Measure{}, nil
		}
		m.ageGroups = sharedGroups(m.ageGroups, o.ageGroups)
	}
	m.coverage = joinedCoverage(parts)
	if indicators := sharedIndicators(parts); indicators != nil {
		m.Indicators = indicators
	}
	if slices.ContainsFunc(parts, func(t *Table) bool { return t.Meaning.Kind == Percentile }) {
		m.Kind = Percentile
	}
	return m
}

// sharedGroups returns the age groups of two tables that are both labelled by starts. One may run further.
func sharedGroups(a, b map[string]Span) map[string]Span {
	if a == nil || b == nil {
		return nil
	}
	all := maps.Clone(a)
	for label, span := range b {
		if known, ok := all[label]; !ok || span.To < known.To {
			all[label] = span
		}
	}
	return all
}

// sharedIndicators returns what all the parts that have an indicator say of its measure.
func sharedIndicators(parts []*Table) map[string]Measure {
	var all map[string]Measure
	for _, t := range parts {
		for _, name := range t.Labels("indicator") {
			own := t.Meaning.MeasureOf(name)
			if known, ok := all[name]; ok {
				own = Measure{same(own.Kind, known.Kind), same(own.Unit, known.Unit)}
			} else if all == nil {
				all = map[string]Measure{}
			}
			all[name] = own
		}
	}
	return all
}

// calculatedMeaning returns the meaning of a formula over parts. A part that does not know a thing, as a constant
// does not, leaves it to the others.
func calculatedMeaning(parts []*Table) Meaning {
	m := Meaning{coverage: joinedCoverage(parts)}
	var days []Day
	var years []string
	var byAge []*Table
	for _, t := range parts {
		days, years = append(days, t.Meaning.Day), append(years, t.Meaning.Year)
		if t.Meaning.percentiles() {
			m.Kind = Percentile
		}
		if t.Has("age") {
			byAge = append(byAge, t)
		}
	}
	if m.Day = agreed(days); !slices.ContainsFunc(parts, func(t *Table) bool { return t.Has("year") }) {
		m.Year = agreed(years)
	}
	if byAge != nil {
		m.ageGroups = sharedMeaning(byAge).ageGroups
	}
	return m
}

// same returns the value that a and b both have, or zero.
func same[T comparable](a, b T) (value T) {
	if a == b {
		return a
	}
	return value
}

// agreed returns the one value other than zero in the list, or zero if there are none or several.
func agreed[T comparable](values []T) (value T) {
	var zero T
	for _, v := range values {
		switch {
		case value == zero:
			value = v
		case v != zero && v != value:
			return zero
		}
	}
	return value
}

// UnitName names a [Measure.Unit] for a message: "thousands", "per cent".
func UnitName(unit float64) string {
	names := map[float64]string{
		1: "units", 1e3: "thousands", 1e6: "millions", 0.01: "per cent", 0.001: "units per 1,000",
	}
	if name, ok := names[unit]; ok {
		return name
	}
	return "units of " + Format(unit)
}
