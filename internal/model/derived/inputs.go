package derived

import (
	"slices"

	"lexis/internal/model/ages"
	"lexis/internal/model/doubt"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// read evaluates an input: a number, a map of years or of ages, or a query. It drops the dimensions that have one label
// and that the population lacks.
func (p *population) read(in scenario.Input) (*table.Table, error) {
	t, err := p.run.TableInAnyUnit(asQuery(in))
	if err != nil {
		return nil, err
	}
	if t = t.Trim(); t.Len() == 0 {
		return nil, in.Errorf("this table has no values").Hintf("check the file and the filters")
	}
	for _, a := range t.Axes {
		if len(a.Labels) == 1 && !p.all.Has(a.Name) && a.Name != "age" {
			t = t.Pick(a.Name, a.Labels[0])
		}
	}
	if own := p.all.Meaning.Sex; own != "" && slices.Contains(t.Labels("sex"), own) && !p.all.Has("sex") {
		t = t.Pick("sex", own)
	}
	if !t.Has("sex") && t.Meaning.Sex != p.all.Meaning.Sex {
		doubt.BothSexes(p.run, in.Node, t)
	}
	return t, ages.NotNegative(in.Node, t, "write zero or more")
}

// asQuery turns values that are written out by year, or by age, into a query.
func asQuery(in scenario.Input) scenario.Input {
	dim := ""
	for _, key := range in.Keys() {
		span, ok := table.ParseSpan(key)
		if !ok {
			return in
		}
		if dim = "age"; span.From >= 1000 {
			dim = "year"
		}
	}
	if dim == "" {
		return in
	}
	return in.Nested(dim)
}

// readShares is read for proportions, which it converts from any unit that their source states.
func (p *population) readShares(in scenario.Input) (*table.Table, error) {
	t, err := p.read(in)
	if err != nil {
		return nil, err
	}
	measure := t.Meaning.Measure
	if measure.Kind == table.Stock || measure.Kind == table.Flow {
		return nil, in.Errorf("this table holds counts, where proportions are needed").
			Hintf("divide them by the population with `calculate`")
	}
	return t.Map(func(at []int, v float64) float64 {
		if measure.Unit > 0 {
			v *= measure.Unit
		}
		if v > 1+1e-9 && err == nil {
			err = ages.Cell(in.Node, t, at).Errorf("%s is not a proportion", table.Format(v)).
				Hintf("write one from 0 to 1; `scale: 0.01` converts per cent, and counts must be divided by the population")
		}
		return v
	}), err
}

// shares returns the proportion that an input gives each cell of the population. It is 0 if the input is not given.
func (p *population) shares(in scenario.Input) (func(at []int) float64, error) {
	if !in.Given() {
		return func([]int) float64 { return 0 }, nil
	}
	t, err := p.readShares(in)
	if err != nil {
		return nil, err
	}
	m, err := p.match(in.Node, t, false)
	return m.at, err
}

// counts returns the part of an input's people that falls to each cell of the population. A count that covers several
// cells, as one of both sexes or of an age group does, is shared out by their people.
func (p *population) counts(in scenario.Input) (func(at []int, people float64) float64, error) {
	if !in.Given() {
		return func([]int, float64) float64 { return 0 }, nil
	}
	t, err := p.read(in)
	if err == nil {
		err = doubt.Counts(in.Node, t)
	}
	if err != nil {
		return nil, err
	}
	p.doubtCounts(in, t)
	m, err := p.match(in.Node, t, true)
	if err != nil {
		return nil, err
	}
	year := p.all.Dim("year")
	group := func(at []int) [2]int {
		if year < 0 {
			return [2]int{m.offset(at)}
		}
		return [2]int{m.offset(at), at[year]}
	}
	covered := map[[2]int]float64{}
	p.all.Each(func(at []int, people float64) { covered[group(at)] += people })
	return func(at []int, people float64) float64 {
		if whole := covered[group(at)]; whole > 0 {
			return m.at(at) * people / whole
		}
		return m.at(at)
	}, nil
}

func (p *population) doubtCounts(in scenario.Input, t *table.Table) {
	if t.Meaning.Unit != p.all.Meaning.Unit {
		p.run.WarnOfThousands(in, t)
	}
	most := 0.0
	t.Each(func(_ []int, v float64) { most = max(most, v) })
	if most > 0 && most < 1 {
		doubt.Warn(p.run, doubt.Units, in.Errorf("no count reaches 1, so they look like shares, but are taken as persons").
			Hintf("give shares under `share`"))
	}
}
