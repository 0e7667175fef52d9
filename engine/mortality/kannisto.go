package mortality

import (
	"errors"
	"math"
)

// kannisto is the logistic law of old-age mortality, logit m(x) = Level + Slope·(x - 80), of Thatcher, Kannisto and
// Vaupel (1998).
type kannisto struct{ Level, Slope float64 }

// Rate returns the force of mortality at an exact age.
func (k kannisto) Rate(age float64) float64 { return logistic(k.Level + k.Slope*(age-80)) }

// fitKannisto maximises the Poisson likelihood of the deaths at the given exact ages, the middles of their intervals.
// Cells that are missing or have no exposure are left out. At least two ages must have deaths.
func fitKannisto(ages, deaths, exposures []float64) (kannisto, error) {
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
		return kannisto{}, errors.New("fewer than two of the old ages have deaths")
	}
	crude := min(allDeaths/allExposure, 0.9)
	k := kannisto{Level: logit(crude)}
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
		k = kannisto{k.Level + level/max(size, 1), k.Slope + slope/max(size, 1)}
		if size < 1e-9 {
			return k, nil
		}
	}
	return kannisto{}, errors.New("no logistic curve fits the rates at old ages")
}
