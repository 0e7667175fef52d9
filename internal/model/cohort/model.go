package cohort

import (
	"maps"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/fertility"
	"lexis/internal/model/history"
	"lexis/internal/model/migration"
	"lexis/internal/model/mortality"
	"lexis/internal/model/moves"
	"lexis/internal/model/uncertainty"
	"lexis/internal/model/years"
	"lexis/internal/scenario"
)

// Model is the name of the model in a scenario.
const Model = "cohort-component"

const defaultBoys = 0.515

type settings struct {
	At            *config.Node
	From          int            `yaml:"from,required" doc:"The year on whose reference date the base population is counted."`
	To            int            `yaml:"to,required" doc:"The year on whose reference date the projection ends."`
	ReferenceDate referenceDate  `yaml:"reference_date" doc:"The month and day of each year's population, such as 07-01; 01-01 unless given."`
	Population    scenario.Input `yaml:"population,required" doc:"The base population by sex and age, single or grouped, and perhaps by area."`
	Graduation    string         `yaml:"graduation" enum:"sprague,monotone" doc:"How the age groups of the base population are split; by Sprague's multipliers where they apply, unless given."`
	MaleShare     *float64       `yaml:"male_share" doc:"The share of men in a base population that is not given by sex."`

	Fertility fertility.Settings `yaml:"fertility,required" doc:"The fertility rates, and how they change."`
	Mortality mortality.Settings `yaml:"mortality,required" doc:"The death rates, and how they change."`
	Migration migration.Settings `yaml:"migration" doc:"How many migrate, and at what ages; none unless given."`
	Boys      scenario.Path      `yaml:"share_of_boys" doc:"The share of boys among births, as a path; 0.515 unless given."`

	Moves     moves.Settings `yaml:"moves" doc:"Moves between the areas; none unless given."`
	Control   *config.Node   `yaml:"control" doc:"The id of a scenario that the areas are scaled to, variant by variant."`
	Hierarchy *config.Node   `yaml:"hierarchy" doc:"Levels of larger areas, from the smallest: for each, the groups with their members, or a table of each area's group."`
	Levels    *localLevels   `yaml:"local_levels" doc:"Observed events, from which areas that borrow their rates get levels of their own."`
	Special   scenario.Input `yaml:"special" doc:"People who do not age, such as students, by age and perhaps by area, year and sex."`
	Target    *target        `yaml:"target" doc:"A path for the population, which is met by changing migration or fertility."`

	Uncertainty uncertainty.Settings `yaml:"uncertainty" doc:"Prediction intervals: the preset stable or general, or the size of each component's error."`

	History history.Settings `yaml:"history" doc:"What was observed before the projection: populations, rates or indicators."`

	Areas *config.Node `yaml:"areas" doc:"For each area named, settings that are merged into the scenario's."`

	backwards bool // the population is that of reverse survival
}

func run(r *scenario.Run, s *settings) (scenario.Tables, error) {
	if err := years.Check(s.At, s.From, s.To, 1); err != nil {
		return nil, err
	}
	v := &variant{first: s.From, last: s.To, day: s.ReferenceDate.day()}
	if err := v.readAreas(r, s); err != nil {
		return nil, err
	}
	v.unit = checkPersons(r, s.Population)
	v.warnOfGeneralMigration(r)
	tables := scenario.Tables{}
	if s.Levels != nil {
		t, err := v.readLevels(r, s.Levels)
		if err != nil {
			return nil, err
		}
		tables["local_levels"] = scenario.Ready(t)
	}
	for _, a := range v.areas {
		var buffer []float64
		a.migration.Plan = a.migration.ExposedTo(func(t, sex int) []float64 { return a.mortalityOf(t, sex, &buffer) })
	}
	if err := v.readLinks(r, s); err != nil {
		return nil, err
	}
	if s.Target != nil {
		if err := v.solve(r, s.Target); err != nil {
			return nil, err
		}
	}
	v.warnOfInflux(r, s.Migration.Node)
	v.link()
	v.survey()
	v.warnOfShortfall(r, s.Migration.Node)
	v.warnOfExodus(r, s)
	v.warnOfFactors(r, s.Control)
	v.warnOfTooManySpecial(r, s.Special)
	maps.Copy(tables, v.tables(r))
	if err := v.addIntervals(r, s, &s.Uncertainty, tables); err != nil {
		return nil, err
	}
	return v.withHistory(r, s.History, tables), nil
}

// readLinks reads what concerns all areas together.
func (v *variant) readLinks(r *scenario.Run, s *settings) error {
	var faults fault.List
	if s.Special.Given() {
		faults.Add(v.readSpecial(r, s.Special))
	}
	if s.Moves.Given() {
		var areas []moves.Area
		for _, a := range v.sorted() {
			areas = append(areas, moves.Area{Name: a.name, Parents: v.hierarchy.parents(a.name), Base: a.base})
		}
		var err error
		v.moves, err = moves.Resolve(r, s.Moves, areas, v.territory)
		faults.Add(err)
	}
	if !s.Control.Is(config.Null) && s.Control.String() != "none" {
		faults.Add(v.readControl(r, s.Control))
	}
	return faults.Err()
}
