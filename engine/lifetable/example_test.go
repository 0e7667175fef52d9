package lifetable_test

import (
	"fmt"

	"lexis/engine/lifetable"
)

func ExampleAbridged() {
	// Invented rates at ages 0, 1-4, 5-39, 40-69 and 70 and over.
	t := lifetable.Abridged([]float64{0, 1, 5, 40, 70}, []float64{0.004, 0.0002, 0.0006, 0.008, 0.07}, nil)
	fmt.Printf("e0 is %.1f years, and %.0f %% reach 70\n", t.Expectancy[0], 100*t.Survival(70))
	// Output: e0 is 76.5 years, and 77 % reach 70
}
