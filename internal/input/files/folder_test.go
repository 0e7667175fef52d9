package files

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestFolderIsConfined(t *testing.T) {
	top := t.TempDir()
	site := filepath.Join(top, "site")
	for _, err := range []error{
		os.Mkdir(site, 0o755),
		os.WriteFile(filepath.Join(top, "private.csv"), []byte("x"), 0o644),
		os.WriteFile(filepath.Join(site, "pupils.csv"), []byte("abc"), 0o644),
		os.Symlink("../private.csv", filepath.Join(site, "link.csv")),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	f, err := Open(site)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := f.Read("link.csv"); err == nil {
		t.Error("read a link that leads out of the folder")
	}
	for _, rel := range []string{"../../private.csv", "/private.csv", `C:\private.csv`, `..\..\private.csv`} {
		if name, err := Join("content", rel); err == nil {
			t.Errorf("%s: got %s, want a fault", rel, name)
		}
	}
	if _, err := f.Read("pupil.csv"); err == nil || !strings.Contains(err.Error(), `did you mean "pupils.csv"?`) {
		t.Errorf("got %v, want a suggestion", err)
	}
	if _, err := f.Read("pupils.csv"); err != nil || !strings.HasPrefix(f.Checksums()["pupils.csv"], "ba7816bf") {
		t.Errorf("got %v and %v, want the SHA-256 of abc", err, f.Checksums())
	}
}

// A file that is absent lets a query fall back; one behind a broken link must not.
func TestBrokenLinkIsUnreadable(t *testing.T) {
	dir := t.TempDir()
	for _, err := range []error{
		os.Mkdir(filepath.Join(dir, "2026"), 0o755),
		os.Symlink("2026", filepath.Join(dir, "latest")),
		os.Symlink("moved.csv", filepath.Join(dir, "deaths.csv")),
		os.Symlink("moved", filepath.Join(dir, "hmd")),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	f, err := Open(dir)
	if err != nil {
		t.Fatal(err)
	}
	for name, broken := range map[string]bool{
		"deaths.csv": true, "hmd/births.csv": true,
		"births.csv": false, "hfd/births.csv": false, "latest/births.csv": false,
	} {
		_, err := f.Read(name)
		if err == nil || strings.Contains(err.Error(), "leads nowhere") != broken || f.Exists(name) != broken {
			t.Errorf("%s: got %v and Exists %v, want a broken link: %v", name, err, f.Exists(name), broken)
		}
	}
}
