package education

import (
	"math"
	"slices"
	"strconv"

	"lexis/engine/education"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/doubt"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

const (
	maxStates = 50
	maxYears  = 1000
	maxAge    = 150
)

type settings struct {
	At          *config.Node
	Population  scenario.Input                `yaml:"population,required" doc:"The population on 1 January by year, sex and single age, such as a cohort-component scenario's."`
	States      []string                      `yaml:"states,required" doc:"The states. Everyone is born into the first."`
	Base        baseSettings                  `yaml:"base,required" doc:"How the first year's population is divided among the states."`
	Transitions map[string]transitionSettings `yaml:"transitions" doc:"Named moves from one state to another."`
	Mortality   *mortalitySettings            `yaml:"mortality" doc:"Differences in mortality between the states; none unless given."`
	Dependency  *dependencySettings           `yaml:"dependency" doc:"Working ages and weights, for the table 'dependency'."`
	doubt.Keys
}

type mortalitySettings struct {
	At    *config.Node
	Rates scenario.Input     `yaml:"rates,required" doc:"The whole population's death rates by age and, optionally, year and sex."`
	Risks map[string]float64 `yaml:"relative_risks,required" doc:"Each state's death rate relative to the others; 1 for a state that is left out."`
}

// model is one variant while it is calculated.
type model struct {
	*settings
	first       int
	years, ages table.Axis
	counted     table.Meaning    // of the population
	people      []float64        // by year, sex and age
	shares      [][2][][]float64 // by year, sex, age and state
}

// count returns the people of one sex by age, y years after the first.
func (m *model) count(y, sex int) []float64 {
	n := len(m.ages.Labels)
	return m.people[(2*y+sex)*n:][:n]
}

func run(r *scenario.Run, s *settings) (scenario.Tables, error) {
	m := &model{settings: s}
	if err := fault.Join(m.checkStates(), m.readPopulation(r)); err != nil {
		return nil, err
	}
	moves, err := m.readTransitions(r)
	thin, mortalityErr := m.readMortality(r)
	if err := fault.Join(err, mortalityErr); err != nil {
		return nil, err
	}
	base, err := m.readBase(r, moves[0])
	if err != nil {
		return nil, err
	}
	m.shares = append(m.shares, base)
	for y := range len(m.years.Labels) - 1 {
		var next [2][][]float64
		for sex, shares := range m.shares[y] {
			next[sex] = education.Step(thin(shares, y, sex), m.count(y, sex), moves[y][sex])
		}
		m.shares = append(m.shares, next)
	}
	tables := scenario.Tables{
		"states":     m.states,
		"attainment": func() (*table.Table, error) { return m.attainment(moves), nil },
	}
	if s.Dependency != nil {
		t, err := m.dependency(r)
		if err != nil {
			return nil, err
		}
		tables["dependency"] = scenario.Ready(t)
	}
	return tables, nil
}

func (m *model) checkStates() error {
	at := m.At.Near("states")
	if len(m.States) < 2 || len(m.States) > maxStates {
		return at.Errorf("%d states are listed", len(m.States)).
			Hintf("list from 2 to %d, as in [primary, secondary, tertiary]", maxStates)
	}
	for i, state := range m.States {
		if state == table.Total || slices.Index(m.States, state) < i {
			return at.Errorf("%q cannot name this state", state).
				Hintf("give each a name of its own, other than %s", table.Total)
		}
	}
	return nil
}

// state returns the position of a state that is named at pos.
func (m *model) state(pos fault.Pos, name string) (int, error) {
	if i := slices.Index(m.States, name); i >= 0 {
		return i, nil
	}
	return 0, pos.Errorf("there is no state %q", name).Suggest(name, m.States)
}

// byState lists a map's values in the order of the states.
func (m *model) byState(at *config.Node, values map[string]float64, otherwise float64) ([]float64, error) {
	var faults fault.List
	list := slices.Repeat([]float64{otherwise}, len(m.States))
	for _, p := range at.Entries() {
		if i, err := m.state(p.Pos, p.Key); !faults.Add(err) {
			list[i] = values[p.Key]
		}
	}
	if i := slices.IndexFunc(list, math.IsNaN); i >= 0 && len(faults) == 0 {
		faults.Add(at.Errorf("the state %s is missing", m.States[i]).Hintf("give a number for each state"))
	}
	return list, faults.Err()
}

func (m *model) readPopulation(r *scenario.Run) error {
	t, err := r.Table(m.Population, "year", "sex", "age")
	if err != nil {
		return err
	}
	if err := doubt.Counts(m.Population.Node, t); err != nil {
		return err
	}
	m.counted = table.Meaning{Measure: table.Measure{Kind: table.Stock, Unit: t.Meaning.Unit}, Day: t.Meaning.Day}
	years, ages := t.Labels("year"), slices.Clone(t.Labels("age"))
	if m.first, err = strconv.Atoi(slices.Min(years)); err != nil || len(years) < 2 || len(years) > maxYears {
		return m.Population.Errorf("the population must run over 2 to %d single years", maxYears).
			Hintf("name a cohort-component scenario's table, such as main/population")
	}
	if len(ages) < 2 || len(ages) > maxAge {
		return m.Population.Errorf("the population must have 2 to %d single ages", maxAge).
			Hintf("name a cohort-component scenario's table, such as main/population")
	}
	m.years, m.ages = table.Range("year", m.first, m.first+len(years)-1), table.Range("age", 0, len(ages)-1)
	top := m.ages.Labels[len(ages)-1]
	if open := slices.Index(ages, top+"+"); open >= 0 {
		ages[open] = top
		t = t.Rename("age", table.NewAxis("age", ages...))
	} else if m.Dependency != nil && len(ages) <= oldAge {
		doubt.Warn(r, doubt.Ages, m.Population.Errorf("the population ends at age %s, so no older people depend on it", top).
			Hintf("give all ages, or label the last one %s+ if it is open", top))
	}
	m.people, err = complete(m.Population.Node, t, m.years, table.Sexes(), m.ages)
	return err
}

// complete lays t out on the axes, and reports the first cell that is absent or negative.
func complete(at *config.Node, t *table.Table, axes ...table.Axis) ([]float64, error) {
	values := t.Grid(axes...)
	i := slices.IndexFunc(values, func(v float64) bool { return !(v >= 0) })
	if i < 0 {
		return values, nil
	}
	cell := make([]int, len(axes))
	for d, rest := len(axes)-1, i; d >= 0; d-- {
		cell[d], rest = rest%len(axes[d].Labels), rest/len(axes[d].Labels)
	}
	where := table.Dense(values, axes...).Describe(cell)
	if values[i] < 0 {
		return nil, at.Errorf("the value for %s is negative", where).Hintf("write zero or more")
	}
	return nil, at.Errorf("there is no value for %s", where).Hintf("add it; the labels must run without a gap")
}

// readMortality returns the function that turns a year's opening shares into those of its survivors.
func (m *model) readMortality(r *scenario.Run) (func(shares [][]float64, y, sex int) [][]float64, error) {
	s := m.Mortality
	if s == nil {
		return func(shares [][]float64, _, _ int) [][]float64 { return shares }, nil
	}
	at := s.At.Near("relative_risks")
	risks, err := m.byState(at, s.Risks, 1)
	if err != nil {
		return nil, err
	}
	if slices.Min(risks) < 0.01 || slices.Max(risks) > 100 {
		return nil, at.Errorf("a relative risk lies outside 0.01 to 100").
			Hintf("write 1.5 for a death rate that is half as high again")
	}
	t, err := r.Table(s.Rates, "year?", "sex?", "age")
	if err != nil {
		return nil, err
	}
	if !t.Has("sex") {
		doubt.BothSexes(r, s.Rates.Node, t)
	}
	if t, err = deathRates(s.Rates.Node, t); err != nil {
		return nil, err
	}
	rates, err := complete(s.Rates.Node, t, table.NewAxis("year", m.years.Labels[:len(m.years.Labels)-1]...), table.Sexes(), m.ages)
	return func(shares [][]float64, y, sex int) [][]float64 {
		out := make([][]float64, len(shares))
		for age, row := range shares {
			out[age] = education.Survivors(row, risks, rates[(2*y+sex)*len(shares)+age])
		}
		return out
	}, err
}

func (m *model) states() (*table.Table, error) {
	values := make([]float64, 0, len(m.people)*len(m.States))
	for y, bySex := range m.shares {
		for sex, shares := range bySex {
			for age, count := range m.count(y, sex) {
				for _, share := range shares[age] {
					values = append(values, count*share)
				}
			}
		}
	}
	return table.Dense(values, m.years, table.Sexes(), m.ages, table.NewAxis("state", m.States...)).Meant(m.counted), nil
}

// pathsBySex reads a path that both sexes share, a map with one for each, or a table with the dimension "sex".
func pathsBySex(r *scenario.Run, p scenario.Path) (paths [2]scenario.Series, err error) {
	nodes := [2]*config.Node{p.Node, p.Node}
	if p.Get("male") != nil || p.Get("female") != nil {
		var each struct {
			Male   *config.Node `yaml:"male,required"`
			Female *config.Node `yaml:"female,required"`
		}
		if err := config.Decode(p.Node, &each); err != nil {
			return paths, err
		}
		nodes = [2]*config.Node{each.Male, each.Female}
	}
	for sex, label := range table.Sexes().Labels {
		if paths[sex], err = r.Path(scenario.Path{Node: nodes[sex]}, label); err != nil {
			break
		}
	}
	return paths, err
}
