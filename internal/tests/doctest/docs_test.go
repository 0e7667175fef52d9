package doctest

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"lexis/internal/tests/testenv"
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

// block is a fenced block. Its info string may hold file=NAME, which makes it a file of the page's example, or
// "sh run", which makes its lines commands to run.
type block struct{ info, file, text string }

var opening = regexp.MustCompile("^(`{3,})(.*?(?:file=(\\S+))?)\\s*$")

// split returns a page's prose and its fenced blocks.
func split(page string) (string, []block) {
	var prose strings.Builder
	var blocks []block
	var fence string
	for line := range strings.Lines(page) {
		switch m := opening.FindStringSubmatch(line); {
		case fence == "" && m != nil:
			fence, blocks = m[1], append(blocks, block{info: m[2], file: m[3]})
		case fence == "":
			prose.WriteString(line)
		case strings.TrimSpace(line) == fence:
			fence = ""
		default:
			blocks[len(blocks)-1].text += line
		}
	}
	return prose.String(), blocks
}

var (
	heading     = regexp.MustCompile(`(?m)^#+ (.*)`)
	punctuation = regexp.MustCompile(`[^\pL\pN _-]`)
)

// anchors returns the ids that GitHub gives a page's headings.
func anchors(page string) map[string]bool {
	prose, _ := split(page)
	ids := map[string]bool{}
	for _, m := range heading.FindAllStringSubmatch(prose, -1) {
		ids[strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(m[1]), ""), " ", "-")] = true
	}
	return ids
}

func TestLinksLeadSomewhere(t *testing.T) {
	code, link := regexp.MustCompile("`[^`\n]*`"), regexp.MustCompile(`\]\(([^)#:]*)(?:#([^)]*))?\)`)
	all := pages(t)
	for name, page := range all {
		prose, _ := split(page)
		for _, m := range link.FindAllStringSubmatch(code.ReplaceAllString(prose, ""), -1) {
			target := name
			if m[1] != "" {
				target = filepath.Join(filepath.Dir(name), m[1])
			}
			if _, err := os.Stat(target); err != nil {
				t.Errorf("%s links to %s, which is not there", name, m[1])
			} else if m[2] != "" && !anchors(all[target])[m[2]] {
				t.Errorf("%s links to %s#%s, which is not a heading", name, m[1], m[2])
			}
		}
	}
}
