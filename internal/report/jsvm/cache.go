package jsvm

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"os"
	"path/filepath"
)

// cache is a folder of results, each named by the hash of all that it depends on. An entry starts with a checksum of
// its name and content, so one that is cut short, altered or misplaced counts as absent. The empty cache holds nothing.
type cache string

type key [sha256.Size]byte

func defaultCache() cache {
	if dir := os.Getenv("LEXIS_CACHE"); dir != "" {
		return cache(dir)
	}
	dir, err := os.UserCacheDir()
	if err != nil {
		return ""
	}
	return cache(filepath.Join(dir, "lexis"))
}

func (c cache) path(k key) string {
	name := hex.EncodeToString(k[:])
	return filepath.Join(string(c), name[:2], name[2:])
}

func checksum(k key, content []byte) []byte {
	h := sha256.New()
	h.Write(k[:])
	h.Write(content)
	return h.Sum(nil)
}

func (c cache) get(k key) (string, bool) {
	if c == "" {
		return "", false
	}
	entry, err := os.ReadFile(c.path(k))
	if err != nil || len(entry) < sha256.Size || !bytes.Equal(entry[:sha256.Size], checksum(k, entry[sha256.Size:])) {
		return "", false
	}
	return string(entry[sha256.Size:]), true
}

// put stores an entry if it can. Failing to costs only time, so it is not reported.
func (c cache) put(k key, content string) {
	name := c.path(k)
	if c == "" || os.MkdirAll(filepath.Dir(name), 0o700) != nil {
		return
	}
	f, err := os.CreateTemp(filepath.Dir(name), "new-")
	if err != nil {
		return
	}
	_, err = f.Write(append(checksum(k, []byte(content)), content...))
	if closed := f.Close(); err != nil || closed != nil || os.Rename(f.Name(), name) != nil {
		_ = os.Remove(f.Name())
	}
}
