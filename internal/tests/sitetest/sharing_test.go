package sitetest

import (
	"bytes"
	"encoding/json"
	"fmt"
	"image"
	"image/png"
	"net/url"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"lexis"
	"lexis/internal/input/files"
	"lexis/internal/product"
	"lexis/internal/site"
	"lexis/internal/tests/testenv"
)

const sharedAddress = "https://example.org/p/"

// sharedSite is in two languages, and has an address, a preview's image and a font of its own. The tests of all pages
// (links, accessibility, phones, no scripts) find the figures' own pages in the other sites.
var sharedSite = shared("shared", func() *files.Folder {
	var picture bytes.Buffer
	_ = png.Encode(&picture, image.NewGray(image.Rect(0, 0, 120, 63)))
	font, _ := lexis.Files.ReadFile("assets/fonts/source-serif-4-latin.woff2")
	return starterWith(map[string]string{
		"content/site.yaml": fmt.Sprintf("title: '%[1]s'\npublisher: '%[1]s'\nlicence: '%[1]s'\nlanguages: [en, cs]\n"+
			"base_url: %s\npreview_image: p.png\nfonts: [f.woff2, {file: f.woff2, bold: true}]\n", hostile, sharedAddress),
		"content/p.png":             picture.String(),
		"content/f.woff2":           string(font),
		"content/reports/titles.md": sampleFiles["content/reports/titles.md"],
		"content/reports/thai.md":   "---\ntitle: Thai\n---\n## ผู้สูงอายุ\n\n[New](#ผู้สูงอายุ) and [old](#ผสงอาย).\n",
	})
})

func TestEachFigureHasAPageWhoseLinksWorkAndWhoseTextStaysText(t *testing.T) {
	dir := sharedSite(t)
	c := linkChecker{t, dir, nil}
	for _, name := range []string{"titles/figure-1-embed.html", "titles/figure-2-embed.html", "cs/titles/figure-1-embed.html"} {
		for _, e := range elementsOf(t, dir, name) {
			if e.attrs["id"] == "markup" {
				t.Errorf("%s takes a title for markup", name)
			}
			for _, key := range []string{"href", "src"} {
				if link, ok := e.attrs[key]; ok {
					c.check(name, link, e.tag != "a")
				}
			}
		}
	}
	for name, want := range map[string]string{
		"titles/figure-1-embed.html":    `class="exhibit-source">.*Source: .*&lt;/script&gt;`,
		"titles/figure-2-embed.html":    "This site was built without",
		"cs/titles/figure-1-embed.html": `<html lang="cs"`,
	} {
		if !regexp.MustCompile(want).MatchString(readFile(t, dir, name)) {
			t.Errorf("%s lacks %s", name, want)
		}
	}
}

func TestPagesCarryPreviewsAndDatasets(t *testing.T) {
	dir := sharedSite(t)
	for _, prefix := range []string{"", "cs/"} {
		name, tags := prefix+"titles/index.html", map[string]string{}
		for _, e := range elementsOf(t, dir, name) {
			tags[e.attrs["property"]] = e.attrs["content"]
		}
		for tag, want := range map[string]string{
			"og:title": hostile, "og:type": "article", "og:url": sharedAddress + prefix + "titles/", "og:image:width": "120",
		} {
			if tags[tag] != want {
				t.Errorf("%s: %s is %q, want %q", name, tag, tags[tag], want)
			}
		}
		var data struct {
			Graph []struct {
				Type                   string `json:"@type"`
				Name, TemporalCoverage string
				Creator                struct{ Name string }
				Distribution           []struct{ ContentURL string }
			} `json:"@graph"`
		}
		script := regexp.MustCompile(`(?s)ld\+json">(.*?)</script>`).FindStringSubmatch(readFile(t, dir, name))
		if script == nil || json.Unmarshal([]byte(script[1]), &data) != nil || len(data.Graph) != 1 {
			t.Fatalf("%s does not describe just its one figure with data: %q", name, script)
		}
		d := data.Graph[0]
		years := regexp.MustCompile(`^\d{4}/\d{4}$`).MatchString(d.TemporalCoverage)
		if d.Type != "Dataset" || d.Name != hostile || d.Creator.Name != hostile || !years {
			t.Errorf("%s: %+v", name, d)
		}
		for _, address := range []string{tags["og:image"], d.Distribution[0].ContentURL} {
			if file, ok := strings.CutPrefix(address, sharedAddress); !ok || readFile(t, dir, file) == "" {
				t.Errorf("%s names %s, which is no file of the site", name, address)
			}
		}
	}
}

