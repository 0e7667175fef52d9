package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"lexis/internal/input/files"
	"lexis/internal/product"
	"lexis/internal/site"
	"lexis/internal/tests/testenv"
)

const sampleBook = "testdata/book"

// printed is a PDF as poppler's tools read it.
type printed struct {
	t     *testing.T
	file  string
	pages []string // their text
}

func printBook(t *testing.T, args ...string) printed {
	t.Helper()
	p := printed{t: t, file: filepath.Join(t.TempDir(), "book.pdf")}
	testenv.Tool(t, "pdftotext")
	if status := execute(append([]string{"pdf", "--browser", testenv.BrowserPath(t), "--out", p.file}, args...)); status != 0 {
		t.Fatalf("lexis pdf ended with status %d", status)
	}
	p.pages = strings.Split(strings.TrimSuffix(p.read("pdftotext", "-layout", p.file, "-"), "\f"), "\f")
	return p
}

func (p printed) read(tool string, args ...string) string {
	p.t.Helper()
	out, err := exec.Command(testenv.Tool(p.t, tool), args...).Output()
	if err != nil {
		p.t.Fatalf("%s: %v", tool, err)
	}
	return string(out)
}

// wrapped returns a pattern that finds text however its lines are broken.
func wrapped(text string) string {
	var letters []string
	for _, c := range strings.Join(strings.Fields(text), "") {
		letters = append(letters, regexp.QuoteMeta(string(c)))
	}
	return strings.Join(letters, `[\s\x{a0}]*`)
}

// checkContents follows each line of the contents and the lists to the page that it names.
func (p printed) checkContents(folder *files.Folder) {
	p.t.Helper()
	s, err := site.Load(product.Site(site.Options{Folder: folder}))
	if err != nil {
		p.t.Fatal(err)
	}
	book, err := s.Book()
	if err != nil {
		p.t.Fatal(err)
	}
	var entries []string
	for _, c := range book.Chapters {
		entries = append(entries, c.Title)
		for _, h := range c.Headings {
			if h.Level == 2 {
				entries = append(entries, h.Text)
			}
		}
	}
	for _, a := range book.Appendices {
		entries = append(entries, a.Title)
	}
	entries = append(entries, "Sources and references")
	unlisted := 0
	for _, c := range book.Chapters {
		unlisted += len(c.Exhibits)
	}
	for _, list := range book.Lists {
		for _, c := range list.Chapters {
			for _, e := range c.Listed {
				entries, unlisted = append(entries, e.Name()+e.Title), unlisted-1
			}
		}
	}
	if unlisted != 0 {
		p.t.Errorf("%d exhibits are in no list", unlisted)
	}
	rest := strings.Join(p.pages[1:], "\n")
	for _, entry := range entries {
		m := regexp.MustCompile(`(?m)^ *` + wrapped(entry) + ` +(\d+)$`).FindStringSubmatchIndex(rest)
		if m == nil {
			p.t.Errorf("the contents lack %q", entry)
			continue
		}
		n, _ := strconv.Atoi(rest[m[2]:m[3]])
		rest = rest[m[1]:]
		if n < 1 || n > len(p.pages) || !regexp.MustCompile(`(?m)^ *`+wrapped(entry)+` *$`).MatchString(p.pages[n-1]) {
			p.t.Errorf("%q is not on page %d", entry, n)
		}
	}
	for i, page := range p.pages[1:] {
		if !strings.HasSuffix(strings.TrimSpace(page), " "+strconv.Itoa(i+2)) {
			p.t.Errorf("page %d does not end with its number", i+2)
		}
	}
}

