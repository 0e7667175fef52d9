package main

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"image/png"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"lexis/internal/output/word"
	"lexis/internal/tests/testenv"
)

// wordHostile would be markup in OOXML, in HTML or in pandoc's Markdown.
const wordHostile = `</w:t></w:r><w:br w:type="page"/><img src=x> *a* & $x$`

// wordSite writes a site of the given files.
func wordSite(t *testing.T, texts map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	for name, text := range texts {
		name = filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o777), os.WriteFile(name, []byte(text), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

// wordFile is the bytes of a Word file.
type wordFile struct {
	t    *testing.T
	data []byte
}

func writeWordFile(t *testing.T, args ...string) wordFile {
	t.Helper()
	out := filepath.Join(t.TempDir(), "out.docx")
	if status := execute(append([]string{"docx", "--pandoc", testenv.Tool(t, "pandoc"), "--out", out}, args...)); status != 0 {
		t.Fatalf("lexis docx ended with status %d", status)
	}
	data, err := os.ReadFile(out)
	if err != nil {
		t.Fatal(err)
	}
	return wordFile{t, data}
}

// parts returns the contents of the parts whose names match a pattern, one after another.
func (w wordFile) parts(pattern string) string {
	w.t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(w.data), int64(len(w.data)))
	if err != nil {
		w.t.Fatal(err)
	}
	names, _ := fs.Glob(archive, pattern)
	var all []byte
	for _, name := range names {
		data, err := fs.ReadFile(archive, name)
		if err != nil {
			w.t.Fatal(err)
		}
		all = append(all, data...)
	}
	return string(all)
}

// read returns a part's text by the style of its paragraphs, and how often it has each element.
func (w wordFile) read(name string) (texts map[string]string, elements map[string]int) {
	w.t.Helper()
	texts, elements = map[string]string{}, map[string]int{}
	style := ""
	for d := xml.NewDecoder(strings.NewReader(w.parts(name))); ; {
		token, err := d.Token()
		if errors.Is(err, io.EOF) {
			return texts, elements
		} else if err != nil {
			w.t.Fatal(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			if elements[token.Name.Local]++; token.Name.Local == "pStyle" {
				style = token.Attr[0].Value
			}
		case xml.CharData:
			texts[style] += strings.ReplaceAll(string(token), "\u00a0", " ")
		}
	}
}

func TestWordFileIsEditableAndTextStaysText(t *testing.T) {
	dir := wordSite(t, map[string]string{
		"content/site.yaml":     "publisher: '" + wordHostile + "'\nlabels: {sex.male: '" + wordHostile + "'}\n",
		"content/reports/n.csv": "year,sex,value\n2020,male,1234\n2020,female,2\n2021,male,3\n2021,female,4\n",
		"content/reports/r.md": "---\ntitle: '" + wordHostile + "'\n---\n## Births\n\nSee @table-1, where $x^2$ holds.[^a]\n\n" +
			"[^a]: A <b>note</b>.\n\n$$e_0 = \\sum_x L_x \\tag{7}$$\n\n" +
			"```table\nid: table-1\ntitle: '" + wordHostile + "'\nfile: n.csv\nrows: year\n```\n\n" +
			"```figure\nid: figure-1\ntitle: People\nalt: Two lines\nsource: A register\nfile: n.csv\n```\n",
	})
	w := writeWordFile(t, dir, "--report", "r", "--browser", testenv.BrowserPath(t))
	texts, elements := w.read("word/document.xml")
	for style, want := range map[string]string{
		"Title": wordHostile, "Author": wordHostile, "Heading1": "Births", "TableCaption": "Table 1. " + wordHostile,
		"TableHeading": wordHostile, "TableText": "1,234", "ImageCaption": "Figure 1. People", "ExhibitSource": "A register",
	} {
		if !strings.Contains(texts[style], want) {
			t.Errorf("the style %s has %q, want %q", style, texts[style], want)
		}
	}
	for name, want := range map[string]int{"tbl": 1, "tblHeader": 1, "oMath": 2, "footnoteReference": 1, "drawing": 1, "br": 0} {
		if elements[name] != want {
			t.Errorf("there are %d %s elements, want %d", elements[name], name, want)
		}
	}
	if notes, _ := w.read("word/footnotes.xml"); !strings.Contains(notes["FootnoteText"], "A <b>note</b>.") {
		t.Errorf("the footnotes are %q", notes)
	}
	body := w.parts("word/document.xml")
	for _, want := range []string{`descr="Two lines"`, "(7)", `w:anchor="r--table-1"`, `w:name="r--table-1"`} {
		if !strings.Contains(body, want) {
			t.Errorf("the document lacks %s", want)
		}
	}
	if size, err := png.DecodeConfig(strings.NewReader(w.parts("word/media/*.png"))); err != nil || size.Width < 2000 {
		t.Errorf("the figure is %d pixels wide: %v", size.Width, err)
	}
}

var proseOnly = map[string]string{"content/reports/r.md": "---\ntitle: Outlook\n---\nText.\n"}

func TestWordFileTakesAnOfficesReferenceDocument(t *testing.T) {
	const a4, letter = `w:w="11906"`, `w:w="12240"`
	dir := wordSite(t, proseOnly)
	plain := writeWordFile(t, dir)
	if !strings.Contains(plain.parts("word/document.xml"), a4) {
		t.Error("the built-in page is not A4")
	}
	if !bytes.Equal(plain.data, writeWordFile(t, dir).data) {
		t.Error("the same input gave other bytes")
	}
	reference, err := word.Reference("letter")
	if err != nil {
		t.Fatal(err)
	}
	own := wordSite(t, map[string]string{siteReference: string(reference), "content/reports/r.md": proseOnly["content/reports/r.md"]})
	for _, args := range [][]string{{own}, {dir, "--reference", filepath.Join(own, siteReference)}} {
		if !strings.Contains(writeWordFile(t, args...).parts("word/document.xml"), letter) {
			t.Errorf("%v: the page is not that of the reference document", args)
		}
	}
}

func TestAFailedRunLeavesTheWordFileWhole(t *testing.T) {
	dir := wordSite(t, map[string]string{"out.docx": "before", "content/reports/r.md": proseOnly["content/reports/r.md"]})
	out, pandoc := filepath.Join(dir, "out.docx"), testenv.Tool(t, "pandoc")
	for _, args := range [][]string{
		{"--pandoc", filepath.Join(dir, "absent")},
		{"--pandoc", testenv.Tool(t, "false")},
		{"--pandoc", testenv.Tool(t, "true")},
		{"--pandoc", pandoc, "--report", "absent"},
		{"--pandoc", pandoc, "--timeout", "1ns"},
		{"--pandoc", pandoc, "--reference", filepath.Join(dir, "content/reports/r.md")},
		{"--pandoc", pandoc, "--reference", out},
	} {
		status := execute(append([]string{"docx", dir, "--out", out}, args...))
		left, _ := filepath.Glob(out + "?*")
		if data, _ := os.ReadFile(out); status == 0 || string(data) != "before" || left != nil {
			t.Errorf("%v: status %d, %d bytes in the file, and %v beside it", args, status, len(data), left)
		}
	}
}
