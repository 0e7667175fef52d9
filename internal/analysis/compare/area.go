package compare

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/model/cohort"
	"lexis/internal/model/split"
	"lexis/internal/table"
)

// In returns the variant as if it had one of its areas alone, or one larger area of its hierarchy.
// That may be named with its level, as in "region:West".
func (v *Variant) In(area string) (*Variant, error) {
	e, err := split.ExtentOf(v.Table)
	if err != nil {
		return nil, err
	}
	if len(e.Areas) == 0 {
		return nil, fault.Errorf("the variant %s has no areas, or too many for an edition to keep their rates", v.Key()).
			Hintf("compare the totals")
	}
	own, title := *v, cmp.Or(v.ScenarioTitle, v.Scenario)+": "
	if slices.Contains(e.Areas, area) {
		own.ScenarioTitle, own.Table = title+area, v.oneArea(area)
		return &own, nil
	}
	known := slices.Clone(e.Areas)
	for _, level := range v.levels() {
		group, groups := strings.TrimPrefix(area, level+":"), v.live.Groups(level)
		members := slices.DeleteFunc(slices.Clone(e.Areas), func(a string) bool { return groups[a] != group })
		if len(members) > 0 {
			own.ScenarioTitle, own.Table = title+group+" ("+level+")", v.largerArea(level, group, members)
			return &own, nil
		}
		known = append(known, slices.Compact(slices.Sorted(maps.Values(groups)))...)
	}
	return nil, fault.Errorf("the variant %s has no area %q", v.Key(), area).Suggest(area, known)
}

// levels lists those of the hierarchy. An edition keeps none.
func (v *Variant) levels() []string {
	if v.live == nil {
		return nil
	}
	return v.live.Settings.Get("hierarchy").Keys()
}

func (v *Variant) oneArea(area string) split.Source {
	return func(name string, _ ...string) (*table.Table, error) {
		t, err := v.Table(strings.TrimPrefix(name, cohort.PooledPrefix), area)
		if err != nil || !t.Has("area") {
			return t, err
		}
		return t.Pick("area", area), nil
	}
}

// largerArea returns the tables of a group's members, with the group as their total.
func (v *Variant) largerArea(level, group string, members []string) split.Source {
	return func(name string, areas ...string) (*table.Table, error) {
		withTotal := len(areas) == 0 || slices.Contains(areas, table.Total)
		if len(areas) == 0 {
			areas = members
		}
		areas = slices.DeleteFunc(slices.Clone(areas), func(area string) bool { return area == table.Total })
		name, pooled := strings.CutPrefix(name, cohort.PooledPrefix)
		summed := name == "population" || name == "indicators"
		switch {
		case pooled && !summed: // [split.Pooled] then pools the members
			return nil, fault.Errorf("the rates of %s are not pooled", group)
		case !summed || !withTotal:
			return v.Table(name, areas...)
		}
		groups, err := v.live.Table(name + "_by_" + level)
		if err != nil {
			return nil, err
		}
		if pooled {
			return groups.Pick("area", group), nil
		}
		total := groups.Take("area", group).Rename("area", table.NewAxis("area", table.Total))
		if len(areas) == 0 {
			return total, nil
		}
		parts, err := v.Table(name, areas...)
		if err != nil {
			return nil, err
		}
		return table.Combine(parts, total)
	}
}
