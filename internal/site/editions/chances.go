package editions

import (
	"slices"
	"strconv"

	"lexis/internal/analysis/track"
	"lexis/internal/edition"
	"lexis/internal/model/uncertainty"
	"lexis/internal/report/exhibit"
	"lexis/internal/table"
)

// percentilesOf returns a frozen variant's intervals by year, indicator and percentile, or nil if it has none.
func percentilesOf(v *edition.Variant) (*table.Table, error) {
	if _, ok := v.Tables[uncertainty.Intervals]; !ok {
		return nil, nil
	}
	t, err := v.Table(uncertainty.Intervals)
	if err != nil {
		return nil, err
	}
	return t.AllAreas().Transpose("year", "indicator", "percentile"), nil
}

// chanceFindings says where the last observed population fell among the frozen percentiles.
func (j *judgement) chanceFindings() []string {
	if j.percentiles == nil {
		return nil
	}
	l, bands := j.Locale, j.Find(track.Population).Bands(j.percentiles)
	if bands == nil {
		return nil
	}
	var finding string
	switch last := bands[len(bands)-1]; {
	case last.Within(80):
		finding = l.T("In %d it lay inside the range that had been given 8 chances in 10.", last.Year)
	case last.Within(95):
		finding = l.T("In %d it lay outside the range that had been given 8 chances in 10, but inside that of 95 in 100.", last.Year)
	case last.To <= 50:
		finding = l.T("In %d it lay below even the range that had been given 95 chances in 100.", last.Year)
	default:
		finding = l.T("In %d it lay above even the range that had been given 95 chances in 100.", last.Year)
	}
	if len(bands) == 1 {
		return []string{finding}
	}
	missed := slices.DeleteFunc(slices.Clone(bands), func(b track.Band) bool { return b.Within(80) })
	return []string{finding,
		l.T("The range of 8 chances in 10 held it in %d of the %d years observed.", len(bands)-len(missed), len(bands))}
}

// chances tabulates the percentiles between which each observation fell.
func (j *judgement) chances() *Shown {
	if j.percentiles == nil {
		return nil
	}
	l, b := j.Locale, table.NewBuilder("indicator", "year")
	rank := func(v float64) string { return l.Number(v, max(0, len(table.Format(v))-len(strconv.Itoa(int(v)))-1)) }
	var words []string
	for _, s := range j.Series {
		for _, band := range s.Bands(j.percentiles) {
			word := rank(band.From) + "–" + rank(band.To)
			if band.From == 0 {
				word = l.T("below %s", rank(band.To))
			} else if band.To == 100 {
				word = l.T("above %s", rank(band.From))
			}
			b.Add(float64(len(words)), s.Indicator, strconv.Itoa(band.Year))
			words = append(words, word)
		}
	}
	t, err := b.Table()
	if j.faults.Add(err) || words == nil {
		return nil
	}
	t.Words = words
	return j.show(exhibit.Table, t.With(j.observed.Join(j.percentiles.Provenance).Derived()), keys{
		"title": l.T("Where the observations fell among the simulated futures"), "subtitle": j.entry.Label(),
		"unit": l.T("percentiles"), "rows": "indicator", "across": "year",
		"note": l.T("“10–50” means that between 10 and 50 in every 100 simulated futures were lower than what was observed. Sound intervals put 8 observations in 10 between 10 and 90, but neighbouring years tend to miss together."),
	})
}
