package model_test

import (
	"io/fs"
	"maps"
	"os"
	"path"
	"regexp"
	"slices"
	"testing"
	"testing/fstest"

	"lexis/internal/input/files"
	"lexis/internal/model"
	"lexis/internal/scenario"
)

// example is a file of a docs page's runnable example, with all the files of that page.
type example struct {
	name string
	site fstest.MapFS
}

func examples(t testing.TB) []example {
	t.Helper()
	docs := os.DirFS("../../docs/models")
	pages, _ := fs.Glob(docs, "*.md")
	block := regexp.MustCompile("(?ms)^```\\w+ file=(\\S+)\n(.*?)^```")
	var all []example
	for _, page := range pages {
		text, err := fs.ReadFile(docs, page)
		if err != nil {
			t.Fatal(err)
		}
		site := fstest.MapFS{}
		for _, m := range block.FindAllSubmatch(text, -1) {
			site[string(m[1])] = &fstest.MapFile{Data: m[2]}
			all = append(all, example{string(m[1]), site})
		}
	}
	if len(all) == 0 {
		t.Fatal("the docs have no examples")
	}
	return all
}

// check calculates every table of the example with text in place of its file, and returns the faults.
func (e example) check(text []byte) []error {
	site := maps.Clone(e.site)
	site[e.name] = &fstest.MapFile{Data: text}
	w := scenario.NewWorkspace(scenario.Library{Models: model.All()}, files.FromFS(site), nil, "content/scenarios")
	var faults []error
	for _, id := range w.IDs() {
		if path.Ext(e.name) == ".yaml" && path.Base(e.name) != id+".yaml" {
			continue
		}
		s, err := w.Scenario(id)
		if err == nil {
			err = s.Check()
		}
		faults = append(faults, err)
	}
	return slices.DeleteFunc(faults, func(err error) bool { return err == nil })
}

var placed = regexp.MustCompile(`^\S+\.\w+(:\d+)*: `)

// FuzzScenario changes one file of a docs example. No model may panic, and every fault must name a file.
func FuzzScenario(f *testing.F) {
	all := examples(f)
	for i, e := range all {
		f.Add(uint8(i), e.site[e.name].Data)
	}
	f.Fuzz(func(t *testing.T, i uint8, text []byte) {
		if len(text) > 4096 {
			t.Skip("longer than any example")
		}
		for _, err := range all[int(i)%len(all)].check(text) {
			if !placed.MatchString(err.Error()) {
				t.Errorf("this fault has no place: %v", err)
			}
		}
	})
}
