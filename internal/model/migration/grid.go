package migration

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/migration"
	"lexis/engine/projection"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/model/years"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// The values of the key age_at.
const (
	YearStart = "year-start"
	AtMove    = "move"
	YearEnd   = "year-end"
)

// oldAge is the age from which a last single age is taken for an open group.
const oldAge = 60

// Grid is a table that may be by year, sex and age, cut into rows by up to two other dimensions, such as origin and
// destination. Only rows that have a value take memory.
type Grid struct {
	Table *table.Table
	// Years holds the ascending middles of the years, and YearLabels their labels. Without years there is one.
	Years      []float64
	YearLabels []string
	// Sexes is 1 if the values are for both. Spans is one open group if they are for all ages.
	Sexes int
	Spans []table.Span
	// Rows holds the values by year, sex and age group, with NaN where there is none.
	Rows map[[2]string][]float64

	at        *config.Node
	ageLabels []string
}

// NewGrid reads t, the table of the setting n, which may have the dimensions outer besides year, sex and age.
// Its values must not be negative.
func NewGrid(n *config.Node, t *table.Table, outer ...string) (*Grid, error) {
	dims := []string{"year?", "sex?", "age?"}
	t, err := scenario.Shape(n, t, append(slices.Clone(outer), dims...)...)
	if err != nil {
		return nil, err
	}
	if err := ages.NotNegative(n, t, "give 0 or more"); err != nil {
		return nil, err
	}
	g := &Grid{Table: t.Trim(), Sexes: 1, Rows: map[[2]string][]float64{}, at: n}
	for _, read := range []func() error{g.readYears, g.readSexes, g.readAges} {
		if err := read(); err != nil {
			return nil, err
		}
	}
	g.fill(len(outer))
	return g, nil
}

func (g *Grid) readYears() error {
	if !g.Table.Has("year") {
		g.Years, g.YearLabels = []float64{0}, []string{""}
		return nil
	}
	middles := map[string]float64{}
	for _, label := range g.Table.Labels("year") {
		year, err := years.Middle(g.at, label)
		if err != nil {
			return err
		}
		middles[label] = year
	}
	g.YearLabels = slices.Clone(g.Table.Labels("year"))
	slices.SortStableFunc(g.YearLabels, func(a, b string) int { return cmp.Compare(middles[a], middles[b]) })
	for _, label := range g.YearLabels {
		if slices.Contains(g.Years, middles[label]) {
			return g.at.Errorf("%s stands at the same point in time as another year of the table", label).
				Hintf("a period stands at its middle; leave one out with `except`")
		}
		g.Years = append(g.Years, middles[label])
	}
	return nil
}

func (g *Grid) readSexes() error {
	sexes := table.Sexes().Labels
	for _, label := range g.Table.Labels("sex") {
		if !slices.Contains(sexes, label) {
			return g.at.Errorf("%q is not a sex", label).Suggest(label, sexes)
		}
		g.Sexes = 2
	}
	return nil
}

func (g *Grid) readAges() error {
	if !g.Table.Has("age") {
		g.Spans, g.ageLabels = []table.Span{{To: table.Open}}, []string{""}
		return nil
	}
	groups, err := ages.Parse(g.at, g.Table)
	if err != nil {
		return err
	}
	g.Spans, g.ageLabels = slices.Clone(groups.Spans), groups.Labels()
	if last := &g.Spans[len(g.Spans)-1]; last.From == last.To && last.From >= oldAge {
		last.To = table.Open
	}
	return nil
}

// Period returns the labels of the years, or that of the one year or period that a query has picked. It is [""] if
// nothing says which they are.
func (g *Grid) Period() []string {
	if !g.Table.Has("year") {
		return []string{g.Table.Meaning.Year}
	}
	return g.YearLabels
}

// Width is the number of values of one year in a row.
func (g *Grid) Width() int { return g.Sexes * len(g.Spans) }

func (g *Grid) fill(outer int) {
	t := g.Table
	order := map[string][]string{"year": g.YearLabels, "sex": table.Sexes().Labels, "age": g.ageLabels}
	strides := map[string]int{"year": g.Width(), "sex": len(g.Spans), "age": 1}
	steps := make([][]int, len(t.Axes)) // each label's offset in a row, which is negative for a subtotal
	for d := outer; d < len(t.Axes); d++ {
		for _, label := range t.Axes[d].Labels {
			steps[d] = append(steps[d], slices.Index(order[t.Axes[d].Name], label)*strides[t.Axes[d].Name])
		}
	}
	var row []float64
	last := [2]int{-1}
	t.Each(func(at []int, v float64) {
		var position [2]int
		if copy(position[:], at[:outer]); position != last {
			var key [2]string
			copy(key[:], t.LabelsAt(at)[:outer])
			row, last = make([]float64, len(g.Years)*g.Width()), position
			floats.AddConst(math.NaN(), row)
			g.Rows[key] = row
		}
		offset := 0
		for d := outer; d < len(at); d++ {
			if steps[d][at[d]] < 0 {
				return
			}
			offset += steps[d][at[d]]
		}
		row[offset] = v
	})
}

// Complete reports the first value that a row lacks. what names the row, as in " in North", or is empty.
func (g *Grid) Complete(row []float64, what string) error {
	i := slices.IndexFunc(row, math.IsNaN)
	if i < 0 {
		return nil
	}
	return g.at.Errorf("there is no value for%s%s", g.Describe(i), what).Hintf("add it, as 0 if there is none")
}

