package cohort

import (
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/lifetable"
	"lexis/engine/projection"
	"lexis/internal/fault"
	"lexis/internal/model/ages"
	"lexis/internal/report/locale"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// lowestOpenAge is the age below which the last age of a base population is not taken for an open group
// unless it says so.
const lowestOpenAge = 60

// completeAge is the age beyond which too few people live for their absence to matter.
const completeAge = 99

// grouped is a base population as it was given.
type grouped struct {
	spans  []table.Span
	counts projection.BySex
	bySex  bool
}

func readBase(r *scenario.Run, s *settings) (*grouped, error) {
	in := s.Population
	t, err := r.Table(in)
	if err != nil {
		return nil, err
	}
	if r.Area != "" && t.Len() == 0 {
		return nil, in.Errorf("the base population has no counts for the area %q", r.Area).
			Hintf("fill them in, or leave the area out with `except`")
	}
	if t, err = scenario.Shape(in.Node, t, "year?", "sex?", "age"); err != nil {
		return nil, err
	}
	if t, err = baseYear(r, s, t); err != nil {
		return nil, err
	}
	if !t.Has("sex") && s.MaleShare == nil {
		return nil, in.Errorf("the base population is not given by sex").
			Hintf("use the columns age,male,female or age,sex,value, or give `male_share` to have it split by a model")
	}
	groups, agesErr := ages.FromBirth(in.Node, t)
	if groups.Spans == nil {
		return nil, agesErr
	}
	g := &grouped{spans: groups.Spans, bySex: t.Has("sex")}
	g.counts, err = groups.Counts(in.Node, t, false)
	if err := fault.Join(agesErr, err); err != nil {
		return nil, err
	}
	last, label := &g.spans[len(g.spans)-1], groups.Labels()[len(g.spans)-1]
	opens := last.To == last.From && last.To >= lowestOpenAge
	switch {
	case g.endsBeforeOthers(r, in, label):
		r.Warn(ages.Where(in.Node, t, label).
			Errorf("the ages of %s end with %s, and those of other areas go on", r.Area, label).
			Hintf("add its older ages, or write the last as %d+ if it holds them", last.From))
	case last.To < lowestOpenAge:
		r.Warn(ages.Where(in.Node, t, label).Errorf("the ages end at %d, so the population has nobody older", last.To).
			Hintf("add the older ones, or write the last as an open group such as %d+", last.From))
	case opens && cutOff(t, last.To):
		r.Warn(in.Errorf("the query leaves out the ages above %d, so those aged %[1]d are spread over all older ages", last.To).
			Hintf("keep the older ages, or add `accept: missing` to the query if %d stands for %[1]d and over",
				last.To))
	case cutOff(t, last.To):
		r.Warn(in.Errorf("the query leaves out the ages above %d, so the population has nobody older", last.To).
			Hintf("keep the older ages, or add `accept: missing` to the query if that is meant"))
	}
	if opens {
		last.To = table.Open
	}
	return g, nil
}

// leastToOutlive is the number of people of an age from which some are all but sure to be older.
const leastToOutlive = 50

// endsBeforeOthers reports whether r's area seems to have lost the rows after its last age, which has this label.
func (g *grouped) endsBeforeOthers(r *scenario.Run, in scenario.Input, label string) bool {
	last, _ := table.ParseSpan(label)
	k := len(g.spans) - 1
	if r.Area == "" || last.To == table.Open || g.counts[0][k]+g.counts[1][k] < leastToOutlive {
		return false
	}
	whole, err := r.Workspace.Query(in.Node)
	return err == nil && slices.ContainsFunc(whole.Labels("age"), func(label string) bool {
		span, ok := table.ParseSpan(label)
		return ok && span.From > last.To
	})
}

// cutOff reports whether a query has left out the ages above the last one, and has not said that it means to.
func cutOff(t *table.Table, last int) bool {
	c := t.Coverage("age")
	return last < completeAge && !c.Sparse && c.Excludes(strconv.Itoa(last+1))
}

// topAge returns the age from which nothing is known in detail.
func (g *grouped) topAge() int {
	last := g.spans[len(g.spans)-1]
	if last.To == table.Open {
		return min(last.From, ages.Count-1)
	}
	return min(last.To+1, ages.Count-1)
}

// singleAges returns the population by sex and single age. The life tables of the first year spread its open group,
// and split it by sex if need be.
func (g *grouped) singleAges(r *scenario.Run, s *settings, first projection.Assumptions) (projection.BySex, error) {
	var base, stationary projection.BySex
	for sex := range stationary {
		stationary[sex] = lifetable.FromRates(first.Mortality[sex]).PersonYears
	}
	spread := stationary
	if !g.bySex {
		both := floats.AddTo(make([]float64, ages.Count), stationary[0], stationary[1])
		spread = projection.BySex{both, both}
	}
	for sex, counts := range g.counts {
		var sprague bool
		base[sex], sprague = splitGroups(g.spans, counts, spread[sex], s.Graduation != "monotone")
		if s.Graduation == "sprague" && !sprague {
			return base, s.At.Near("graduation").Errorf("Sprague's multipliers need at least four five-year groups, and must give no negative count").
				Hintf("write `graduation: monotone`, or remove the key")
		}
	}
	if g.bySex {
		return base, nil
	}
	both := floats.AddTo(make([]float64, ages.Count), base[0], base[1])
	base, ok := projection.SplitSexes(both, stationary, first.Boys, *s.MaleShare)
	if !ok {
		return base, s.At.Near("male_share").Errorf("a share of men of %s cannot be reached with these death rates", table.Format(*s.MaleShare)).
			Hintf("give a share such as 0.49, or the base population by sex")
	}
	r.Use(table.Provenance{
		Basis: table.Modelled, Caveats: []string{locale.English().T("The base population is split by sex with a model.")},
	})
	return base, nil
}

// schedule is the number of values by sex and age.
const schedule = 2 * ages.Count

// pair returns the i-th schedule by sex and age in flat.
func pair(flat []float64, i int) projection.BySex {
	flat = flat[i*schedule:]
	return projection.BySex{flat[:ages.Count:ages.Count], flat[ages.Count:schedule:schedule]}
}

func zeroAbsent(values []float64) {
	for i, v := range values {
		if math.IsNaN(v) {
			values[i] = 0
		}
	}
}
