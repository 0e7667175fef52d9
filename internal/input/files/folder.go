// Package files reads a user's files without leaving their folder, and remembers what was read.
package files

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"strings"
	"sync"

	"lexis/internal/fault"
	"lexis/internal/input/charset"
	"lexis/internal/input/config"
)

// MaxSize is the size of the largest file that is read.
const MaxSize = 256 << 20

// Folder is a tree of input files. Names in it are slash-separated and relative to its top.
type Folder struct {
	fsys  fs.FS
	shown func(name string) string

	mu   sync.Mutex
	sums map[string]string
}

// Open returns the folder dir. Neither ".." nor a symbolic link leads out of it.
func Open(dir string) (*Folder, error) {
	if info, err := os.Stat(dir); err != nil || !info.IsDir() {
		return nil, fault.Errorf("there is no folder %s", dir).Hintf("check the path")
	}
	return &Folder{fsys: confined(dir), shown: func(name string) string { return filepath.Join(dir, filepath.FromSlash(name)) }}, nil
}

// confined opens each file through an [os.Root], holding no descriptor in between.
type confined string

func (c confined) Open(name string) (fs.File, error) {
	root, err := os.OpenRoot(string(c))
	if err != nil {
		return nil, err
	}
	defer func() { _ = root.Close() }()
	return regular{root.FS()}.Open(name)
}

// regular opens only files and folders, since opening a pipe would wait for ever.
type regular struct{ fsys fs.FS }

func (r regular) Open(name string) (fs.File, error) {
	switch info, err := fs.Stat(r.fsys, name); {
	case err == nil && !info.IsDir() && !info.Mode().IsRegular():
		return nil, errors.New("it is not a regular file")
	case errors.Is(err, fs.ErrNotExist) && r.behindBrokenLink(name):
		return nil, errors.New("a symbolic link on its path leads nowhere")
	}
	return r.fsys.Open(name)
}

// behindBrokenLink reports whether name, or a folder above it, is a symbolic link without a target. Such a file was
// meant to be there, so it counts as unreadable, not as absent.
func (r regular) behindBrokenLink(name string) bool {
	for ; name != "."; name = path.Dir(name) {
		if _, err := fs.Lstat(r.fsys, name); err == nil {
			_, err = fs.Stat(r.fsys, name)
			return err != nil
		}
	}
	return false
}

// Around returns the whole volume that holds file, and file's name in it. It serves commands that are handed a
// single scenario and publish no site.
func Around(file string) (*Folder, string, error) {
	abs, err := filepath.Abs(file)
	if err != nil {
		return nil, "", err
	}
	top := filepath.VolumeName(abs) + string(filepath.Separator)
	shown := func(name string) string {
		full := filepath.Join(top, filepath.FromSlash(name))
		if rel, err := filepath.Rel(filepath.Dir(abs), full); err == nil {
			return filepath.Join(filepath.Dir(file), rel)
		}
		return full
	}
	return &Folder{fsys: regular{os.DirFS(top)}, shown: shown}, filepath.ToSlash(abs[len(top):]), nil
}

// FromFS returns a folder that reads from fsys.
func FromFS(fsys fs.FS) *Folder {
	return &Folder{fsys: fsys, shown: func(name string) string { return name }}
}

// Shown returns a file's name as the user would type it.
func (f *Folder) Shown(name string) string { return f.shown(name) }

// Join returns the name of a file that is written as rel in a file of the folder dir.
func Join(dir, rel string) (string, error) {
	rel = strings.ReplaceAll(rel, `\`, "/")
	name := path.Join(dir, rel)
	if path.IsAbs(rel) || len(rel) > 1 && rel[1] == ':' || !fs.ValidPath(name) {
		return "", fault.Errorf("%q lies outside the folders that may be read", rel).
			Hintf("copy the file into the site and name it by a relative path, or put it in the --data folder and name it with `data:`")
	}
	return name, nil
}

// Exists reports whether there is anything under name, even something that cannot be read.
func (f *Folder) Exists(name string) bool {
	_, err := fs.Stat(f.fsys, name)
	if errors.Is(err, fs.ErrNotExist) {
		f.record(name, "")
		return false
	}
	return true
}

// Read returns a file's bytes. Its faults have no place, so that the caller can put them where the file is named.
func (f *Folder) Read(name string) ([]byte, error) {
	data, err := f.read(name)
	if errors.Is(err, fs.ErrNotExist) {
		f.record(name, "")
		missing := fault.Errorf("there is no file %s", f.Shown(name)).
			Hintf("check its name; a path is relative to the file that it stands in")
		if near, ok := fault.Closest(path.Base(name), f.Names(path.Dir(name))); ok {
			missing.Hint = "did you mean \"" + near + "\"?"
		}
		return nil, missing
	}
	var pathErr *fs.PathError
	if errors.As(err, &pathErr) {
		err = pathErr.Err
	}
	if err != nil {
		return nil, fault.Errorf("%s cannot be read: %v", f.Shown(name), err).
			Hintf("it must be a readable file of at most %d MiB, and not a link out of its folder", MaxSize>>20)
	}
	sum := sha256.Sum256(data)
	f.record(name, hex.EncodeToString(sum[:]))
	return data, nil
}

func (f *Folder) read(name string) ([]byte, error) {
	file, err := f.fsys.Open(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	info, err := file.Stat()
	switch {
	case err != nil:
		return nil, err
	case !info.Mode().IsRegular():
		return nil, errors.New("it is not a regular file")
	case info.Size() > MaxSize:
		return nil, errors.New("it is too large")
	}
	data := make([]byte, info.Size())
	_, err = io.ReadFull(file, data)
	return data, err
}

// Text returns a text file as UTF-8 with Unix line ends.
func (f *Folder) Text(name string) (string, error) {
	data, err := f.Read(name)
	if err != nil {
		return "", err
	}
	return charset.Decode(f.Shown(name), data)
}

// YAML returns a YAML file's top node.
func (f *Folder) YAML(name string) (*config.Node, error) {
	text, err := f.Text(name)
	if err != nil {
		return nil, err
	}
	return config.Parse(text, fault.Pos{File: f.Shown(name)}, path.Dir(name))
}

// Names lists what is directly in dir, sorted, less hidden files. An absent folder is empty.
func (f *Folder) Names(dir string) []string {
	entries, _ := fs.ReadDir(f.fsys, dir)
	var names []string
	for _, e := range entries {
		if !strings.HasPrefix(e.Name(), ".") {
			names = append(names, e.Name())
		}
	}
	return names
}

// Tree lists the files at any depth under dir by their full names, sorted, less hidden ones.
func (f *Folder) Tree(dir string) []string {
	entries, _ := fs.ReadDir(f.fsys, dir)
	var names []string
	for _, e := range entries {
		switch name := path.Join(dir, e.Name()); {
		case strings.HasPrefix(e.Name(), "."):
		case e.IsDir():
			names = append(names, f.Tree(name)...)
		default:
			names = append(names, name)
		}
	}
	return names
}

// Checksums returns the SHA-256 of each file read so far, and "" for each that was looked for in vain.
func (f *Folder) Checksums() map[string]string {
	f.mu.Lock()
	defer f.mu.Unlock()
	return maps.Clone(f.sums)
}

func (f *Folder) record(name, sum string) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.sums == nil {
		f.sums = map[string]string{}
	}
	f.sums[name] = sum
}
