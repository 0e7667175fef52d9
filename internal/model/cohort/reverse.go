package cohort

import (
	"lexis/engine/projection"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/model/migration"
	"lexis/internal/model/mortality"
	"lexis/internal/model/years"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

type reverseSettings struct {
	At            *config.Node
	From          int                `yaml:"from,required" doc:"The earliest year whose population is wanted."`
	To            int                `yaml:"to,required" doc:"The year on whose reference date the known population is counted."`
	ReferenceDate referenceDate      `yaml:"reference_date" doc:"The month and day of each year's population, such as 07-01; 01-01 unless given."`
	Population    scenario.Input     `yaml:"population,required" doc:"The known population by sex and age, single or grouped."`
	MaleShare     *float64           `yaml:"male_share" doc:"The share of men in a known population that is not given by sex."`
	Mortality     mortality.Settings `yaml:"mortality,required" doc:"The death rates of the years between, as in the cohort-component model."`
	Migration     migration.Settings `yaml:"migration" doc:"The migration of those years, likewise; none unless given."`
}

func runReverse(r *scenario.Run, s *reverseSettings) (scenario.Tables, error) {
	if err := years.Check(s.At, s.From, s.To, 1); err != nil {
		return nil, err
	}
	known := &settings{At: s.At, From: s.To, Population: s.Population, MaleShare: s.MaleShare}
	known.ReferenceDate, known.backwards = s.ReferenceDate, true
	counts, baseErr := readBase(r, known)
	deaths, _, mortalityErr := mortality.Resolve(r.Part(), s.Mortality, s.From, s.To-1)
	plan, migrationErr := migration.Resolve(r.Part(), s.Migration, s.From, s.To-1)
	if err := fault.Join(baseErr, mortalityErr, migrationErr); err != nil {
		return nil, err
	}
	n := s.To - s.From
	rates := deaths.Grid(table.Range("year", s.From, s.To-1), table.Sexes(), ages.Axis)
	plan = plan.ExposedTo(func(t, sex int) []float64 { return pair(rates, t)[sex] })
	people, err := counts.singleAges(r, known, projection.Assumptions{Mortality: pair(rates, n-1), Boys: defaultBoys})
	if err != nil {
		return nil, err
	}
	oldest := min(counts.spans[len(counts.spans)-1].From, ages.Count-1) - 1
	if oldest-n < lowestOpenAge/2 {
		return nil, s.At.Near("from").Errorf("the known ages end at %d, which is too young to go back %d years", oldest, n).
			Hintf("choose a later year, or give the population up to a higher age")
	}
	values := make([]float64, (n+1)*schedule)
	assign(pair(values, n), people)
	for t := n - 1; t >= 0; t-- {
		net := pair(make([]float64, schedule), 0)
		plan.AtYearEnd(net, migration.Net, s.From+t)
		assign(pair(values, t), projection.StepBack(pair(values, t+1), projection.Assumptions{Mortality: pair(rates, t), NetMigration: net}))
		projection.ExtendOldest(pair(values, t), pair(rates, t), oldest-(n-t))
	}
	population := table.Dense(values, table.Range("year", s.From, s.To), table.Sexes(), ages.Axis)
	meaning := MeaningOf("population", s.ReferenceDate.day(), checkPersons(r, s.Population))
	return scenario.Tables{"population": scenario.Ready(population.Meant(meaning))}, nil
}
