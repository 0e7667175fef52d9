package compare

import (
	"cmp"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/model/cohort"
	"lexis/internal/model/split"
	"lexis/internal/table"
)

// In returns the variant as if it had one of its areas alone, or one larger area of its hierarchy.
func (v *Variant) In(area string) (*Variant, error) {
	e, err := split.ExtentOf(v.Table)
	if err != nil {
		return nil, err
	}
	if len(e.Areas) == 0 {
		return nil, fault.Errorf("the variant %s has no areas, or too many for an edition to keep their rates", v.Key()).
			Hintf("compare the totals")
	}
	own := *v
	own.ScenarioTitle = cmp.Or(v.ScenarioTitle, v.Scenario) + ": " + area
	if slices.Contains(e.Areas, area) {
		own.Table = v.oneArea(area)
		return &own, nil
	}
	if v.live != nil {
		for _, level := range v.live.Settings.Get("hierarchy").Keys() {
			groups := v.live.Groups(level)
			members := slices.DeleteFunc(slices.Clone(e.Areas), func(a string) bool { return groups[a] != area })
			if len(members) > 0 {
				own.Table = v.largerArea(level, area, members)
				return &own, nil
			}
		}
	}
	return nil, fault.Errorf("the variant %s has no area %q", v.Key(), area).Suggest(area, e.Areas)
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
		name, pooled := strings.CutPrefix(name, cohort.PooledPrefix)
		switch {
		case !pooled && len(areas) == 0:
			return v.Table(name, members...)
		case !pooled && !slices.Contains(areas, table.Total):
			return v.Table(name, areas...)
		case name != "indicators":
			return nil, fault.Errorf("%s is not made of the same areas in all variants", group).
				Hintf("compare one of the smallest areas, or the totals")
		}
		t, err := v.live.Table(name + "_by_" + level)
		if err != nil {
			return nil, err
		}
		if t = t.Pick("area", group); pooled {
			return t, nil
		}
		return t.Set("area", table.Total), nil
	}
}
