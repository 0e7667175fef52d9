package mortality

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"lexis/engine/lifetable"
	"lexis/engine/mortality"
	"lexis/internal/input/config"
	"lexis/internal/table"
)

// The limits of a plausible forecast. They were set so that the fits of 40 years to the countries in guards_test.go
// pass.
const (
	mostCost    = 0.5  // the years of life expectancy that rising rates may take
	mostGrowth  = 5    // the factor by which a rate below 80 may grow
	leastDeaths = 500  // of a sex in an average base year, below which a trend by age is mostly chance
	mostJump    = 1.0  // the years between the fitted and the recent level of life expectancy
	mostFall    = 0.1  // the years that life expectancy may lose
	paceYears   = 30   // over which the forecast's pace is compared with that of the base years
	leastPace   = 0.5  // as a share of that pace
	mostPace    = 2.0  // likewise
	paceSlack   = 0.05 // the years a year by which any two paces may differ
)

// finding is one way in which a forecast is implausible.
type finding struct{ doubt, text string }

// review is the forecast of one sex, before any scaling to targets, with what it is judged by.
type review struct {
	base     *history // the past that the forecast continues, or nil
	rates    func(year float64) []float64
	from, to float64 // the last base year or the start, and the last year of the forecast
}

// findings returns what is implausible. Where the user sets life expectancy, only the age pattern is left to judge.
func (v review) findings(targeted bool) []finding {
	if v.to <= v.from {
		return nil
	}
	var found []finding
	first := v.rates(v.from)
	switch rise := mortality.RiseOf(first, v.rates(v.to)); {
	case rise.Factor > mostGrowth:
		found = append(found, finding{risingRates,
			fmt.Sprintf("the rate at age %d grows %.0f-fold by %.0f", rise.Age, rise.Factor, v.to)})
	case rise.Cost > mostCost:
		found = append(found, finding{risingRates,
			fmt.Sprintf("rates that keep rising take %.1f years off life expectancy by %.0f", rise.Cost, v.to)})
	}
	if v.base != nil && v.base.deathsAYear() < leastDeaths {
		found = append(found, finding{fewDeaths,
			fmt.Sprintf("its trend rests on only %.0f deaths a year", v.base.deathsAYear())})
	}
	if targeted || v.base == nil {
		return found
	}
	pace := mortality.CourseOf(v.base.rates, v.base.years).Pace
	if text := v.turn(pace, lifetable.Expectancy(first)); text != "" {
		found = append(found, finding{turningTrend, text})
	}
	return found
}

// jump returns a finding if the rates that stand for the last base year are far from the level of the data.
func jump(base *history, m []float64) []finding {
	start, level := lifetable.Expectancy(m), mortality.CourseOf(base.rates, base.years).Level
	if math.Abs(start-level) <= mostJump {
		return nil
	}
	return []finding{{jumpAtStart,
		fmt.Sprintf("life expectancy starts from %.1f in %s, where the trend of the data stands at %.1f",
			start, table.Format(base.last()), level)}}
}

// turn says how life expectancy departs from the pace of the base years, or returns "".
func (v review) turn(pace, start float64) string {
	peak, end := start, start
	for year := v.to; year > v.from; year -= 5 {
		e0 := lifetable.Expectancy(v.rates(year))
		if peak = max(peak, e0); year == v.to {
			end = e0
		}
	}
	years := min(paceYears, v.to-v.from)
	ahead := (lifetable.Expectancy(v.rates(v.from+years)) - start) / years
	switch {
	case end < peak-mostFall && pace > 0:
		return fmt.Sprintf("life expectancy rose over the base years, but falls from %.1f to %.1f by %.0f", peak, end,
			v.to)
	case end < peak-mostFall:
		return fmt.Sprintf("life expectancy fell over the base years, and goes on falling to %.1f in %.0f", end, v.to)
	case ahead < min(leastPace*pace, pace-paceSlack) || ahead > max(mostPace*pace, pace+paceSlack):
		return fmt.Sprintf("life expectancy changes by %+.2f a year, against %+.2f over the base years", ahead, pace)
	}
	return ""
}

func (o *Observed) unaccepted(found []finding) []finding {
	if found = slices.DeleteFunc(found, func(f finding) bool { return o.accepts(f.doubt) }); len(found) == 0 {
		return nil
	}
	return found
}

// implausible returns the one warning for all that was found in the forecast of a sex.
func implausible(at *config.Node, sex int, found []finding, remedy string) error {
	var texts, names []string
	for _, f := range found {
		texts, names = append(texts, f.text), append(names, f.doubt)
	}
	return at.Errorf("the %s forecast is implausible: %s", sexes.Labels[sex], strings.Join(texts, "; ")).
		Hintf("%s; or add `accept: [%s]` if you mean it", remedy, strings.Join(names, ", "))
}

// statePace is the remedy that works for any data, since it estimates no trend: an assumed decline from the mean rates
// of the last five years.
func statePace(base *history) string {
	first, _ := slices.BinarySearch(base.years, base.last()-4)
	years := table.Span{From: int(base.years[first]), To: int(math.Ceil(base.last()))}
	return fmt.Sprintf("assume a pace in per cent a year, as in `method: improvement, decline: 1.5, base_years: %s` "+
		"with only the keys of the data, or fit a longer period or a larger population", years)
}
