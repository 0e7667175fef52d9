package mortality

import (
	"cmp"
	"slices"

	"lexis/engine/mortality"
	"lexis/internal/input/config"
	"lexis/internal/model/years"
	"lexis/internal/table"
)

// history is the schedules of one sex, at ascending years.
type history struct {
	at        *config.Node // the input, for messages
	years     []float64    // a single 0 for data that is not by year
	rates     [][]float64
	exposures [][]float64 // nil without exposures by single age
	counts    []counts    // nil without exposures
}

// deathsAYear returns the mean number of deaths in a schedule, or NaN if that is not known.
func (h *history) deathsAYear() float64 {
	total := 0.0
	for _, c := range h.counts {
		total += table.Sum(c.deaths)
	}
	return total / float64(len(h.counts))
}

func (h *history) last() float64 { return h.years[len(h.years)-1] }

// history returns the schedules of a sex from data with no other dimensions than year and sex. Data that is not by
// sex serves both.
func (s *schedules) history(sex int) (*history, error) {
	t := table.Table{Axes: s.outer}
	var rows []int
	dates := map[int]float64{}
	for i := range s.len() {
		labels := t.LabelsAt(s.position(i))
		if d := t.Dim("sex"); !s.has(i) || d >= 0 && labels[d] != sexes.Labels[sex] && labels[d] != table.Total {
			continue
		}
		rows = append(rows, i)
		if d := t.Dim("year"); d >= 0 {
			var err error
			if dates[i], err = years.Middle(s.at, labels[d]); err != nil {
				return nil, err
			}
		}
	}
	if rows == nil {
		return nil, s.at.Errorf("there are no rates for the sex %q", sexes.Labels[sex]).
			Hintf("give the columns male and female, or a single column for both")
	}
	slices.SortStableFunc(rows, func(a, b int) int { return cmp.Compare(dates[a], dates[b]) })
	h := &history{at: s.at}
	for k, i := range rows {
		if k > 0 && dates[i] == dates[rows[k-1]] {
			return nil, s.at.Errorf("the rates%s and%s are centred on the same date", s.describe(rows[k-1]), s.describe(i)).Hintf("leave one out with `except`")
		}
		h.years, h.rates = append(h.years, dates[i]), append(h.rates, s.row(i))
		if s.exposures != nil {
			h.exposures = append(h.exposures, s.exposures[i*nAges:(i+1)*nAges])
		}
		if s.counts != nil {
			h.counts = append(h.counts, s.counts[i])
		}
	}
	return h, nil
}

func (h *history) interpolate(dst []float64, year int) {
	before, after, w := table.Neighbours(h.years, float64(year))
	if before == after {
		copy(dst, h.rates[before])
		return
	}
	mortality.Interpolate(dst, h.rates[before], h.rates[after], w)
}

// parseYears reads a year or a run of years.
func parseYears(n *config.Node) (table.Span, error) {
	span, ok := years.ParseSpan(n.String())
	if !ok || span.From < 1000 || span.To > 9999 {
		return span, n.Errorf("%q is not a run of years", n.String()).Hintf("write the first and the last as 2013-2017")
	}
	return span, nil
}

// within returns the years that n names, or all if it is absent. There must be at least least of them.
func (h *history) within(n *config.Node, least int) (*history, error) {
	from, to := 0, len(h.years)
	if !n.Is(config.Null) {
		span, err := parseYears(n)
		if err != nil {
			return nil, err
		}
		first, last := h.years[0], h.years[to-1]
		if first == 0 {
			return nil, n.Errorf("the rates are not by year").
				Hintf("remove this key, or give rates with the column year")
		}
		slack := 0.0 // a period stands at its middle
		if to > 1 {
			slack = (h.years[1] - first) / 2
		}
		if float64(span.From) < first-slack || float64(span.To) > last+slack {
			return nil, n.Errorf("the rates run from %s to %s, which does not cover %s", table.Format(first), table.Format(last), span).Hintf("choose years among those")
		}
		from, _ = slices.BinarySearch(h.years, float64(span.From))
		to, _ = slices.BinarySearch(h.years, float64(span.To)+0.25)
	}
	if to-from < least {
		return nil, cmp.Or(n, h.at).Errorf("rates of at least %d years are needed here, and there are %d", least, to-from).Hintf("give rates by year, over a longer period")
	}
	return h.slice(from, to), nil
}

func (h *history) slice(from, to int) *history { return h.during(h.years[from:to]) }

// during returns those of the schedules that are for the given years.
func (h *history) during(dates []float64) *history {
	part := &history{at: h.at}
	for t, year := range h.years {
		if !slices.Contains(dates, year) {
			continue
		}
		part.years, part.rates = append(part.years, year), append(part.rates, h.rates[t])
		if h.exposures != nil {
			part.exposures = append(part.exposures, h.exposures[t])
		}
		if h.counts != nil {
			part.counts = append(part.counts, h.counts[t])
		}
	}
	return part
}

func yearAxis(dates []float64) table.Axis {
	a := table.Axis{Name: "year"}
	for _, year := range dates {
		a.Labels = append(a.Labels, table.Format(year))
	}
	return a
}

// bySex stacks what f makes of each sex, with the axes in the usual order.
func bySex(f func(sex int) *table.Table) (*table.Table, error) {
	t, err := table.Stack(sexes, []*table.Table{f(0), f(1)})
	if err != nil || !t.Has("year") {
		return t, err
	}
	return t.Transpose(append([]string{"year", "sex"}, t.Dims()[2:]...)...), nil
}
