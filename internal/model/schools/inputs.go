package schools

import (
	"math"
	"slices"
	"strconv"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/model/doubt"
	"lexis/internal/model/years"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

// maxYears limits the years that a model may cover, observed and projected together.
const maxYears = years.Most

// counts reads a table of people with the given dimensions, adding up the sexes.
func counts(r *scenario.Run, in scenario.Input, dims ...string) (*table.Table, error) {
	t, err := r.Table(in)
	if err != nil {
		return nil, err
	}
	if err := fault.Join(doubt.Counts(in.Node, t), notNegative(in.Node, t)); err != nil {
		return nil, err
	}
	doubt.BothSexes(r, in.Node, t)
	t = withWholeGroups(t)
	if t.Has("sex") {
		t = t.Sum("sex")
	}
	return scenario.Shape(in.Node, t.Trim(), dims...)
}

func notNegative(at *config.Node, t *table.Table) error {
	return ages.NotNegative(at, t, "write zero or more")
}

// yearsOf returns t's years, ascending.
func yearsOf(at *config.Node, t *table.Table) ([]int, error) {
	var years []int
	for _, label := range t.Labels("year") {
		year, err := strconv.Atoi(label)
		if err != nil || year < 1000 || year > 9999 || strconv.Itoa(year) != label {
			return nil, at.Errorf("%q is not a year", label).
				Hintf("name a school year after the calendar year in which it starts, such as 2024")
		}
		years = append(years, year)
	}
	slices.Sort(years)
	return years, nil
}

// observedYears returns the first and last of t's years, which must have no gap and end before to.
func observedYears(at *config.Node, t *table.Table, toAt *config.Node, to int) (first, last int, err error) {
	years, err := yearsOf(at, t)
	if err != nil {
		return 0, 0, err
	}
	first, last = years[0], years[len(years)-1]
	for i, year := range years {
		if year != first+i {
			return 0, 0, at.Errorf("there is no enrolment for %d", first+i).
				Hintf("add that year, or start after the gap with `where: {year: %d..}`", year)
		}
	}
	if to <= last || to-first > maxYears {
		return 0, 0, toAt.Errorf("the projection cannot end in %d", to).
			Hintf("enrolment is known up to %d, so choose a year from %d to %d", last, last+1, first+maxYears)
	}
	return first, last, nil
}

// orderedGrades puts grades in the order in which pupils pass them. Without a list, named grades such as K come
// in the file's order, and must stand before the numbered ones.
func orderedGrades(at *config.Node, labels, listed []string) ([]string, error) {
	if listed != nil {
		for _, l := range labels {
			if !slices.Contains(listed, l) {
				return nil, at.Errorf("the grade %q is not among `grades`", l).
					Hintf("list it there, or leave it out with `except`")
			}
		}
		return slices.SortedFunc(slices.Values(labels), func(a, b string) int { return slices.Index(listed, a) - slices.Index(listed, b) }), nil
	}
	var named []string
	var numbers []int
	for _, l := range labels {
		if n, err := strconv.Atoi(l); err == nil && strconv.Itoa(n) == l {
			numbers = append(numbers, n)
		} else if numbers == nil {
			named = append(named, l)
		} else {
			return nil, at.Errorf("it is not clear where the grade %q belongs", l).
				Hintf("list the grades in order, as in `grades: [K, 1, 2]`, or leave it out with `except`")
		}
	}
	slices.Sort(numbers)
	for i, n := range numbers {
		if n != numbers[0]+i {
			return nil, at.Errorf("there is no enrolment for grade %d", numbers[0]+i).
				Hintf("add it, or list the grades that exist under `grades`")
		}
		named = append(named, strconv.Itoa(n))
	}
	return named, nil
}

// knownLabels reports each label of a dimension that is not among known.
func knownLabels(at *config.Node, t *table.Table, dim string, known []string) error {
	var faults fault.List
	for _, l := range t.Labels(dim) {
		if !slices.Contains(known, l) && len(faults) < 10 {
			faults.Add(at.Errorf("there is no %s %q here", dim, l).Suggest(l, known))
		}
	}
	return faults.Err()
}

// schedule is rates that the user gives, by any of school, one further dimension, and year. Its zero value has none.
type schedule struct {
	t   *table.Table
	dim string
}

// readSchedule reads a number, a map from the labels of dim to numbers, or a query.
func readSchedule(r *scenario.Run, in scenario.Input, dim string, schools []string, highest float64) (schedule, error) {
	if !in.Given() {
		return schedule{}, nil
	}
	t, err := listedOrQueried(r, in, dim)
	if err != nil {
		return schedule{}, err
	}
	if t, err = scenario.Shape(in.Node, t, slices.Compact([]string{"school?", dim + "?", "year?"})...); err != nil {
		return schedule{}, err
	}
	_, err = yearsOf(in.Node, t)
	var faults fault.List
	faults.Add(fault.Join(err, notNegative(in.Node, t), knownLabels(in.Node, t, "school", schools)))
	t.Each(func(at []int, v float64) {
		if v > highest && len(faults) < 10 {
			faults.Add(in.Wrap(t.Pos(at).Errorf("%v is too high for %s", v, t.Describe(at)).
				Hintf("write a proportion such as 0.95; `scale: 0.01` converts per cent")))
		}
	})
	return schedule{t, dim}, faults.Err()
}

func listedOrQueried(r *scenario.Run, in scenario.Input, dim string) (*table.Table, error) {
	if !in.Is(config.Map) || query.HasSource(in.Node) {
		return r.Table(in)
	}
	var values map[string]float64
	if err := config.Decode(in.Node, &values); err != nil {
		return nil, err
	}
	b := table.NewBuilder(dim)
	b.File = in.Pos.File
	for _, p := range in.Pairs {
		b.AddAt(p.Pos.Line, values[p.Key], p.Key)
	}
	return b.Table()
}

// at returns a rate in a year, linear between the years given and flat outside them. It is NaN if there is none.
func (s schedule) at(school, label string, year int) float64 {
	if s.t == nil {
		return math.NaN()
	}
	var labels []string
	if s.t.Has("school") {
		labels = append(labels, school)
	}
	if s.dim != "year" && s.t.Has(s.dim) {
		labels = append(labels, label)
	}
	if !s.t.Has("year") {
		return valueAt(s.t, labels...)
	}
	var path scenario.Series
	for _, l := range s.t.Labels("year") {
		if v, ok := s.t.At(append(labels, l)...); ok {
			y, _ := table.Number(l)
			i, _ := slices.BinarySearch(path.Years, y)
			path.Years, path.Values = slices.Insert(path.Years, i, y), slices.Insert(path.Values, i, v)
		}
	}
	if path.Years == nil {
		return math.NaN()
	}
	return path.At(year)
}

// valueAt returns a cell, or NaN if it is absent.
func valueAt(t *table.Table, labels ...string) float64 {
	if v, ok := t.At(labels...); ok {
		return v
	}
	return math.NaN()
}

// either returns the first value that is known.
func either(v, otherwise float64) float64 {
	if math.IsNaN(v) {
		return otherwise
	}
	return v
}
