package regional

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"

	"lexis/internal/model/doubt"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// fewEvents is the count below which anything can happen in a hamlet.
const fewEvents = 30

// doubtPopulation warns of a population from outside the period, and of an area that is the sum of the others.
func (p *places) doubtPopulation(r *scenario.Run, s *suburbSettings, t *table.Table) {
	doubt.Within(r, s.Population.Node, t, s.From-1, s.To+1, fmt.Sprintf("%d-%d", s.From, s.To))
	all := table.Sum(p.population)
	i := slices.IndexFunc(p.population, func(v float64) bool { return math.Abs(all-2*v) < 1e-5*all })
	if i >= 0 && len(p.names) > 2 {
		doubt.Warn(r, doubt.Totals, s.Population.Errorf("the area %q has as many people as all others together", p.names[i]).
			Hintf("if it is their sum, leave it out with `except`"))
	}
}

// doubtCounts warns of a municipality without a number of dwellings, and of one whose other origins seem to be lacking.
func (v *survey) doubtCounts(r *scenario.Run, s *suburbSettings, dwellings *table.Table) {
	if dwellings.Has("year") {
		dwellings = dwellings.Sum("year")
	}
	for i, name := range v.names {
		c := v.counts[i]
		if _, given := dwellings.At(name); !given && !v.isCore[i] && c.InMigrants >= max(fewEvents, c.Population/4) {
			doubt.Warn(r, doubt.Missing, s.Dwellings.
				Errorf("there is no count of dwellings for %s, which had %.0f in-migrants", name, c.InMigrants).
				Hintf("add it, as 0 if none were built"))
			break
		}
	}
	for i, c := range v.counts {
		if !v.isCore[i] && c.InMigrants >= fewEvents && table.Sum(c.FromCores) == c.InMigrants {
			doubt.Warn(r, doubt.Missing, s.Migration.
				Errorf("all %.0f in-migrants of %s come from core cities", c.InMigrants, v.names[i]).
				Hintf("add those from elsewhere, with the origin `other`"))
			break
		}
	}
}

// doubtPeriod warns of events that are taken for the whole period, and were picked from another time.
func doubtPeriod(r *scenario.Run, s *suburbSettings, in scenario.Input, picked string) {
	whole := fmt.Sprintf("%d-%d", s.From, s.To)
	time, known := table.Times([]string{picked})[picked]
	if known && picked != whole && (time.First != s.From || time.Years != s.To-s.From+1) {
		doubt.Warn(r, doubt.Dates, in.Errorf("these counts are of %s, and are taken for all of %s", picked, whole).
			Hintf("give every year of the period"))
	}
}

// doubtPrevious warns of earlier zones that are later than the period.
func doubtPrevious(r *scenario.Run, s *suburbSettings, t *table.Table) {
	times := table.Times(t.Labels("year"))
	if i := slices.IndexFunc(t.Labels("year"), func(l string) bool { return times[l].First > s.To }); i >= 0 {
		doubt.Warn(r, doubt.Dates, s.Previous.Errorf("the zones of %s are later than the period", t.Labels("year")[i]).
			Hintf("choose earlier ones with `where`"))
	}
}

var notACount = regexp.MustCompile(`(^|_)(tfr|e\d+|expectancy|mean|median|average|share|ratio|density|index|rate)(_|$)`)

// doubtIndicators warns of indicators that are taken for counts of events, and seem to be none.
func doubtIndicators(r *scenario.Run, s *vitalSettings, t *table.Table) {
	for _, name := range t.Labels("indicator") {
		kind := t.Meaning.MeasureOf(name).Kind
		if kind == table.Rate || kind == table.Probability || notACount.MatchString(name) {
			doubt.Warn(r, doubt.Units, s.Counts.Errorf("%q seems to be no count, but is added up and gets a crude rate", name).
				Hintf("leave it out with `except: {indicator: %s}`", name))
		}
	}
}

// doubtAccounts warns of the first area whose events outnumber its people, and of the first whose population leaps
// between one year's end and the next one's start.
func (a *accounts) doubtAccounts(r *scenario.Run) {
	const largestLeap = 0.1
	years := a.given.Labels("year")
	yearAt := positions(years)
	var tooMany, leap bool
	for y, l := range a.years {
		year, _ := strconv.Atoi(years[y])
		next, follows := yearAt[strconv.Itoa(year+1)]
		for i := range a.names {
			for _, event := range slices.Concat([]string{births, deaths}, ofBirths) {
				if n := l.at(event, i); !tooMany && n >= fewEvents && n > a.base(y, event, i) {
					tooMany = true
					doubt.Warn(r, doubt.Units, a.at.Errorf("the rate of %s%s is over 1,000 per 1,000", event, a.describe(y, i)).
						Hintf("count people and events in the same unit"))
				}
			}
			if !follows || leap {
				continue
			}
			if from, to := l[end][i], a.years[next][start][i]; math.Abs(to-from) > max(fewEvents, largestLeap*from) {
				leap = true
				doubt.Warn(r, doubt.Jump, a.at.
					Errorf("the population%s ends at %.0f, and starts the next year at %.0f", a.describe(y, i), from, to).
					Hintf("check the counts, and that the area's border is the same"))
			}
		}
	}
}

// doubtSums warns of the first count that one area lacks and others have, if the area above it then has none.
func (a *accounts) doubtSums(r *scenario.Run) {
	for y, l := range a.years {
		for _, name := range a.given.Labels("indicator") {
			if name == immigrants || name == emigrants {
				continue
			}
			if i := a.hole(l[name]); i >= 0 {
				doubt.Warn(r, doubt.Missing, a.at.
					Errorf("there is no count of %s%s, so the areas above it have none", name, a.describe(y, i)).
					Hintf("add it, as 0 if there were none"))
				return
			}
		}
	}
}

// hole returns an area without a value whose parent has none either, though another of its parts has, or -1.
func (a *accounts) hole(values []float64) int {
	partly := map[int]bool{}
	for i, v := range values {
		if parent := a.parents[i]; parent >= 0 && !math.IsNaN(v) && math.IsNaN(values[parent]) {
			partly[parent] = true
		}
	}
	for i, v := range values {
		if math.IsNaN(v) && partly[a.parents[i]] {
			return i
		}
	}
	return -1
}
