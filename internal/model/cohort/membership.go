package cohort

import (
	"regexp"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

var levelName = regexp.MustCompile(`^[\pL\pN_-]+$`)

const hierarchyExample = "write `district: {North: [Hills, Lakes], South: [City]}`, or `district: districts.csv` " +
	"with the columns area,district"

// membership reads which larger area each area lies in.
type membership struct {
	run        *scenario.Run
	population scenario.Input
	areas      []string
	lower      hierarchy // the levels read so far
}

func readHierarchy(r *scenario.Run, s *settings, areas []string) (hierarchy, error) {
	n := s.Hierarchy
	switch {
	case n.Is(config.Null):
		return nil, nil
	case areas == nil:
		return nil, n.Errorf("the base population has no areas").Hintf("give it a column `area`, or remove `hierarchy`")
	case !n.Is(config.Map) || query.HasSource(n):
		return nil, n.Errorf("levels with their areas are expected here").Hintf(hierarchyExample)
	}
	m := membership{run: r, population: s.Population, areas: areas}
	for _, p := range n.Pairs {
		l, err := m.level(p)
		if err != nil {
			return nil, err
		}
		m.lower = append(m.lower, l)
	}
	return m.lower, nil
}

func (m membership) level(p config.Pair) (level, error) {
	l, seen := level{name: p.Key, groupOf: map[string]string{}}, map[string]bool{}
	if !levelName.MatchString(p.Key) {
		return l, p.Pos.Errorf("%q cannot name a level", p.Key).Hintf("use letters, digits and underscores")
	}
	read := m.tabled
	if p.Value.Is(config.Map) && !query.HasSource(p.Value) {
		read = m.listed
	}
	members, err := read(p)
	if err != nil {
		return l, err
	}
	namesOf := m.naming(members)
	for _, area := range m.areas {
		var group, by string
		for _, name := range namesOf(area) {
			if found := members[name]; group == "" {
				group, by = found, name
			} else if found != "" && found != group {
				return l, p.Value.Errorf("%q is in %q, and %q, which it lies in, is in %q", by, group, name, found).
					Hintf("list either the areas or the groups of one earlier level")
			}
		}
		switch {
		case group == "":
			return l, p.Value.Errorf("the area %q is in no %s", area, p.Key).
				Hintf("add it, or correct its name%s; a file's column of members is chosen with `columns: {area: A}`",
					m.lineOf(area))
		case group == table.Total:
			return l, p.Value.Errorf("a %s cannot be named %s", p.Key, group).Hintf("choose another name")
		case !seen[group]:
			l.groups, seen[group] = append(l.groups, group), true
		}
		l.groupOf[area] = group
	}
	return l, nil
}

// lineOf says where the base population has an area.
func (m membership) lineOf(area string) string {
	if t, err := m.run.Workspace.Query(m.population.Node); err == nil {
		if pos := t.LineOf("area", area); pos.File != "" {
			return " at " + pos.String()
		}
	}
	return " in the base population"
}

// naming returns the function that lists the names under which members may hold an area. Levels often share codes, so
// where members has all areas, or all groups of a level, a label stands for one of those and for nothing else.
func (m membership) naming(members map[string]string) func(area string) []string {
	hasAll := func(names []string) bool {
		return !slices.ContainsFunc(names, func(name string) bool { return members[name] == "" })
	}
	if hasAll(m.areas) {
		return func(area string) []string { return []string{area} }
	}
	for _, l := range m.lower {
		if hasAll(l.groups) {
			return func(area string) []string {
				if members[area] == "" || slices.Contains(l.groups, area) {
					return []string{l.groupOf[area]}
				}
				return []string{area, l.groupOf[area]}
			}
		}
	}
	return m.names
}

// names returns an area, and then the larger areas that it lies in.
func (m membership) names(area string) []string {
	return append([]string{area}, m.lower.parents(area)...)
}

// listed returns the group of each area, or group of a lower level, that a level lists.
func (m membership) listed(level config.Pair) (map[string]string, error) {
	members, known := map[string]string{}, slices.Concat(m.areas, m.lower.groups())
	for _, p := range level.Value.Pairs {
		for _, item := range p.Value.Each() {
			if !slices.Contains(known, item.String()) {
				return nil, m.unknown(item, known)
			}
			if other := members[item.Text]; other != "" {
				return nil, item.Errorf("%q is in %q already", item.Text, other).Hintf("list each area once")
			}
			members[item.Text] = p.Key
		}
	}
	return members, nil
}

func (m membership) unknown(item *config.Node, known []string) error {
	f := item.Errorf("there is no area %q", item.String())
	if like, ok := fault.Closest(item.String(), known); ok && slices.Contains(m.areas, like) {
		return f.Hintf("there is %q%s; correct whichever is wrong", like, m.lineOf(like))
	}
	return f.Suggest(item.String(), known)
}

// tabled is [membership.listed] for a level that is a table. Its further dimensions, such as names, do not matter.
func (m membership) tabled(level config.Pair) (map[string]string, error) {
	t, err := m.query(level)
	if err != nil {
		return nil, err
	}
	if err := t.Require(); err != nil {
		return nil, err
	}
	if len(t.Axes) == 1 { // it may be named after a lower level
		t = t.Rename(t.Axes[0].Name, table.NewAxis("area", t.Axes[0].Labels...))
	}
	if !t.Has("area") {
		return nil, level.Value.Errorf("this table is not by area").Hintf("name its column with `columns: {area: A}`")
	}
	members, d := map[string]string{}, t.Dim("area")
	t.Each(func(at []int, v float64) {
		area, group := t.Axes[d].Labels[at[d]], table.Format(v)
		if t.Words != nil {
			group = t.Words[int(v)]
		}
		if other := members[area]; other != "" && other != group && err == nil {
			err = ages.Cell(level.Value, t, at).Errorf("this table puts %q both in %q and in %q", area, other, group).
				Hintf("give each area one %s; choose its column with `column`, that of the areas with "+
					"`columns: {area: A}`, or rows with `where`", level.Key)
		}
		members[area] = group
	})
	unplaced := func(area string) bool {
		return !slices.ContainsFunc(m.names(area), func(name string) bool { return members[name] != "" })
	}
	if err == nil && slices.ContainsFunc(m.areas, unplaced) {
		territory := &scenario.Territory{Areas: m.areas, Groups: m.lower.groups()}
		if f := territory.Gaps(level.Value, t, "area").Misspelt; f != nil {
			return nil, f
		}
	}
	return members, err
}

// query evaluates a level. Of a file it reads the values as text, so that codes stay as they are written, and takes
// the column that is named after the level if there is one.
func (m membership) query(level config.Pair) (*table.Table, error) {
	n, w := level.Value, m.run.Workspace
	if n.Is(config.Scalar) && !query.IsReference(n.Text) {
		n = n.Under("file")
	}
	if n.Get("file") == nil && n.Get("data") == nil {
		return w.Query(n)
	}
	n = withDefault(n, "text", "true")
	for _, column := range []string{level.Key, level.Key + " code"} {
		if t, err := w.Query(withDefault(n, "column", column)); err == nil && t.Has("area") {
			return t, nil
		}
	}
	return w.Query(n)
}

// withDefault returns the map n with a key that it may lack.
func withDefault(n *config.Node, key, value string) *config.Node {
	return scenario.Merge((&config.Node{Pos: n.Pos, Dir: n.Dir, Kind: config.Scalar, Text: value}).Under(key), n)
}
