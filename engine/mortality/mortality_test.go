package mortality

import (
	"flag"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat/distuv"
	"pgregory.net/rapid"

	"lexis/engine/lifetable"
)

var oldAge = kannisto{Level: -2.7, Slope: 0.11}

// invented returns a smooth schedule that follows oldAge, apart from infants and a small constant.
func invented() []float64 {
	m := make([]float64, TopAge+1)
	for x := range m {
		m[x] = 1e-4 + oldAge.Rate(float64(x)+0.5)
	}
	m[0] = 0.004
	return m
}

// sample returns the rates and exposures observed in a stationary population with so many births a year.
func sample(m []float64, births float64, seed uint64) (rates, exposures []float64) {
	src := rand.NewPCG(seed, 1)
	for x, lived := range lifetable.FromRates(m).PersonYears {
		e := math.Floor(births * lived)
		rate := math.NaN()
		if e > 0 {
			rate = distuv.Poisson{Lambda: m[x] * e, Src: src}.Rand() / e
		}
		rates, exposures = append(rates, rate), append(exposures, e)
	}
	return rates, exposures
}

func singleAges(n int) []int {
	ages := make([]int, n)
	for x := range ages {
		ages[x] = x
	}
	return ages
}

func near(t interface{ Errorf(string, ...any) }, name string, got, want, tolerance float64) {
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %v, want %v ± %v", name, got, want, tolerance)
	}
}

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1") // the command line may still choose another
	m.Run()
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func TestFitKannistoRecoversItsCurve(t *testing.T) {
	ages, exposures := []float64{80.5, 85.5, 90.5, 100.5, 105.5}, []float64{9000, 5000, 900, 0, 2}
	deaths := make([]float64, len(ages))
	for i, age := range ages {
		deaths[i] = exposures[i] * oldAge.Rate(age)
	}
	deaths[1] = math.NaN()
	got := must(fitKannisto(ages, deaths, exposures))
	near(t, "level", got.Level, oldAge.Level, 1e-8)
	near(t, "slope", got.Slope, oldAge.Slope, 1e-8)
	if _, err := fitKannisto(ages, make([]float64, len(ages)), exposures); err == nil {
		t.Error("a curve was fitted to no deaths")
	}
}

func TestCompleteKeepsTheLifeTableOfGroups(t *testing.T) {
	truth := lifetable.FromRates(invented())
	rapid.Check(t, func(t *rapid.T) {
		width, open := rapid.SampledFrom([]int{1, 5, 10}).Draw(t, "width"), 10*rapid.IntRange(7, 10).Draw(t, "open")
		var ages []int
		for age := 0; age <= open; age += width {
			ages = append(ages, age)
		}
		if width > 1 && rapid.Bool().Draw(t, "infants apart") {
			ages = slices.Insert(ages, 1, 1)
		}
		grouped := func(lt *lifetable.Table) (m []float64) {
			for i, from := range ages {
				to := append(ages[1:len(ages):len(ages)], TopAge+1)[i]
				m = append(m, floats.Sum(lt.Deaths[from:to])/floats.Sum(lt.PersonYears[from:to]))
			}
			return m
		}
		got := lifetable.FromRates(must(Complete(ages, grouped(truth), nil, Tail{})))
		if !floats.EqualApprox(grouped(got), grouped(truth), 1e-8) {
			t.Errorf("group rates %v, want %v", grouped(got), grouped(truth))
		}
		near(t, "e0", got.Expectancy[0], truth.Expectancy[0], 0.02)
		near(t, "m(92)", got.Rates[92]/truth.Rates[92], 1, 0.03)
	})
}

func TestZerosAndGapsBreakNoFit(t *testing.T) {
	want := lifetable.Expectancy(invented())
	for seed := range uint64(20) {
		m, exposures := sample(invented(), 2000, seed)
		if !slices.Contains(m, 0) || !floats.HasNaN(m) {
			t.Fatal("the sample lacks a zero or a gap")
		}
		smooth := must(Complete(singleAges(len(m)), must(PSpline(m, exposures, 0)), exposures, Tail{}))
		for name, got := range map[string][]float64{
			"with exposures": must(Complete(singleAges(len(m)), m, exposures, Tail{})),
			"rates alone":    must(Complete(singleAges(len(m)), m, nil, Tail{})),
			"smoothed":       smooth,
			"spline":         must(FitSpline([]float64{1, 30, 65, 95}, m, exposures)).Rates(),
		} {
			near(t, name, lifetable.Expectancy(got), want, 1)
			if floats.HasNaN(got) || got[TopAge] <= 0 {
				t.Errorf("%s: got %v", name, got)
			}
		}
		near(t, "smoothed m(60)", smooth[60]/invented()[60], 1, 0.25)
	}
}

func TestPSplineKeepsTheDeaths(t *testing.T) {
	m, exposures := sample(invented(), 1e6, 1)
	for _, penalty := range []float64{0, 1, 1e4} {
		near(t, "deaths", floats.Dot(must(PSpline(m, exposures, penalty)), exposures)/floats.Dot(m, exposures), 1, 1e-7)
	}
}

