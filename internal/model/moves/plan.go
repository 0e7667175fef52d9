package moves

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/projection"
	"lexis/internal/model/migration"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// Plan is the moves that a scenario assumes. Everything in it is by age on 31 December.
type Plan struct {
	Form projection.Moves

	level               scenario.Series
	leaving, attraction []migration.Schedules // by area
	routeYears          []float64
	routes              [][]projection.Route // for each of those years
}

// Leaving returns the probabilities of leaving an area in a year, as [migration.Schedules.At] does.
func (p *Plan) Leaving(area, year int, buffer *projection.BySex) projection.BySex {
	own := p.leaving[area].At(year, buffer)
	if p.level.Values == nil || own[0] == nil {
		return own
	}
	for s, scaled := range migration.Buffer(buffer) {
		floats.ScaleTo(scaled, p.level.At(year), own[s])
	}
	return *buffer
}

// Attraction is [Plan.Leaving] for what draws movers to an area.
func (p *Plan) Attraction(area, year int, buffer *projection.BySex) projection.BySex {
	if p.attraction == nil {
		return projection.BySex{}
	}
	return p.attraction[area].At(year, buffer)
}

// Routes returns those of a year. Between two given years they are the routes of both, with weights.
func (p *Plan) Routes(year int) []projection.Route {
	before, after, w := table.Neighbours(p.routeYears, float64(year))
	if before == after {
		return p.routes[before]
	}
	routes := slices.Concat(p.routes[before], p.routes[after])
	for k := range routes {
		if k < len(p.routes[before]) {
			routes[k].Weight *= 1 - w
		} else {
			routes[k].Weight *= w
		}
	}
	return routes
}
