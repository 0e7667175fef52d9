package cohort

import "lexis/internal/scenario"

// Models lists the models of this package.
func Models() []scenario.Model {
	return []scenario.Model{
		scenario.NewModel(scenario.Model{
			Name: Model,
			Doc: "The population by sex and single age, year by year, from fertility, mortality and " +
				"migration.",
			Projects: true,
			Short:    map[string]string{"uncertainty": "preset"},
			Refers:   []string{"control"},
			Common:   []string{"history"},
		}, run),
		scenario.NewModel(scenario.Model{
			Name: "reverse-survival",
			Doc: "An earlier population, found by carrying a later one back through mortality and " +
				"migration.",
		}, runReverse),
	}
}
