package sitetest

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"lexis/internal/input/files"
	"lexis/internal/site/starter"
)

// bilingual is a small site in English and Czech, with one report that has been translated and one that has not.
var bilingual = shared("bilingual", func() *files.Folder {
	const figure = "```figure\nid: figure-1\ntitle: TFR\nfrom: projection/indicators\nwhere: {indicator: tfr}\n```\n"
	filler := strings.Repeat("Text.\n\n", 40)
	fsys := fstest.MapFS{}
	for name, data := range starter.Files() {
		if strings.HasPrefix(name, "content/scenarios/") {
			fsys[name] = &fstest.MapFile{Data: []byte(strings.Replace(string(data), "to: 2075", "to: 2035", 1))}
		}
	}
	for name, text := range map[string]string{
		"content/site.yaml": fmt.Sprintf("title: '%s'\nlanguages: [en, cs]\n", hostile),
		"content/site.cs.yaml": fmt.Sprintf("title: '%[1]s'\nfooter: '%[1]s'\nlabels: {variant.low: '%[1]s'}\n"+
			"words: {'Examplia, projection of 2025': '%[1]s'}\n", hostile),
		"content/reports/results.md":    "---\ntitle: Results\n---\n## Size\n\n" + filler + "## Births\n\n" + figure + filler,
		"content/reports/results.cs.md": "---\ntitle: Výsledky\n---\n## Počet\n\n" + filler + "## Narození\n\n" + figure + filler,
		"content/reports/notes.md":      "---\ntitle: Notes\n---\nSee [births](results.md#births) and @results/figure-1.\n",
	} {
		fsys[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return files.FromFS(fsys)
})

func TestChangingTheLanguageKeepsThePlace(t *testing.T) {
	b := newTab(t)
	for from, to := range map[string]string{"births": "main h2:nth-of-type(2)", "figure-1": "#figure-1"} {
		b.open(fromDisk(t, bilingual(t)), "results/index.html")
		eval[bool](b, fmt.Sprintf(`location.hash = %q; scrollTo(0, 0);
			setTimeout(() => document.querySelector(".languages [lang=cs]").click()), true`, from))
		b.await(`document.documentElement.lang === "cs" && scrollY > 500`)
		if !eval[bool](b, fmt.Sprintf(`document.querySelector(%q).id === decodeURIComponent(location.hash.slice(1))`, to)) {
			t.Errorf("#%s leads to %s, want %s", from, eval[string](b, "location.href"), to)
		}
	}
}
