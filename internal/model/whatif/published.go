// Package whatif moves fertility, life expectancy and net migration away from a published variant. The model what-if
// and the page on which readers do the same both start from [Read].
package whatif

import (
	"strconv"

	"lexis/engine/projection"
	"lexis/internal/model/ages"
	"lexis/internal/model/cohort"
	"lexis/internal/model/migration"
	"lexis/internal/model/split"
	"lexis/internal/table"
)

// Published is a variant as one population, whose assumptions give exactly its results.
type Published struct {
	cohort.Input
	split.Extent
	Provenance table.Provenance
	Unit       float64 // of its counts
}

// Read returns a variant with any areas added up. Its net migration is what the published populations imply, so it
// holds whatever links, limits and special populations did. The error is a [table.NoDataError] if files are lacking.
func Read(variant split.Source) (*Published, error) {
	extent, err := split.ExtentOf(variant)
	if err != nil {
		return nil, err
	}
	whole := split.Pooled(variant)
	inputs, err := cohort.Inputs(whole.In(), extent.First, extent.Last)
	if err != nil {
		return nil, err
	}
	people, err := whole("population")
	if err != nil {
		return nil, err
	}
	p := &Published{inputs[0], extent, people.Provenance, people.Meaning.Unit}
	start := p.Base
	for t := range p.Years {
		counts := people.Pick("year", strconv.Itoa(extent.First+t+1)).Grid(table.Sexes(), ages.Axis)
		end := projection.BySex{counts[:ages.Count], counts[ages.Count:]}
		p.Years[t].NetMigration = projection.ResidualMigration(start, end, p.Years[t])
		start = end
	}
	return p, nil
}

// Profile returns the shares of further migrants by sex and age: Rogers and Castro's standard, alike for both sexes.
// The variant's own net migration will not do, since it has both signs and may sum to nothing.
func Profile() projection.BySex {
	return migration.StandardShares(90)
}
