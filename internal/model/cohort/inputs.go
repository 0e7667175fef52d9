package cohort

import (
	"math"
	"slices"
	"strconv"

	"lexis/engine/projection"
	"lexis/internal/fault"
	"lexis/internal/model/ages"
	"lexis/internal/model/migration"
	"lexis/internal/table"
)

// InputTables names the tables that [Inputs] reads. Whoever keeps them can run the variant again.
func InputTables() []string {
	return []string{"population", "fertility", "mortality", "planned_migration", "share_of_boys"}
}

// Input is what [projection.Project] takes for one area. Its slices may be the tables' own storage.
type Input struct {
	Area  string // empty in a scenario without areas
	Base  projection.BySex
	Years []projection.Assumptions
}

// Inputs turns the tables of one variant back into the engine's input, for each area but the total. The projection
// starts from the variant's population of 1 January from, which may be any of its years, and ends on 1 January to.
// get returns a table without the dimension "variant", as [scenario.Variant.Table] does.
func Inputs(get func(name string) (*table.Table, error), from, to int) ([]Input, error) {
	tables := map[string]*table.Table{}
	for _, name := range InputTables() {
		t, err := get(name)
		if err != nil {
			return nil, err
		}
		if err := t.Require(); err != nil {
			return nil, err
		}
		first, last := from, to-1
		if name == "population" {
			last = from
		}
		for _, year := range []int{first, max(first, last)} {
			if to < from || to > from && !slices.Contains(t.Labels("year"), strconv.Itoa(year)) {
				return nil, fault.Errorf("the table %s does not cover the years %d to %d", name, from, to).
					Hintf("choose years within the projection")
			}
		}
		if t.Has("flow") {
			t = t.Pick("flow", migration.Net)
		}
		tables[name] = t.Take("year", table.Range("year", first, last).Labels...)
	}
	names := []string{""}
	if t := tables["population"]; t.Has("area") {
		names = t.Parts("area").Labels("area")
	}
	inputs := make([]Input, len(names))
	for i, name := range names {
		var err error
		if inputs[i], err = inputOf(tables, name, from, to); err != nil {
			return nil, err
		}
	}
	return inputs, nil
}

func inputOf(tables map[string]*table.Table, area string, from, to int) (Input, error) {
	own := func(name string) *table.Table {
		if t := tables[name]; t.Has("area") {
			return t.Pick("area", area)
		}
		return tables[name]
	}
	var faults fault.List
	grid := func(name string, axes ...table.Axis) []float64 {
		values := own(name).Grid(axes...)
		if slices.ContainsFunc(values, math.IsNaN) {
			faults.Add(fault.Errorf("the table %s lacks values between %d and %d", name, from, to).
				Hintf("use the tables of the model %s", Model))
		}
		return values
	}
	years, sexes := table.Range("year", from, to-1), table.Sexes()
	base := grid("population", table.Range("year", from, from), sexes, ages.Axis)
	net, boys := grid("planned_migration", years, sexes, ages.Axis), grid("share_of_boys", years)
	mortality := grid("mortality", years, sexes, ages.Axis)
	fertility, _, width := fertilityGrid(own("fertility"), years)
	in := Input{Area: area, Base: pair(base, 0), Years: make([]projection.Assumptions, len(years.Labels))}
	for t := range in.Years {
		in.Years[t] = projection.Assumptions{
			Mortality: pair(mortality, t), Fertility: fertility[t*width:][:width], Boys: boys[t],
			NetMigration: pair(net, t),
		}
	}
	return in, faults.Err()
}
