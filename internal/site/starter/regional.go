package starter

import (
	"embed"
	"io/fs"
	"strings"
)

//go:embed regional
var regional embed.FS

// Regional returns the files of a site of linked areas, as [Files] does. It shares that site's rates by age.
func Regional() map[string][]byte {
	national, files := Files(), map[string][]byte{}
	for _, name := range []string{".gitignore", "content/scenarios/fertility.csv", "content/scenarios/mortality.csv"} {
		files[name] = national[name]
	}
	_ = fs.WalkDir(regional, "regional", func(name string, _ fs.DirEntry, _ error) error { // embedded files cannot fail
		if data, err := regional.ReadFile(name); err == nil {
			files[strings.TrimPrefix(name, "regional/")] = data
		}
		return nil
	})
	return files
}
