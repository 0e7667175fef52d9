package schools

import (
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/doubt"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// entrantsSettings is the key "entrants", whose own keys depend on its method.
type entrantsSettings struct{ *config.Node }

func (s *entrantsSettings) DecodeConfig(n *config.Node) error { s.Node = n; return nil }

func (*entrantsSettings) MethodSettings() map[string]reflect.Type { return entrantMethods.Settings() }

var entrantMethods = scenario.NewMethods(
	scenario.NewMethod("population", fromPopulation),
	scenario.NewMethod("births", fromBirths),
	scenario.NewMethod("given", asGiven),
)

// intake is those admitted in the projected years, with the rates behind them by year, school and age, if any.
type intake struct {
	counts map[schoolYear]float64
	rates  *table.Builder
}

type schoolYear struct {
	school string
	year   int
}

func (in *intake) admitted(sc *school, year int) float64 { return in.counts[schoolYear{sc.name, year}] }

type givenSettings struct {
	Admitted scenario.Input `yaml:"admitted,required" doc:"Those admitted in future years: a number, a map of years, or a table by year and school."`
}

func asGiven(r *scenario.Run, sys *system, s *givenSettings) (*intake, error) {
	given, err := readSchedule(r, s.Admitted, "year", sys.names(), math.Inf(1))
	if err != nil {
		return nil, err
	}
	in := &intake{counts: map[schoolYear]float64{}}
	for _, sc := range sys.schools {
		if len(sys.schools) > 1 && !slices.Contains(given.t.Labels("school"), sc.name) {
			return nil, s.Admitted.Errorf("nobody is admitted to %s", sc.name).
				Hintf("give a table with a column `school` and rows for each")
		}
		for year := sys.last + 1; year <= sys.to; year++ {
			in.counts[schoolYear{sc.name, year}] = given.at(sc.name, "", year)
		}
	}
	return in, nil
}

type birthsSettings struct {
	Births []scenario.Input `yaml:"births,required" doc:"Births by year; of several tables, the first that has a year counts."`
	Age    *config.Node     `yaml:"age,required" doc:"The years from birth to admission: a number, or one for each school."`
	Ratio  scenario.Input   `yaml:"ratio" doc:"Admitted pupils for each birth, in place of the observed ratio: a number, or a table by school or year."`
}

func fromBirths(r *scenario.Run, sys *system, s *birthsSettings) (*intake, error) {
	births, err := layered(r, s.Births, "year")
	if err != nil {
		return nil, err
	}
	given, err := readSchedule(r, s.Ratio, "year", sys.names(), highestRatio)
	if err != nil {
		return nil, err
	}
	streams, err := sys.streamsAtAge(s.Age)
	if err != nil {
		return nil, err
	}
	return sys.admit(streams, given, func(year int, age string) (float64, error) {
		lag, _ := strconv.Atoi(age)
		if v, ok := births.At(strconv.Itoa(year - lag)); ok {
			return v, nil
		}
		return 0, s.Births[0].Errorf("the births of %d are needed for the entrants of %d", year-lag, year).
			Hintf("list a further table, such as a projection's births, or change `to` or `average_over`")
	})
}

type populationSettings struct {
	At         *config.Node
	Population []scenario.Input    `yaml:"population,required" doc:"The population by year and single age; of several tables, the first that has a value counts."`
	Admissions scenario.Input      `yaml:"admissions" doc:"Observed admissions by year, age and school."`
	Pools      map[string][]string `yaml:"pools" doc:"Schools that 'admissions' counts together, under the name used there."`
	Age        *config.Node        `yaml:"age" doc:"The age at admission, where admissions by age are not known: a number, or one for each school."`
	Rates      scenario.Input      `yaml:"rates" doc:"The share of each age that is admitted, in place of the observed one."`
}

func fromPopulation(r *scenario.Run, sys *system, s *populationSettings) (*intake, error) {
	population, err := layered(r, s.Population, "year", "age")
	if err != nil {
		return nil, err
	}
	var streams []stream
	switch {
	case s.Admissions.Given() && s.Age != nil:
		err = s.Age.Errorf("`age` has no meaning beside `admissions`").Hintf("keep one")
	case s.Pools != nil && !s.Admissions.Given():
		err = s.At.Near("pools").Errorf("there are no admissions to share out").
			Hintf("add `admissions`, or remove `pools`")
	case s.Admissions.Given():
		streams, err = sys.observedStreams(r, s)
	case s.Age != nil:
		streams, err = sys.streamsAtAge(s.Age)
	case s.Rates.Given():
		for _, sc := range sys.schools {
			streams = append(streams, stream{name: sc.name, schools: []*school{sc}})
		}
	default:
		err = s.At.Errorf("nothing says at what age pupils are admitted").Hintf("add `age`, `admissions` or `rates`")
	}
	if err != nil {
		return nil, err
	}
	given, err := admissionRates(r, s.Rates, streams)
	if err != nil {
		return nil, err
	}
	for _, st := range streams {
		doubtOverlaps(r, s.At, st.ages)
	}
	return sys.admit(streams, given, func(year int, age string) (float64, error) {
		span, _ := admissionAges(age)
		sum := 0.0
		for x := span.From; x <= span.To; x++ {
			v, ok := population.At(strconv.Itoa(year), strconv.Itoa(x))
			if !ok {
				return 0, s.Population[0].Errorf("the population aged %d in %d is needed", x, year).
					Hintf("it must cover the ages of admission singly, from %d to %d; list a further table, or change `to` or `average_over`", sys.last-sys.averageOver+1, sys.to)
			}
			sum += v
		}
		return sum, nil
	})
}

// admissionRates reads the given rates, and adds their ages to the streams.
func admissionRates(r *scenario.Run, in scenario.Input, streams []stream) (schedule, error) {
	var names []string
	for _, st := range streams {
		names = append(names, st.name)
	}
	given, err := readSchedule(r, in, "age", names, highestRatio)
	if err != nil || given.t == nil {
		return given, err
	}
	if err := checkAges(in.Node, given.t); err != nil {
		return given, err
	}
	for k := range streams {
		st := &streams[k]
		if !given.t.Has("age") && len(st.ages) > 1 {
			return given, in.Errorf("one rate is given for several ages").
				Hintf("write one for each age, as in {15: 0.3, 16: 0.25}")
		}
		for _, age := range given.t.Labels("age") {
			if !slices.Contains(st.ages, age) && !math.IsNaN(given.at(st.name, age, 0)) {
				st.ages = append(st.ages, age)
			}
		}
		if st.ages == nil {
			return given, in.Errorf("no age has a rate of admission%s", st.schools[0].in()).
				Hintf("give rates by age, as in {6: 0.8, 7: 0.2}, or add `age`")
		}
	}
	return given, nil
}

// admissionAges returns the ages whose population an age class is set against. An open class has its boundary alone.
func admissionAges(label string) (table.Span, bool) {
	span, ok := table.ParseSpan(label)
	switch {
	case span.To == table.Open:
		span.To = span.From
	case strings.HasPrefix(label, "-") || strings.HasSuffix(label, "-"):
		span.From = span.To
	}
	return span, ok && span.To <= 130
}

func checkAges(at *config.Node, t *table.Table) error {
	for _, l := range t.Labels("age") {
		if _, ok := admissionAges(l); !ok {
			return at.Errorf("%q is not an age", l).Hintf("write ages as 15, 15-16, 21+ or -13")
		}
	}
	return nil
}

// layered reads tables of people and lays them over one another, the first on top.
func layered(r *scenario.Run, inputs []scenario.Input, dims ...string) (*table.Table, error) {
	if len(inputs) == 0 {
		return nil, fault.Errorf("the list of tables is empty").Hintf("name a file or a scenario's table")
	}
	var faults fault.List
	parts := make([]*table.Table, len(inputs))
	for i, in := range inputs {
		var err error
		parts[i], err = counts(r, in, dims...)
		faults.Add(err)
	}
	if err := faults.Err(); err != nil {
		return nil, err
	}
	var day table.Day
	for i, t := range parts {
		if day = day.Or(t.Meaning.Day); t.Has("age") && t.Meaning.Day.Or(day) != day {
			doubt.Warn(r, doubt.Dates, inputs[i].Errorf("this table is counted on %s, and one before it on %s", t.Meaning.Day, day).
				Hintf("`shift: {year: -1}` makes 1 January the 31 December before"))
		}
	}
	return table.Combine(parts...)
}
