package site

import (
	"cmp"
	"fmt"
	"html"
	"html/template"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/parallel"
	"lexis/internal/report"
	"lexis/internal/report/exhibit"
)

// PrintPath is the page that holds the whole site, laid out as a book.
const PrintPath = "print.html"

// Papers are the sizes that a book can be printed on.
var Papers = []string{"a4", "letter"}

// PrintSettings are the keys of site.yaml for the book.
type PrintSettings struct {
	Paper string `yaml:"paper" enum:"a4,letter" doc:"The paper of print.html and of the PDF; a4 unless given."`
}

func addPrint(s *Site) error {
	s.Add(PrintPath, func() ([]byte, error) {
		b, err := s.Book()
		if err != nil {
			return nil, err
		}
		return b.HTML(nil)
	})
	_, err := s.paper()
	return err
}

func (s *Site) paper() (string, error) {
	settings := PrintSettings{Paper: Papers[0]}
	own, _ := s.Config.Split(config.KeysOf[PrintSettings]()...)
	err := config.Decode(own, &settings)
	return settings.Paper, err
}

// Book is the Data of templates/print.html: the whole site, or its one report if [Options.Report] is set.
type Book struct {
	Title, Subtitle string
	Paper           string
	Single          bool // it is one report
	Chapters        []Chapter
	Appendices      []Appendix
	Lists           []ExhibitList
	References      []string // the publications that the chapters follow
	Sources         []string // those of the exhibits

	site    *Site
	options report.Options // with which the chapters were rendered
	numbers map[string]int
	blank   bool // marks stand for the page numbers
}

// Chapter is a report or a plain page in a book.
type Chapter struct {
	*report.Report
	Opens string // the name of the section that starts with it, if any
	Body  template.HTML
}

// Appendix is a feature's page in a book. A page is there if its template, NAME.html, has a counterpart NAME-print.html
// that finds something to show.
type Appendix struct {
	*View
	Anchor string
}

// ExhibitList is the list of figures or that of tables.
type ExhibitList struct {
	ID, Title string
	Chapters  []ListedChapter
}

// ListedChapter is a chapter with those of its exhibits that are in a list.
type ListedChapter struct {
	*report.Report
	Listed []*exhibit.Exhibit
}

// Book calculates, draws and renders the chapters.
func (s *Site) Book() (*Book, error) { return s.BookOf(s.Report) }

// BookOf is [Site.Book] for the report with the given id alone, or its copies, or for the whole site if that is empty.
func (s *Site) BookOf(id string) (*Book, error) {
	paper, err := s.paper()
	if err != nil {
		return nil, err
	}
	b := &Book{Title: s.Title(), Subtitle: s.Settings.Description, Paper: paper, site: s}
	options := s.RenderOptions()
	options.Book = &report.Book{BaseURL: s.BaseURL, Others: map[string]string{}}
	var appendicesErr error
	if id == "" {
		appendicesErr = b.addAppendices()
	}
	for _, a := range b.Appendices {
		options.Book.Others[a.Path] = a.Anchor
	}
	for _, r := range s.all() {
		if s.chooses(id, r) && !s.adopted[r] {
			options.Book.Reports = append(options.Book.Reports, r)
		}
	}
	b.options = options
	var errs []error
	b.Chapters, errs = parallel.MapAtOnce(options.Book.Reports, func(r *report.Report) (Chapter, error) {
		if err := s.Draw(r); err != nil {
			return Chapter{Report: r}, err
		}
		body, err := r.Render(options)
		if err != nil {
			err = s.templateFault(err)
		}
		return Chapter{Report: r, Body: body}, err
	})
	if err := fault.Join(append(errs, appendicesErr)...); err != nil {
		return nil, err
	}
	for i, c := range b.Chapters {
		if i == 0 || c.Section != b.Chapters[i-1].Section {
			b.Chapters[i].Opens = c.Section
		}
	}
	if b.Single = id != "" && len(b.Chapters) == 1; b.Single {
		b.Title, b.Subtitle = b.Chapters[0].Title, b.Chapters[0].Summary
	}
	b.addList("figures", s.Locale.T("Figures"), exhibit.Figure)
	b.addList("tables", s.Locale.T("Tables"), exhibit.Table)
	b.addReferences()
	return b, nil
}

func (b *Book) addAppendices() error {
	for _, p := range b.site.Listed() {
		name := strings.TrimSuffix(p.Template, ".html") + "-print.html"
		if b.site.Templates.Lookup(name) == nil {
			continue
		}
		v := b.site.View(p)
		v.Root = ""
		var err error
		if p.Prepare != nil {
			err = p.Prepare(v)
		}
		if err == nil {
			v.Body, err = b.site.Execute(name, v)
		}
		if err != nil {
			return err
		}
		if strings.TrimSpace(string(v.Body)) != "" {
			b.Appendices = append(b.Appendices, Appendix{v, fmt.Sprintf("appendix-%d", len(b.Appendices)+1)})
		}
	}
	return nil
}

func (b *Book) addList(id, title string, kind exhibit.Kind) {
	list := ExhibitList{ID: id, Title: title}
	for _, c := range b.Chapters {
		if listed := slices.DeleteFunc(slices.Clone(c.Exhibits), func(e *exhibit.Exhibit) bool { return e.Kind != kind }); len(listed) > 0 {
			list.Chapters = append(list.Chapters, ListedChapter{c.Report, listed})
		}
	}
	if len(list.Chapters) > 0 {
		b.Lists = append(b.Lists, list)
	}
}

