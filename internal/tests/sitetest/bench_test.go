package sitetest

import (
	"testing"

	"lexis/internal/product"
	"lexis/internal/scenario"
	"lexis/internal/site"
)

// BenchmarkPreview measures what the preview does after an edit: load the site afresh, and make the page in view.
func BenchmarkPreview(b *testing.B) {
	for _, page := range []string{"index.html", "results-2018/index.html"} {
		b.Run(page, func(b *testing.B) {
			options := product.Site(site.Options{Folder: site.BuiltIn(), Draft: true, Kept: new(scenario.FileTables)})
			for b.Loop() {
				s, err := site.Load(options)
				if err != nil {
					b.Fatal(err)
				}
				o, found, err := s.Find(page)
				if !found {
					b.Fatal("no such page: ", err)
				}
				if _, err := o.Make(); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
