package uncertainty

import (
	"math"
	"slices"
)

// Quantiler finds a few quantiles of many values without sorting them. It counts the values into narrow classes, and
// sorts only the classes that hold a wanted rank. The zero value is ready for use, and keeps its storage.
type Quantiler struct {
	classes []uint16
	counts  [classCount]int32
	wanted  [classCount]bool
	ranks   []int
	kept    []float64
}

const classCount = 512

// Quantiles overwrites dst with the quantiles of values at the ascending shares. They are linear between the ranks, as
// R and NumPy have them by default. All are NaN if any value is not finite, or if there is none.
// It panics unless dst and shares have the same length, and the shares lie from 0 to 1.
func (q *Quantiler) Quantiles(dst, values, shares []float64) {
	if len(dst) != len(shares) {
		panic(badLength)
	}
	if len(shares) == 0 {
		return
	}
	if !slices.IsSorted(shares) || !(shares[0] >= 0) || shares[len(shares)-1] > 1 {
		panic(badShare)
	}
	least, most := extremes(values)
	perUnit := (classCount - 1) / (most - least)
	if !(perUnit > 0) || math.IsInf(perUnit, 0) { // the values are all alike, or not all numbers
		for i := range dst {
			dst[i] = least
		}
		return
	}
	q.count(values, least, perUnit)
	q.choose(len(values), shares)
	q.kept = q.kept[:0]
	for i, class := range q.classes {
		if q.wanted[class%classCount] {
			q.kept = append(q.kept, values[i])
		}
	}
	slices.Sort(q.kept)
	for i, share := range shares {
		_, part := math.Modf(share * float64(len(values)-1))
		below, above := q.kept[q.ranks[2*i]], q.kept[q.ranks[2*i+1]]
		dst[i] = min(below+part*(above-below), above)
	}
}

// extremes returns the least and the greatest value, or NaN unless all are finite.
func extremes(values []float64) (least, most float64) {
	least, most = math.Inf(1), math.Inf(-1)
	for _, v := range values {
		if v >= least && v <= most {
			continue
		}
		least, most = min(least, v), max(most, v)
	}
	if math.IsInf(most-least, 0) {
		return math.NaN(), math.NaN()
	}
	return least, most
}

func (q *Quantiler) count(values []float64, least, perUnit float64) {
	q.classes = slices.Grow(q.classes[:0], len(values))[:len(values)]
	clear(q.counts[:])
	classes := q.classes
	for i, v := range values {
		class := uint16(int32((v-least)*perUnit)) % classCount
		classes[i] = class
		q.counts[class]++
	}
}

// choose marks the classes that hold the two ranks around each share, and notes those ranks among the marked values.
func (q *Quantiler) choose(n int, shares []float64) {
	clear(q.wanted[:])
	q.ranks = q.ranks[:0]
	class, before, skipped, reached := 0, 0, 0, -1
	for _, share := range shares {
		below := int(share * float64(n-1))
		for _, rank := range [2]int{below, min(below+1, n-1)} {
			if rank < reached { // the share before lies between the same two ranks
				q.ranks = append(q.ranks, q.ranks[len(q.ranks)-2])
				continue
			}
			for ; rank >= before+int(q.counts[class]); class++ {
				before += int(q.counts[class])
				if !q.wanted[class] {
					skipped += int(q.counts[class])
				}
			}
			q.wanted[class], reached = true, rank
			q.ranks = append(q.ranks, rank-skipped)
		}
	}
}
