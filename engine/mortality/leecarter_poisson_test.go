package mortality

import (
	"bytes"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"
)

// poissonCounts returns invented deaths and exposures of 40 years and 101 ages, in a country of five million women.
func poissonCounts() (deaths, exposures [][]float64) {
	random := rand.NewPCG(1, 2)
	for t := range 40 {
		d, e := make([]float64, 101), make([]float64, 101)
		for x := range d {
			age := float64(x)
			rate := 0.01*math.Exp(-2*age) + 2e-4 + logistic(0.11*(age-102))
			e[x] = math.Round(60_000 * math.Exp(-math.Pow(age/84, 9)))
			d[x] = distuv.Poisson{Lambda: e[x] * rate * math.Exp(-float64(t)*(0.035-0.0003*age)), Src: random}.Rand()
		}
		deaths, exposures = append(deaths, d), append(exposures, e)
	}
	return deaths, exposures
}

// At the maximum of the likelihood, the residuals sum to zero at each age, and weighted by β in each year.
func TestPoissonLeeCarterSolvesTheLikelihoodEquations(t *testing.T) {
	deaths, exposures := poissonCounts()
	deaths[3][50] = math.NaN()
	lc, _, err := FitPoissonLeeCarter(deaths, exposures)
	if err != nil {
		t.Fatal(err)
	}
	sums := make([]float64, 101+40)
	for year, kappa := range lc.Kappa {
		for x, m := range lc.Rates(make([]float64, 101), kappa) {
			if residual := deaths[year][x] - m*exposures[year][x]; !math.IsNaN(residual) {
				sums[x] += residual
				sums[101+year] += residual * lc.Beta[x]
			}
		}
	}
	for i, sum := range sums {
		if !(math.Abs(sum) < 1e-4) {
			t.Errorf("equation %d is off by %v", i, sum)
		}
	}
	for year := range deaths {
		deaths[year][9] = 0
	}
	if _, _, err := FitPoissonLeeCarter(deaths, exposures); err == nil {
		t.Error("an age without deaths was fitted")
	}
}

// With LEXIS_BENCH_COUNTS it also writes its counts to that file, for bench/poisson.R.
func BenchmarkPoissonLeeCarter(b *testing.B) {
	deaths, exposures := poissonCounts()
	if name := os.Getenv("LEXIS_BENCH_COUNTS"); name != "" {
		var csv bytes.Buffer
		csv.WriteString("year,age,deaths,exposure\n")
		for t := range deaths {
			for x := range deaths[t] {
				fmt.Fprintf(&csv, "%d,%d,%v,%v\n", t, x, deaths[t][x], exposures[t][x])
			}
		}
		if err := os.WriteFile(name, csv.Bytes(), 0o600); err != nil {
			b.Fatal(err)
		}
	}
	var deviance Deviance
	var err error
	for b.Loop() {
		if _, deviance, err = FitPoissonLeeCarter(deaths, exposures); err != nil {
			b.Fatal(err)
		}
	}
	b.ReportMetric(deviance.All, "deviance")
}
