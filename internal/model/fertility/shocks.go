package fertility

import (
	"maps"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/fertility"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// shock is a dip or a boom in births, on top of the trend.
type shock struct {
	At     *config.Node
	Factor map[int]float64 `yaml:"factor,required" doc:"What the rates are multiplied by in given years, such as {2027: 0.9}; 1 in all others."`
	MadeUp map[int]float64 `yaml:"made_up" doc:"The share of the lost births that the same women have in each later year, such as {2029: 0.5, 2030: 0.5}."`
}

const largestShock = 3

func (s shock) check() error {
	if len(s.Factor) == 0 {
		return s.At.Near("factor").Errorf("the shock has no year").Hintf("write `factor: {2027: 0.9}`")
	}
	var faults fault.List
	years := slices.Sorted(maps.Keys(s.Factor))
	for _, year := range years {
		if k := s.Factor[year]; year < 1000 || year > 9999 || k < 0 || k > largestShock {
			faults.Add(s.At.Near("factor").Errorf("%d: %s is not a year with a factor", year, table.Format(k)).
				Hintf("write {2027: 0.9} for a tenth fewer births; factors run from 0 to %d", largestShock))
		}
	}
	all, last := 0.0, years[len(years)-1]
	for _, year := range slices.Sorted(maps.Keys(s.MadeUp)) {
		switch all += s.MadeUp[year]; {
		case year <= last:
			return s.At.Near("made_up").Errorf("births cannot be made up in %d, since the shock lasts until %d", year, last).
				Hintf("give later calendar years")
		case s.MadeUp[year] < 0 || all > 1+1e-9:
			return s.At.Near("made_up").Errorf("the shares that are made up must be 0 or more, and add up to 1 at most").
				Hintf("give each year's own share, as in {2029: 0.5, 2030: 0.5}")
		}
	}
	return faults.Err()
}

// shocked returns the projected rates with the shocks. Each is reckoned on the trend, and their effects add up.
func (p *projection) shocked(r *scenario.Run) (*series, error) {
	if len(p.shared.Shocks) == 0 {
		return p.series, nil
	}
	out := p.each(func(year schedule) schedule {
		return year.each(func(_ int, rates []float64) []float64 { return slices.Clone(rates) })
	})
	first, last := p.span()
	keep := p.shared.Ages.span()
	add := func(year int, k float64, from schedule, later int) {
		if year < first || year > last {
			return
		}
		for o, rates := range out.schedules[year-first] {
			floats.AddScaled(rates[:keep.To-youngest+1], k, fertility.Postpone(from[o], later)[:keep.To-youngest+1])
		}
		out.ages.To = max(out.ages.To, min(p.ages.To+later, keep.To))
	}
	for _, s := range p.shared.Shocks {
		if err := s.check(); err != nil {
			return nil, err
		}
		for _, year := range slices.Sorted(maps.Keys(s.Factor)) {
			change := s.Factor[year] - 1
			add(year, change, p.at(year), 0)
			for _, later := range slices.Sorted(maps.Keys(s.MadeUp)) {
				add(later, -change*s.MadeUp[later], p.at(year), later-year)
			}
		}
	}
	out.dropNegative(r, p.shared.At.Near("shocks"))
	return out, nil
}

// dropNegative makes negative rates zero, and warns if that matters.
func (s *series) dropNegative(r *scenario.Run, at *config.Node) {
	const matters = 0.01 // children per woman
	for i, year := range s.schedules {
		before := year.total()
		for _, rates := range year {
			for x := range rates {
				rates[x] = max(0, rates[x])
			}
		}
		if year.total()-before > matters {
			r.Warn(at.Errorf("the shocks take away more births than there are in %.0f, so some rates stop at 0", s.years[i]).
				Hintf("make them smaller, or spread them over more years"))
		}
	}
}
