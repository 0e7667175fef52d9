package scenario

import (
	"maps"
	"reflect"
	"slices"

	"lexis/internal/input/config"
)

// Methods are the choices for a component's "method" key. Each takes a context C and yields an R.
type Methods[C, R any] struct {
	// Default is the method of a component that names none.
	Default string

	settings map[string]reflect.Type
	run      map[string]func(*Run, C, *config.Node, []string) (R, error)
}

// AddMethod adds a method whose keys are the fields of S, read as by [Settings].
func AddMethod[C, R, S any](m *Methods[C, R], name string, run func(r *Run, context C, settings *S) (R, error)) {
	if m.run == nil {
		m.settings, m.run = map[string]reflect.Type{}, map[string]func(*Run, C, *config.Node, []string) (R, error){}
	}
	m.settings[name] = reflect.TypeFor[S]()
	m.run[name] = func(r *Run, context C, n *config.Node, known []string) (R, error) {
		settings, err := Settings[S](n, append([]string{"method"}, known...)...)
		if err != nil {
			var none R
			return none, err
		}
		return run(r, context, settings)
	}
}

// Run runs the method that n names. known lists the keys of n that the caller reads itself.
func (m *Methods[C, R]) Run(r *Run, context C, n *config.Node, known ...string) (R, error) {
	name := m.Default
	if given := n.Get("method"); !given.Is(config.Null) {
		name = given.String()
	}
	run, ok := m.run[name]
	if !ok {
		var none R
		return none, n.Near("method").Errorf("there is no method %q", name).Suggest(name, slices.Sorted(maps.Keys(m.run)))
	}
	result, err := run(r, context, n, known)
	return result, placed(n, err)
}

// Settings returns the struct that holds each method's keys.
func (m *Methods[C, R]) Settings() map[string]reflect.Type { return maps.Clone(m.settings) }

// Component is a settings field whose keys depend on its "method". It lets the JSON Schema list them.
type Component interface {
	config.Decoder
	MethodSettings() map[string]reflect.Type
}
