package mortality

import (
	"lexis/internal/scenario"
)

type ratesSettings struct {
	Observed
	Targets
}

// givenRates takes the rates as they are: geometric between the years that have them, and constant outside.
func givenRates(r *scenario.Run, h horizon, s *ratesSettings) (*forecast, error) {
	data, err := s.readFor(r, h.topAge, "year?", "sex?")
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
