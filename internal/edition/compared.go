package edition

import (
	"lexis/internal/compare"
	"lexis/internal/model/cohort"
)

// IsPopulation reports whether the scenario projects a population, so that it can be compared and split.
func (s *Scenario) IsPopulation() bool { return s.Model == cohort.Model }

// Compared returns the variants for a comparison, with the central one first. Unless [Scenario.IsPopulation], only
// their settings can be compared.
func (s *Scenario) Compared() ([]*compare.Variant, error) {
	var all []*compare.Variant
	for _, v := range s.Variants {
		settings, err := v.Settings()
		if err != nil {
			return nil, err
		}
		all = append(all, &compare.Variant{
			Scenario: s.ID, Name: v.Name, Edition: s.edition.Name, ScenarioTitle: s.Title, Title: v.Title, Description: v.Description,
			Settings: compare.Flatten(settings), Table: v.Table,
		})
	}
	return all, nil
}
