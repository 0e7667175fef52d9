package edition

import (
	"lexis/internal/analysis/compare"
	"lexis/internal/fault"
	"lexis/internal/model/cohort"
	"lexis/internal/model/split"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// IsPopulation reports whether the scenario projects a population, so that it can be compared and split.
func (s *Scenario) IsPopulation() bool { return s.Model == cohort.Model }

// Compared returns the variants for a comparison, with the central one first. Unless [Scenario.IsPopulation], only
// their settings can be compared.
func (s *Scenario) Compared() ([]*compare.Variant, error) {
	var all []*compare.Variant
	for _, v := range s.Variants {
		settings, err := v.Settings()
		control, controlErr := s.edition.settings(v.ControlFile)
		if err := fault.Join(err, controlErr); err != nil {
			return nil, err
		}
		all = append(all, &compare.Variant{
			Scenario: s.ID, Name: v.Name, Edition: s.edition.Name, ScenarioTitle: s.Title, Title: v.Title, Description: v.Description,
			Settings: compare.WithControl(settings, control), Table: v.Source(), Pooled: v.Reduced(),
		})
	}
	return all, nil
}

// Source returns the tables that a comparison reads. Those of a reduced variant take its areas as one.
func (v *Variant) Source() split.Source {
	get := func(name string, _ ...string) (*table.Table, error) { return v.Table(name) }
	if v.Reduced() {
		return split.Pooled(get)
	}
	return get
}

// ComparedVariant returns a variant of the scenario id as one of w's editions froze it. The empty name stands for the
// central variant. The scenario need not be in w any more.
func ComparedVariant(w *scenario.Workspace, edition, id, name string) (*compare.Variant, error) {
	s, err := storedScenario(w, edition, id)
	if err != nil {
		return nil, err
	}
	if !s.IsPopulation() {
		return nil, fault.Errorf("the scenario %s of the edition %s is not a population projection", id, edition).
			Hintf("compare scenarios with `model: %s`", cohort.Model)
	}
	all, err := s.Compared()
	if err != nil {
		return nil, err
	}
	var names []string
	for _, v := range all {
		if names = append(names, v.Name); name == "" || v.Name == name {
			return v, nil
		}
	}
	return nil, fault.Errorf("the scenario %s of the edition %s has no variant %q", id, edition, name).
		Suggest(name, names)
}
