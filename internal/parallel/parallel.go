// Package parallel spreads independent calculations over the cores.
package parallel

import (
	"runtime"

	"golang.org/x/sync/errgroup"
)

// Map calls f for every item, on all cores, and returns the results and the errors in the items' order.
func Map[I, T any](items []I, f func(I) (T, error)) ([]T, []error) {
	out, errs := make([]T, len(items)), make([]error, len(items))
	var g errgroup.Group
	g.SetLimit(runtime.GOMAXPROCS(0))
	for i, item := range items {
		g.Go(func() error {
			out[i], errs[i] = f(item)
			return nil
		})
	}
	_ = g.Wait() // the errors are in errs
	return out, errs
}
