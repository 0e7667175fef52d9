// Package publish writes a built site into its output folder.
//
// New and changed files are staged in a hidden folder there, and take their places only when all have been produced.
// A ledger lists what builds have written, and no other file is ever removed or overwritten.
package publish

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"

	"lexis/internal/fault"
)

const (
	ledgerName    = ".lexis-files"
	ledgerHeading = "# Written by lexis build, which removes these files when the site no longer has them.\n"
	stagingPrefix = ".lexis-staging-"
)

// Batch is one build's files on their way into a folder.
type Batch struct {
	dir     string
	root    *os.Root
	staging string
	created bool // the folder did not exist
	adopted bool // the folder holds a site that Lexis built, but has lost its ledger

	mu     sync.Mutex
	sums   map[string]string // of every file, by its name
	staged map[string]string // the temporary name of each file that differs from the one in place
}

// Begin starts a batch in dir, which it creates if need be. The caller must call [Batch.Close].
func Begin(dir string) (*Batch, error) {
	b := &Batch{
		dir: dir, staging: stagingPrefix + strconv.Itoa(os.Getpid()), sums: map[string]string{},
		staged: map[string]string{},
	}
	_, err := os.Stat(dir)
	b.created = errors.Is(err, fs.ErrNotExist)
	if err = os.MkdirAll(dir, 0o777); err == nil {
		b.root, err = os.OpenRoot(dir)
	}
	if err != nil {
		return nil, b.cannotWrite(err)
	}
	if err := b.prepare(); err != nil {
		b.Close()
		return nil, err
	}
	return b, nil
}

func (b *Batch) prepare() error {
	if b.ledger() == nil {
		home, err := b.read("index.html")
		if b.adopted = bytes.Contains(home, []byte(`<meta name="generator" content="Lexis`)); err == nil && !b.adopted {
			return fault.Errorf("%s holds a site that Lexis did not build", b.dir).
				Hintf("choose another folder with --out, or remove its index.html")
		}
	}
	entries, _ := fs.ReadDir(b.root.FS(), ".")
	for _, e := range entries {
		if strings.HasPrefix(e.Name(), stagingPrefix) { // left by a build that was killed
			_ = b.root.RemoveAll(e.Name())
		}
	}
	return b.cannotWrite(b.root.Mkdir(b.staging, 0o777))
}

func (b *Batch) cannotWrite(err error) error {
	if err == nil {
		return nil
	}
	return fault.Errorf("the site cannot be written to %s: %v", b.dir, err).
		Hintf("clear the way, or choose another folder with --out")
}

// read refuses links and devices, which no build writes.
func (b *Batch) read(name string) ([]byte, error) {
	info, err := b.root.Lstat(name)
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() {
		return nil, fmt.Errorf("%s is not a regular file", name)
	}
	return b.root.ReadFile(name)
}

// Write adds a file, without yet changing the published site. It is safe for concurrent use.
func (b *Batch) Write(name string, data []byte) error {
	if !publishable(name) {
		return fmt.Errorf("%q cannot be the name of a published file", name)
	}
	sum := checksum(data)
	present, err := b.read(name)
	changed := err != nil || !bytes.Equal(present, data)
	b.mu.Lock()
	b.sums[name] = sum
	temporary := path.Join(b.staging, strconv.Itoa(len(b.staged)))
	if changed {
		b.staged[name] = temporary
	}
	b.mu.Unlock()
	if !changed {
		return nil
	}
	return b.cannotWrite(b.root.WriteFile(temporary, data, 0o666))
}

func publishable(name string) bool {
	return fs.ValidPath(name) && !strings.Contains("/"+name, "/.") && !strings.ContainsAny(name, "\\\n\r")
}

func checksum(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}

// Summary counts the files of a batch.
type Summary struct{ Files, Written, Removed int }

// Commit puts the files in place and, unless the batch is partial, removes those that only earlier builds wrote.
// If that fails midway, it puts back what was there.
func (b *Batch) Commit(partial bool) (Summary, error) {
	earlier := b.ledger()
	if err := b.spareOthers(earlier); err != nil {
		return Summary{}, err
	}
	current := slices.Sorted(maps.Keys(b.sums))
	both := slices.Compact(slices.Sorted(slices.Values(slices.Concat(earlier, current))))
	// The ledger is widened first, so that a build that is killed from here on leaves no file unaccounted for.
	if err := b.writeLedger(both); err != nil {
		return Summary{}, err
	}
	var stale []string
	if partial {
		current = both
	} else {
		stale = slices.DeleteFunc(slices.Clone(earlier), func(name string) bool { return b.sums[name] != "" })
	}
	removed, err := b.swap(stale)
	if err != nil {
		return Summary{}, errors.Join(b.cannotWrite(err), b.writeLedger(earlier))
	}
	b.created = false
	return Summary{Files: len(b.sums), Written: len(b.staged), Removed: removed}, b.writeLedger(current)
}

