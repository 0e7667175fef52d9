package mortality

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// mostPersistence keeps a member's own trend from going on for ever.
const mostPersistence = 0.98

// LiLee is the model of Li and Lee (2005) for a member of a group of populations:
//
//	ln m(x,t) = α(x) + B(x) K(t) + b(x) k(t).
//
// B and K are the group's. k is the member's own departure, which fades by the factor φ a year.
type LiLee struct {
	Common    *LeeCarter // the member's α, with B and K; Explained is that of B K alone, for the member
	Beta      []float64  // b, by age. Its squares sum to 1, since its own sum may be near zero
	Kappa     []float64  // k, by year
	Phi       float64    // by least squares through zero, kept from 0 to 0.98
	Explained float64    // the share of the variance of the member's ln m around α that both terms account for
}

// FitLiLee fits a member's surface of positive rates, at ascending years, to the group's model of the same years.
// b and k come from the singular value decomposition of what B K leaves at the ages 0 to top. Older ages take the b of
// top. FitLiLee panics if the surface has fewer than two years, other years than the rest, or no age top.
func FitLiLee(surface [][]float64, years []float64, group *LeeCarter, top int) (*LiLee, error) {
	n := len(surface)
	if n < 2 {
		panic(noYears)
	}
	if len(years) != n || len(group.Kappa) != n || len(group.Beta) != len(surface[0]) {
		panic(badLength)
	}
	if top < 0 || top >= len(group.Beta) {
		panic(badAge)
	}
	common := &LeeCarter{Alpha: make([]float64, len(group.Beta)), Beta: group.Beta, Kappa: group.Kappa}
	for _, m := range surface {
		for x, rate := range m {
			common.Alpha[x] += math.Log(rate) / float64(n)
		}
	}
	left, variance := mat.NewDense(n, top+1, nil), 0.0
	for t, m := range surface {
		for x, rate := range m[:top+1] {
			centred := math.Log(rate) - common.Alpha[x]
			left.Set(t, x, centred-group.Beta[x]*group.Kappa[t])
			variance += centred * centred
		}
	}
	var svd mat.SVD
	if math.IsNaN(variance) || !svd.Factorize(left, mat.SVDThinV) {
		return nil, errors.New("the decomposition does not converge")
	}
	var v mat.Dense
	svd.VTo(&v)
	pattern, values := mat.Col(nil, 0, &v), svd.Values(nil)
	if floats.Sum(pattern) < 0 {
		floats.Scale(-1, pattern)
	}
	ll := &LiLee{Common: common, Beta: make([]float64, len(group.Beta)), Kappa: make([]float64, n)}
	for x := range ll.Beta {
		ll.Beta[x] = pattern[min(x, top)]
	}
	for t := range ll.Kappa {
		ll.Kappa[t] = floats.Dot(left.RawRowView(t), pattern)
	}
	if variance > 0 {
		common.Explained = 1 - floats.Dot(values, values)/variance
		ll.Explained = common.Explained + values[0]*values[0]/variance
	}
	before, after := ll.Kappa[:n-1], ll.Kappa[1:]
	if perStep := floats.Dot(before, after) / floats.Dot(before, before); perStep > 0 {
		step := (years[n-1] - years[0]) / float64(n-1)
		ll.Phi = min(math.Pow(perStep, 1/step), mostPersistence)
	}
	return ll, nil
}

// Ahead returns k(T) φ^h, the member's own index h ≥ 0 years after the last.
func (ll *LiLee) Ahead(h float64) float64 { return ll.Kappa[len(ll.Kappa)-1] * math.Pow(ll.Phi, h) }

// Depart multiplies the rates m by exp(b k). It panics if m has more ages than the model.
func (ll *LiLee) Depart(m []float64, k float64) {
	if len(m) > len(ll.Beta) {
		panic(badLength)
	}
	for x := range m {
		m[x] *= math.Exp(ll.Beta[x] * k)
	}
}
