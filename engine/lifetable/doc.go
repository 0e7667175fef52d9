// Package lifetable builds life tables from central death rates, and measures the length of life.
//
// Rates are per person-year, finite and not negative. The last age is always open, and its rate must be positive.
// Unless ages are given, element x of a slice belongs to age x. The radix is 1.
//
// The formulas are those of Preston, Heuveline and Guillot, Demography: Measuring and Modeling Population Processes
// (2001), chapter 3.
package lifetable
