package doctest

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"lexis/internal/files"
	_ "lexis/internal/model"
	"lexis/internal/scenario"
	"lexis/internal/testenv"
)

func pages(t *testing.T) map[string]string {
	root := testenv.Root(t)
	texts := map[string]string{}
	for _, pattern := range []string{"*.md", "docs/*.md", "docs/*/*.md"} {
		names, _ := filepath.Glob(filepath.Join(root, pattern))
		for _, name := range names {
			text, err := os.ReadFile(name)
			if err != nil {
				t.Fatal(err)
			}
			texts[name] = string(text)
		}
	}
	return texts
}

// split returns a page's prose, and the files that its fenced blocks name with file=.
func split(page string) (string, fstest.MapFS) {
	opening := regexp.MustCompile("^(`{3,})(?:.*file=(\\S+))?")
	site := fstest.MapFS{}
	var prose strings.Builder
	var fence, name string
	for line := range strings.Lines(page) {
		switch m := opening.FindStringSubmatch(line); {
		case fence == "" && m != nil:
			if fence, name = m[1], m[2]; name != "" {
				site[name] = &fstest.MapFile{}
			}
		case fence == "":
			prose.WriteString(line)
		case strings.TrimSpace(line) == fence:
			fence = ""
		case name != "":
			site[name].Data = append(site[name].Data, line...)
		}
	}
	return prose.String(), site
}

func TestExamplesRun(t *testing.T) {
	for name, page := range pages(t) {
		_, site := split(page)
		if len(site) == 0 {
			if filepath.Base(filepath.Dir(name)) == "models" {
				t.Errorf("%s has no runnable example", name)
			}
			continue
		}
		t.Run(filepath.Base(name), func(t *testing.T) {
			var data *files.Folder
			for _, f := range site {
				if regexp.MustCompile(`\bdata: `).Match(f.Data) && data == nil {
					data = files.FromFS(os.DirFS(testenv.Data(t)))
				}
			}
			w := scenario.NewWorkspace(files.FromFS(site), data, "content/scenarios")
			for _, id := range w.IDs() {
				s, err := w.Scenario(id)
				if err == nil {
					err = s.Check()
				}
				if err != nil {
					t.Error(err)
				}
			}
		})
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	code, link := regexp.MustCompile("`[^`\n]*`"), regexp.MustCompile(`\]\(([^)#:]+)(?:#[^)]*)?\)`)
	for name, page := range pages(t) {
		prose, _ := split(page)
		for _, m := range link.FindAllStringSubmatch(code.ReplaceAllString(prose, ""), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(name), m[1])); err != nil {
				t.Errorf("%s links to %s, which is not there", name, m[1])
			}
		}
	}
}
