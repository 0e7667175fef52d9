package report

import (
	"html/template"
	"strings"
	"testing"
	"testing/fstest"

	"golang.org/x/net/html"

	"lexis"
	"lexis/internal/input/files"
	"lexis/internal/report/locale"
	"lexis/internal/scenario"
)

// town is invented.
const town = `
tables:
  people:
    nesting: [variant, year]
    values:
      medium: {2025: 41200, 2035: 42650.4, 2045: 42100}
      low: {2025: 41200, 2035: 40300, 2045: 38150}
  observed: {data: census.csv, holds: the census; by year, download: "https://example.org/census"}
`

const other = "---\ntitle: Other\n---\n## Method\n```table\nid: table-2\ntitle: T\nfrom: town/people\n```\n"

const glossary = `---
title: Glossary
---
## Cohort
Those born in one year. More words.
## Cohort life table (CLT)
A table.
`

var templates = template.Must(template.New("").Funcs(template.FuncMap{"T": locale.English().T}).ParseFS(lexis.Files, "templates/exhibit.html"))

// load takes a report through every stage but rendering. Its text starts on line 4, and ~~~ fences its blocks.
func load(body string) (*Report, error) {
	site := files.FromFS(fstest.MapFS{
		"content/scenarios/town.yaml": {Data: []byte(town)},
		"content/reports/main.md":     {Data: []byte("---\ntitle: Main\n---\n" + body)},
		"content/reports/other.md":    {Data: []byte(other)},
		"content/pages/glossary.md":   {Data: []byte(glossary)},
		"content/reports/a map.png":   {Data: []byte("an image")},
		"content/reports/.secret":     {Data: []byte("hidden")},
	})
	r, err := Load(scenario.NewWorkspace(scenario.Library{}, site, nil, "content/scenarios"), locale.English(), "content/reports/main.md")
	o, otherErr := Parse(site, "content/reports/other.md", "other")
	terms, termsErr := Parse(site, "content/pages/glossary.md", "glossary")
	index := NewIndex([]*Report{r, o, terms}, "index.html", "compare/index.html")
	return r, InOrder(err, otherErr, termsErr, r.Link(index))
}

func mustLoad(t *testing.T, body string) *Report {
	t.Helper()
	r, err := load(body)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func render(t *testing.T, r *Report, book *Book) *html.Node {
	t.Helper()
	out, err := r.Render(Options{Templates: templates, Book: book})
	if err != nil {
		t.Fatal(err)
	}
	page, err := html.Parse(strings.NewReader(string(out)))
	if err != nil {
		t.Fatal(err)
	}
	return page
}

func elements(root *html.Node, name string) []*html.Node {
	var found []*html.Node
	for n := range root.Descendants() {
		if n.Type == html.ElementNode && n.Data == name {
			found = append(found, n)
		}
	}
	return found
}

func attribute(n *html.Node, key string) string {
	for _, a := range n.Attr {
		if a.Key == key {
			return a.Val
		}
	}
	return ""
}

func textOf(root *html.Node) string {
	var b strings.Builder
	for n := range root.Descendants() {
		if n.Type == html.TextNode {
			b.WriteString(n.Data)
		}
	}
	return strings.Join(strings.Fields(b.String()), " ")
}

// lines returns a table's rows, with "|" between cells, ">" after a cell for each further column that it spans, and
// "*" after what is bold.
func lines(table *html.Node) []string {
	var rows []string
	for _, row := range elements(table, "tr") {
		var cells []string
		for cell := range row.ChildNodes() {
			text := textOf(cell)
			if span := attribute(cell, "colspan"); span != "" {
				text += strings.Repeat(">", int(span[0]-'1'))
			}
			if strings.Contains(attribute(cell, "class")+attribute(row, "class"), "total") {
				text += "*"
			}
			cells = append(cells, text)
		}
		rows = append(rows, strings.Join(cells, "|"))
	}
	return rows
}
