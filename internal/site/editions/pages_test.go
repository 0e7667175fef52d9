package editions

import (
	"archive/zip"
	"encoding/csv"
	"encoding/xml"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"lexis/internal/edition"
	"lexis/internal/input/files"
	"lexis/internal/model"
	"lexis/internal/scenario"
	"lexis/internal/site"
	"lexis/internal/site/comparepage"
	"lexis/internal/site/starter"
)

const (
	projectionFile = "content/scenarios/projection.yaml"
	hostile        = `</script><b>"x" & =1+1`
)

// project is a site on disk, which begins as the starter's scenario alone.
type project struct {
	*testing.T
	dir string
}

func newProject(t *testing.T) project {
	p := project{t, t.TempDir()}
	for name, data := range starter.Files() {
		if strings.HasPrefix(name, "content/scenarios/") {
			p.write(name, string(data))
		}
	}
	p.edit(projectionFile, "to: 2075", "to: 2035")
	return p
}

func (p project) must(err error) {
	p.Helper()
	if err != nil {
		p.Fatal(err)
	}
}

func (p project) write(name, text string) {
	p.must(os.MkdirAll(filepath.Dir(filepath.Join(p.dir, name)), 0o777))
	p.must(os.WriteFile(filepath.Join(p.dir, name), []byte(text), 0o666))
}

func (p project) edit(name, old, new string) {
	p.Helper()
	data, err := os.ReadFile(filepath.Join(p.dir, name))
	if p.must(err); !strings.Contains(string(data), old) {
		p.Fatalf("%s lacks %q", name, old)
	}
	p.write(name, strings.Replace(string(data), old, new, 1))
}

func (p project) release(name, title string, scenarios ...string) {
	p.Helper()
	o := edition.Options{Models: model.All(), Name: name, Title: title, Scenarios: scenarios, Date: time.Date(2025, 11, 28, 0, 0, 0, 0, time.UTC), Version: "test"}
	_, err := edition.Release(p.Context(), p.dir, o)
	p.must(err)
}

func (p project) options() site.Options {
	folder, err := files.Open(p.dir)
	p.must(err)
	return site.Options{
		Library:  scenario.Library{Models: model.All(), StoredTable: edition.StoredTable},
		Features: append([]site.Feature{comparepage.Feature(FrozenVariants), Feature()}, site.StandardFeatures()...),
		Folder:   folder, Draft: true,
	}
}

// try builds the site without drawing its charts.
func (p project) try(baseURL string) (map[string]string, error) {
	o := p.options()
	o.BaseURL = baseURL
	s, err := site.Load(o)
	if err != nil {
		return nil, err
	}
	built := map[string]string{}
	var mu sync.Mutex
	return built, s.Build(p.Context(), func(path string, data []byte) error {
		mu.Lock()
		defer mu.Unlock()
		built[path] = string(data)
		return nil
	}, nil)
}

func (p project) build() map[string]string {
	p.Helper()
	built, err := p.try("")
	p.must(err)
	return built
}

func (p project) wantIn(text string, parts ...string) {
	p.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			p.Errorf("%q is missing from %.300q", part, text)
		}
	}
}

// value returns the last field of the CSV row that starts with the labels.
func (p project) value(text string, labels ...string) float64 {
	p.Helper()
	_, rest, found := strings.Cut(text, "\n"+strings.Join(labels, ",")+",")
	field, _, _ := strings.Cut(rest, "\n")
	v, err := strconv.ParseFloat(field, 64)
	if !found || err != nil {
		p.Fatalf("no value for %v in %.300q", labels, text)
	}
	return v
}

func TestAnEditionOutlivesItsInputs(t *testing.T) {
	p := newProject(t)
	p.release("2025", "")
	before := p.build()
	const indicators = "editions/2025/tables/projection/indicators.csv"
	if before[indicators] == "" || before[indicators] != before["scenarios/projection/indicators.csv"] {
		t.Error("the edition's indicators are not those of the site at its release")
	}
	unchanged := func(after map[string]string) {
		t.Helper()
		for name, text := range before {
			if !strings.HasPrefix(name, "editions/2025/") {
				continue
			}
			if _, main, isPage := strings.Cut(text, "<main"); isPage { // the menu around it follows the site
				text, _, _ = strings.Cut(main, "</main>")
			}
			if !strings.Contains(after[name], text) {
				t.Errorf("%s has changed", name)
			}
		}
	}

	p.edit(projectionFile, "2025: 1.55", "2025: 1.2")
	p.write("content/scenarios/population.csv", "age,male,female\n0-49,900000,900000\n50+,300000,400000\n")
	changed := p.build()
	if unchanged(changed); changed[indicators] == changed["scenarios/projection/indicators.csv"] {
		t.Error("the site's own results have not changed")
	}
	p.must(os.RemoveAll(filepath.Join(p.dir, "content/scenarios")))
	alone := p.build()
	unchanged(alone)
	p.wantIn(alone["compare/index.html"], "projection/low@2025")

	data := alone["editions/2025/edition-2025.zip"]
	archive, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
	p.must(err)
	_, err = edition.Open(files.FromFS(archive), "2025")
	p.must(err)

	p.edit("content/editions/2025/scenarios/projection.yaml", "1.55", "1.56") // no page shows this file
	if _, err := p.try(""); err == nil || !strings.Contains(err.Error(), "the edition 2025 is damaged") {
		t.Errorf("an edited edition gives %v", err)
	}
}

