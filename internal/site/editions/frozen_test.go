package editions

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"lexis/internal/edition"
	"lexis/internal/model"
	"lexis/internal/site"
)

const (
	reportFile = "content/reports/results.md"
	frozenPage = "editions/2025/results/index.html"
	results    = `---
title: The poplation to 2035
---
Fertility is {{ value "projection/indicators" "variant=medium indicator=tfr year=2025" decimals=2 }} in 2025, as
@table-1 shows, and *sligthly* more later, among 4.2 million people. See [the notes](notes.md), [home](/) and
[the comparison](/compare/).

` + "```table\nid: table-1\ntitle: People by varaint\nfrom: projection/indicators\nwhere: {indicator: population, year: 2035}\n```\n"
)

func newPublication(t *testing.T) project {
	p := newProject(t)
	p.write(reportFile, results)
	p.write("content/reports/notes.md", "---\ntitle: Notes\n---\nSee [the plan](plan.txt).\n")
	p.write("content/reports/plan.txt", "A plan.\r\n")
	return p
}

// publish releases the project with its pages, whose charts are not drawn.
func (p project) publish(name string) {
	p.Helper()
	o := edition.Options{
		Models: model.All(), Name: name, Date: time.Date(2025, 11, 28, 0, 0, 0, 0, time.UTC), Version: "test",
		Pages: Snapshot(p.options()),
	}
	_, err := edition.Release(p.Context(), p.dir, o)
	p.must(err)
}

func (p project) load() *site.Site {
	p.Helper()
	s, err := site.Load(p.options())
	p.must(err)
	return s
}

var banner = regexp.MustCompile(`(?s)<aside class="frozen".*?</aside>`)

func TestAReportOutlivesItsSources(t *testing.T) {
	p := newPublication(t)
	live := p.build()
	p.publish("2025")
	before := p.build()
	p.wantIn(before[frozenPage], "Fertility is 1.55", "Kept as it was released on 28 November 2025",
		`href="../notes/index.html"`, `href="../home.html"`, `href="../../../compare/index.html"`,
		`href="../../../results/index.html">This page as it is now`, `href="../assets/css/site.css"`)
	p.wantIn(before["results/index.html"], `href="../`+frozenPage+`"`)
	p.wantIn(before["editions/2025/index.html"], `href="../../`+frozenPage+`"`)
	for _, name := range []string{"results/table-1.csv", "results/results.xlsx", "files/content/reports/plan.txt", "assets/css/site.css"} {
		if got := before["editions/2025/"+name]; got == "" || got != live[name] {
			t.Errorf("%s was not frozen as it stood", name)
		}
	}

	p.write(reportFile, "---\ntitle: Rewritten\n---\nOther words.\n")
	p.edit(projectionFile, "2025: 1.55", "2025: 1.2")
	p.write("templates/exhibit.html", `{{define "exhibit"}}gone{{end}}`)
	p.write("assets/css/site.css", "")
	rewritten := p.build()
	for _, name := range []string{"content/scenarios", "content/reports"} {
		p.must(os.RemoveAll(filepath.Join(p.dir, name)))
	}
	deleted := p.build()
	for name, want := range before {
		if !strings.HasPrefix(name, "editions/2025/") || name == "editions/2025/index.html" {
			continue
		}
		for _, after := range []map[string]string{rewritten, deleted} {
			if diff := cmp.Diff(banner.ReplaceAllString(want, ""), banner.ReplaceAllString(after[name], "")); diff != "" {
				t.Errorf("%s has changed: %s", name, diff)
			}
		}
	}
	p.wantIn(deleted[frozenPage], `href="../../../index.html">Current site`)
}

func TestTheSameSiteGivesTheSamePages(t *testing.T) {
	var sums []string
	for range 2 {
		p := newPublication(t)
		p.publish("2025")
		all, err := edition.Of(p.load().Workspace)
		p.must(err)
		sums = append(sums, all[0].Checksum)
	}
	if sums[0] != sums[1] {
		t.Error("two releases of one site differ")
	}
}

func TestAFaultyReportIsNotReleased(t *testing.T) {
	p := newPublication(t)
	p.edit(reportFile, "notes.md", "nots.md")
	o := edition.Options{Models: model.All(), Name: "2025", Pages: Snapshot(p.options())}
	if _, err := edition.Release(t.Context(), p.dir, o); err == nil || !strings.Contains(err.Error(), "results.md:5") {
		t.Errorf("got the error %v", err)
	}
	if _, err := os.Stat(filepath.Join(p.dir, edition.Folder)); err == nil {
		t.Error("something was left")
	}
}

