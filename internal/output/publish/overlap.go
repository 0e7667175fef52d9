package publish

import (
	"os"
	"path/filepath"
)

// Within reports whether path is the folder dir or lies in it, by whatever links or spelling. dir must exist; path
// need not.
func Within(path, dir string) bool {
	want, err := os.Stat(dir)
	if err != nil {
		return false
	}
	if path, err = filepath.Abs(path); err != nil {
		return false
	}
	for {
		if resolved, err := filepath.EvalSymlinks(path); err == nil {
			path = resolved
		}
		if info, err := os.Stat(path); err == nil && os.SameFile(info, want) {
			return true
		}
		parent := filepath.Dir(path)
		if parent == path {
			return false
		}
		path = parent
	}
}
