package starter

import (
	_ "embed" // for the workflow
	"errors"
	"os"
	"path"
	"path/filepath"

	"lexis/internal/fault"
)

// WorkflowFile is where GitHub looks for [Workflow].
const WorkflowFile = ".github/workflows/pages.yml"

// Workflow builds a site on every push, and publishes it on GitHub Pages.
//
//go:embed pages.yml
var Workflow []byte

// Add adds a file to the site in dir, unless it has one of that name.
func Add(dir, name string, data []byte) error {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return err
	}
	defer func() { _ = root.Close() }()
	if _, err := root.Lstat(name); err == nil {
		return fault.Errorf("%s exists already", filepath.Join(dir, filepath.FromSlash(name))).Hintf("delete it first, to start again from Lexis's own")
	}
	return errors.Join(root.MkdirAll(path.Dir(name), 0o777), root.WriteFile(name, data, 0o666))
}