func TestAFigureOffersItsCodeAndLivesInItsOwnPage(t *testing.T) {
	axe, dir, b := testenv.Axe(t), sharedSite(t), newTab(t)
	accessible := func(page string) {
		eval[bool](b, axe+"\n;true")
		for _, v := range eval[[]string](b, violations) {
			t.Errorf("%s: %s", page, v)
		}
	}
	b.open(fromDisk(t, dir), "titles/index.html")
	b.await(`document.querySelector(".exhibit-tools [aria-expanded]")`)
	frame := eval[[]string](b, `(() => {
		document.querySelector(".exhibit-tools [aria-expanded]").click();
		const pasted = new DOMParser().parseFromString(document.activeElement.value, "text/html").body;
		const {src, title, width, height} = pasted.firstChild;
		return [src, title, width, height, String(pasted.querySelectorAll("*").length)];
	})()`)
	const name = "titles/figure-1-embed.html"
	if frame[0] != sharedAddress+name || frame[1] != hostile || frame[4] != "1" {
		t.Fatalf("the code gives the frame %q", frame)
	}
	accessible("the code")

	var width, height int64
	if _, err := fmt.Sscan(frame[2]+" "+frame[3], &width, &height); err != nil {
		t.Fatal(err)
	}
	b.do(chromedp.EmulateViewport(width, height))
	b.open(fromDisk(t, dir), name)
	b.await(`document.querySelector(".chart-drawn .chart-live svg")`)
	accessible(name)
	if eval[bool](b, `document.documentElement.scrollHeight > innerHeight`) {
		t.Error("the figure does not fit the frame")
	}
	b.await(`getComputedStyle(document.querySelector(".chart-live text")).fontFamily.startsWith('"Site Font"') &&
		[...document.fonts].some((font) => font.family.includes("Site Font") && font.status === "loaded")`)
}

func TestBothAnchorsOfAThaiHeadingWork(t *testing.T) {
	ids, links := map[string]bool{}, map[string]bool{}
	for _, e := range elementsOf(t, sharedSite(t), "thai/index.html") {
		ids[e.attrs["id"]] = true
		if u, err := url.Parse(e.attrs["href"]); err == nil {
			links[u.Fragment] = true
		}
	}
	for _, id := range []string{"ผู้สูงอายุ", "ผสงอาย"} {
		if !ids[id] || !links[id] {
			t.Errorf("#%s: an element has it: %t; a link leads to it: %t", id, ids[id], links[id])
		}
	}
}

func TestABadFontOrPreviewIsNamedAtItsLine(t *testing.T) {
	for setting, want := range map[string]string{
		"fonts: [site.yaml]":       "is not a font",
		"fonts: absent.ttf":        "absent.ttf",
		"fonts: [{bold: true}]":    "file",
		"preview_image: site.yaml": "is not a PNG or JPEG image",
	} {
		folder := starterWith(map[string]string{"content/site.yaml": "title: T\n" + setting + "\n"})
		_, err := site.Load(product.Site(site.Options{Folder: folder}))
		if message := fmt.Sprint(err); !strings.Contains(message, "site.yaml:2") || !strings.Contains(message, want) {
			t.Errorf("%s: %s", setting, message)
		}
	}
}
