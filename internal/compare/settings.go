package compare

import (
	"path"
	"slices"
	"strings"

	"lexis/internal/config"
	"lexis/internal/query"
	"lexis/internal/table"
)

// Setting is one assumption as text.
type Setting struct {
	Key   string `json:"key" yaml:"key"`     // the way to it in the scenario, such as "fertility.tfr"
	Value string `json:"value" yaml:"value"` // such as "2023: 1.5, 2050: 1.6"
}

// remarks are the keys of a query that describe its data and change no number.
var remarks = []string{"source", "caveat", "holds", "download", "basis"}

// Flatten lists a variant's settings in the order written. A path or a query is one setting, and citations and other
// remarks are left out.
func Flatten(settings *config.Node) []Setting { return flatten(nil, "", settings) }

func flatten(list []Setting, key string, n *config.Node) []Setting {
	if key != "" && (!n.Is(config.Map) || query.HasSource(n) || isPath(n)) {
		if text := describe(n); text != "" {
			list = append(list, Setting{key, text})
		}
		return list
	}
	for _, p := range n.Entries() {
		list = flatten(list, strings.TrimPrefix(key+"."+p.Key, "."), p.Value)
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
	if len(n.Each()) > 1 || len(n.Entries()) > 1 {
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
}

// Differs reports whether any variant has another value than the first.
func (a Assumption) Differs() bool {
	return slices.ContainsFunc(a.Values, func(v string) bool { return v != a.Values[0] })
}

// Assumptions lines up the variants' settings. Those of one component stand together.
func Assumptions(variants ...*Variant) []Assumption {
	var all []Assumption
	place, components := map[string]int{}, map[string]int{}
	component := func(key string) string { return strings.SplitN(key, ".", 2)[0] }
	for i, v := range variants {
		for _, s := range v.Settings {
			if _, ok := place[s.Key]; !ok {
				place[s.Key], all = len(all), append(all, Assumption{s.Key, make([]string, len(variants))})
			}
			if _, ok := components[component(s.Key)]; !ok {
				components[component(s.Key)] = len(components)
			}
			all[place[s.Key]].Values[i] = s.Value
		}
	}
	slices.SortStableFunc(all, func(a, b Assumption) int { return components[component(a.Key)] - components[component(b.Key)] })
	return all
}

// Changes returns the settings that are not the same in all the variants. It compares their text, so a file that kept
// its name and changed its numbers shows only in the results.
func Changes(variants ...*Variant) []Assumption {
	return slices.DeleteFunc(Assumptions(variants...), func(a Assumption) bool { return !a.Differs() })
}
