package scenario

import (
	"testing"
	"testing/fstest"

	"lexis/internal/input/files"
)

func TestKeptTablesFollowTheirFiles(t *testing.T) {
	file := &fstest.MapFile{}
	site := files.FromFS(fstest.MapFS{"s.yaml": {Data: []byte("tables: {t: {file: t.csv}}")}, "t.csv": file})
	kept := new(FileTables)
	read := func(value string) []float64 {
		file.Data = []byte("year,value\n2025," + value + "\n")
		w := NewWorkspace(library, site, nil, ".")
		w.Kept = kept
		s, err := w.Scenario("s")
		if err != nil {
			t.Fatal(err)
		}
		got, err := s.Table("t")
		if err != nil {
			t.Fatal(err)
		}
		return got.Grid(got.Axes...)
	}
	if first, again := read("1"), read("1"); &first[0] != &again[0] {
		t.Error("an unchanged file was parsed again")
	}
	if got := read("2")[0]; got != 2 {
		t.Errorf("got %v after the edit, want 2", got)
	}
}
