package graduate

// Sprague's multipliers. A row is one single age within the group, and a column one of the groups that it draws on.
// The last two groups use the first two panels mirrored.
var (
	firstPanel = [5][4]float64{
		{0.3616, -0.2768, 0.1488, -0.0336},
		{0.2640, -0.0960, 0.0400, -0.0080},
		{0.1840, 0.0400, -0.0320, 0.0080},
		{0.1200, 0.1360, -0.0720, 0.0160},
		{0.0704, 0.1968, -0.0848, 0.0176},
	}
	secondPanel = [5][4]float64{
		{0.0336, 0.2272, -0.0752, 0.0144},
		{0.0080, 0.2320, -0.0480, 0.0080},
		{-0.0080, 0.2160, -0.0080, 0},
		{-0.0160, 0.1840, 0.0400, -0.0080},
		{-0.0176, 0.1408, 0.0912, -0.0144},
	}
	middlePanel = [5][5]float64{
		{-0.0128, 0.0848, 0.1504, -0.0240, 0.0016},
		{-0.0016, 0.0144, 0.2224, -0.0416, 0.0064},
		{0.0064, -0.0336, 0.2544, -0.0336, 0.0064},
		{0.0064, -0.0416, 0.2224, 0.0144, -0.0016},
		{0.0016, -0.0240, 0.1504, 0.0848, -0.0128},
	}
)

// Sprague splits consecutive five-year groups into five single ages each by the osculatory interpolation of
// Sprague (1880). It keeps each group's sum, and is exact for counts that are a cubic in age. Where counts
// change abruptly a result may be negative; [Monotone] avoids that.
//
// The groups must all be closed. Sprague panics if there are fewer than four.
func Sprague(groups []float64) []float64 {
	n := len(groups)
	if n < 4 {
		panic("graduate: Sprague needs at least four groups")
	}
	single := make([]float64, 5*n)
	last := len(single) - 1
	for x := range 5 {
		for k := range 4 {
			single[x] += firstPanel[x][k] * groups[k]
			single[5+x] += secondPanel[x][k] * groups[k]
			single[last-x] += firstPanel[x][k] * groups[n-1-k]
			single[last-5-x] += secondPanel[x][k] * groups[n-1-k]
		}
		for g := 2; g < n-2; g++ {
			for k, w := range middlePanel[x] {
				single[5*g+x] += w * groups[g-2+k]
			}
		}
	}
	return single
}
