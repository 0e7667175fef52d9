package sitetest

import (
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"lexis"
	"lexis/internal/input/files"
	"lexis/internal/output/csvw"
	"lexis/internal/product"
	"lexis/internal/site"
	"lexis/internal/table"
)

// standIns are the built-in figures whose past rests on fitted curves when the site is built without observed data.
var standIns = []string{
	"fertility-2018/figure-6", "fertility-2018/figure-9", "fertility-2018/figure-10", "fertility-2018/figure-11",
	"fertility-2018/figure-14", "fertility-2023/figure-10", "mortality-2018/figure-9", "mortality-2018/figure-10",
	"mortality-2018/figure-11", "mortality-2018/figure-12",
}

// whollyModelled reports whether an exhibit's metadata name no series with a better basis than modelled.
func whollyModelled(t *testing.T, file string) bool {
	t.Helper()
	var m struct {
		Basis       string `json:"dc:type"`
		TableSchema struct {
			Columns []struct {
				Labels []map[string]string `json:"schema:hasDefinedTerm"`
			}
		}
	}
	data, err := os.ReadFile(file)
	if err == nil {
		err = json.Unmarshal(data, &m)
	}
	if err != nil {
		t.Fatal(err)
	}
	whole := m.Basis == "modelled"
	for _, c := range m.TableSchema.Columns {
		for _, l := range c.Labels {
			whole = whole && l["dc:type"] == "modelled"
			if l["dc:type"] == "modelled" && table.SaysObserved(l["schema:termCode"]+" "+l["schema:name"]) {
				t.Errorf("%s calls a modelled series observed: %v", file, l)
			}
		}
	}
	return whole
}

func TestNoModelledSeriesIsCalledObserved(t *testing.T) {
	dir := builtIn(t)
	described, err := filepath.Glob(filepath.Join(dir, "*", "*-*.csv"+csvw.Ending))
	if err != nil {
		t.Fatal(err)
	}
	// The basis is explained with these words.
	allowed := regexp.MustCompile(`stands in for observed data`)
	var checked []string
	for _, file := range described {
		// The track record's errors are modelled, and rightly speak of the observations that they are measured from.
		if !whollyModelled(t, file) || strings.Contains(file, "track-record") {
			continue
		}
		stem := strings.TrimSuffix(file, ".csv"+csvw.Ending)
		folder, id := filepath.Split(stem)
		checked = append(checked, filepath.Base(folder)+"/"+id)
		texts := map[string]string{}
		for _, name := range []string{id + ".csv", id + ".svg", id + "-data.html", "index.html"} {
			data, _ := os.ReadFile(filepath.Join(folder, name)) // not every exhibit has each of them
			texts[name] = string(data)
		}
		texts["index.html"] = regexp.MustCompile(`(?s)<figure [^>]*id="` + id + `".*?</figure>`).FindString(texts["index.html"])
		if texts["index.html"] == "" {
			t.Errorf("the page in %s has no %s", folder, id)
		}
		for name, text := range texts {
			text = allowed.ReplaceAllString(text, "")
			if at := strings.Index(strings.ToLower(text), "observed"); at >= 0 {
				t.Errorf("%s, in %s: …%s…", stem, name, text[max(at-60, 0):min(at+40, len(text))])
			}
		}
	}
	for _, id := range standIns {
		if !slices.Contains(checked, id) {
			t.Errorf("%s is not marked as modelled throughout", id)
		}
	}
}

func TestAChangedAssumptionFailsAnAssertion(t *testing.T) {
	const scenario, report = "content/scenarios/czso-2018.yaml", "content/reports/fertility-2018.md"
	content := fstest.MapFS{}
	err := fs.WalkDir(lexis.Files, "content", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := fs.ReadFile(lexis.Files, name)
		content[name] = &fstest.MapFile{Data: data}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	changed := strings.Replace(string(content[scenario].Data), "base_years: 2005-2017", "base_years: 2010-2017", 1)
	content[scenario].Data = []byte(changed)
	s, err := site.Load(product.Site(site.Options{Folder: files.FromFS(content), Report: "fertility-2018"}))
	if err != nil {
		t.Fatal(err)
	}
	before, _, _ := strings.Cut(string(content[report].Data), `{{ assert "residual"`)
	want := fmt.Sprintf("%s:%d: the text claims", report, strings.Count(before, "\n")+1)
	if err := s.CalculateAll(); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want %s", err, want)
	}
}
