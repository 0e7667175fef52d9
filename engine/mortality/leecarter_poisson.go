package mortality

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
)

// Deviance is twice the log-likelihood that a Poisson fit lacks of a perfect one.
type Deviance struct {
	All          float64
	WithoutZeros float64 // leaves out the cells without deaths, as R's StMoMo does
}

// FitPoissonLeeCarter fits the model by maximum likelihood to deaths that are Poisson with the mean
//
//	exposure(x,t) exp(α(x) + β(x) κ(t))
//
// (Brouhns, Denuit and Vermunt, 2002). Both surfaces are by year and age group. Cells that are missing or have no
// exposure are left out. β sums to 1 and κ to 0, and Explained is the share of the deviance of α alone that β κ
// removes. It starts from [FitLeeCarter], and takes Newton steps on κ and on each age's α and β in turn.
// FitPoissonLeeCarter panics if there is no year, or the surfaces differ in size.
func FitPoissonLeeCarter(deaths, exposures [][]float64) (*LeeCarter, Deviance, error) {
	p := newPoissonSurface(deaths, exposures)
	rates := make([][]float64, len(deaths))
	for t := range rates {
		rates[t] = floats.DivTo(make([]float64, p.ages), p.deaths[t], p.exposures[t])
		if floats.Sum(p.deaths[t]) == 0 {
			return nil, Deviance{}, errors.New("nobody dies in one of the years")
		}
	}
	level := &LeeCarter{Alpha: p.meanLogRates(), Beta: make([]float64, p.ages), Kappa: make([]float64, len(deaths))}
	if !(floats.Sum(level.Alpha) > math.Inf(-1)) {
		return nil, Deviance{}, errors.New("at some age nobody dies in any year")
	}
	lc, err := FitLeeCarter(WithoutZeros(rates, p.exposures), p.ages-1)
	if err != nil {
		return nil, Deviance{}, err
	}
	const mostSteps, settled = 2000, 1e-9
	for step := 0; !(max(p.stepKappa(lc), p.stepAges(lc)) < settled); step++ {
		if step == mostSteps {
			return nil, Deviance{}, errors.New("there are too few deaths at some ages for the likelihood to have a maximum")
		}
	}
	sum := floats.Sum(lc.Beta)
	if math.Abs(sum) < 1e-6 {
		return nil, Deviance{}, errors.New("the rates have no trend over the years")
	}
	floats.Scale(1/sum, lc.Beta)
	floats.Scale(sum, lc.Kappa)
	mean := stat.Mean(lc.Kappa, nil)
	floats.AddConst(-mean, lc.Kappa)
	floats.AddScaled(lc.Alpha, mean, lc.Beta)
	deviance := p.deviance(lc)
	lc.Explained = 1 - deviance.All/p.deviance(level).All
	return lc, deviance, nil
}

// poissonSurface is deaths and exposures by year and age, in which a cell that is left out has zero of both.
type poissonSurface struct {
	deaths, exposures [][]float64
	ages              int
}

func newPoissonSurface(deaths, exposures [][]float64) *poissonSurface {
	if len(deaths) == 0 {
		panic(noYears)
	}
	if len(exposures) != len(deaths) {
		panic(badLength)
	}
	p := &poissonSurface{ages: len(deaths[0])}
	for t := range deaths {
		if len(deaths[t]) != p.ages || len(exposures[t]) != p.ages {
			panic(badLength)
		}
		d, e := make([]float64, p.ages), make([]float64, p.ages)
		for x := range p.ages {
			if deaths[t][x] >= 0 && exposures[t][x] > 0 {
				d[x], e[x] = deaths[t][x], exposures[t][x]
			}
		}
		p.deaths, p.exposures = append(p.deaths, d), append(p.exposures, e)
	}
	return p
}

// meanLogRates returns the logarithm of each age's rate over all years.
func (p *poissonSurface) meanLogRates() []float64 {
	deaths, exposures := make([]float64, p.ages), make([]float64, p.ages)
	for t := range p.deaths {
		floats.Add(deaths, p.deaths[t])
		floats.Add(exposures, p.exposures[t])
	}
	for x := range deaths {
		deaths[x] = math.Log(deaths[x] / exposures[x])
	}
	return deaths
}

func (p *poissonSurface) expected(lc *LeeCarter, t, x int) float64 {
	return p.exposures[t][x] * math.Exp(lc.Alpha[x]+lc.Beta[x]*lc.Kappa[t])
}

// stepKappa takes a Newton step on each κ, and returns the largest change of a log rate. No step changes one by more
// than 1, so that it cannot overshoot far.
func (p *poissonSurface) stepKappa(lc *LeeCarter) (change float64) {
	reach := floats.Norm(lc.Beta, math.Inf(1))
	for t, deaths := range p.deaths {
		var score, information float64
		for x, beta := range lc.Beta {
			expected := p.expected(lc, t, x)
			score += (deaths[x] - expected) * beta
			information += expected * beta * beta
		}
		size := math.Abs(score/information) * reach
		lc.Kappa[t] += score / information / max(size, 1)
		change = max(change, size)
	}
	return change
}

// stepAges is stepKappa for each age's α and β together.
func (p *poissonSurface) stepAges(lc *LeeCarter) (change float64) {
	reach := floats.Norm(lc.Kappa, math.Inf(1))
	for x := range p.ages {
		var g0, g1, h00, h01, h11 float64
		for t, kappa := range lc.Kappa {
			expected := p.expected(lc, t, x)
			residual := p.deaths[t][x] - expected
			g0, g1 = g0+residual, g1+residual*kappa
			h00, h01, h11 = h00+expected, h01+expected*kappa, h11+expected*kappa*kappa
		}
		det := h00*h11 - h01*h01
		alpha, beta := (h11*g0-h01*g1)/det, (h00*g1-h01*g0)/det
		size := math.Abs(alpha) + math.Abs(beta)*reach
		lc.Alpha[x] += alpha / max(size, 1)
		lc.Beta[x] += beta / max(size, 1)
		change = max(change, size)
	}
	return change
}

func (p *poissonSurface) deviance(lc *LeeCarter) (d Deviance) {
	for t, deaths := range p.deaths {
		for x, n := range deaths {
			expected := p.expected(lc, t, x)
			if n == 0 {
				d.All += 2 * expected
				continue
			}
			part := 2 * (n*math.Log(n/expected) - (n - expected))
			d.All, d.WithoutZeros = d.All+part, d.WithoutZeros+part
		}
	}
	return d
}
