package mortality

import (
	"errors"
	"math"
)

// Kannisto is the logistic law of old-age mortality, logit m(x) = Level + Slope·(x - 80), of Thatcher, Kannisto and
// Vaupel (1998).
type Kannisto struct{ Level, Slope float64 }

// Rate returns the force of mortality at an exact age.
func (k Kannisto) Rate(age float64) float64 { return logistic(k.Level + k.Slope*(age-80)) }

// FitKannisto maximises the Poisson likelihood of the deaths at the given exact ages, the middles of their intervals.
// Cells that are missing or have no exposure are left out. At least two ages must have deaths.
func FitKannisto(ages, deaths, exposures []float64) (Kannisto, error) {
	var used []int
	var allDeaths, allExposure float64
	withDeaths := 0
	for i := range ages {
		if exposures[i] > 0 && deaths[i] >= 0 {
			used = append(used, i)
			allDeaths, allExposure = allDeaths+deaths[i], allExposure+exposures[i]
			if deaths[i] > 0 {
				withDeaths++
			}
		}
	}
	if withDeaths < 2 {
		return Kannisto{}, errors.New("fewer than two of the old ages have deaths")
	}
	crude := min(allDeaths/allExposure, 0.9)
	k := Kannisto{Level: logit(crude)}
	for range 200 { // Fisher scoring, with steps short enough not to overshoot
		var g0, g1, h00, h01, h11 float64
		for _, i := range used {
			m, x := k.Rate(ages[i]), ages[i]-80
			score, weight := (deaths[i]-exposures[i]*m)*(1-m), exposures[i]*m*(1-m)*(1-m)
			g0, g1, h00, h01, h11 = g0+score, g1+score*x, h00+weight, h01+weight*x, h11+weight*x*x
		}
		det := h00*h11 - h01*h01
		level, slope := (h11*g0-h01*g1)/det, (h00*g1-h01*g0)/det
		size := math.Abs(level) + 20*math.Abs(slope)
		if !(det > 0) || math.IsNaN(size) {
			break
		}
		k = Kannisto{k.Level + level/max(size, 1), k.Slope + slope/max(size, 1)}
		if size < 1e-9 {
			return k, nil
		}
	}
	return Kannisto{}, errors.New("no logistic curve fits the rates at old ages")
}
