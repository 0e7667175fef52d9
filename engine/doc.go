// Package engine holds no code. The packages below it are Lexis's demography: pure functions on numbers.
//
// A call that breaks a precondition, such as slices that do not cover the same ages, is a mistake in the program and
// panics with a constant message that starts with the package's name. What depends on the data, such as a fit that
// does not converge, is reported as an error, as false or as NaN.
package engine
