package schools

import (
	"slices"
	"strconv"

	"lexis/engine/enrolment"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

type repetitionSettings struct {
	At        *config.Node
	Repeaters scenario.Input      `yaml:"repeaters" doc:"Observed repeaters by year, grade and, if known, school."`
	Shared    map[string][]string `yaml:"shared" doc:"For each school, a name for the rate of each grade. Grades with the same name repeat at the same rate."`
	Rates     scenario.Input      `yaml:"rates" doc:"The share of each grade that repeats it, in place of the observed one."`
}

// setRepetition fills in every year's rates. Observed years without a count of repeaters borrow the nearest year's.
func (sys *system) setRepetition(r *scenario.Run, s repetitionSettings) error {
	given, err := readSchedule(r, s.Rates, "grade", sys.names(), 1)
	if err == nil && given.t != nil {
		err = knownLabels(s.Rates.Node, given.t, "grade", sys.grades)
	}
	if err != nil {
		return err
	}
	for _, sc := range sys.schools {
		sc.repetition = make([][]float64, sys.to-sys.first+1)
		for i := range sc.repetition {
			for _, grade := range sc.grades {
				sc.repetition[i] = append(sc.repetition[i], either(given.at(sc.name, grade, sys.first+i), 0))
			}
		}
	}
	if !s.Repeaters.Given() {
		if s.Shared != nil {
			return s.At.Near("shared").Errorf("there are no repeaters to share out").
				Hintf("add `repeaters`, or remove `shared`")
		}
		return nil
	}
	if err := sys.observeRepetition(r, s); err != nil {
		return err
	}
	for _, sc := range sys.schools {
		for g, grade := range sc.grades {
			held := sys.recent(func(i int) float64 { return sc.repetition[i][g] })
			for i := len(sc.years); i < len(sc.repetition); i++ {
				sc.repetition[i][g] = either(given.at(sc.name, grade, sys.first+i), held)
			}
		}
	}
	return nil
}

func (sys *system) observeRepetition(r *scenario.Run, s repetitionSettings) error {
	at := s.Repeaters.Node
	t, err := counts(r, s.Repeaters, "year", "school?", "grade")
	if err != nil {
		return err
	}
	years, err := yearsOf(at, t)
	if err := fault.Join(err, knownLabels(at, t, "school", sys.names()), knownLabels(at, t, "grade", sys.grades)); err != nil {
		return err
	}
	years = slices.DeleteFunc(years, func(y int) bool { return y <= sys.first || y > sys.last })
	if len(years) == 0 {
		return at.Errorf("no year of repeaters has enrolment for it and the year before").
			Hintf("enrolment runs from %d to %d", sys.first, sys.last)
	}
	classes, n, err := sys.rateClasses(s, t.Has("school"))
	if err != nil {
		return err
	}
	solved := map[int][]float64{}
	for _, year := range years {
		if solved[year], err = sys.solveRepetition(s, t.Pick("year", strconv.Itoa(year)), year, classes, n); err != nil {
			return err
		}
	}
	for year := sys.first; year <= sys.last; year++ {
		nearest := slices.MinFunc(years, func(a, b int) int { return max(a-year, year-a) - max(b-year, year-b) })
		for k, sc := range sys.schools {
			for g, class := range classes[k] {
				sc.repetition[year-sys.first][g] = solved[nearest][class]
			}
		}
	}
	return nil
}

// rateClasses numbers the n distinct rates, and returns the number of each school's each grade.
func (sys *system) rateClasses(s repetitionSettings, bySchool bool) (classes [][]int, n int, err error) {
	var faults fault.List
	for _, p := range s.At.Get("shared").Entries() {
		if k := slices.Index(sys.names(), p.Key); k < 0 {
			faults.Add(p.Pos.Errorf("there is no school %q", p.Key).Suggest(p.Key, sys.names()))
		} else if want := len(sys.schools[k].grades); len(s.Shared[p.Key]) != want {
			faults.Add(p.Pos.Errorf("%s has %d grades, and %d rates are named", p.Key, want, len(s.Shared[p.Key])).
				Hintf("name one for each grade"))
		}
	}
	if err := faults.Err(); err != nil {
		return nil, 0, err
	}
	type class struct{ name, school, grade string }
	var seen []class
	classes = make([][]int, len(sys.schools))
	for k, sc := range sys.schools {
		for g, grade := range sc.grades {
			c := class{grade: grade}
			if names, ok := s.Shared[sc.name]; ok {
				c = class{name: names[g]}
			} else if bySchool {
				c.school = sc.name
			}
			if !slices.Contains(seen, c) {
				seen = append(seen, c)
			}
			classes[k] = append(classes[k], slices.Index(seen, c))
		}
	}
	return classes, len(seen), nil
}

// solveRepetition returns the rates that yield one year's repeaters t.
func (sys *system) solveRepetition(s repetitionSettings, t *table.Table, year int, classes [][]int,
	n int,
) ([]float64, error) {
	var cells [][]string
	var pupils [][]float64
	var repeaters []float64
	for k, sc := range sys.schools {
		for g, grade := range sc.grades {
			cell := []string{grade}
			if t.Has("school") {
				cell = []string{sc.name, grade}
			}
			i := slices.IndexFunc(cells, func(c []string) bool { return slices.Equal(c, cell) })
			if i < 0 {
				count, ok := t.At(cell...)
				if !ok {
					return nil, s.Repeaters.Errorf("there is no count of repeaters for grade %s in %d%s", grade, year, sc.in()).Hintf("add it; write 0 for none")
				}
				i, cells, pupils, repeaters = len(cells), append(cells, cell), append(pupils, make([]float64, n)), append(repeaters, count)
			}
			pupils[i][classes[k][g]] += sc.years[year-1-sys.first].Pupils[g]
		}
	}
	rates, err := enrolment.SharedRepetition(pupils, repeaters)
	if err != nil {
		return nil, s.At.Near("shared").Errorf("the %d counts of repeaters in %d do not settle %d rates", len(repeaters), year, n).Hintf("let more grades share a rate")
	}
	for k, sc := range sys.schools {
		for g, class := range classes[k] {
			if v := rates[class]; v < -1e-12 || v > 1+1e-12 {
				return nil, s.At.Near("shared").Errorf("the repeaters of %d give grade %s%s a rate of %.3g", year, sc.grades[g], sc.in(), v).
					Hintf("a rate lies between 0 and 1: check the counts, and which grades share a rate")
			}
			rates[class] = min(1, max(0, rates[class]))
		}
	}
	return rates, nil
}
