// Package uncertainty simulates the errors of a projection's assumptions, and judges intervals against history.
//
// The assumptions are the median. Each path adds an error to the logarithm of total fertility, to the life expectancy
// of each sex and to net migration, and goes through the yearly step of package projection. The three components are
// independent of one another, and all areas share their draws.
package uncertainty
