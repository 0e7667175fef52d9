package source

import (
	"encoding/csv"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"lexis/internal/table"
	"lexis/internal/tests/testenv"
)

func readFile(t testing.TB, path string, opts Options) *table.Table {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return mustRead(t, string(data), opts)
}

func TestPrintedTablesKeepEveryLabelAndValue(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(testenv.Root(t), "content", "data", "printed", "*", "*.csv"))
	if len(paths) == 0 {
		t.Fatal("no printed tables")
	}
	for _, path := range paths {
		data, _ := os.ReadFile(path)
		records, err := csv.NewReader(strings.NewReader(string(data))).ReadAll()
		if err != nil {
			t.Fatal(err)
		}
		tab, last := mustRead(t, string(data), Options{}), len(records[0])-1
		if !slices.Equal(tab.Dims(), records[0][:last]) {
			t.Fatalf("%s has the dimensions %v", path, tab.Dims())
		}
		for _, r := range records[1:] {
			got, ok := tab.At(r[:last]...)
			want, _ := strconv.ParseFloat(r[last], 64)
			if tab.Words != nil {
				want = float64(slices.Index(tab.Words, r[last]))
			}
			if ok != (r[last] != "") || ok && got != want {
				t.Errorf("%s: %v is read as %v", path, r, got)
			}
		}
	}
}

func TestEveryObservedFileReads(t *testing.T) {
	err := filepath.WalkDir(testenv.Data(t), func(path string, _ fs.DirEntry, err error) error {
		if slices.Contains([]string{".csv", ".tsv", ".txt"}, filepath.Ext(path)) {
			t.Run(filepath.Base(path), func(t *testing.T) {
				if readFile(t, path, Options{}).Len() == 0 {
					t.Error("no values")
				}
			})
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}

// The office's workbook and a tidy series hold the same 6,258 municipalities on 1 January 2017.
func TestMunicipalWorkbookAgreesWithTheSeries(t *testing.T) {
	dir := filepath.Join(testenv.Data(t), "czso")
	sheet := readFile(t, filepath.Join(dir, "municipal-population-2017.xlsx"), Options{}).Pick("indicator", "population")
	series := readFile(t, filepath.Join(dir, "municipal-population-2004-2024.csv"), Options{}).Pick("year", "2017").Trim()
	if n := len(sheet.Labels("area")); n != 6258 {
		t.Errorf("%d municipalities", n)
	}
	if !slices.Equal(sheet.Grid(series.Axes...), series.Grid(series.Axes...)) {
		t.Error("the populations differ")
	}
}

func BenchmarkRead(b *testing.B) {
	for _, name := range []string{"hmd/CZE.Deaths_1x1.txt", "eurostat/estat_demo_frate.tsv", "czso/municipal-population-2004-2024.csv", "czso/municipal-population-2017.xlsx"} {
		data, err := os.ReadFile(filepath.Join(testenv.Data(b), name))
		if err != nil {
			b.Fatal(err)
		}
		b.Run(filepath.Base(name), func(b *testing.B) {
			b.SetBytes(int64(len(data)))
			b.ReportAllocs()
			for b.Loop() {
				if _, err := Read(name, data, Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
