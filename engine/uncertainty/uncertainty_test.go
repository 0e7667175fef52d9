package uncertainty_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"lexis/engine/lifetable"
	"lexis/engine/projection"
	"lexis/engine/uncertainty"
)

const ages = 111

func byAge(f func(x float64) float64) []float64 {
	values := make([]float64, ages)
	for x := range values {
		values[x] = f(float64(x))
	}
	return values
}

// invented returns an area of about 170,000 people with all components uncertain.
func invented(years int) uncertainty.Area {
	people := byAge(func(x float64) float64 { return 1000 * math.Exp(-math.Pow(x/85, 8)) })
	dying := func(level float64) []float64 {
		return byAge(func(x float64) float64 { return 0.003*math.Exp(-x) + 1/(1+math.Exp(level-x/10)) })
	}
	young := byAge(func(x float64) float64 { return math.Exp(-(x - 27) * (x - 27) / 200) })
	floats.Scale(0.5/floats.Sum(young), young)
	a := &projection.AreaAssumptions{Assumptions: projection.Assumptions{
		Mortality: projection.BySex{dying(10.8), dying(11.3)}, Boys: 0.515,
		Fertility: byAge(func(x float64) float64 { return 0.12 * math.Exp(-(x-30)*(x-30)/60) }),
	}}
	one := uncertainty.Even(1, years)
	return uncertainty.Area{
		Area:      projection.Area{Base: projection.BySex{people, people}, Assume: func(int) *projection.AreaAssumptions { return a }},
		Fertility: one, Mortality: [2]uncertainty.Scales{one, one},
		Migration: uncertainty.Even(170, years), Profile: projection.BySex{young, young},
	}
}

var inTurn = uncertainty.Jobs{Workers: 1, Do: func(n int, job func(worker, i int)) {
	for i := range n {
		job(0, i)
	}
}}

func sum(p projection.BySex) float64 { return floats.Sum(p[0]) + floats.Sum(p[1]) }

func TestEveryPathBalancesAndHasItsLifeExpectancy(t *testing.T) {
	const years = 60
	small := invented(years)
	small.Migration = uncertainty.Even(3000, years) // enough to empty cohorts
	s := uncertainty.Simulation{
		Areas: []uncertainty.Area{invented(years), small}, Years: years, Paths: 50, Processes: uncertainty.General(),
	}
	ends, limited := make([][2]float64, s.Paths), false
	s.Run(inTurn, func(_, year, path int, areas []uncertainty.Year) {
		for i, y := range areas {
			change := y.Births[0] + y.Births[1] - y.Deaths[0] - y.Deaths[1] + sum(y.Assumptions.NetMigration) + sum(y.Shortfall)
			if math.Abs(sum(y.Start)+change-sum(y.End)) > 1e-6 || year > 0 && sum(y.Start) != ends[path][i] {
				t.Fatalf("path %d does not balance in year %d", path, year)
			}
			if min(floats.Min(y.End[0]), floats.Min(y.End[1])) < 0 {
				t.Fatalf("path %d has a negative count in year %d", path, year)
			}
			if e0 := lifetable.Expectancy(y.Assumptions.Mortality[0]); math.Abs(e0-y.Expectancy[0]) > 0.01 {
				t.Fatalf("the rates give %v years, and the path has %v", e0, y.Expectancy[0])
			}
			exact, _ := projection.Step(y.Start, y.Assumptions)
			if math.Abs(sum(exact)-sum(y.End)) > 1e-5*sum(y.Start) {
				t.Fatalf("a step with the path's rates gives %v people, and the path has %v", sum(exact), sum(y.End))
			}
			ends[path][i], limited = sum(y.End), limited || sum(y.Shortfall) > 1
		}
	}, func(int) {})
	if !limited {
		t.Error("no path had its emigration limited")
	}
}

// lastErrors returns each path's ln TFR, life expectancies and net migrants in the last year.
func lastErrors(s uncertainty.Simulation, jobs uncertainty.Jobs) (series [4][]float64) {
	for k := range series {
		series[k] = make([]float64, s.Paths)
	}
	s.Run(jobs, func(_, _, path int, areas []uncertainty.Year) {
		y := areas[0]
		series[0][path], series[3][path] = math.Log(floats.Sum(y.Assumptions.Fertility)), sum(y.Assumptions.NetMigration)/170
		series[1][path], series[2][path] = y.Expectancy[0], y.Expectancy[1]
	}, func(int) {})
	return series
}

