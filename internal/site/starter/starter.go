// Package starter writes the small site that a new user begins with. Its numbers are invented.
package starter

import (
	"embed"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"lexis/internal/fault"
)

//go:embed site
var embedded embed.FS

// Files returns the starter site's files by their slash-separated names. The caller may add to them.
func Files() map[string][]byte {
	files := map[string][]byte{".gitignore": []byte("/public/\n")}
	_ = fs.WalkDir(embedded, "site", func(name string, _ fs.DirEntry, _ error) error { // embedded files cannot fail
		if data, err := embedded.ReadFile(name); err == nil {
			files[strings.TrimPrefix(name, "site/")] = data
		}
		return nil
	})
	return files
}

// WithBulletin returns [Files] with the line that adds the standard bulletin, as `lexis init` writes them.
func WithBulletin() map[string][]byte {
	const settings = "content/site.yaml"
	const line = "\nbulletin: projection          # the standard report on this scenario; remove the line to do without it\n"
	files := Files()
	files[settings] = append(files[settings], line...)
	return files
}

// optional files are those that a new repository may have already. They are then left as they are.
var optional = []string{".gitignore", "README.md"}

// Write puts files into dir, which it creates if need be, and returns the names of those written.
// If dir holds a site or any of the files, it writes nothing.
func Write(dir string, files map[string][]byte) ([]string, error) {
	exists := func(name string) bool {
		_, err := os.Lstat(filepath.Join(dir, filepath.FromSlash(name)))
		return err == nil
	}
	names := slices.DeleteFunc(slices.Sorted(maps.Keys(files)), func(name string) bool { return slices.Contains(optional, name) && exists(name) })
	for _, name := range append([]string{"content"}, names...) {
		if exists(name) {
			return nil, fault.Errorf("%s exists already", filepath.Join(dir, filepath.FromSlash(name))).Hintf("name a new or empty folder")
		}
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, err
	}
	root, err := os.OpenRoot(dir)
	if err != nil {
		return nil, err
	}
	for _, name := range names {
		if err = root.MkdirAll(filepath.Dir(name), 0o777); err == nil {
			err = root.WriteFile(name, files[name], 0o666)
		}
		if err != nil {
			break
		}
	}
	return names, errors.Join(err, root.Close())
}
