package history

import (
	"math"
	"slices"
	"strconv"

	"lexis/engine/projection"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// Models lists the models of this package.
func Models() []scenario.Model {
	return []scenario.Model{
		scenario.NewModel(scenario.Model{
			Name: "residual-migration",
			Doc:  "Past net migration by sex and age: the change between yearly populations that deaths do not explain.",
		}, residual),
	}
}

type residualSettings struct {
	At         *config.Node
	Population scenario.Input `yaml:"population,required" doc:"The population of consecutive years, by sex and single age."`
	Mortality  scenario.Input `yaml:"mortality" doc:"Central death rates by year, sex and age."`
	Deaths     scenario.Input `yaml:"deaths" doc:"Deaths by year, sex and age, which with 'exposures' replace 'mortality'."`
	Exposures  scenario.Input `yaml:"exposures" doc:"Person-years lived."`
	Years      int            `yaml:"years" doc:"How many of the latest years to calculate; 10 unless given."`
	Oldest     int            `yaml:"oldest" doc:"The oldest age at which people migrate; 79 unless given. Above it, errors in the counts outweigh migration."`
}

// Defaults implements the defaults of [scenario.Settings].
func (s *residualSettings) Defaults() { s.Years, s.Oldest = 10, 79 }

func (s *residualSettings) check() error {
	switch {
	case s.Mortality.Given() == s.Deaths.Given() || s.Deaths.Given() != s.Exposures.Given():
		return s.At.Errorf("the death rates are needed once").
			Hintf("give either `mortality`, or `deaths` and `exposures`")
	case s.Years < 1 || s.Years > 1000:
		return s.At.Near("years").Errorf("%d is not a number of years", s.Years).Hintf("give one such as 10")
	case s.Oldest < 1 || s.Oldest >= ages.Count-1:
		return s.At.Near("oldest").Errorf("migration cannot end at age %d", s.Oldest).
			Hintf("give an age from 1 to %d", ages.Count-2)
	}
	return nil
}

func residual(r *scenario.Run, s *residualSettings) (scenario.Tables, error) {
	if err := s.check(); err != nil {
		return nil, err
	}
	t, err := r.Table(s.Population, "year", "sex", "age")
	if err != nil {
		return nil, err
	}
	rd := &reader{run: r, day: table.NewYear, last: math.MaxInt}
	counts, err := rd.dates(s.Population, t.Trim(), true)
	if err != nil {
		return nil, err
	}
	pairs, err := s.latestPairs(rd, counts)
	if err != nil {
		return nil, err
	}
	rd.first, rd.last = pairs[0][0].year, pairs[len(pairs)-1][1].year
	rates, err := rd.mortality(s.Mortality, s.Deaths, s.Exposures)
	if err != nil {
		return nil, err
	}
	years := table.NewAxis("year")
	var values []float64
	for _, pair := range pairs {
		var people [2]projection.BySex
		for i, d := range pair {
			if people[i], err = s.singleAges(t.Pick("year", d.label).Trim()); err != nil {
				return nil, err
			}
		}
		years.Labels = append(years.Labels, strconv.Itoa(pair[0].year))
		a := projection.Assumptions{Mortality: rates[pair[0].year]}
		for _, net := range projection.ResidualMigration(people[0], people[1], a) {
			net[0] = net[1] / 2 // births are not known, and the newborn have had half as long to move
			values = append(values, net[:s.Oldest+1]...)
		}
	}
	net := table.Dense(values, years, table.Sexes(), table.Range("age", 0, s.Oldest))
	net = net.Meant(table.Meaning{Measure: table.Measure{Kind: table.Flow, Unit: t.Meaning.Unit}})
	return scenario.Tables{"net_migration": scenario.Ready(net)}, nil
}

// latestPairs returns the counts at the start and the end of the latest years that have both, and death rates.
func (s *residualSettings) latestPairs(rd *reader, counts []dated) ([][2]dated, error) {
	var pairs [][2]dated
	for i := 1; i < len(counts); i++ {
		if counts[i].year == counts[i-1].year+1 {
			pairs = append(pairs, [2]dated{counts[i-1], counts[i]})
		}
	}
	for _, in := range []scenario.Input{s.Mortality, s.Deaths, s.Exposures} {
		if !in.Given() {
			continue
		}
		dates, err := rd.eventDates(in)
		if err != nil {
			return nil, err
		}
		pairs = slices.DeleteFunc(pairs, func(pair [2]dated) bool {
			return !slices.ContainsFunc(dates, func(d dated) bool { return d.year == pair[0].year })
		})
	}
	if len(pairs) == 0 {
		return nil, s.Population.Errorf("no year has death rates, and a population at its start and at its end").
			Hintf("give the populations of at least two consecutive years, and the death rates of the first")
	}
	return pairs[max(0, len(pairs)-s.Years):], nil
}

// singleAges returns a year's population up to the oldest age that migrates, and nobody above it.
func (s *residualSettings) singleAges(t *table.Table) (projection.BySex, error) {
	c, err := readCensus(s.Population, t)
	if err != nil {
		return projection.BySex{}, err
	}
	if len(c.groups) <= s.Oldest || c.groups[s.Oldest] != (table.Span{From: s.Oldest, To: s.Oldest}) {
		return projection.BySex{}, s.Population.Errorf("the population of %s is not by single age up to %d", t.Meaning.Year, s.Oldest).
			Hintf("give single ages, or lower `oldest` or `years`")
	}
	var people projection.BySex
	for sex := range people {
		people[sex] = make([]float64, ages.Count)
		copy(people[sex], c.counts[sex][:s.Oldest+1])
	}
	return people, nil
}
