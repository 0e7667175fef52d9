package cohort

import (
	"regexp"
	"slices"
	"sync"

	"lexis/internal/input/config"
	"lexis/internal/parallel"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

// hierarchy is the levels of larger areas, from the smallest.
type hierarchy []level

// level is one way of grouping the areas, such as their districts.
type level struct {
	name    string
	groups  []string          // in the order in which the areas have them
	groupOf map[string]string // by area
}

// parents returns the larger areas that an area lies in, the nearest first.
func (h hierarchy) parents(area string) (names []string) {
	for _, l := range h {
		names = append(names, l.groupOf[area])
	}
	return names
}

// groups returns the larger areas of all levels.
func (h hierarchy) groups() (names []string) {
	for _, l := range h {
		names = append(names, l.groups...)
	}
	return names
}

var levelName = regexp.MustCompile(`^[\pL\pN_-]+$`)

const hierarchyExample = "write `district: {North: [Hills, Lakes], South: [City]}`, or `district: districts.csv` " +
	"with the columns area,value"

func readHierarchy(r *scenario.Run, n *config.Node, areas []string) (h hierarchy, err error) {
	switch {
	case n.Is(config.Null):
		return nil, nil
	case areas == nil:
		return nil, n.Errorf("the base population has no areas").Hintf("give it a column `area`, or remove `hierarchy`")
	case !n.Is(config.Map) || query.HasSource(n):
		return nil, n.Errorf("levels with their areas are expected here").Hintf(hierarchyExample)
	}
	for _, p := range n.Pairs {
		if !levelName.MatchString(p.Key) {
			return nil, p.Pos.Errorf("%q cannot name a level", p.Key).Hintf("use letters, digits and underscores")
		}
		members, err := readMembers(r, p.Value, h, areas)
		if err != nil {
			return nil, err
		}
		l, seen := level{name: p.Key, groupOf: map[string]string{}}, map[string]bool{}
		for _, area := range areas {
			group := h.lookUp(members, area)
			if group == "" || group == table.Total {
				return nil, p.Value.Errorf("the area %q is in no %s", area, p.Key).
					Hintf("add it; a group may have any name but total")
			}
			if l.groupOf[area] = group; !seen[group] {
				l.groups, seen[group] = append(l.groups, group), true
			}
		}
		h = append(h, l)
	}
	return h, nil
}

// lookUp returns the group of an area, or else that of the nearest of its parents which has one.
func (h hierarchy) lookUp(members map[string]string, area string) string {
	for _, name := range append([]string{area}, h.parents(area)...) {
		if group := members[name]; group != "" {
			return group
		}
	}
	return ""
}

// readMembers returns the group of each area, or of each group of a lower level.
func readMembers(r *scenario.Run, n *config.Node, lower hierarchy, areas []string) (map[string]string, error) {
	members := map[string]string{}
	if n.Is(config.Map) && !query.HasSource(n) {
		known := slices.Concat(areas, lower.groups())
		for _, p := range n.Pairs {
			for _, item := range p.Value.Each() {
				if !slices.Contains(known, item.String()) {
					return nil, item.Errorf("there is no area %q", item.String()).Suggest(item.String(), known)
				}
				if other := members[item.Text]; other != "" {
					return nil, item.Errorf("%q is in %q already", item.Text, other).Hintf("list each area once")
				}
				members[item.Text] = p.Key
			}
		}
		return members, nil
	}
	t, err := r.Workspace.Query(n)
	if err != nil {
		return nil, err
	}
	if err := t.Require(); err != nil {
		return nil, err
	}
	if t, err = scenario.Shape(n, t, "area"); err != nil {
		return nil, err
	}
	t.Each(func(at []int, v float64) {
		if area := t.Axes[0].Labels[at[0]]; t.Words != nil {
			members[area] = t.Words[int(v)]
		} else {
			members[area] = table.Format(v)
		}
	})
	return members, nil
}

// hierarchyTables returns the population and the indicators of each level's groups, and of their total.
func (v *variant) hierarchyTables(sheets map[string]*sheet) scenario.Tables {
	tables, names := scenario.Tables{}, []string{"population", "indicators"}
	for _, l := range v.hierarchy {
		axis := table.NewAxis("area", append(slices.Clip(l.groups), table.Total)...)
		values := sync.OnceValue(func() [][]float64 { return v.sumUp(l, sheets[names[0]], sheets[names[1]]) })
		for k, name := range names {
			tables[name+"_by_"+l.name] = func() (*table.Table, error) {
				return v.finish(name, sheets[name], values()[k], axis), nil
			}
		}
	}
	return tables
}

// sumUp returns the values of each sheet for a level's groups and the total.
func (v *variant) sumUp(l level, sheets ...*sheet) [][]float64 {
	members := map[string][]*area{}
	for _, a := range v.areas {
		members[l.groupOf[a.name]] = append(members[l.groupOf[a.name]], a)
	}
	values := make([][]float64, len(sheets))
	for k, s := range sheets {
		values[k] = make([]float64, (len(l.groups)+1)*s.size())
	}
	parallel.Each(len(l.groups)+1, parallel.Cores(), func(g int) {
		p := v.total
		if g < len(l.groups) {
			p = v.pooled(members[l.groups[g]], nil)
		}
		for k, s := range sheets {
			s.ofPool(p, values[k][g*s.size():][:s.size()])
		}
	})
	return values
}
