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
	// Years is how many years' events a value of a flow counts, where no label says so rightly: 5 once the period
	// 2020-2025 has been picked, and 1 once a period's total has been scaled to a yearly number.
	Years int
}

// shared returns what holds for the values of both m and o.
func (m Measure) shared(o Measure) Measure {
	return Measure{same(m.Kind, o.Kind), same(m.Unit, o.Unit), same(m.Years, o.Years)}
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
	// Pooled runs from the first to the last of several years that went into a table without that dimension.
	Pooled Span

	sexPicked bool                // Sex was chosen by a query, and not stated by the source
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
			measure.Unit = 1
		} else {
			measure.Unit = 0
		}
		return measure
	}
	return m.changed(scaled)
}

// Lasting is the meaning when each count of events is that of so many years, unless their number is known already.
func (m Meaning) Lasting(years int) Meaning {
	return m.changed(func(measure Measure) Measure {
		if measure.Kind == Flow && measure.Years == 0 {
			measure.Years = years
		}
		return measure
	})
}

// Yearly is the meaning after counts of events have been made those of one year.
func (m Meaning) Yearly() Meaning {
	return m.changed(func(measure Measure) Measure {
		measure.Years = 0
		return measure
	}).Lasting(1)
}

// changed returns m with f applied to each of its measures.
func (m Meaning) changed(f func(Measure) Measure) Meaning {
	m.Measure, m.Indicators = f(m.Measure), maps.Clone(m.Indicators)
	for name, measure := range m.Indicators {
		m.Indicators[name] = f(measure)
	}
	return m
}

// StatedSex returns the sex that the source says the whole table is of, if it does.
func (m Meaning) StatedSex() string {
	if m.sexPicked {
		return ""
	}
	return m.Sex
}

// Over is the meaning of a summary of the given labels of the dimension "year".
func (m Meaning) Over(years []string) Meaning {
	m.Year, m.Pooled = "", Span{}
	if len(years) == 1 {
		m.Year = years[0]
		return m
	}
	for _, time := range Times(years) {
		last := time.First + max(time.Years, 1) - 1
		if m.Pooled == (Span{}) {
			m.Pooled = Span{time.First, last}
		}
		m.Pooled = Span{min(m.Pooled.From, time.First), max(m.Pooled.To, last)}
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
		m.Year, m.Pooled = label, Span{}
	case "sex":
		m.Sex, m.sexPicked = label, label != ""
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
	years := []string{m.Year}
	for _, t := range parts[1:] {
		o := t.Meaning
		m.Measure, m.Pooled, years = m.shared(o.Measure), same(m.Pooled, o.Pooled), union(years, []string{o.Year})
		m.Day, m.Year, m.Sex = same(m.Day, o.Day), same(m.Year, o.Year), same(m.Sex, o.Sex)
		if !maps.Equal(m.Indicators, o.Indicators) {
			m.Measure, m.Indicators = Measure{}, nil
		}
		m.ageGroups = sharedGroups(m.ageGroups, o.ageGroups)
	}
	if len(years) > 1 && !slices.Contains(years, "") {
		m = m.Over(years)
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
				own = own.shared(known)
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
