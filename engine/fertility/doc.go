// Package fertility describes, models and projects age-specific fertility rates.
//
// A schedule is a slice of rates, in births per woman a year, at consecutive single ages in completed years. A rate of
// one birth order has all women of the age as its denominator, so the orders add up to the rate of all births.
// No function changes its arguments.
package fertility
