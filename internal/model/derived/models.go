// Package derived holds the models that apply rates to a population and leave it unchanged: households and the labour
// force.
package derived

import "lexis/internal/scenario"

// Models lists the models of this package.
func Models() []scenario.Model {
	return []scenario.Model{
		scenario.NewModel(scenario.Model{
			Name:     "households",
			Doc:      "Households and dwellings from a population and headship rates.",
			Projects: true,
		}, runHouseholds),
		scenario.NewModel(scenario.Model{
			Name:     "labour-force",
			Doc:      "The labour force and the employed from a population and rates of participation.",
			Projects: true,
		}, runLabour),
	}
}