func TestWhatChangedNamesTheCause(t *testing.T) {
	p := newProject(t)
	p.release("2025", "")
	p.edit(projectionFile, "2025: 1.55", "2025: 1.2")
	p.edit(projectionFile, "  high:", "  upper:")
	p.release("2026", "")
	p.write("content/reports/then.md", "---\ntitle: Then\n---\nIt was {{ value \"projection@2025/indicators\" \"variant=medium year=2025 indicator=tfr\" decimals=2 }} "+
		"in [that edition](/editions/2025/index.html).\n")
	built := p.build()
	p.wantIn(built["then/index.html"], "1.55")
	p.wantIn(built["editions/2026/changes/index.html"], "fewer than in edition 2025", "Fertility makes the largest part", "2025: 1.55, 2050: 1.65", "2025: 1.2, 2050: 1.65",
		"This variant is new", "This variant has been dropped", "<code>content/scenarios/projection.yaml</code></th><td>Changed")
	p.wantIn(built["editions/2025/index.html"], "There is a newer one", "(2025). Examplia, projection of 2025. Edition 2025, released 28 November 2025.")

	total := func(name string) float64 {
		return p.value(built["editions/"+name+"/tables/projection/indicators.csv"], "medium", "2035", "population")
	}
	parts, gap := built["editions/2026/changes/figure-2.csv"], total("2026")-total("2025")
	for part, want := range map[string]float64{"base_population": 0, "fertility": gap, "mortality": 0, "migration": 0, "total": gap} {
		if got := p.value(parts, part, "2035"); math.Abs(got-want) > 0.05 || gap > -1000 {
			t.Errorf("%s: got %v, want %v", part, got, want)
		}
	}
	if strings.Contains(parts, "remainder") {
		t.Error("rounding is shown as a remainder")
	}
}

func TestEditionsOfAnyShapeArePublished(t *testing.T) {
	p := newProject(t)
	p.write("content/site.yaml", "track_record: {observed: {values: {2025: 5, 2026: 6, 2027: 7}, set: {indicator: population}}}\n")
	p.release("a", "")
	p.release("same", "")
	p.write("content/scenarios/areas.csv", "area,age,male,female\nHill,0-49,900,800\nHill,50+,300,400\nDale,0-49,500,500\nDale,50+,200,250\n")
	p.write("content/scenarios/areas.yaml", "extends: projection\nto: 2026\npopulation: areas.csv\nmigration: {net: 10}\n"+
		"grid:\n  fertility: {low: {tfr: 1.2}, medium: {}, high: {tfr: 2}}\n  migration: {low: {net: 0}, medium: {}, high: {net: 20}}\n")
	p.write("content/scenarios/later.yaml", "extends: projection\nfrom: 2040\nto: 2042\nvariants: {only: {}}\n")
	p.write("content/scenarios/births.yaml", "model: fertility\nfrom: 2025\nto: 2030\nfertility: {rates: fertility.csv}\n")
	p.release("grid", "", "areas")
	p.release("later", "", "later", "births", "projection")
	p.release("rates", "", "births")
	built := p.build()
	p.wantIn(built["editions/same/changes/index.html"], "as in edition a", "the same population in every year", "the same files")
	p.wantIn(built["editions/grid/changes/index.html"], "their totals are compared")
	p.wantIn(built["editions/later/changes/index.html"], "share no year", "New in this edition: births.")
	p.wantIn(built["editions/rates/changes/index.html"], "No longer in this edition: later.")
	p.wantIn(built["editions/rates/index.html"], "Main indicators", "tables/births/fertility.csv")
	p.wantIn(built[recordPath], "Nothing that it projects has been observed yet", "was outside the range")
}

