package publish

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"lexis/internal/input/files"
	"lexis/internal/parallel"
)

// Manifest records what went into a build and what came out, so that the next one can tell that it has nothing to
// do. It is kept in the user's cache, and is believed only as far as every checksum in it still holds.
type Manifest struct {
	Key      string              // see [Key]
	Inputs   []map[string]string // the checksums of each input folder; "" for a file that was absent
	Outputs  map[string]string
	Warnings []string
	Notices  []string
}

// Key sums up the running executable and whatever else decides a build's result beside the content of its input
// files: options, and the listings of folders. It is "" if the executable cannot be identified.
func Key(parts ...string) string {
	name, err := os.Executable()
	if err != nil {
		return ""
	}
	exe, err := os.Open(name)
	if err != nil {
		return ""
	}
	defer func() { _ = exe.Close() }()
	info, err := exe.Stat()
	if err != nil {
		return ""
	}
	head := make([]byte, 64<<10) // holds Go's build ID, a hash of all that was compiled and embedded
	if _, err := io.ReadFull(exe, head); err != nil {
		return ""
	}
	return checksum(fmt.Appendf(head, "%d %d %q", info.Size(), info.ModTime().UnixNano(), parts))
}

func manifestFile(dir string) (string, error) {
	abs, err := filepath.Abs(dir)
	if err != nil {
		return "", err
	}
	id := checksum([]byte(abs))[:32]
	if cache := os.Getenv("LEXIS_CACHE"); cache != "" {
		return filepath.Join(cache, "builds", id), nil
	}
	cache, err := os.UserCacheDir()
	return filepath.Join(cache, "lexis", "builds", id), err
}

// Save keeps m as the manifest of the output folder dir. Failing to is no error: the next build is then a full one.
func (m *Manifest) Save(dir string) {
	name, err := manifestFile(dir)
	if err != nil || os.MkdirAll(filepath.Dir(name), 0o700) != nil {
		return
	}
	if data, err := json.Marshal(m); err == nil {
		_ = os.WriteFile(name, append([]byte(checksum(data)+"\n"), data...), 0o600)
	}
}

// Current returns the manifest of the output folder dir if a build would change nothing there, and nil otherwise.
func Current(dir, key string, inputs ...*files.Folder) *Manifest {
	name, err := manifestFile(dir)
	if err != nil || key == "" {
		return nil
	}
	stored, _ := os.ReadFile(name)
	sum, data, _ := strings.Cut(string(stored), "\n")
	var m Manifest
	if sum != checksum([]byte(data)) || json.Unmarshal([]byte(data), &m) != nil || m.Key != key ||
		len(m.Inputs) != len(inputs) {
		return nil
	}
	root, err := os.OpenRoot(dir)
	if err != nil {
		return nil
	}
	defer func() { _ = root.Close() }()
	if !m.inputsHold(inputs) || !m.outputsHold(root) {
		return nil
	}
	return &m
}

func (m *Manifest) inputsHold(inputs []*files.Folder) bool {
	for i, folder := range inputs {
		if !all(m.Inputs[i], func(name, sum string) bool {
			if sum == "" {
				return !folder.Exists(name)
			}
			_, err := folder.Read(name)
			return err == nil
		}) {
			return false
		}
		now := folder.Checksums()
		for name, sum := range m.Inputs[i] {
			if now[name] != sum {
				return false
			}
		}
	}
	return true
}

func (m *Manifest) outputsHold(root *os.Root) bool {
	return all(m.Outputs, func(name, sum string) bool {
		if info, err := root.Lstat(name); err != nil || !info.Mode().IsRegular() {
			return false
		}
		file, err := root.Open(name)
		if err != nil {
			return false
		}
		defer func() { _ = file.Close() }()
		// Reading through a small buffer spares the page faults of fresh memory for each file.
		buffer := buffers.Get().(*[64 << 10]byte)
		defer buffers.Put(buffer)
		h := sha256.New()
		_, err = io.CopyBuffer(h, struct{ io.Reader }{file}, buffer[:])
		return err == nil && hex.EncodeToString(h.Sum(nil)) == sum
	})
}

var buffers = sync.Pool{New: func() any { return new([64 << 10]byte) }}

// all reports whether holds is true of every file, asking on all cores.
func all(sums map[string]string, holds func(name, sum string) bool) bool {
	names := slices.Collect(maps.Keys(sums))
	var failed atomic.Bool
	parallel.Each(len(names), parallel.Cores(), func(i int) {
		if !failed.Load() && !holds(names[i], sums[names[i]]) {
			failed.Store(true)
		}
	})
	return !failed.Load()
}
