package sitetest

import (
	"fmt"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"lexis/internal/input/files"
	"lexis/internal/product"
	"lexis/internal/site"
	"lexis/internal/site/serve"
	"lexis/internal/site/starter"
)

func TestPreviewFollowsEditsAndSurvivesFaults(t *testing.T) {
	dir := t.TempDir()
	if _, err := starter.Write(dir, starter.Files()); err != nil {
		t.Fatal(err)
	}
	folder, err := files.Open(dir)
	if err != nil {
		t.Fatal(err)
	}
	preview := serve.New(func() (*site.Site, error) { return site.Load(product.Site(site.Options{Folder: folder, Draft: true})) }, func(error) {})
	if err := serve.Watch(t.Context(), []string{dir}, nil, preview.Reload, func(err error) { t.Error(err) }); err != nil {
		t.Fatal(err)
	}
	server := httptest.NewServer(preview)
	t.Cleanup(server.Close)
	const scenario = "content/scenarios/projection.yaml"
	edit := func(old, replacement string) {
		if err := os.WriteFile(filepath.Join(dir, scenario), []byte(strings.Replace(readFile(t, dir, scenario), old, replacement, 1)), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	b := newTab(t)
	shows := func(text string) { b.await(fmt.Sprintf(`document.body.innerText.includes(%q)`, text)) }

	b.open(server.URL+"/", "results/")
	eval[bool](b, `scrollTo(0, 700), true`)
	b.await(`document.querySelector("#figure-1 .chart svg path")`)

	edit("2050: 1.65", "2050: 2.34")
	shows("2.34")
	b.await(`Math.abs(scrollY - 700) < 3`)

	edit("  tfr:", "  tfrr:")
	shows("projection.yaml:13")
	shows(`did you mean "tfr"?`)

	edit("  tfrr:", "  tfr:")
	shows("2.34")
	b.await(`Math.abs(scrollY - 700) < 3`)
}
