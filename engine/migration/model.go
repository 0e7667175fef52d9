package migration

import "math"

// RogersCastro is the model migration schedule of Rogers and Castro (1981), with its childhood and labour-force terms:
//
//	m(x) = A1 exp(-Alpha1 x) + A2 exp(-Alpha2 (x-Mu2) - exp(-Lambda2 (x-Mu2))) + C
type RogersCastro struct {
	A1, Alpha1               float64
	A2, Alpha2, Mu2, Lambda2 float64
	C                        float64
}

// Standard returns the authors' fundamental schedule without its constant of 0.003. That constant is a rate; in a
// profile of counts it would have as many migrants aged 95 as aged 75, however few are alive.
func Standard() RogersCastro {
	return RogersCastro{A1: 0.02, Alpha1: 0.1, A2: 0.06, Alpha2: 0.1, Mu2: 20, Lambda2: 0.4}
}

// At returns the schedule's value at an exact age.
func (m RogersCastro) At(age float64) float64 {
	x := age - m.Mu2
	return m.A1*math.Exp(-m.Alpha1*age) + m.A2*math.Exp(-m.Alpha2*x-math.Exp(-m.Lambda2*x)) + m.C
}
