package fertility

import "lexis/internal/scenario"

// Models lists the models of this package.
func Models() []scenario.Model {
	return []scenario.Model{
		scenario.NewModel(scenario.Model{
			Name:     "fertility",
			Doc:      "Projects fertility rates alone, with their period and cohort measures.",
			Projects: true,
		}, runAlone),
		scenario.NewModel(scenario.Model{
			Name: "fertility-history",
			Doc: "Prepares observed fertility rates: scales them to official totals, and estimates " +
				"birth orders where they are not known.",
		}, runHistory),
	}
}
