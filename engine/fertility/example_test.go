package fertility_test

import (
	"fmt"

	"lexis/engine/fertility"
)

func ExampleSplitNormal() {
	rates := fertility.SplitNormal{Total: 1.6, Mode: 30, Left: 5, Right: 5}.Rates(15, 30)
	fmt.Printf("TFR %.2f, mean age %.1f\n", fertility.Total(rates), fertility.MeanAge(rates, 15))
	// Output: TFR 1.60, mean age 30.0
}

func ExampleLogTrend_Anchored() {
	// An invented rate at one age, in four years.
	trend := fertility.FitLogTrend([][]float64{{0.040}, {0.048}, {0.050}, {0.056}})
	for _, t := range []int{4, 10, 20, 30} {
		fmt.Printf("t=%d: %.4f\n", t, trend.Anchored(t, 20)[0])
	}
	// Output:
	// t=4: 0.0560
	// t=10: 0.0653
	// t=20: 0.0723
	// t=30: 0.0723
}

func ExampleParity() {
	// Of 100 women, 85 have a first child, 60 a second and 15 a third.
	fmt.Printf("%.2f\n", fertility.Parity([]float64{0.85, 0.60, 0.15}))
	// Output: [0.15 0.25 0.45 0.15]
}
