// Package split is the model that divides the gap between two variants among its causes.
package split
