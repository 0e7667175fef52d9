package projection_test

import (
	"math"
	"testing"

	"lexis/engine/projection"
)

func TestResidualMigrationUndoesAStep(t *testing.T) {
	start := projection.BySex{{100, 90, 80, 200}, {95, 92, 85, 260}}
	a := projection.Assumptions{
		Mortality:    projection.BySex{{0.02, 0.01, 0.03, 0.3}, {0.015, 0.005, 0.02, 0.25}},
		Fertility:    []float64{0, 0.4, 0.6},
		Boys:         0.51,
		NetMigration: projection.BySex{{2, -7, 11, 0}, {-1, 5, 9, -3}},
	}
	end, _ := projection.Step(start, a)
	for s, net := range projection.ResidualMigration(start, end, a) {
		for x, got := range net {
			if want := a.NetMigration[s][x]; math.Abs(got-want) > 1e-9 {
				t.Errorf("sex %d, age %d: %v migrants, want %v", s, x, got, want)
			}
		}
	}
}

func TestEventsAt(t *testing.T) {
	got := projection.EventsAt([]float64{0.1, 0.5}, []float64{100, 20, 7}, []float64{200, 60, 9}, 0.25)
	if want := 0.1*125 + 0.5*30; math.Abs(got-want) > 1e-12 {
		t.Errorf("%v events, want %v", got, want)
	}
}
