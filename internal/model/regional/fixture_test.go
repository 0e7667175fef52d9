package regional

import (
	"maps"
	"math"
	"strings"
	"testing"
	"testing/fstest"

	"lexis/internal/input/files"
	"lexis/internal/model/cohort"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// site maps the names of files to their text. All places and numbers in these tests are invented.
type site map[string]string

func (s site) with(name, text string) site {
	c := maps.Clone(s)
	c[name] = text
	return c
}

func (s site) folder() *files.Folder {
	fsys := fstest.MapFS{}
	for name, text := range s {
		fsys[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return files.FromFS(fsys)
}

// calculate returns a table of the scenario s.yaml.
func (s site) calculate(name string) (*table.Table, error) {
	sc, err := scenario.NewWorkspace(scenario.Library{Models: append(Models(), cohort.Models()...)}, s.folder(), nil, ".").Scenario("s")
	if err != nil {
		return nil, err
	}
	return sc.Table(name)
}

func (s site) table(t *testing.T, name string) *table.Table {
	t.Helper()
	result, err := s.calculate(name)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// expect compares cells, named by their labels with spaces between. unknown stands for an absent cell.
func expect(t *testing.T, result *table.Table, want map[string]float64) {
	t.Helper()
	for cell, value := range want {
		labels := strings.Fields(cell)
		if got, ok := result.At(labels...); len(labels) != len(result.Axes) || ok == math.IsNaN(value) || math.Abs(got-value) > 1e-9 {
			t.Errorf("%s of %v: got %v (present: %v), want %v", cell, result.Dims(), got, ok, value)
		}
	}
}

// expectFaults takes sites by a part of the message that each must give.
func expectFaults(t *testing.T, name string, cases map[string]site) {
	t.Helper()
	for want, s := range cases {
		if _, err := s.calculate(name); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
