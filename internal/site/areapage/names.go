package areapage

import (
	"cmp"
	"slices"

	"lexis/internal/site"
)

// nest finds, for each level, the group that each of its areas lies in at every larger level.
func (a *atlas) nest() {
	named := a.levels[:len(a.levels)-1]
	places := make([][]int, len(named)) // by level and smallest area
	for k, l := range named {
		position := make(map[string]int, len(l.ids))
		for i, id := range l.ids {
			position[id] = i
		}
		var groups map[string]string
		if k > 0 {
			groups = a.variants[0].Groups(l.name)
		}
		for _, area := range a.Areas {
			places[k] = append(places[k], position[cmp.Or(groups[area], area)])
		}
	}
	for k, l := range named {
		l.parents = make([][]int, len(named))
		for above := k + 1; above < len(named); above++ {
			l.parents[above] = parentsOf(len(l.ids), places[k], places[above])
		}
	}
}

// parentsOf returns the parent of each of n groups, or -1 for one that reaches into several. own and above hold the
// group and the parent of each area.
func parentsOf(n int, own, above []int) []int {
	parents, seen := make([]int, n), make([]bool, n)
	for area, group := range own {
		if !seen[group] {
			parents[group], seen[group] = above[area], true
		} else if parents[group] != above[area] {
			parents[group] = -1
		}
	}
	return parents
}

// tellApart adds its nearest parent to the name of an area that shares it with another of its level, or its label if
// that is not enough.
func (a *atlas) tellApart() {
	for k, l := range slices.Backward(a.levels[:len(a.levels)-1]) {
		plain := slices.Clone(l.names)
		parent := func(i int) string {
			if k+1 < len(l.parents) && l.parents[k+1][i] >= 0 {
				return a.levels[k+1].names[l.parents[k+1][i]]
			}
			return l.ids[i]
		}
		for _, qualifier := range []func(int) string{parent, func(i int) string { return l.ids[i] }} {
			count := map[string]int{}
			for _, name := range l.names {
				count[name]++
			}
			for i, name := range l.names {
				if count[name] > 1 {
					l.names[i] = plain[i] + " (" + qualifier(i) + ")"
				}
			}
		}
	}
}

// labelsOf returns the names of the first projection's areas and groups, for the reports to show in place of codes.
func labelsOf(s *site.Site) map[string]string {
	all, err := projections(s)
	if err != nil || len(all) == 0 {
		return nil // the page reports the fault
	}
	if own := all[0].settings; own.Names == nil && own.Boundaries == nil && own.Levels == nil {
		return nil
	}
	a, err := all[0].atlas()
	if err != nil || a == nil {
		return nil
	}
	labels := map[string]string{}
	for _, l := range slices.Backward(a.levels[:len(a.levels)-1]) {
		for i, id := range l.ids {
			if l.names[i] != s.Locale.Label("area", id) {
				labels["area."+id] = l.names[i]
			}
		}
	}
	return labels
}
