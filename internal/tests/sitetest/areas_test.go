package sitetest

import (
	"encoding/json"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"lexis/internal/input/files"
	"lexis/internal/product"
	"lexis/internal/site"
	"lexis/internal/site/starter"
	"lexis/internal/tests/testenv"
)

const areasPage = "areas/index.html"

// regionalWith returns the regional starter with further or other files.
func regionalWith(more map[string]string) *files.Folder {
	fsys := fstest.MapFS{}
	for name, data := range starter.Regional() {
		fsys[name] = &fstest.MapFile{Data: data}
	}
	for name, text := range more {
		fsys[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return files.FromFS(fsys)
}

var regional = shared("regional", func() *files.Folder {
	labels := fmt.Sprintf("labels: {area.Ironvale: '%[1]s', area.East: '%[1]s', area.Pinefell: Žďár}\n", hostile)
	return regionalWith(map[string]string{"content/site.yaml": string(starter.Regional()["content/site.yaml"]) + labels})
})

const settled = `document.getElementById("areas-page").getAttribute("aria-busy") === "false"`

func (b tab) awaitProfile(name string) {
	b.t.Helper()
	quoted, _ := json.Marshal(name)
	b.await(fmt.Sprintf(`document.getElementById("areas-name").textContent === %s && %s`, quoted, settled))
}

func TestAreasHaveWorkingLinksAndTheirNamesStayText(t *testing.T) {
	dir := regional(t)
	c := linkChecker{t, dir, map[string]map[string]bool{}}
	for _, name := range []string{areasPage, "index.html", "region-east/index.html"} {
		for _, e := range elementsOf(t, dir, name) {
			if e.attrs["id"] == "markup" {
				t.Errorf("%s takes a name for markup", name)
			}
			for _, key := range []string{"href", "src"} {
				if link, ok := e.attrs[key]; ok {
					c.check(name, link, key == "src")
				}
			}
		}
	}
	if page := readFile(t, dir, areasPage); strings.Count(page, `<th scope="row">`) != 12 || !strings.Contains(page, "Žďár</th>") {
		t.Error("the page does not come with the ranking of its 12 areas")
	}
	if page := readFile(t, dir, "region-west/index.html"); !strings.Contains(page, "The outlook for West") {
		t.Error("a copy does not name its area")
	}
	if readFile(t, dir, "region-west/figure-1.csv") == readFile(t, dir, "region-centre/figure-1.csv") {
		t.Error("two copies have the same numbers")
	}
}

func TestAreasAreFoundByKeyboardAndShowTheProjectionsNumbers(t *testing.T) {
	dir, b := regional(t), newTab(t)
	base := fromDisk(t, dir)
	b.watch(base)
	b.open(base, areasPage)
	b.await(settled)
	eval[bool](b, `document.getElementById("areas-search").focus(), true`)
	b.do(chromedp.KeyEvent("zdar" + kb.Enter))
	b.awaitProfile("Žďár")
	const state = `String([location.hash, document.activeElement.id, document.querySelectorAll(".chart-drawn").length,
		document.querySelectorAll(".areas-shapes path[fill]").length])`
	if got, want := eval[string](b, state), "#area=Pinefell&level=area,areas-name,3,12"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}

	s, err := site.Load(product.Site(site.Options{Folder: regionalWith(nil)}))
	if err != nil {
		t.Fatal(err)
	}
	sc, err := s.Workspace.Scenario("regional")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ level, area, table string }{
		{"area", "Ironvale", "indicators"}, {"region", "East", "indicators_by_region"},
	} {
		eval[string](b, fmt.Sprintf(`location.hash = "area=%s&level=%s&variant=low"`, c.area, c.level))
		b.await(fmt.Sprintf(`document.getElementById("areas-kind").textContent.toLowerCase().startsWith(%q)`, c.level))
		b.awaitProfile(hostile)
		indicators, err := sc.Table(c.table)
		if err != nil {
			t.Fatal(err)
		}
		want, _ := indicators.At("low", c.area, "2055", "population")
		finding := eval[string](b, `document.getElementById("areas-finding").textContent`)
		if !strings.Contains(finding, " to "+s.Locale.Number(want, 0)+" in 2055") {
			t.Errorf("%s: got %q, want a population of %.0f", c.area, finding, want)
		}
		sum := 0.0
		for _, cell := range eval[[]string](b, `[...document.querySelectorAll("#areas-pyramid td")].map((td) => td.textContent)`) {
			v, _ := strconv.ParseFloat(strings.ReplaceAll(cell, ",", ""), 64)
			sum += v
		}
		if math.Abs(sum-want) > 19 { // 38 rounded bars
			t.Errorf("%s: the pyramid has %.0f people, want %.0f", c.area, sum, want)
		}
	}
	if eval[bool](b, `Boolean(document.getElementById("markup"))`) {
		t.Error("a name was taken for markup")
	}
	if got := eval[string](b, `document.querySelector("#areas-reports a").href`); got != base+"region-east/index.html" {
		t.Errorf("the profile links to %s", got)
	}
	eval[string](b, `location.hash = "area=Nowhere"`)
	b.await(`document.getElementById("areas-notice").textContent.includes("Nowhere") && document.getElementById("areas-profile").hidden`)
}

