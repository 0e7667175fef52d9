package mortality

import (
	"cmp"
	"math"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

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
	labels           []string   // of the ages
	ages             []int      // at which the intervals start
	last             table.Span // the oldest interval
	rates, exposures []float64
	deaths           []float64 // nil without exposures
}

func (g *grid) single() bool { return g.ages[len(g.ages)-1] == len(g.ages)-1 }

func (o *Observed) load(r *scenario.Run, dims []string) (*data, error) {
	d := &data{at: cmp.Or(o.Rates.Node, o.Probabilities.Node, o.Deaths.Node)}
	one := func(n *config.Node) (*table.Table, error) {
		t, err := r.Table(scenario.Input{Node: n})
		if err != nil {
			return nil, err
		}
		if t, err = o.meant(r, n, t); err != nil {
			return nil, err
		}
		if o.summed && o.Deaths.Given() {
			t, o.Pool = o.members(t)
		}
		order := slices.Clone(dims)
		if dims == nil {
			order = slices.DeleteFunc(t.Dims(), func(dim string) bool {
				return dim == "year" || dim == "sex" || dim == "age"
			})
			order = append(order, "year?", "sex?")
		}
		if o.Pool != "" {
			if slices.Contains([]string{"year", "age"}, o.Pool) {
				return nil, o.At.Near("pool").Errorf("%q cannot be pooled", o.Pool).
					Hintf("add `sum: %s` to the deaths and the exposures instead", o.Pool)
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
	if err := fault.Join(err, exposuresErr); err != nil {
		return nil, err
	}
	o.warnOfOtherYears(r, d)
	return d, o.sameSex(d)
}

func (o *Observed) arrange(d *data) (*grid, error) {
	t := d.values
	g := &grid{outer: t.Axes[:len(t.Axes)-1]}
	groups, err := ages.FromBirth(d.at, t)
	if err := fault.Join(err, negative(d.at, t), negative(o.Exposures.Node, d.exposures)); err != nil {
		return nil, err
	}
	g.labels, g.ages, g.last = groups.Labels(), starts(groups), groups.Spans[len(groups.Spans)-1]
	cells := float64(max(nAges, len(g.ages)))
	for _, a := range g.outer {
		cells *= float64(len(a.Labels))
	}
	switch {
	case cells > maxCells:
		return nil, d.at.Errorf("this table has too many combinations of labels").Hintf("choose some with `where`")
	case o.byCohort() && !g.single():
		return nil, o.At.Near("age_at").Errorf("mortality by the age reached in the year must be by single age").
			Hintf("give single ages, or a table by age at death without this key")
	case o.Probabilities.Given() && !g.single() && d.exposures != nil:
		return nil, o.Exposures.Errorf("exposures cannot go with the probabilities of age groups").
			Hintf("remove them, or give `deaths` or `rates` in place of `probabilities`")
	}
	axes := append(slices.Clone(g.outer), table.NewAxis("age", g.labels...))
	g.rates = t.Grid(axes...)
	if d.exposures == nil {
		return g, nil
	}
	if !slices.Equal(slices.Sorted(slices.Values(t.Dims())), slices.Sorted(slices.Values(d.exposures.Dims()))) {
		return nil, o.Exposures.Errorf("the exposures have the dimensions %v, where %v are needed", d.exposures.Dims(), t.Dims()).Hintf("select both tables in the same way")
	}
	exposed, err := ages.FromBirth(o.Exposures.Node, d.exposures) // the same intervals, perhaps written differently
	if err != nil || !slices.Equal(starts(exposed), g.ages) {
		return nil, cmp.Or(err, error(o.Exposures.Errorf("the exposures have other ages than the table they go with").
			Hintf("group both alike with `ages`")))
	}
	g.exposures = d.exposures.Grid(append(slices.Clone(g.outer), table.NewAxis("age", exposed.Labels()...))...)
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
	g.deaths = deaths
	if o.Deaths.Given() || o.Pool != "" {
		g.rates = slices.Clone(deaths)
		for i, e := range g.exposures {
			if g.rates[i] /= e; !(e > 0) {
				g.rates[i] = math.NaN()
			}
		}
	}
	if !slices.ContainsFunc(g.rates, isNumber) {
		return nil, o.Exposures.Errorf("deaths and exposures have no year in common").
			Hintf("select the same years in both, and for every member of a pool")
	}
	return g, nil
}

func starts(g ages.Groups) []int {
	from := make([]int, len(g.Spans))
	for i, span := range g.Spans {
		from[i] = span.From
	}
	return from
}

// pooled sums over the members, which vary slowest. A schedule that some member lacks altogether is left missing,
// since a pool of fewer members is another population; a single cell counts where it has both deaths and exposure.
func pooled(deaths, exposures []float64, members, width int) (d, e []float64) {
	n := len(deaths) / members
	d, e = make([]float64, n), make([]float64, n)
	for start := 0; start < len(deaths); start += width {
		some := false
		for i := start; i < start+width; i++ {
			if isNumber(deaths[i] + exposures[i]) {
				d[i%n], e[i%n], some = d[i%n]+deaths[i], e[i%n]+exposures[i], true
			}
		}
		for i := start; !some && i < start+width; i++ {
			d[i%n], e[i%n] = math.NaN(), math.NaN()
		}
	}
	return d, e
}

func negative(n *config.Node, t *table.Table) error {
	return ages.NotNegative(n, t, "correct it; if the file holds logarithms, add `apply: exp(value)`")
}
