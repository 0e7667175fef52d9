package mortality

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

var errNoFit = errors.New("there are too few deaths to fit a curve")

// basisRow is the values of the basis functions at one age: zero but for a run that starts at first.
type basisRow struct {
	first  int
	values []float64
}

func (b basisRow) dot(coefficients []float64) float64 {
	return floats.Dot(b.values, coefficients[b.first:b.first+len(b.values)])
}

// regression is a Poisson regression of deaths on a basis, with ln exposure as the offset and a penalty on the
// second differences of the coefficients.
type regression struct {
	size              int  // the number of coefficients
	logistic          bool // the basis gives logit m rather than ln m
	supple            int  // how many of the first differences bear only a thirtieth of the penalty
	rows              []basisRow
	deaths, exposures []float64
}

// add adds an observation, unless it is missing or has no exposure.
func (r *regression) add(row basisRow, rate, exposure float64) {
	if exposure > 0 && rate >= 0 {
		r.rows, r.deaths, r.exposures = append(r.rows, row), append(r.deaths, rate*exposure), append(r.exposures, exposure)
	}
}

// solution is a regression's fit for one weight of the penalty.
type solution struct {
	coefficients []float64
	deviance     float64
	information  *mat.SymBandDense // B'WB
	factor       mat.BandCholesky  // of the information plus the penalty
}

// fit runs iteratively reweighted least squares from the coefficients start, or from the data if that is nil.
func (r *regression) fit(penalty float64, start []float64) (*solution, error) {
	if len(r.rows) < 3 || floats.Sum(r.deaths) == 0 {
		return nil, errNoFit
	}
	n, band := r.size, min(max(len(r.rows[0].values)-1, 2), r.size-1)
	linear := make([]float64, len(r.rows))
	for i, row := range r.rows {
		if start != nil {
			linear[i] = row.dot(start)
		} else {
			linear[i] = math.Log((r.deaths[i] + min(0.5, r.deaths[i]+1e-3*r.exposures[i])) / r.exposures[i])
		}
	}
	// Element (j, j+k) of a band matrix is at j*(band+1) + k.
	information, system, right := make([]float64, n*(band+1)), make([]float64, n*(band+1)), make([]float64, n)
	s := &solution{coefficients: make([]float64, n), information: mat.NewSymBandDense(n, band, information)}
	for range 200 {
		clear(information)
		clear(right)
		for i, row := range r.rows {
			m, slope := r.rate(linear[i])
			weight := r.exposures[i] * m * slope * slope
			for j, b := range row.values {
				right[row.first+j] += b * (weight*linear[i] + (r.deaths[i]-r.exposures[i]*m)*slope)
				for k, c := range row.values[j:] {
					information[(row.first+j)*(band+1)+k] += weight * b * c
				}
			}
		}
		copy(system, information)
		second := [...]float64{1, -2, 1}
		for first := range n - 2 {
			weight := penalty
			if first < r.supple {
				weight /= 30
			}
			for j, b := range second {
				for k, c := range second[j:] {
					system[(first+j)*(band+1)+k] += weight * b * c
				}
			}
		}
		if !s.factor.Factorize(mat.NewSymBandDense(n, band, system)) ||
			s.factor.SolveVecTo(mat.NewVecDense(n, s.coefficients), mat.NewVecDense(n, right)) != nil {
			break
		}
		moved := 0.0
		for i, row := range r.rows {
			step := row.dot(s.coefficients) - linear[i]
			linear[i], moved = linear[i]+min(step, 2), max(moved, math.Abs(step)) // a long step up would overflow
		}
		// With the logarithm this is Newton's method, whose next step would be of the order of this one's square.
		if moved < 1e-7 || moved < 1e-4 && !r.logistic {
			s.deviance = r.deviance(linear)
			return s, nil
		}
	}
	return nil, errNoFit
}

// rate returns m for a value of the linear predictor, and the slope of ln m.
func (r *regression) rate(linear float64) (m, slope float64) {
	if r.logistic {
		m = logistic(linear)
		return m, 1 - m
	}
	return math.Exp(linear), 1
}

func logistic(x float64) float64 { return 1 / (1 + math.Exp(-x)) }

func logit(m float64) float64 { return math.Log(m / (1 - m)) }

func (r *regression) deviance(linear []float64) float64 {
	sum := 0.0
	for i, d := range r.deaths {
		m, _ := r.rate(linear[i])
		expected := r.exposures[i] * m
		if sum += expected - d; d > 0 {
			sum += d * math.Log(d/expected)
		}
	}
	return 2 * sum
}

// dimension returns the effective number of parameters: the trace of the hat matrix.
func (s *solution) dimension() float64 {
	var hat mat.Dense
	if err := s.factor.SolveTo(&hat, s.information); err != nil {
		return math.Inf(1)
	}
	return hat.Trace()
}
