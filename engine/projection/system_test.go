package projection_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"lexis/engine/projection"
)

const systemAges, systemYears = 8, 6

func drawn(rng *rand.Rand, low, high float64) (values projection.BySex) {
	for s := range values {
		for range systemAges {
			values[s] = append(values[s], low+(high-low)*rng.Float64())
		}
	}
	return values
}

// drawnArea has gross migration, of which more may be planned to leave than there are.
func drawnArea(rng *rand.Rand, size float64) (projection.BySex, *projection.AreaAssumptions) {
	a := &projection.AreaAssumptions{
		Assumptions: projection.Assumptions{Mortality: drawn(rng, 0.01, 1.2), Fertility: drawn(rng, 0, 0.9)[0], Boys: 0.51},
		Immigrants:  drawn(rng, 0, size/10), Emigrants: drawn(rng, 0, size/10), Leaving: drawn(rng, 0, 0.6),
		Attraction: drawn(rng, 0, 1), EmigrationProbabilities: drawn(rng, 0, 0.1),
	}
	a.NetMigration = drawn(rng, 0, 0)
	cells(func(s, x int) { a.NetMigration[s][x] = a.Immigrants[s][x] - a.Emigrants[s][x] })
	return drawn(rng, 0, size), a
}

func cells(visit func(s, x int)) {
	for s := range 2 {
		for x := range systemAges {
			visit(s, x)
		}
	}
}

func constant(base projection.BySex, a *projection.AreaAssumptions) projection.Area {
	return projection.Area{Base: base, Assume: func(int) *projection.AreaAssumptions { return a }}
}

func backwards(n int, job func(int)) {
	for i := range n {
		job(n - 1 - i)
	}
}

func copied(values projection.BySex) projection.BySex {
	return projection.BySex{slices.Clone(values[0]), slices.Clone(values[1])}
}

func TestAnAreaAloneTakesTheSameStep(t *testing.T) {
	base, a := drawnArea(rand.New(rand.NewPCG(1, 1)), 100)
	a.EmigrationProbabilities = projection.BySex{}
	want := projection.Project(base, slices.Repeat([]projection.Assumptions{a.Assumptions}, systemYears))
	(&projection.System{Years: systemYears}).Project(0, constant(base, a), func(year int, y *projection.AreaYear) {
		if !slices.Equal(y.End[0], want.Population[year+1][0]) || y.Births != want.Events[year].Births {
			t.Errorf("year %d: got %v, want %v", year, y.End, want.Population[year+1])
		}
	})
}

func TestEmigrationFollowsItsDefinition(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	base, m, p := drawn(rng, 50, 100), drawn(rng, 0, 0.2), drawn(rng, 0, 0.1)
	a := &projection.AreaAssumptions{EmigrationRates: m, EmigrationProbabilities: p}
	a.Mortality, a.Births, a.Boys, a.NetMigration = drawn(rng, 0.01, 0.2), 80, 0.5, drawn(rng, 0, 9)
	(&projection.System{Years: 2}).Project(0, constant(base, a), func(_ int, y *projection.AreaYear) {
		cells(func(s, x int) {
			want := p[s][x]*y.Cohort[s][x] + m[s][x]*(y.Cohort[s][x]+y.End[s][x])/2
			if math.Abs(y.Emigrants[s][x]-want) > 1e-12 {
				t.Errorf("sex %d, age %d: got %v emigrants, want %v", s, x, y.Emigrants[s][x], want)
			}
		})
	})
}

// wholeOf returns a control from the projection of another drawn population.
func wholeOf(rng *rand.Rand, areas []projection.Area, gross bool) (control []projection.Totals) {
	base, a := drawnArea(rng, 100*float64(len(areas)))
	var bases []projection.BySex
	for _, area := range areas {
		bases = append(bases, area.Base)
	}
	projection.ScaleBases(bases, base)
	(&projection.System{Years: systemYears}).Project(0, constant(base, a), func(_ int, y *projection.AreaYear) {
		c := projection.Totals{Population: copied(y.End), Births: y.Births, Deaths: copied(y.Died), Mortality: a.Mortality}
		if gross {
			c.Immigrants, c.Emigrants = copied(y.Immigrants), copied(y.Emigrants)
		}
		control = append(control, c)
	})
	return control
}

func TestLinkedAreasBalanceCancelAndAddUp(t *testing.T) {
	for seed := range uint64(36) {
		rng := rand.New(rand.NewPCG(seed, 3))
		areas := make([]projection.Area, 2+rng.IntN(150))
		var routes []projection.Route
		for i := range areas {
			areas[i] = constant(drawnArea(rng, 200*math.Pow(rng.Float64(), 3)))
			routes = append(routes,
				projection.Route{From: i, To: rng.IntN(len(areas)), Weight: rng.Float64()},
				projection.Route{From: rng.IntN(len(areas)), To: i, Weight: 1, ByAge: drawn(rng, 0, 1)})
		}
		sys := projection.System{Years: systemYears, Moves: projection.Moves(seed % 4)}
		sys.Routes = func(int) []projection.Route { return routes }
		if seed%3 > 0 {
			sys.Control = wholeOf(rng, areas, seed%3 == 1)
		}
		sys.Link(areas, backwards)
		checkSystem(t, &sys, areas)
	}
}

func checkSystem(t *testing.T, sys *projection.System, areas []projection.Area) {
	t.Helper()
	same := func(what string, got, want float64) {
		if !(math.Abs(got-want) <= 1e-8) {
			t.Fatalf("form %d with %d areas: %s is %v, want %v", sys.Moves, len(areas), what, got, want)
		}
	}
	var moved, people, died [systemYears][2][systemAges]float64
	for i, a := range areas {
		sys.Project(i, a, func(year int, y *projection.AreaYear) {
			cells(func(s, x int) {
				of := func(flow projection.BySex) float64 { return append(slices.Clone(flow[s]), make([]float64, x+1)...)[x] }
				net := of(y.Immigrants) - of(y.Emigrants) + of(y.Shortfall) + of(y.In) - of(y.Out)
				same("a cohort", y.End[s][x], y.Cohort[s][x]-y.Died[s][x]+net)
				same("the least count", min(0, y.End[s][x], y.Died[s][x], of(y.Immigrants), of(y.Emigrants), of(y.In)), 0)
				moved[year][s][x] += of(y.In) - of(y.Out)
				people[year][s][x] += y.End[s][x]
				died[year][s][x] += y.Died[s][x]
			})
		})
	}
	for year := range systemYears {
		cells(func(s, x int) {
			if same("the balance of moves", moved[year][s][x], 0); sys.Control != nil {
				same("the sum of people", people[year][s][x], sys.Control[year].Population[s][x])
				same("the sum of deaths", died[year][s][x], sys.Control[year].Deaths[s][x])
			}
		})
	}
}
