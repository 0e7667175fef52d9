package projection_test

import (
	"math"
	"testing"

	"lexis/engine/lifetable"
	"lexis/engine/projection"
)

func TestAStationaryPopulationDiesAtTheAgesOfItsLifeTable(t *testing.T) {
	m := []float64{0.04, 0.003, 0.01, 0.05, 0.2, 0.5}
	life := lifetable.FromRates(m)
	deaths := projection.BySex{make([]float64, len(m)), make([]float64, len(m))}
	people, born := projection.BySex{life.PersonYears, life.PersonYears}, life.Survivors[0]
	projection.DeathsByAge(deaths, people, projection.BySex{m, m}, [2]float64{born, born})
	projection.ToAgeAtDeath(deaths[0], m)
	for x, got := range deaths[0] {
		if want := m[x] * life.PersonYears[x]; math.Abs(got-want) > 1e-12*born {
			t.Errorf("age %d: got %v deaths, want %v", x, got, want)
		}
	}
}
