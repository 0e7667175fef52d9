// Package fit derives a site's stand-ins, the files under content/data/model, from observed data.
//
// Each YAML file in content/fit maps the names of stand-ins to the queries that yield them.
package fit

import (
	"bytes"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/files"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

// The folders of a site that hold the recipes and the stand-ins.
const (
	RecipeDir = "content/fit"
	OutputDir = "content/data/model"
)

// Rounding is the keys of a recipe beside those of its query.
type Rounding struct {
	Digits   int  `yaml:"digits" doc:"Significant digits to keep; 5 unless given."`
	Decimals *int `yaml:"decimals" doc:"Decimals to keep, instead of significant digits."`
}

// Output is a stand-in, ready to be written.
type Output struct {
	Name string // within the site
	CSV  []byte
}

// Calculate evaluates the site's recipes. It returns the stand-ins that it could calculate, even when others fail.
// data may be nil, and the error then names the files that each recipe needs.
func Calculate(library scenario.Library, site, data *files.Folder) ([]Output, error) {
	recipes, err := load(site)
	if err != nil {
		return nil, err
	}
	var outputs []Output
	var faults fault.List
	var w *scenario.Workspace
	for _, recipe := range recipes {
		// A workspace is shared only while it has lacked nothing, so that a missing file is put down to its own recipe.
		if w == nil || len(absent(w)) > 0 {
			w = scenario.NewWorkspace(library, site, data, "content/scenarios")
		}
		csv, err := calculate(w, recipe)
		if !faults.Add(err) {
			outputs = append(outputs, Output{path.Join(OutputDir, recipe.Key), csv})
		}
	}
	return outputs, faults.Err()
}

func load(site *files.Folder) ([]config.Pair, error) {
	const example = "write `schedule.csv: {from: scenario/table}`"
	var recipes []config.Pair
	var faults fault.List
	for _, name := range site.Names(RecipeDir) {
		if ext := path.Ext(name); ext != ".yaml" && ext != ".yml" {
			continue
		}
		n, err := site.YAML(path.Join(RecipeDir, name))
		if faults.Add(err) {
			continue
		}
		if !n.Is(config.Map) {
			faults.Add(n.Errorf("file names with their queries are expected here").Hintf(example))
		}
		for _, p := range n.Entries() {
			earlier := slices.IndexFunc(recipes, func(o config.Pair) bool { return strings.EqualFold(o.Key, p.Key) })
			switch {
			case path.Ext(p.Key) != ".csv" || strings.ContainsAny(p.Key, `/\:`) || strings.HasPrefix(p.Key, "."):
				faults.Add(p.Pos.Errorf("%q cannot name a stand-in", p.Key).Hintf("use a name that ends in .csv, without a folder; it is written to %s", OutputDir))
			case earlier >= 0:
				faults.Add(p.Pos.Errorf("%s has a recipe at %s already", p.Key, recipes[earlier].Pos).Hintf("choose another name"))
			default:
				recipes = append(recipes, p)
			}
		}
	}
	if len(recipes)+len(faults) == 0 {
		return nil, fault.Errorf("there is nothing to fit in %s", site.Shown(RecipeDir)).Hintf("add a YAML file there, and %s", example)
	}
	return recipes, faults.Err()
}

// absent lists the observed files that w has looked for in vain, whether or not something stood in for them.
func absent(w *scenario.Workspace) []table.Need {
	var needs []table.Need
	for _, in := range w.Inputs() {
		if in.Observed && in.State != scenario.Found {
			needs = append(needs, in.Need)
		}
	}
	return needs
}

func calculate(w *scenario.Workspace, recipe config.Pair) ([]byte, error) {
	rounding := Rounding{Digits: 5}
	if recipe.Value.Is(config.Map) {
		if err := config.Decode(recipe.Value, &rounding, query.Keys()...); err != nil {
			return nil, err
		}
	}
	format, precision := byte('g'), rounding.Digits
	if rounding.Decimals != nil {
		format, precision = 'f', *rounding.Decimals
	}
	if precision < 0 || precision > 15 || rounding.Digits < 1 {
		return nil, recipe.Value.Errorf("numbers cannot be rounded like this").Hintf("give `digits` from 1 to 15, or `decimals` from 0 to 15")
	}
	t, err := w.Query(recipe.Value, config.KeysOf[Rounding]()...)
	if needs := absent(w); needs != nil {
		return nil, recipe.Pos.Errorf("%s needs %s", recipe.Key, describe(needs)).Hintf("pass the folder that holds them with --data")
	}
	if err != nil {
		return nil, err
	}
	if t.Len() == 0 {
		return nil, recipe.Pos.Errorf("%s would be empty", recipe.Key).Hintf("check its filters")
	}
	if t.Words == nil {
		t = t.Map(func(_ []int, v float64) float64 {
			rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, format, precision, 64), 64) // it reads what it wrote
			return rounded
		})
	}
	var csv bytes.Buffer
	err = t.WriteCSV(&csv)
	return csv.Bytes(), err
}

// describe lists files, with where to get them said once for each run of files from one place.
func describe(needs []table.Need) string {
	parts := make([]string, len(needs))
	for i, n := range needs {
		parts[i] = n.File
		if n.Download != "" && (i == len(needs)-1 || needs[i+1].Download != n.Download) {
			parts[i] += " (from " + n.Download + ")"
		}
	}
	return strings.Join(parts, ", ")
}

// Write puts the stand-in into the site in dir, replacing the file whole or not at all. It reports whether the file
// has changed.
func (o Output) Write(dir string) (changed bool, err error) {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return false, err
	}
	defer func() { _ = root.Close() }()
	name := filepath.FromSlash(o.Name)
	if old, err := root.ReadFile(name); err == nil && bytes.Equal(old, o.CSV) {
		return false, nil
	}
	if err := root.MkdirAll(filepath.Dir(name), 0o755); err != nil {
		return false, err
	}
	partial := filepath.Join(filepath.Dir(name), "."+filepath.Base(name)+"."+strconv.Itoa(os.Getpid()))
	if err = root.WriteFile(partial, o.CSV, 0o644); err == nil {
		err = root.Rename(partial, name)
	}
	if err != nil {
		_ = root.Remove(partial)
	}
	return err == nil, err
}
