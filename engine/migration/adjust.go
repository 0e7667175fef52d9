package migration

import (
	"slices"

	"gonum.org/v1/gonum/floats"
)

// Smooth replaces counts by their centred moving average over an odd number of ages. Near either end the window
// narrows so as to stay centred, which leaves the first and last age as they are.
// Smooth panics if the width is below -1; up to 1 it changes nothing.
func Smooth(counts []float64, width int) {
	if width/2 < 0 {
		panic(badWidth)
	}
	raw := slices.Clone(counts)
	for x := range counts {
		reach := min(width/2, x, len(raw)-1-x)
		counts[x] = floats.Sum(raw[x-reach:x+reach+1]) / float64(2*reach+1)
	}
}

// CutPeak lowers the counts of the ages first to last to the straight line between the ages on either side, which
// must exist. Counts below the line stay. It serves to leave out students, who come for a few years only.
// CutPeak panics if either of those ages is lacking.
func CutPeak(counts []float64, first, last int) {
	if min(first-1, last+1) < 0 || max(first-1, last+1) >= len(counts) {
		panic(badAge)
	}
	before, after := counts[first-1], counts[last+1]
	for x := first; x <= last; x++ {
		counts[x] = min(counts[x], before+(after-before)*float64(x-first+1)/float64(last-first+2))
	}
}

// SplitSexes gives males the same share at each of the ages first to last, keeping each age's total.
// It panics if a sex lacks one of those ages.
func SplitSexes(male, female []float64, first, last int, share float64) {
	if first <= last && (first < 0 || last >= min(len(male), len(female))) {
		panic(badAge)
	}
	for x := first; x <= last; x++ {
		both := male[x] + female[x]
		male[x], female[x] = both*share, both*(1-share)
	}
}

// ShiftSexes makes males the given share of all migrants and keeps the total, by scaling the ages first to last by
// one factor for each sex. It changes nothing and reports false if those ages hold too few migrants for that.
// It panics if a sex lacks one of them.
func ShiftSexes(male, female []float64, first, last int, share float64) bool {
	if first < 0 || first > last+1 || last >= min(len(male), len(female)) {
		panic(badAge)
	}
	men := floats.Sum(male)
	more := share*(men+floats.Sum(female)) - men
	male, female = male[first:last+1], female[first:last+1]
	m, f := floats.Sum(male), floats.Sum(female)
	if m <= 0 || f <= 0 || m+more < 0 || f-more < 0 {
		return false
	}
	floats.Scale(1+more/m, male)
	floats.Scale(1-more/f, female)
	return true
}

// ToYearEnd turns counts by age at the move into counts by age on 31 December. With moves and birthdays spread evenly
// over the year, half of the migrants have a birthday between the two. The last age is open.
func ToYearEnd(counts []float64) {
	for x := len(counts) - 2; x >= 0; x-- {
		counts[x] /= 2
		counts[x+1] += counts[x]
	}
}

// GrowOlder moves people on by a year of age, and keeps the share of them that survival gives for the age they reach.
// The last age is open, and nobody is left at age 0. GrowOlder panics unless survival has the same two or more ages.
func GrowOlder(people, survival []float64) {
	top := len(people) - 1
	if top < 1 || len(survival) != len(people) {
		panic(badAge)
	}
	oldest := people[top]
	copy(people[1:], people[:top])
	people[0] = 0
	people[top] += oldest
	floats.Mul(people, survival)
}
