// Package shapley divides the joint effect of several causes among them, so that the parts add up to it.
package shapley

import (
	"math/bits"
	"slices"
	"sync"

	"gonum.org/v1/gonum/stat/combin"
)

// outcomes holds storage between calls, since allocating it takes longer than the arithmetic.
var outcomes = sync.Pool{New: func() any { return new([][]float64) }}

// Values returns the part of each of n causes in the change from none of them to all of them. It is the change that
// the cause makes, averaged over every order in which the causes can be brought in:
//
//	φ(i) = Σ (v(S ∪ {i}) - v(S)) / (n C(n-1, |S|)), over the sets S without i.
//
// outcome is v. It is called once for each of the 2ⁿ sets, with bit i of set standing for cause i, and returns any
// number of quantities, each of which is divided by itself. Values does not keep the slice from one call to the next.
// A cause that never changes a quantity gets exactly 0 of it.
//
// Values panics if n is not from 0 to 20, or if the outcomes differ in length.
//
// See Shapley (1953), A value for n-person games, Contributions to the Theory of Games II, 307–317.
func Values(n int, outcome func(set uint) []float64) [][]float64 {
	if n < 0 || n > 20 {
		panic("shapley: number of causes out of range")
	}
	storage := outcomes.Get().(*[][]float64)
	defer outcomes.Put(storage)
	*storage = slices.Grow((*storage)[:0], 1<<n)
	v := (*storage)[:1<<n]
	for set := range v {
		if v[set] = append(v[set][:0], outcome(uint(set))...); len(v[set]) != len(v[0]) {
			panic("shapley: slice length mismatch")
		}
	}
	parts := make([][]float64, n)
	for i := range parts {
		parts[i] = make([]float64, len(v[0]))
		for set, without := range v {
			if set>>i&1 == 1 {
				continue
			}
			weight := 1 / float64(n*combin.Binomial(n-1, bits.OnesCount(uint(set))))
			part, with := parts[i][:len(without)], v[set|1<<i][:len(without)]
			for k := range without {
				part[k] += weight * (with[k] - without[k])
			}
		}
	}
	return parts
}
