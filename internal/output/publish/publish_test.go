package publish

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"lexis/internal/input/files"
)

type tree map[string]string

func stage(t *testing.T, dir string, site tree) *Batch {
	t.Helper()
	b, err := Begin(dir)
	if err != nil {
		t.Fatal(err)
	}
	for name, text := range site {
		if err := b.Write(name, []byte(text)); err != nil {
			t.Fatal(err)
		}
	}
	return b
}

func commit(t *testing.T, dir string, site tree) map[string]string {
	t.Helper()
	b := stage(t, dir, site)
	defer b.Close()
	if _, err := b.Commit(false); err != nil {
		t.Fatal(err)
	}
	return b.Checksums()
}

func put(t *testing.T, dir, name, text string) {
	t.Helper()
	name = filepath.Join(dir, name)
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func expect(t *testing.T, dir string, want tree) {
	t.Helper()
	got := tree{}
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, d fs.DirEntry, err error) error {
		if err == nil && d.Type().IsRegular() && name != ledgerName {
			data, _ := os.ReadFile(filepath.Join(dir, name))
			got[name] = string(data)
		}
		return err
	})
	if diff := cmp.Diff(want, got); err != nil || diff != "" {
		t.Errorf("%s (-want +got): %v\n%s", dir, err, diff)
	}
}

func TestAFileAndAFolderTradePlaces(t *testing.T) {
	dir := t.TempDir()
	commit(t, dir, tree{"a": "1", "b/c": "2"})
	commit(t, dir, tree{"a/c": "3", "b": "4"})
	expect(t, dir, tree{"a/c": "3", "b": "4"})
}

func TestAFailedCommitIsUndone(t *testing.T) {
	dir := t.TempDir()
	commit(t, dir, tree{"changed": "old", "gone/page": "old"})
	put(t, dir, "z/mine", "kept")
	b := stage(t, dir, tree{"changed": "new", "fresh/page": "new", "z": "a file where the user has a folder"})
	if _, err := b.Commit(false); err == nil {
		t.Fatal("a folder was replaced")
	}
	b.Close()
	expect(t, dir, tree{"changed": "old", "gone/page": "old", "z/mine": "kept"})
}

func TestAUsersFileIsNotOverwritten(t *testing.T) {
	dir := t.TempDir()
	put(t, dir, "population.csv", "mine")
	put(t, dir, "CNAME", "the same")
	b := stage(t, dir, tree{"population.csv": "built", "CNAME": "the same", "page": "built"})
	if _, err := b.Commit(false); err == nil || !strings.Contains(err.Error(), "population.csv") || strings.Contains(err.Error(), "CNAME") {
		t.Errorf("got %v, want a fault about population.csv alone", err)
	}
	b.Close()
	expect(t, dir, tree{"population.csv": "mine", "CNAME": "the same"})
}

func TestASiteThatLostItsLedgerIsRebuilt(t *testing.T) {
	const home = `<meta name="generator" content="Lexis">`
	dir := t.TempDir()
	put(t, dir, "index.html", home)
	put(t, dir, "page", "old")
	commit(t, dir, tree{"index.html": home, "page": "new"})
	expect(t, dir, tree{"index.html": home, "page": "new"})
}

func TestTheNextBuildClearsUpAfterAKilledOne(t *testing.T) {
	dir := t.TempDir()
	commit(t, dir, tree{"page": "old"})
	put(t, dir, stagingPrefix+"1/0", "never committed")
	commit(t, dir, tree{"page": "new"})
	expect(t, dir, tree{"page": "new"})
}

func TestNothingOutsideTheFolderIsTouched(t *testing.T) {
	top := t.TempDir()
	dir, outside := filepath.Join(top, "public"), filepath.Join(top, "outside")
	put(t, outside, "page", "mine")
	put(t, dir, ".git/HEAD", "mine")
	put(t, dir, ledgerName, ledgerHeading+"../outside/page\nlinked/page\n.git/HEAD\n")
	for name, target := range map[string]string{"linked": outside, "file": filepath.Join(outside, "page")} {
		if err := os.Symlink(target, filepath.Join(dir, name)); err != nil {
			t.Skip("needs symbolic links:", err)
		}
	}
	commit(t, dir, tree{"file": "built"})
	b := stage(t, dir, tree{"linked/page": "built"})
	if err := b.Write("../outside/page", nil); err == nil {
		t.Error("a name that leaves the folder was taken")
	}
	if _, err := b.Commit(false); err == nil {
		t.Error("a file was written through a link")
	}
	b.Close()
	expect(t, outside, tree{"page": "mine"})
	expect(t, dir, tree{"file": "built", ".git/HEAD": "mine"})
}

func TestManifestHoldsOnlyWhileNothingChanges(t *testing.T) {
	for name, change := range map[string]func(in, out string){
		"nothing":       nil,
		"input edited":  func(in, _ string) { put(t, in, "read", "two") },
		"input added":   func(in, _ string) { put(t, in, "absent", "") },
		"output edited": func(_, out string) { put(t, out, "page", "two") },
		"manifest cut short": func(_, out string) {
			file, _ := manifestFile(out)
			if err := os.Truncate(file, 100); err != nil {
				t.Fatal(err)
			}
		},
	} {
		t.Setenv("LEXIS_CACHE", t.TempDir())
		in, out := t.TempDir(), t.TempDir()
		put(t, in, "read", "one")
		m := Manifest{Key: Key("option"), Inputs: []map[string]string{{"read": checksum([]byte("one")), "absent": ""}}}
		m.Outputs = commit(t, out, tree{"page": "one"})
		m.Save(out)
		if change != nil {
			change(in, out)
		}
		folder := files.FromFS(os.DirFS(in))
		if got, want := Current(out, Key("option"), folder) != nil, change == nil; got != want {
			t.Errorf("%s: current is %v, want %v", name, got, want)
		}
		if Current(out, Key("another option"), folder) != nil {
			t.Errorf("%s: current under another option", name)
		}
	}
}
