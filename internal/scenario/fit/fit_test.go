package fit

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"lexis"
	"lexis/internal/input/files"
	"lexis/internal/product"
	"lexis/internal/tests/testenv"
)

func folder(name, text string) *files.Folder {
	return files.FromFS(fstest.MapFS{name: {Data: []byte(text)}})
}

var observed = folder("tfr.csv", "year,value\n2020,1.712345\n2021,1.826789\n")

func TestRoundsAndWrites(t *testing.T) {
	site := folder("content/fit/a.yaml", "a.csv: {data: tfr.csv, decimals: 2}\nb.csv: {data: tfr.csv, mean: year, scale: 1000}")
	outputs, err := Calculate(product.Library(), site, observed)
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	for i, want := range []string{"year,value\n2020,1.71\n2021,1.83\n", "value\n1769.6\n"} {
		for _, first := range []bool{true, false} {
			if changed, err := outputs[i].Write(dir); err != nil || changed != first {
				t.Errorf("got changed = %v, %v; want %v", changed, err, first)
			}
		}
		if got, _ := os.ReadFile(filepath.Join(dir, outputs[i].Name)); string(got) != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if left, _ := os.ReadDir(filepath.Join(dir, OutputDir)); len(left) != 2 {
		t.Errorf("the folder holds %v", left)
	}
}

func TestAStandInIsNeverFittedToAStandIn(t *testing.T) {
	site := folder("content/fit/a.yaml", "a.csv: {data: other.csv, download: example.org, fallback: 1.7}\nb.csv: {data: tfr.csv}")
	outputs, err := Calculate(product.Library(), site, observed)
	if want := "content/fit/a.yaml:1: a.csv needs other.csv (from example.org)"; err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want %q", err, want)
	}
	if len(outputs) != 1 || outputs[0].Name != OutputDir+"/b.csv" {
		t.Errorf("got %v, want only b.csv", outputs)
	}
}

func TestFaults(t *testing.T) {
	for recipe, want := range map[string]string{
		"../a.csv: {data: tfr.csv}":           "cannot name a stand-in",
		"a.csv: 1\nA.csv: 2":                  "has a recipe at content/fit/a.yaml:1",
		"a.csv: {data: tfr.csv, digits: 0}":   "cannot be rounded",
		"a.csv: {data: tfr.csv, digit: 2}":    `did you mean "digits"`,
		"a.csv: {data: tfr.csv, keep: 1 > 2}": "would be empty",
		"[a]":                                 "file names with their queries",
	} {
		if _, err := Calculate(product.Library(), folder("content/fit/a.yaml", recipe), observed); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", recipe, err, want)
		}
	}
}

// The comparison allows for a last digit that rounds the other way on another processor.
func TestBuiltInStandInsAreCurrent(t *testing.T) {
	data, err := files.Open(testenv.Data(t))
	if err != nil {
		t.Fatal(err)
	}
	outputs, err := Calculate(product.Library(), files.FromFS(lexis.Files), data)
	if err != nil {
		t.Fatal(err)
	}
	cells := func(csv []byte) []string {
		return strings.FieldsFunc(string(csv), func(r rune) bool { return r == ',' || r == '\n' || r == '\r' })
	}
	for _, o := range outputs {
		shipped, _ := lexis.Files.ReadFile(o.Name)
		got, want := cells(shipped), cells(o.CSV)
		same := len(got) == len(want)
		for i := 0; same && i < len(got); i++ {
			a, errA := strconv.ParseFloat(got[i], 64)
			b, errB := strconv.ParseFloat(want[i], 64)
			same = got[i] == want[i] || errA == nil && errB == nil && a/b > 0.9995 && a/b < 1.0005
		}
		if !same {
			t.Errorf("%s is out of date; run lexis fit", o.Name)
		}
	}
}
