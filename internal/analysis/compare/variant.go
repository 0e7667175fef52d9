// Package compare sets projection variants side by side: their settings, their results, and the split of the gap
// between them.
package compare

import (
	"cmp"
	"slices"

	"lexis/internal/model/cohort"
	"lexis/internal/model/split"
	"lexis/internal/report/locale"
	"lexis/internal/scenario"
)

// Variant is one population projection that can be compared, whether it is calculated now or was stored.
type Variant struct {
	Scenario, Name string // the scenario's id, and the variant's name in it
	Edition        string // the frozen edition that holds it; empty for a scenario of today

	ScenarioTitle, Title, Description string // each may be empty
	Settings                          []Setting
	// Table returns each of [Tables]. It is called often and concurrently, so it should keep what it has read.
	Table split.Source

	Pooled bool // it has too many areas for a page or an edition, and Table gives their total

	live *scenario.Variant // nil if it was stored
}

// Tables names the tables that a comparison reads.
func Tables() []string { return append(cohort.InputTables(), "indicators", "top_age") }

// Key identifies the variant in an address: "projection/medium", or "projection/medium@2026" in an edition.
func (v *Variant) Key() string {
	key := v.Scenario + "/" + v.Name
	if v.Edition != "" {
		key += "@" + v.Edition
	}
	return key
}

// Label names the variant within its scenario.
func (v *Variant) Label(l *locale.Locale) string {
	return cmp.Or(l.T(v.Title), l.Label("variant", v.Name))
}

// Of returns the variants of a scenario, with the central one first, or nothing if it is not a cohort-component
// projection. It calculates nothing.
func Of(s *scenario.Scenario) []*Variant {
	central, err := s.Variant("")
	if s.Model != cohort.Model || err != nil {
		return nil
	}
	var all []*Variant
	for _, v := range s.Variants {
		at := len(all)
		if v == central {
			at = 0
		}
		all = slices.Insert(all, at, &Variant{
			Scenario: s.ID, Name: v.Name, ScenarioTitle: s.Title, Title: v.Title, Description: v.Description,
			Settings: WithControl(v.Settings, ControlOf(s, v)), Table: v.TableIn, live: v,
		})
	}
	return all
}

// Split divides the gap from a to b, that is b less a, among its causes.
func Split(a, b *Variant) (*split.Result, error) { return split.Between(a.Table, b.Table) }
