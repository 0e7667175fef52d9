package query

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/table"
)

// recorder supplies tables as t/NAME, and keeps the warnings.
type recorder struct {
	env
	tables   map[string]*table.Table
	warnings fault.List
}

func (r *recorder) Table(_ *config.Node, ref string) (*table.Table, error) {
	return r.tables[strings.TrimPrefix(ref, "t/")], nil
}

func (r *recorder) Warn(err error) { r.warnings.Add(err) }

// outcome is a query's cells by their labels, whatever the order of the labels, and what it said.
type outcome struct {
	table         *table.Table
	cells         map[string]string
	warned, fault error
}

func run(t *testing.T, text string, tables map[string]*table.Table) outcome {
	t.Helper()
	n, err := config.Parse(text, fault.Pos{File: "q.yaml"}, ".")
	if err != nil {
		t.Fatal(err)
	}
	r := &recorder{tables: tables}
	got, err := Eval(n, r)
	o := outcome{got, map[string]string{}, r.warnings.Err(), err}
	if err == nil {
		got.Each(func(at []int, v float64) {
			if o.cells[got.Describe(at)] = strconv.FormatFloat(v, 'g', 10, 64); got.Words != nil {
				o.cells[got.Describe(at)] = got.Words[int(v)]
			}
		})
	}
	return o
}

type row struct {
	labels []string
	value  float64
}

// sample is the rows of a file.
type sample struct {
	dims []string
	rows []row
}

func (s sample) table(t *testing.T) *table.Table {
	t.Helper()
	b := table.NewBuilder(s.dims...)
	for _, r := range s.rows {
		b.Add(r.value, r.labels...)
	}
	built, err := b.Table()
	if err != nil {
		t.Fatal(err)
	}
	return built.WithAgeGroups().With(table.Provenance{Basis: table.Printed})
}

func (s sample) run(t *testing.T, steps string) outcome {
	t.Helper()
	return run(t, "{from: t/a, "+steps+"}", map[string]*table.Table{"a": s.table(t)})
}

// crossed gives each combination of labels a value.
func crossed(value func(labels []string) float64, axes ...table.Axis) sample {
	size := 1
	for _, a := range axes {
		size *= len(a.Labels)
	}
	grid := table.Dense(make([]float64, size), axes...)
	s := sample{dims: grid.Dims()}
	grid.Each(func(at []int, _ float64) { s.rows = append(s.rows, row{grid.LabelsAt(at), value(grid.LabelsAt(at))}) })
	return s
}

func counts(rng *rand.Rand) func([]string) float64 {
	return func([]string) float64 { return float64(100 + rng.IntN(900)) }
}

func people(rng *rand.Rand) sample {
	return crossed(counts(rng), table.NewAxis("age", "0-4", "5-9", "10-14", "15-19", "20+"),
		table.NewAxis("year", "2000-2005", "2005-2010", "2010-2015"), table.Sexes())
}

func births(rng *rand.Rand) sample {
	return crossed(func(l []string) float64 {
		age, _ := table.Number(l[0])
		return math.Exp(-(age-23)*(age-23)/20) * (0.1 + rng.Float64()/100)
	}, table.Range("age", 20, 25))
}

func curves(*rand.Rand) sample {
	values := map[string]float64{"tfr": 1.5, "mode": 30, "left": 6, "right": 5}
	return crossed(func(l []string) float64 { return values[l[0]] }, table.NewAxis("parameter", splitNormalParameters...), table.Range("year", 2020, 2021))
}

func knots(rng *rand.Rand) sample {
	return crossed(func([]string) float64 { return -2 - 4*rng.Float64() }, table.NewAxis("knot", "0", "1", "20", "60", "100"), table.Sexes())
}

// trial is how the properties are tried on a step.
type trial struct {
	args   []string
	sample func(*rand.Rand) sample // people, unless given
}

var along = []string{"age", "year", "sex"}

