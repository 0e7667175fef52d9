package edition

import (
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/cohort"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// Of returns the editions that lie beside a workspace's scenarios, as [List] does. It opens them once.
func Of(w *scenario.Workspace) ([]*Edition, error) {
	type key struct{}
	return scenario.Keep(w, key{}, func() ([]*Edition, error) {
		return List(w.Site, path.Join(w.Dir(), "..", path.Base(Folder)))
	})
}

// Find returns the named one of the editions.
func Find(all []*Edition, name string) (*Edition, error) {
	var names []string
	for _, e := range all {
		if names = append(names, e.Name); e.Name == name {
			return e, nil
		}
	}
	missing := fault.Errorf("there is no edition %q", name)
	if names == nil {
		return nil, missing.Hintf("freeze one with `lexis release`")
	}
	return nil, missing.Suggest(name, names)
}

// StoredTable returns the table of a scenario as one of the editions beside w froze it.
func StoredTable(w *scenario.Workspace, edition, id, name string) (*table.Table, error) {
	s, err := storedScenario(w, edition, id)
	if err != nil {
		return nil, err
	}
	return s.Table(name)
}

func storedScenario(w *scenario.Workspace, edition, id string) (*Scenario, error) {
	all, listErr := Of(w)
	e, err := Find(all, edition)
	if err != nil {
		return nil, fault.Join(listErr, err)
	}
	if s := e.Scenario(id); s != nil {
		return s, nil
	}
	var ids []string
	for _, s := range e.Scenarios {
		ids = append(ids, s.ID)
	}
	return nil, fault.Errorf("the edition %s has no scenario %q", edition, id).Suggest(id, ids)
}

// TableNames lists the tables that any variant has, sorted.
func (s *Scenario) TableNames() []string {
	var names []string
	for _, v := range s.Variants {
		names = slices.AppendSeq(names, maps.Keys(v.Tables))
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// Table returns a table with the dimension "variant", for all the variants that have it.
func (s *Scenario) Table(name string) (*table.Table, error) { return s.stacked(name, (*Variant).Table) }

// Total is [Variant.Total] with the dimension "variant".
func (s *Scenario) Total(name string) (*table.Table, error) { return s.stacked(name, (*Variant).Total) }

// Reduced reports whether any variant is [Variant.Reduced].
func (s *Scenario) Reduced() bool { return slices.ContainsFunc(s.Variants, (*Variant).Reduced) }

func (s *Scenario) stacked(name string, get func(*Variant, string) (*table.Table, error)) (*table.Table, error) {
	variants := table.NewAxis("variant")
	var parts []*table.Table
	for _, v := range s.Variants {
		if _, has := v.Tables[name]; has {
			t, err := get(v, name)
			if err != nil {
				return nil, err
			}
			variants.Labels, parts = append(variants.Labels, v.Name), append(parts, t)
		}
	}
	if parts == nil {
		return nil, fault.Errorf("the edition %s has no table %q of %s", s.edition.Name, name, s.ID).
			Suggest(name, s.TableNames())
	}
	return table.Stack(variants, parts)
}

// Variant returns the named variant, or nil.
func (s *Scenario) Variant(name string) *Variant {
	if i := slices.IndexFunc(s.Variants, func(v *Variant) bool { return v.Name == name }); i >= 0 {
		return s.Variants[i]
	}
	return nil
}

// Table returns a table of this variant alone, without the dimension "variant".
func (v *Variant) Table(name string) (*table.Table, error) {
	e := v.edition
	layout, ok := v.Tables[name]
	if !ok {
		return nil, fault.Errorf("the variant %s of the edition %s has no table %q", v.Name, e.Name, name).
			Suggest(name, slices.Sorted(maps.Keys(v.Tables)))
	}
	t, err := e.cells(layout)
	if err != nil {
		return nil, err
	}
	if layout.About != "" {
		record, err := e.record(layout.About)
		if err != nil {
			return nil, err
		}
		t = t.Restored(record)
		return t.With(t.Derived()), nil
	}
	// Format 1 has no meanings, and one provenance for all the tables of a variant.
	if _, projection := v.Tables["share_of_boys"]; projection {
		settings, err := v.Settings()
		if err != nil {
			return nil, err
		}
		t = t.Meant(cohort.MeaningOf(name, cohort.DayOf(settings), 0))
	}
	return t.With(v.Provenance()), nil
}

// cells reads a table's labels and values. Tables that share a file may lay it out differently.
func (e *Edition) cells(layout Layout) (*table.Table, error) {
	key := fmt.Sprintf("%q %q %q %t %v", layout.File, layout.Rows, layout.Across, layout.Text, layout.Packed)
	return keep(e, key, func() (*table.Table, error) {
		data, err := e.Read(layout.File)
		if err != nil {
			return nil, err
		}
		var t *table.Table
		if isBinary(layout.File) {
			data, err = decompress(data)
		}
		if err == nil {
			t, err = decode(data, layout)
		}
		if err != nil {
			return nil, e.damaged(layout.File, err.Error())
		}
		return t, nil
	})
}

func (e *Edition) record(name string) (table.Record, error) {
	return keep(e, name, func() (table.Record, error) {
		var r table.Record
		text, err := e.Read(name)
		if err == nil && yaml.Unmarshal(text, &r) != nil {
			err = e.damaged(name, "this is not the description of a table")
		}
		return r, err
	})
}

// Unpacked returns each table that is stored as differences, as a function that gives it as plain CSV, by the name
// that such a file would have. Those of a reduced variant are too large for that.
func (e *Edition) Unpacked() map[string]func() ([]byte, error) {
	all := map[string]func() ([]byte, error){}
	for _, s := range e.Scenarios {
		for _, v := range s.Variants {
			for _, layout := range v.Tables {
				if layout.Packed == nil || v.Reduced() {
					continue
				}
				all[strings.TrimSuffix(layout.File, ".gz")] = func() ([]byte, error) {
					t, err := e.cells(layout)
					if err != nil {
						return nil, err
					}
					data, _, err := encode(t)
					return data, err
				}
			}
		}
	}
	return all
}

// Provenance returns what the variant's results rested on when they were frozen.
func (v *Variant) Provenance() table.Provenance {
	basis, _ := table.ParseBasis(v.Basis)
	return table.Provenance{Basis: basis, Sources: v.Sources, Caveats: v.Caveats}.Derived()
}

// Settings returns the scenario's settings with the variant's merged in. They are for showing, not for running.
func (v *Variant) Settings() (*config.Node, error) { return v.edition.settings(v.SettingsFile) }

// settings parses one of the edition's files. It returns nil if none is named.
func (e *Edition) settings(name string) (*config.Node, error) {
	if name == "" {
		return nil, nil
	}
	text, err := e.Read(name)
	if err != nil {
		return nil, err
	}
	return config.Parse(string(text), e.Pos(name), "")
}
