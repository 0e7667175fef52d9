package track

import (
	"math"
	"slices"
	"strconv"

	"lexis/internal/table"
)

// Band is where an observation lies among a projection's percentiles: between two neighbouring ones. Below them all
// From is 0, and above them all To is 100.
type Band struct {
	Year     int
	From, To float64
}

// Within reports whether the band is part of the central interval that has so many chances in 100.
func (b Band) Within(chances float64) bool { return b.From >= 50-chances/2 && b.To <= 50+chances/2 }

// Bands places each observation of s, less any break, among percentiles that are by year, indicator and percentile.
// It leaves out the years that were not observed, and those in which the projection was taken as certain.
func (s Series) Bands(percentiles *table.Table) []Band {
	var ranks []float64
	for _, label := range percentiles.Labels("percentile") {
		if rank, ok := table.Number(label); ok {
			ranks = append(ranks, rank)
		}
	}
	slices.Sort(ranks)
	var bands []Band
	for _, p := range s.Points {
		var values []float64
		for _, rank := range ranks {
			if v, ok := percentiles.At(strconv.Itoa(p.Year), s.Indicator, table.Format(rank)); ok {
				values = append(values, v)
			}
		}
		if len(values) == 0 || len(values) < len(ranks) || values[0] == values[len(values)-1] ||
			math.IsNaN(p.Observed) {
			continue
		}
		edges := slices.Concat([]float64{0}, ranks, []float64{100})
		i, _ := slices.BinarySearch(values, p.Comparable())
		bands = append(bands, Band{p.Year, edges[i], edges[i+1]})
	}
	return bands
}
