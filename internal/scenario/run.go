package scenario

import (
	"errors"
	"slices"
	"sync"

	"lexis/internal/input/config"
	"lexis/internal/table"
)

// Run is one variant of a scenario while its model works on it. It remembers the provenance of what is read.
type Run struct {
	Workspace *Workspace
	Variant   string
	// Lineage is that of the variant; see [Variant.Lineage].
	Lineage []string
	// Area, when set, chooses the label of every input that has the dimension "area".
	Area string
	// Parents are the larger areas that Area lies in, the nearest first. An input that lacks Area may have one of them.
	Parents []string
	// Territory is all the areas of which Area is one.
	Territory *Territory
	Settings  *config.Node
	// Base is the scenario's settings before the variant's were merged in.
	Base *config.Node

	parent  *Run
	central *Variant // nil if it is this one
	mu      sync.Mutex
	read    table.Provenance
	used    areaUse
	offered ByArea
	instead map[string]*table.Table // see [Run.Instead]
}

// Part returns a run for one component, whose provenance covers only what is read through it.
// That still counts towards r's.
func (r *Run) Part() *Run {
	part := r.Apart()
	part.parent, part.instead = r, r.instead
	return part
}

// Apart returns a run of the same variant and area, whose provenance does not count towards r's.
func (r *Run) Apart() *Run {
	return &Run{
		Workspace: r.Workspace, Variant: r.Variant, Lineage: r.Lineage, Area: r.Area, Parents: r.Parents,
		Territory: r.Territory, Settings: r.Settings, Base: r.Base,
	}
}

// Central returns a new run with the settings of the scenario's central variant, or nil if r is that variant's.
func (r *Run) Central() *Run {
	if r.central == nil {
		return nil
	}
	return r.central.NewRun()
}

// Use records that the results rest on p.
func (r *Run) Use(p table.Provenance) {
	for ; r != nil; r = r.parent {
		r.mu.Lock()
		r.read = r.read.Join(p.Whole())
		r.mu.Unlock()
	}
}

// Provenance returns that of a result calculated from everything read so far.
func (r *Run) Provenance() table.Provenance {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.read.Derived()
}

// Warn tells the user of something that does not stop the run.
func (r *Run) Warn(err error) {
	if r.instead == nil {
		r.Workspace.Warn(err)
	}
}

// Table evaluates an input, which must have been given. It takes the run's own variant and area from a table that has
// several, and leaves out totals. With dims, the table has exactly those dimensions (see [Shape]).
// If an observed file is missing the error is a [table.NoDataError], which the model just returns.
//
// Counts that are known to be in thousands keep their numbers, and draw a warning.
func (r *Run) Table(in Input, dims ...string) (*table.Table, error) {
	t, err := r.TableInAnyUnit(in, dims...)
	if err == nil {
		r.WarnOfThousands(in, t)
	}
	return t, err
}

// WarnOfThousands warns if t, the table of an input that is taken for persons, is known to count larger units.
func (r *Run) WarnOfThousands(in Input, t *table.Table) {
	for _, m := range t.Measures() {
		if m.Unit > 1 {
			r.Warn(in.Errorf("this table counts in %s, and the model takes its numbers for persons", table.UnitName(m.Unit)).
				Hintf("add `scale: %s` to its query, or `scale: 1` if the whole scenario is meant to count so",
					table.Format(m.Unit)))
		}
	}
}

// TableInAnyUnit is [Run.Table] for an input whose unit does not matter, such as an age profile, or one whose unit
// the model looks at itself. Of deaths and exposures, for example, it calls [Run.WarnOfThousands] if the units differ.
func (r *Run) TableInAnyUnit(in Input, dims ...string) (*table.Table, error) {
	t, err := r.query(in.Node)
	if err != nil {
		return nil, err
	}
	if err := t.Require(); err != nil {
		return nil, err
	}
	if t.Words != nil {
		return nil, in.Errorf("this table holds words where numbers are needed").Hintf("choose a column of numbers with `column`")
	}
	if t, err = pickOwn(in, t, "variant", r.variantAmong(t.Labels("variant"))); err != nil {
		return nil, err
	}
	if t, err = r.ownArea(in, t); err != nil {
		return nil, err
	}
	for _, dim := range t.Dims() {
		t = t.Parts(dim)
	}
	r.Use(t.Provenance)
	if len(dims) == 0 {
		return t, nil
	}
	return Shape(in.Node, t, dims...)
}

// variantAmong returns the first name of r's lineage that is among labels, or else its own.
func (r *Run) variantAmong(labels []string) string {
	for _, name := range r.Lineage {
		if slices.Contains(labels, name) {
			return name
		}
	}
	return r.Variant
}

func pickOwn(in Input, t *table.Table, dim, label string) (*table.Table, error) {
	labels := t.Labels(dim)
	switch {
	case label == "" || len(labels) == 0:
		return t, nil
	case slices.Contains(labels, label):
		return t.Pick(dim, label).Trim(), nil
	case len(labels) == 1 && dim == "variant":
		return t.Pick(dim, labels[0]), nil
	case len(t.Missing) > 0:
		return nil, &table.NoDataError{Missing: t.Missing}
	}
	lacks := in.Errorf("this table has no %s %q", dim, label)
	if dim == "area" && len(labels) > 1 { // choosing one would give its values to all
		return nil, lacks.Hintf("add it, with 0 for none if they are counts; rates may be those of a larger area in `hierarchy`")
	}
	if dim == "variant" {
		return nil, lacks.Hintf("add it, choose another with `where: {variant: %s}`, or let this variant follow "+
			"that one with `extends: %[1]s`", labels[0])
	}
	return nil, lacks.Hintf("add it, or choose another with `where: {%s: %s}`", dim, labels[0])
}

// Memo calculates a value once for each key in r's workspace, so that variants share costly fits. key must be
// comparable and hold all that the value depends on; give it a type of its own. The *config.Node of an input serves
// as part of a key where the input does not differ by variant or area.
func Memo[T any](r *Run, key any, calculate func() (T, error)) (T, error) {
	type memo struct {
		value T
		used  areaUse
	}
	m, err := once(&r.Workspace.memo, key, func() (memo, error) {
		value, err := calculate()
		return memo{value, r.areaUse()}, err
	})
	r.note(m.used)
	return m.value, err
}

func once[T any](m *sync.Map, key any, calculate func() (T, error)) (T, error) {
	f, ok := m.Load(key)
	if !ok {
		f, _ = m.LoadOrStore(key, sync.OnceValues(calculate))
	}
	return f.(func() (T, error))()
}

// lacking returns the needs behind err if missing observed files are all that is wrong.
func lacking(err error) ([]table.Need, bool) {
	if many, ok := err.(interface{ Unwrap() []error }); ok {
		var all table.Provenance
		for _, e := range many.Unwrap() {
			needs, ok := lacking(e)
			if !ok {
				return nil, false
			}
			all = all.Join(table.Provenance{Missing: needs})
		}
		return all.Missing, true
	}
	var noData *table.NoDataError
	if errors.As(err, &noData) {
		return noData.Missing, true
	}
	return nil, false
}

// placed puts err at n, unless it has a place or only reports missing observed files.
func placed(n *config.Node, err error) error {
	if _, ok := lacking(err); ok {
		return err
	}
	return n.Wrap(err)
}
