package fertility

import (
	"cmp"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/scenario"
)

type targetSettings struct {
	Rates  scenario.Input `yaml:"rates,required" doc:"The schedule to start from, by age and optionally by birth order."`
	Target scenario.Input `yaml:"target,required" doc:"The schedule to move to, such as that of a country where the same change has gone further."`
	Start  int            `yaml:"start" doc:"The year in which 'rates' hold; the first projected year unless given."`
	Until  int            `yaml:"until,required" doc:"The year in which the target is reached."`
	Smoothing
	Shared
}

// projectTarget moves each rate along a straight line between two schedules, each scaled to the level of its year.
func projectTarget(r *scenario.Run, h horizon, s *targetSettings) (*projection, error) {
	from, errFrom := readOne(r, s.Rates, s.Reading, s.use())
	to, errTo := readOne(r, s.Target, s.Reading, s.use())
	if err := fault.Join(errFrom, errTo, checkYears(s.At, "start", "until"), s.checkWidth(s.At)); err != nil {
		return nil, fault.Join(err, s.checkTFR(r))
	}
	start := cmp.Or(s.Start, h.first)
	switch {
	case s.Until <= start:
		return nil, s.At.Near("until").Errorf("the target is reached in %d, which is not after the start in %d", s.Until, start).Hintf("choose a later year")
	case from.orders == nil || to.orders == nil:
		from, to = from.withoutOrders(), to.withoutOrders()
	case !slices.Equal(from.orders, to.orders):
		return nil, s.Target.Errorf("the target has the birth orders %s, and the rates have %s", strings.Join(to.orders, ", "), strings.Join(from.orders, ", ")).
			Hintf("join the later ones with `groups: {order: {1: [1], 2: [2], 3+: [3, 4, 5+]}}`")
	}
	level, err := s.readLevel(r, from, to)
	if err != nil {
		return nil, err
	}
	ends := &series{
		years: []float64{float64(start), float64(s.Until)},
		schedules: []schedule{
			level.apply(start, s.smoothed(from).schedules[0]), level.apply(s.Until, s.smoothed(to).schedules[0]),
		},
		orders: from.orders,
		ages:   union(from.ages, to.ages),
	}
	projected := ends.yearly(h.first, h.last, func(year int) schedule { return level.apply(year, ends.at(year)) })
	return &projection{series: projected, shared: s.Shared}, nil
}
