package compare

import (
	"maps"
	"path"
	"slices"
	"strings"

	"lexis/internal/input/config"
	"lexis/internal/model/cohort"
	"lexis/internal/model/fertility"
	"lexis/internal/model/migration"
	"lexis/internal/model/mortality"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

// Setting is one assumption as text.
type Setting struct {
	Key   string `json:"key" yaml:"key"`     // the way to it in the scenario, such as "fertility.tfr"
	Value string `json:"value" yaml:"value"` // such as "2023: 1.5, 2050: 1.6"
}

// remarks are the keys of a query that describe or name its data and change no number.
var remarks = []string{"source", "caveat", "holds", "download", "basis", "rename", "dimensions"}

// none is the value of a component that is switched off.
const none = "none"

// Flatten lists a variant's settings in the order written. A path or a query is one setting. Citations and other
// remarks are left out, as are inherited keys that the variant's own method does not read.
func Flatten(settings *config.Node) []Setting {
	var list []Setting
	moves := settings.Get("migration")
	closed := moves.Is(config.Null) || migration.Settings{Node: moves}.None()
	for _, p := range settings.Entries() {
		if p.Key != "migration" || !closed {
			list = flatten(list, p.Key, inUse(p))
		}
	}
	if closed {
		list = append(list, Setting{"migration", none})
	}
	return list
}

// ControlOf returns the fertility, mortality and migration of the variant that v is scaled to, or nil if there is none.
func ControlOf(s *scenario.Scenario, v *scenario.Variant) *config.Node {
	at := v.Settings.Get("control")
	if s.Model != cohort.Model || at.Is(config.Null) || at.String() == none {
		return nil
	}
	whole, err := cohort.Controlling(s.Workspace, v.Lineage(), at)
	if err != nil {
		return nil // running v reports it
	}
	assumed, _ := whole.Settings.Split(slices.Collect(maps.Keys(components))...)
	return assumed
}

// WithControl is [Flatten] followed by the settings of a control, which may be nil, as in "control.fertility.tfr".
func WithControl(settings, control *config.Node) []Setting {
	list := Flatten(settings)
	if control == nil {
		return list
	}
	for _, s := range Flatten(control) {
		list = append(list, Setting{"control." + s.Key, s.Value})
	}
	return list
}

var components = map[string]scenario.Component{
	"fertility": &fertility.Settings{}, "mortality": &mortality.Settings{}, "migration": &migration.Settings{},
}

// inUse returns a component's settings without the keys that only other methods have.
func inUse(p config.Pair) *config.Node {
	component, method := components[p.Key], p.Value.Get("method").String()
	if component == nil || method == "" {
		return p.Value
	}
	var own, others []string
	for name, settings := range component.MethodSettings() {
		for _, f := range config.Fields(settings) {
			if others = append(others, f.Key); name == method {
				own = append(own, f.Key)
			}
		}
	}
	_, rest := p.Value.Split(slices.DeleteFunc(others, func(key string) bool { return slices.Contains(own, key) })...)
	return rest
}

func flatten(list []Setting, key string, n *config.Node) []Setting {
	if !n.Is(config.Map) || query.HasSource(n) || isPath(n) {
		if text := describe(n); text != "" {
			list = append(list, Setting{key, text})
		}
		return list
	}
	for _, p := range n.Entries() {
		list = flatten(list, key+"."+p.Key, p.Value)
	}
	return list
}

// isPath reports whether n maps years to numbers.
func isPath(n *config.Node) bool {
	return !slices.ContainsFunc(n.Entries(), func(p config.Pair) bool {
		_, ok := table.Number(p.Key)
		return !ok || !p.Value.Is(config.Scalar)
	})
}

// describe writes a value on one line. Equal numbers give the same text however they were written.
func describe(n *config.Node) string {
	var parts []string
	switch {
	case n.Is(config.Scalar):
		if v, err := n.Number(); err == nil {
			return table.Format(v)
		}
		return n.Text
	case query.HasSource(n):
		return describeQuery(n)
	case n.Is(config.List):
		for _, item := range n.Items {
			parts = append(parts, describe(item))
		}
	}
	for _, p := range n.Entries() {
		parts = append(parts, p.Key+": "+nested(p.Value))
	}
	return strings.Join(parts, ", ")
}

func nested(n *config.Node) string {
	if len(n.Each()) > 1 || n.Is(config.Map) && !query.HasSource(n) {
		return "(" + describe(n) + ")"
	}
	return describe(n)
}

// describeQuery gives the source of a query, and then what is done with it: "rates.csv (year: 2017; scale: 0.001)".
func describeQuery(n *config.Node) string {
	var from string
	var steps []string
	for _, p := range n.Pairs {
		switch {
		case slices.Contains(remarks, p.Key):
		case p.Key == "file":
			from = strings.TrimLeft(path.Clean(p.Value.Text), "./")
		case slices.Contains([]string{"data", "from", "values", "combine", "calculate"}, p.Key):
			from = describe(p.Value)
		case p.Key == "where":
			steps = append(steps, describe(p.Value))
		default:
			steps = append(steps, p.Key+": "+nested(p.Value))
		}
	}
	if steps == nil {
		return from
	}
	return from + " (" + strings.Join(steps, "; ") + ")"
}

// Assumption is one setting in each of several variants.
type Assumption struct {
	Key    string
	Values []string // by variant; empty where it is not set

	Moot []bool // by variant: it has switched off the component that the setting belongs to
}

// Applying returns the values in the variants that the setting could apply to.
func (a Assumption) Applying() []string {
	var values []string
	for i, v := range a.Values {
		if a.Moot == nil || !a.Moot[i] {
			values = append(values, v)
		}
	}
	return values
}

// Differs reports whether the setting is not the same in all variants. Where several agree on it, one that has
// switched its whole component off does not count.
func (a Assumption) Differs() bool {
	values := a.Applying()
	if len(values) < 2 {
		values = a.Values
	}
	return slices.ContainsFunc(values, func(v string) bool { return v != values[0] })
}

// Assumptions lines up the variants' settings. Those of one component stand together.
func Assumptions(variants ...*Variant) []Assumption {
	var all []Assumption
	place, order := map[string]int{}, map[string]int{}
	component := func(key string) string { return strings.SplitN(key, ".", 2)[0] }
	for i, v := range variants {
		for _, s := range v.Settings {
			if _, ok := place[s.Key]; !ok {
				place[s.Key], all = len(all), append(all, Assumption{
					s.Key, make([]string, len(variants)), make([]bool, len(variants)),
				})
			}
			if _, ok := order[component(s.Key)]; !ok {
				order[component(s.Key)] = len(order)
			}
			all[place[s.Key]].Values[i] = s.Value
		}
	}
	for _, a := range all {
		if whole, ok := place[component(a.Key)]; ok && component(a.Key) != a.Key {
			for i, v := range all[whole].Values {
				a.Moot[i] = v == none
			}
		}
	}
	rank := func(a Assumption) int { return 2*order[component(a.Key)] + min(strings.Count(a.Key, "."), 1) }
	slices.SortStableFunc(all, func(a, b Assumption) int { return rank(a) - rank(b) })
	return all
}

// Changes returns the settings that are not the same in all the variants. It compares their text, so a file that kept
// its name and changed its numbers shows only in the results.
func Changes(variants ...*Variant) []Assumption {
	return slices.DeleteFunc(Assumptions(variants...), func(a Assumption) bool { return !a.Differs() })
}
