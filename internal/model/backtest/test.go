package backtest

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"sync"

	"lexis/engine/uncertainty"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/cohort"
	"lexis/internal/model/history"
	"lexis/internal/parallel"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// leastPast is the years that must be known before a jump-off, and usualPast those that are asked for by default.
const leastPast, usualPast = 10, 15

// test is the backtest of one variant.
type test struct {
	*settings
	run                           *scenario.Run
	tested                        *config.Node // the settings of a cohort-component scenario, or nil
	variant                       string       // of the tested scenario
	fertility, mortality, history *config.Node
	series                        []*config.Node
	lastObserved                  int      // later years of the methods' inputs are assumptions
	queries                       sync.Map // by cutKey, so that the areas share them
}

func newTest(r *scenario.Run, s *settings, sc *scenario.Scenario) (*test, error) {
	if err := s.validate(); err != nil {
		return nil, err
	}
	s.Horizon = cmp.Or(s.Horizon, defaultHorizon)
	t := &test{settings: s, run: r, variant: r.Variant, lastObserved: math.MaxInt}
	if s.Series.Given() {
		t.series = append(t.series, s.Series.Node)
	}
	if sc != nil {
		if err := t.take(sc); err != nil {
			return nil, err
		}
	}
	t.fertility, t.mortality = cmp.Or(s.Fertility.Node, t.fertility), cmp.Or(s.Mortality.Node, t.mortality)
	return t, nil
}

// take adopts the methods and the history of a scenario's variant: that of the run's name, or else the central one.
func (t *test) take(sc *scenario.Scenario) error {
	v, err := sc.Variant(t.run.Variant)
	if err != nil {
		if v, err = sc.Variant(""); err != nil {
			return t.Scenario.Wrap(err)
		}
	}
	if !slices.Contains([]string{cohort.Model, "mortality", "fertility"}, sc.Model) {
		return t.Scenario.Errorf("the model %s has no methods that can be refitted", sc.Model).
			Hintf("name a scenario of the model %s, mortality or fertility", cohort.Model)
	}
	t.variant, t.fertility, t.mortality = v.Name, v.Settings.Get("fertility"), v.Settings.Get("mortality")
	from, err := v.Settings.Near("from").Number()
	if err != nil {
		return err
	}
	t.lastObserved = int(from) - 1
	if t.history = v.Settings.Get(history.Name); !t.history.Is(config.Null) {
		t.tested, t.series = v.Settings, append(t.series, word(t.history, sc.ID+"/"+history.Name))
	}
	return nil
}

// runIn returns a run for an area. It does not warn: a method's doubts about 1995 are of no use to its user today.
func (t *test) runIn(area string) *scenario.Run {
	r := t.run.Instead(map[string]*table.Table{})
	r.Area, r.Variant = area, t.variant
	return r
}

// areas lists those of the first input that has any. Without areas there is one that has no name.
func (t *test) areas() ([]string, error) {
	for _, input := range append(slices.Clip(t.series), dataOf(t.mortality), dataOf(t.fertility)) {
		if input == nil {
			continue
		}
		all, err := t.runIn("").TableInAnyUnit(scenario.Input{Node: input})
		if err != nil {
			return nil, err
		}
		if all.Has("area") && t.mortality.Get("pool").String() != "area" {
			return all.Trim().Labels("area"), nil
		}
	}
	return []string{""}, nil
}

// forecast is one method's forecast of an indicator from one jump-off, with what followed.
type forecast struct {
	area, indicator, method string
	jumpOff, first          int       // first is the year of the first value
	values, observed        []float64 // NaN where a year was not observed
	intervals               []interval
}

// interval is the bounds of a forecast, as one estimator has them at one level.
type interval struct {
	estimator    string
	level        float64
	lower, upper []float64
}

// The methods.
const (
	Benchmark = "benchmark"
	Refitted  = "refitted"
)

// levels are those of the intervals, in per cent.
var levels = []float64{80, 95}

