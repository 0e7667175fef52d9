package query

import (
	"maps"
	"slices"

	"lexis/internal/input/config"
	"lexis/internal/table"
)

// stepsIn returns the steps among a query's keys in their order, with those under "then" in its place.
func stepsIn(entries []config.Pair) []config.Pair {
	var found []config.Pair
	for _, p := range entries {
		if p.Key == "then" {
			found = append(found, stepsOfAll(p.Value.Each())...)
		} else if _, ok := steps[p.Key]; ok {
			found = append(found, p)
		}
	}
	return found
}

func stepsOfAll(queries []*config.Node) []config.Pair {
	var found []config.Pair
	for _, n := range queries {
		found = append(found, stepsIn(n.Entries())...)
	}
	return found
}

// workedBy returns names that include each dimension which a step works along, or makes.
func workedBy(p config.Pair) []string {
	var names []string
	switch {
	case p.Key == "dimensions":
	case p.Value.Is(config.Map):
		names = p.Value.Keys()
	default:
		for _, item := range p.Value.Each() {
			names = append(names, item.String())
		}
	}
	return append(names, unnamed[p.Key]...)
}

// unnamed gives the dimensions that a step works along, or makes, without naming them.
var unnamed = map[string][]string{
	"ages": {"age"}, "spline_rates": {"age"},
	"fit_fertility": {"age", "parameter"}, "model_fertility": {"age", "parameter"},
}

// heldBack keeps warnings until it is known that they matter.
type heldBack struct {
	Env
	warnings []error
}

func (h *heldBack) Warn(err error) { h.warnings = append(h.warnings, err) }

// applyForLater applies the step p. If that draws a warning or a fault, it is judged again on just the cells that a
// later `where` keeps, so that `sum: area, where: {year: 2024}` says nothing of 2009.
func (s step) applyForLater(d doubts, t *table.Table, p config.Pair) (*table.Table, error) {
	selects := func(later config.Pair) bool { return later.Key == "where" }
	if d.env == nil || !s.calculates && p.Key != "keep" || !slices.ContainsFunc(d.later, selects) {
		return s.apply(d, t, p.Value)
	}
	held, trial := &heldBack{Env: d.env}, d
	trial.env = held
	whole, err := s.apply(trial, t, p.Value)
	if err == nil && held.warnings == nil {
		return whole, nil
	}
	part, partErr := s.apply(d, keptLater(d, t, p), p.Value)
	if err == nil {
		return whole, nil
	}
	return part, partErr
}

// keptLater returns the part of t that the steps after p select. It follows a dimension only until a step
// works along it.
func keptLater(d doubts, t *table.Table, p config.Pair) *table.Table {
	worked := setOf(workedBy(p))
	endsHold := p.Key != "keep" // no step has taken cells away, so "first" and "last" are what they will be
	for _, later := range d.later {
		if later.Key != "where" {
			maps.Copy(worked, setOf(workedBy(later)))
			endsHold = endsHold && later.Key != "keep" && later.Key != "except"
			continue
		}
		for _, choice := range later.Value.Entries() {
			isEnd := func(n *config.Node) bool { return n.Text == "first" || n.Text == "last" }
			if !worked[choice.Key] && (endsHold || !slices.ContainsFunc(choice.Value.Each(), isEnd)) {
				held := &heldBack{Env: d.env}
				labels, err := doubts{env: held}.choose(t, choice.Key, choice.Value)
				if err == nil && held.warnings == nil && len(labels) > 0 {
					t = t.Take(choice.Key, labels...)
				}
			}
			worked[choice.Key], endsHold = true, false
		}
	}
	return t
}
