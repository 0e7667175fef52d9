package edition

import (
	"context"
	"fmt"
	"io/fs"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/google/go-cmp/cmp"

	"lexis/internal/input/files"
	"lexis/internal/model"
	"lexis/internal/scenario"
	"lexis/internal/site/starter"
)

const projectionFile = "content/scenarios/projection.yaml"

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantError(t *testing.T, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Fatalf("got the error %v, want one with %q", err, part)
		}
	}
}

// newSite writes the starter site with a short projection, and further files.
func newSite(t *testing.T, more map[string]string) string {
	t.Helper()
	all := starter.Files()
	all[projectionFile] = []byte(strings.Replace(string(all[projectionFile]), "to: 2075", "to: 2030", 1))
	for name, text := range more {
		all[name] = []byte(text)
	}
	dir := t.TempDir()
	_, err := starter.Write(dir, all)
	must(t, err)
	return dir
}

func options(name string) Options {
	return Options{Models: model.All(), Name: name, Date: time.Date(2025, 11, 28, 0, 0, 0, 0, time.UTC), Version: "test"}
}

func folderOf(t *testing.T, dir string) *files.Folder {
	t.Helper()
	folder, err := files.Open(dir)
	must(t, err)
	return folder
}

func workspaceOf(t *testing.T, dir string) *scenario.Workspace {
	t.Helper()
	library := scenario.Library{Models: model.All(), StoredTable: StoredTable}
	return scenario.NewWorkspace(library, folderOf(t, dir), nil, "content/scenarios")
}

func release(t *testing.T, dir string, o Options) *Edition {
	t.Helper()
	_, err := Release(t.Context(), dir, o)
	must(t, err)
	e, err := Open(folderOf(t, dir), Folder+"/"+o.Name)
	must(t, err)
	return e
}

// tree returns every file under dir, hidden ones included.
func tree(t *testing.T, dir string) fstest.MapFS {
	t.Helper()
	all := fstest.MapFS{}
	must(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, d fs.DirEntry, err error) error {
		if err == nil && !d.IsDir() {
			all[name] = &fstest.MapFile{}
			all[name].Data, err = os.ReadFile(filepath.Join(dir, name))
		}
		return err
	}))
	return all
}

func TestAnEditionHoldsTheEnginesNumbers(t *testing.T) {
	dir := newSite(t, map[string]string{
		"content/scenarios/areas.yaml": "extends: projection\npopulation: areas.csv\nmigration: {net: 10}\nvariants: {medium: {}}\n",
		"content/scenarios/areas.csv":  "area,age,male,female\n\"Hill, upper\",0-49,900,800\n\"Hill, upper\",50+,300,400\nDale,0-49,500,500\nDale,50+,200,250\n",
		"content/scenarios/moves.yaml": "model: migration\nfrom: 2025\nto: 2027\nmigration: {net: 100}\n",
	})
	e := release(t, dir, options("2025"))
	w := workspaceOf(t, dir)
	var ids []string
	for _, frozen := range e.Scenarios {
		ids = append(ids, frozen.ID)
		for _, name := range frozen.TableNames() {
			live, err := w.Table(nil, frozen.ID+"/"+name)
			must(t, err)
			stored, err := w.Table(nil, frozen.ID+"@2025/"+name)
			must(t, err)
			if stored.Len() == 0 || name != "planned_migration" && stored.Len() != live.Len() {
				t.Errorf("%s/%s has %d values, want %d", frozen.ID, name, stored.Len(), live.Len())
			}
			stored.Each(func(at []int, got float64) {
				want, _ := live.At(stored.LabelsAt(at)...)
				rounded := map[string]float64{"population": 5e-4, "planned_migration": 5e-6, "fertility": 5e-8 * want, "mortality": 5e-8 * want}
				if !frozen.IsPopulation() {
					rounded = nil
				}
				if math.Abs(got-want) > rounded[name]*1.0001 {
					t.Fatalf("%s/%s, %s: got %v, want %v", frozen.ID, name, stored.Describe(at), got, want)
				}
			})
		}
	}
	if want := []string{"projection", "areas", "moves"}; !slices.Equal(ids, want) {
		t.Errorf("got the scenarios %v, want %v", ids, want)
	}
	if e.Title != "Examplia, projection of 2025" || e.Publisher != "Statistics Examplia" || e.Lexis != "test" {
		t.Errorf("got the title %q, publisher %q and version %q", e.Title, e.Publisher, e.Lexis)
	}
	source := tree(t, dir)
	for _, in := range e.Inputs {
		if in.SHA256 != checksum(source[in.File].Data) {
			t.Errorf("%s has the wrong checksum", in.File)
		}
	}
	if copied, err := e.Read("scenarios/projection.yaml"); err != nil || string(copied) != string(source[projectionFile].Data) {
		t.Errorf("the scenario file was not copied: %v", err)
	}
	for ref, want := range map[string]string{"projection@2052/indicators": `no edition "2052"`, "projecton@2025/indicators": `"projection"`, "projection@2025/indicator": `"indicators"`} {
		_, err := w.Table(nil, ref)
		wantError(t, err, want)
	}
}

