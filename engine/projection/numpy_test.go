package projection_test

import (
	"math"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"lexis/engine/projection"
	"lexis/internal/tests/testenv"
)

// invented returns the inputs of bench/projection.py.
func invented() (projection.BySex, []projection.Assumptions) {
	const ages = 111
	var base projection.BySex
	years := make([]projection.Assumptions, 83)
	for s := range base {
		base[s] = byAge(ages, func(x float64) float64 {
			return 60000 * math.Exp(-math.Pow(x/float64(82+4*s), 8)) * (1 + 0.2*math.Sin(x/4))
		})
	}
	for i := range years {
		t, y := float64(i), &years[i]
		y.Boys = 0.515
		y.Fertility = byAge(50, func(x float64) float64 { return 0.125 * math.Exp(-square(x-30-0.02*t)/60) })
		clear(y.Fertility[:15])
		for s := range base {
			sex := float64(s)
			y.Mortality[s] = byAge(ages, func(x float64) float64 {
				return (0.003*math.Exp(-x) + 1/(1+math.Exp(10.8+0.5*sex-0.1*x))) * math.Exp(-0.01*t)
			})
			y.NetMigration[s] = byAge(ages, func(x float64) float64 {
				n := 700 * math.Exp(-square(x-27+sex)/200) * math.Cos(t/30)
				if x > 100 {
					n -= 20
				}
				return n
			})
		}
	}
	return base, years
}

func square(x float64) float64 { return x * x }

func byAge(ages int, f func(x float64) float64) []float64 {
	values := make([]float64, ages)
	for x := range values {
		values[x] = f(float64(x))
	}
	return values
}

func TestAgreesWithNumPy(t *testing.T) {
	var out []byte
	for _, python := range []string{"python3", "/usr/bin/python3", ""} {
		if python == "" {
			testenv.Absent(t, "needs Python with NumPy")
		}
		if exec.CommandContext(t.Context(), python, "-c", "import numpy").Run() == nil {
			var err error
			if out, err = exec.CommandContext(t.Context(), python, "../../bench/projection.py", "--print").Output(); err != nil {
				t.Fatal(err)
			}
			break
		}
	}
	cells := strings.Fields(string(out))
	if len(cells) != 84*2*111 {
		t.Fatalf("NumPy gave %d cells", len(cells))
	}
	result := projection.Project(invented())
	for i, text := range cells {
		year, sex, age := i/222, i/111%2, i%111
		want, err := strconv.ParseFloat(text, 64)
		if got := result.Population[year][sex][age]; err != nil || !(math.Abs(got-want) < 1e-7) {
			t.Fatalf("year %d, sex %d, age %d: got %v, NumPy has %s", year, sex, age, got, text)
		}
	}
}

// BenchmarkProject times 83 years, 2 sexes and 111 ages, from death rates to populations and deaths.
func BenchmarkProject(b *testing.B) {
	base, years := invented()
	b.Run("fresh", func(b *testing.B) {
		for b.Loop() {
			projection.Project(base, years)
		}
	})
	b.Run("reused", func(b *testing.B) {
		var r projection.Result
		for b.Loop() {
			r.Project(base, years)
		}
	})
}