func TestTheTrackRecordKeepsABreakApart(t *testing.T) {
	p := newProject(t)
	p.release("2025", "")
	projected := func(year string) float64 {
		return p.value(p.build()["editions/2025/tables/projection/indicators.csv"], "medium", year, "population")
	}
	observed := math.Round(projected("2028")) - 100_000
	p.write("content/observed.csv", "year,population,births\n2025,,1\n2027,,2\n2028,"+strconv.FormatFloat(observed, 'f', 0, 64)+",\n")
	p.write("content/site.yaml", "track_record:\n  observed: observed.csv\n  breaks: [{year: 2027, change: -100000, title: Census}]\n")
	built := p.build()
	p.wantIn(built[recordPath], "Census: the population of 1 January 2027 was revised by −100,000 persons.", "was between the low and the high", "A dash marks", "No score is given across")
	if miss := p.value(built["track-record/table-1.csv"], "forecast_error", "2028"); math.Abs(miss) > 0.5 || p.value(built["track-record/table-1.csv"], "break", "2028") != 100_000 {
		t.Errorf("the forecast error is %v in\n%s", miss, built["track-record/table-1.csv"])
	}
	rows, err := csv.NewReader(strings.NewReader(built[errorsPath])).ReadAll()
	p.must(err)
	var got []string
	for _, row := range rows[1:] {
		got = append(got, row[1]+" "+row[2]+" "+row[9])
	}
	if want := "population 2026 |population 2027 |population 2028 within|births 2025 below|births 2026 |births 2027 below|births 2028 "; strings.Join(got, "|") != want {
		t.Errorf("got %q", got)
	}

	p.write("content/site.yaml", "track_record: {observed: {data: totals.csv}}\n")
	p.wantIn(p.build()[recordPath], "built without the data", "Nothing that it projects")

	for settings, want := range map[string]string{
		"observed: observed.csv\n  breaks: [{year: 27, change: 1}]":                   "site.yaml:3: 27 is not a year",
		"observed: observed.csv\n  breaks: [{year: 2027, change: 1, editions: 2024}]": `site.yaml:3: there is no edition "2024"`,
		"observed: observed.csv\n  range: [low, hihg]":                                `did you mean "high"`,
		"observed: observed.csv\n  range: low":                                        "a range takes two variants",
		"observed: observed.csv\n  scenario: other":                                   `no edition has the population projection "other"`,
		"observed: {values: {2026: 1}}":                                               "site.yaml:2: this table does not say what was observed",
		"breaks: []":                                                                  "observed",
	} {
		p.write("content/site.yaml", "track_record:\n  "+settings+"\n")
		if _, err := p.try(""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", settings, err, want)
		}
	}
}

func TestFeedAndSitemap(t *testing.T) {
	p := newProject(t)
	p.release("2025", "First")
	p.release("2026", hostile)
	local := p.build()
	published, err := p.try("https://example.org/a&b")
	p.must(err)
	var feeds [2]atomFeed
	for i, built := range []map[string]string{local, published} {
		p.must(xml.Unmarshal([]byte(built[feedPath]), &feeds[i]))
	}
	here, there := feeds[0].Entries[0], feeds[1].Entries[0]
	if here.Title != "Edition 2026: "+hostile || here.ID != there.ID || here.ID == feeds[0].Entries[1].ID || here.Updated != "2025-11-28T00:00:00Z" ||
		here.Links[0].Href != "editions/2026/index.html" || there.Links[0].Href != "https://example.org/a&b/editions/2026/" {
		t.Errorf("got the entries %+v and %+v", here, there)
	}
	var sitemap struct {
		Addresses []string `xml:"url>loc"`
	}
	p.must(xml.Unmarshal([]byte(published[sitemapPath]), &sitemap))
	p.wantIn(strings.Join(sitemap.Addresses, " ")+" ", "https://example.org/a&b/ ", "https://example.org/a&b/editions/2026/changes/ ")
	if _, ok := local[sitemapPath]; ok {
		t.Error("a site without an address has a sitemap")
	}
	p.wantIn(published["editions/2025/index.html"], "2025. https://example.org/a&amp;b/editions/2025/</p>")
	for name, text := range published {
		if strings.HasSuffix(name, ".html") && strings.Contains(text, `<b>"x"`) {
			t.Errorf("%s takes a title for markup", name)
		}
	}
}

func TestCaptionsFollowTheReferenceDate(t *testing.T) {
	p := newProject(t)
	p.write("content/scenarios/summer.yaml", "extends: projection\nreference_date: 07-01\n")
	p.write("content/site.yaml", "track_record: {observed: {values: {2026: 400000}, set: {indicator: population}}}\n")
	p.release("a", "", "summer")
	p.release("b", "", "summer")
	built := p.build()
	for _, page := range []string{recordPath, "editions/a/index.html", "editions/b/changes/index.html"} {
		if p.wantIn(built[page], "Population on 1 July"); strings.Contains(built[page], "1 January") {
			t.Errorf("%s speaks of 1 January", page)
		}
	}
}
