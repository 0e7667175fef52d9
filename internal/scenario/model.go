// Package scenario loads scenario files, runs their models once for each variant, and yields named tables.
package scenario

import (
	"reflect"

	"lexis/internal/input/config"
	"lexis/internal/table"
)

// Tables is what a model yields for one variant. A function is called only if its table is wanted, and not often.
// A table whose basis is not set receives the provenance of everything that the run has read.
type Tables map[string]func() (*table.Table, error)

// Ready wraps a table that has been calculated already.
func Ready(t *table.Table) func() (*table.Table, error) {
	return func() (*table.Table, error) { return t, nil }
}

// Model is a kind of calculation that a scenario can name.
type Model struct {
	Name string
	Doc  string
	// Projects gives the tables the dimension "variant" even when the scenario lists no variants.
	Projects bool
	// Common names the tables that are the same in all variants, and so never have that dimension.
	Common []string
	// Short gives, for each key whose value may be a lone word, the key of its own that the word is the value of.
	Short map[string]string
	// Refers lists the keys whose value is the id of another scenario, whose model this one needs.
	Refers []string
	// Settings is the struct that holds the model's keys. NewModel sets it.
	Settings reflect.Type

	run func(*Run) (Tables, error)
}

// NewModel completes a model whose keys are the fields of S (see [config.Decode]). If *S has a method Defaults, it is
// called before the keys are read. run is called for each variant, possibly for several at a time.
func NewModel[S any](m Model, run func(r *Run, settings *S) (Tables, error)) Model {
	m.Settings = reflect.TypeFor[S]()
	m.run = func(r *Run) (Tables, error) {
		settings, err := Settings[S](r.Settings, config.KeysOf[Header]()...)
		if err != nil {
			return nil, err
		}
		return run(r, settings)
	}
	return m
}

// Settings decodes n into a new S, after calling its method Defaults if it has one.
func Settings[S any](n *config.Node, known ...string) (*S, error) {
	s := new(S)
	if d, ok := any(s).(interface{ Defaults() }); ok {
		d.Defaults()
	}
	return s, config.Decode(n, s, known...)
}

// Library is what the scenarios of a workspace can name, beside files and one another.
type Library struct {
	Models []Model
	// StoredTable reads a table of a frozen edition, which a query names as scenario@edition/table. It may be nil.
	StoredTable func(w *Workspace, edition, id, name string) (*table.Table, error)
}
