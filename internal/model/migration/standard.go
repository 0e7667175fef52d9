package migration

import (
	"gonum.org/v1/gonum/floats"

	"lexis/engine/migration"
	"lexis/engine/projection"
	"lexis/internal/model/ages"
)

// StandardShares returns the shares of migrants by sex and age in Rogers and Castro's standard, up to the age oldest.
// Both sexes have the same slice.
func StandardShares(oldest int) projection.BySex {
	shares := make([]float64, ages.Count)
	for x := range oldest + 1 {
		shares[x] = migration.Standard().At(float64(x) + 0.5)
	}
	floats.Scale(0.5/floats.Sum(shares), shares)
	return projection.BySex{shares, shares}
}
