package cohort

import (
	"maps"
	"slices"

	"lexis/engine/projection"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/model/fertility"
	"lexis/internal/model/history"
	"lexis/internal/model/migration"
	"lexis/internal/model/mortality"
	"lexis/internal/model/years"
	"lexis/internal/scenario"
	"lexis/internal/table"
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

	History history.Settings `yaml:"history" doc:"What was observed before the projection: populations, rates or indicators."`

	Areas *config.Node `yaml:"areas" doc:"For each area named, settings that are merged into the scenario's."`

	backwards bool // the population is that of reverse survival
}

// area is what the engine needs to project one area. Results are not kept: projecting again takes less than a
// millisecond, and keeping them for many areas would take most of the memory.
type area struct {
	name      string
	first     int
	base      projection.BySex
	years     []projection.Assumptions // without migration
	migration *migration.Plan

	topAge         int // where the open group of the base population started, as it was given
	youngestMother int
	read           provenances
	extras         scenario.Tables
}

// provenances are those of the components, each by itself.
type provenances struct{ fertility, mortality, migration table.Provenance }

func run(r *scenario.Run, s *settings) (scenario.Tables, error) {
	if err := years.Check(s.At, s.From, s.To, 1); err != nil {
		return nil, err
	}
	areas, err := readAreas(r, s)
	if err != nil {
		return nil, err
	}
	v := &variant{first: s.From, last: s.To, areas: areas, day: s.ReferenceDate.day()}
	v.unit = checkPersons(r, s.Population)
	v.measure()
	v.warnOfShortfall(r, s.Migration.Node)
	return v.withHistory(r, s.History, v.tables()), nil
}

// readArea reads the inputs of r's area.
func readArea(r *scenario.Run, s *settings) (*area, error) {
	var faults fault.List
	first, last := s.From, s.To-1
	counts, err := readBase(r, s)
	faults.Add(err)
	births, fertilityTables, err := fertility.Resolve(r.Part(), s.Fertility, first, last)
	faults.Add(err)
	dying := s.Mortality
	if counts != nil {
		dying = dying.For(counts.topAge())
	}
	deaths, mortalityTables, err := mortality.Resolve(r.Part(), dying, first, last)
	faults.Add(err)
	moves := r.Part()
	plan, err := migration.Resolve(moves, s.Migration, first, last)
	faults.Add(err)
	boys, err := readBoys(r, s.Boys)
	if faults.Add(err); faults != nil {
		return nil, faults.Err()
	}
	plan.ExposeTo(deaths)
	a := &area{name: r.Area, first: first, migration: plan, years: assumptions(births, deaths, first, last)}
	a.youngestMother, _ = mothersAges(births)
	a.topAge = counts.topAge()
	a.read = provenances{births.Provenance, deaths.Provenance, moves.Provenance()}
	for t := range a.years {
		a.years[t].Boys = boys.At(first + t)
	}
	if r.Area == "" {
		a.extras = scenario.Tables{}
		maps.Copy(a.extras, fertilityTables)
		maps.Copy(a.extras, mortalityTables)
		if t := plan.Profiles(); t != nil {
			a.extras["migration_profiles"] = scenario.Ready(t.With(a.read.migration))
		}
	}
	a.base, err = counts.singleAges(r, s, a.years[0])
	return a, err
}

// assumptions lays out rates by year and age, and by year, sex and age, for the engine.
func assumptions(births, deaths *table.Table, first, last int) []projection.Assumptions {
	span := table.Range("year", first, last)
	_, oldest := mothersAges(births)
	mothers := table.Range("age", 0, oldest)
	f, m := slices.Clone(births.Grid(span, mothers)), deaths.Grid(span, table.Sexes(), ages.Axis)
	zeroAbsent(f)
	out := make([]projection.Assumptions, len(span.Labels))
	for t := range out {
		out[t].Fertility, out[t].Mortality = f[t*len(mothers.Labels):][:len(mothers.Labels)], pair(m, t)
	}
	return out
}

func mothersAges(rates *table.Table) (youngest, oldest int) {
	youngest = ages.Count - 1
	for _, l := range rates.Labels("age") {
		if x, ok := table.Number(l); ok {
			youngest, oldest = min(youngest, int(x)), max(oldest, int(x))
		}
	}
	return youngest, min(oldest, ages.Count-1)
}

func readBoys(r *scenario.Run, p scenario.Path) (scenario.Series, error) {
	if !p.Given() {
		return scenario.Series{Years: []float64{0}, Values: []float64{defaultBoys}}, nil
	}
	path, err := r.Path(p, "share_of_boys")
	for _, v := range path.Values {
		if v < 0.4 || v > 0.65 {
			return path, p.Errorf("%s is not a likely share of boys among births", table.Format(v)).
				Hintf("give one from 0.4 to 0.65; 105 boys per 100 girls is 0.5122")
		}
	}
	return path, err
}