func TestFrozenPagesFollowTheSitesLanguages(t *testing.T) {
	p := newPublication(t)
	p.write("content/site.yaml", "languages: [en, cs]\nbase_url: https://example.org/p\n")
	p.write("content/reports/notes.cs.md", "---\ntitle: Poznámky\n---\nČesky.\n")
	p.write("content/reports/changes.md", "---\ntitle: Our changes\n---\nNone.\n")
	p.publish("2024")
	p.publish("2025")
	const english, czech = "editions/2025/notes/index.html", "cs/editions/2025/notes/index.html"
	built := p.build()
	p.wantIn(built[czech], "Česky.", `hreflang="en" href="https://example.org/p/editions/2025/notes/"`)
	p.wantIn(built[english], `href="../../../`+czech+`" lang="cs"`)
	p.wantIn(built["cs/"+frozenPage], "notice untranslated", "Fertility is 1.55")
	p.wantIn(built["editions/2024/notes/index.html"], `href="../../../`+english+`">Edition 2025`)
	p.wantIn(built["sitemap.xml"], "https://example.org/p/cs/editions/2024/notes/")
	p.wantIn(built["editions/2025/changes/index.html"], "Our changes")
	p.wantIn(built["editions/2025/what-changes/index.html"], "What changed in edition 2025")

	p.write("assets/lang/sk.yaml", "decimal: ','\nthousands: ' '\n")
	p.write("content/site.yaml", "languages: [en, sk]\n")
	built = p.build()
	p.wantIn(built[czech], "Česky.", `href="../../../../notes/index.html">This page as it is now`)
	p.wantIn(built["sk/"+english], "the plan", "shown in its original language")
}

func TestACorrectionIsShownWithItsDate(t *testing.T) {
	p := newPublication(t)
	p.publish("2025")
	p.write(correctionsFile, `
- {edition: 2025, date: 2026-01-15, was: The poplation to 2035, now: The population to 2035, reason: '`+hostile+`'}
- {edition: 2025, date: 2025-12-01, was: 'as Table 1 shows, and sligthly more', now: 'as Table 1 says, and slightly <more>'}
- {edition: 2025, date: 2026-02-01, was: varaint, now: variant}
- {edition: 2025, date: 2026-02-01, was: 'Examplia, projection', now: 'Examplia, forecast'}
`)
	built := p.build()
	page := built[frozenPage]
	p.wantIn(page, "<h1>The population to 2035</h1>", "<title>The population to 2035", `content="The population to 2035"`,
		"</a> says, and <em>slightly</em> &lt;more&gt; later", "People by variant",
		`<time datetime="2026-01-15">Corrected on 15 January 2026:</time> “The poplation to 2035” now reads`)
	if rest := banner.ReplaceAllString(page, ""); strings.Contains(rest, "poplation") || strings.Contains(page, hostile) {
		t.Error("the old title is left, or the reason is taken for markup")
	}
	if strings.Contains(built["editions/2025/sources/index.html"], "sligthly") {
		t.Error("a page tells of a correction that does not concern it")
	}
	p.wantIn(built["editions/2025/index.html"], "Corrected on 1 December 2025", ">The population to 2035</a>", "<h1>Examplia, forecast")
	p.wantIn(built["editions/2025/"+searchIndex], "The population to 2035")
	p.wantIn(built["results/index.html"], "poplation")

	book, err := OpenBook(p.load(), BookOptions{Edition: "2025", Report: "results"})
	p.must(err)
	printed, err := book.HTML(map[string]int{"results--table-1": 7})
	p.must(err)
	p.wantIn(string(printed), "Corrected on 15 January 2026", `cover-title">The population to 2035`, `entry-page">7<`)

	for entry, want := range map[string]string{
		"was: is 1.55, now: is 1.56":                            "would change the numbers of the edition 2025, from 1.55 to 1.56",
		"was: million people, now: billion people":              "from million to billion",
		"was: '.', now: ','":                                    "would change the numbers",
		"was: Fertility is, now: Fertility is 2 or":             "from none to 2",
		"was: in 2025, now: this year":                          "from 2025 to none",
		"was: 'Fertility is 1', now: 'Fertility is -1'":         "from 1 to -1",
		"was: Notes, now: Remarks, language: english":           `2025 is not in the language "english"; use en`,
		"was: ertility, now: ecundity":                          `corrections.yaml:1: no title or sentence of the edition 2025 has the words "ertility"`,
		"was: Notes, now: ' Notes'":                             "changes nothing",
		"was: Notes, now: Remarks}\n- {edition: 2052, " + valid: `no edition "2052"`,
	} {
		p.write(correctionsFile, "- {edition: 2025, date: 2026-01-15, "+entry+"}\n")
		if _, err := p.try(""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want %q", entry, err, want)
		}
	}
}

