// Package split divides the gap between two projected populations among its causes, by running the engine again with
// their components swapped. It is also the model "split", which gives reports the result as tables.
package split
