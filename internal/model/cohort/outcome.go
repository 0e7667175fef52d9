package cohort

import (
	"gonum.org/v1/gonum/floats"

	"lexis/engine/projection"
	"lexis/internal/model/migration"
)

// outcome is one area's projection. Its storage is reused from area to area.
type outcome struct {
	*area
	projection.Result

	given   []projection.Assumptions
	net     []float64
	scratch projection.BySex
}

func newOutcome(years int) *outcome {
	net := make([]float64, (years+1)*schedule)
	return &outcome{given: make([]projection.Assumptions, years), net: net, scratch: pair(net, years)}
}

func (o *outcome) project(a *area) {
	o.prepare(a)
	o.Project(a.base, o.given)
}

// prepare fills o.given with a's assumptions.
func (o *outcome) prepare(a *area) {
	o.area = a
	copy(o.given, a.years)
	for t := range o.given {
		o.given[t].NetMigration = pair(o.net, t)
		a.migration.AtYearEnd(o.given[t].NetMigration, migration.Net, a.first+t)
	}
}

// migrants overwrites counts with those who moved in the t-th year: the planned ones, less those who could not leave.
func (o *outcome) migrants(counts projection.BySex, flow string, t int) {
	o.migration.AtYearEnd(counts, flow, o.first+t)
	for s, short := range o.Events[t].Shortfall {
		switch {
		case short == nil:
		case flow == migration.Net:
			floats.Add(counts[s], short)
		case flow == migration.Emigrants:
			floats.Sub(counts[s], short)
		}
	}
}

// moved returns the number who moved in the t-th year.
func (o *outcome) moved(flow string, t int) float64 {
	o.migrants(o.scratch, flow, t)
	return sum(o.scratch)
}

func sum(c projection.BySex) float64 { return floats.Sum(c[0]) + floats.Sum(c[1]) }

func assign(dst, src projection.BySex) {
	copy(dst[0], src[0])
	copy(dst[1], src[1])
}
