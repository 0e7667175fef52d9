package areapage

import (
	"encoding/json"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/floats"

	"lexis/internal/analysis/compare"
	"lexis/internal/fault"
	"lexis/internal/model/ages"
	"lexis/internal/parallel"
	"lexis/internal/report/chart"
	"lexis/internal/site"
	"lexis/internal/table"
)

// series are the indicators that a profile has for every year.
var series = []string{"population", "births", "deaths", "net_migration", "median_age", "share_65_plus"}

// The positions in an area's summary of the whole projection. Those before births are what areas are ranked by.
const (
	perCent = iota
	change
	lastPopulation
	firstPopulation
	medianAge
	seniors
	births
	deaths
	netMigration
)

// measures name those positions.
var measures = []string{
	"change_per_cent", "change", "population_last", "population_first", "median_age", "share_65_plus",
	"births", "deaths", "net_migration",
}

// numbers are written as [appendRounded] does.
type numbers []float64

// MarshalJSON implements [json.Marshaler].
func (n numbers) MarshalJSON() ([]byte, error) {
	b := append(make([]byte, 0, 8*len(n)), '[')
	for i, v := range n {
		if i > 0 {
			b = append(b, ',')
		}
		if finite(v) {
			b = appendRounded(b, v)
		} else {
			b = append(b, "null"...)
		}
	}
	return append(b, ']'), nil
}

// appendRounded writes v with two decimals, or three if it is below 1. One that would be rounded up to a half, or to
// half a tenth, gets one more, so that rounding it again in the browser gives what a report shows.
func appendRounded(b []byte, v float64) []byte {
	size, scale := math.Abs(v), int64(100)
	if size < 1 {
		scale = 1000
	}
	exact := size*float64(scale) + 1e-6 // 0.4999999999 stands for a half
	n := int64(exact + 0.5)
	if half := n%scale == scale/2 || n%(scale/10) == scale/20; half && float64(n) > exact {
		n, scale = int64(10*exact), 10*scale
	}
	if v < 0 && n > 0 {
		b = append(b, '-')
	}
	b = strconv.AppendInt(b, n/scale, 10)
	if n %= scale; n > 0 {
		b = append(b, '.')
	}
	for ; n > 0; n %= scale {
		scale /= 10
		b = append(b, '0'+byte(n/scale))
	}
	return b
}

func finite(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) }

// course is the type AreaCourse of assets/js/areas-profile.js: one area in one variant.
type course struct {
	Summary  numbers   `json:"summary"`
	Series   []numbers `json:"series"`
	Pyramids []numbers `json:"pyramids,omitempty"`
}

// detailed reports whether the k-th variant has more than a population and a summary at a level.
func (l *level) detailed(k int) bool { return k == 0 || len(l.ids) <= mostDetailed }

// courses returns a level's courses without pyramids, by area and variant. One that a variant lacks is nil.
func (a *atlas) courses(l *level) ([][]*course, error) {
	type key struct{ l *level }
	return site.Once(a.site, key{l}, func() ([][]*course, error) {
		all := make([][]*course, len(l.ids))
		for i := range all {
			all[i] = make([]*course, len(a.variants))
		}
		errs := make([]error, l.chunks())
		parallel.Each(l.chunks(), parallel.Cores(), func(c int) { errs[c] = a.addCourses(l, c, all[c*chunkSize:]) })
		return all, fault.Join(errs...)
	})
}

func (a *atlas) addCourses(l *level, chunk int, to [][]*course) error {
	ids, years := l.chunk(chunk), a.Last-a.First+1
	for k, v := range a.variants {
		t, err := l.table(v, "indicators", ids)
		if err != nil {
			return err
		} else if t == nil {
			continue
		}
		unit := max(t.Meaning.Indicators["population"].Unit, 1)
		t = t.Transpose("area", "year", "indicator")
		for i := range ids {
			rows := make([]numbers, len(series))
			for s, name := range series {
				rows[s] = make(numbers, years)
				at := []int{i, 0, slices.Index(t.Labels("indicator"), name)}
				for y := range years {
					rows[s][y], at[1] = math.NaN(), y
					if at[2] < 0 {
						continue
					}
					if value, ok := t.Cell(at); ok {
						rows[s][y] = value
					}
				}
				if compare.Describe(name).Count {
					floats.Scale(unit, rows[s])
				}
			}
			to[i][k] = &course{Summary: summaryOf(rows), Series: rows}
			if !l.detailed(k) {
				to[i][k].Series = slices.Clone(rows[:1])
			}
		}
	}
	return nil
}

