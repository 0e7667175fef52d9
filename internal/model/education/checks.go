package education

import (
	"math"
	"strconv"

	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/model/doubt"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

const (
	// oldAge is an age that nearly every table of a whole population reaches, and below which no death rate reaches 1.
	oldAge = 85
	// lowestOpenAge is the age from which a last group may be expected to stand for everyone older.
	lowestOpenAge = 60
)

// doubtShares warns of base shares that are of another time or of one sex, end early, or lack a cell.
func (m *model) doubtShares(r *scenario.Run, t *table.Table, groups ages.Groups) {
	at := m.Base.Shares.Node
	doubt.Within(r, at, t, m.first-1, m.first+1, strconv.Itoa(m.first))
	if !t.Has("sex") {
		doubt.BothSexes(r, at, t)
	}
	if last := groups.Spans[len(groups.Spans)-1]; last.To < min(lowestOpenAge, len(m.ages.Labels)-2) {
		doubt.Warn(r, doubt.Ages, at.Errorf("the shares end at age %d, and those of %s serve everyone older", last.To, last).
			Hintf("add the older ages"))
	}
	gaps := t.Trim()
	if cell := gaps.FirstAbsent(); cell != nil {
		doubt.Warn(r, doubt.Missing, at.Errorf("there is no value for %s, so nobody is in it", gaps.Describe(cell)).
			Hintf("add it, as 0 if there is nobody"))
	}
}

// deathRates converts a table whose source states a unit or probabilities, and refuses one that holds no rates.
func deathRates(at *config.Node, t *table.Table) (*table.Table, error) {
	const hint = "give deaths per person a year, such as a projection's table `mortality`; " +
		"`scale: 0.001` converts rates per 1,000"
	measure := t.Meaning.Measure
	if (measure.Kind == table.Flow || measure.Kind == table.Stock) && at.Get("scale") == nil {
		return nil, at.Errorf("this table holds counts, where death rates are needed").
			Hintf("divide deaths by the population with `calculate`")
	}
	var err error
	d := t.Dim("age")
	rates := t.Map(func(cell []int, v float64) float64 {
		if measure.Unit > 0 {
			v *= measure.Unit
		}
		if measure.Kind == table.Probability { // the open age has 1, which no rate gives
			v = -math.Log1p(-min(v, 0.999))
		} else if span, _ := t.AgeSpan(t.Axes[d].Labels[cell[d]]); v > 1 && span.To < oldAge && err == nil {
			err = ages.Cell(at, t, cell).Errorf("%.4g is no death rate for %s", v, t.Describe(cell)).Hintf(hint)
		}
		return v
	})
	return rates, err
}
