package fertility

import (
	"maps"
	"slices"
	"strings"

	"lexis/engine/fertility"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// level is the total fertility that a scenario asks for. The zero value leaves rates as they are.
type level struct {
	tfr     *scenario.Series
	byOrder []orderLevel
}

// orderLevel is the total of the orders from first up to, but without, end.
type orderLevel struct {
	first, end int
	tfr        scenario.Series
}

// use tells whether the level leaves rates only their age pattern.
func (s *Shared) use() use { return use(s.TFR.Given() || len(s.TFRByOrder) > 0) }

// readLevel reads the paths of total fertility for the given rates, which must all have the same orders.
func (s *Shared) readLevel(r *scenario.Run, rates ...*series) (level, error) {
	var l level
	if s.TFR.Given() {
		tfr, err := readTFR(r, s.TFR)
		if err != nil {
			return l, err
		}
		l.tfr = &tfr
	}
	if len(s.TFRByOrder) == 0 {
		return l, nil
	}
	at, orders := s.At.Near("tfr_by_order"), rates[0].orders
	if orders == nil {
		return l, at.Errorf("the rates are not by birth order").
			Hintf("give all rates a column `order`, or remove this key with `tfr_by_order: null`")
	}
	labels, err := orderLabels(at, slices.Sorted(maps.Keys(s.TFRByOrder)))
	if err != nil {
		return l, err
	}
	mismatch := at.Errorf("these birth orders do not match those of the rates (%s)", strings.Join(orders, ", ")).
		Hintf("give a total for each; an open one such as 3+ may cover several")
	next := 0
	for _, label := range labels {
		o := orderLevel{first: next}
		for next < len(orders) && orderSpan(label).Contains(orderSpan(orders[next])) {
			next++
		}
		if o.end = next; o.end == o.first || !s.TFRByOrder[label].Given() {
			return l, mismatch
		}
		if o.tfr, err = readTFR(r, s.TFRByOrder[label]); err != nil {
			return l, err
		}
		if o.lacksBirths(rates) {
			return l, at.Errorf("the rates of birth order %s are all zero, so they give no age pattern", label).
				Hintf("join it with the order before, as in 3+")
		}
		l.byOrder = append(l.byOrder, o)
	}
	if next < len(orders) {
		return l, mismatch
	}
	return l, nil
}

func (o orderLevel) lacksBirths(rates []*series) bool {
	return slices.ContainsFunc(rates, func(s *series) bool {
		return slices.ContainsFunc(s.schedules, func(year schedule) bool { return year[o.first:o.end].total() == 0 })
	})
}

// apply scales a schedule to the level of a year.
func (l level) apply(year int, s schedule) schedule {
	if l.byOrder != nil {
		var scaled schedule
		for _, o := range l.byOrder {
			scaled = append(scaled, s[o.first:o.end].scaled(o.tfr.At(year))...)
		}
		s = scaled
	}
	if l.tfr != nil {
		s = s.scaled(l.tfr.At(year))
	}
	return s
}

// readTFR reads a path of total fertility, and checks that it is plausible.
func readTFR(r *scenario.Run, p scenario.Path) (scenario.Series, error) {
	path, err := r.Path(p, "tfr")
	if err != nil {
		return path, err
	}
	for i, v := range path.Values {
		if v < 0 || v > maxTotal {
			return path, p.Near(table.Format(path.Years[i])).Errorf("a total fertility rate of %s is not plausible", table.Format(v)).
				Hintf("give children per woman, such as 1.5")
		}
	}
	return path, nil
}

// checkTFR finds the faults of the path when the rates cannot be read, so that both are reported at once.
func (s *Shared) checkTFR(r *scenario.Run) error {
	if !s.TFR.Given() {
		return nil
	}
	_, err := readTFR(r, s.TFR)
	return err
}

// Smoothing is the key of the methods that start from given schedules.
type Smoothing struct {
	Width int `yaml:"smoothing" was:"smooth" doc:"The width, an odd number of ages, of a moving average that evens out the schedules."`
}

const maxSmooth = 9

func (s Smoothing) checkWidth(at *config.Node) error {
	if s.Width < 0 || s.Width > maxSmooth || s.Width > 0 && s.Width%2 == 0 {
		return at.Near(at.Spelling("smoothing", "smooth")).Errorf("a moving average cannot be %d ages wide", s.Width).
			Hintf("use 3, 5, 7 or 9, or 1 for none")
	}
	return nil
}

func (s Smoothing) smoothed(rates *series) *series {
	if s.Width <= 1 {
		return rates
	}
	return rates.each(func(year schedule) schedule {
		return year.each(func(_ int, row []float64) []float64 {
			out := make([]float64, ageCount)
			copy(rates.within(out), fertility.Smooth(rates.within(row), s.Width))
			return out
		})
	})
}