// summaryOf returns the [measures] of an area's [series].
func summaryOf(rows []numbers) numbers {
	row := func(name string) numbers { return rows[slices.Index(series, name)] }
	people := row("population")
	end := len(people) - 1
	return numbers{
		firstPopulation: people[0],
		lastPopulation:  people[end],
		change:          people[end] - people[0],
		perCent:         100 * (people[end] - people[0]) / people[0],
		medianAge:       row("median_age")[end],
		seniors:         row("share_65_plus")[end],
		births:          floats.Sum(row("births")[:end]),
		deaths:          floats.Sum(row("deaths")[:end]),
		netMigration:    floats.Sum(row("net_migration")[:end]),
	}
}

// profiles returns the courses of a chunk, by area and variant, with their pyramids.
func (a *atlas) profiles(l *level, chunk int) ([]byte, error) {
	courses, err := a.courses(l)
	if err != nil {
		return nil, err
	}
	ids, dates := l.chunk(chunk), yearAxis(a.dates)
	all := make([][]*course, len(ids))
	for i := range all {
		all[i] = slices.Clone(courses[chunk*chunkSize+i])
	}
	for k, v := range a.variants {
		if !l.detailed(k) || all[0][k] == nil {
			continue
		}
		t, err := l.table(v, "population", ids)
		if err != nil {
			return nil, err
		}
		people := t.Take("year", dates.Labels...).Grid(table.NewAxis("area", ids...), dates, table.Sexes(), ages.Axis)
		pyramids := a.inGroups(people, max(t.Meaning.Unit, 1))
		for i := range ids {
			own := *all[i][k]
			own.Pyramids, all[i][k] = pyramids[i*len(a.dates):][:len(a.dates)], &own
		}
	}
	return json.Marshal(all)
}

// inGroups turns populations by sex and single age into pyramids of persons: men by age group, and then women.
func (a *atlas) inGroups(people []float64, unit float64) (pyramids []numbers) {
	n := len(a.groups)
	for own := range slices.Chunk(people, 2*ages.Count) {
		bars := make(numbers, 2*n)
		for k, count := range own {
			bars[k/ages.Count*n+min(k%ages.Count/step, n-1)] += unit * count
		}
		pyramids = append(pyramids, bars)
	}
	return pyramids
}

// column returns one measure of each area in the k-th variant.
func column(courses [][]*course, k, measure int) numbers {
	values := make(numbers, len(courses))
	for i, own := range courses {
		if values[i] = math.NaN(); own[k] != nil {
			values[i] = own[k].Summary[measure]
		}
	}
	return values
}

// rankingData returns the type AreaRanking of assets/js/areas.js. The variants share their classes.
func (a *atlas) rankingData(l *level) ([]byte, error) {
	courses, err := a.courses(l)
	if err != nil {
		return nil, err
	}
	values, shades := make([][]numbers, len(a.variants)), make([][]chart.Shade, births)
	for m := range births {
		var all []float64
		for k := range a.variants {
			values[k] = append(values[k], column(courses, k, m))
			all = append(all, values[k][m]...)
		}
		all = slices.DeleteFunc(all, func(v float64) bool { return !finite(v) })
		if shades[m], err = chart.Shades(a.site.Locale, all, m == perCent || m == change); err != nil {
			return nil, err
		}
	}
	return json.Marshal(map[string]any{
		"ids": l.ids, "names": l.names, "parents": l.parents, "values": values, "shades": shades,
	})
}
