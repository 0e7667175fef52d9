package table

import "slices"

// earlierNames maps the names of indicators to those that the model vital-statistics first gave them.
var earlierNames = map[string]string{
	"natural_change":          "natural_increase",
	"total_change":            "total_increase",
	"natural_change_per_1000": "natural_increase_per_1000",
	"total_change_per_1000":   "total_increase_per_1000",
}

// OtherName returns the earlier name of an indicator for its current one, and the current name for the earlier.
func OtherName(indicator string) (string, bool) {
	for now, was := range earlierNames {
		if indicator == was {
			return now, true
		}
	}
	was, ok := earlierNames[indicator]
	return was, ok
}

// Respell returns t with each of the given indicators under that name, where it has it only under its [OtherName].
func (t *Table) Respell(indicators ...string) *Table {
	for _, name := range indicators {
		other, ok := OtherName(name)
		if !ok || slices.Contains(t.Labels("indicator"), name) {
			continue
		}
		if i := slices.Index(t.Labels("indicator"), other); i >= 0 {
			labels := slices.Clone(t.Labels("indicator"))
			labels[i] = name
			t = t.Rename("indicator", NewAxis("indicator", labels...))
		}
	}
	return t
}
