package regional

import "lexis/internal/scenario"

// Models lists the models of this package.
func Models() []scenario.Model {
	return []scenario.Model{
		scenario.NewModel(scenario.Model{
			Name: "suburban-zones",
			Doc: "Municipalities classified as core cities, suburban zones and countryside, by " +
				"migration and housing construction.",
		}, runSuburbs),
		scenario.NewModel(scenario.Model{
			Name: "vital-statistics",
			Doc: "Counts of people and events summed up a hierarchy of areas, with their balances and " +
				"crude rates.",
		}, runVital),
	}
}
