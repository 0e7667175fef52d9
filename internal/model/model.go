// Package model lists every model that a scenario can name. Each lives in a package below this one.
package model

import (
	"slices"

	"lexis/internal/model/backtest"
	"lexis/internal/model/cohort"
	"lexis/internal/model/derived"
	"lexis/internal/model/education"
	"lexis/internal/model/fertility"
	"lexis/internal/model/history"
	"lexis/internal/model/migration"
	"lexis/internal/model/mortality"
	"lexis/internal/model/regional"
	"lexis/internal/model/schools"
	"lexis/internal/model/split"
	"lexis/internal/model/whatif"
	"lexis/internal/scenario"
)

// All returns the models.
func All() []scenario.Model {
	return slices.Concat(
		cohort.Models(),
		fertility.Models(),
		mortality.Models(),
		migration.Models(),
		history.Models(),
		split.Models(),
		whatif.Models(),
		education.Models(),
		derived.Models(),
		schools.Models(),
		regional.Models(),
		backtest.Models(),
	)
}
