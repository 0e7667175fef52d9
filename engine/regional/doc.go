// Package regional describes areas: it sums counts up a hierarchy, completes the demographic balance of a year, and
// delimits the suburban zones around core cities.
//
// A value that is not known is NaN.
package regional
