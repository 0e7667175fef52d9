package regional

import (
	"errors"
	"slices"

	"lexis/engine/regional"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/table/query"
)

// hierarchy is an input that may also be a map from areas to their parts, so editors must allow any key in it.
type hierarchy struct{ scenario.Input }

// territory is named areas in a hierarchy.
type territory struct {
	*regional.Hierarchy
	names   []string
	index   map[string]int
	parents []int
	places  []fault.Pos // where each area is first named
	divided []bool
}

// link says that an area lies in another.
type link struct {
	part, whole string
	at          fault.Pos
}

// readTerritory places the areas that have counts in the hierarchy, if one is given.
func readTerritory(r *scenario.Run, in scenario.Input, counted []string) (*territory, error) {
	links, err := readLinks(r, in)
	if err != nil {
		return nil, err
	}
	t := &territory{index: map[string]int{}}
	var faults few
	for _, l := range links {
		whole, part := t.area(l.whole, l.at), t.area(l.part, l.at)
		if first := t.parents[part]; first >= 0 {
			faults.add(func() error {
				return in.Wrap(l.at.Errorf("%q is a part of %q already", l.part, t.names[first]).
					Hintf("list each area once, and give different names to different areas"))
			})
		}
		t.parents[part], t.divided[whole] = whole, true
	}
	hasCounts := positions(counted)
	for i, name := range t.names {
		if _, ok := hasCounts[name]; !ok && !t.divided[i] {
			faults.add(func() error {
				return in.Wrap(t.places[i].Errorf("%q has neither counts nor parts", name).Suggest(name, counted))
			})
		}
	}
	for _, name := range counted {
		if _, ok := t.index[name]; !ok && in.Given() {
			faults.add(func() error {
				return in.Errorf("%q has counts but no place in the hierarchy", name).
					Hintf("add it here, or leave it out of the counts with `except`")
			})
		}
		t.area(name, fault.Pos{})
	}
	t.Hierarchy, err = regional.NewHierarchy(t.parents)
	if cycle, ok := errors.AsType[*regional.CycleError](err); ok {
		faults.Add(in.Wrap(t.places[cycle.Area].Errorf("%q is a part of itself", t.names[cycle.Area]).
			Hintf("where an area and its part share a name, rename one of them")))
	}
	return t, faults.Err()
}

// area returns the number of an area, adding it if it is new.
func (t *territory) area(name string, at fault.Pos) int {
	i, ok := t.index[name]
	if !ok {
		i = len(t.names)
		t.index[name] = i
		t.names, t.parents, t.places, t.divided = append(t.names, name), append(t.parents, -1), append(t.places, at), append(t.divided, false)
	}
	return i
}

// readLinks reads a map from areas to their parts, or a table that gives the area in which each area lies.
func readLinks(r *scenario.Run, in scenario.Input) ([]link, error) {
	var links []link
	switch {
	case !in.Given():
	case in.Is(config.Map) && !query.HasSource(in.Node):
		var parts map[string][]string
		if err := config.Decode(in.Node, &parts); err != nil {
			return nil, err
		}
		for _, p := range in.Pairs {
			if len(parts[p.Key]) == 0 {
				return nil, p.Pos.Errorf("%q has no parts", p.Key).
					Hintf("list them as [North, South], or remove the line")
			}
			for _, part := range p.Value.Each() {
				links = append(links, link{part.String(), p.Key, part.Pos})
			}
		}
	default:
		t, name, err := readNames(r, in, "area")
		if err != nil {
			return nil, err
		}
		t.Each(func(at []int, v float64) { links = append(links, link{t.Axes[0].Labels[at[0]], name(v), t.Pos(at)}) })
	}
	return links, nil
}

// checkLevels reports whether levels, if given, names each depth once.
func (t *territory) checkLevels(n *config.Node, levels []string) error {
	deepest := t.Order()[len(t.names)-1]
	switch want := t.Depth(deepest) + 1; {
	case len(levels) > 0 && len(levels) != want:
		return n.Errorf("%d levels are named, and the hierarchy has %d", len(levels), want).
			Hintf("name each, from the top down to that of %q", t.names[deepest])
	case len(slices.Compact(slices.Sorted(slices.Values(levels)))) < len(levels):
		return n.Errorf("two levels have the same name").Hintf("rename one")
	}
	return nil
}
