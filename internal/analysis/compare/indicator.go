package compare

import (
	"slices"
	"strings"

	"lexis/internal/report/locale"
)

// Indicator says how an indicator of the cohort-component model is shown.
type Indicator struct {
	Name     string `json:"name"`
	Decimals int    `json:"decimals"`
	Count    bool   `json:"count"` // it counts people, so areas add up
	Event    bool   `json:"event"` // it is of a calendar year, not of a day
}

// Describe returns how the named indicator is shown.
func Describe(name string) Indicator {
	counted := []string{
		"births", "deaths", "natural_change", "immigrants", "emigrants", "net_migration", "total_change",
	}
	switch {
	case strings.HasPrefix(name, "population"):
		return Indicator{Name: name, Count: true}
	case slices.Contains(counted, name):
		return Indicator{Name: name, Count: true, Event: true}
	case name == "tfr" || strings.HasPrefix(name, "e0_"):
		return Indicator{Name: name, Decimals: 2, Event: true}
	}
	return Indicator{Name: name, Decimals: 1, Event: strings.HasSuffix(name, "_rate") || name == "mean_age_at_birth"}
}

// Unit names what the indicator is measured in.
func (in Indicator) Unit(l *locale.Locale) string {
	switch name := in.Name; {
	case in.Count:
		return l.T("persons")
	case name == "tfr":
		return l.T("children per woman")
	case strings.HasPrefix(name, "share_"):
		return l.T("per cent")
	case strings.HasSuffix(name, "_ratio"):
		return l.T("per 100 aged 20–64")
	case strings.HasSuffix(name, "_rate"):
		return l.T("per 1,000")
	}
	return l.T("years")
}
