package table

import (
	"maps"
	"slices"
)

// Record is a table's meaning and provenance in plain words, for storing. Editions hold it, so its keys never change.
type Record struct {
	MeasureRecord `yaml:",inline"`
	Indicators    map[string]MeasureRecord `yaml:"indicators,omitempty"`
	Day           string                   `yaml:"day,omitempty"`
	Year          string                   `yaml:"year,omitempty"`
	Sex           string                   `yaml:"sex,omitempty"`
	Pooled        string                   `yaml:"pooled,omitempty"`
	AgeGroups     map[string]string        `yaml:"age_groups,omitempty"`
	Sparse        []string                 `yaml:"sparse,omitempty,flow"`

	Basis    string         `yaml:"basis"`
	Computed []SeriesRecord `yaml:"computed,omitempty"` // in a modelled table, what rests on no stand-in
	Sources  []string       `yaml:"sources,omitempty"`
	Caveats  []CaveatRecord `yaml:"caveats,omitempty"`
}

// MeasureRecord is a stored [Measure].
type MeasureRecord struct {
	Kind  string  `yaml:"kind,omitempty"`
	Unit  float64 `yaml:"unit,omitempty"`
	Years int     `yaml:"years,omitempty"`
}

// SeriesRecord names the cells under one label.
type SeriesRecord struct {
	Dimension string `yaml:"dimension"`
	Label     string `yaml:"label"`
}

// CaveatRecord is a stored caveat.
type CaveatRecord struct {
	Text        string         `yaml:"text"`
	Calibration bool           `yaml:"calibration,omitempty"`
	Only        []SeriesRecord `yaml:"only,omitempty"` // without it, the caveat concerns the whole table
}

// Record returns what t knows beyond its labels and values, less the inputs that it lacks.
func (t *Table) Record() Record {
	m := t.Meaning
	r := Record{
		MeasureRecord: m.record(), Indicators: map[string]MeasureRecord{},
		Year: m.Year, Sex: m.Sex, AgeGroups: map[string]string{}, Basis: t.Basis.String(), Sources: t.Sources,
	}
	if m.Day != (Day{}) {
		r.Day = m.Day.String()
	}
	if m.Pooled != (Span{}) {
		r.Pooled = m.Pooled.String()
	}
	for name, own := range m.Indicators {
		r.Indicators[name] = own.record()
	}
	for label, span := range m.ageGroups {
		r.AgeGroups[label] = span.String()
	}
	r.Sparse = slices.DeleteFunc(t.Dims(), func(dim string) bool { return !t.Coverage(dim).Sparse })
	for _, s := range t.firm {
		r.Computed = append(r.Computed, SeriesRecord{s.dim, s.label})
	}
	for _, text := range t.Caveats {
		caveat := CaveatRecord{Text: text, Calibration: slices.Contains(t.calibrations, text)}
		for _, s := range t.scopes {
			if s.caveat == text {
				caveat.Only = append(caveat.Only, SeriesRecord{s.dim, s.label})
			}
		}
		r.Caveats = append(r.Caveats, caveat)
	}
	return r
}

// Restored returns t with the meaning and provenance of a record. What it cannot read there stays unknown.
func (t *Table) Restored(r Record) *Table {
	m := Meaning{Measure: r.measure(), Year: r.Year, Sex: r.Sex}
	if day, ok := ParseDay(r.Day); ok {
		m.Day = day
	}
	if span, ok := ParseSpan(r.Pooled); ok {
		m.Pooled = span
	}
	if len(r.Indicators) > 0 {
		m.Indicators = map[string]Measure{}
		for name, own := range r.Indicators {
			m.Indicators[name] = own.measure()
		}
	}
	if len(r.AgeGroups) > 0 {
		m.ageGroups = map[string]Span{}
		for _, label := range slices.Sorted(maps.Keys(r.AgeGroups)) {
			if span, ok := ParseSpan(r.AgeGroups[label]); ok {
				m.ageGroups[label] = span
			}
		}
	}
	p := Provenance{Sources: r.Sources}
	p.Basis, _ = ParseBasis(r.Basis)
	for _, s := range r.Computed {
		p.firm = append(p.firm, series{s.Dimension, s.Label})
	}
	for _, caveat := range r.Caveats {
		p.Caveats = append(p.Caveats, caveat.Text)
		if caveat.Calibration {
			p.calibrations = append(p.calibrations, caveat.Text)
		}
		for _, s := range caveat.Only {
			p.scopes = append(p.scopes, scope{caveat.Text, s.Dimension, s.Label})
		}
	}
	t = t.Meant(m).With(p)
	for _, dim := range r.Sparse {
		t = t.Covering(dim, Coverage{Sparse: true})
	}
	return t
}

func (m Measure) record() MeasureRecord { return MeasureRecord{m.Kind.String(), m.Unit, m.Years} }

func (r MeasureRecord) measure() Measure {
	for kind := Stock; kind <= Percentile; kind++ {
		if kind.String() == r.Kind {
			return Measure{Kind: kind, Unit: r.Unit, Years: r.Years}
		}
	}
	return Measure{Unit: r.Unit, Years: r.Years}
}