// lastMovingAge is the age up to which a schedule for all ages is expected to go.
const lastMovingAge = 79

// WarnIfCutShort tells of a schedule of moving that starts at birth and has lost its older ages.
func (g *Grid) WarnIfCutShort(r *scenario.Run) {
	if last := g.Spans[len(g.Spans)-1]; g.Spans[0].From == 0 && last.To < lastMovingAge {
		r.Warn(g.at.Errorf("the ages end at %d, so nobody older moves", last.To).
			Hintf("add the group %d+, with 0 if that is meant; or write the last as %d+ if it is open",
				last.To+1, last.From))
	}
}

// Describe names the i-th value of a row: " year 2030 female age 20-24".
func (g *Grid) Describe(i int) (text string) {
	if year := g.YearLabels[i/g.Width()]; year != "" {
		text += " year " + year
	}
	if g.Sexes == 2 {
		text += " sex " + table.Sexes().Labels[i%g.Width()/len(g.Spans)]
	}
	if g.Table.Has("age") {
		text += " age " + g.ageLabels[i%len(g.Spans)]
	}
	return cmp.Or(text, " all ages")
}

// AtMost reports the first value above limit, which makes it no likely one of what.
func (g *Grid) AtMost(limit float64, what string) (err error) {
	g.Table.Each(func(at []int, v float64) {
		if v > limit && err == nil {
			err = ages.Cell(g.at, g.Table, at).Errorf("%s, for %s, is not a %s", table.Format(v), g.Table.Describe(at), what).
				Hintf("give it per person, such as 0.02; `scale: 0.01` turns per cent into that, and 0.001 per 1,000")
		}
	})
	return err
}

// Single gives each single age the value of its group, from the values of one year. Other ages get 0, as NaN does.
func (g *Grid) Single(values []float64) projection.BySex {
	out := newCounts()
	for s, single := range out {
		for k, span := range g.Spans {
			v := values[s%g.Sexes*len(g.Spans)+k]
			for x := span.From; x <= min(span.To, ages.Count-1) && !math.IsNaN(v); x++ {
				single[x] = v
			}
		}
	}
	return out
}

// ByCohort turns a row of probabilities or rates, whose ages are as ageAt says, into those by age on 31 December.
func (g *Grid) ByCohort(row []float64, ageAt string) Schedules {
	s := Schedules{Years: g.Years}
	for values := range slices.Chunk(row, g.Width()) {
		single := g.Single(values)
		ToCohorts(single, ageAt)
		s.Values = append(s.Values, single)
	}
	return s
}

// ToCohorts turns probabilities or rates whose ages are as ageAt says into those by age on 31 December.
func ToCohorts(values projection.BySex, ageAt string) {
	for _, p := range values {
		switch ageAt {
		case YearStart:
			migration.FromYearStart(p)
		case AtMove:
			migration.FromAgeAtMove(p)
		}
	}
}

// Schedules is values by sex and single age in ascending years. The zero value has none.
type Schedules struct {
	Years  []float64
	Values []projection.BySex
}

// At returns a year's values: linear between the given years, and flat outside them. They are either s's own or
// written to *buffer, which is allocated when it is first needed.
func (s Schedules) At(year int, buffer *projection.BySex) projection.BySex {
	if s.Values == nil {
		return projection.BySex{}
	}
	before, after, w := table.Neighbours(s.Years, float64(year))
	if before == after {
		return s.Values[before]
	}
	for sex, values := range Buffer(buffer) {
		floats.ScaleTo(values, 1-w, s.Values[before][sex])
		floats.AddScaled(values, w, s.Values[after][sex])
	}
	return *buffer
}

// Buffer returns *buffer, after giving it the ages 0 to 110 if it has none.
func Buffer(buffer *projection.BySex) projection.BySex {
	if buffer[0] == nil {
		*buffer = newCounts()
	}
	return *buffer
}

// YearsCovered returns the number of years that counts with these labels cover, which is 1 if they have no years.
func YearsCovered(n *config.Node, labels []string) (float64, error) {
	times, covered := table.Times(labels), map[int]bool{}
	for _, label := range labels {
		t, ok := times[label]
		if label != "" && (!ok || t.Years == 0) {
			return 0, n.Errorf("%q is not a year or a period", label).Hintf("write it as 2024 or 2020-2024")
		}
		for year := t.First; year < t.First+t.Years; year++ {
			if covered[year] {
				return 0, n.Errorf("the year %d is counted twice", year).Hintf("leave %s out with `except`", label)
			}
			covered[year] = true
		}
	}
	return float64(max(1, len(covered))), nil
}

// ReadListed is [scenario.Run.TableInAnyUnit] for an input that may also be written out, by age as in
// {0-19: 0.01, 20+: 0.02} or by year as in {2025: 0.01, 2050: 0.02}.
func ReadListed(r *scenario.Run, n *config.Node) (*table.Table, error) {
	if !listed(n) || len(n.Pairs) == 0 {
		return r.TableInAnyUnit(scenario.Input{Node: n})
	}
	dim := "age"
	for _, key := range n.Keys() {
		span, ok := table.ParseSpan(key)
		if !ok {
			return r.TableInAnyUnit(scenario.Input{Node: n})
		}
		if span.From >= 1000 {
			dim = "year"
		}
	}
	t, err := byYear(r, n)
	if err != nil {
		return nil, err
	}
	return t.Rename("year", table.NewAxis(dim, n.Keys()...)), nil
}
