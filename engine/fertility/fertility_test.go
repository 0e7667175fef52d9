package fertility

import (
	"errors"
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"
	"pgregory.net/rapid"
)

func curves() *rapid.Generator[SplitNormal] {
	return rapid.Custom(func(t *rapid.T) SplitNormal {
		return SplitNormal{
			Total: rapid.Float64Range(0.1, 6).Draw(t, "total"), Mode: rapid.Float64Range(21, 35).Draw(t, "mode"),
			Left: rapid.Float64Range(2, 7).Draw(t, "left"), Right: rapid.Float64Range(2, 7).Draw(t, "right"),
		}
	})
}

func threeOrders() [][]float64 {
	return [][]float64{SplitNormal{0.8, 27, 4, 5}.Rates(15, 35), SplitNormal{0.6, 31, 4, 4}.Rates(15, 35), SplitNormal{0.2, 34, 5, 4}.Rates(15, 35)}
}

func TestFitRecoversACurve(t *testing.T) {
	for _, want := range []SplitNormal{{1.9, 21.5, 2.2, 6.5}, {1.5, 31, 5.5, 4.5}, {0.05, 36, 6, 3}} {
		got, err := FitSplitNormal(want.Rates(15, 35), 15)
		if err != nil || !floats.EqualApprox([]float64{got.Total, got.Mode, got.Left, got.Right}, []float64{want.Total, want.Mode, want.Left, want.Right}, 1e-3) {
			t.Errorf("got %v, %v; want %v", got, err, want)
		}
	}
}

func TestFitKeepsTotalAndMeanAge(t *testing.T) {
	rates := sumOrders(threeOrders())
	fit, err := FitSplitNormal(rates, 15)
	if err != nil {
		t.Fatal(err)
	}
	got := fit.Rates(15, 35)
	if math.Abs(Total(got)-1.6) > 1e-12 || math.Abs(MeanAge(got, 15)-MeanAge(rates, 15)) > 1e-6 {
		t.Errorf("total %v, mean age %v; want 1.6, %v", Total(got), MeanAge(got, 15), MeanAge(rates, 15))
	}
	if _, err := FitSplitNormal(make([]float64, 35), 15); err == nil {
		t.Error("a schedule without births was fitted")
	}
}

func TestSmooth(t *testing.T) {
	if got := Smooth([]float64{0, 0, 0.3, 0, 0}, 3); !floats.EqualApprox(got, []float64{0, 0.1, 0.1, 0.1, 0}, 1e-15) {
		t.Errorf("got %v", got)
	}
}

// Zeman (2019) writes the path as the regression plus a fading part of its last residual.
func TestAnchoredIsTheArticlesFormula(t *testing.T) {
	observed := [][]float64{{0.031}, {0.036}, {0.043}, {0.042}, {0.049}}
	trend := FitLogTrend(observed)
	fitted := func(time int) float64 { return trend.Fitted(time)[0] }
	for time := 5; time <= 40; time++ {
		want := fitted(time) + (0.049-fitted(5))*(fitted(40)-fitted(time))/(fitted(40)-fitted(5))
		if got := trend.Anchored(time, 40)[0]; math.Abs(got-want) > 1e-15 {
			t.Errorf("time %d: got %v, want %v", time, got, want)
		}
	}
}

func TestFallingTrendEndsAtZero(t *testing.T) {
	trend := FitLogTrend([][]float64{{0.03}, {0.015}, {0.005}})
	if mid, end := trend.Anchored(20, 40)[0], trend.Anchored(40, 40)[0]; mid <= 0 || mid >= 0.005 || end != 0 {
		t.Errorf("got %v on the way and %v at the end", mid, end)
	}
}

func TestCohortEqualsPeriodUnderConstantRates(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rates := curves().Draw(t, "curve").Rates(15, 35)
		cohort := Cohort(1980, 15, func(int) []float64 { return rates })
		if math.Abs(Total(cohort)-Total(rates)) > 1e-12 || math.Abs(MeanAge(cohort, 15)-0.5-MeanAge(rates, 15)) > 1e-9 {
			t.Fatalf("cohort %v, period %v", cohort, rates)
		}
	})
}

func TestCohortFollowsTheDiagonal(t *testing.T) {
	period := map[int][]float64{2000: {1, 2}, 2001: {10, 20}, 2002: {100, 200}}
	if got := Cohort(1980, 20, func(year int) []float64 { return period[year] }); !floats.Equal(got, []float64{0.5, 15, 100}) {
		t.Errorf("got %v", got)
	}
}

func TestSplitsKeepEachAgesRate(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rates, reference := curves().Draw(t, "curve").Rates(15, 35), threeOrders()
		empty := rapid.IntRange(0, 34).Draw(t, "empty age")
		for _, order := range reference {
			order[empty] = 0
		}
		for _, orders := range [][][]float64{SplitByAge(rates, reference), SplitByRank(rates, reference)} {
			if !floats.EqualApprox(sumOrders(orders), rates, 1e-12) {
				t.Fatalf("the orders add up to %v, want %v", sumOrders(orders), rates)
			}
		}
	})
}

func TestSplitByRankFollowsPostponement(t *testing.T) {
	reference, later := threeOrders(), threeOrders()
	for o, order := range reference {
		reference[o], later[o] = append(order, 0, 0, 0), append([]float64{0, 0, 0}, order...)
	}
	for o, got := range SplitByRank(sumOrders(later), reference) {
		if !floats.EqualApprox(got, later[o], 1e-9) {
			t.Errorf("order %d: got %v, want %v", o+1, got, later[o])
		}
	}
}

func TestMatchFirstBirths(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		share, age := rapid.Float64Range(0.35, 0.6).Draw(t, "share"), rapid.Float64Range(27, 29.5).Draw(t, "age")
		got, err := MatchFirstBirths(threeOrders(), 15, share, age)
		if err != nil {
			t.Fatal(err)
		}
		if math.Abs(Total(got[0])-1.6*share) > 1e-9 || math.Abs(MeanAge(got[0], 15)-age) > 1e-8 || !floats.EqualApprox(sumOrders(got), sumOrders(threeOrders()), 1e-12) {
			t.Fatalf("total %v, mean age %v", Total(got[0]), MeanAge(got[0], 15))
		}
	})
	for _, bad := range [][2]float64{{48, 28}, {0.5, 17}, {-1, 28}} {
		if _, err := MatchFirstBirths(threeOrders(), 15, bad[0], bad[1]); !errors.Is(err, ErrUnreachable) {
			t.Errorf("share and age %v: got %v", bad, err)
		}
	}
}
