package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// Go lets the heap double between collections. That is too often for a small site, and too much memory for one with
// many areas, whose tables hold no pointers and so cost next to nothing to scan. A fixed headroom suits both.
const (
	headroom                = 128 << 20
	leastGrowth, mostGrowth = 20, 400 // per cent
)

// tuneMemory paces the collector, unless the user has done so.
func tuneMemory() {
	if os.Getenv("GOGC") == "" {
		paceCollector(0)
	}
}

// paceCollector sets the heap's growth until the next collection, and arranges to be called again after it.
func paceCollector(int) {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetGCPercent(int(min(max(100*headroom/(live[0].Value.Uint64()+1), leastGrowth), mostGrowth)))
	runtime.AddCleanup(new(*byte), paceCollector, 0)
}
