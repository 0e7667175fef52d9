package editions

import (
	"slices"
	"strings"

	"lexis/internal/edition"
	"lexis/internal/fault"
	"lexis/internal/site"
)

// Book is a frozen site or report, corrected and ready to print.
type Book struct {
	blank []byte
	pages *edition.Pages
}

// BookOptions say what to print. All but the edition may be empty, for what it was released with.
type BookOptions struct{ Edition, Report, Language, Paper string }

// OpenBook returns a book as an edition of the site froze it. It needs nothing of the site's reports or scenarios.
func OpenBook(s *site.Site, o BookOptions) (*Book, error) {
	if own, err := s.In(o.Language); err == nil {
		s = own
	}
	all, listErr := edition.Of(s.Workspace)
	frozen, err := edition.Find(all, o.Edition)
	if err != nil {
		return nil, fault.Join(listErr, err)
	}
	a := new(Archive)
	if err := a.enter(s, all, listErr == nil); err != nil {
		return nil, err
	}
	e := a.Entries[slices.IndexFunc(a.Entries, func(e *Entry) bool { return e.Edition == frozen })]
	pages, err := e.printable(o)
	if err != nil {
		return nil, err
	}
	if err := e.checkCorrections(); err != nil {
		return nil, err
	}
	data, err := pages.Read(bookPath(o.Report))
	if err != nil {
		return nil, err
	}
	page, banner := parseMarkup(data), &Banner{Entry: e}
	if banner.Applied, err = page.correct(e.correctionsIn(pages.Language)); err != nil {
		return nil, err
	}
	cover, err := s.Execute("frozen-cover", s.View(site.Page{Path: site.PrintPath}).With(banner))
	if err != nil {
		return nil, err
	}
	page.addToCover(string(cover))
	if o.Paper != "" {
		page.addToHead("<style>" + site.PaperRules(o.Paper) + "</style>")
	}
	return &Book{page.bytes(), pages}, nil
}

// printable returns the pages that hold the book.
func (e *Entry) printable(o BookOptions) (*edition.Pages, error) {
	if e.languages == nil {
		return nil, fault.Errorf("the edition %s holds numbers, but no reports", e.Name).
			Hintf("print the site as it is now, without --edition")
	}
	pages := e.pagesIn(e.site.Settings.Language)
	if o.Language != "" {
		pages = e.pagesIn(o.Language)
	}
	if o.Language != "" && pages.Language != o.Language {
		var codes []string
		for _, p := range e.languages {
			codes = append(codes, p.Language)
		}
		return nil, fault.Errorf("the edition %s was not released in the language %q", e.Name, o.Language).
			Hintf("use %s", strings.Join(codes, " or "))
	}
	if !pages.Has(bookPath(o.Report)) {
		var ids []string
		for _, d := range pages.Documents {
			if d.Report != "" {
				ids = append(ids, d.Report)
			}
		}
		return nil, fault.Errorf("the edition %s has no report %q", e.Name, o.Report).Suggest(o.Report, ids)
	}
	return pages, nil
}

// HTML returns the book's page, given the printed page of each anchor once that is known.
func (b *Book) HTML(numbers map[string]int) ([]byte, error) {
	return site.NumberPages(b.blank, numbers), nil
}

// File returns a style sheet, font or image of the book, or nil if there is none.
func (b *Book) File(path string) ([]byte, error) {
	if !b.pages.Has(path) {
		return nil, nil
	}
	return b.pages.Read(path)
}
