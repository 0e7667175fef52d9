package mortality_test

import (
	"fmt"

	"lexis/engine/mortality"
)

func ExampleInterpolate() {
	m := make([]float64, 2)
	mortality.Interpolate(m, []float64{0.04, 0}, []float64{0.01, 0.02}, 0.5)
	fmt.Printf("%.4f\n", m)
	// Output: [0.0200 0.0100]
}
