package scenario

import (
	"crypto/sha256"
	"sync"

	"lexis/internal/table"
)

// FileTables keeps the tables of data files from one workspace to the next, so that a preview parses a file again
// only when its content has changed. The zero value is ready for use, and nil keeps nothing.
type FileTables struct{ latest sync.Map }

type fileTable struct {
	sum   [sha256.Size]byte
	table *table.Table
}

// get returns what parse makes of data. key stands for the file and for all else that parse depends on.
func (f *FileTables) get(key any, data []byte, parse func() (*table.Table, error)) (*table.Table, error) {
	if f == nil {
		return parse()
	}
	sum := sha256.Sum256(data)
	if kept, ok := f.latest.Load(key); ok && kept.(fileTable).sum == sum {
		return kept.(fileTable).table, nil
	}
	t, err := parse()
	if err == nil {
		f.latest.Store(key, fileTable{sum, t})
	}
	return t, err
}
