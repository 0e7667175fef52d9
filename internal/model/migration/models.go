package migration

import "lexis/internal/scenario"

// Models lists the models of this package.
func Models() []scenario.Model {
	return []scenario.Model{
		scenario.NewModel(scenario.Model{
			Name:     "migration",
			Doc:      "Migrants by year, sex and age, without a population.",
			Projects: true,
		}, run),
	}
}
