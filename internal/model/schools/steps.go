package schools

import (
	"maps"
	"math"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

// steps records the tables of a calculation, and lets the scenario override cells of each before the next is made.
// It is the [query.Env] of those overrides.
type steps struct {
	*scenario.Workspace
	run       *scenario.Run
	overrides map[string][]*config.Node
	done      map[string]*table.Table
	err       error // of the first override that failed; later ones are then skipped
}

func newSteps(r *scenario.Run, overrides map[string][]*config.Node) *steps {
	return &steps{Workspace: r.Workspace, run: r, overrides: overrides, done: map[string]*table.Table{}}
}

// step records a table, and returns its values after the overrides.
func (s *steps) step(name string, values []float64, axes ...table.Axis) []float64 {
	s.done[name] = table.Dense(values, axes...)
	for _, n := range s.overrides[name] {
		if s.err != nil {
			break
		}
		var given []float64
		if given, s.err = s.override(n, name); s.err != nil {
			break
		}
		values = slices.Clone(values)
		for i, v := range given {
			if !math.IsNaN(values[i]) {
				values[i] = either(v, values[i])
			}
		}
		s.done[name] = table.Dense(values, axes...)
	}
	return values
}

// override evaluates a query and lays its cells out like those of the named table.
func (s *steps) override(n *config.Node, name string) ([]float64, error) {
	t, err := query.Eval(n, s)
	if err != nil {
		return nil, err
	}
	if err := t.Require(); err != nil {
		return nil, err
	}
	if t.Words != nil {
		return nil, n.Errorf("this table holds words where numbers are needed").
			Hintf("choose a column of numbers with `column`")
	}
	s.run.Use(t.Provenance)
	own := s.done[name]
	var faults fault.List
	for _, dim := range t.Dims() {
		if own.Has(dim) {
			faults.Add(knownLabels(n, t, dim, own.Labels(dim)))
		} else {
			faults.Add(n.Errorf("the table %s has no dimension %q", name, dim).Suggest(dim, own.Dims()))
		}
	}
	if name != "trend" && name != "regression" {
		faults.Add(notNegative(n, t))
	}
	if err := faults.Err(); err != nil {
		return nil, err
	}
	return t.Grid(own.Axes...), nil
}

// Table implements [query.Env], adding the scenario "this".
func (s *steps) Table(at *config.Node, ref string) (*table.Table, error) {
	name, own := strings.CutPrefix(ref, "this/")
	switch {
	case !own:
		return s.Workspace.Table(at, ref)
	case s.done[name] == nil:
		return nil, at.Errorf("no table %q has been calculated at this point", name).
			Suggest(name, slices.Sorted(maps.Keys(s.done)))
	}
	return s.done[name], nil
}
