package lifetable

import (
	"flag"
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"
	"pgregory.net/rapid"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1") // the command line may still choose another
	m.Run()
}

// schedule draws Gompertz-Makeham rates, some so steep that nobody reaches the last age.
func schedule(t *rapid.T) []float64 {
	m := make([]float64, 111)
	level, slope := rapid.Float64Range(1e-5, 2e-4).Draw(t, "level"), rapid.Float64Range(0.07, 0.12).Draw(t, "slope")
	for x := range m {
		m[x] = 2e-4 + level*math.Exp(slope*float64(x))
	}
	m[0] = rapid.Float64Range(0, 0.2).Draw(t, "infant")
	return m
}

func near(t interface{ Errorf(string, ...any) }, name string, got, want, tolerance float64) {
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %v, want %v", name, got, want)
	}
}

func TestIdentities(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := schedule(t)
		lt := FromRates(m)
		e0 := lt.Expectancy[0]
		near(t, "all deaths", floats.Sum(lt.Deaths), 1, 1e-12)
		near(t, "all person-years", floats.Sum(lt.PersonYears), e0, 1e-10)
		near(t, "Expectancy", Expectancy(m), e0, 1e-10)
		near(t, "survival to the median", lt.Survival(lt.MedianAge()), 0.5, 1e-12)
		ratios := make([]float64, len(m))
		near(t, "e0 of SurvivalRatios", SurvivalRatios(ratios, m), e0, 1e-10)
		back := RatesOf(lt.Probabilities)
		for x := 1; x < 110; x++ {
			near(t, "m·L", m[x]*lt.PersonYears[x], lt.Deaths[x], 1e-12)
			near(t, "L from the ratio", ratios[x]*lt.PersonYears[x-1], lt.PersonYears[x], 1e-12)
			if lt.Probabilities[x] < 1 {
				near(t, "RatesOf", back[x], m[x], 1e-10)
			}
		}
		near(t, "open ratio", ratios[110]*(lt.PersonYears[109]+lt.PersonYears[110]), lt.PersonYears[110], 1e-12)
	})
}

func TestConstantRateGivesItsReciprocal(t *testing.T) {
	m := make([]float64, 50)
	floats.AddConst(0.02, m)
	for _, e := range FromRates(m).Expectancy {
		near(t, "e(x)", e, 50, 1e-10)
	}
	near(t, "abridged e0", Abridged([]float64{0, 1, 5, 10}, m[:4], nil).Expectancy[0], 50, 1e-10)
}

func TestFactorReachesTheTarget(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, target := schedule(t), rapid.Float64Range(25, 100).Draw(t, "target")
		k, ok := Factor(m, target, rapid.Float64Range(0.01, 50).Draw(t, "guess"))
		if !ok {
			t.Fatal("no factor")
		}
		floats.Scale(k, m)
		near(t, "e0", Expectancy(m), target, 1e-7)
	})
	if k, ok := Factor([]float64{0, 0, 0, 0.5}, 2, 1); ok {
		t.Errorf("got the factor %v for a life shorter than the years without deaths", k)
	}
}

// Arriaga is compared with the textbook's form, direct plus indirect effect (Preston and others, equation 3.11).
func TestArriaga(t *testing.T) {
	oneWay := func(a, b *Table, x int) float64 {
		direct := a.Survivors[x] * (b.PersonYears[x]/b.Survivors[x] - a.PersonYears[x]/a.Survivors[x])
		later := b.Survivors[x+1] * b.Expectancy[x+1]
		return direct + later*(a.Survivors[x]/b.Survivors[x]-a.Survivors[x+1]/b.Survivors[x+1])
	}
	rapid.Check(t, func(t *rapid.T) {
		a, b := FromRates(schedule(t)), FromRates(schedule(t))
		parts := Arriaga(a, b)
		near(t, "sum", floats.Sum(parts), b.Expectancy[0]-a.Expectancy[0], 1e-10)
		for x := range 60 {
			near(t, "part", parts[x], (oneWay(a, b, x)-oneWay(b, a, x))/2, 1e-9)
		}
	})
}

func TestModalAgeIsTheGompertzMode(t *testing.T) {
	m := make([]float64, 111)
	for x := range m {
		m[x] = 0.1 * math.Exp(0.1*(float64(x)-84)) // the mode is where the rate equals its slope
	}
	m[0] = 0.3
	near(t, "mode", FromRates(m).ModalAge(), 84, 0)
}

func TestCohortRatesFollowTheDiagonal(t *testing.T) {
	period := [][]float64{{10, 20, 30}, {8, 16, 24}, {6, 12, 18}}
	if got, want := CohortRates(period, 0), []float64{9, 14, 18}; !floats.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestAgeWithShareLeft(t *testing.T) {
	e := make([]float64, 91)
	for x := range e {
		e[x] = 90 - float64(x) // everyone dies at 90
	}
	near(t, "age", AgeWithShareLeft(e, 0.25), 67.5, 1e-12)
}

func BenchmarkSurvivalRatios(b *testing.B) {
	m, dst := floats.LogSpan(make([]float64, 111), 1e-4, 0.8), make([]float64, 111)
	for b.Loop() {
		SurvivalRatios(dst, m)
	}
}

func BenchmarkFactor(b *testing.B) {
	m := floats.LogSpan(make([]float64, 111), 1e-4, 0.8)
	e0 := Expectancy(m)
	for b.Loop() {
		Factor(m, e0, 1.001)
	}
}

func TestInfantShareFollowsHighMortality(t *testing.T) {
	for _, c := range []struct{ m0, a0 float64 }{{0.003, 0.14}, {0.05, 0.216}, {0.2, 0.31}} {
		m := []float64{c.m0, 0.01, 0.02, 0.03}
		lt := FromRates(m)
		if got := (lt.PersonYears[0] - lt.Survivors[1]) / lt.Deaths[0]; math.Abs(got-c.a0) > 1e-9 {
			t.Errorf("m(0) = %v: a(0) = %v, want %v", c.m0, got, c.a0)
		}
		if got := RatesOf(lt.Probabilities)[0]; math.Abs(got-c.m0) > 1e-12 {
			t.Errorf("m(0) = %v comes back from q(0) as %v", c.m0, got)
		}
		if k, ok := Factor(m, lt.Expectancy[0], 1+9e-6); !ok || math.Abs(k-1) > 1e-9 {
			t.Errorf("m(0) = %v: the factor for the table's own e(0) is %v", c.m0, k)
		}
	}
}
