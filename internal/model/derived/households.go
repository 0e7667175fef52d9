package derived

import (
	"slices"

	"lexis/engine/regional"
	"lexis/internal/fault"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

type householdSettings struct {
	Shared
	Headship scenario.Input `yaml:"headship,required" doc:"The share of people in private households who head one, by any of year, sex, age and area, and perhaps by type of household."`
	Vacancy  scenario.Input `yaml:"vacancy" doc:"The share of dwellings that stand vacant, for the table dwellings."`
}

func runHouseholds(r *scenario.Run, s *householdSettings) (scenario.Tables, error) {
	p, err := readPopulation(r, &s.Shared)
	if err != nil {
		return nil, err
	}
	households, headshipErr := p.applied(s.Headship)
	vacant, vacancyErr := p.shares(s.Vacancy)
	if err := fault.Join(headshipErr, vacancyErr); err != nil {
		return nil, err
	}
	tables := scenario.Tables{
		"households":               p.result(func() *table.Table { return households }),
		"household_population":     p.result(func() *table.Table { return p.private }),
		"institutional_population": p.result(p.inInstitutions),
	}
	list := []indicator{
		{name: "households", counts: households},
		{name: "household_population", counts: p.private},
		{name: "mean_household_size", counts: p.private, base: households, scale: 1},
	}
	if s.Vacancy.Given() {
		dwellings := households.Map(func(at []int, n float64) float64 {
			if vacant(at) >= 1 {
				err = s.Vacancy.Errorf("all dwellings would stand vacant").Hintf("write 0.01 for 1 %%")
			}
			return regional.Dwellings(n, vacant(at))
		})
		tables["dwellings"] = p.result(func() *table.Table { return dwellings })
		list = append(list, indicator{name: "dwellings", counts: dwellings})
	}
	tables["indicators"] = func() (*table.Table, error) { return p.indicators(list...) }
	return tables, err
}

// applied returns the people outside institutions times an input's rates. The rates may have one dimension of their
// own, such as the type of household, which the result then has last.
func (p *population) applied(in scenario.Input) (*table.Table, error) {
	rates, err := p.readShares(in)
	if err != nil {
		return nil, err
	}
	times := func(rates *table.Table) (*table.Table, error) {
		m, err := p.match(in.Node, rates, false)
		if err != nil {
			return nil, err
		}
		return p.private.Map(func(at []int, people float64) float64 { return people * m.at(at) }), nil
	}
	d := slices.IndexFunc(rates.Axes, func(a table.Axis) bool {
		return !p.all.Has(a.Name) && !slices.Contains([]string{"year", "sex", "age", "area", "indicator"}, a.Name)
	})
	if d < 0 {
		return times(rates)
	}
	types := rates.Axes[d]
	rates.Sum(types.Name).Each(func(_ []int, sum float64) {
		if sum > 1.001 && err == nil {
			err = in.Errorf("the rates add up to %.3g over %s, and a person counts once at most", sum, types.Name).
				Hintf("give each as a share of all people of the age, or give the population by %s too", types.Name)
		}
	})
	parts := make([]*table.Table, len(types.Labels))
	for i := 0; i < len(parts) && err == nil; i++ {
		parts[i], err = times(rates.Pick(types.Name, types.Labels[i]))
	}
	if err != nil {
		return nil, err
	}
	t, err := table.Stack(types, parts)
	if err != nil {
		return nil, err
	}
	return t.Transpose(append(p.all.Dims(), types.Name)...), nil
}
