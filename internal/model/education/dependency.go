package education

import (
	"math"
	"slices"

	"lexis/engine/education"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

type dependencySettings struct {
	At         *config.Node
	Start      scenario.Path      `yaml:"working_age,required" doc:"The exact age at which work starts: a path, or one under 'male' and one under 'female'."`
	Retirement scenario.Path      `yaml:"retirement_age,required" doc:"The exact age at which old age starts, given likewise."`
	Schooling  map[string]float64 `yaml:"extra_schooling,required" doc:"Each state's years of schooling above the standard worker's; negative if fewer."`
	Return     float64            `yaml:"return,required" doc:"The gain in output from a year of schooling, such as 0.05."`
}

func (m *model) weights() ([]float64, error) {
	s := m.Dependency
	if s.Return < 0 || s.Return >= 1 {
		return nil, s.At.Near("return").Errorf("%v is not a return to a year of schooling", s.Return).
			Hintf("write 0.05 for 5 %%")
	}
	at := s.At.Near("extra_schooling")
	weights, err := m.byState(at, s.Schooling, math.NaN())
	if err != nil {
		return nil, err
	}
	if slices.Min(weights) < -30 || slices.Max(weights) > 30 {
		return nil, at.Errorf("the schooling differs by more than 30 years from the standard").Hintf("give it in years")
	}
	for i, years := range weights {
		weights[i] = math.Pow(1+s.Return, years)
	}
	return weights, nil
}

func (m *model) dependency(r *scenario.Run) (*table.Table, error) {
	s := m.Dependency
	weights, err := m.weights()
	start, startErr := pathsBySex(r, s.Start)
	retirement, retirementErr := pathsBySex(r, s.Retirement)
	if err := fault.Join(err, startErr, retirementErr); err != nil {
		return nil, err
	}
	top := len(m.ages.Labels) - 1
	var values []float64
	for y, bySex := range m.shares {
		var all education.Workforce
		for sex, shares := range bySex {
			from, to := start[sex].At(m.first+y), retirement[sex].At(m.first+y)
			if from < 0 || to <= from || to > float64(top) {
				return nil, s.Retirement.Errorf("working life cannot run from %.4g to %.4g, as it does in %d", from, to, m.first+y).
					Hintf("`working_age` must lie below `retirement_age`, and both from 0 to %d", top)
			}
			w := education.Count(shares, m.count(y, sex), weights, from, to)
			all = education.Workforce{
				Workers: all.Workers + w.Workers, Output: all.Output + w.Output, Elderly: all.Elderly + w.Elderly,
			}
		}
		values = append(values, all.Workers, all.Elderly, all.Output/all.Workers, 100*all.Elderly/all.Workers, 100*all.Elderly/all.Output)
	}
	indicators := table.NewAxis("indicator", "workers", "elderly", "output_per_worker", "classical", "weighted")
	people := map[string]table.Measure{"workers": m.counted.Measure, "elderly": m.counted.Measure}
	return table.Dense(values, m.years, indicators).Meant(table.Meaning{Day: m.counted.Day, Indicators: people}), nil
}
