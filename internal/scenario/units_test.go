package scenario

import (
	"strings"
	"testing"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/files"
	"lexis/internal/table"
)

func TestCountsInThousandsDrawAWarning(t *testing.T) {
	stored := func(*Workspace, string, string, string) (*table.Table, error) {
		thousands := table.Meaning{Measure: table.Measure{Kind: table.Stock, Unit: 1000}}
		return table.Dense([]float64{1, 2}, table.Range("year", 2020, 2021)).Meant(thousands), nil
	}
	readers := map[string]func(*Run, *config.Node) error{
		"table": func(r *Run, n *config.Node) error { _, err := r.Table(Input{n}); return err },
		"path":  func(r *Run, n *config.Node) error { _, err := r.Path(Path{n}); return err },
		"shape": func(r *Run, n *config.Node) error { _, err := r.TableInAnyUnit(Input{n}); return err },
	}
	for _, c := range []struct {
		reader, steps string
		warns         bool
	}{
		{"table", "", true}, {"path", "", true}, {"shape", "", false},
		{"table", "scale: 1000", false}, {"table", "scale: 1", false}, {"path", "scale: 200", false},
	} {
		site, err := files.Open(t.TempDir())
		if err != nil {
			t.Fatal(err)
		}
		n, err := config.Parse("from: un@2024/people\n"+c.steps, fault.Pos{File: "s.yaml"}, ".")
		if err != nil {
			t.Fatal(err)
		}
		w := NewWorkspace(Library{StoredTable: stored}, site, nil, ".")
		if err := readers[c.reader](&Run{Workspace: w}, n); err != nil {
			t.Fatal(err)
		}
		got := fault.Join(w.Warnings()...)
		if (got != nil) != c.warns || c.warns && !strings.Contains(got.Error(), "s.yaml:1: this table counts in thousands") {
			t.Errorf("%s with %q: the warnings are %v", c.reader, c.steps, got)
		}
	}
}