var trials = map[string]trial{
	"where":  {args: []string{"{age: 5..14}", "{age: first, year: last}", "{year: 2005..}"}},
	"except": {args: []string{"{age: 15..}", "{sex: male}"}},
	"keep": {args: []string{
		"age >= 10 && year < 2010", "age >= 10, sum: age", "value > 400, count: year", "value > 400, first_at: age",
		"value > 400, sum: sex, where: {year: 2005..}",
	}},
	"set":         {args: []string{"{area: a}"}},
	"rename":      {args: []string{"{sex: gender}"}},
	"relabel":     {args: []string{"{sex: {male: men}}"}},
	"shift":       {args: []string{"{year: 5}"}},
	"dimensions":  {args: []string{"[sex, year, age]"}},
	"ages":        {args: []string{"[0-9, 10+, total]", "10"}},
	"groups":      {args: []string{"{age: {young: 0..14}}", "{year: {early: 2000..2010}}", "{sex: {all: [male, female]}}"}},
	"spread":      {args: []string{"age", "age, sum: age"}},
	"total":       {args: along},
	"derive":      {args: []string{"{sex: {gap: female - male}}"}},
	"sum":         {args: along},
	"mean":        {args: along},
	"count":       {args: along},
	"highest":     {args: []string{"sex", "[sex, age]"}},
	"lowest":      {args: []string{"sex", "[sex, age]"}},
	"highest_at":  {args: along[:2]},
	"lowest_at":   {args: along[:2]},
	"first_at":    {args: along[:2]},
	"last_at":     {args: along[:2]},
	"mean_of":     {args: []string{"age, accept: ages", "year"}},
	"scale":       {args: []string{"1000"}},
	"apply":       {args: []string{`"when(age < 10, value, year)"`}},
	"share":       {args: along},
	"index":       {args: []string{"{year: first}"}},
	"change":      {args: []string{"{age: first}"}},
	"difference":  {args: []string{"{year: last}"}},
	"increase":    {args: along[:2]},
	"cumulate":    {args: along[:2]},
	"interpolate": {args: []string{"year"}},
	"then": {args: []string{
		"[{where: {year: last}}, {sum: [age, sex]}]", "[{where: {age: 5-9, year: first}}, {sum: sex}]",
		"[{sum: age}, {where: {year: last, sex: male}}]", "[{mean: sex}, {sum: age}, {where: {year: first}}]",
	}},
	"spline_rates":    {args: []string{"knot"}, sample: knots},
	"fit_fertility":   {args: []string{"20-25"}, sample: births},
	"model_fertility": {args: []string{"15-49"}, sample: curves},
}

// everyStep calls check with each step, on a sample that the step takes without a word.
func everyStep(t *testing.T, check func(t *testing.T, rng *rand.Rand, s sample, step string, want outcome)) {
	for _, name := range stepNames() {
		t.Run(name, func(t *testing.T) {
			tr, ok := trials[name]
			if !ok {
				t.Fatal("the step has no entry in trials")
			}
			if tr.sample == nil {
				tr.sample = people
			}
			for seed := range uint64(2) {
				for _, arg := range tr.args {
					rng := rand.New(rand.NewPCG(seed, 1))
					s, step := tr.sample(rng), name+": "+arg
					want := s.run(t, step)
					if want.fault != nil || want.warned != nil || len(want.cells) == 0 {
						t.Fatalf("%s on a whole table: %d cells, %v, %v", step, len(want.cells), want.fault, want.warned)
					}
					check(t, rng, s, step, want)
				}
			}
		})
	}
}

func TestTheOrderOfRowsNeverMatters(t *testing.T) {
	everyStep(t, func(t *testing.T, rng *rand.Rand, s sample, step string, want outcome) {
		rng.Shuffle(len(s.rows), func(i, j int) { s.rows[i], s.rows[j] = s.rows[j], s.rows[i] })
		if got := s.run(t, step); !maps.Equal(got.cells, want.cells) || got.warned != nil {
			t.Errorf("%s:\n got %v, %v, %v\nwant %v", step, got.cells, got.fault, got.warned, want.cells)
		}
	})
}

// withSubtotal adds rows, at random places, that sum two labels of a dimension.
func (s sample) withSubtotal(rng *rand.Rand, dim, label string, parts ...string) (sample, bool) {
	d, sums := slices.Index(s.dims, dim), map[string]float64{}
	for _, r := range s.rows {
		if d >= 0 && slices.Contains(parts, r.labels[d]) {
			labels := slices.Clone(r.labels)
			labels[d] = label
			sums[strings.Join(labels, ",")] += r.value
		}
	}
	s.rows = slices.Clone(s.rows)
	for _, key := range slices.Sorted(maps.Keys(sums)) {
		s.rows = slices.Insert(s.rows, rng.IntN(len(s.rows)), row{strings.Split(key, ","), sums[key]})
	}
	return s, len(sums) > 0
}

