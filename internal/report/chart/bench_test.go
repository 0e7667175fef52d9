package chart

import (
	"os"
	"testing"

	"lexis/internal/report/jsvm"
)

// BenchmarkDraw draws each figure of the gallery in an interpreter that has already started.
func BenchmarkDraw(b *testing.B) {
	b.Setenv("LEXIS_CACHE", os.DevNull) // holds nothing
	uncached := jsvm.New(os.DirFS("../../.."))
	for _, f := range gallery(b).Entries() {
		c, err := build(f.Value, nil)
		if err != nil {
			b.Fatal(err)
		}
		b.Run(f.Key, func(b *testing.B) {
			for b.Loop() {
				if _, err := c.SVG(uncached); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
