package regional

import (
	"math"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

var unknown = math.NaN()

// mostFaults limits the faults reported from one model, since one cause may touch thousands of areas.
const mostFaults = 10

// few collects the first faults.
type few struct{ fault.List }

// add calls describe only while there is room, as a suggestion among thousands of areas is costly.
func (f *few) add(describe func() error) {
	if len(f.List) < mostFaults {
		f.Add(describe())
	}
}

// notNegative reports the negative cells of t, but for those that signed allows. signed may be nil.
func notNegative(n *config.Node, t *table.Table, signed func(at []int) bool) error {
	var faults few
	t.Each(func(at []int, v float64) {
		if v < 0 && (signed == nil || !signed(at)) {
			faults.add(func() error {
				return n.Wrap(t.Pos(at).Errorf("the count for %s is negative", t.Describe(at)).
					Hintf("write zero or more"))
			})
		}
	})
	return faults.Err()
}

// readNames evaluates an input whose values name something, in words or as numeric codes.
func readNames(r *scenario.Run, in scenario.Input, dims ...string) (*table.Table, func(v float64) string, error) {
	t, err := r.Workspace.Query(in.Node)
	if err != nil {
		return nil, nil, err
	}
	if err := t.Require(); err != nil {
		return nil, nil, err
	}
	if len(t.Labels("variant")) > 1 {
		if own := t.Pick("variant", r.Variant); own.Len() > 0 {
			t = own
		}
	}
	r.Use(t.Provenance)
	name := table.Format
	if words := t.Words; words != nil {
		name = func(v float64) string { return words[int(v)] }
	}
	t, err = scenario.Shape(in.Node, t, dims...)
	return t, name, err
}

// positions maps each label to its place.
func positions(labels []string) map[string]int {
	index := make(map[string]int, len(labels))
	for i, l := range labels {
		index[l] = i
	}
	return index
}

// either returns the first value that is known.
func either(v, otherwise float64) float64 {
	if math.IsNaN(v) {
		return otherwise
	}
	return v
}
