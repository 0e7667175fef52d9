package fertility

import (
	"math"
	"slices"

	"lexis/internal/scenario"
	"lexis/internal/table"
)

// The bounds beyond which rates are possible, but more likely misread.
const (
	lowTotal   = 0.4  // children per woman; the lowest of any large area is about 0.6
	highRate   = 0.42 // the peak of the most fertile national populations is about 0.38
	mostPer    = 1000 // no rate reaches it, even per 1,000 women
	cutOffEdge = 0.25 // of the peak, at the first or last ages
	edgeWidth  = 5
)

// prime is the ages at which most children are born.
var prime = table.Span{From: 20, To: 39}

// perWoman converts rates whose source states another unit, and objects to counts.
func perWoman(r *scenario.Run, in scenario.Input, t *table.Table, use use) (*table.Table, error) {
	const divide = "divide births by the women of each age with `calculate`"
	counts := t.Meaning.Kind == table.Flow || t.Meaning.Kind == table.Stock
	if counts && use == asRates && in.Get("scale") == nil {
		return nil, in.Errorf("this table holds counts, where births per woman are needed").Hintf(divide)
	}
	if use == asPattern {
		t.Each(func(_ []int, v float64) { counts = counts || v > mostPer })
	}
	if counts {
		r.Warn(in.Errorf("these look like counts of births, whose ages depend on how many women there are").
			Hintf(divide + "; if they are the pattern that you mean, add `share: age` and `tfr`"))
	}
	if unit := t.Meaning.Unit; !counts && unit > 0 && unit < 1 {
		return t.Map(func(_ []int, v float64) float64 { return v * unit }), nil
	}
	return t, nil
}

// warnOfLevel tells of rates that are too low or too high in every year.
func (rd *reader) warnOfLevel(r *scenario.Run, s *series) {
	const confirm = "; if they are right, add `accept: level`"
	mostTotal, leastPeak := 0.0, math.Inf(1)
	for _, year := range s.schedules {
		mostTotal, leastPeak = max(mostTotal, year.total()), min(leastPeak, slices.Max(year.all()))
	}
	switch {
	case mostTotal > 0 && mostTotal < lowTotal && s.ages.Contains(prime) && rd.keep.Contains(prime):
		r.Warn(rd.in.Errorf("the rates add up to only %.2g children per woman", mostTotal).
			Hintf("check that they cover all births and were not scaled twice" + confirm))
	case leastPeak > highRate:
		r.Warn(rd.in.Errorf("the rates reach %.2f births per woman a year, more than in any country", leastPeak).
			Hintf("an age group holds its mean rate, so for the sums of five ages add `scale: 0.2`" + confirm))
	}
}

// warnOfShares tells of a pattern that looks like shares of all births in groups of unequal widths.
func (rd *reader) warnOfShares(r *scenario.Run, values []float64) {
	sum, widths := 0.0, map[int]bool{}
	for _, g := range rd.groups {
		if v := values[g.at]; v > 0 {
			sum += v
			if g.Overlaps(prime) {
				widths[g.To-g.From] = true
			}
		}
	}
	if len(widths) > 1 && (math.Abs(sum-1) < 0.005 || math.Abs(sum-100) < 0.5) {
		r.Warn(rd.in.Errorf("these look like shares of the TFR in groups of unequal widths, but are read as mean rates").
			Hintf("divide each by the years in its group; if they are mean rates, add `accept: shares`"))
	}
}

// warnOfEnds tells of rates that look cut off at the young or the old end.
func (rd *reader) warnOfEnds(r *scenario.Run, s *series) {
	if s.ages.From > s.ages.To || s.schedules[0].total() == 0 {
		return
	}
	rates := s.schedules[0].all()
	high := func(from int) bool {
		from = min(max(from-youngest, 0), ageCount-edgeWidth)
		return table.Sum(rates[from:from+edgeWidth])/edgeWidth > cutOffEdge*slices.Max(rates)
	}
	switch first, last := s.ages.From, s.ages.To; {
	case last < rd.keep.To && (last < lowestEnd || last < 40 && high(last-edgeWidth+1)):
		r.Warn(rd.in.Errorf("the fertility rates end at age %d, so no older woman has children", last).
			Hintf("add the older ages, or confirm it with `ages: %d-%d`", first, last))
	case first > rd.keep.From && (first > highestStart || first >= 20 && high(first)):
		r.Warn(rd.in.Errorf("the fertility rates start at age %d, so no younger woman has children", first).
			Hintf("add the younger ages, or confirm it with `ages: %d-%d`", first, last))
	}
}
