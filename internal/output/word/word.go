// Package word turns the page of a book into an editable Word file.
//
// The page is rewritten as plain HTML that names Word's styles, a browser makes pictures of its charts, and pandoc
// writes the file.
package word

import (
	"archive/zip"
	"bytes"
	"context"
	"embed"
	"fmt"
	"io/fs"
	"regexp"
	"strings"

	"golang.org/x/net/html"
)

// builtIn holds the filter, and the reference documents that tools/wordstyles makes.
//
//go:embed filter.lua styles
var builtIn embed.FS

// Source is a book with the files that it uses.
type Source struct {
	Page []byte // as templates/print.html gives it, with formulas by [Formula]
	// File returns a style sheet, font or image by its path from the page, or nil if there is none.
	File func(path string) ([]byte, error)

	Title, Subtitle, Author string
	Single                  bool   // it is one report, whose title is the document's
	Reference               []byte // the Word file whose styles and page to take
}

// Tools are the programs that do the work.
type Tools struct {
	Pandoc  string
	Browser func() (string, error) // is asked for its path only if there is a chart
}

// Result is a Word file.
type Result struct {
	Data     []byte
	Warnings []error
}

// Reference returns the built-in reference document for a paper, a4 or letter.
func Reference(paper string) ([]byte, error) { return builtIn.ReadFile("styles/" + paper + ".docx") }

// IsDocument reports whether data are a Word file.
func IsDocument(data []byte) bool {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return false
	}
	_, err = fs.Stat(archive, "word/styles.xml")
	return err == nil
}

// equationTag is the number of an equation, which pandoc would drop. Of spaces before it, only no-break ones show
// in every program.
var equationTag = regexp.MustCompile(`\\tag\s*\{([^{}]*)\}`)

// Formula returns the HTML that stands for a formula in [Source.Page].
func Formula(tex string, display bool) (string, error) {
	if m := equationTag.FindStringSubmatch(tex); m != nil {
		tex = equationTag.ReplaceAllString(tex, "") + "\\text{" + strings.Repeat("\u00a0", 8) + "(" + m[1] + ")}"
	}
	class := "inline"
	if display {
		class = "display"
	}
	return fmt.Sprintf(`<span class="%s" data-tex="%s">%[2]s</span>`, class, html.EscapeString(tex)), nil
}

// Write returns src as a Word file. The programs have ended when it returns, as it does once ctx ends.
func Write(ctx context.Context, tools Tools, src Source) (*Result, error) {
	page, err := html.Parse(bytes.NewReader(src.Page))
	if err != nil {
		return nil, err
	}
	doc := newDocument(page, src)
	files, err := replacePictures(ctx, tools, page, doc.body, src.File)
	if err != nil {
		return nil, err
	}
	doc.restyle()
	if files[filterName], err = builtIn.ReadFile(filterName); err != nil {
		return nil, err
	}
	files[inputName], files[referenceName] = render(doc.root), src.Reference
	return convert(ctx, tools.Pandoc, files)
}
