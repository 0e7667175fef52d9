package mortality

import (
	"math"

	"gonum.org/v1/gonum/mat"
)

// knotSpacing is the number of years of age between the knots of a P-spline.
const knotSpacing = 5

// PSpline smooths rates over age with Poisson P-splines (Eilers and Marx, 1996): ln m is a sum of cubic B-splines
// with a knot every five years, and penalty weighs the squared second differences of their coefficients against the
// deviance. Below age 25, where the curve really bends, they weigh a thirtieth as much.
// A penalty of zero chooses the power of ten with the least BIC.
//
// The rates at age 0 and at the open age are kept. Missing cells and those without exposure are filled in.
// PSpline panics if m is empty, or if exposures does not cover its closed ages.
func PSpline(m, exposures []float64, penalty float64) ([]float64, error) {
	if len(m) == 0 {
		panic(noAges)
	}
	if len(m) > 2 && len(exposures) < len(m)-1 {
		panic(badLength)
	}
	last := len(m) - 1
	r := regression{size: (last-2)/knotSpacing + 4, supple: 25 / knotSpacing}
	rows, store := make([]basisRow, last), make([]float64, 0, 4*last)
	for x := 1; x < last; x++ {
		t := float64((x-1)%knotSpacing) / knotSpacing
		u := 1 - t
		store = append(store, u*u*u/6, (4-3*t*t*(1+u))/6, (4-3*u*u*(1+t))/6, t*t*t/6)
		rows[x] = basisRow{(x - 1) / knotSpacing, store[len(store)-4:]}
		r.add(rows[x], m[x], exposures[x])
	}
	s, err := r.best(penalty)
	if err != nil {
		return nil, err
	}
	out := append([]float64(nil), m...)
	for x := 1; x < last; x++ {
		out[x] = math.Exp(rows[x].dot(s.coefficients))
	}
	return out, nil
}

// best fits with the penalty, or if that is zero goes down from a heavy one until the BIC has stopped falling.
func (r *regression) best(penalty float64) (*solution, error) {
	if penalty > 0 {
		return r.fit(penalty, nil)
	}
	var best *solution
	var start []float64
	least := math.Inf(1)
	for power := 4; power >= -1; power-- {
		s, err := r.fit(math.Pow10(power), start)
		if err != nil {
			break
		}
		bic := s.deviance + math.Log(float64(len(r.rows)))*s.dimension()
		if bic >= least {
			break
		}
		best, least, start = s, bic, s.coefficients
	}
	if best == nil {
		return nil, errNoFit
	}
	return best, nil
}

// Loess smooths equally spaced values by local quadratic regression with tricube weights (Cleveland, 1979), without
// robustness passes. Each window reaches to the farthest of the nearest span·len(y) values, and to at least five.
func Loess(y []float64, span float64) []float64 {
	n := len(y)
	out := append([]float64(nil), y...)
	if n < 5 {
		return out
	}
	q := min(max(int(span*float64(n)), 5), n)
	for i := range y {
		reach := max(q/2, q-1-i, q-1-(n-1-i))
		normal, right := mat.NewDense(3, 3, nil), mat.NewVecDense(3, nil)
		for j := max(i-reach+1, 0); j < min(i+reach, n); j++ {
			u := float64(j-i) / float64(reach)
			w := 1 - math.Abs(u*u*u)
			powers := mat.NewVecDense(3, []float64{1, u, u * u})
			normal.RankOne(normal, w*w*w, powers, powers)
			right.AddScaledVec(right, w*w*w*y[j], powers)
		}
		var local mat.VecDense
		if local.SolveVec(normal, right) == nil {
			out[i] = local.AtVec(0)
		}
	}
	return out
}
