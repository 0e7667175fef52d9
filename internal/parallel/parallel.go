// Package parallel spreads independent calculations over the cores.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// Cores returns the number of calculations that can run at a time.
func Cores() int { return runtime.GOMAXPROCS(0) }

// Jobs does the jobs 0 to n-1 on at most the given number of workers. newWorker is called once for each, and may set
// up its storage.
func Jobs(n, workers int, newWorker func() func(job int)) {
	var next atomic.Int64
	var running sync.WaitGroup
	for range min(n, workers) {
		running.Go(func() {
			work := newWorker()
			for job := int(next.Add(1)) - 1; job < n; job = int(next.Add(1)) - 1 {
				work(job)
			}
		})
	}
	running.Wait()
}

// Each does the jobs 0 to n-1 on at most the given number of workers.
func Each(n, workers int, work func(job int)) {
	Jobs(n, workers, func() func(int) { return work })
}

// Map calls f for every item, on all cores, and returns the results and the errors in the items' order.
func Map[I, T any](items []I, f func(I) (T, error)) ([]T, []error) { return mapOn(Cores(), items, f) }

// MapAtOnce is [Map] for items that mostly wait for calculations that they share, and so all start together.
func MapAtOnce[I, T any](items []I, f func(I) (T, error)) ([]T, []error) {
	return mapOn(len(items), items, f)
}

// AtOnce is [MapAtOnce] without results.
func AtOnce[I any](items []I, f func(I) error) []error {
	_, errs := MapAtOnce(items, func(item I) (struct{}, error) { return struct{}{}, f(item) })
	return errs
}

func mapOn[I, T any](workers int, items []I, f func(I) (T, error)) ([]T, []error) {
	out, errs := make([]T, len(items)), make([]error, len(items))
	Each(len(items), workers, func(i int) { out[i], errs[i] = f(items[i]) })
	return out, errs
}
