package scenario

import (
	"maps"
	"reflect"
	"slices"

	"lexis/internal/input/config"
)

// Method is one choice for a component's "method" key. It takes a context C and yields an R.
type Method[C, R any] struct {
	name     string
	settings reflect.Type
	run      func(r *Run, context C, n *config.Node, known []string) (R, error)
}

// NewMethod returns a method whose keys are the fields of S, read as by [Settings].
func NewMethod[C, R, S any](name string, run func(r *Run, context C, settings *S) (R, error)) Method[C, R] {
	decodeAndRun := func(r *Run, context C, n *config.Node, known []string) (R, error) {
		settings, err := Settings[S](n, append([]string{"method"}, known...)...)
		if err != nil {
			var none R
			return none, err
		}
		return run(r, context, settings)
	}
	return Method[C, R]{name, reflect.TypeFor[S](), decodeAndRun}
}

// Methods are the choices for a component's "method" key.
type Methods[C, R any] []Method[C, R]

// NewMethods lists methods. The first serves a component that names none.
func NewMethods[C, R any](methods ...Method[C, R]) Methods[C, R] { return methods }

// Run runs the method that n names. known lists the keys of n that the caller reads itself.
func (m Methods[C, R]) Run(r *Run, context C, n *config.Node, known ...string) (R, error) {
	name := m[0].name
	if given := n.Get("method"); !given.Is(config.Null) {
		name = given.String()
	}
	i := slices.IndexFunc(m, func(method Method[C, R]) bool { return method.name == name })
	if i < 0 {
		var none R
		names := slices.Sorted(maps.Keys(m.Settings()))
		return none, n.Near("method").Errorf("there is no method %q", name).Suggest(name, names)
	}
	result, err := m[i].run(r, context, n, known)
	return result, placed(n, err)
}

// Settings returns the struct that holds each method's keys.
func (m Methods[C, R]) Settings() map[string]reflect.Type {
	settings := map[string]reflect.Type{}
	for _, method := range m {
		settings[method.name] = method.settings
	}
	return settings
}

// Component is a settings field whose keys depend on its "method". It lets the JSON Schema list them.
type Component interface {
	config.Decoder
	MethodSettings() map[string]reflect.Type
}
