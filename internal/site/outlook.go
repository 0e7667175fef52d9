package site

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	engine "lexis/engine/projection"
	"lexis/internal/fault"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// The ages at which the home page divides the young, those of working age and the old.
const workingFrom, oldFrom = 15, 65

// outlook is the projection that the home page presents.
type outlook struct {
	scenario *scenario.Scenario
	central  *projection
	variants []*projection // those of the range, in the scenario's order
}

// projection is one variant's population, summed over anything but year, sex and age.
type projection struct {
	variant *scenario.Variant
	years   []string
	day     table.Day
	measure table.Measure
	ages    []table.Span // ascending and without gaps
	counts  []float64    // by year, sex and age
	table.Provenance
}

// findOutlook returns nil if the site has no population to present.
func (s *Site) findOutlook() (*outlook, error) {
	home := s.Settings.Home
	if home.Scenario == "" {
		for _, id := range s.Workspace.IDs() {
			if o, err := s.outlookOf(id); o != nil || err != nil {
				return o, err
			}
		}
		return nil, nil
	}
	o, err := s.outlookOf(home.Scenario)
	if o == nil && err == nil {
		err = fault.Errorf("the scenario %s gives no population by year, sex and age", home.Scenario).
			Hintf("name one whose model projects a population, and whose input files are at hand")
	}
	return o, home.At.Near("scenario").Wrap(err)
}

func (s *Site) outlookOf(id string) (*outlook, error) {
	sc, err := s.Workspace.Scenario(id)
	if err != nil || len(sc.Variants) == 0 {
		return nil, err
	}
	if names, err := sc.TableNames(); err != nil || !slices.Contains(names, "population") {
		return nil, err
	}
	home := s.Settings.Home
	central, err := sc.Variant(home.Variant)
	if err != nil {
		return nil, home.At.Near("variant").Wrap(err)
	}
	for _, name := range home.Variants {
		if _, err := sc.Variant(name); err != nil {
			return nil, home.At.Near("variants").Wrap(err)
		}
	}
	o := &outlook{scenario: sc}
	for _, v := range sc.Variants {
		if v != central && home.Variants != nil && !slices.Contains(home.Variants, v.Name) {
			continue
		}
		t, err := v.Total("population")
		if err != nil {
			return nil, err
		}
		if p := newProjection(v, t); p != nil {
			o.variants = append(o.variants, p)
			if v == central {
				o.central = p
			}
		}
	}
	if o.central == nil {
		return nil, nil
	}
	return o, nil
}

// newProjection returns nil unless t is a population of both sexes, in consecutive ages from birth, for some years.
func newProjection(v *scenario.Variant, t *table.Table) *projection {
	if !t.Has("year") || !t.Has("sex") || !t.Has("age") || t.Len() == 0 {
		return nil
	}
	p := &projection{variant: v, Provenance: t.Provenance, day: t.Meaning.Day, measure: t.Meaning.Measure}
	for _, dim := range t.Dims() {
		if !slices.Contains([]string{"year", "sex", "age"}, dim) {
			t = t.Sum(dim)
		}
	}
	t = t.Parts("age").Trim()
	next := 0
	for _, label := range t.Labels("age") {
		span, ok := t.AgeSpan(label)
		if !ok || span.From != next {
			return nil
		}
		p.ages, next = append(p.ages, span), span.To+1
	}
	p.years = t.Labels("year")
	p.counts = slices.Clone(t.Grid(table.NewAxis("year", p.years...), table.Sexes(), table.NewAxis("age", t.Labels("age")...)))
	for i, count := range p.counts {
		if math.IsNaN(count) {
			p.counts[i] = 0
		}
	}
	if len(p.years) < 2 || p.total(0) <= 0 {
		return nil
	}
	return p
}

// of returns the counts by age of the year with an index, for sex 0 (male) or 1.
func (p *projection) of(year, sex int) []float64 {
	return p.counts[(2*year+sex)*len(p.ages):][:len(p.ages)]
}

// limits returns the first working age and the first old age: the usual ones, or the nearest at which a group begins.
func (p *projection) limits() (working, old int) {
	nearest := func(age int) int {
		return slices.MinFunc(p.ages, func(a, b table.Span) int {
			return cmp.Compare(max(a.From-age, age-a.From), max(b.From-age, age-b.From))
		}).From
	}
	return nearest(workingFrom), nearest(oldFrom)
}

// aged counts those from one age to under another, both of which are limits of groups.
func (p *projection) aged(year, from, under int) float64 {
	var sum float64
	for i, span := range p.ages {
		if span.From >= from && span.From < under {
			sum += p.of(year, 0)[i] + p.of(year, 1)[i]
		}
	}
	return sum
}

func (p *projection) total(year int) float64 { return p.aged(year, 0, table.Open) }

func (p *projection) last() int { return len(p.years) - 1 }

func (p *projection) end() float64 { return p.total(p.last()) }

// named returns the variants that the page names, from the one that ends highest.
func (o *outlook) named() []*projection {
	ranked := slices.SortedStableFunc(slices.Values(o.variants), func(a, b *projection) int { return cmp.Compare(b.end(), a.end()) })
	if len(ranked) <= mostLines {
		return ranked
	}
	return slices.Compact([]*projection{ranked[0], o.central, ranked[len(ranked)-1]})
}

// width returns the years of age that a group spans; an open one is taken to be as wide as the one before.
func (p *projection) width(i int) int {
	if span := p.ages[i]; span.To != table.Open {
		return span.To - span.From + 1
	}
	if i == 0 {
		return 1
	}
	return p.width(i - 1)
}

// edges returns the age at which each group begins, and that at which the last ends.
func (p *projection) edges() []int {
	var edges []int
	for _, span := range p.ages {
		edges = append(edges, span.From)
	}
	top := len(p.ages) - 1
	return append(edges, p.ages[top].From+p.width(top))
}

func (p *projection) medianAge(year int) float64 {
	both := floats.AddTo(make([]float64, len(p.ages)), p.of(year, 0), p.of(year, 1))
	return engine.AgeQuantile(0.5, p.edges(), both)
}

// totals returns the population by variant and year.
func (o *outlook) totals() (*table.Table, error) {
	b := table.NewBuilder("variant", "year")
	for _, p := range o.variants {
		for i, year := range p.years {
			b.Add(p.total(i), p.variant.Name, year)
		}
	}
	t, err := b.Table()
	if err != nil {
		return nil, err
	}
	return t.Meant(table.Meaning{Measure: o.central.measure}).With(o.provenance()), nil
}

func (o *outlook) provenance() table.Provenance {
	var all table.Provenance
	for _, p := range o.variants {
		all = all.Join(p.Provenance)
	}
	return all.Derived()
}
