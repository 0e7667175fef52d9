package split

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/internal/fault"
	"lexis/internal/model/ages"
	"lexis/internal/model/cohort"
	"lexis/internal/table"
)

// The parts of a gap, as labels of the dimension "part".
const (
	Base      = "base_population" // the populations of the first shared year
	Fertility = "fertility"       // with the share of boys
	Mortality = "mortality"
	Migration = "migration"
	// Remainder is what running the engine again does not give: stored results may come from another version of it,
	// and areas may have been pooled. It is present only where it is needed.
	Remainder = "remainder"
)

var causes = []string{Base, Fertility, Mortality, Migration}

// A remainder is rounding if it is below this share of the population.
const rounding = 1e-12

// areasAtOnce is the number of areas whose tables are held at a time.
const areasAtOnce = 64

// Result is the gap between two variants, the second less the first, with its parts.
type Result struct {
	Extent
	// Gap is by year, sex and age. Its last age is the extent's top age, and is open.
	Gap *table.Table
	// Parts is by part, year, sex and age, and adds up to Gap.
	Parts *table.Table
	// Pooled tells that the variants have no area in common, and that one's areas were taken as one (see [Pooled]).
	Pooled bool
}

// Between splits the gap from a to b on what they share. With areas, each that they share is split by itself and the
// parts are added up; only, if given, narrows these.
func Between(a, b Source, only ...string) (*Result, error) {
	ea, errA := ExtentOf(a)
	eb, errB := ExtentOf(b)
	if err := fault.Join(errA, errB); err != nil {
		return nil, err
	}
	shared, err := Shared(ea, eb)
	if err != nil {
		return nil, err
	}
	for _, area := range only {
		if !slices.Contains(shared.Areas, area) {
			return nil, fault.Errorf("the variants do not both have the area %q", area).Suggest(area, shared.Areas)
		}
	}
	if len(only) > 0 {
		shared.Areas = slices.DeleteFunc(shared.Areas, func(area string) bool { return !slices.Contains(only, area) })
	}
	batches := slices.Collect(slices.Chunk(shared.Areas, areasAtOnce))
	if batches == nil {
		a, b, batches = Pooled(a), Pooled(b), [][]string{nil}
	}
	axes := []table.Axis{table.Range("year", shared.First, shared.Last), table.Sexes(), ages.Axis}
	size := len(axes[0].Labels) * 2 * ages.Count
	from, to := side{people: make([]float64, size)}, side{people: make([]float64, size)}
	parts, labels := make([]float64, (len(causes)+1)*size), slices.Clone(causes)
	for _, areas := range batches {
		inputsA, errA := from.read(a, areas, shared, axes)
		inputsB, errB := to.read(b, areas, shared, axes)
		if err := fault.Join(errA, errB); err != nil {
			return nil, err
		}
		addParts(parts, inputsA, inputsB)
	}
	gap := floats.SubTo(make([]float64, size), to.people, from.people)
	rest := parts[len(causes)*len(gap):]
	copy(rest, gap)
	for c := range causes {
		floats.Sub(rest, parts[c*len(gap):][:len(gap)])
	}
	if floats.Norm(rest, math.Inf(1)) > rounding*max(floats.Max(from.people), floats.Max(to.people)) {
		labels = append(labels, Remainder)
	}
	basis := from.Join(to.Provenance).Derived()
	meaning := cohort.MeaningOf("population", shared.Day, from.unit)
	if from.unit != to.unit {
		meaning.Unit = 0
	}
	finish := func(values []float64, axes ...table.Axis) *table.Table {
		return fold(table.Dense(values, axes...), shared.TopAge).With(basis).Meant(meaning)
	}
	return &Result{
		Extent: shared,
		Pooled: len(shared.Areas) == 0 && len(ea.Areas)+len(eb.Areas) > 0,
		Gap:    finish(gap, axes...),
		Parts:  finish(parts[:len(labels)*len(gap)], slices.Insert(axes[:3:3], 0, table.NewAxis("part", labels...))...),
	}, nil
}

// In returns the parts and the gap of an age group, by part and year. The gap is the last part, labelled total.
// The group must begin at the top age or below it, and be open if it reaches that age.
func (r *Result) In(group table.Span) (*table.Table, error) {
	if group.From > r.TopAge || group.To >= r.TopAge && group.To != table.Open {
		return nil, fault.Errorf("the ages %s cannot be told apart within the open group %d+", group, r.TopAge).
			Hintf("choose ages below %d, or %[1]d+", r.TopAge)
	}
	sum := func(t *table.Table) *table.Table {
		return t.Reduce("age", func(in []float64) float64 { return floats.Sum(in[group.From : min(group.To, r.TopAge)+1]) }).MeasuredAs(t).Sum("sex")
	}
	return table.Combine(sum(r.Parts), sum(r.Gap).Set("part", table.Total))
}

// side is one variant within a shared extent.
type side struct {
	people []float64 // its own results by year, sex and age, over the areas that have been read
	unit   float64
	table.Provenance
}

// read returns the inputs of some areas, or of a variant that has none, and adds their results to s.
func (s *side) read(source Source, areas []string, shared Extent, axes []table.Axis) ([]cohort.Input, error) {
	get := source.In(areas...)
	population, err := get("population")
	if err != nil {
		return nil, err
	}
	inputs, err := cohort.Inputs(func(name string) (*table.Table, error) {
		if name == "population" {
			return population, nil
		}
		return get(name)
	}, shared.First, shared.Last)
	if err != nil {
		return nil, err
	}
	s.unit, s.Provenance = population.Meaning.Unit, s.Join(population.Provenance)
	if areas != nil {
		axes = slices.Insert(slices.Clone(axes), 0, table.NewAxis("area", areas...))
	}
	for people := range slices.Chunk(population.Grid(axes...), len(s.people)) {
		floats.Add(s.people, people)
	}
	if floats.HasNaN(s.people) {
		return nil, fault.Errorf("the table population lacks values between %d and %d", shared.First, shared.Last).
			Hintf("use the tables of the model %s", cohort.Model)
	}
	return inputs, nil
}

// fold adds the ages above top to it.
func fold(t *table.Table, top int) *table.Table {
	if top == ages.Count-1 {
		return t
	}
	return t.Along("age", table.Range("age", 0, top).Labels, func(in, out []float64) {
		copy(out, in)
		out[top] = floats.Sum(in[top:])
	})
}
