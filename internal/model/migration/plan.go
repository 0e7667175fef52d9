package migration

import (
	"slices"

	"lexis/engine/migration"
	"lexis/engine/projection"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/table"
)

// Plan is the migration that a scenario assumes. It is small, and yields the counts on demand.
type Plan struct {
	horizon
	flows  []*flow // net alone, or immigrants and emigrants
	atMove bool

	waves           []wave
	stated, yearEnd movers // of the waves

	probabilities, rates Schedules    // of emigrating
	leavingAt            *config.Node // where either is given

	name    string
	parts   []*Plan // named flows, which stand in place of all the above
	none    bool
	perArea bool
	general []*config.Node
}

// Gross reports whether the plan knows immigrants and emigrants apart, rather than only their balance.
func (p *Plan) Gross() bool {
	if p.parts == nil {
		return len(p.flows) == 2
	}
	return !slices.ContainsFunc(p.parts, func(part *Plan) bool { return !part.Gross() && part.flows[0].weights != nil })
}

// None reports whether the scenario has no migration.
func (p *Plan) None() bool { return p.none }

// Stated overwrites counts, which has the ages 0 to 110, with a year's migrants by the age that the scenario states.
// A plan that is not gross has only the flow [Net].
func (p *Plan) Stated(counts projection.BySex, flow string, year int) {
	if p.parts != nil {
		p.sumOfParts((*Plan).Stated, counts, flow, year)
		return
	}
	p.trend(counts, flow, year)
	p.stated.add(counts, flow, year)
}

// trend is [Plan.Stated] without the shocks.
func (p *Plan) trend(counts projection.BySex, flow string, year int) {
	clear(counts[0])
	clear(counts[1])
	for _, f := range p.flows {
		switch {
		case f.name == flow, f.name == Immigrants && flow == Net:
			f.add(counts, year-p.first, 1)
		case flow == Net:
			f.add(counts, year-p.first, -1)
		}
	}
}

// AtYearEnd is [Plan.Stated] by age on 31 December, which is what the engine takes.
func (p *Plan) AtYearEnd(counts projection.BySex, flow string, year int) {
	if p.parts != nil {
		p.sumOfParts((*Plan).AtYearEnd, counts, flow, year)
		return
	}
	p.trend(counts, flow, year)
	if p.atMove {
		migration.ToYearEnd(counts[0])
		migration.ToYearEnd(counts[1])
	}
	p.yearEnd.add(counts, flow, year)
}

// AtMove reports whether the stated ages are those on the day of the move, and so differ from those at the year's end.
func (p *Plan) AtMove() bool { return p.atMove || slices.ContainsFunc(p.parts, (*Plan).AtMove) }

// Flows returns the axis "flow": net, after immigrants and emigrants if gross.
func Flows(gross bool) table.Axis {
	if gross {
		return table.NewAxis("flow", Immigrants, Emigrants, Net)
	}
	return table.NewAxis("flow", Net)
}

// Profiles returns the profiles that were made by adjusting counts, before and after, in per cent of both sexes, by
// flow, stage, sex and age. It is nil if there are none.
func (p *Plan) Profiles() *table.Table {
	var values []float64
	flows, stages := table.NewAxis("flow"), table.NewAxis("stage")
	for _, f := range p.flows {
		if f.stages == nil {
			continue
		}
		flows.Labels, stages.Labels = append(flows.Labels, f.name), nil
		for _, s := range f.stages {
			shares := scaled(s.counts, 100/total(s.counts))
			values, stages.Labels = append(append(values, shares[0]...), shares[1]...), append(stages.Labels, s.name)
		}
	}
	if values == nil {
		return nil
	}
	return table.Dense(values, flows, stages, table.Sexes(), ages.Axis)
}
