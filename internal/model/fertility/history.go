package fertility

import (
	"math"
	"slices"

	"lexis/engine/fertility"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

type historySettings struct {
	At          *config.Node
	Rates       scenario.Input `yaml:"rates,required" doc:"Observed births per woman by year and age, and optionally by birth order."`
	TFR         scenario.Path  `yaml:"tfr" doc:"Official total fertility. The rates are scaled to it from its first year to its last."`
	ByOrder     scenario.Input `yaml:"by_order" doc:"Rates by year, age and birth order for some years. Other years take their proportions from the nearest of these."`
	FirstBirths *firstBirths   `yaml:"first_births" doc:"What is known of first births in the years that 'by_order' lacks."`
	Reading
}

type firstBirths struct {
	At      *config.Node
	Share   scenario.Path `yaml:"share,required" doc:"First births' part of total fertility, between 0 and 1."`
	MeanAge scenario.Path `yaml:"mean_age,required" doc:"The mean age at first birth."`
}

func runHistory(r *scenario.Run, s *historySettings) (scenario.Tables, error) {
	if s.FirstBirths != nil && !s.ByOrder.Given() {
		return nil, s.At.Near("first_births").Errorf("there are no estimated birth orders to adjust").
			Hintf("add `by_order`, or remove this key")
	}
	rates, err := readObserved(r, s.Rates, s.Reading)
	if err != nil {
		return nil, err
	}
	if s.TFR.Given() {
		tfr, err := readTFR(r, s.TFR)
		if err != nil {
			return nil, err
		}
		for i, year := range rates.years {
			if tfr.Years[0] == 0 || year >= tfr.Years[0] && year <= tfr.Years[len(tfr.Years)-1] {
				rates.schedules[i] = rates.schedules[i].scaled(between(tfr, year))
			}
		}
	}
	// The rates of all births do not rest on what only divides them.
	all := rates.table().With(r.Provenance())
	if s.ByOrder.Given() {
		if rates, err = s.divided(r, rates); err != nil {
			return nil, err
		}
	}
	_, last := rates.span()
	history := &lifetimes{series: rates, lastObserved: last + oldest, read: r.Provenance()} // nothing here is projected
	tables := measures(r, rates, history.read, func() (*lifetimes, error) { return history, nil })
	tables["fertility"] = scenario.Ready(all)
	return tables, nil
}

// between returns a path's value at a time that may be the middle of a period.
func between(path scenario.Series, time float64) float64 {
	if time == math.Trunc(time) {
		return path.At(int(time))
	}
	before, after, w := table.Neighbours(path.Years, time)
	return (1-w)*path.Values[before] + w*path.Values[after]
}

// divided splits each year's rates by birth order.
func (s *historySettings) divided(r *scenario.Run, rates *series) (*series, error) {
	known, err := readObserved(r, s.ByOrder, s.Reading)
	if err != nil {
		return nil, err
	}
	if known.orders == nil || slices.ContainsFunc(known.schedules, func(year schedule) bool { return year.total() == 0 }) {
		return nil, s.ByOrder.Errorf("births by order are expected here, in every year").
			Hintf("give the rates a column `order`, and leave out years without births")
	}
	adjust, err := s.FirstBirths.read(r)
	if err != nil {
		return nil, err
	}
	out := &series{years: rates.years, periods: rates.periods, orders: known.orders, ages: rates.ages}
	for i, year := range rates.years {
		nearest := 0
		for k := range known.years {
			if math.Abs(known.years[k]-year) < math.Abs(known.years[nearest]-year) {
				nearest = k
			}
		}
		var orders schedule
		if all := rates.schedules[i].all(); known.years[nearest] == year {
			orders = fertility.SplitByAge(all, known.schedules[nearest])
		} else if orders, err = adjust(int(year), fertility.SplitByRank(all, known.schedules[nearest])); err != nil {
			return nil, err
		}
		out.schedules = append(out.schedules, orders)
	}
	return out, nil
}

// read returns the function that fits a year's estimated orders to what is known of first births.
func (f *firstBirths) read(r *scenario.Run) (func(year int, s schedule) (schedule, error), error) {
	if f == nil {
		return func(_ int, s schedule) (schedule, error) { return s, nil }, nil
	}
	share, errShare := r.Path(f.Share)
	age, errAge := r.Path(f.MeanAge)
	return func(year int, s schedule) (schedule, error) {
		matched, err := fertility.MatchFirstBirths(s, youngest, share.At(year), age.At(year))
		if err != nil {
			return nil, f.At.Errorf("in %d first births cannot have a share of %s and a mean age of %s", year, table.Format(share.At(year)), table.Format(age.At(year))).
				Hintf("give the share between 0 and 1, and an age somewhat below that at all births, which is %.1f",
					fertility.MeanAge(s.all(), youngest))
		}
		return matched, nil
	}, fault.Join(errShare, errAge)
}
