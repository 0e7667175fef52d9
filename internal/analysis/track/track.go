// Package track sets a past projection against what has been observed since.
//
// An error is the projected value less the observed one. Nothing is interpolated: what rests on a value that was not
// observed is NaN.
package track

import (
	"math"
	"slices"
	"strconv"

	"lexis/internal/table"
)

// Population is the indicator that breaks apply to, and whose error has components.
const Population = "population"

// Break is a revision of the population, as after a census, that no birth, death or move accounts for.
type Break struct {
	Year   int     // the first whose 1 January is on the new footing
	Change float64 // the new count less the old
}

// Projection is a past projection's indicators, each by year and indicator.
// Low and High are both nil if it has no range.
type Projection struct{ Central, Low, High *table.Table }

// Position is where an observation lies against the range of the variants.
type Position string

// The positions. That of a gap, or of a projection without a range, is "".
const (
	Below  Position = "below"
	Within Position = "within"
	Above  Position = "above"
)

// Point is one indicator in one year.
type Point struct {
	Year     int
	Observed float64 // as it was published
	Break    float64 // the breaks that Observed includes and the projection could not
	// Lower and Upper are the values of the low and the high variant in ascending order: the low one has more deaths.
	Projected, Lower, Upper float64
}

// Comparable returns the observation on the footing of the projection.
func (p Point) Comparable() float64 { return p.Observed - p.Break }

// Miss returns the forecast error, which leaves out any break.
func (p Point) Miss() float64 { return p.Projected - p.Comparable() }

// Position tells whether the observation, less any break, stayed in the range.
func (p Point) Position() Position {
	v := p.Comparable()
	slack := 1e-9 * math.Abs(v) // an assumption that was met exactly is not outside by its last digit
	switch {
	case v < p.Lower-slack:
		return Below
	case v > p.Upper+slack:
		return Above
	case math.IsNaN(v + p.Lower + p.Upper):
		return ""
	}
	return Within
}

// Series is one indicator in every year from the projection's first to the last with any observation.
type Series struct {
	Indicator string
	Points    []Point
}

// Tally returns how many observations lay within the range, and how many could be judged. Both are 0 if a year before
// the last observation has none, since the missing years may be the very ones that went wrong.
func (s Series) Tally() (within, of int) {
	for i, p := range s.Points {
		position := p.Position()
		switch {
		case position == "":
			continue
		case of < i:
			return 0, 0
		case position == Within:
			within++
		}
		of++
	}
	return within, of
}

// Account divides the error in the population of one 1 January. Each part is its effect on that error, so too few
// projected deaths count as positive.
type Account struct {
	Point
	// Base is the error in the first year. The others are summed over the years since, and are NaN if any is a gap.
	Base, Births, Deaths, Migration float64
	// Rest is the forecast error less the parts that are known: those with gaps, and whatever the statistics
	// themselves do not balance.
	Rest float64
}

// Record is how a projection has fared.
type Record struct {
	First, Last int      // its first year, and the last in which anything was observed
	Series      []Series // of the indicators that were observed, in the projection's order
	Accounts    []Account
}

// Find returns the series of an indicator, which has no points if it was never observed.
func (r *Record) Find(indicator string) Series {
	if i := slices.IndexFunc(r.Series, func(s Series) bool { return s.Indicator == indicator }); i >= 0 {
		return r.Series[i]
	}
	return Series{Indicator: indicator}
}

// Measure compares p with observed, which is by year and indicator. breaks are those that p's base population
// predates. isEvent tells the indicators of a calendar year from those of 1 January, whose first value is the base of
// the projection and no forecast.
func Measure(p Projection, observed *table.Table, breaks []Break, isEvent func(indicator string) bool) *Record {
	years := p.Central.Labels("year")
	r := &Record{}
	r.First, _ = strconv.Atoi(years[0])
	point := func(indicator string, year int) Point {
		low, high := value(p.Low, indicator, year), value(p.High, indicator, year)
		pt := Point{
			Year: year, Observed: value(observed, indicator, year), Projected: value(p.Central, indicator, year),
			Lower: min(low, high), Upper: max(low, high),
		}
		for _, b := range breaks {
			if indicator == Population && b.Year <= year {
				pt.Break += b.Change
			}
		}
		return pt
	}
	for _, indicator := range p.Central.Labels("indicator") {
		s, seen := Series{Indicator: indicator}, false
		for year := r.First; year < r.First+len(years); year++ {
			if year > r.First || isEvent(indicator) {
				pt := point(indicator, year)
				if s.Points = append(s.Points, pt); !math.IsNaN(pt.Miss()) {
					seen, r.Last = true, max(r.Last, year)
				}
			}
		}
		if seen {
			r.Series = append(r.Series, s)
		}
	}
	for i, s := range r.Series {
		r.Series[i].Points = slices.DeleteFunc(s.Points, func(p Point) bool { return p.Year > r.Last })
	}
	a := Account{Base: point(Population, r.First).Miss()}
	for _, pt := range r.Find(Population).Points {
		a.Point, a.Rest = pt, pt.Miss()
		a.Births += point("births", pt.Year-1).Miss()
		a.Deaths -= point("deaths", pt.Year-1).Miss()
		a.Migration += point("net_migration", pt.Year-1).Miss()
		for _, part := range []float64{a.Base, a.Births, a.Deaths, a.Migration} {
			if !math.IsNaN(part) {
				a.Rest -= part
			}
		}
		r.Accounts = append(r.Accounts, a)
	}
	return r
}

func value(t *table.Table, indicator string, year int) float64 {
	if t != nil {
		if v, ok := t.At(strconv.Itoa(year), indicator); ok {
			return v
		}
	}
	return math.NaN()
}
