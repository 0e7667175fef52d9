// Package years holds what the models agree on about calendar years: how far a projection may run, and where a
// period stands in time.
package years

import (
	"strings"

	"lexis/internal/input/config"
	"lexis/internal/table"
)

// Most is the greatest length of a projection.
const Most = 500

const earliest, latest = 1500, 3000

// Check reports a fault unless from and to, the keys of n, are usable years at least least apart.
func Check(n *config.Node, from, to, least int) error {
	switch {
	case from < earliest || from > latest:
		return n.Near("from").Errorf("%d is not a year from %d to %d", from, earliest, latest).
			Hintf("write it with four digits")
	case to < from+least:
		return n.Near("to").Errorf("the projection ends in %d and starts in %d", to, from).
			Hintf("make `to` %d or later", from+least)
	case to > from+Most:
		return n.Near("to").Errorf("the projection runs for %d years, and the limit is %d", to-from, Most).
			Hintf("make `to` %d or earlier", from+Most)
	}
	return nil
}

// Middle returns the year that a label of the table n stands for. 2020-2024 is five calendar years and stands at 2022.
// The UN's 2020-2025 runs from mid-2020 to mid-2025, and stands between 2022 and 2023.
func Middle(n *config.Node, label string) (float64, error) {
	year, ok := table.Moment(label)
	if !ok || year < 1000 || year > 9999 {
		return 0, n.Errorf("%q is not a year", label).Hintf("write 2025 or 2025-2030, or leave it out with `except`")
	}
	return year, nil
}

var dashes = strings.NewReplacer("..", "-", "–", "-", " ", "")

// ParseSpan reads "2015" or "2013-2017", which may also be written with two dots or a dash.
func ParseSpan(text string) (table.Span, bool) { return table.ParseSpan(dashes.Replace(text)) }
