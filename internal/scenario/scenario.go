package scenario

import (
	"maps"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/parallel"
	"lexis/internal/table"
)

// Scenario is a loaded scenario file. Nothing is calculated until a table is asked for.
type Scenario struct {
	ID   string
	File string // its name in the workspace's site folder
	Header
	Variants  []*Variant   // none if it has no model
	Node      *config.Node // all its keys, with those that it inherits
	Workspace *Workspace

	model Model
}

// TableNames runs the model and lists the tables, sorted.
func (s *Scenario) TableNames() ([]string, error) {
	results, err := s.results()
	if err != nil {
		return nil, err
	}
	names := s.Tables.Keys()
	for _, r := range results {
		names = slices.AppendSeq(names, maps.Keys(r.tables))
	}
	slices.Sort(names)
	return slices.Compact(names), nil
}

// Table returns a table with all the variants that have it. One that lacks observed files has the basis no-data.
func (s *Scenario) Table(name string) (*table.Table, error) {
	type key struct {
		s    *Scenario
		name string
	}
	if err := s.checkCycles(name); err != nil {
		return nil, err
	}
	if n := s.Tables.Get(name); n != nil {
		t, err := s.Workspace.Query(n)
		if err != nil {
			return nil, err
		}
		return t.With(table.Provenance{Sources: s.Source, Caveats: s.Caveat}.Join(t.Provenance)), nil
	}
	return once(&s.Workspace.memo, key{s, name}, func() (*table.Table, error) { return s.stack(name) })
}

func (s *Scenario) stack(name string) (*table.Table, error) {
	results, err := s.results()
	if err != nil {
		return nil, err
	}
	var having []*Variant
	for i, r := range results {
		if r.tables[name] != nil || r.missing != nil {
			having = append(having, s.Variants[i])
		}
	}
	if having == nil {
		return nil, s.unknownTable(name)
	}
	parts, err := eachVariant(having, func(v *Variant) (*table.Table, error) { return v.Table(name) })
	if err != nil {
		return nil, err
	}
	if !s.model.Projects && s.Header.Variants == nil && s.Grid == nil || slices.Contains(s.model.Common, name) {
		return parts[0], nil
	}
	t, err := table.Stack(table.NewAxis("variant", variantNames(having)...), parts)
	if err != nil {
		return nil, s.Node.Wrap(err)
	}
	for i, v := range having { // frees the variants' own copies, which are large with many areas
		part := parts[i].StoredIn(t, i)
		s.Workspace.memo.Store(variantTable{v, name}, func() (*table.Table, error) { return part, nil })
	}
	return t, nil
}

func (s *Scenario) unknownTable(name string) error {
	names, err := s.TableNames()
	if err != nil {
		return err
	}
	return fault.Errorf("the scenario %s has no table %q", s.ID, name).Suggest(name, names)
}

func (s *Scenario) results() ([]*result, error) { return eachVariant(s.Variants, (*Variant).result) }

// eachVariant runs f on all cores and reports every error, in the order of the variants.
func eachVariant[T any](variants []*Variant, f func(*Variant) (T, error)) ([]T, error) {
	out, errs := parallel.Map(variants, f)
	return out, fault.Join(errs...)
}

// result is a model's work on one variant.
type result struct {
	tables  Tables
	read    table.Provenance
	missing []table.Need // set when the model could not run
	byArea  ByArea
	areas   map[string]bool
}

func (v *Variant) result() (*result, error) {
	type key struct{ v *Variant }
	s := v.scenario
	if err := s.checkCycles(""); err != nil {
		return nil, err
	}
	return once(&s.Workspace.memo, key{v}, func() (*result, error) {
		r := v.NewRun()
		if central, _ := s.Variant(""); central != v {
			r.central = central
		}
		tables, err := s.model.run(r)
		if needs, ok := lacking(err); ok {
			return &result{missing: needs}, nil
		}
		if err != nil {
			return nil, s.Node.Wrap(err)
		}
		for _, p := range s.Tables.Entries() {
			if tables[p.Key] != nil {
				return nil, p.Pos.Errorf("the model has a table %q already", p.Key).Hintf("choose another name")
			}
		}
		areas := make(map[string]bool, len(r.offered.Areas))
		for _, area := range r.offered.Areas {
			areas[area] = true
		}
		return &result{tables: tables, read: r.Provenance(), byArea: r.offered, areas: areas}, nil
	})
}

// variantTable is the key under which a workspace keeps the result of [Variant.Table].
type variantTable struct {
	v    *Variant
	name string
}

// Table returns one of the model's tables for this variant alone, without the dimension "variant".
func (v *Variant) Table(name string) (*table.Table, error) {
	s := v.scenario
	r, err := v.result()
	switch {
	case err != nil:
		return nil, err
	case r.missing != nil:
		return table.Lacking(r.missing...), nil
	case r.tables[name] == nil:
		return nil, fault.Errorf("the variant %s of %s has no table %q", v.Name, s.ID, name).Suggest(name, slices.Sorted(maps.Keys(r.tables)))
	}
	return once(&s.Workspace.memo, variantTable{v, name}, func() (*table.Table, error) {
		t, err := r.tables[name]()
		if needs, ok := lacking(err); ok {
			return table.Lacking(needs...), nil
		}
		if err != nil {
			return nil, s.Node.Wrap(err)
		}
		return v.finished(r, t), nil
	})
}

// finished gives a model's table the provenance of its run and its scenario.
func (v *Variant) finished(r *result, t *table.Table) *table.Table {
	s := v.scenario
	t = t.Sparse("area") // what a model leaves out is by design, but an area may lack data
	p := t.Provenance
	if p.Basis == 0 {
		p = r.read.Join(p)
	}
	p = p.Calibrated(slices.Concat(s.Calibrated, v.Calibrated)...)
	return t.With(table.Provenance{Sources: s.Source, Caveats: slices.Concat(s.Caveat, v.Caveat)}.Join(p))
}

// Check calculates every table of the scenario, and reports all faults.
func (s *Scenario) Check() error {
	var faults fault.List
	for _, name := range s.Tables.Keys() {
		_, err := s.Table(name)
		faults.Add(err)
	}
	_, _ = s.results() // on all cores; the faults come again below
	// Tables may be large, so they are made one at a time and not kept.
	for _, v := range s.Variants {
		r, err := v.result()
		if faults.Add(err) {
			continue
		}
		for _, name := range slices.Sorted(maps.Keys(r.tables)) {
			if _, sure := r.byArea.Tables[name]; sure { // it has no faults of its own
				continue
			}
			if _, err := r.tables[name](); err != nil {
				_, err = v.Table(name)
				faults.Add(err)
			}
		}
	}
	return faults.Err()
}