func TestFitSplineRecoversItsCurve(t *testing.T) {
	want := Spline{-5.5, []float64{1, 10, 20, 50, 95}, []float64{-8, -9.3, -7.5, -5.5, -0.7}}
	got := must(FitSpline(want.Knots, want.Rates(), lifetable.FromRates(want.Rates()).PersonYears))
	if !floats.EqualApprox(append(got.Logits, got.Infant), append(want.Logits, want.Infant), 1e-6) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestLoessKeepsAParabolaAndDampsNoise(t *testing.T) {
	parabola, noisy := make([]float64, 101), make([]float64, 101)
	for i := range parabola {
		parabola[i] = 1 + 0.3*float64(i) - 0.01*float64(i*i)
		noisy[i] = parabola[i] + float64(i%2*2-1)
	}
	if !floats.EqualApprox(Loess(parabola, 0.1), parabola, 1e-9) {
		t.Error("a parabola was changed")
	}
	near(t, "the middle", Loess(noisy, 0.25)[50], parabola[50], 0.02)
}

func TestLeeCarterRecoversItsModel(t *testing.T) {
	want := LeeCarter{Alpha: invented(), Beta: floats.Span(make([]float64, TopAge+1), 3, 1), Kappa: []float64{45, 20, 5, -30, -40}}
	floats.Scale(1/floats.Sum(want.Beta), want.Beta)
	for x, m := range want.Alpha {
		want.Alpha[x] = math.Log(m)
	}
	var surface, exposures [][]float64
	for _, kappa := range want.Kappa {
		surface = append(surface, want.Rates(make([]float64, TopAge+1), kappa))
		exposures = append(exposures, lifetable.FromRates(surface[0]).PersonYears)
	}
	got := must(FitLeeCarter(surface, TopAge))
	if !floats.EqualApprox(slices.Concat(got.Alpha, got.Beta, got.Kappa), slices.Concat(want.Alpha, want.Beta, want.Kappa), 1e-9) {
		t.Errorf("got %v, want %v", got, want)
	}
	near(t, "explained", got.Explained, 1, 1e-12)

	floats.Scale(1.2, surface[4][60:]) // a last year that the model cannot follow
	surface[2][7] = 0
	if _, err := FitLeeCarter(surface, 100); err == nil {
		t.Error("a zero rate was accepted")
	}
	got = must(FitLeeCarter(WithoutZeros(surface, nil), 100))
	last := func(lc *LeeCarter) []float64 { return lc.Rates(make([]float64, TopAge+1), lc.Kappa[4]) }
	if !floats.EqualApprox(last(got.Through(surface[4])), surface[4], 1e-12) {
		t.Error("the jump-off is not the observed rates")
	}
	near(t, "e0 after matching", lifetable.Expectancy(last(must(got, got.MatchExpectancy(surface)))), lifetable.Expectancy(surface[4]), 1e-6)
	near(t, "deaths after matching", floats.Dot(last(must(got, got.MatchDeaths(surface, exposures))), exposures[4]), floats.Dot(surface[4], exposures[4]), 1e-6)
	near(t, "sum of kappa", floats.Sum(got.Kappa), 0, 1e-9)
}

func TestRandomWalkIntervalCovers(t *testing.T) {
	steps := distuv.Normal{Mu: -1.5, Sigma: 2, Src: rand.NewPCG(1, 2)}
	years, walk := floats.Span(make([]float64, 100), 1, 100), make([]float64, 180)
	const trials = 2000
	covered := 0.0
	for range trials {
		for i := 1; i < len(walk); i++ {
			walk[i] = walk[i-1] + steps.Rand()
		}
		if w := FitRandomWalk(years, walk[:100]); w.Quantile(80, 0.1) < walk[179] && walk[179] < w.Quantile(80, 0.9) {
			covered++
		}
	}
	near(t, "coverage", covered/trials, 0.8, 0.025)
}

func TestRatiosSpreadAGap(t *testing.T) {
	near(t, "ratio", Ratios([][]float64{{0.032}, {0.001}}, []float64{2000, 2005})[0][0], 2, 1e-12)
}

func TestWideGroupsGetARisingTail(t *testing.T) {
	m := must(Complete([]int{0, 1, 15, 45, 65, 85}, []float64{0.003, 0.0001, 0.001, 0.006, 0.035, 0.17}, nil, Tail{}))
	near(t, "e(85)", lifetable.FromRates(m).Expectancy[85], 1/0.17, 1e-6)
	if !slices.IsSorted(m[70:]) || m[TopAge] < 0.5 {
		t.Errorf("the rates from 70 on are %v", m[70:])
	}
}

func TestNoDeathsAtTheTopAgeIsAnError(t *testing.T) {
	if m, err := Complete(singleAges(TopAge+1), make([]float64, TopAge+1), nil, Tail{}); err == nil {
		t.Errorf("got %v", m)
	}
}
