package education

import (
	"slices"
	"strings"

	"lexis/engine/education"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

type transitionSettings struct {
	At          *config.Node
	Origin      string        `yaml:"origin,required" doc:"The state that people leave."`
	Destination string        `yaml:"destination,required" doc:"The state that they enter."`
	Age         string        `yaml:"age,required" doc:"The age reached in the year of the move, or a range of ages such as 22-26."`
	Probability scenario.Path `yaml:"probability,required" doc:"The share of the origin that moves, at each of those ages: a path, or one under 'male' and one under 'female'."`
}

// transition is a named move at a range of ages.
type transition struct {
	origin, destination int
	ages                table.Span
	probability         [2]scenario.Series
}

func (m *model) readTransition(r *scenario.Run, s transitionSettings) (transition, error) {
	var t transition
	var errs [3]error
	t.origin, errs[0] = m.state(s.At.Near("origin").Pos, s.Origin)
	t.destination, errs[1] = m.state(s.At.Near("destination").Pos, s.Destination)
	t.probability, errs[2] = pathsBySex(r, s.Probability)
	var faults fault.List
	faults.Add(fault.Join(errs[:]...))
	if s.Origin == s.Destination {
		faults.Add(s.At.Near("destination").Errorf("this transition leads back to its origin").
			Hintf("name another state; those who do not move stay where they are"))
	}
	top := len(m.ages.Labels) - 1
	var ok bool
	if t.ages, ok = table.ParseSpan(s.Age); t.ages.To == table.Open {
		t.ages.To = max(top, t.ages.From)
	}
	if !ok || t.ages.To > top || strings.HasPrefix(s.Age, "-") {
		faults.Add(s.At.Near("age").Errorf("%q is not an age of the population", s.Age).
			Hintf("write one such as 19, 22-26 or 30+, up to %d", top))
	}
	for _, path := range t.probability {
		if i := slices.IndexFunc(path.Values, func(p float64) bool { return p < 0 || p > 1 }); i >= 0 {
			faults.Add(s.Probability.Errorf("%v is not a probability", path.Values[i]).
				Hintf("write a share between 0 and 1"))
		}
	}
	return t, faults.Err()
}

// readTransitions returns the moves of each year but the last, by sex.
func (m *model) readTransitions(r *scenario.Run) ([][2][]education.Transition, error) {
	var faults fault.List
	moves := make([][2][]education.Transition, len(m.years.Labels)-1)
	for _, name := range m.At.Get("transitions").Keys() {
		t, err := m.readTransition(r, m.Transitions[name])
		if faults.Add(err) {
			continue
		}
		for y := range moves {
			for sex, path := range t.probability {
				for age := t.ages.From; age <= t.ages.To; age++ {
					moves[y][sex] = append(moves[y][sex], education.Transition{
						Origin: t.origin, Destination: t.destination, Age: age, Probability: path.At(m.first + y),
					})
				}
			}
		}
	}
	faults.Add(m.checkCompeting(moves))
	return moves, faults.Err()
}

func (m *model) checkCompeting(moves [][2][]education.Transition) error {
	for y, bySex := range moves {
		for _, list := range bySex {
			leaving := map[[2]int]float64{}
			for _, t := range list {
				key := [2]int{t.Origin, t.Age}
				if leaving[key] += t.Probability; leaving[key] > 1+1e-9 {
					return m.At.Near("transitions").Errorf("more than all of %s leave it at age %d in %d", m.States[t.Origin], t.Age, m.first+y).
						Hintf("transitions at one age compete for the same people, so their probabilities must not add up to more than 1")
				}
			}
		}
	}
	return nil
}

// attainment returns, for each year, the shares that a cohort would end with under that year's transitions.
func (m *model) attainment(moves [][2][]education.Transition) *table.Table {
	var values []float64
	for _, bySex := range moves {
		for _, list := range bySex {
			shares := education.Cohort(len(m.ages.Labels), len(m.States), list)
			values = append(values, shares[len(shares)-1]...)
		}
	}
	return table.Dense(values, table.NewAxis("year", m.years.Labels[:len(moves)]...), table.Sexes(), table.NewAxis("state", m.States...))
}