func TestPathsSpreadAsTheirProcessesSay(t *testing.T) {
	const years = 20
	p := uncertainty.General()
	series := lastErrors(uncertainty.Simulation{
		Areas: []uncertainty.Area{invented(years)}, Years: years, Paths: 6000, Processes: p, Seed: 1,
	}, inTurn)
	var q uncertainty.Quantiler
	for k, process := range []uncertainty.Process{p.Fertility, p.Mortality, p.Mortality, p.Migration} {
		for _, share := range []float64{0.8, 0.95} {
			ends := make([]float64, 2)
			q.Quantiles(ends, series[k], []float64{(1 - share) / 2, (1 + share) / 2})
			want := 2 * process.Reach(share) * process.Deviations(years)[years-1]
			if got := ends[1] - ends[0]; math.Abs(got/want-1) > 0.06 {
				t.Errorf("series %d: the interval of %v is %v wide, want %v", k, share, got, want)
			}
		}
	}
	if r := stat.Correlation(series[1], series[2], nil); math.Abs(r-0.85) > 0.03 {
		t.Errorf("the sexes correlate by %v", r)
	}
	if r := stat.Correlation(series[0], series[3], nil); math.Abs(r) > 0.05 {
		t.Errorf("fertility and migration correlate by %v", r)
	}
}

func TestPresetsHaveTheirStatedWidths(t *testing.T) {
	for _, c := range []struct {
		p         uncertainty.Processes
		tfr, life float64
	}{{uncertainty.General(), 1.45, 3.7}, {uncertainty.Stable(), 1.23, 2.2}} {
		reach := func(p uncertainty.Process) float64 { return p.Reach(0.8) * p.Deviations(20)[19] }
		tfr, life := math.Exp(reach(c.p.Fertility)), reach(c.p.Mortality)
		if math.Abs(tfr-c.tfr) > 0.01 || math.Abs(life-c.life) > 0.06 {
			t.Errorf("got %v and %v, want %v and %v", tfr, life, c.tfr, c.life)
		}
	}
}

func TestAPathDependsOnItsSeedAndNumberAlone(t *testing.T) {
	s := uncertainty.Simulation{
		Areas: []uncertainty.Area{invented(5)}, Years: 5, Paths: 300, Processes: uncertainty.Stable(), Seed: 7,
	}
	all := lastErrors(s, inTurn)
	backwards := uncertainty.Jobs{Workers: 3, Do: func(n int, job func(worker, i int)) {
		for i := range n {
			job(i%3, n-1-i)
		}
	}}
	s.First, s.Paths = 100, 200
	some := lastErrors(s, backwards)
	s.Seed = 8
	other := lastErrors(s, inTurn)
	for k := range all {
		if !slices.Equal(all[k][100:], some[k]) || slices.Equal(some[k], other[k]) {
			t.Errorf("series %d depends on the other paths, or not on the seed", k)
		}
	}
}

func TestQuantilesAreThoseOfTheSortedValues(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var q uncertainty.Quantiler
	shares := []float64{0, 0.025, 0.026, 0.1, 0.5, 0.5, 0.9, 0.975, 1}
	got := make([]float64, len(shares))
	for round := range 400 {
		values := make([]float64, 1+random.IntN(1+round*3))
		for i := range values {
			values[i] = [...]float64{random.NormFloat64(), float64(random.IntN(3)), math.Exp(9 * random.NormFloat64())}[round%3]
		}
		q.Quantiles(got, values, shares)
		slices.Sort(values)
		for i, share := range shares {
			whole, part := math.Modf(share * float64(len(values)-1))
			below, above := values[int(whole)], values[min(int(whole)+1, len(values)-1)]
			if want := below + part*(above-below); math.Abs(got[i]-want) > 1e-12*math.Abs(want) {
				t.Fatalf("round %d: the quantile %v is %v, want %v", round, share, got[i], want)
			}
		}
	}
	for _, values := range [][]float64{nil, {1, math.NaN(), 2}, {math.Inf(1), 1}} {
		if q.Quantiles(got, values, shares); !math.IsNaN(got[4]) {
			t.Errorf("the median of %v is %v", values, got[4])
		}
	}
}

func TestAHistoryWithoutSurprisesHalvesTheVariance(t *testing.T) {
	line := floats.Span(make([]float64, 40), 70, 79)
	if size, ok := uncertainty.LifeExpectancy.Size(line, line); !ok || math.Abs(size-math.Sqrt(0.5)) > 1e-9 {
		t.Errorf("got %v, %v", size, ok)
	}
	if _, ok := uncertainty.LifeExpectancy.Size(line[:10]); ok {
		t.Error("ten years allow no hindcast")
	}
}
