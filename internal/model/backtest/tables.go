package backtest

import (
	"math"
	"slices"
	"strconv"

	"lexis/internal/report/locale"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// The names of the tables.
const (
	Errors    = "errors"
	Coverage  = "coverage"
	Forecasts = "forecasts"
)

// AllHorizons labels the cases of all horizons together.
const AllHorizons = "all"

// bothLives is the indicator that pools the cases of the two life expectancies.
const bothLives = "e0"

var (
	indicators = table.NewAxis("indicator", tfr, bothLives, maleLife, femaleLife, migrationRate, population)
	methods    = table.NewAxis("method", Refitted, Benchmark)
)

func caveats(all []forecast) []string {
	l := locale.English()
	list := []string{l.T("The presets of uncertainty were set with hindsight, and the past data are today's revised ones.")}
	if slices.ContainsFunc(all, func(f forecast) bool { return f.method == Refitted }) {
		list = append(list, l.T("The methods were refitted without any stated path of fertility or life expectancy."))
	}
	return list
}

func tablesOf(all []forecast) scenario.Tables {
	horizons := table.Range("horizon", 1, len(all[0].values))
	horizons.Labels = append(horizons.Labels, AllHorizons)
	return scenario.Tables{
		Errors:    scenario.Ready(errorsOf(all, horizons)),
		Coverage:  scenario.Ready(coverageOf(all, horizons)),
		Forecasts: func() (*table.Table, error) { return forecastsOf(all) },
	}
}

// eachCase visits each observed year of each forecast, once for every row that it counts towards. The rows are by
// indicator, method and horizon.
func eachCase(all []forecast, horizons table.Axis, visit func(row int, f *forecast, h int)) {
	n := len(horizons.Labels)
	for i := range all {
		f := &all[i]
		names := []string{f.indicator}
		if slices.Contains(lives[:], f.indicator) {
			names = append(names, bothLives)
		}
		for _, name := range names {
			first := (slices.Index(indicators.Labels, name)*len(methods.Labels) + slices.Index(methods.Labels, f.method)) * n
			for h, observed := range f.observed {
				if !math.IsNaN(observed) {
					visit(first+h, f, h)
					visit(first+n-1, f, h)
				}
			}
		}
	}
}

func rowsOf(horizons table.Axis) int {
	return len(indicators.Labels) * len(methods.Labels) * len(horizons.Labels)
}

// errorsOf gives the errors in the indicator's unit, and those of the population in per cent.
func errorsOf(all []forecast, horizons table.Axis) *table.Table {
	statistics := table.NewAxis("statistic", "cases", "mean_absolute_error", "bias")
	values := make([]float64, 3*rowsOf(horizons))
	eachCase(all, horizons, func(row int, f *forecast, h int) {
		miss := f.values[h] - f.observed[h]
		if f.indicator == population {
			miss *= 100 / f.observed[h]
		}
		values[3*row]++
		values[3*row+1] += math.Abs(miss)
		values[3*row+2] += miss
	})
	for row := range slices.Chunk(values, 3) {
		if row[0] == 0 {
			row[0] = math.NaN()
		}
		row[1], row[2] = row[1]/row[0], row[2]/row[0]
	}
	return table.Dense(values, indicators, methods, horizons, statistics).Trim()
}

// coverageOf gives the per cent of cases that each interval held. One that could not be calculated held none.
func coverageOf(all []forecast, horizons table.Axis) *table.Table {
	estimators, levelAxis := table.NewAxis("intervals", Estimators()...), table.NewAxis("level")
	for _, level := range levels {
		levelAxis.Labels = append(levelAxis.Labels, table.Format(level))
	}
	size := rowsOf(horizons) * len(estimators.Labels) * len(levels)
	held, cases := make([]float64, size), make([]float64, size)
	eachCase(all, horizons, func(row int, f *forecast, h int) {
		for _, in := range f.intervals {
			estimator := row*len(estimators.Labels) + slices.Index(estimators.Labels, in.estimator)
			cell := estimator*len(levels) + slices.Index(levels, in.level)
			cases[cell]++
			if in.lower[h] <= f.observed[h] && f.observed[h] <= in.upper[h] {
				held[cell]++
			}
		}
	})
	for cell, n := range cases {
		held[cell] = 100 * held[cell] / n
	}
	return table.Dense(held, indicators, methods, horizons, estimators, levelAxis).Trim()
}

// forecastsOf lists each forecast in the years that were observed, and those observations.
func forecastsOf(all []forecast) (*table.Table, error) {
	b, listed := table.NewBuilder("area", "indicator", "jump_off", "method", "year"), map[[3]string]bool{}
	for _, f := range all {
		key := [3]string{f.area, f.indicator, strconv.Itoa(f.jumpOff)}
		for h, observed := range f.observed {
			if math.IsNaN(observed) {
				continue
			}
			year := strconv.Itoa(f.first + h)
			if !listed[key] {
				b.Add(observed, key[0], key[1], key[2], "observed", year)
			}
			b.Add(f.values[h], key[0], key[1], key[2], f.method, year)
		}
		listed[key] = true
	}
	t, err := b.Table()
	if err == nil && all[0].area == "" {
		t = t.Pick("area", "")
	}
	return t, err
}
