package mortality

import "lexis/internal/scenario"

// Models lists the models of this package.
func Models() []scenario.Model {
	return []scenario.Model{
		scenario.NewModel(scenario.Model{
			Name: "life-table",
			Doc:  "Life tables and measures of the length of life, from observed or projected rates.",
		}, lifeTables),
		scenario.NewModel(scenario.Model{
			Name:     "mortality",
			Doc:      "A forecast of death rates and life expectancy, without a population.",
			Projects: true,
		}, forecastAlone),
		scenario.NewModel(scenario.Model{
			Name: "pension",
			Doc:  "Cohort life expectancy, and the share of life that is left at the retirement age.",
		}, pension),
	}
}
