package product

import (
	"bytes"
	"encoding/csv"
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"lexis"
	"lexis/internal/analysis/verify"
	"lexis/internal/input/files"
	"lexis/internal/site"
	"lexis/internal/site/replication"
	"lexis/internal/tests/testenv"
)

// load returns the built-in site, with pairs of old and new text replaced in the 2018 scenario.
func load(t *testing.T, data *files.Folder, replace ...string) *site.Site {
	t.Helper()
	fsys := fstest.MapFS{}
	err := fs.WalkDir(lexis.Files, "content", func(name string, d fs.DirEntry, err error) error {
		if err == nil && !d.IsDir() {
			fsys[name] = &fstest.MapFile{}
			fsys[name].Data, err = lexis.Files.ReadFile(name)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	if replace != nil { // the reports' assertions would rightly stop the build
		for _, file := range fsys {
			file.Data = assertion.ReplaceAll(file.Data, nil)
		}
	}
	scenario := fsys["content/scenarios/czso-2018.yaml"]
	scenario.Data = []byte(strings.NewReplacer(replace...).Replace(string(scenario.Data)))
	s, err := site.Load(Site(site.Options{Folder: files.FromFS(fsys), Data: data, Draft: true}))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

var assertion = regexp.MustCompile(`(?s)\{\{ assert .*?\}\}`)

func output(t *testing.T, s *site.Site, name string) []byte {
	t.Helper()
	out, ok, err := s.Find(name)
	if err != nil || !ok {
		t.Fatalf("no %s: %v", name, err)
	}
	data, err := out.Make()
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func rows(t *testing.T, data []byte) [][]string {
	t.Helper()
	all, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return all
}

func checked(t *testing.T, s *site.Site, report string) replication.Checked {
	t.Helper()
	all, err := replication.CheckAll(s)
	if err != nil {
		t.Fatal(err)
	}
	i := slices.IndexFunc(all, func(c replication.Checked) bool { return c.ID == report })
	if i < 0 {
		t.Fatalf("no checks of %s", report)
	}
	return all[i]
}

// failures returns the failed results by report.
func failures(t *testing.T, s *site.Site) map[string][]error {
	t.Helper()
	all, err := replication.CheckAll(s)
	if err != nil {
		t.Fatal(err)
	}
	failed := map[string][]error{}
	for _, c := range all {
		for _, r := range c.Results() {
			if r.Outcome == verify.Failed {
				failed[c.ID] = append(failed[c.ID], r.Fault())
			}
		}
	}
	return failed
}

func TestBuiltInSiteReplicatesTheArticles(t *testing.T) {
	for name, basis := range map[string]string{"without data": "modelled", "with data": "computed"} {
		t.Run(name, func(t *testing.T) {
			var data *files.Folder
			if basis == "computed" {
				data = files.FromFS(os.DirFS(testenv.Data(t)))
			}
			s := load(t, data)
			if failed := failures(t, s); len(failed) > 0 {
				t.Errorf("checks fail: %v", failed)
			}
			bases := exhibitBases(t, s)
			if got := bases["results-2018/appendix-1"]; got != basis {
				t.Errorf("the projection's basis is %s, want %s", got, basis)
			}
			checkPrintedTables(t, s)
		})
	}
}

// exhibitBases also checks that the site has every exhibit of the articles, and data for all but the zone maps.
func exhibitBases(t *testing.T, s *site.Site) map[string]string {
	bases := map[string]string{}
	for _, row := range rows(t, output(t, s, "exhibits.csv"))[1:] {
		id := row[0] + "/" + row[1]
		bases[id] = row[2]
		if zoneMap := slices.Contains([]string{"suburbs-2019/figure-1", "suburbs-2019/figure-2", "suburbs-2019/figure-3"}, id); zoneMap != (row[2] == "no-data") {
			t.Errorf("%s has the basis %s", id, row[2])
		}
	}
	list, err := os.ReadFile("testdata/exhibits.csv")
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range rows(t, list)[1:] {
		if bases[row[0]+"/"+row[1]] == "" {
			t.Errorf("the site lacks %s/%s", row[0], row[1])
		}
	}
	return bases
}

// checkPrintedTables checks that each printed table has a download with its columns, and a check if it holds numbers.
func checkPrintedTables(t *testing.T, s *site.Site) {
	names, _ := fs.Glob(lexis.Files, "content/data/printed/*/*.csv")
	for _, name := range names {
		data, _ := lexis.Files.ReadFile(name)
		report, id := path.Base(path.Dir(name)), strings.TrimSuffix(path.Base(name), ".csv")
		if got, want := rows(t, output(t, s, report+"/"+id+".csv"))[0], rows(t, data)[0]; !slices.Equal(got, want) {
			t.Errorf("%s/%s has the columns %v, want %v", report, id, got, want)
		}
		c := checked(t, s, report)
		if c.Doc.Exhibit(id).Table.Words == nil && !slices.ContainsFunc(c.Tables, func(t verify.Table) bool { return t.ID == id }) {
			t.Errorf("%s/%s is not checked", report, id)
		}
	}
}

func TestAChangedAssumptionReachesEverythingThatDependsOnIt(t *testing.T) {
	before, after := load(t, nil), load(t, nil, "{2018: 54000, 2019: 42000}", "{2018: 54000, 2019: 52000}")
	same := func(name string) bool { return bytes.Equal(output(t, before, name), output(t, after, name)) }
	was, is := checked(t, before, "results-2018"), checked(t, after, "results-2018")
	for _, e := range was.Doc.Exhibits {
		if same("results-2018/" + e.ID + ".csv") {
			t.Errorf("results-2018/%s did not change", e.ID)
		}
	}
	for name, want := range map[string]bool{"index.html": false, "migration-2018/table-1.csv": false, "mortality-2018/table-2.csv": true} {
		if same(name) != want {
			t.Errorf("%s: unchanged is %t, want %t", name, !want, want)
		}
	}
	if is.Doc.Text() == was.Doc.Text() || is.Doc.Summary == was.Doc.Summary {
		t.Error("the prose did not change")
	}
	if failed := failures(t, after); failed["results-2018"] == nil || failed["migration-2018"] == nil || failed["mortality-2018"] != nil {
		t.Errorf("%d reports fail their checks, want those on results and migration but not mortality", len(failed))
	}
	if !bytes.Contains(output(t, after, "replication/index.html"), []byte("Some checks fail")) {
		t.Error("the replication page does not say that checks fail")
	}
}
