package mortality

import (
	"math"

	"gonum.org/v1/gonum/stat"

	"lexis/engine/lifetable"
)

// Course sums up how life expectancy at birth has moved, to judge a forecast by.
type Course struct {
	Pace  float64 // the slope of the least-squares line through all years, in years a year
	Level float64 // in the last year, on the line through the last ten years or the last three schedules
}

// CourseOf returns the course of a surface at two or more ascending years. It panics if the lengths differ.
func CourseOf(surface [][]float64, years []float64) Course {
	if len(surface) < 2 {
		panic(noYears)
	}
	if len(years) != len(surface) {
		panic(badLength)
	}
	last := len(years) - 1
	e0 := make([]float64, len(years))
	recent := 0
	for t, m := range surface {
		e0[t] = lifetable.Expectancy(m)
		if years[t] <= years[last]-10 && t+3 <= last {
			recent = t + 1
		}
	}
	_, pace := stat.LinearRegression(years, e0, nil, false)
	intercept, slope := stat.LinearRegression(years[recent:], e0[recent:], nil, false)
	return Course{Pace: pace, Level: intercept + slope*years[last]}
}

// Rise sums up the rates that are higher in one schedule than in an earlier one.
type Rise struct {
	Cost   float64 // the years of life expectancy that the later schedule would gain if no rate had risen
	Age    int     // below [OldAge], at which the rate has grown most
	Factor float64 // by which it has grown
}

// RiseOf compares two schedules. It panics if they are empty, or their lengths differ.
func RiseOf(from, to []float64) Rise {
	if len(from) != len(to) {
		panic(badLength)
	}
	var r Rise
	held := make([]float64, len(to))
	for x, rate := range to {
		held[x] = math.Min(from[x], rate)
		if x < OldAge && from[x] > 0 && rate/from[x] > r.Factor {
			r.Age, r.Factor = x, rate/from[x]
		}
	}
	r.Cost = lifetable.Expectancy(held) - lifetable.Expectancy(to)
	return r
}
