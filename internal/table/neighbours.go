package table

import "slices"

// Neighbours finds a year among ascending ones, of which there must be at least one. It returns the positions of
// those before and after it, and the fraction of the way from the one to the other. For a year that is listed, or
// lies outside them all, both positions are that of the nearest and the fraction is 0.
func Neighbours[Y int | float64](years []Y, year Y) (before, after int, fraction float64) {
	i, listed := slices.BinarySearch(years, year)
	if listed || i == 0 || i == len(years) {
		i = min(i, len(years)-1)
		return i, i, 0
	}
	return i - 1, i, float64(year-years[i-1]) / float64(years[i]-years[i-1])
}
