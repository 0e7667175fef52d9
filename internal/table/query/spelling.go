package query

import (
	"lexis/internal/input/config"
	"lexis/internal/input/source"
	"lexis/internal/table"
)

// asWritten evaluates a query once more, with the dimensions and labels that its steps name left as the files write
// them. So `relabel: {sex: {1: male}}` works although the reader knows the code. It returns nil if that fails too.
func (e evaluator) asWritten(s *Spec, n *config.Node) *table.Table {
	var words []string
	for _, p := range n.Entries() {
		if _, isStep := steps[p.Key]; isStep || p.Key == "then" {
			words = appendWords(append(words, p.Key), p.Value)
		}
	}
	if outer, ok := e.env.(keeping); ok {
		e.env, words = outer.Env, append(words, outer.words...)
	}
	e.env = keeping{e.env, words}
	t, err := e.source(s)
	if err == nil {
		t, err = applySteps(e.doubtsAt(n), t, n)
	}
	if err != nil {
		return nil
	}
	return t
}

// Keeping returns env, reading files so that the dimensions and labels among words stay as the files write them.
func Keeping(env Env, words []string) Env { return keeping{env, words} }

// Words returns the keys and the scalars in n, which may be nil.
func Words(n *config.Node) []string {
	if n == nil {
		return nil
	}
	return appendWords(nil, n)
}

func appendWords(words []string, n *config.Node) []string {
	switch {
	case n.Is(config.Scalar):
		return append(words, n.Text)
	case n.Is(config.Map):
		for _, p := range n.Entries() {
			words = appendWords(append(words, p.Key), p.Value)
		}
	default:
		for _, item := range n.Each() {
			words = appendWords(words, item)
		}
	}
	return words
}

// keeping reads files with [source.Options.Keeping].
type keeping struct {
	Env
	words []string
}

func (k keeping) File(at *config.Node, name string, opts source.Options) (*table.Table, error) {
	return k.Env.File(at, name, opts.Keeping(k.words))
}

func (k keeping) Observed(at *config.Node, need table.Need, opts source.Options) (*table.Table, error) {
	return k.Env.Observed(at, need, opts.Keeping(k.words))
}

// namer is an [Env] that can tell the query behind a reference.
type namer interface {
	// Named returns nil unless ref is one of a scenario's own named queries.
	Named(ref string) *config.Node
}

// Table follows a reference to a named query, whose files are then read in the same way.
func (k keeping) Table(at *config.Node, ref string) (*table.Table, error) {
	t, err := k.Env.Table(at, ref) // it also finds cycles
	env, ok := k.Env.(namer)
	if err != nil || !ok || env.Named(ref) == nil {
		return t, err
	}
	written, err := Eval(env.Named(ref), k)
	if err != nil {
		return nil, err
	}
	return written.With(table.Provenance{Sources: t.Sources, Caveats: t.Caveats}.Join(written.Provenance)), nil
}
