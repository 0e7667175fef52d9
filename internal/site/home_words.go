package site

import (
	"math"
	"slices"
	"strconv"

	"lexis/internal/report/chart"
	"lexis/internal/table"
)

// summary says where the population goes, and where it turns on the way. Where something has been observed since the
// projection began, that comes first, and no turn is announced that the record has passed or outdone.
func (s *Site) summary(p *projection, observed record) string {
	l := s.Locale
	totals := make([]float64, len(p.years))
	for i := range totals {
		totals[i] = p.total(i)
	}
	first, last := totals[0], totals[p.last()]
	at := func(total float64) []any { return []any{people(l, total), p.years[slices.Index(totals, total)]} }
	start, end := at(first), []any{people(l, last), p.years[p.last()]}

	var lead string
	var since []float64 // what has been observed after the first year
	latest := 0
	if base, err := strconv.Atoi(p.years[0]); err == nil && observed.Basis != table.Modelled {
		for _, year := range observed.years() {
			if year > base {
				since, latest = append(since, observed.people[year]), year
				lead = l.T("On %s %d, the population was %s.", l.Day(p.day), year, people(l, observed.people[year])) + " "
			}
		}
	}
	// stands reports whether a peak (side 1) or a low (side -1) is still to come, and has not been outdone.
	stands := func(turn, side float64) bool {
		year, _ := strconv.Atoi(p.years[slices.Index(totals, turn)])
		return since == nil || year > latest && !slices.ContainsFunc(since, func(v float64) bool { return (v-turn)*side > 0 })
	}
	const noticeable = 0.002
	switch peak, trough := slices.Max(totals), slices.Min(totals); {
	case peak > max(first, last)*(1+noticeable) && stands(peak, 1):
		return lead + l.T("From %s in %s, the population reaches a peak of %s in %s, and is %s in %s.",
			slices.Concat(start, at(peak), end)...)
	case trough < min(first, last)*(1-noticeable) && stands(trough, -1):
		return lead + l.T("From %s in %s, the population reaches a low of %s in %s, and is %s in %s.",
			slices.Concat(start, at(trough), end)...)
	case since != nil:
		return lead + l.T("The projection, which starts from %s in %s, puts it at %s in %s.", slices.Concat(start, end)...)
	case math.Abs(last/first-1) < noticeable:
		return l.T("The population stays close to %s from %s to %s.", start[0], start[1], end[1])
	case last > first:
		return l.T("The population grows from %s in %s to %s in %s.", slices.Concat(start, end)...)
	}
	return l.T("The population falls from %s in %s to %s in %s.", slices.Concat(start, end)...)
}

// remarks sets the projection beside its interval, the official figure and the latest observation.
func (s *Site) remarks(p *projection, intervals *table.Table, official, observed record) []string {
	l := s.Locale
	var all []string
	if low, high, ok := likely(intervals, "population", p.years[p.last()]); ok {
		all = append(all, l.T("There are %s that the population in %s will be between %s and %s.",
			chart.Chances(l, likelyChance), p.years[p.last()], people(l, low), people(l, high)))
	}
	for _, year := range slices.Backward(official.years()) {
		if slices.Contains(p.years, strconv.Itoa(year)) {
			all = append(all, l.T("The official figure for %d is %s.", year, people(l, official.people[year])))
			if len(p.Calibrations()) > 0 {
				all = append(all, l.T("The calculation here is calibrated on published results, so agreement is no independent check."))
			}
			break
		}
	}
	if years := observed.years(); len(years) > 0 && observed.Basis != table.Modelled {
		year := slices.Max(years)
		if i := slices.Index(p.years, strconv.Itoa(year)); i > 0 {
			all = append(all, l.T("For %d the projection gave %s, against the %s observed.",
				year, people(l, p.total(i)), people(l, observed.people[year])))
		}
	}
	return all
}

// headlines returns the main indicators in the first and the last year.
func (s *Site) headlines(p *projection, intervals *table.Table) []Headline {
	l := s.Locale
	var all []Headline
	add := func(name, indicator string, of func(year int) float64, write func(float64) string) {
		h := Headline{Name: name, First: write(of(0)), Last: write(of(p.last()))}
		if low, high, ok := likely(intervals, indicator, p.years[p.last()]); ok {
			h.Likely = chart.Chances(l, likelyChance) + ": " + l.T("%s to %s", write(low), write(high))
		}
		all = append(all, h)
	}
	working, old := p.limits()
	older := func(year int) float64 { return p.aged(year, old, table.Open) }
	share := func(year int) float64 { return 100 * older(year) / p.total(year) }
	tenths := func(v float64) string { return l.Number(v, 1) }
	add(l.T("Population"), "population", p.total, func(v float64) string { return people(l, v) })
	add(l.T("Median age"), "median_age", p.medianAge, tenths)
	add(l.T("Share aged %d and over", old), "share_"+strconv.Itoa(old)+"_plus", share, func(v float64) string {
		return percent(l, v/100, 1)
	})
	if working < old {
		add(l.T("Aged %d–%d per older person", working, old-1), "", func(year int) float64 {
			return p.aged(year, working, old) / older(year)
		}, tenths)
	}
	return all
}
