package mortality

import (
	"cmp"
	"math"
	"slices"

	"lexis/internal/scenario"
	"lexis/internal/table"
)

func init() { scenario.AddMethod(&methods, "rates", givenRates) }

type ratesSettings struct {
	Observed
	Targets
}

// givenRates takes the rates as they are: geometric between the years that have them, and constant outside.
func givenRates(r *scenario.Run, h horizon, s *ratesSettings) (*forecast, error) {
	data, err := s.read(r, "year?", "sex?")
	if err != nil {
		return nil, err
	}
	f := newForecast(h)
	for sex := range 2 {
		past, err := data.history(sex)
		if err != nil {
			return nil, err
		}
		for year := h.first; year <= h.last; year++ {
			past.interpolate(f.row(year, sex), year)
		}
	}
	return f, s.apply(r, f)
}

// history is the schedules of one sex, at ascending years.
type history struct {
	years     []float64
	rates     [][]float64
	exposures [][]float64 // nil without exposures
}

// history returns the schedules of a sex from data with no other dimensions than year and sex. Data that is not by
// sex serves both.
func (s *schedules) history(sex int) (*history, error) {
	t := table.Table{Axes: s.outer}
	var rows []int
	years := map[int]float64{}
	for i := range s.len() {
		labels := t.LabelsAt(s.position(i))
		if d := t.Dim("sex"); !s.has(i) || d >= 0 && labels[d] != sexes.Labels[sex] && labels[d] != table.Total {
			continue
		}
		rows = append(rows, i)
		if d := t.Dim("year"); d >= 0 {
			year, ok := table.Number(labels[d])
			if span, spans := table.ParseSpan(labels[d]); !ok && spans {
				year, ok = float64(span.From+span.To)/2, true
			}
			if !ok {
				return nil, s.at.Errorf("%q is not a year", labels[d]).Hintf("write years as 2020 or 2020-2025, or leave it out with `except`")
			}
			years[i] = year
		}
	}
	if rows == nil {
		return nil, s.at.Errorf("there are no rates for the sex %q", sexes.Labels[sex]).Hintf("give the columns male and female, or a single column for both")
	}
	slices.SortStableFunc(rows, func(a, b int) int { return cmp.Compare(years[a], years[b]) })
	h := new(history)
	for _, i := range rows {
		h.years, h.rates = append(h.years, years[i]), append(h.rates, s.row(i))
		if s.exposures != nil {
			h.exposures = append(h.exposures, s.exposures[i*nAges:(i+1)*nAges])
		}
	}
	return h, nil
}

func (h *history) interpolate(dst []float64, year int) {
	i, found := slices.BinarySearch(h.years, float64(year))
	if found || i == 0 || i == len(h.years) {
		copy(dst, h.rates[min(i, len(h.years)-1)])
		return
	}
	w := (float64(year) - h.years[i-1]) / (h.years[i] - h.years[i-1])
	for x, before := range h.rates[i-1] {
		if after := h.rates[i][x]; before > 0 && after > 0 {
			dst[x] = before * math.Exp(w*math.Log(after/before))
		} else {
			dst[x] = before + w*(after-before)
		}
	}
}
