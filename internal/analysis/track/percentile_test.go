package track_test

import (
	"math"
	"slices"
	"testing"

	"lexis/internal/analysis/track"
	"lexis/internal/table"
)

func TestObservationsArePlacedAmongPercentiles(t *testing.T) {
	values := slices.Concat([]float64{100, 100, 100, 100, 100}, slices.Repeat([]float64{80, 90, 100, 110, 120}, 5))
	percentiles := table.Dense(values, table.Range("year", 2020, 2025), table.NewAxis("indicator", "population"),
		table.NewAxis("percentile", "2.5", "10", "50", "90", "97.5"))
	s := track.Series{Indicator: "population", Points: []track.Point{
		{Year: 2020, Observed: 101}, {Year: 2021, Observed: 70}, {Year: 2022, Observed: 95},
		{Year: 2023, Observed: math.NaN()}, {Year: 2024, Observed: 95, Break: -20}, {Year: 2025, Observed: 130},
	}}
	want := []track.Band{
		{Year: 2021, From: 0, To: 2.5}, {Year: 2022, From: 10, To: 50},
		{Year: 2024, From: 90, To: 97.5}, {Year: 2025, From: 97.5, To: 100},
	}
	got := s.Bands(percentiles)
	if !slices.Equal(got, want) {
		t.Fatalf("got %v, want %v", got, want)
	}
	if got[0].Within(95) || !got[1].Within(80) || got[2].Within(80) || !got[2].Within(95) {
		t.Errorf("the bands %v lie in the wrong intervals", got)
	}
}