// spareOthers refuses a batch that would overwrite a file which no earlier build wrote.
func (b *Batch) spareOthers(earlier []string) error {
	if b.adopted {
		return nil
	}
	ours := map[string]bool{}
	for _, name := range earlier {
		ours[strings.ToLower(name)] = true // some file systems ignore case
	}
	var faults fault.List
	for _, name := range slices.Sorted(maps.Keys(b.staged)) {
		if info, err := b.root.Lstat(name); err == nil && info.Mode().IsRegular() && !ours[strings.ToLower(name)] {
			faults.Add(fault.Errorf("the site would overwrite %s, which Lexis did not write", filepath.Join(b.dir, name)).
				Hintf("move that file, or choose another folder with --out"))
		}
	}
	return faults.Err()
}

// swap moves the stale files out and the staged files in, all or none.
func (b *Batch) swap(stale []string) (removed int, err error) {
	var undo []func()
	defer func() {
		for i := len(undo) - 1; err != nil && i >= 0; i-- {
			undo[i]()
		}
	}()
	// keep holds on to a file for undoing; where it can, without taking it from its place.
	keep := func(name string, move bool) error {
		kept := path.Join(b.staging, "old-"+strconv.Itoa(len(undo)))
		if move || b.root.Link(name, kept) != nil {
			if err := b.root.Rename(name, kept); err != nil {
				return err
			}
		}
		undo = append(undo, func() { _ = b.move(kept, name) })
		return nil
	}
	// Stale files go first, as one may stand where a folder is needed, or differ from a new one only in case.
	for _, name := range stale {
		if info, err := b.root.Lstat(name); err != nil || !info.Mode().IsRegular() {
			continue
		}
		if err := keep(name, true); err != nil {
			return 0, err
		}
		b.prune(name)
		removed++
	}
	for _, name := range slices.Sorted(maps.Keys(b.staged)) {
		switch info, err := b.root.Lstat(name); {
		case err != nil:
			undo = append(undo, func() { _ = b.root.Remove(name); b.prune(name) })
		case info.IsDir():
			return 0, fmt.Errorf("%s is a folder", name)
		default:
			if err := keep(name, false); err != nil {
				return 0, err
			}
		}
		if err := b.move(b.staged[name], name); err != nil {
			return 0, err
		}
	}
	return removed, nil
}

func (b *Batch) move(from, to string) error {
	if err := b.root.MkdirAll(path.Dir(to), 0o777); err != nil {
		return err
	}
	return b.root.Rename(from, to)
}

// prune removes the folders around name that are empty.
func (b *Batch) prune(name string) {
	for dir := path.Dir(name); dir != "."; dir = path.Dir(dir) {
		if info, err := b.root.Lstat(dir); err != nil || !info.IsDir() || b.root.Remove(dir) != nil {
			return
		}
	}
}

func (b *Batch) ledger() []string {
	data, _ := b.read(ledgerName)
	list, ok := strings.CutPrefix(strings.ReplaceAll(string(data), "\r\n", "\n"), ledgerHeading)
	if !ok {
		return nil
	}
	return slices.DeleteFunc(strings.Split(list, "\n"), func(name string) bool { return !publishable(name) })
}

func (b *Batch) writeLedger(names []string) error {
	data := []byte(ledgerHeading + strings.Join(names, "\n") + "\n")
	if present, _ := b.read(ledgerName); bytes.Equal(present, data) {
		return nil
	}
	temporary := path.Join(b.staging, "ledger")
	if err := b.root.WriteFile(temporary, data, 0o666); err != nil {
		return b.cannotWrite(err)
	}
	return b.cannotWrite(b.root.Rename(temporary, ledgerName))
}

// Checksums returns the SHA-256 of each file of a committed batch, and of the ledger.
func (b *Batch) Checksums() map[string]string {
	sums := maps.Clone(b.sums)
	ledger, _ := b.read(ledgerName)
	sums[ledgerName] = checksum(ledger)
	return sums
}

// Close drops whatever has not been committed.
func (b *Batch) Close() {
	_ = b.root.RemoveAll(b.staging) // the next build removes what is left
	_ = b.root.Close()
	if b.created {
		_ = os.Remove(b.dir)
	}
}
