package mortality_test

import (
	"fmt"

	"lexis/engine/mortality"
)

func ExampleImprovement_Project() {
	// An invented infant rate improves by 4 % at first, and not at all after four years.
	im := mortality.Improvement{Ratios: []float64{1.04}, Pace: 1, Duration: 4}
	im.Project([]float64{0.005}, 6, func(_ int, m, _ []float64) { fmt.Printf("%.2f ", 1000*m[0]) })
	// Output: 5.00 4.81 4.67 4.58 4.53 4.53
}
