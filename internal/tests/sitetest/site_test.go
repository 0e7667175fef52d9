package sitetest

import (
	"context"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"testing/fstest"

	"golang.org/x/net/html"

	"lexis/internal/input/files"
	"lexis/internal/output/publish"
	"lexis/internal/product"
	"lexis/internal/site"
	"lexis/internal/site/starter"
)

var scratch string

func TestMain(m *testing.M) {
	addTrackRecord()
	var err error
	if scratch, err = os.MkdirTemp("", "lexis-sitetest-"); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	status := m.Run()
	if chromium.stop != nil {
		chromium.stop()
	}
	_ = os.RemoveAll(scratch)
	os.Exit(status)
}

func build(folder *files.Folder, dir string) error {
	s, err := site.Load(product.Site(site.Options{Folder: folder, Version: "test"}))
	if err != nil {
		return err
	}
	batch, err := publish.Begin(dir)
	if err != nil {
		return err
	}
	defer batch.Close()
	if err := s.Build(context.Background(), batch.Write, nil); err != nil {
		return err
	}
	_, err = batch.Commit(false)
	return err
}

// shared returns a function that gives the folder of a site, building it the first time. Tests must not change it.
func shared(name string, folder func() *files.Folder) func(*testing.T) string {
	once := sync.OnceValue(func() error { return build(folder(), filepath.Join(scratch, name)) })
	return func(t *testing.T) string {
		t.Helper()
		if err := once(); err != nil {
			t.Fatalf("building the %s site: %v", name, err)
		}
		return filepath.Join(scratch, name)
	}
}

var (
	builtIn = shared("built-in", site.BuiltIn)
	sample  = shared("sample", func() *files.Folder { return starterWith(sampleFiles) })
)

// starterWith returns the starter site with further or other files.
func starterWith(more map[string]string) *files.Folder {
	fsys := fstest.MapFS{}
	for name, data := range starter.Files() {
		fsys[name] = &fstest.MapFile{Data: data}
	}
	for name, text := range more {
		fsys[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return files.FromFS(fsys)
}

// hostile would end a script and start an element, if it were ever taken for markup.
const hostile = `</script><b id=markup>"x"`

const picture = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40" width="40" height="40"><circle cx="20" cy="20" r="18" fill="teal"/></svg>`

// sampleFiles make the starter site use all that a user can add, with a pale colour and hostile titles.
var sampleFiles = map[string]string{
	"content/site.yaml": fmt.Sprintf("title: '%[1]s'\npublisher: '%[1]s'\ndescription: '%[1]s'\nfooter: '%[1]s'\nlicence: '%[1]s'\n"+
		"labels: {variant.low: '%[1]s'}\nlogo: logo.svg\ncolours: {accent: '#ffcc00'}\n", hostile),
	"content/logo.svg":                   picture,
	"content/static/robots.txt":          "User-agent: *\n",
	"content/pages/help/map of 100%.svg": picture,
	"content/pages/help/příliš 1%.md":    "---\ntitle: Příliš žluťoučký kůň\n---\n![A circle](map%20of%20100%25.svg)\n\nSee @results/figure-1 and [home](/).\n",
	"content/reports/titles.md": fmt.Sprintf("---\ntitle: '%[1]s'\nsummary: '%[1]s'\nsection: '%[1]s'\ncitation: '%[1]s'\nweight: 5\n---\n## Heading\n\n"+
		"```figure\nid: figure-1\ntitle: '%[1]s'\nsource: '%[1]s'\nfrom: projection/indicators\nwhere: {indicator: tfr}\n```\n\n"+
		"```figure\nid: figure-2\ntitle: =1+1\ndata: absent.csv\nholds: '%[1]s'\n```\n", hostile),
	"templates/head.html":   `<link rel="author" href="{{.URL "about/index.html"}}">`,
	"assets/css/custom.css": ":root { --measure: 40rem; }\n",
}

// eachSite runs a test on the sample, on a site in two languages and on the built-in site.
func eachSite(t *testing.T, test func(t *testing.T, dir string)) {
	t.Run("sample", func(t *testing.T) { test(t, sample(t)) })
	t.Run("bilingual", func(t *testing.T) { test(t, bilingual(t)) })
	t.Run("built-in", func(t *testing.T) { test(t, builtIn(t)) })
}

// filesOf lists a site's files with an ending, by their published paths.
func filesOf(t *testing.T, dir, ext string) []string {
	t.Helper()
	var names []string
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, _ fs.DirEntry, err error) error {
		if path.Ext(name) == ext {
			names = append(names, name)
		}
		return err
	})
	if err != nil || len(names) == 0 {
		t.Fatalf("no %s files in %s: %v", ext, dir, err)
	}
	return names
}

func readFile(t *testing.T, dir, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(dir, filepath.FromSlash(name)))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// element is a tag of a parsed page.
type element struct {
	tag   string
	attrs map[string]string
}

func elementsOf(t *testing.T, dir, name string) []element {
	t.Helper()
	doc, err := html.Parse(strings.NewReader(readFile(t, dir, name)))
	if err != nil {
		t.Fatal(err)
	}
	var elements []element
	for n := range doc.Descendants() {
		if n.Type == html.ElementNode {
			e := element{n.Data, map[string]string{}}
			for _, a := range n.Attr {
				e.attrs[a.Key] = a.Val
			}
			elements = append(elements, e)
		}
	}
	return elements
}

func TestTheBookKnowsWhichChartsMustKeepTheirSize(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "public")
	if err := build(starterWith(nil), dir); err != nil {
		t.Fatal(err)
	}
	if !strings.Contains(readFile(t, dir, "print.html"), `<div class="chart" data-steady>`) {
		t.Error("no pyramid of the book is marked")
	}
}