func TestACorrectionReachesMetadataButNoLabelOfData(t *testing.T) {
	const labels = `<table><tr><th>Low</th></tr></table><svg><text>Low</text></svg><select><option>Low</option></select>`
	const metadata = `<script type="application/ld+json">{"name":"\"Low\"","url":"Low"}</script>`
	page := parseMarkup([]byte(metadata + "<p>Low</p>" + labels))
	if _, err := page.correct([]*Correction{{Was: "Low", Now: "</script>"}}); err != nil {
		t.Fatal(err)
	}
	want := `<script type="application/ld+json">{"name":"\"\u003c/script\u003e\"","url":"Low"}</script>` +
		`<p>&lt;/script&gt;</p>` + labels
	if got := string(page.bytes()); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestNumbersInWordsAreKept(t *testing.T) {
	for was, now := range map[string]string{
		"eleven years": "twelve years", "twenty years": "thirty years", "it doubles": "it triples", "sept ans": "des ans",
		"un tiers": "un quart", "4 Mio.": "4 Mrd.", "40 tis. osob": "40 osob", "dvacet let": "třicet let", "cien": "veinte",
	} {
		if slices.Equal(numbersIn(was), numbersIn(now)) {
			t.Errorf("%q may become %q", was, now)
		}
	}
}

const valid = "date: 2026-01-15, was: a, now: b"

func TestDriftIsANoticeAndNoWarning(t *testing.T) {
	p := newPublication(t)
	p.publish("2025")
	want := func(parts ...string) {
		t.Helper()
		s := p.load()
		notices := strings.Join(s.Notices(), "\n")
		if p.wantIn(notices, parts...); parts == nil && notices != "" || len(s.Workspace.Warnings()) > 0 {
			t.Errorf("got the notices %q and the warnings %v", notices, s.Workspace.Warnings())
		}
	}
	p.write("templates/footer.html", "<footer>New</footer>")
	want()
	p.edit(reportFile, "sligthly", "slightly")
	want("no longer match the latest edition, 2025: results has other text")
	p.write(correctionsFile, "- {edition: 2025, date: 2026-01-15, was: sligthly, now: slightly}\n")
	want()
	p.edit(projectionFile, "2025: 1.55", "2025: 1.54")
	p.write("content/pages/new.md", "---\ntitle: New\n---\n")
	want("the scenario projection has other results", "results has other numbers", "new is new")
	p.publish("2026")
	want()
	p.edit(projectionFile, "population: population.csv", "population: {data: census.csv}")
	want("the scenario projection lacks its data files")
}

// TestFormat2StaysPublishable publishes an edition that was written once and must never be written again.
func TestFormat2StaysPublishable(t *testing.T) {
	p := project{t, t.TempDir()}
	p.must(os.CopyFS(filepath.Join(p.dir, edition.Folder), os.DirFS("../../edition/testdata")))
	built := p.build()
	p.wantIn(built["editions/format-2/results/index.html"], "Fertility is 1.55", "<svg", `class="frozen"`)
	p.wantIn(built["cs/editions/format-2/results/index.html"], "Plodnost je 1,55")
	p.wantIn(built["editions/format-2/results/figure-1.csv"], "2025,1.5499999999999998")
	p.wantIn(built["editions/format-2/assets/js/chart.js"], "LexisChart")
	p.wantIn(built["editions/format-1/index.html"], "Examplia, projection of 2025")
	book, err := OpenBook(p.load(), BookOptions{Edition: "format-2", Language: "cs"})
	p.must(err)
	printed, err := book.HTML(map[string]int{"results--figure-1": 3})
	p.must(err)
	p.wantIn(string(printed), "Plodnost je 1,55", `entry-page">3<`)
	if _, err := OpenBook(p.load(), BookOptions{Edition: "format-1"}); err == nil || !strings.Contains(err.Error(), "no reports") {
		t.Errorf("printing format 1 gives %v", err)
	}
}
