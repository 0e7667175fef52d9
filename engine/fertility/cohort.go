package fertility

// Cohort returns the rates that the women born in one year live through, given the period schedule of each year,
// which starts at firstAge and has the same length every year.
//
// Element i is the rate in the year born+firstAge+i, during which the women reach the age X = firstAge+i. They spend
// half of that year at each of two ages in completed years, so their rate is (f(X−1) + f(X)) / 2, and the result is one
// longer than a period schedule. Its [Total] is completed fertility. Births at age reached X fall at exact age X on
// average, so the cohort's mean age is [MeanAge] less half a year.
func Cohort(born, firstAge int, period func(year int) []float64) []float64 {
	out := make([]float64, len(period(born+firstAge))+1)
	for i := range out {
		rates := period(born + firstAge + i)
		if i > 0 {
			out[i] += rates[i-1] / 2
		}
		if i < len(rates) {
			out[i] += rates[i] / 2
		}
	}
	return out
}

// Parity returns the shares of a cohort's women who end with 0, 1, …, k−1 and with k or more children, given its
// completed fertility of each of the birth orders 1 to k. The last must be order k alone, without the later ones:
// completed fertility of order i is the share of women who have at least i children.
//
// The shares add up to 1. A negative one shows that the rates by order contradict each other.
func Parity(completed []float64) []float64 {
	shares, atLeast := make([]float64, 0, len(completed)+1), 1.0
	for _, next := range completed {
		shares, atLeast = append(shares, atLeast-next), next
	}
	return append(shares, atLeast)
}
