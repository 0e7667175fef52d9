package track

import (
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"lexis/internal/table"
)

var gap = math.NaN()

// years returns invented rows of population, births, deaths and net migration from 2020.
func years(values ...float64) *table.Table {
	return table.Dense(values, table.Range("year", 2020, 2019+len(values)/4), table.NewAxis("indicator", Population, "births", "deaths", "net_migration"))
}

func isEvent(indicator string) bool { return indicator != Population }

var projection = Projection{
	Central: years(1000, 10, 12, 5, 1003, 10, 12, 5, 1006, 10, 12, 5, 1009, 10, 12, 5, 1012, gap, gap, gap),
	Low:     years(1000, 8, 14, 2, 996, 8, 14, 2, 992, 8, 14, 2, 988, 8, 14, 2, 984, gap, gap, gap),
	High:    years(1000, 12, 10, 8, 1010, 12, 10, 8, 1020, 12, 10, 8, 1030, 12, 10, 8, 1040, gap, gap, gap),
}

func positions(s Series) (all []Position) {
	for _, p := range s.Points {
		all = append(all, p.Position())
	}
	return all
}

func TestTheErrorIsDividedWithTheBreakApart(t *testing.T) {
	// A census takes 50 off the 1,000 that the events of 2021 lead to.
	observed := years(1001, 9, 13, 5, 1002, 7, 15, 6, 950, 13, 11, 40, 992, gap, gap, gap)
	r := Measure(projection, observed, []Break{{Year: 2022, Change: -50}}, isEvent)
	want := Account{
		Point: Point{Year: 2022, Observed: 950, Break: -50, Projected: 1006, Lower: 992, Upper: 1020},
		Base:  -1, Births: 4, Deaths: 4, Migration: -1, Rest: 0,
	}
	if diff := cmp.Diff(want, r.Accounts[1]); diff != "" || r.Accounts[1].Miss() != 6 || r.Last != 2023 {
		t.Errorf("the record ends in %d; %s", r.Last, diff)
	}
	for indicator, want := range map[string][]Position{
		Population: {Within, Within, Above}, // 950 is below the range only by the break
		"births":   {Within, Below, Above, ""},
		"deaths":   {Within, Above, Within, ""}, // the low variant is the upper edge
	} {
		if diff := cmp.Diff(want, positions(r.Find(indicator))); diff != "" {
			t.Errorf("%s: %s", indicator, diff)
		}
	}
	if within, of := r.Find("births").Tally(); within != 1 || of != 3 {
		t.Errorf("births were within the range %d of %d times", within, of)
	}
}

func TestGapsStayGaps(t *testing.T) {
	observed := years(1000, 9, 13, gap, gap, 7, gap, gap, 1020, gap, gap, gap)
	r := Measure(Projection{Central: projection.Central}, observed, nil, isEvent)
	want := []Account{
		{Point: Point{2021, gap, 0, 1003, gap, gap}, Births: 1, Deaths: 1, Migration: gap, Rest: gap},
		{Point: Point{2022, 1020, 0, 1006, gap, gap}, Births: 4, Deaths: gap, Migration: gap, Rest: -18},
	}
	if diff := cmp.Diff(want, r.Accounts, cmpopts.EquateNaNs()); diff != "" {
		t.Error(diff)
	}
	if _, of := r.Find(Population).Tally(); of != 0 || r.Find("net_migration").Points != nil {
		t.Errorf("%d years were judged without a range, and migration has the points %v", of, r.Find("net_migration").Points)
	}
}

func TestTheBasePopulationIsNoForecast(t *testing.T) {
	if r := Measure(projection, years(1000, gap, gap, gap), nil, isEvent); r.Series != nil {
		t.Errorf("got %v", r.Series)
	}
}
