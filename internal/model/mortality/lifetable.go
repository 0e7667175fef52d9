package mortality

import (
	"math"
	"slices"

	"lexis/engine/lifetable"
	"lexis/engine/mortality"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

type lifeTableSettings struct {
	Observed
	Decompose map[string][]string `yaml:"decompose" doc:"A dimension and its labels, such as {year: [1980, 2000, 2020]}: the change in life expectancy from each to the next is split by age."`
	Knots     []float64           `yaml:"knots" doc:"The ages at the knots of the model schedule in the table spline; 1, 10, 15, 20, 30, 50, 65, 80 and 95 unless given."`
}

// Defaults implements the defaults of [scenario.Settings]. The knots lie closest where the curve bends, in adolescence.
func (s *lifeTableSettings) Defaults() { s.Knots = []float64{1, 10, 15, 20, 30, 50, 65, 80, 95} }

// radix is the number of births in a published life table.
const radix = 100_000

var columns = table.NewAxis("indicator", "mx", "qx", "lx", "dx", "Lx", "Tx", "ex")

func lifeTables(r *scenario.Run, s *lifeTableSettings) (scenario.Tables, error) {
	data, err := s.read(r)
	if err != nil {
		return nil, err
	}
	lazy := func(f func(t *lifetable.Table, out []float64), inner ...table.Axis) func() (*table.Table, error) {
		return func() (*table.Table, error) {
			return data.each(func(i int, out []float64) { f(data.lifeTable(i), out) }, inner...), nil
		}
	}
	tables := scenario.Tables{
		"rates":           scenario.Ready(data.table()),
		"life_expectancy": lazy(func(t *lifetable.Table, out []float64) { out[0] = t.Expectancy[0] }),
		"life_table":      lazy(func(t *lifetable.Table, out []float64) { writeColumns(out, t) }, allAges, columns),
		"abridged": lazy(func(t *lifetable.Table, out []float64) {
			writeColumns(out, t.Grouped(abridgedAges))
		}, abridgedAxis(), columns),
		"survival": lazy(func(t *lifetable.Table, out []float64) { copy(out, t.Survivors) }, allAges),
		"indicators": lazy(func(t *lifetable.Table, out []float64) {
			copy(out, []float64{
				t.Expectancy[0], t.Expectancy[65], 1000 * t.Probabilities[0], t.MedianAge(), t.ModalAge(),
			})
		}, table.NewAxis("indicator", "e0", "e65", "infant_mortality", "median_age_at_death", "modal_age_at_death")),
		"spline": func() (*table.Table, error) { return s.splines(r, data) },
	}
	if s.InfantShare != (numberBySex{}) {
		tables["rates"] = lazy(func(t *lifetable.Table, out []float64) { copy(out, t.Rates) }, allAges)
	} else { // the same without building the tables
		tables["life_expectancy"] = func() (*table.Table, error) {
			return data.each(func(i int, out []float64) { out[0] = lifetable.Expectancy(data.row(i)) }), nil
		}
	}
	if s.Decompose != nil {
		tables["decomposition"] = func() (*table.Table, error) { return s.decompose(data) }
	}
	return tables, nil
}

// each returns the table that f fills in for every schedule that has data.
func (s *schedules) each(f func(i int, out []float64), inner ...table.Axis) *table.Table {
	n := 1
	for _, a := range inner {
		n *= len(a.Labels)
	}
	values := filled(s.len()*n, math.NaN())
	for i := range s.len() {
		if s.has(i) {
			f(i, values[i*n:(i+1)*n])
		}
	}
	return s.by(values, inner...)
}

// writeColumns lays t out by age and then by column.
func writeColumns(out []float64, t *lifetable.Table) {
	for x, l := range t.Survivors {
		copy(out[x*len(columns.Labels):], []float64{
			t.Rates[x], t.Probabilities[x], radix * l, radix * t.Deaths[x], radix * t.PersonYears[x],
			radix * l * t.Expectancy[x], t.Expectancy[x],
		})
	}
}

// abridgedAges are the starts of the groups 0, 1-4, 5-9 ... 100+.
var abridgedAges = []float64{0, 1, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100}

func abridgedSpan(i int) table.Span {
	if i == len(abridgedAges)-1 {
		return table.Span{From: int(abridgedAges[i]), To: table.Open}
	}
	return table.Span{From: int(abridgedAges[i]), To: int(abridgedAges[i+1]) - 1}
}

func abridgedAxis() table.Axis {
	a := table.Axis{Name: "age"}
	for i := range abridgedAges {
		a.Labels = append(a.Labels, abridgedSpan(i).String())
	}
	return a
}

// splines fits the model schedule to each set of rates. Without exposures, the life table's population weighs the ages.
// A schedule that has too few deaths for it is left out with a warning.
func (s *lifeTableSettings) splines(r *scenario.Run, data *schedules) (*table.Table, error) {
	knots := table.NewAxis("knot", "0")
	for k, age := range s.Knots {
		if age < 1 || age > 100 || k > 0 && age < s.Knots[k-1]+1 {
			knots.Labels = nil
			break
		}
		knots.Labels = append(knots.Labels, table.Format(age))
	}
	if len(knots.Labels) < 4 {
		return nil, s.At.Near("knots").Errorf("these are not the knots of a spline").
			Hintf("list at least three ascending ages from 1 to 100")
	}
	warned := false
	return data.each(func(i int, out []float64) {
		weights := lifetable.FromRates(data.row(i)).PersonYears
		if data.exposures != nil {
			weights = data.exposures[i*nAges : (i+1)*nAges]
		}
		if fit, err := mortality.FitSpline(s.Knots, data.row(i), weights); err == nil {
			copy(out, append([]float64{fit.Infant}, fit.Logits...))
		} else if !warned {
			warned = true
			r.Warn(data.at.Errorf("the table spline has no values%s: %v", data.describe(i), err).
				Hintf("smooth or pool the data if you need it"))
		}
	}, knots), nil
}

// decompose splits the change in life expectancy between neighbouring labels by age. The pairs replace the dimension:
// "1980-2000" under the name period for years, and "male-female" under its own name for any other.
func (s *lifeTableSettings) decompose(data *schedules) (*table.Table, error) {
	n := s.At.Get("decompose")
	if len(n.Pairs) != 1 || len(s.Decompose[n.Pairs[0].Key]) < 2 {
		return nil, n.Errorf("one dimension with at least two labels is expected here").
			Hintf("write {year: [1980, 2000]} or {sex: [male, female]}")
	}
	dim, rates := n.Pairs[0].Key, data.table()
	numbers := data.each(func(i int, out []float64) { out[0] = float64(i) }) // of the schedules, to pick them by label
	if !rates.Has(dim) || dim == "age" {
		return nil, n.Errorf("the rates cannot be compared by %q", dim).Suggest(dim, rates.Dims()[:len(data.outer)])
	}
	labels, pairs := s.Decompose[dim], table.Axis{Name: dim}
	if dim == "year" && !rates.Has("period") {
		pairs.Name = "period"
	}
	var parts []*table.Table
	for i, label := range labels {
		if !slices.Contains(rates.Labels(dim), label) || slices.Index(labels, label) < i {
			return nil, n.Errorf("%s %q is not among the rates, or is listed twice", dim, label).
				Suggest(label, rates.Labels(dim))
		}
		if i == 0 {
			continue
		}
		before, after := numbers.Pick(dim, labels[i-1]), numbers.Pick(dim, label)
		from, to := before.Grid(before.Axes...), after.Grid(before.Axes...)
		gains := filled(len(from)*nAges, math.NaN())
		for k := range from {
			if isNumber(from[k] + to[k]) {
				copy(gains[k*nAges:], lifetable.Arriaga(data.lifeTable(int(from[k])), data.lifeTable(int(to[k]))))
			}
		}
		pairs.Labels = append(pairs.Labels, labels[i-1]+"-"+label)
		parts = append(parts, table.Dense(gains, append(slices.Clone(before.Axes), allAges)...))
	}
	return table.Stack(pairs, parts)
}
