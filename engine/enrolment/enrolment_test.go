package enrolment_test

import (
	"errors"
	"fmt"
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"
	"pgregory.net/rapid"

	"lexis/engine/enrolment"
)

func ExampleStep() {
	progression, repetition := []float64{1, 0.9, 0.8}, []float64{0.05, 0.1}
	fmt.Printf("%.0f\n", enrolment.Step([]float64{100, 90}, 120, progression, repetition).Pupils)
	// Output: [125 99]
}

func ExampleCohort() {
	pupils := [][]float64{{100, 70, 60}, {110, 80, 63}, {120, 99, 60}}
	shares := enrolment.Cohort(enrolment.Retention(pupils))
	fmt.Printf("%.1f, %.1f years in school\n", shares, floats.Sum(shares))
	// Output: [1.0 0.8 0.6], 2.4 years in school
}

// Four-year grammar schools in 2010 and 2011: Fiala and Langhamrová (2012), tables 4 to 6.
func TestProgressionAgainstPrint(t *testing.T) {
	now := enrolment.Year{Admitted: 11740, Pupils: []float64{11830, 12174, 13237, 14176}, Leavers: 13560}
	got := enrolment.Progression([]float64{12360, 13287, 14411, 14284}, now, []float64{0.0656, 0.0501, 0.0437, 0.0214})
	if want := []float64{0.939, 0.931, 0.949, 0.962, 0.949}; floats.Distance(got, want, math.Inf(1)) > 0.0006 {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestProgressionUndoesStep(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		pupils := rapid.SliceOfN(rapid.Float64Range(1, 1e4), 1, 12).Draw(t, "pupils")
		n := len(pupils)
		want := rapid.SliceOfN(rapid.Float64Range(0, 1.5), n+1, n+1).Draw(t, "progression")
		repetition := rapid.SliceOfN(rapid.Float64Range(0, 0.5), n, n).Draw(t, "repetition")
		next := enrolment.Step(pupils, rapid.Float64Range(1, 1e4).Draw(t, "admitted"), want, repetition)
		if got := enrolment.Progression(pupils, next, repetition); !floats.EqualApprox(got, want, 1e-9) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

func TestSharedRepetition(t *testing.T) {
	for _, c := range []struct {
		name            string
		pupils          [][]float64
		repeaters, want []float64
	}{
		{"exact", [][]float64{{100, 50}, {0, 40}}, []float64{11, 0.8}, []float64{0.1, 0.02}},
		{"least squares", [][]float64{{100}, {100}}, []float64{4, 6}, []float64{0.05}},
		{"an empty grade", [][]float64{{100, 0}, {0, 0}}, []float64{4, 0}, []float64{0.04, 0}},
		{"too many rates", [][]float64{{100, 50}}, []float64{4}, nil},
		{"singular", [][]float64{{100, 50}, {200, 100}}, []float64{4, 8}, nil},
	} {
		got, err := enrolment.SharedRepetition(c.pupils, c.repeaters)
		if errors.Is(err, enrolment.ErrUndetermined) != (c.want == nil) || !floats.EqualApprox(got, c.want, 1e-12) {
			t.Errorf("%s: got %v, %v, want %v", c.name, got, err, c.want)
		}
	}
}

func TestEnrolRebuildsObservedCohorts(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		pupils := rapid.SliceOfN(rapid.SliceOfN(rapid.Float64Range(1, 1e6), 4, 4), 1, 9).Draw(t, "pupils")
		var entrants []float64
		for _, row := range pupils {
			entrants = append(entrants, row[0])
		}
		for y, row := range enrolment.Enrol(entrants, enrolment.Retention(enrolment.Survival(pupils))) {
			for g, got := range row {
				if math.IsNaN(got) != (g > y) || math.Abs(got/pupils[y][g]-1) > 1e-9 {
					t.Fatalf("year %d, grade %d: got %v, want %v", y, g, got, pupils[y][g])
				}
			}
		}
	})
}

func TestTrendStaysWithinLimits(t *testing.T) {
	observed := [][]float64{{0.8, math.NaN()}, {0.7, 0.5}, {0.9, 0.3}}
	future := enrolment.Extrapolate(observed[2], enrolment.MeanChange(observed), 3, 1)
	for y, want := range [][]float64{{0.95, 0.1}, {1, 0}, {1, 0}} {
		if !floats.EqualApprox(future[y], want, 1e-12) {
			t.Errorf("year %d: got %v, want %v", y, future[y], want)
		}
	}
}

func TestExponential(t *testing.T) {
	got := []float64{enrolment.Exponential(100, 400, 0.5), enrolment.Exponential(0, 10, 0.2)}
	if want := []float64{200, 2}; !floats.EqualApprox(got, want, 1e-12) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// The first set of Anscombe (1973), with x as the logarithm.
func TestFitLog(t *testing.T) {
	x := []float64{10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5}
	for i, v := range x {
		x[i] = math.Exp(v)
	}
	f, err := enrolment.FitLog(x, []float64{8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68})
	got := []float64{f.Intercept, f.Slope, f.InterceptSE, f.SlopeSE, f.EstimateSE, f.Correlation, f.Margin(math.Exp(14), 0.95)}
	want := []float64{3, 0.5, 1.125, 0.118, 1.237, 0.816, 2.2622 * 1.2366 * math.Sqrt(1.0/11+25.0/110)}
	if err != nil || floats.Distance(got, want, math.Inf(1)) > 0.0005 {
		t.Errorf("got %v, %v, want %v", got, err, want)
	}
	if _, err := enrolment.FitLog([]float64{6, 6, 6}, []float64{1, 2, 3}); !errors.Is(err, enrolment.ErrUndetermined) {
		t.Errorf("a constant regressor gave %v", err)
	}
}
