package sitetest

import (
	"encoding/json"
	"io/fs"
	"net/url"
	"os"
	"path"
	"regexp"
	"strings"
	"testing"
)

// linkChecker knows the files of a site and the ids on its pages.
type linkChecker struct {
	t   *testing.T
	dir string
	ids map[string]map[string]bool
}

// check holds a link to what works both from disk and under a sub-path: a relative path to a file within the site.
// loads is true of an address that the browser requests by itself.
func (c linkChecker) check(from, link string, loads bool) {
	c.t.Helper()
	u, err := url.Parse(link)
	switch {
	case err != nil || link == "":
		c.t.Errorf("%s: %q is no address", from, link)
		return
	case u.Scheme == "data":
		return
	case u.Scheme != "" || u.Host != "":
		if loads {
			c.t.Errorf("%s loads %s from another host", from, link)
		}
		return
	}
	to := from
	if u.Path != "" {
		to = path.Join(path.Dir(from), u.Path)
	}
	if info, err := fs.Stat(os.DirFS(c.dir), to); err != nil || info.IsDir() || path.IsAbs(u.Path) {
		c.t.Errorf("%s: %s is not a relative link to a file of the site", from, link)
	} else if ids := c.ids[to]; ids != nil && u.Fragment != "" && !strings.Contains(u.Fragment, "=") && !ids[u.Fragment] {
		c.t.Errorf("%s: %s leads to no element", from, link)
	}
}

var cssAddress = regexp.MustCompile(`url\((?:"([^"]*)"|'([^']*)'|([^)]*))\)`)

func TestNoLinkOrAnchorIsBroken(t *testing.T) {
	eachSite(t, func(t *testing.T, dir string) {
		c := linkChecker{t, dir, map[string]map[string]bool{}}
		pages := map[string][]element{}
		for _, name := range filesOf(t, dir, ".html") {
			pages[name], c.ids[name] = elementsOf(t, dir, name), map[string]bool{}
			for _, e := range pages[name] {
				if id, ok := e.attrs["id"]; ok {
					if c.ids[name][id] {
						t.Errorf("%s has the id %q twice", name, id)
					}
					c.ids[name][id] = true
				}
			}
		}
		for name, elements := range pages {
			for _, e := range elements {
				for _, key := range []string{"href", "src"} {
					if link, ok := e.attrs[key]; ok {
						c.check(name, link, e.tag != "a" && e.attrs["rel"] != "canonical" && e.attrs["rel"] != "alternate")
					}
				}
			}
		}
		for _, name := range filesOf(t, dir, ".css") {
			for _, m := range cssAddress.FindAllStringSubmatch(readFile(t, dir, name), -1) {
				c.check(name, m[1]+m[2]+m[3], true)
			}
		}
		for _, name := range filesOf(t, dir, ".js") { // each language and each edition has its own index
			top, isIndex := strings.CutSuffix(name, "assets/search-index.js")
			if !isIndex {
				continue
			}
			_, index, _ := strings.Cut(readFile(t, dir, name), "=")
			var entries []struct{ URL string }
			if err := json.NewDecoder(strings.NewReader(index)).Decode(&entries); err != nil || len(entries) == 0 {
				t.Fatalf("%s has no entries: %v", name, err)
			}
			for _, e := range entries {
				c.check(top+"index.html", e.URL, false)
			}
		}
	})
}

func TestTitlesStayText(t *testing.T) {
	t.Run("sample", func(t *testing.T) { checkTitlesStayText(t, sample(t)) })
	t.Run("bilingual", func(t *testing.T) { checkTitlesStayText(t, bilingual(t)) })
}

func checkTitlesStayText(t *testing.T, dir string) {
	for _, name := range append(filesOf(t, dir, ".html"), filesOf(t, dir, ".svg")...) {
		for _, e := range elementsOf(t, dir, name) {
			if e.attrs["id"] == "markup" {
				t.Errorf("%s takes a title for markup", name)
			}
		}
	}
	if !strings.Contains(readFile(t, dir, "index.html"), "&lt;/script&gt;&lt;b id=markup&gt;") {
		t.Error("the home page does not show the title")
	}
}

func TestASitesOwnFilesArePublished(t *testing.T) {
	dir := sample(t)
	for name, want := range map[string]string{
		"robots.txt":                "User-agent",
		"assets/site-logo.svg":      "teal",
		"help/příliš 1%/index.html": `<link rel="author" href="../../about/index.html">`,
		"about/index.html":          `href="../assets/css/custom.css"`,
	} {
		if !strings.Contains(readFile(t, dir, name), want) {
			t.Errorf("%s lacks %s", name, want)
		}
	}
}
