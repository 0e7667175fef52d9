package fertility

import (
	"math"
	"slices"
	"sort"
	"strconv"
	"sync"

	"lexis/engine/fertility"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// measures returns the tables that describe a series of rates. It calls history at most once.
func measures(r *scenario.Run, s *series, read table.Provenance, history func() (*lifetimes, error)) scenario.Tables {
	history = sync.OnceValues(history)
	ofCohorts := func(f func(*lifetimes) *table.Table) func() (*table.Table, error) {
		return func() (*table.Table, error) {
			l, err := history()
			if err != nil {
				return nil, err
			}
			return f(l).With(l.read), nil
		}
	}
	tables := scenario.Tables{
		"fertility_indicators": func() (*table.Table, error) { return s.indicators().With(read), nil },
		"cohort_fertility":     ofCohorts((*lifetimes).completed),
	}
	if s.orders != nil {
		tables["fertility_by_order"] = func() (*table.Table, error) { return s.fullTable().With(read), nil }
		tables["parity"] = ofCohorts(func(l *lifetimes) *table.Table {
			t := l.parity()
			warnOfNegativeShares(r, t)
			return t
		})
	}
	return tables
}

// orderAxis lists the orders and their total, as the rows of withTotal.
func (s *series) orderAxis() table.Axis {
	return table.NewAxis("order", append(slices.Clone(s.orders), table.Total)...)
}

func (s *series) withTotal(year schedule) schedule {
	return append(slices.Clone(year[:len(s.orders)]), year.all())
}

func (s *series) indicators() *table.Table {
	var values []float64
	for _, year := range s.schedules {
		for _, rates := range s.withTotal(year) {
			values = append(values, fertility.Total(rates), fertility.MeanAge(rates, youngest))
		}
	}
	return table.Dense(values, s.yearAxis(), s.orderAxis(), table.NewAxis("indicator", "tfr", "mean_age"))
}

// lifetimes is the period rates that cohorts live through.
type lifetimes struct {
	*series
	lastObserved int // 0 if all are projected
	read         table.Provenance
}

// joined puts the observed years before the projected ones. Orders are kept only if both have the same.
func joined(observed, projected *series, read table.Provenance) *lifetimes {
	n := sort.SearchFloat64s(observed.years, projected.years[0])
	if n == 0 {
		return &lifetimes{series: projected, read: read}
	}
	if !slices.Equal(observed.orders, projected.orders) {
		observed, projected = observed.withoutOrders(), projected.withoutOrders()
	}
	return &lifetimes{lastObserved: int(observed.years[n-1]), read: read, series: &series{
		years:     slices.Concat(observed.years[:n], projected.years),
		schedules: slices.Concat(observed.schedules[:n], projected.schedules),
		orders:    projected.orders,
		ages:      union(observed.ages, projected.ages),
	}}
}

// cohorts returns the first and last cohort whose years from age 15 to 49 all have rates. The few births outside those
// ages take the rates of the nearest year.
func (l *lifetimes) cohorts() (first, last int) {
	first, last = l.span()
	return first - max(l.ages.From, 15), last - min(l.ages.To, 49) - 1
}

// eachCohort visits each cohort's rates by age reached, for each order and their total, and returns
// the axis of cohorts.
func (l *lifetimes) eachCohort(visit func(born int, rates schedule)) table.Axis {
	first, last := l.cohorts()
	if last < first {
		return table.NewAxis("cohort")
	}
	start := first + youngest
	years := l.yearly(start, last+oldest+1, func(year int) schedule { return l.withTotal(l.at(year)) }).schedules
	for born := first; born <= last; born++ {
		visit(born, years[0].each(func(o int, _ []float64) []float64 {
			return fertility.Cohort(born, youngest, func(year int) []float64 { return years[year-start][o] })
		}))
	}
	return table.Range("cohort", first, last)
}

func (l *lifetimes) completed() *table.Table {
	var values []float64
	cohorts := l.eachCohort(func(born int, orders schedule) {
		for _, rates := range orders {
			total, lived := fertility.Total(rates), min(max(l.lastObserved-born-youngest+1, 0), len(rates))
			values = append(values, total, fertility.MeanAge(rates, youngest)-0.5, 100*(fertility.Total(rates[:lived])/total))
		}
	})
	return table.Dense(values, cohorts, l.orderAxis(), table.NewAxis("indicator", "completed_fertility", "mean_age", "observed_share"))
}

// parity returns the per cent of women by their final number of children, as far as single orders are known.
func (l *lifetimes) parity() *table.Table {
	children := table.NewAxis("children")
	single := 0
	for single < len(l.orders) && l.orders[single] == strconv.Itoa(single+1) {
		children.Labels = append(children.Labels, strconv.Itoa(single))
		single++
	}
	if single == 0 {
		return table.Dense(nil, table.NewAxis("cohort"), children)
	}
	children.Labels = append(children.Labels, strconv.Itoa(single)+"+")
	var values []float64
	cohorts := l.eachCohort(func(_ int, orders schedule) {
		completed := make([]float64, single)
		for o := range completed {
			completed[o] = fertility.Total(orders[o])
		}
		for _, share := range fertility.Parity(completed) {
			values = append(values, 100*share)
		}
	})
	return table.Dense(values, cohorts, children)
}

func warnOfNegativeShares(r *scenario.Run, parity *table.Table) {
	lowest, cell := math.Inf(1), ""
	parity.Each(func(at []int, v float64) {
		if v < lowest {
			lowest, cell = v, parity.Describe(at)
		}
	})
	if lowest < 0 {
		r.Warn(r.Settings.Near("fertility").Errorf("the rates by birth order imply a negative share of women (%s: %.1f %%)", cell, lowest).
			Hintf("a cohort cannot have more first births than women, nor more births of an order than of the one before"))
	}
}
