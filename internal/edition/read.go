package edition

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"
	"time"

	"gopkg.in/yaml.v3"

	"lexis/internal/fault"
	"lexis/internal/input/files"
)

// Edition is a stored edition. Its tables are read, and checked against their checksums, when they are first wanted.
// It is safe for concurrent use.
type Edition struct {
	Manifest
	// Checksum is the SHA-256 of SHA256SUMS, and so stands for every file of the edition.
	Checksum string

	folder *files.Folder
	dir    string
	sums   map[string]string
	kept   sync.Map
}

// List opens the editions in dir, oldest first. With an error it returns those that could be opened.
func List(folder *files.Folder, dir string) ([]*Edition, error) {
	var all []*Edition
	var faults fault.List
	for _, name := range folder.Names(dir) {
		if len(folder.Names(path.Join(dir, name))) == 0 {
			continue // a note beside the editions, or a folder that git has emptied
		}
		if e, err := Open(folder, path.Join(dir, name)); !faults.Add(err) {
			all = append(all, e)
		}
	}
	slices.SortStableFunc(all, func(a, b *Edition) int {
		return cmp.Or(cmp.Compare(a.Date, b.Date), cmp.Compare(a.Sequence, b.Sequence))
	})
	return all, faults.Err()
}

// Open reads the manifest of the edition in dir.
func Open(folder *files.Folder, dir string) (*Edition, error) {
	e := &Edition{folder: folder, dir: dir}
	text, err := e.text(manifestFile)
	if err != nil {
		return nil, err
	}
	// The number comes first, since a later format may differ in everything else.
	var head struct{ Format int }
	if yaml.Unmarshal(text, &head) == nil && head.Format > Format {
		return nil, e.Pos(manifestFile).Errorf("the edition %s has format %d, and this Lexis reads formats up to %d", path.Base(dir), head.Format, Format).
			Hintf("use a newer version of Lexis")
	}
	if err := e.readSums(); err != nil {
		return nil, err
	}
	if text, err = e.Read(manifestFile); err != nil {
		return nil, err
	}
	if yaml.Unmarshal(text, &e.Manifest) != nil || !e.complete() {
		return nil, e.damaged(manifestFile, "this is not the manifest of an edition")
	}
	if e.Name != path.Base(dir) {
		return nil, e.Pos(manifestFile).Errorf("the edition %s is in a folder named %s", e.Name, path.Base(dir)).
			Hintf("name the folder %s again, since readers may have cited its address", e.Name)
	}
	return e, nil
}

// complete reports whether the manifest has all that readers rely on, and ties its parts to e.
func (e *Edition) complete() bool {
	if _, err := time.Parse(time.DateOnly, e.Date); err != nil || e.Format < 1 || CheckName(e.Name) != nil ||
		len(e.Scenarios) == 0 {
		return false
	}
	for _, s := range e.Scenarios {
		if s == nil || len(s.Variants) == 0 || slices.Contains(s.Variants, nil) {
			return false
		}
		s.edition = e
		for _, v := range s.Variants {
			v.edition = e
		}
	}
	return true
}

func (e *Edition) readSums() error {
	text, err := e.text(sumsFile)
	if err != nil {
		return err
	}
	e.Checksum, e.sums = checksum(text), map[string]string{}
	for line := range strings.Lines(string(text)) {
		sum, name, _ := strings.Cut(strings.TrimSuffix(line, "\n"), "  ")
		if len(sum) != 2*sha256.Size || !fs.ValidPath(name) {
			return e.damaged(sumsFile, "this is not a list of checksums")
		}
		e.sums[name] = sum
	}
	return nil
}

func checksum(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}

// Pos returns the place of one of the edition's files, for messages.
func (e *Edition) Pos(name string) fault.Pos {
	return fault.Pos{File: e.folder.Shown(path.Join(e.dir, name))}
}

func (e *Edition) damaged(name, why string) error {
	return e.Pos(name).Errorf("the edition %s is damaged: %s", path.Base(e.dir), why).
		Hintf("restore its folder from git or a backup; to publish other numbers, release a new edition")
}

// text returns a file with the line ends that it was written with, which git may have changed.
func (e *Edition) text(name string) ([]byte, error) {
	if !e.folder.Exists(path.Join(e.dir, name)) {
		return nil, e.damaged(name, "this file is missing")
	}
	data, err := e.folder.Read(path.Join(e.dir, name))
	return withUnixLineEnds(name, data), err
}

func withUnixLineEnds(name string, data []byte) []byte {
	if isBinary(name) {
		return data
	}
	return bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n"))
}

// Files lists the edition's files by their names within its folder, sorted.
func (e *Edition) Files() []string {
	return append([]string{sumsFile}, slices.Sorted(maps.Keys(e.sums))...)
}

// Read returns one of [Edition.Files] as it was released.
func (e *Edition) Read(name string) ([]byte, error) {
	want, listed := e.sums[name]
	if name == sumsFile {
		want = e.Checksum
	} else if !listed {
		return nil, e.damaged(sumsFile, "it has no checksum for "+name)
	}
	data, err := e.text(name)
	if err == nil && checksum(data) != want {
		return nil, e.damaged(name, "this file has changed since its release")
	}
	return data, err
}

// Time returns the start of the edition's date, in UTC.
func (e *Edition) Time() time.Time {
	t, _ := time.Parse(time.DateOnly, e.Date) // Open has checked it
	return t
}

// Scenario returns the scenario with the given id, or nil.
func (e *Edition) Scenario(id string) *Scenario {
	if i := slices.IndexFunc(e.Scenarios, func(s *Scenario) bool { return s.ID == id }); i >= 0 {
		return e.Scenarios[i]
	}
	return nil
}

// Absent lists the observed files that were looked for in vain.
func (m *Manifest) Absent() []string {
	var names []string
	for _, in := range m.Inputs {
		if in.SHA256 == "" {
			names = append(names, in.File)
		}
	}
	return names
}
