package scenario

import (
	"strings"
	"testing"
	"testing/fstest"

	"lexis/internal/input/files"
	"lexis/internal/table"
)

type growth struct {
	Base Input `yaml:"base,required"`
	Rate struct {
		Path  Path    `yaml:"path,required"`
		Extra float64 `yaml:"extra"`
	} `yaml:"rate"`
}

// The model of these tests yields base * path(2025) + extra.
var library = Library{Models: []Model{
	NewModel(Model{Name: "growth", Projects: true}, func(r *Run, s *growth) (Tables, error) {
		base, err := r.Table(s.Base)
		if err != nil {
			return nil, err
		}
		path, err := r.Path(s.Rate.Path, "rate")
		if err != nil {
			return nil, err
		}
		return Tables{"size": Ready(base.Map(func(_ []int, v float64) float64 { return v*path.At(2025) + s.Rate.Extra }).With(table.Provenance{}))}, nil
	}),
}}

func workspace(texts map[string]string) *Workspace {
	fsys := fstest.MapFS{}
	for name, text := range texts {
		fsys["s/"+name] = &fstest.MapFile{Data: []byte(text)}
	}
	return NewWorkspace(library, files.FromFS(fsys), nil, "s")
}

func size(texts map[string]string) (string, error) {
	t, err := workspace(texts).Table(nil, "a/size")
	if err != nil {
		return "", err
	}
	var b strings.Builder
	err = t.WriteCSV(&b)
	return strings.Join(append(strings.Fields(b.String())[1:], t.Basis.String()), " "), err
}

const plain = "model: growth\nbase: 10\nrate: {path: {2020: 1, 2030: 3}, extra: 1}\n"

func TestVariants(t *testing.T) {
	for name, c := range map[string]struct{ a, want string }{
		"one by default":      {plain, "medium,21 computed"},
		"path replaced whole": {plain + "variants: {medium: , low: {rate: {path: {2030: 5}}}}", "medium,21 low,51 computed"},
		"null removes":        {plain + "variants: {x: {rate: {extra: null}}, y: {extends: x, base: 1}}", "x,20 y,2 computed"},
		"grid": {plain + "grid:\n  rate: {low: {extra: 0}, medium: {}}\n  size: {big: {base: 100}, medium: {}}",
			"low-big,200 low-medium,20 medium-big,201 medium-medium,21 computed"},
		"extends":              {"extends: b\nrate: {extra: 2}", "low,4 high,22 computed"},
		"variant by variant":   {"model: growth\nbase: b/size\nrate: {path: 2}\nvariants: {high: {}, low: {}}", "high,42 low,6 computed"},
		"path from a column":   {"model: growth\nbase: 10\nrate: {path: paths.csv}", "medium,30 computed"},
		"a variant lacks data": {plain + "variants: {x: {}, y: {base: {data: p.csv}}}", "x,21 computed"},
		"all lack data":        {plain + "variants: {y: {base: {data: p.csv}}}", "no-data"},
		"fallback":             {plain + "variants: {y: {base: {data: p.csv, fallback: {values: 1, basis: modelled}}}}", "y,3 modelled"},
	} {
		got, err := size(map[string]string{"a.yaml": c.a, "b.yaml": plain + "variants: {low: {base: 1}, high: {}}", "paths.csv": "year,other,rate\n2020,0,2\n2030,0,4\n"})
		if err != nil || got != c.want {
			t.Errorf("%s: got %q, %v; want %q", name, got, err, c.want)
		}
	}
}

func TestFaults(t *testing.T) {
	for _, c := range []struct{ a, b, want string }{
		{"modle: growth", "", `s/a.yaml:1: unknown key "modle"; did you mean "model"?`},
		{"model: grwth", "", `s/a.yaml:1: there is no model "grwth"; did you mean "growth"?`},
		{plain + "variants:\n  low: {rat: {}}", "", `s/a.yaml:5: unknown key "rat"; did you mean "rate"?`},
		{plain + "variants:\n  low: {base: p.csv}", "", "s/a.yaml:5: there is no file s/p.csv"},
		{plain + "variants:\n  low: {base: ../../p.csv}", "", "s/a.yaml:5: \"../../p.csv\" lies outside"},
		{plain + "variants:\n  low: {rate: {path: '1,5'}}", "", `s/a.yaml:5: "1,5" is not a number`},
		{"extends: b", "extends: a.yaml", "in a cycle: a → b → a"},
		{"model: growth\nbase: b/t", "tables: {t: a/size}", "in a cycle: a → b/t → a"},
		{plain + "grid: {a: &l {a: , b: , c: , d: , e: , f: }, b: *l, c: *l, d: *l}", "", "more than 1000 variants"},
	} {
		if _, err := size(map[string]string{"a.yaml": c.a, "b.yaml": c.b}); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: got %v, want %s", c.a, err, c.want)
		}
	}
}

func TestFallingBackBesideADataFolderIsAWarning(t *testing.T) {
	for data, want := range map[*files.Folder]int{nil: 0, files.FromFS(fstest.MapFS{}): 1} {
		w := workspace(map[string]string{"a.yaml": "tables: {t: {data: p.csv, fallback: 1}}"})
		w.Data = data
		if _, err := w.Table(nil, "a/t"); err != nil {
			t.Fatal(err)
		}
		if got := w.Warnings(); len(got) != want || want > 0 && !strings.Contains(got[0].Error(), "lacks p.csv") {
			t.Errorf("got %v, want %d naming p.csv", got, want)
		}
	}
}
