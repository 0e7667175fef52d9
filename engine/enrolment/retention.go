package enrolment

import "math"

// Survival returns the share of each entering cohort that is found in each grade,
//
//	c(y, g) = X(y, g) / X(y-g+1, 1),
//
// from pupils X by year and grade. It is NaN for cohorts that entered before the first year.
func Survival(pupils [][]float64) [][]float64 {
	return alongCohorts(pupils, func(y, g int) float64 { return ratio(pupils[y][g], pupils[y-g][0]) })
}

// Retention returns the ratio of each grade to the grade below it a year earlier,
//
//	R(y, g) = X(y, g) / X(y-1, g-1),  R(y, 1) = 1,
//
// from pupils or from their [Survival]. It is NaN for cohorts that entered before the first year.
func Retention(pupils [][]float64) [][]float64 {
	return alongCohorts(pupils, func(y, g int) float64 { return ratio(pupils[y][g], pupils[y-1][g-1]) })
}

func alongCohorts(m [][]float64, cell func(y, g int) float64) [][]float64 {
	out := make([][]float64, len(m))
	for y, row := range m {
		out[y] = make([]float64, len(row))
		for g := range row {
			switch {
			case g == 0:
				out[y][g] = 1
			case g > y:
				out[y][g] = math.NaN()
			default:
				out[y][g] = cell(y, g)
			}
		}
	}
	return out
}

// MeanChange returns each grade's mean yearly change from its first known value to that of the last year.
// It is NaN for a grade with fewer than two values. It panics if m has no year.
func MeanChange(m [][]float64) []float64 {
	if len(m) == 0 {
		panic(noYears)
	}
	last := len(m) - 1
	change := make([]float64, len(m[last]))
	for g := range change {
		first := 0
		for first < last && math.IsNaN(m[first][g]) {
			first++
		}
		change[g] = ratio(m[last][g]-m[first][g], float64(last-first))
	}
	return change
}

// Extrapolate returns the years that follow last, each grade moving by its yearly change and staying between 0 and
// limit.
// It panics if years is negative, or if change has fewer grades than last.
func Extrapolate(last, change []float64, years int, limit float64) [][]float64 {
	if years < 0 {
		panic(noYears)
	}
	if years > 0 && len(change) < len(last) {
		panic(badLength)
	}
	out := make([][]float64, years)
	for y := range out {
		out[y] = make([]float64, len(last))
		for g, v := range last {
			out[y][g] = min(limit, max(0, v+float64(y+1)*change[g]))
		}
	}
	return out
}

// Cohort follows those who enter in the first year of retention, and returns the share of them that reaches each
// grade, which is never above 1:
//
//	l(1) = 1,  l(g) = min(1, l(g-1) R(g, g)).
//
// The sum of the shares is the years that an entrant can expect in school, the efficiency index of
// Prasith-rathsint and Manasirisuk (1986). It panics unless retention has a grade, and as many years as grades.
func Cohort(retention [][]float64) []float64 {
	if len(retention) == 0 || len(retention) < len(retention[0]) {
		panic(noYears)
	}
	if len(retention[0]) == 0 {
		panic(noGrades)
	}
	shares := make([]float64, len(retention[0]))
	shares[0] = 1
	for g := 1; g < len(shares); g++ {
		shares[g] = min(1, shares[g-1]*retention[g][g])
	}
	return shares
}

// Enrol carries each year's entrants through the grades,
//
//	N(y, 1) = entrants(y),  N(y, g) = N(y-1, g-1) R(y, g),
//
// and returns pupils by year and grade. It panics unless retention covers the years of entrants.
func Enrol(entrants []float64, retention [][]float64) [][]float64 {
	if len(retention) < len(entrants) {
		panic(badLength)
	}
	pupils := alongCohorts(retention[:len(entrants)], func(int, int) float64 { return 0 })
	for y, row := range pupils {
		row[0] = entrants[y]
		for g := 1; g < len(row) && g <= y; g++ {
			row[g] = pupils[y-1][g-1] * retention[y][g]
		}
	}
	return pupils
}

// Exponential returns the value at the given fraction of the way from one count to another, at a constant rate of
// growth: from (to/from)^fraction. Where either is zero no such rate exists, and it follows a straight line.
func Exponential(from, to, fraction float64) float64 {
	if from == 0 || to == 0 {
		return from + (to-from)*fraction
	}
	return from * math.Pow(to/from, fraction)
}
