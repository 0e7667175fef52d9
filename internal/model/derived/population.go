package derived

import (
	"slices"

	"lexis/engine/regional"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/model/doubt"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// Shared is the keys of both models.
type Shared struct {
	At            *config.Node
	Population    scenario.Input `yaml:"population,required" doc:"People by any of year, sex, age and area, such as a projection's table population."`
	Institutional institutional  `yaml:"institutional" doc:"The people who live in institutions, to whom the rates do not apply; nobody unless given."`
	doubt.Keys
}

type institutional struct {
	Share scenario.Input `yaml:"share" doc:"The share of the population in institutions, from 0 to 1."`
	Count scenario.Input `yaml:"count" doc:"A further number of people in institutions."`
}

// population is the people that rates apply to.
type population struct {
	run     *scenario.Run
	all     *table.Table
	private *table.Table // those outside institutions, on the axes of all
	spans   []table.Span // of the ages
	// withTotal says that the input has the sum of its areas, which the results then have too.
	withTotal bool
}

func readPopulation(r *scenario.Run, s *Shared) (*population, error) {
	at := s.Population.Node
	t, err := r.Table(s.Population)
	if err != nil {
		return nil, err
	}
	if t.Len() == 0 {
		return nil, at.Errorf("this table has no values").Hintf("check the file and the filters")
	}
	if len(t.Labels("indicator")) > 1 {
		return nil, at.Errorf("this table has several indicators, where people are needed").
			Hintf("choose one with `where: {indicator: %s}`", t.Labels("indicator")[0])
	}
	if t.Has("indicator") {
		t = t.Pick("indicator", t.Labels("indicator")[0])
	}
	if err := fault.Join(doubt.Counts(at, t), ages.NotNegative(at, t, "give the number of persons")); err != nil {
		return nil, err
	}
	p := &population{run: r, all: t}
	if t.Has("age") {
		groups, err := ages.Parse(at, t)
		if err != nil {
			return nil, err
		}
		p.all, p.spans = t.Take("age", groups.Labels()...), groups.Spans
	}
	if cell := p.all.FirstAbsent(); cell != nil {
		doubt.Warn(r, doubt.Missing, at.Errorf("there is no count for %s, so the sums lack it", p.all.Describe(cell)).
			Hintf("add it, as 0 if there is nobody"))
	}
	if len(t.Labels("area")) > 1 {
		whole, err := r.Workspace.Query(at)
		p.withTotal = err == nil && slices.Contains(whole.Labels("area"), table.Total)
	}
	return p, p.leaveOut(s.Institutional)
}

// leaveOut finds the people outside institutions.
func (p *population) leaveOut(s institutional) error {
	if p.private = p.all; !s.Share.Given() && !s.Count.Given() {
		return nil
	}
	share, shareErr := p.shares(s.Share)
	count, countErr := p.counts(s.Count)
	if err := fault.Join(shareErr, countErr); err != nil {
		return err
	}
	excess, where := 0.5, ""
	p.private = p.all.Map(func(at []int, people float64) float64 {
		part, more := share(at), count(at, people)
		if over := people*part + more - people; over > excess {
			excess, where = over, p.all.Describe(at)
		}
		return people - regional.InInstitutions(people, part, more)
	})
	if where != "" {
		doubt.Warn(p.run, doubt.Units, s.Count.
			Errorf("institutions hold %.0f more people than there are for %s; only those are taken off", excess, where).
			Hintf("lower the count, or give a `share`"))
	}
	return nil
}

func (p *population) inInstitutions() *table.Table {
	return p.all.Map(func(at []int, people float64) float64 {
		private, _ := p.private.Cell(at)
		return people - private
	})
}

// result returns the function that publishes counts made from the population.
func (p *population) result(counts func() *table.Table) func() (*table.Table, error) {
	return func() (*table.Table, error) {
		t := p.totalled(counts())
		meaning := t.Meaning
		meaning.Measure = p.measure()
		return t.Meant(meaning).With(p.run.Provenance()), nil
	}
}

func (p *population) measure() table.Measure {
	return table.Measure{Kind: table.Stock, Unit: p.all.Meaning.Unit}
}

func (p *population) totalled(t *table.Table) *table.Table {
	if !p.withTotal {
		return t
	}
	return t.Along("area", append(slices.Clone(t.Labels("area")), table.Total), func(in, out []float64) {
		out[copy(out, in)] = table.Sum(in)
	})
}

// indicator is a sum of counts, or with a base, scale times the ratio of two sums.
type indicator struct {
	name         string
	counts, base *table.Table
	scale        float64
}

// indicators returns a table by year and area, as far as the population has them, and indicator.
func (p *population) indicators(list ...indicator) (*table.Table, error) {
	sum := func(t *table.Table) *table.Table {
		for _, dim := range t.Dims() {
			if dim != "year" && dim != "area" {
				t = t.Sum(dim)
			}
		}
		return p.totalled(t)
	}
	names, measures := table.NewAxis("indicator"), map[string]table.Measure{}
	var parts []*table.Table
	for _, in := range list {
		t := sum(in.counts)
		if in.base == nil {
			measures[in.name] = p.measure()
		} else {
			base := sum(in.base)
			t = t.Map(func(at []int, v float64) float64 {
				whole, _ := base.Cell(at)
				return in.scale * v / whole
			})
		}
		names.Labels, parts = append(names.Labels, in.name), append(parts, t)
	}
	t, err := table.Stack(names, parts)
	if err != nil {
		return nil, err
	}
	meaning := table.Meaning{Indicators: measures, Day: p.all.Meaning.Day, Year: p.all.Meaning.Year}
	return t.Transpose(append(parts[0].Dims(), "indicator")...).Meant(meaning).With(p.run.Provenance()), nil
}
