package sitetest

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"lexis/internal/edition"
	"lexis/internal/model"
	"lexis/internal/product"
	"lexis/internal/site"
	"lexis/internal/site/editions"
	"lexis/internal/site/starter"
)

// addTrackRecord gives the sample two editions and a track record, so that every test of whole sites covers their pages.
func addTrackRecord() {
	if err := addEditions(); err != nil {
		panic(err)
	}
	sampleFiles["content/corrections.yaml"] = fmt.Sprintf(
		"- {edition: 2026, date: 2026-07-01, was: sentnce, now: '%s', reason: '%[1]s'}\n", hostile)
	sampleFiles["content/observed.csv"] = "year,population,births,deaths\n2025,,20000,\n2026,4000000,60000,45000\n2028,4100000,,\n"
	sampleFiles["content/site.yaml"] += "track_record:\n  observed: observed.csv\n  breaks: [{year: 2027, change: -9000, title: '" + hostile + "'}]\n"
}

func addEditions() error {
	dir, err := os.MkdirTemp("", "lexis-editions-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	// The later edition freezes a report with hostile titles, in two languages, of which the sample has dropped one.
	sources := starter.Files()
	delete(sources, "content/reports/results.md")
	maps.DeleteFunc(sources, func(name string, _ []byte) bool { return strings.HasPrefix(name, "content/pages/") })
	sources["content/site.yaml"] = []byte("languages: [en, cs]\ntitle: '" + hostile + "'\n")
	sources["content/reports/titles.md"] = []byte(sampleFiles["content/reports/titles.md"] + "\nA sentnce, and [home](/).\n")
	if _, err := starter.Write(dir, sources); err != nil {
		return err
	}
	const file = "content/scenarios/projection.yaml"
	for i, name := range []string{"2025", "2026"} {
		text := strings.NewReplacer("to: 2075", "to: 2032", "2025: 1.55", name+": 1.4", "  low:\n", "  low:\n    title: '"+hostile+"'\n").Replace(string(starter.Files()[file]))
		o := edition.Options{Models: model.All(), Name: name, Title: hostile, Description: hostile, Date: time.Date(2025+i, 6, 1, 0, 0, 0, 0, time.UTC), Version: "test"}
		if i > 0 {
			o.Pages = editions.Snapshot(product.Site(site.Options{}))
		}
		writeErr := os.WriteFile(filepath.Join(dir, file), []byte(text), 0o666)
		if _, err := edition.Release(context.Background(), dir, o); err != nil || writeErr != nil {
			return errors.Join(writeErr, err)
		}
	}
	return fs.WalkDir(os.DirFS(dir), edition.Folder, func(name string, d fs.DirEntry, err error) error {
		if err != nil || d.IsDir() {
			return err
		}
		data, err := os.ReadFile(filepath.Join(dir, name))
		sampleFiles[name] = string(data)
		return err
	})
}

func TestTheSwitcherLeadsToAnEditionAndCloses(t *testing.T) {
	b := newTab(t)
	b.open(fromDisk(t, sample(t)), "about/index.html")
	const open = `document.querySelector(".switcher summary").click();`
	for _, leave := range []string{`document.dispatchEvent(new KeyboardEvent("keydown", {key: "Escape"}))`, `document.querySelector("h1").click()`} {
		if eval[bool](b, open+leave+`; document.querySelector(".switcher").open`) {
			t.Errorf("the switcher stays open after %s", leave)
		}
	}
	if !eval[bool](b, open+`document.querySelector(".switcher a").checkVisibility()`) {
		t.Fatal("the switcher does not open")
	}
	if href := eval[string](b, `document.querySelector(".switcher a").href`); !strings.HasSuffix(href, "/editions/2026/index.html") {
		t.Errorf("its first link is %s", href)
	}
}