func TestTheSameInputGivesTheSameEdition(t *testing.T) {
	a, b := release(t, newSite(t, nil), options("2025")), release(t, newSite(t, nil), options("2025"))
	if a.Checksum != b.Checksum {
		t.Error("two releases of one site differ")
	}
}

func TestEditionsOfOneDayKeepTheOrderOfTheirRelease(t *testing.T) {
	dir := newSite(t, map[string]string{Folder + "/README.md": "A note.\n"})
	release(t, dir, options("draft"))
	release(t, dir, options("approved"))
	earlier := options("old")
	earlier.Date = earlier.Date.AddDate(-1, 0, 0)
	release(t, dir, earlier)
	all, err := List(folderOf(t, dir), Folder)
	must(t, err)
	var names []string
	for _, e := range all {
		names = append(names, e.Name)
	}
	if want := []string{"old", "draft", "approved"}; !slices.Equal(names, want) {
		t.Errorf("got %v, want %v", names, want)
	}
}

func TestARefusedReleaseChangesNothing(t *testing.T) {
	dir := newSite(t, map[string]string{
		"content/scenarios/lacking.yaml": "extends: projection\npopulation: {data: census.csv}\n",
		"content/scenarios/queries.yaml": "tables: {people: population.csv}\n",
	})
	summary, err := Release(t.Context(), dir, options("Spring"))
	must(t, err)
	wantError(t, summary.Warnings[0], "lacking is left out", "census.csv")
	before := tree(t, dir)
	for _, name := range []string{"", ".", "..", "../x", "a/b", `a\b`, ".hidden", "end.", "a b", "a:b", "a@b", "rok-ž", "NUL", "com1.x", "index.html", strings.Repeat("a", 41)} {
		_, err := Release(t.Context(), dir, options(name))
		wantError(t, err, "cannot name an edition")
	}
	for _, name := range []string{"Spring", "spring"} {
		_, err := Release(t.Context(), dir, options(name))
		wantError(t, err, "never overwritten")
	}
	for id, want := range map[string]string{"lacking": "census.csv", "queries": "projects nothing", "projecton": `did you mean "projection"`} {
		o := options("2025")
		o.Scenarios = []string{id}
		_, err := Release(t.Context(), dir, o)
		wantError(t, err, want)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	o := options("2025")
	o.wrote = func(string) { cancel() }
	_, err = Release(ctx, dir, o)
	wantError(t, err, "canceled")
	if diff := cmp.Diff(before, tree(t, dir)); diff != "" {
		t.Error(diff)
	}
}

func TestAForgottenDataFolderIsNotTakenForAMissingScenario(t *testing.T) {
	dir := newSite(t, map[string]string{
		"content/site.yaml": "title: No home scenario\n",
		"content/scenarios/projection.yaml": "model: cohort-component\nfrom: 2025\nto: 2027\n" +
			"population: {data: census.csv}\nmortality: {rates: mortality.csv}\nfertility: {rates: fertility.csv}\n",
	})
	_, err := Release(t.Context(), dir, options("2025"))
	wantError(t, err, "census.csv", "--data", "nothing was released")
	if strings.Contains(err.Error(), "add a scenario") {
		t.Error(err)
	}
}

func onePage(context.Context, *scenario.Workspace, Manifest) ([]*Pages, error) {
	return []*Pages{{Language: "en", Content: map[string][]byte{"home.html": []byte("<p>Home</p>\r\n")}}}, nil
}

// TestAKilledReleaseLeavesNoEdition runs itself as another process, which kills itself once it has written a file.
func TestAKilledReleaseLeavesNoEdition(t *testing.T) {
	if dir := os.Getenv("LEXIS_TEST_SITE"); dir != "" {
		o := options("2025")
		o.Pages = onePage
		o.wrote = func(name string) {
			if self, err := os.FindProcess(os.Getpid()); err == nil && strings.HasSuffix(name, os.Getenv("LEXIS_TEST_LAST")) && self.Kill() == nil {
				time.Sleep(time.Minute)
			}
		}
		release(t, dir, o)
		return
	}
	dir := newSite(t, nil)
	for i, last := range []string{"settings.yaml", "low/population.csv", "pages/en.zip", manifestFile, sumsFile} {
		child := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
		child.Env = append(os.Environ(), "LEXIS_TEST_SITE="+dir, "LEXIS_TEST_LAST="+last)
		if out, err := child.CombinedOutput(); err == nil || len(out) > 0 {
			t.Fatalf("the release was not killed after %s: %v %s", last, err, out)
		}
		if left, _ := os.ReadDir(filepath.Join(dir, Folder)); len(left) != i+1 {
			t.Fatalf("after %s there are %d hidden folders, want %d", last, len(left), i+1)
		}
		if names := folderOf(t, dir).Names(Folder); names != nil {
			t.Fatalf("a kill after %s leaves %v", last, names)
		}
	}
	release(t, dir, options("2025"))
	if left, _ := os.ReadDir(filepath.Join(dir, Folder)); len(left) != 1 {
		t.Errorf("the next release leaves %v", left)
	}
}

func TestObservedFilesAreNotCopied(t *testing.T) {
	const marker = "0.0123456"
	observed := "year,age,value\n"
	for year := 2020; year <= 2024; year++ {
		for age := 15; age <= 49; age++ {
			observed += fmt.Sprintf("%d,%d,%s\n", year, age, map[bool]string{true: marker, false: "0.04"}[year == 2020])
		}
	}
	dir := newSite(t, map[string]string{
		"content/scenarios/projection.yaml": "model: cohort-component\nfrom: 2025\nto: 2027\npopulation: population.csv\nmortality: {rates: mortality.csv}\n" +
			"fertility: {rates: {data: rates.csv, where: {year: 2024}}}\ntables: {history: {data: rates.csv}}\n",
		"content/scenarios/births.yaml": "model: fertility\nfrom: 2025\nto: 2027\nfertility: {observed: {data: rates.csv}, rates: {data: rates.csv, where: {year: 2024}}}\n",
	})
	o := options("2025")
	o.Data = files.FromFS(fstest.MapFS{"rates.csv": {Data: []byte(observed)}})
	summary, err := Release(t.Context(), dir, o)
	must(t, err)
	if !slices.Contains(summary.Inputs, Input{File: "rates.csv", Observed: true, SHA256: checksum([]byte(observed))}) || len(summary.Scenarios) != 2 {
		t.Errorf("got the inputs %v of %d scenarios", summary.Inputs, len(summary.Scenarios))
	}
	wantError(t, summary.Warnings[0], "may repeat numbers of rates.csv")
	for name, file := range tree(t, filepath.Join(dir, Folder)) {
		if strings.HasSuffix(name, ".csv") && (strings.Contains(string(file.Data), marker+",") || strings.Contains(string(file.Data), "\n2020,")) {
			t.Errorf("%s repeats the observed rates", name)
		}
	}
}

func TestAnyVariantNameIsStoredSafely(t *testing.T) {
	names := []string{"..", "Low", "low", "CON", `<b>"x"`, "=1+1", "nízká", "null"}
	text := "extends: projection\nvariants:\n"
	for i, name := range names {
		text += fmt.Sprintf("  '%s': {fertility: {tfr: 1.%d}}\n", name, i)
	}
	o := options("2025")
	o.Scenarios = []string{"odd"}
	e := release(t, newSite(t, map[string]string{"content/scenarios/odd.yaml": text}), o)
	indicators, err := e.Scenarios[0].Table("indicators")
	must(t, err)
	for i, name := range names {
		if got, _ := indicators.At(name, "2025", "tfr"); math.Abs(got-1-float64(i)/10) > 1e-9 {
			t.Errorf("%s has the fertility %v", name, got)
		}
	}
	for _, v := range e.Scenarios[0].Variants[1:] {
		if v.Tables["mortality"].File != e.Scenarios[0].Variants[0].Tables["mortality"].File {
			t.Errorf("%s stores the same mortality again", v.Name)
		}
	}
	for _, name := range e.Files()[1:] {
		if strings.Trim(name, "abcdefghijklmnopqrstuvwxyz0123456789_-/.") != "" || strings.Contains(name, "/con/") || strings.Contains(name, "..") {
			t.Errorf("%s is not safe on every system", name)
		}
	}
}