// cases makes all forecasts.
func (t *test) cases() ([]forecast, error) {
	areas, err := t.areas()
	if err != nil {
		return nil, err
	}
	places, errs := make([]*place, len(areas)), make([]error, len(areas))
	for i, area := range areas { // in order, as the sources are to be listed
		places[i], errs[i] = t.observe(area)
	}
	if err := fault.Join(errs...); err != nil {
		return nil, err
	}
	jumpOffs := t.jumpOffs(places)
	found := make([][]forecast, len(places)*len(jumpOffs))
	failures := make([]error, len(found))
	parallel.Each(len(found), parallel.Cores(), func(i int) {
		found[i], failures[i] = t.from(places[i/len(jumpOffs)], jumpOffs[i%len(jumpOffs)])
	})
	all := slices.Concat(found...)
	for i, err := range failures {
		if err == nil {
			continue
		}
		if !slices.ContainsFunc(all, func(f forecast) bool { return f.method == Refitted }) {
			return nil, err
		}
		where := fmt.Sprint(jumpOffs[i%len(jumpOffs)], " ", places[i/len(jumpOffs)].name)
		t.run.Warn(t.At.Errorf("a forecast from %s failed, and leaving it out may flatter the method: %v", where, err).
			Hintf("choose other `jump_offs`"))
	}
	return all, t.checkJumpOffs(all)
}

// jumpOffs returns those that are given, or else every fifth year that has enough years before it and five after.
func (t *test) jumpOffs(places []*place) (years []int) {
	if t.JumpOffs != nil {
		return slices.Compact(slices.Sorted(slices.Values(t.JumpOffs)))
	}
	first, last := math.MaxInt32, 0
	for _, p := range places {
		for _, indicator := range []string{tfr, maleLife, femaleLife, migrationRate} {
			for year := range maps.Keys(p.observed[indicator]) {
				first, last = min(first, year), max(last, year)
			}
		}
	}
	last = min(last, cmp.Or(t.Until, last))
	for year := (first + usualPast + 4) / 5 * 5; year <= last-4; year += 5 {
		years = append(years, year)
	}
	if years == nil && first+leastPast <= last {
		return []int{first + leastPast}
	}
	return years
}

func (t *test) checkJumpOffs(all []forecast) error {
	if len(all) == 0 && t.JumpOffs == nil {
		return t.At.Errorf("there is nothing to test: no series has more than %d successive observed years", leastPast).
			Hintf("give the scenario a `history`, or fertility or mortality data by single year")
	}
	for _, year := range t.JumpOffs {
		if !slices.ContainsFunc(all, func(f forecast) bool { return f.jumpOff == year }) {
			return t.At.Near("jump_offs").Errorf("no series has been observed in the %d years before %d, and after them",
				leastPast, year).Hintf("choose another jump-off, or give a longer `history`")
		}
	}
	return nil
}

// from makes an area's forecasts from one jump-off. It returns those that succeed, even if another fails.
func (t *test) from(p *place, jumpOff int) (all []forecast, _ error) {
	fertile, fertilityErr := t.refitFertility(p, jumpOff)
	mortal, mortalityErr := t.refitMortality(p, jumpOff)
	refitted, central := slices.Concat(fertile.forecasts, mortal.forecasts), map[string][]float64{}
	for _, in := range []struct {
		name string
		kind uncertainty.Series
	}{
		{tfr, uncertainty.LogFertility}, {maleLife, uncertainty.LifeExpectancy},
		{femaleLife, uncertainty.LifeExpectancy}, {migrationRate, uncertainty.MigrationRate},
	} {
		past := p.observed[in.name].before(jumpOff)
		if len(past) < leastPast || in.name == tfr && slices.Min(past) <= 0 {
			continue
		}
		own := []forecast{{indicator: in.name, method: Benchmark, values: in.kind.Benchmark(past, t.Horizon)}}
		if i := slices.IndexFunc(refitted, func(f forecast) bool { return f.indicator == in.name }); i >= 0 {
			own = append(own, refitted[i])
		}
		for _, f := range own {
			f.intervals = append(f.intervals, estimates(in.kind, f, p, jumpOff)...)
			all, central[in.name] = t.compared(all, f, p, jumpOff, jumpOff), f.values
		}
	}
	people, peopleErr := t.project(p, jumpOff, central, fertile.settings, mortal.settings)
	if people != nil {
		all = t.compared(all, *people, p, jumpOff, jumpOff+1)
	}
	return all, fault.Join(fertilityErr, mortalityErr, peopleErr)
}

// compared adds to all a forecast that starts in first, if any of its years was observed.
func (t *test) compared(all []forecast, f forecast, p *place, jumpOff, first int) []forecast {
	f.area, f.jumpOff, f.first = p.name, jumpOff, first
	seen := false
	for h := range f.values {
		v, ok := p.observed[f.indicator][first+h]
		if ok = ok && (t.Until == 0 || jumpOff+h <= t.Until); !ok {
			v = math.NaN()
		}
		f.observed, seen = append(f.observed, v), seen || ok
	}
	if !seen {
		return all
	}
	return append(all, f)
}
