package schools

import "lexis/internal/scenario"

// Models lists the models of this package.
func Models() []scenario.Model {
	return []scenario.Model{
		scenario.NewModel(scenario.Model{
			Name:     "school-flow",
			Doc:      "Pupils by grade, moved on each year by rates of admission, progression and repetition.",
			Projects: true,
		}, flowWithIntervals),
		scenario.NewModel(scenario.Model{
			Name: "cohort-retention",
			Doc: "Pupils by grade, from the trend in retention and a regression of enrolment ratios on " +
				"years spent in school.",
			Projects: true,
		}, retentionWithIntervals),
	}
}
