package mortality

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/lifetable"
	"lexis/engine/mortality"
	"lexis/internal/input/config"
	"lexis/internal/model/years"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

type pensionSettings struct {
	Observed
	Cohorts       *config.Node  `yaml:"cohorts,required" doc:"The years of birth, such as 1965-1994."`
	RetirementAge scenario.Path `yaml:"retirement_age,required" doc:"The retirement age: a number, or a path by year of birth."`
	ShareLeft     float64       `yaml:"share_left" doc:"The per cent of life still ahead at the age that is sought; 25 unless given."`
}

// Defaults implements the defaults of [scenario.Settings].
func (s *pensionSettings) Defaults() { s.ShareLeft = 25 }

var pensionIndicators = table.NewAxis("indicator",
	"retirement_age", "years_left_male", "years_left_female", "years_left", "share_left", "age_with_share_left")

func pension(r *scenario.Run, s *pensionSettings) (scenario.Tables, error) {
	if err := between(s.At, "share_left", s.ShareLeft, 1, 90); err != nil {
		return nil, err
	}
	born, err := parseYears(s.Cohorts)
	if err != nil {
		return nil, err
	}
	if born.To-born.From >= years.Most {
		return nil, s.Cohorts.Errorf("these are more than %d cohorts", years.Most).Hintf("choose fewer")
	}
	retirement, err := r.Path(s.RetirementAge, "retirement_age")
	if err != nil {
		return nil, err
	}
	if low, high := floats.Min(retirement.Values), floats.Max(retirement.Values); low < 30 || high > 100 {
		return nil, s.RetirementAge.Errorf("a retirement age lies outside 30 to 100").
			Hintf("give it in years, such as 65 or 63.5")
	}
	data, err := s.read(r, "year", "sex?")
	if err != nil {
		return nil, err
	}
	period, err := yearly(data, born)
	if err != nil {
		return nil, err
	}
	var indicators, rates, expectancy []float64
	for cohort := born.From; cohort <= born.To; cohort++ {
		known := max(period.first-cohort, 0) // the cohort's first age that the rates reach
		var e [2][]float64
		mean := make([]float64, nAges)
		for sex := range 2 {
			m := lifetable.CohortRates(period.rates[sex], cohort-period.first)
			e[sex] = lifetable.FromRates(m).Expectancy
			floats.AddScaled(mean, 0.5, e[sex])
			rates, expectancy = appendFrom(rates, m, known), appendFrom(expectancy, e[sex], known)
		}
		age, sought := retirement.At(cohort), lifetable.AgeWithShareLeft(mean, s.ShareLeft/100)
		if youngest := int(min(age, sought)); youngest < known {
			return nil, s.Cohorts.Errorf("those born in %d were %d in %d, and the rates start in %d", cohort, youngest, cohort+youngest, period.first).
				Hintf("choose later cohorts, or put earlier years before the rates with `combine`")
		}
		men, _ := lifetable.LifeLeft(e[0], age)
		women, _ := lifetable.LifeLeft(e[1], age)
		left, share := lifetable.LifeLeft(mean, age)
		indicators = append(indicators, age, men, women, left, share, sought)
	}
	cohorts := table.Range("cohort", born.From, born.To)
	return scenario.Tables{
		"indicators":      scenario.Ready(table.Dense(indicators, cohorts, pensionIndicators)),
		"rates":           scenario.Ready(table.Dense(rates, cohorts, sexes, allAges)),
		"life_expectancy": scenario.Ready(table.Dense(expectancy, cohorts, sexes, allAges)),
	}, nil
}

// periods is schedules by sex for successive calendar years.
type periods struct {
	first int
	rates [2][][]float64
}

// yearly returns rates for the calendar years that the data spans and the cohorts can live in.
func yearly(data *schedules, born table.Span) (*periods, error) {
	var past [2]*history
	p := &periods{first: born.From}
	for sex := range 2 {
		var err error
		if past[sex], err = data.history(sex); err != nil {
			return nil, err
		}
		p.first = max(p.first, int(past[sex].years[0]))
	}
	for sex, h := range past {
		last := min(int(math.Ceil(h.years[len(h.years)-1])), born.To+mortality.TopAge+1)
		for year := p.first; year <= max(last, p.first); year++ {
			m := make([]float64, nAges)
			h.interpolate(m, year)
			p.rates[sex] = append(p.rates[sex], m)
		}
	}
	return p, nil
}

// appendFrom appends values by age, leaving those before an age absent.
func appendFrom(dst, values []float64, age int) []float64 {
	age = min(age, len(values))
	return append(append(dst, filled(age, math.NaN())...), values[age:]...)
}
