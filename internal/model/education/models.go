package education

import "lexis/internal/scenario"

// Models lists the models of this package.
func Models() []scenario.Model {
	return []scenario.Model{
		scenario.NewModel(scenario.Model{
			Name:     "multistate",
			Doc:      "A projected population by sex, age and state, such as the level of education.",
			Projects: true,
		}, run),
	}
}
