package split

import "lexis/internal/scenario"

// Models lists the models of this package.
func Models() []scenario.Model {
	return []scenario.Model{
		scenario.NewModel(scenario.Model{
			Name: "split",
			Doc: "The gap between two projection variants, divided among base population, fertility, " +
				"mortality and migration.",
		}, run),
	}
}
