package scenario

import (
	"strings"

	"lexis/internal/table"
)

// stored returns the table that ref names, and whether ref is that of an edition.
func (w *Workspace) stored(ref string) (*table.Table, bool, error) {
	id, name, _ := strings.Cut(ref, "/")
	at := strings.LastIndex(id, "@")
	if _, err := w.fileOf(id); at < 0 || err == nil || w.library.StoredTable == nil {
		return nil, false, nil
	}
	t, err := w.library.StoredTable(w, id[at+1:], id[:at], name)
	if err != nil {
		return nil, true, err
	}
	return t.Sparse("area"), true, nil // as a model's own table is
}

// Dir returns the folder of the scenarios within w.Site.
func (w *Workspace) Dir() string { return w.dir }

// Keep is [Memo] for callers that are not a model.
func Keep[T any](w *Workspace, key any, calculate func() (T, error)) (T, error) {
	return once(&w.memo, key, calculate)
}

// Projects reports whether the scenario's model looks ahead, rather than describing observed data.
func (s *Scenario) Projects() bool { return s.model.Projects }
