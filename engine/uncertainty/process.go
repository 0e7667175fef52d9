package uncertainty

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/stat/distuv"
)

// Process is how the error of one series grows. With h = 1 in the first projected year, and all ε and u standard
// normal, the error is g (e(h) + τ u min(h, 30)), where
//
//	e(h) = ρ e(h-1) + d(h),  d(h) = φ d(h-1) + σ √(1-φ²) ε(h),  e(0) = 0,  d(1) = σ ε(1).
//
// u and g are drawn once for a path. The zero value has no error.
type Process struct {
	Sigma float64 // σ, the standard deviation of a year's step
	Phi   float64 // φ, the correlation of successive steps
	Rho   float64 // ρ, the part of the error that is left a year later
	Tau   float64 // τ, the standard deviation of the error in the trend
	// Heavy makes g = 0.868 √(5/χ²₅) rather than 1. That keeps the 80 % interval, and widens the 95 % by 14 %.
	Heavy bool
}

const (
	trendYears  = 30 // after which an error in the trend stops growing
	freedom     = 5  // of the heavy tails
	heavyFactor = 0.868
	sexesAlike  = 0.85 // the correlation of the errors in the two life expectancies
)

// Processes are those of ln TFR, of life expectancy in years, and of net migrants per 1,000 of the base population.
type Processes struct{ Fertility, Mortality, Migration Process }

// General suits countries of low fertility. It was set with hindsight, on the errors of 62 of them since 1980.
func General() Processes {
	return Processes{
		Fertility: Process{Sigma: 0.035, Phi: 0.7, Rho: 0.98},
		Mortality: Process{Sigma: 0.30, Rho: 1, Tau: 0.13, Heavy: true},
		Migration: Process{Sigma: 4.2, Phi: 0.85, Heavy: true},
	}
}

// Stable suits countries that have long been rich. It was set with hindsight, on the errors of 21 of them since 1980.
func Stable() Processes {
	return Processes{
		Fertility: Process{Sigma: 0.030, Phi: 0.5, Rho: 0.96},
		Mortality: Process{Sigma: 0.22, Rho: 1, Tau: 0.07, Heavy: true},
		Migration: Process{Sigma: 3.3, Phi: 0.85, Heavy: true},
	}
}

// RandomWalk returns the process that adds up independent normal steps.
func RandomWalk(sigma float64) Process { return Process{Sigma: sigma, Rho: 1} }

// Deviations returns the standard deviation of the error without g, for each of the first years.
func (p Process) Deviations(years int) []float64 {
	deviations := make([]float64, years)
	step := p.Sigma * p.Sigma
	var variance, shared float64 // of e(h), and its covariance with d(h)
	for t := range deviations {
		variance = p.Rho*p.Rho*variance + 2*p.Rho*p.Phi*shared + step
		shared = p.Rho*p.Phi*shared + step
		trend := p.Tau * float64(min(t+1, trendYears))
		deviations[t] = math.Sqrt(variance + trend*trend)
	}
	return deviations
}

// Reach returns how many [Process.Deviations] an interval reaches to either side, if it is to hold the given share of
// the errors. It panics unless that lies between 0 and 1.
func (p Process) Reach(share float64) float64 {
	if !(share > 0 && share < 1) {
		panic(badShare)
	}
	if p.Heavy {
		return heavyFactor * distuv.StudentsT{Sigma: 1, Nu: freedom}.Quantile((1+share)/2)
	}
	return distuv.UnitNormal.Quantile((1 + share) / 2)
}

// walk is the state of a process on one path.
type walk struct{ level, step, trend float64 }

// next returns the error of the t-th year without g, given its ε.
func (w *walk) next(p *Process, t int, noise float64) float64 {
	if t > 0 {
		noise *= math.Sqrt(1 - p.Phi*p.Phi)
	}
	w.step = p.Phi*w.step + p.Sigma*noise
	w.level = p.Rho*w.level + w.step
	return w.level + p.Tau*w.trend*float64(min(t+1, trendYears))
}

// The series that have errors. The life expectancies come first, in the order of the sexes.
const (
	maleLife = iota
	femaleLife
	logFertility
	netMigration
	seriesCount
)

// draws is the random part of one path. Each component has a stream of its own, which depends on nothing but the seed
// and the path's number. So variants share their draws, and a component keeps them when another is changed.
type draws struct {
	streams [3]rand.PCG
	spreads [3]float64 // g
	walks   [seriesCount]walk
	errors  [seriesCount]float64 // of the current year
}

// The positions of the components among the streams.
const (
	ofFertility = iota
	ofMortality
	ofMigration
)

// drawer draws from one stream at a time. Each worker has its own.
type drawer struct {
	stream *rand.PCG
	normal *rand.Rand
}

func newDrawer() *drawer {
	d := new(drawer)
	d.normal = rand.New(d)
	return d
}

// Uint64 implements [rand.Source].
func (d *drawer) Uint64() uint64 { return d.stream.Uint64() }

// begin seeds a path, and draws what holds for all its years.
func (d *drawer) begin(path *draws, p *Processes, seed uint64, number int) {
	for c, process := range [...]*Process{&p.Fertility, &p.Mortality, &p.Migration} {
		d.stream = &path.streams[c]
		high := scrambled(scrambled(seed) + uint64(number)*uint64(len(path.streams)) + uint64(c))
		d.stream.Seed(high, scrambled(high))
		squares := 0.0
		for range freedom {
			z := d.normal.NormFloat64()
			squares += z * z
		}
		path.spreads[c] = 1
		if process.Heavy {
			path.spreads[c] = heavyFactor * math.Sqrt(freedom/squares)
		}
	}
	path.walks[logFertility].trend = d.one(path, ofFertility)
	path.walks[maleLife].trend, path.walks[femaleLife].trend = d.sexes(path)
	path.walks[netMigration].trend = d.one(path, ofMigration)
}

// year draws a path's errors for the t-th year.
func (d *drawer) year(path *draws, p *Processes, t int) {
	male, female := d.sexes(path)
	w, g := &path.walks, &path.spreads
	path.errors = [seriesCount]float64{
		maleLife:     g[ofMortality] * w[maleLife].next(&p.Mortality, t, male),
		femaleLife:   g[ofMortality] * w[femaleLife].next(&p.Mortality, t, female),
		logFertility: g[ofFertility] * w[logFertility].next(&p.Fertility, t, d.one(path, ofFertility)),
		netMigration: g[ofMigration] * w[netMigration].next(&p.Migration, t, d.one(path, ofMigration)),
	}
}

func (d *drawer) one(path *draws, component int) float64 {
	d.stream = &path.streams[component]
	return d.normal.NormFloat64()
}

func (d *drawer) sexes(path *draws) (male, female float64) {
	female = d.one(path, ofMortality)
	return sexesAlike*female + math.Sqrt(1-sexesAlike*sexesAlike)*d.one(path, ofMortality), female
}

// scrambled is the output function of SplitMix64, which turns neighbouring numbers into unrelated ones.
func scrambled(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}