func TestPDF(t *testing.T) {
	p := printBook(t, sampleBook)
	folder, err := files.Open(sampleBook)
	if err != nil {
		t.Fatal(err)
	}
	p.checkContents(folder)

	text := strings.Join(p.pages, "\n")
	xml := p.read("pdftohtml", "-xml", "-zoom", "3", "-i", "-stdout", p.file)
	for what, c := range map[string]struct{ in, pattern string }{
		"A4":                     {p.read("pdfinfo", p.file), `(?s)Tagged: +yes.*\(A4\)`},
		"a title that is markup": {p.pages[2], `Žďár </style><b>"x" +3\n`},
		"a running head":         {p.pages[3], `^\s*Příliš žluťoučký kůň +Part one\n`},
		"a repeated table head":  {p.pages[3], `Table.1, continued\s+Year +Medium +Low\n\s*20\d\d `},
		"blocks of columns":      {text, `Table.2, continued`},
		"the end of a formula":   {text, `\+ *777`},
		"references":             {p.pages[len(p.pages)-1], `(?s)Anonymous \(2020\).*An invented census\.`},
		"bookmarks":              {xml, `(?s)<outline>.*<item page="3">Příliš žluťoučký kůň</item>.*Long and wide`},
		"a live reference":       {xml, `<a href="[^"]*#3">Table.1</a>`},
		"embedded fonts":         {p.read("pdffonts", p.file), `SourceSerif4\S* +CID TrueType +\S+ +yes`},
		"no bitmap":              {p.read("pdfimages", "-list", p.file), `---\n$`},
	} {
		if !regexp.MustCompile(c.pattern).MatchString(c.in) {
			t.Errorf("%s: no %s in:\n%.1500s", what, c.pattern, c.in)
		}
	}
	for year := 1; year <= 90; year++ {
		if cell := "2,000," + strconv.Itoa(1000 + year)[1:]; strings.Count(text, cell) != 1 {
			t.Errorf("the long table does not have %s once", cell)
		}
	}
	for year := 1; year <= 30; year++ {
		if cell := "6,000," + strconv.Itoa(1000 + 3*year)[1:]; !strings.Contains(text, cell) {
			t.Errorf("the wide table has lost %s", cell)
		}
	}
	cells := regexp.MustCompile(`font="(\d+)">6,000,003`).FindStringSubmatch(xml)
	if cells == nil || !strings.Contains(xml, `<fontspec id="`+cells[1]+`" size="24"`) {
		t.Error("the wide table is not set in 8 pt")
	}
}

func TestPDFOfOneReportOnLetter(t *testing.T) {
	var made [2][]byte
	for i := range made {
		p := printBook(t, sampleBook, "--report", "second", "--paper", "letter")
		if info := p.read("pdfinfo", p.file); !regexp.MustCompile(`(?s)Title: +The second report\n.*Pages: +4\n.*\(letter\)`).MatchString(info) {
			t.Fatalf("want a cover, contents, the report and references on Letter, got:\n%s", info)
		}
		if links := p.read("pdfinfo", "-url", p.file); strings.Contains(links, "http") {
			t.Errorf("a link leaves the book:\n%s", links)
		}
		made[i], _ = os.ReadFile(p.file)
	}
	if !bytes.Equal(made[0], made[1]) {
		t.Error("the same input gives different bytes")
	}
}

func TestPDFOfTheBuiltInSite(t *testing.T) {
	if testing.Short() {
		t.Skip("prints the whole book")
	}
	t.Chdir(t.TempDir())
	printBook(t).checkContents(site.BuiltIn())
}

func TestPDFFailuresKeepTheOldFile(t *testing.T) {
	out := filepath.Join(t.TempDir(), "book.pdf")
	if err := os.WriteFile(out, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		args   string
		status int
	}{{"--paper a5", 2}, {"--out book.md", 2}, {"--browser no-such-browser", 1}, {"--report third", 1}, {"--timeout 50ms", 1}} {
		status := execute(append([]string{"pdf", sampleBook, "--out", out}, strings.Fields(c.args)...))
		if kept, _ := os.ReadFile(out); status != c.status || string(kept) != "old" {
			t.Errorf("%s: status %d, want %d and the old file", c.args, status, c.status)
		}
	}
}

func TestPDFOfASiteWithoutReports(t *testing.T) {
	dir := t.TempDir()
	if status := execute([]string{"init", dir}); status != 0 {
		t.Fatalf("lexis init ended with status %d", status)
	}
	for _, folder := range []string{"reports", "pages"} {
		if err := os.RemoveAll(filepath.Join(dir, "content", folder)); err != nil {
			t.Fatal(err)
		}
	}
	withoutBulletin := []byte("title: Population projection\n")
	if err := os.WriteFile(filepath.Join(dir, "content", "site.yaml"), withoutBulletin, 0o600); err != nil {
		t.Fatal(err)
	}
	text := strings.Join(printBook(t, dir).pages, "\n")
	for _, want := range []string{"Examplia, projection of 2025", "Total fertility rate", "Invented data and assumptions"} {
		if !strings.Contains(text, want) {
			t.Errorf("the book lacks %q", want)
		}
	}
}
