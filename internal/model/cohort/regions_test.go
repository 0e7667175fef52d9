package cohort_test

import (
	"math"
	"testing"

	"lexis/internal/table"
)

// within checks that ours is within a share of theirs in each of its cells.
func within(t *testing.T, ours, theirs *table.Table, share float64) {
	t.Helper()
	worst, values := 0.0, ours.Grid(theirs.Axes...)
	for i, want := range theirs.Grid(theirs.Axes...) {
		worst = max(worst, math.Abs(values[i]/want-1))
	}
	if t.Logf("the largest difference is %.4f %%", 100*worst); !(worst <= share) {
		t.Errorf("the limit is %v %%", 100*share)
	}
}

func TestAargauFollowsItsOfficialProjection(t *testing.T) {
	s := openWith(t, "testdata/aargau.yaml", true)
	balanced(t, s)
	within(t, get(t, s, "indicators").Pick("indicator", "population"), get(t, s, "official"), 0.0005)
}

func TestSubregionsAddUpToAargau(t *testing.T) {
	s := openWith(t, "testdata/subregions.yaml", true)
	balanced(t, s)
	canton, _ := s.Workspace.Scenario("aargau")
	alike(t, "the canton", get(t, canton, "population"), get(t, s, "population").Sum("area"), 1e-6)
}

func TestTwoRegionsOfYugoslaviaFollowTheTextbook(t *testing.T) {
	s := openWith(t, "testdata/yugoslavia.yaml", true)
	women := get(t, s, "indicators").Pick("indicator", "population_female")
	within(t, women.Pick("variant", "medium"), get(t, s, "official"), 0.005)
}

func TestTheStatesRunWithTheirMatrix(t *testing.T) {
	s := openWith(t, "testdata/states.yaml", true)
	balanced(t, s)
	flows := total(t, s, "migration")
	alike(t, "the moves", flows.Pick("flow", "in_migrants"), flows.Pick("flow", "out_migrants"), 1e-6)
	alaska := get(t, s, "indicators").Pick("variant", "medium").Pick("area", "AK").Pick("indicator", "population")
	if at(t, alaska, "2050") < at(t, alaska, "2010")/2 {
		t.Errorf("Alaska falls to %v people", at(t, alaska, "2050"))
	}
}
