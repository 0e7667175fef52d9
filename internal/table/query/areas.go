package query

import (
	"slices"
	"strings"

	"lexis/internal/input/config"
	"lexis/internal/table"
)

// Large is a table of many areas that can be made for some of them alone.
type Large struct {
	// Areas lists them all, with any total. Size is the number of cells of each.
	Areas []string
	Size  int
	// Additive says that the total is the sum of the others.
	Additive bool
	In       func(areas ...string) (*table.Table, error)
}

// LargeEnv is an [Env] that has such tables. A query of one calculates only the areas that it selects, and applies
// its first steps to a few areas at a time, so that the whole table never exists.
type LargeEnv interface {
	// Large returns nil unless ref, "scenario/table", names such a table.
	Large(ref string) *Large
}

// cellsInPiece is about the most cells of a large table that are made at a time.
const cellsInPiece = 1 << 20

// additiveSteps give the same whether areas are added up before them or after.
var additiveSteps = []string{"where", "except", "sum", "ages", "groups", "total", "scale"}

// narrowed returns the source of a query of a large table after its first steps, and the steps that remain. The table
// is nil for any other query, and if the steps leave nothing to gain.
func (e evaluator) narrowed(s *Spec) (*table.Table, *config.Node, error) {
	env, ok := e.env.(LargeEnv)
	if !ok || !s.From.Is(config.Scalar) || !IsReference(s.From.Text) {
		return nil, s.At, nil
	}
	large := env.Large(s.From.Text)
	if large == nil {
		return nil, s.At, nil
	}
	early, first := earlySteps(s.At)
	if s.At.Get("except").Get("area") != nil {
		first = config.Pair{} // it must find the areas that it names, and a sum must lack them
	}
	areas, err := large.needed(early, first)
	if err != nil {
		return nil, s.At, err
	}
	if len(areas)*large.Size <= cellsInPiece {
		t, err := large.In(areas...)
		return t, s.At, s.From.Wrap(err)
	}
	if len(early) == 0 && len(areas) == len(large.Areas) {
		return nil, s.At, nil
	}
	steps, rest := s.At.Split(early...)
	d := e.doubtsAt(s.At)
	d.later = append(stepsIn(rest.Entries()), d.later...)
	var pieces []*table.Table
	for some := range slices.Chunk(areas, max(1, cellsInPiece/large.Size)) {
		t, err := large.In(some...)
		if err == nil {
			t, err = applySteps(d, t, steps)
		}
		if err != nil {
			return nil, s.At, s.From.Wrap(err)
		}
		pieces = append(pieces, t.Detached())
	}
	t, err := table.Combine(pieces...)
	return t, rest, s.From.Wrap(err)
}

// earlySteps returns the keys of the first steps that treat each area by itself, and the step that ends them. Leaving
// areas out does not end them, since that may as well come later.
func earlySteps(n *config.Node) (early []string, first config.Pair) {
	for _, p := range n.Pairs {
		switch {
		case !slices.Contains(sortedSteps, p.Key), p.Key == "except" && slices.Equal(p.Value.Keys(), []string{"area"}):
		case mentionsArea(p.Value) || p.Key == "dimensions":
			return early, p
		default:
			early = append(early, p.Key)
		}
	}
	return early, config.Pair{}
}

func mentionsArea(n *config.Node) bool {
	return strings.Contains(n.Text, "area") || slices.ContainsFunc(n.Items, mentionsArea) ||
		slices.ContainsFunc(n.Pairs, func(p config.Pair) bool {
			return strings.Contains(p.Key, "area") || mentionsArea(p.Value)
		})
}

// needed returns the areas that a query needs, given its early steps and the first that concerns areas.
func (l *Large) needed(early []string, first config.Pair) ([]string, error) {
	isArea := func(n *config.Node) bool { return n.String() == "area" }
	mixes := func(step string) bool { return !slices.Contains(additiveSteps, step) }
	switch {
	case first.Key == "where" && first.Value.Get("area") != nil:
		all := table.Dense(make([]float64, len(l.Areas)), table.NewAxis("area", l.Areas...))
		chosen, err := Select(all, "area", first.Value.Get("area"))
		wanted := setOf(chosen)
		return slices.DeleteFunc(slices.Clone(l.Areas), func(area string) bool { return !wanted[area] }), err
	case first.Key == "sum" && slices.ContainsFunc(first.Value.Each(), isArea) && l.Additive &&
		!slices.ContainsFunc(early, mixes):
		return []string{table.Total}, nil
	}
	return l.Areas, nil
}