func TestASubtotalChangesNothingOrIsRefused(t *testing.T) {
	everyStep(t, func(t *testing.T, rng *rand.Rand, s sample, step string, want outcome) {
		for _, sub := range [][]string{
			{"age", "5-14", "5-9", "10-14"}, {"age", "10+", "10-14", "15-19", "20+"}, {"age", "20-21", "20", "21"},
			{"year", "2000-2010", "2000-2005", "2005-2010"}, {"sex", "total", "male", "female"},
		} {
			more, ok := s.withSubtotal(rng, sub[0], sub[1], sub[2:]...)
			if !ok {
				continue
			}
			got := more.run(t, step)
			for cell, v := range want.cells {
				if got.fault == nil && got.cells[cell] != v {
					t.Fatalf("%s with %s: %s is %q, and was %s", step, sub[1], cell, got.cells[cell], v)
				}
			}
		}
	})
}

// A cell that is removed may take results with it, which shows. It may not change one without a word.
func TestRemovingACellIsNeverSilent(t *testing.T) {
	everyStep(t, func(t *testing.T, _ *rand.Rand, s sample, step string, want outcome) {
		for i := range s.rows {
			got := sample{s.dims, slices.Delete(slices.Clone(s.rows), i, i+1)}.run(t, step)
			for cell, v := range got.cells {
				if got.warned == nil && want.cells[cell] != v {
					t.Fatalf("%s without %v: %s is %s, and was %q", step, s.rows[i].labels, cell, v, want.cells[cell])
				}
			}
		}
	})
}

func TestAFormulaNamesEachCellThatLosesItsPartner(t *testing.T) {
	s := people(rand.New(rand.NewPCG(1, 1)))
	for i, r := range s.rows {
		less := sample{s.dims, slices.Delete(slices.Clone(s.rows), i, i+1)}
		got := run(t, "{calculate: a * b, with: {a: t/a, b: t/b}}", map[string]*table.Table{"a": s.table(t), "b": less.table(t)})
		cell := fmt.Sprintf("(age %s, year %s, sex %s)", r.labels[0], r.labels[1], r.labels[2])
		if got.warned == nil || !strings.Contains(got.warned.Error(), cell) {
			t.Errorf("without %s: %v", cell, got.warned)
		}
	}
}

func TestRegroupingKeepsTotals(t *testing.T) {
	for seed := range uint64(30) {
		rng := rand.New(rand.NewPCG(seed, 2))
		ages := append(table.Range("age", 0, 29).Labels, "30+")
		s := crossed(counts(rng), table.NewAxis("age", ages...), table.NewAxis("year", "2000-2005", "2005-2010", "2010-2020"))
		flows := map[string]*table.Table{"a": s.table(t).Meant(table.Meaning{Measure: table.Measure{Kind: table.Flow, Unit: 1}})}
		want, a, b := run(t, "{from: t/a, sum: [age, year]}", flows), 1+rng.IntN(14), 16+rng.IntN(14)
		for _, steps := range []string{
			fmt.Sprintf("ages: %d", a),
			fmt.Sprintf("ages: [0-%d, %d-%d, %d+]", a, a+1, b, b+1),
			fmt.Sprintf("groups: {age: {young: ..%d, old: %d..}}", a, a+1),
			"groups: {year: {first: 2000..2009, second: 2010..2019}}",
			"interpolate: year",
			fmt.Sprintf("interpolate: year, groups: {year: {first: ..%d, second: %d..}}", 2000+a, 2001+a),
			"total: [age, year]", "shift: {year: 1, age: 0}",
		} {
			got := run(t, "{from: t/a, "+steps+", sum: [age, year]}", flows)
			if got.fault != nil || got.warned != nil || !maps.Equal(got.cells, want.cells) || got.table.Meaning.Measure != flows["a"].Meaning.Measure {
				t.Fatalf("%s: got %v, %v, %v; want %v in the same measure", steps, got.cells, got.fault, got.warned, want.cells)
			}
		}
	}
}
