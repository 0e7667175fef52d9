package split

import (
	"gonum.org/v1/gonum/floats"

	"lexis/engine/projection"
	"lexis/internal/model/ages"
	"lexis/internal/model/cohort"
)

// trace is the least weight of an area, so that a rate at an age that nobody has is the plain mean.
const trace = 1e-9

// Pool returns the input of one population that stands for several areas. Counts are added up, rates are
// weighted by the mean population of their sex and age, and the share of boys by births. Its projection
// is close to the sum of the areas', but not equal to it.
func Pool(areas []cohort.Input) cohort.Input {
	if len(areas) == 1 {
		return areas[0]
	}
	years := len(areas[0].Years)
	pool := cohort.Input{Base: newBySex(), Years: make([]projection.Assumptions, years)}
	exposure, births := make([]projection.BySex, years), make([]float64, years)
	for t := range pool.Years {
		pool.Years[t] = projection.Assumptions{Mortality: newBySex(), NetMigration: newBySex(), Fertility: make([]float64, ages.Count)}
		exposure[t] = newBySex()
	}
	var r projection.Result
	for _, area := range areas {
		r.Project(area.Base, area.Years)
		add(pool.Base, area.Base)
		for t, own := range area.Years {
			y := &pool.Years[t]
			add(y.NetMigration, own.NetMigration)
			add(y.NetMigration, r.Events[t].Shortfall)
			born := r.Events[t].Births[0] + r.Events[t].Births[1] + trace
			y.Boys, births[t] = y.Boys+born*own.Boys, births[t]+born
			for s, weights := range exposure[t] {
				for x := range weights {
					w := (r.Population[t][s][x]+r.Population[t+1][s][x])/2 + trace
					weights[x] += w
					y.Mortality[s][x] += w * own.Mortality[s][x]
					if s == projection.Female && x < len(own.Fertility) {
						y.Fertility[x] += w * own.Fertility[x]
					}
				}
			}
		}
	}
	for t := range pool.Years {
		y := &pool.Years[t]
		floats.Div(y.Mortality[0], exposure[t][0])
		floats.Div(y.Mortality[1], exposure[t][1])
		floats.Div(y.Fertility, exposure[t][projection.Female])
		y.Boys /= births[t]
	}
	return pool
}

func newBySex() projection.BySex {
	return projection.BySex{make([]float64, ages.Count), make([]float64, ages.Count)}
}

func add(to, values projection.BySex) {
	for s := range to {
		if values[s] != nil {
			floats.Add(to[s], values[s])
		}
	}
}