func TestTheRankingNarrowsToARegion(t *testing.T) {
	b := newTab(t)
	b.do(chromedp.Navigate(fromDisk(t, regional(t)) + areasPage + "#area=Ironvale"))
	b.awaitProfile(hostile)
	eval[bool](b, `document.querySelector("#areas-parents a").click(), true`)
	b.await(`document.querySelector("#areas-reports a[href*=within]") && ` + settled)
	eval[bool](b, `document.querySelector("#areas-reports a[href*=within]").click(), true`)
	b.await(`document.getElementById("areas-profile").hidden && ` + settled)
	const state = `String([document.getElementById("areas-within").value, document.activeElement.id,
		document.querySelectorAll("#areas-ranking tbody tr").length, document.querySelectorAll(".areas-outside").length])`
	if got, want := eval[string](b, state), "region:East,areas-all,4,8"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestReportsKnowTheirAreas(t *testing.T) {
	const front = "---\ntitle: T\neach: region\n---\n"
	dir := filepath.Join(t.TempDir(), "public")
	if err := build(regionalWith(map[string]string{
		"content/site.yaml":       "home: {scenario: regional}\nareas: {names: {file: names.csv, column: name}}",
		"content/names.csv":       "area,name\nIronvale,Steeltown\n",
		"content/reports/more.md": front + "[Back](region.md#figure-1)\n",
		"content/reports/all.md": "---\ntitle: T\n---\n```table\nid: table-1\ntitle: T\nfrom: regional/indicators\n" +
			"where: {variant: low, indicator: population, year: last}\nrows: area\n```\n",
	}), dir); err != nil {
		t.Fatal(err)
	}
	for page, want := range map[string]string{
		"more-west/index.html":      `href="../region-west/index.html#figure-1"`,
		"more-east/index.html":      `href="../areas/index.html#area=East&amp;level=region"`,
		"all/index.html":            "Steeltown",
		"areas/data/population.csv": "\nlow,Ironvale,Steeltown,East,",
		"compare/index.html":        "Control projection",
	} {
		if !strings.Contains(readFile(t, dir, page), want) {
			t.Errorf("%s lacks %s", page, want)
		}
	}
}

func TestARepeatedReportIsChosenWithAllItsCopies(t *testing.T) {
	for id, want := range map[string][]string{
		"region": {"region-centre", "region-east", "region-west"}, "region-west": {"region-west"},
	} {
		s, err := site.Load(product.Site(site.Options{Folder: regionalWith(nil), Report: id}))
		if err != nil {
			t.Fatal(err)
		}
		book, err := s.Book()
		if err != nil {
			t.Fatal(err)
		}
		outputs, err := s.Outputs(t.Context(), nil)
		if err != nil {
			t.Fatal(err)
		}
		var printed, built []string
		for _, c := range book.Chapters {
			printed = append(printed, c.ID)
		}
		for _, o := range outputs {
			if folder, isPage := strings.CutSuffix(o.Path, "/index.html"); isPage {
				built = append(built, folder)
			}
		}
		slices.Sort(printed)
		if !slices.Equal(printed, want) || !slices.Equal(built, want) || book.Single != (len(want) == 1) {
			t.Errorf("%s: printed %v and built %v, want %v; single: %v", id, printed, built, want, book.Single)
		}
	}
}

func TestAProfileIsAccessibleAndFitsAPhone(t *testing.T) {
	axe, b := testenv.Axe(t), newTab(t)
	b.do(chromedp.EmulateViewport(360, 740), chromedp.Navigate(fromSubPath(t, regional(t))+areasPage+"#area=Ironvale"))
	b.awaitProfile(hostile)
	if wide := eval[string](b, overflow); wide != "" {
		t.Errorf("the page is %s", wide)
	}
	eval[bool](b, axe+"\n;document.getElementById('areas-search').focus(), true")
	b.do(chromedp.KeyEvent("e"))
	b.await(`document.querySelector("#areas-found a")`)
	for _, theme := range []string{"light", "dark"} {
		b.prefer(theme)
		b.await(fmt.Sprintf(`document.documentElement.dataset.theme === %q`, theme))
		for _, v := range eval[[]string](b, violations) {
			t.Errorf("%s: %s", theme, v)
		}
	}
}

func TestFaultsInTheAreasSettingsAreNamed(t *testing.T) {
	const settings, report = "content/site.yaml", "content/reports/own.md"
	for want, more := range map[string]map[string]string{
		`there is no scenario "regionel"`:    {settings: "areas: {scenario: regionel}"},
		"there is no projection with areas":  {settings: "areas: {scenario: national}"},
		`has no variant "mid"`:               {settings: "areas: {variants: [mid]}"},
		`has no level "county"`:              {settings: "areas: {levels: {county: {file: regions.geojson}}}"},
		"boundaries have none of the areas":  {settings: "areas: {boundaries: {file: regions.geojson}}"},
		`has no level "district"`:            {report: "---\ntitle: T\neach: district\n---\n"},
		`own.md:4: there is no area "Paris"`: {report: "---\ntitle: T\neach: area\nonly: [Paris]\n---\n{{ value \"area\" }}"},
		"region.md is repeated by area":      {report: "---\ntitle: T\n---\n[See](region.md)"},
		"only a report can be repeated":      {"content/pages/own.md": "---\ntitle: T\neach: area\n---\n"},
	} {
		err := build(regionalWith(more), filepath.Join(t.TempDir(), "public"))
		if err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "no value or exhibit") {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