func (b *Book) addReferences() {
	for _, c := range b.Chapters {
		b.References = append(b.References, c.Citation)
		for _, e := range c.Exhibits {
			b.Sources = append(b.Sources, e.Table.Sources...)
		}
	}
	b.References, b.Sources = b.alphabetical(b.References), b.alphabetical(b.Sources)
}

// alphabetical lists citations once each, as a sentence, without those that only add a table or a page to
// another.
func (b *Book) alphabetical(citations []string) []string {
	for i, text := range citations {
		citations[i] = strings.TrimRight(strings.TrimSpace(text), ".")
	}
	slices.Sort(citations)
	var list []string
	for _, text := range slices.Compact(citations) {
		if text != "" && !slices.ContainsFunc(list, func(whole string) bool { return strings.HasPrefix(text, whole+", ") }) {
			list = append(list, text)
		}
	}
	collate.New(language.Make(b.site.Locale.Code), collate.Numeric).SortStrings(list)
	for i, text := range list {
		if !strings.HasSuffix(text, "?") && !strings.HasSuffix(text, "!") {
			list[i] += "."
		}
	}
	return list
}

// HTML returns the book's page. numbers gives the printed page of each anchor, once that is known.
func (b *Book) HTML(numbers map[string]int) ([]byte, error) {
	numbered := *b
	numbered.numbers = numbers
	v := b.site.View(Page{Path: PrintPath, Title: b.Title, Description: b.Subtitle})
	for _, a := range b.Appendices {
		v.Styles = append(v.Styles, a.Styles...)
	}
	v.Styles = append(v.Styles, "assets/fonts/print/fonts.css", "assets/css/print.css")
	v.Data = &numbered
	page, err := b.site.Execute(PrintPath, v)
	return []byte(page), err
}

// ContentsEntry is a line of the contents or of a list. Page is 0 where it is not known.
type ContentsEntry struct {
	Anchor, Number, Title string
	Page                  any
}

// Entry returns the line that leads to an anchor.
func (b *Book) Entry(anchor, number, title string) ContentsEntry {
	if b.blank {
		return ContentsEntry{anchor, number, title, markStart + anchor + markEnd}
	}
	return ContentsEntry{anchor, number, title, b.numbers[anchor]}
}

// PageRules returns the paper's size and the running heads, which CSS cannot take from the text.
func (b *Book) PageRules() template.CSS {
	var css strings.Builder
	foot := b.site.Title()
	if b.site.Edition != "" {
		foot += " · " + b.site.Locale.T("Edition %s", b.site.Edition)
	}
	fmt.Fprintf(&css, "%s@page { @bottom-left { content: %s; } }\n", PaperRules(b.Paper), cssString(foot))
	css.WriteString("@page cover { @bottom-left { content: none; } }\n")
	head := func(name, left, right string) {
		fmt.Fprintf(&css, ".sheets-%s { page: sheets-%[1]s; }\n@page sheets-%[1]s { @top-left { content: %s; } @top-right { content: %s; } }\n", name, cssString(left), cssString(right))
	}
	head("contents", b.site.Locale.T("Contents"), "")
	head("references", b.site.Locale.T("Sources and references"), "")
	for i, c := range b.Chapters {
		head(fmt.Sprint(i), cmp.Or(c.Title, c.ID), c.Section)
	}
	for _, a := range b.Appendices {
		head(a.Anchor, a.Title, "")
	}
	return template.CSS(css.String())
}

// PaperRules returns the CSS for one of [Papers]. The text is 168 mm wide on either.
func PaperRules(paper string) string {
	side := map[string]string{"a4": "21mm", "letter": "23.95mm"}[paper]
	height := map[string]string{"a4": "297mm", "letter": "11in"}[paper]
	return fmt.Sprintf(":root { --sheet-height: %s; }\n@page { size: %s; margin-left: %s; margin-right: %[3]s; }\n",
		height, paper, side)
}

// Two characters for private use enclose an anchor whose page number is not yet known. Editions store them.
const markStart, markEnd = "\ue000", "\ue001"

var pageMark = regexp.MustCompile(markStart + "([^" + markEnd + "<]*)" + markEnd)

// Blank returns the book's page with marks in place of its page numbers, to be printed later with [NumberPages].
func (b *Book) Blank() ([]byte, error) {
	blank := *b
	blank.blank = true
	return blank.HTML(nil)
}

// NumberPages fills in the page numbers of a [Book.Blank], as far as they are known.
func NumberPages(blank []byte, numbers map[string]int) []byte {
	return pageMark.ReplaceAllFunc(blank, func(mark []byte) []byte {
		if page := numbers[html.UnescapeString(string(pageMark.FindSubmatch(mark)[1]))]; page > 0 {
			return strconv.AppendInt(nil, int64(page), 10)
		}
		return nil
	})
}

// cssString quotes text for a style element, shortened to fit the margin.
func cssString(text string) string {
	const longest = 85
	if runes := []rune(text); len(runes) > longest {
		text = strings.TrimSpace(string(runes[:longest-1])) + "…"
	}
	var b strings.Builder
	for _, c := range text {
		if c == ' ' || unicode.IsLetter(c) || unicode.IsDigit(c) {
			b.WriteRune(c)
		} else {
			fmt.Fprintf(&b, `\%x `, c)
		}
	}
	return `"` + b.String() + `"`
}
