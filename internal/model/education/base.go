package education

import (
	"gonum.org/v1/gonum/floats"

	"lexis/engine/education"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

type baseSettings struct {
	Shares scenario.Input `yaml:"shares,required" doc:"Counts or shares by age, state and, optionally, sex. Ages may be grouped; younger ones than the table has follow from the transitions."`
	Match  scenario.Input `yaml:"match" doc:"Counts or shares by state and, optionally, sex, to which the ages of 'shares' together are scaled."`
}

// readBase returns the composition of the first year. moves are that year's transitions.
func (m *model) readBase(r *scenario.Run, moves [2][]education.Transition) (base [2][][]float64, err error) {
	at := m.Base.Shares.Node
	t, err := r.TableInAnyUnit(m.Base.Shares, "sex?", "age", "state")
	if err != nil {
		return base, err
	}
	parsed, err := ages.Parse(at, t)
	if err != nil {
		return base, err
	}
	youngest := parsed.Spans[0].From
	if youngest >= len(m.ages.Labels) {
		return base, at.Errorf("the shares start at age %d, above the population's ages", youngest).
			Hintf("give them for younger ages")
	}
	given, err := m.proportions(at, t, table.NewAxis("age", parsed.Labels()...))
	if err != nil {
		return base, err
	}
	m.doubtShares(r, t, parsed)
	var targets [2][][]float64
	if m.Base.Match.Given() {
		if t, err = r.TableInAnyUnit(m.Base.Match, "sex?", "state"); err == nil {
			targets, err = m.proportions(m.Base.Match.Node, t)
		}
		if err != nil {
			return base, err
		}
	}
	for sex := range base {
		var shares [][]float64
		for age, g := youngest, 0; age < len(m.ages.Labels); age++ {
			if age > parsed.Spans[g].To && g+1 < len(parsed.Spans) { // the oldest group serves all ages above it
				g++
			}
			shares = append(shares, given[sex][g])
		}
		if targets[sex] != nil {
			if shares, err = education.Rake(shares, m.count(0, sex)[youngest:], targets[sex][0]); err != nil {
				return base, m.Base.Match.Errorf("the shares by age cannot be scaled to these totals").
					Hintf("a state that is empty at most ages cannot fill a large share; check that both tables define the states alike")
			}
		}
		base[sex] = append(education.Cohort(youngest, len(m.States), moves[sex]), shares...)
	}
	return base, nil
}

// proportions returns, by sex, a row of shares for each label of the further axes. An absent state has nobody in it.
func (m *model) proportions(at *config.Node, t *table.Table, further ...table.Axis) (rows [2][][]float64, err error) {
	var faults fault.List
	for _, label := range t.Labels("state") {
		_, err := m.state(at.Pos, label)
		faults.Add(err)
	}
	faults.Add(ages.NotNegative(at, t, "write zero or more"))
	if err := faults.Err(); err != nil {
		return rows, err
	}
	axes := append([]table.Axis{table.Sexes()}, further...)
	scales, err := complete(at, t.Sum("state").Map(func(_ []int, sum float64) float64 { return 1 / sum }), axes...)
	if err != nil {
		return rows, err
	}
	values := t.Grid(append(axes, table.NewAxis("state", m.States...))...)
	for i, scale := range scales {
		row := make([]float64, len(m.States))
		for k := range row {
			if v := values[i*len(row)+k]; v > 0 {
				row[k] = v
			}
		}
		floats.Scale(scale, row)
		sex := 2 * i / len(scales)
		rows[sex] = append(rows[sex], row)
	}
	return rows, nil
}
