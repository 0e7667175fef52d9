package serve

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/fsnotify/fsnotify"
)

const (
	// quiet is how long no file must change before a reload, since an editor saves in several steps.
	quiet = 30 * time.Millisecond
	// mostFolders bounds the watch of a folder that holds much else besides the site or its data.
	mostFolders = 2000
)

// Watch calls changed whenever a file at any depth of dirs changes, until ctx ends. It leaves out hidden files,
// editors' temporary files, and the folders in skip. It returns once it is watching.
func Watch(ctx context.Context, dirs, skip []string, changed func(), report func(error)) error {
	w, err := fsnotify.NewWatcher()
	if err != nil {
		return err
	}
	ignored := func(name string) bool {
		return isScratch(filepath.Base(name)) || slices.Contains(skip, filepath.Clean(name))
	}
	add := func(top string) {
		count := 0
		// The separator makes the walk follow top if it is a link.
		_ = filepath.WalkDir(top+string(filepath.Separator), func(name string, d fs.DirEntry, _ error) error {
			switch {
			case d == nil || !d.IsDir():
				return nil
			case count > 0 && ignored(name):
				return filepath.SkipDir
			case count == mostFolders:
				report(fmt.Errorf("%s has more than %d folders; changes in the later ones are not noticed", top, mostFolders))
				return filepath.SkipAll
			}
			count++
			if err := w.Add(name); err != nil && !errors.Is(err, fs.ErrNotExist) {
				report(fmt.Errorf("changes in %s are not noticed: %w", name, err))
			}
			return nil
		})
	}
	for _, dir := range dirs {
		add(dir)
	}
	go func() {
		defer func() { _ = w.Close() }()
		var settled <-chan time.Time
		for {
			select {
			case <-ctx.Done():
				return
			case <-settled:
				changed()
			case err := <-w.Errors: // events were lost, so anything may have changed
				report(fmt.Errorf("watching for changes: %w", err))
				settled = time.After(quiet)
			case e := <-w.Events:
				if e.Op == fsnotify.Chmod || ignored(e.Name) {
					continue
				}
				if info, err := os.Lstat(e.Name); err == nil && info.IsDir() && e.Has(fsnotify.Create) {
					add(e.Name)
				}
				settled = time.After(quiet)
			}
		}
	}()
	return nil
}

// isScratch also covers logs, since the server's own messages may be going to one.
func isScratch(name string) bool {
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") || strings.HasPrefix(name, "#") || strings.HasSuffix(name, "~") ||
		name == "node_modules" || slices.Contains([]string{".tmp", ".swp", ".log", ".out"}, filepath.Ext(name))
}
