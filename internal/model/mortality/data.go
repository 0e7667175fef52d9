package mortality

import (
	"cmp"
	"math"
	"slices"

	"lexis/engine/mortality"
	"lexis/internal/config"
	"lexis/internal/fault"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

const perPersonHint = "rates are per person: add `scale: 0.001` beside the file's name if they are per 1,000, or `scale: 0.00001` if per 100,000"

// maxCells bounds the completed schedules of one input.
const maxCells = 50_000_000

// data is mortality data as the user gave it.
type data struct {
	at        *config.Node
	values    *table.Table // rates, probabilities or deaths
	exposures *table.Table // may be nil
}

// grid is data laid out with the ages last and ascending.
type grid struct {
	outer            []table.Axis
	labels           []string // of the ages
	ages             []int    // at which the intervals start
	rates, exposures []float64
}

func (o *Observed) load(r *scenario.Run, dims []string) (*data, error) {
	d := &data{at: cmp.Or(o.Rates.Node, o.Probabilities.Node, o.Deaths.Node)}
	one := func(n *config.Node) (*table.Table, error) {
		t, err := r.Table(scenario.Input{Node: n})
		if err != nil {
			return nil, err
		}
		order := slices.Clone(dims)
		if dims == nil {
			order = slices.DeleteFunc(t.Dims(), func(dim string) bool { return dim == "year" || dim == "sex" || dim == "age" })
			order = append(order, "year?", "sex?")
		}
		if o.Pool != "" {
			if slices.Contains([]string{"year", "age"}, o.Pool) {
				return nil, o.At.Near("pool").Errorf("%q cannot be pooled", o.Pool).Hintf("add `sum: %s` to the deaths and the exposures instead", o.Pool)
			}
			order = slices.DeleteFunc(order, func(dim string) bool { return dim == o.Pool || dim == o.Pool+"?" })
			order = slices.Insert(order, 0, o.Pool)
		}
		return scenario.Shape(n, t, append(order, "age")...)
	}
	var err, exposuresErr error
	d.values, err = one(d.at)
	if o.Exposures.Given() {
		d.exposures, exposuresErr = one(o.Exposures.Node)
	}
	return d, fault.Join(err, exposuresErr)
}

// placeOf returns the line that a cell of the input n was read from, or else n's own.
func placeOf(n *config.Node, t *table.Table, at []int) fault.Pos {
	if p := t.Pos(at); p.Line > 0 {
		return p
	}
	return n.Pos
}

func (o *Observed) arrange(d *data) (*grid, error) {
	t := d.values
	g := &grid{outer: t.Axes[:len(t.Axes)-1]}
	var err error
	if g.labels, g.ages, err = intervals(d.at, t); err != nil {
		return nil, err
	}
	cells := float64(max(nAges, len(g.ages)))
	for _, a := range g.outer {
		cells *= float64(len(a.Labels))
	}
	switch {
	case cells > maxCells:
		return nil, d.at.Errorf("this table has too many combinations of labels").Hintf("choose some with `where`")
	case o.Probabilities.Given() && g.ages[len(g.ages)-1] != len(g.ages)-1:
		return nil, d.at.Errorf("probabilities of dying must be by single age").Hintf("give the abridged table's central rates (mx) as `rates`")
	}
	if err := fault.Join(negative(d.at, t), negative(o.Exposures.Node, d.exposures)); err != nil {
		return nil, err
	}
	axes := append(slices.Clone(g.outer), table.NewAxis("age", g.labels...))
	g.rates = t.Grid(axes...)
	if d.exposures == nil {
		return g, nil
	}
	if !slices.Equal(slices.Sorted(slices.Values(t.Dims())), slices.Sorted(slices.Values(d.exposures.Dims()))) {
		return nil, o.Exposures.Errorf("the exposures have the dimensions %v, where %v are needed", d.exposures.Dims(), t.Dims()).Hintf("select both tables in the same way")
	}
	if _, ages, err := intervals(o.Exposures.Node, d.exposures); err != nil || !slices.Equal(ages, g.ages) {
		return nil, cmp.Or(err, error(o.Exposures.Errorf("the exposures have other ages than the table they go with").Hintf("group both alike with `ages`")))
	}
	labels, _, _ := intervals(o.Exposures.Node, d.exposures) // the same intervals, perhaps written differently
	g.exposures = d.exposures.Grid(append(slices.Clone(g.outer), table.NewAxis("age", labels...))...)
	deaths := slices.Clone(g.rates)
	if !o.Deaths.Given() {
		for i := range deaths {
			deaths[i] *= g.exposures[i]
		}
	}
	if o.Pool != "" {
		members := len(g.outer[0].Labels)
		deaths, g.exposures = pooled(deaths, g.exposures, members, len(g.ages))
		g.outer = g.outer[1:]
	}
	if o.Deaths.Given() || o.Pool != "" {
		g.rates = deaths
		for i, e := range g.exposures {
			if g.rates[i] /= e; !(e > 0) {
				g.rates[i] = math.NaN()
			}
		}
	}
	if !slices.ContainsFunc(g.rates, isNumber) {
		return nil, o.Exposures.Errorf("deaths and exposures have no year in common").Hintf("select the same years in both, and for every member of a pool")
	}
	return g, nil
}

// pooled sums over the members, which vary slowest. A schedule that some member lacks altogether is left missing,
// since a pool of fewer members is another population; a single cell counts where it has both deaths and exposure.
func pooled(deaths, exposures []float64, members, ages int) (d, e []float64) {
	n := len(deaths) / members
	d, e = make([]float64, n), make([]float64, n)
	for start := 0; start < len(deaths); start += ages {
		some := false
		for i := start; i < start+ages; i++ {
			if isNumber(deaths[i] + exposures[i]) {
				d[i%n], e[i%n], some = d[i%n]+deaths[i], e[i%n]+exposures[i], true
			}
		}
		for i := start; !some && i < start+ages; i++ {
			d[i%n], e[i%n] = math.NaN(), math.NaN()
		}
	}
	return d, e
}

func negative(n *config.Node, t *table.Table) error {
	var faults fault.List
	if t != nil {
		t.Each(func(at []int, v float64) {
			if v < 0 && len(faults) < 5 {
				faults.Add(placeOf(n, t, at).Errorf("the value for %s is negative (%s)", t.Describe(at), table.Format(v)).
					Hintf("correct it; if the file holds logarithms, add `apply: exp(value)`"))
			}
		})
	}
	return faults.Err()
}

// intervals returns t's ages in order, with the age at which each starts. They must cover every age from 0 once.
// Plain numbers in the steps of an abridged life table (0, 1, 5, 10 or 0, 5, 10) are the starts of groups.
func intervals(n *config.Node, t *table.Table) (labels []string, starts []int, err error) {
	labels = slices.Clone(t.Labels("age"))
	place := func(label string) fault.Pos {
		pos, k := n.Pos, slices.Index(t.Labels("age"), label)
		t.Each(func(at []int, _ float64) {
			if pos == n.Pos && at[len(at)-1] == k {
				pos = placeOf(n, t, at)
			}
		})
		return pos
	}
	spans := make(map[string]table.Span, len(labels))
	for _, l := range labels {
		span, ok := table.ParseSpan(l)
		if !ok {
			return nil, nil, place(l).Errorf("%q is not an age", l).Hintf("write ages as 7, 5-9 or 85+, or leave it out with `except`")
		}
		spans[l] = span
	}
	slices.SortStableFunc(labels, func(a, b string) int { return cmp.Compare(spans[a].From, spans[b].From) })
	abridged := true
	for i, l := range labels {
		s := spans[l]
		starts = append(starts, s.From)
		regular := i == 0 || s.From == 1 || s.From == starts[i-1]/5*5+5
		abridged = abridged && regular && (s.From == s.To || s.To == table.Open && i == len(labels)-1)
	}
	next := 0
	for i, l := range labels {
		switch s := spans[l]; {
		case s.From < next:
			return nil, nil, place(l).Errorf("the ages %s and %s overlap", labels[i-1], l).Hintf("leave one out with `except: {age: [%s]}`", l)
		case s.From > next && (i == 0 || !abridged):
			return nil, nil, place(l).Errorf("there is a gap in the ages: %s is missing", table.Span{From: next, To: s.From - 1}).Hintf("add it; mortality is needed at every age from 0")
		default:
			next = s.To + 1
		}
	}
	if last := labels[len(labels)-1]; spans[last].To < 60 {
		return nil, nil, place(last).Errorf("the ages end at %s", last).Hintf("add the older ages, or write the last as an open group such as %d+", spans[last].From)
	}
	return labels, starts, nil
}

// check reports what is implausible in schedule i.
func (o *Observed) check(d *data, g *grid, s *schedules, i int) error {
	n := len(g.ages)
	m := g.rates[i*n : (i+1)*n]
	place := func(x int) fault.Pos {
		if o.Pool != "" {
			return d.at.Pos
		}
		return placeOf(d.at, d.values, append(s.position(i), slices.Index(d.values.Labels("age"), g.labels[x])))
	}
	for x, v := range m {
		young := g.ages[x] < mortality.OldAge
		switch {
		case !isNumber(v) && (!young || o.smoothed() && x > 0):
		case !isNumber(v):
			return place(x).Errorf("there is no rate at age %s%s", g.labels[x], s.describe(i)).
				Hintf("fill it in, or use wider age groups; only ages from %d on may be missing", mortality.OldAge)
		case v <= 1:
		case o.Probabilities.Given():
			return place(x).Errorf("the probability at age %s%s is %.4g", g.labels[x], s.describe(i), v).Hintf("it cannot pass 1; add `scale: 0.001` if the file is per 1,000")
		case young && o.Deaths.Given():
			return place(x).Errorf("there are more deaths than person-years at age %s%s", g.labels[x], s.describe(i)).
				Hintf("check that the two are not swapped; if the exposures are in thousands, add `scale: 1000` to them")
		case young && x < n-1 || v > 20 && g.ages[x] < 100:
			return place(x).Errorf("the death rate at age %s%s is %.4g", g.labels[x], s.describe(i), v).Hintf(perPersonHint)
		}
	}
	// A life table's q ends in exactly 1. Rates that merely are capped at 1 get there gradually.
	single := g.ages[n-1] == n-1
	if o.Rates.Given() && n > 1 && m[n-1] == 1 && slices.Max(m) == 1 && (m[n-2] < 0.7 && m[n-2] > 0.05 || !single && m[n-2] < 1) && !slices.ContainsFunc(m, math.IsNaN) {
		return place(n-1).Errorf("the value at the last age%s is exactly 1, so these look like probabilities of dying (qx)", s.describe(i)).
			Hintf("give the central rates (mx), or write `probabilities` in place of `rates`")
	}
	return nil
}
