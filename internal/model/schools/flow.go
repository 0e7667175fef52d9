package schools

import (
	"math"
	"slices"
	"strconv"

	"lexis/engine/enrolment"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/doubt"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// The two labels of the dimension "grade" that are not grades.
const (
	admitted = "admitted"
	leavers  = "leavers"
)

// highestRatio is above any true ratio of progression or entry, and below any that is given in per cent.
const highestRatio = 10

type flowSettings struct {
	At          *config.Node
	To          int                `yaml:"to,required" doc:"The last school year, named after the calendar year in which it starts."`
	Enrolment   scenario.Input     `yaml:"enrolment,required" doc:"Observed pupils by year, grade and, if there are several types, school. The grades 'admitted' and 'leavers' are optional."`
	Grades      []string           `yaml:"grades" doc:"The grades in order, where their names do not show it."`
	Entrants    entrantsSettings   `yaml:"entrants,required" doc:"How many are admitted to the first grade."`
	Repetition  repetitionSettings `yaml:"repetition" doc:"How many repeat a grade; nobody unless given."`
	Progression scenario.Input     `yaml:"progression" doc:"Ratios of progression into each grade, in place of the observed ones."`
	AverageOver int                `yaml:"average_over" doc:"The number of most recent years whose mean rates are held; 1 unless given."`
	doubt.Keys
}

func (s *flowSettings) Defaults() { s.AverageOver = 1 }

// system is the schools of a scenario. Each school's slices by year start at first.
type system struct {
	schools     []*school
	grades      []string // of all schools
	named       bool     // the enrolment has the dimension "school"
	first, last int      // the observed years
	to          int
	averageOver int
}

type school struct {
	name        string
	grades      []string
	years       []enrolment.Year // NaN where the admitted or the leavers are not known
	repetition  [][]float64
	progression [][]float64
}

func runFlow(r *scenario.Run, s *flowSettings) (scenario.Tables, error) {
	sys, err := readSystem(r, s)
	if err != nil {
		return nil, err
	}
	if err := sys.setRepetition(r, s.Repetition); err != nil {
		return nil, err
	}
	sys.inferAdmitted()
	intake, err := entrantMethods.Run(r, sys, s.Entrants.Node)
	if err := fault.Join(err, sys.setProgression(r, s)); err != nil {
		return nil, err
	}
	for _, sc := range sys.schools {
		for i := len(sc.years); i <= sys.to-sys.first; i++ {
			next := enrolment.Step(sc.years[i-1].Pupils, intake.admitted(sc, sys.first+i), sc.progression[i], sc.repetition[i])
			sc.years = append(sc.years, next)
		}
		sys.doubtResults(r, s.At, sc)
	}
	return sys.tables(intake), nil
}

func readSystem(r *scenario.Run, s *flowSettings) (*system, error) {
	at := s.Enrolment.Node
	t, err := counts(r, s.Enrolment, "school?", "year", "grade")
	if err != nil {
		return nil, err
	}
	sys := &system{named: t.Has("school"), to: s.To, averageOver: s.AverageOver}
	if sys.first, sys.last, err = observedYears(at, t, s.At.Near("to"), s.To); err != nil {
		return nil, err
	}
	if most := max(1, sys.last-sys.first); s.AverageOver < 1 || s.AverageOver > most {
		return nil, s.At.Near("average_over").Errorf("rates cannot be averaged over %d years", s.AverageOver).
			Hintf("with enrolment from %d to %d, choose from 1 to %d", sys.first, sys.last, most)
	}
	if !sys.named {
		t = t.Set("school", "")
	}
	var faults fault.List
	for _, name := range t.Labels("school") {
		sc, err := sys.readSchool(at, name, t.Pick("school", name).Trim(), s.Grades)
		if faults.Add(err) {
			continue
		}
		sys.schools = append(sys.schools, sc)
		for _, g := range sc.grades {
			if !slices.Contains(sys.grades, g) {
				sys.grades = append(sys.grades, g)
			}
		}
	}
	if ordered, err := orderedGrades(at, sys.grades, s.Grades); err == nil {
		sys.grades = ordered // schools need not share one order; it then only affects how tables are listed
	}
	return sys, faults.Err()
}

func (sys *system) readSchool(at *config.Node, name string, t *table.Table, listed []string) (*school, error) {
	labels := slices.DeleteFunc(slices.Clone(t.Labels("grade")), func(l string) bool {
		return l == admitted || l == leavers
	})
	sc := &school{name: name}
	if len(labels) == 0 {
		return nil, at.Errorf("there are no pupils in any grade%s", sc.in()).
			Hintf("add them, or leave a sum of schools out with `except`")
	}
	var err error
	if sc.grades, err = orderedGrades(at, labels, listed); err != nil {
		return nil, err
	}
	for year := sys.first; year <= sys.last; year++ {
		label := strconv.Itoa(year)
		y := enrolment.Year{Admitted: valueAt(t, label, admitted), Leavers: valueAt(t, label, leavers)}
		for _, g := range sc.grades {
			v, ok := t.At(label, g)
			if !ok {
				return nil, at.Errorf("there is no count for grade %s in %d%s", g, year, sc.in()).
					Hintf("add it; write 0 for an empty grade")
			}
			y.Pupils = append(y.Pupils, v)
		}
		sc.years = append(sc.years, y)
	}
	return sc, nil
}

// in ends a message with the school's name, if it has one.
func (sc *school) in() string {
	if sc.name == "" {
		return ""
	}
	return " (" + sc.name + ")"
}

func (sys *system) names() []string {
	var names []string
	for _, sc := range sys.schools {
		names = append(names, sc.name)
	}
	return names
}

// inferAdmitted counts the first grade less its repeaters as admitted, in years without a count of their own.
func (sys *system) inferAdmitted() {
	for _, sc := range sys.schools {
		for i := range sc.years {
			// The first year has no year before it, so its own first grade stands in.
			repeaters := sc.years[max(0, i-1)].Pupils[0] * sc.repetition[i][0]
			sc.years[i].Admitted = either(sc.years[i].Admitted, sc.years[i].Pupils[0]-repeaters)
		}
	}
}

// recent returns the mean of the known values of the years that are averaged over, or NaN. i counts from sys.first.
func (sys *system) recent(value func(i int) float64) float64 {
	sum, n := 0.0, 0.0
	for i := sys.last - sys.first; i > sys.last-sys.first-sys.averageOver; i-- {
		if v := value(i); !math.IsNaN(v) && !math.IsInf(v, 0) {
			sum, n = sum+v, n+1
		}
	}
	return sum / n
}

// setProgression observes the ratios of past years, and holds their mean where none are given.
func (sys *system) setProgression(r *scenario.Run, s *flowSettings) error {
	given, err := readSchedule(r, s.Progression, "grade", sys.names(), highestRatio)
	if err != nil {
		return err
	}
	var faults fault.List
	if given.t != nil {
		faults.Add(knownLabels(s.Progression.Node, given.t, "grade", append(slices.Clone(sys.grades), leavers)))
	}
	for _, sc := range sys.schools {
		stages := append(slices.Clone(sc.grades), leavers)
		sc.progression = make([][]float64, sys.to-sys.first+1)
		for i := range sc.progression {
			sc.progression[i] = slices.Repeat([]float64{math.NaN()}, len(stages))
			if i > 0 && i < len(sc.years) {
				sc.progression[i] = enrolment.Progression(sc.years[i-1].Pupils, sc.years[i], sc.repetition[i])
			}
		}
		for g, stage := range stages {
			held := sys.recent(func(i int) float64 { return sc.progression[i][g] })
			if g == 0 {
				held = either(held, 1)
			}
			for i := len(sc.years); i < len(sc.progression); i++ {
				sc.progression[i][g] = held
				if g > 0 || given.t != nil && given.t.Has("grade") { // one number for all grades is not meant for admission
					sc.progression[i][g] = either(given.at(sc.name, stage, sys.first+i), held)
				}
			}
			switch p := sc.progression[len(sc.years)][g]; {
			case math.IsNaN(p) && stage != leavers:
				faults.Add(s.At.Near("progression").Errorf("progression into grade %s%s cannot be observed", stage, sc.in()).
					Hintf("it takes two years of enrolment with pupils in the grade below; add them, or give the ratio under `progression`"))
			case p < 0:
				faults.Add(s.At.Near("repetition").Errorf("grade %s%s has more repeaters than pupils", stage, sc.in()).
					Hintf("check both"))
			}
		}
	}
	return faults.Err()
}

func (sys *system) tables(in *intake) scenario.Tables {
	byGrade := func(kind table.Kind, labels []string, row func(sc *school, i int) []float64) func() (*table.Table, error) {
		return func() (*table.Table, error) {
			t := sys.tabulate(table.NewAxis("grade", labels...), func(sc *school, i int, grade string) float64 {
				g := slices.Index(sc.grades, grade)
				if grade == leavers {
					g = len(sc.grades)
				}
				if g < 0 {
					return math.NaN()
				}
				return row(sc, i)[g]
			})
			return measured(t, kind), nil
		}
	}
	tables := scenario.Tables{
		"enrolment": byGrade(table.Stock, sys.grades, func(sc *school, i int) []float64 {
			return sc.years[i].Pupils
		}),
		"repetition":  byGrade(table.Rate, sys.grades, func(sc *school, i int) []float64 { return sc.repetition[i] }),
		"progression": byGrade(table.Rate, append(slices.Clone(sys.grades), leavers), func(sc *school, i int) []float64 { return sc.progression[i] }),
		"totals": func() (*table.Table, error) {
			t := sys.tabulate(table.NewAxis("indicator", admitted, "pupils", leavers), func(sc *school, i int, indicator string) float64 {
				y := sc.years[i]
				return map[string]float64{admitted: y.Admitted, "pupils": table.Sum(y.Pupils), leavers: y.Leavers}[indicator]
			})
			return t.Meant(table.Meaning{Indicators: map[string]table.Measure{
				admitted: {Kind: table.Flow}, "pupils": {Kind: table.Stock}, leavers: {Kind: table.Flow},
			}}), nil
		},
	}
	if in.rates != nil {
		tables["admission"] = func() (*table.Table, error) {
			t, err := in.rates.Table()
			if err != nil {
				return nil, err
			}
			return measured(sys.published(t), table.Rate), nil
		}
	}
	return tables
}

// tabulate returns a table by year, school and one further axis.
func (sys *system) tabulate(axis table.Axis, cell func(sc *school, i int, label string) float64) *table.Table {
	years := table.Range("year", sys.first, sys.to)
	var values []float64
	for i := range years.Labels {
		for _, sc := range sys.schools {
			for _, label := range axis.Labels {
				values = append(values, cell(sc, i, label))
			}
		}
	}
	return sys.published(table.Dense(values, years, table.NewAxis("school", sys.names()...), axis))
}

func (sys *system) published(t *table.Table) *table.Table {
	if !sys.named {
		t = t.Pick("school", "")
	}
	return t.Trim()
}
