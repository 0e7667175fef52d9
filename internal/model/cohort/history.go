package cohort

import (
	"math"

	"lexis/engine/projection"
	"lexis/internal/model/ages"
	"lexis/internal/model/history"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// withHistory adds the table of what was observed, if the scenario declares any. Its populations are split and
// measured just as the base population is, so that the two meet.
func (v *variant) withHistory(r *scenario.Run, s history.Settings, tables scenario.Tables) scenario.Tables {
	if !s.Given() {
		return tables
	}
	p := history.Projection{
		First: v.first, Day: DayOf(r.Settings), Indicators: IndicatorNames(),
		Mortality: v.areas[0].firstMortality(), Measure: stocksOf,
		Split: func(groups []table.Span, counts, stationary []float64) []float64 {
			single, _ := splitGroups(groups, counts, stationary, true)
			return single
		},
	}
	for _, a := range v.areas {
		p.People += sum(a.base)
		if v.named() {
			p.Areas = append(p.Areas, a.name)
		}
	}
	tables[history.Name] = history.Table(r, s, p)
	return tables
}

// stocksOf returns the indicators of a population by themselves.
func stocksOf(people projection.BySex) map[string]float64 {
	y, values := year{people: people, both: make([]float64, ages.Count)}, make([]float64, len(indicators))
	y.measure(values, stock)
	stocks := map[string]float64{}
	for i, in := range indicators {
		if !math.IsNaN(values[i]) {
			stocks[in.name] = values[i]
		}
	}
	return stocks
}
