package doctest

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"lexis/internal/fault"
	"lexis/internal/input/files"
	"lexis/internal/product"
	"lexis/internal/site"
	"lexis/internal/tests/testenv"
)

func (b block) runs() bool { return b.info == "sh run" }

// TestExamplesRun takes the files of each page as a site, and calculates all its tables and pages.
func TestExamplesRun(t *testing.T) {
	observed := regexp.MustCompile(`\bdata: `)
	models := filepath.Join(testenv.Root(t), "docs", "models")
	for name, page := range pages(t) {
		_, blocks := split(page)
		example, needsData := fstest.MapFS{}, false
		for _, b := range blocks {
			if b.file != "" {
				example[b.file] = &fstest.MapFile{Data: []byte(b.text)}
				needsData = needsData || observed.MatchString(b.text)
			}
		}
		if len(example) == 0 && filepath.Dir(name) == models {
			t.Errorf("%s has no runnable example", name)
		}
		if len(example) == 0 || slices.ContainsFunc(blocks, block.runs) {
			continue
		}
		t.Run(filepath.Base(name), func(t *testing.T) {
			options := product.Site(site.Options{Folder: files.FromFS(example), Draft: true})
			if needsData {
				options.Data = files.FromFS(os.DirFS(testenv.Data(t)))
			}
			s, err := site.Load(options)
			if err != nil {
				t.Fatal(err)
			}
			built := s.Build(t.Context(), func(string, []byte) error { return nil }, func(string, int, int) {})
			if err := fault.Join(built, s.CheckScenarios(t.Context())); err != nil {
				t.Error(err)
			}
		})
	}
}

// TestTutorial saves the tutorial's files and runs its commands, in the page's order, with the real command.
func TestTutorial(t *testing.T) {
	root, dir := testenv.Root(t), t.TempDir()
	lexis := filepath.Join(t.TempDir(), "lexis.exe")
	build := exec.CommandContext(t.Context(), "go", "build", "-buildvcs=false", "-ldflags=-w", "-o", lexis, filepath.Join(root, "cmd", "lexis"))
	if out, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	t.Setenv("LEXIS_CACHE", t.TempDir())
	_, blocks := split(pages(t)[filepath.Join(root, "docs", "tutorial.md")])
	for _, b := range blocks {
		if b.file != "" {
			if err := os.WriteFile(filepath.Join(dir, b.file), []byte(b.text), 0o666); err != nil {
				t.Fatal(err)
			}
		}
		if !b.runs() {
			continue
		}
		for line := range strings.Lines(b.text) {
			words := strings.Fields(line)
			if words[0] == "cd" {
				dir = filepath.Join(dir, words[1])
				continue
			}
			cmd := exec.CommandContext(t.Context(), lexis, words[1:]...)
			cmd.Dir = dir
			if out, err := cmd.CombinedOutput(); err != nil || strings.Contains(string(out), "warning:") {
				t.Fatalf("%s%v: %s", line, err, out)
			}
		}
	}
	for name, want := range map[string]string{
		"review.html":                     "Projection of 2025",
		"public/ageing/table-1.csv":       `2025,total,(1027|1026\.9999)`,
		"public/ageing/index.html":        `href="#figure-1"`,
		"public/editions/2025/index.html": "Statistics Examplia",
		"public/sitemap.xml":              "https://example.org/projection/ageing/",
	} {
		if text, err := os.ReadFile(filepath.Join(dir, name)); !regexp.MustCompile(want).Match(text) {
			t.Errorf("%s does not match %q (%v)", name, want, err)
		}
	}
}
