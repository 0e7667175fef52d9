package report

import (
	"html/template"
	"slices"
	"strings"

	"lexis/internal/report/exhibit"
	"lexis/internal/report/markdown"
)

// Options are what rendering takes from the site.
type Options struct {
	Templates *template.Template // defines those of templates/exhibit.html
	// Math turns TeX into MathML. Without it the TeX is shown.
	Math func(tex string, display bool) (string, error)
	// Book, if set, renders the report for print, on one page with others.
	Book *Book
}

// Book is a page at the site's root that holds several reports.
type Book struct {
	Reports []*Report
	Others  map[string]string // the anchor of each further page that the book holds, by its path
	BaseURL string            // where the site is published, ending in a slash; links that leave the book need it
}

// Anchor returns the id, in a book, of one of the report's headings or exhibits, or of the report itself for "".
func (r *Report) Anchor(id string) string { return r.ID + "--" + id }

// Render returns the report's body, without its title. It follows [Report.Link], and [exhibit.Exhibit.Draw] unless
// the browser is to draw the figures.
func (r *Report) Render(o Options) (template.HTML, error) {
	m := r.markdownOptions(o, r.Path)
	shared := exhibit.SharedNotes(r.Exhibits, m.IDPrefix)
	m.Block = func(b *markdown.Block) (template.HTML, error) {
		e := r.blocks[b]
		if e == nil {
			return "", nil
		}
		options, err := r.exhibitOptions(e, o, r.Path)
		if err != nil {
			return "", err
		}
		options.Shared = shared
		return e.HTML(options)
	}
	body, err := r.body.Render(m)
	if err != nil {
		return "", err
	}
	notes, err := exhibit.NotesHTML(o.Templates, shared)
	return body + notes, err
}

// markdownOptions are those for the page at the given path.
func (r *Report) markdownOptions(o Options, page string) markdown.Options {
	m := markdown.Options{Locale: r.locale, Math: o.Math}
	if o.Book != nil {
		m.IDPrefix = r.Anchor("")
	}
	m.Address = func(l *markdown.Link) string {
		t, internal := r.targets[l]
		switch {
		case !internal:
			return l.Target
		case o.Book != nil:
			return o.Book.address(t, l.Type == markdown.Image)
		}
		return t.relative(page)
	}
	return m
}

func (b *Book) address(t target, image bool) string {
	for _, r := range b.Reports {
		if r == t.report {
			return "#" + r.Anchor(t.anchor)
		}
	}
	switch {
	case b.Others[t.path] != "":
		return "#" + b.Others[t.path]
	case image:
		return t.relative("")
	case b.BaseURL != "":
		return b.BaseURL + t.relative("")
	}
	return ""
}

func (r *Report) exhibitOptions(e *exhibit.Exhibit, o Options, page string) (exhibit.Options, error) {
	m := r.markdownOptions(o, page)
	options := exhibit.Options{Templates: o.Templates, IDPrefix: m.IDPrefix, Print: o.Book != nil}
	if options.Print { // on the site, a permanent link must lead to all of it
		options.Earlier = r.written[:slices.Index(r.written, e)]
	}
	var err error
	if note := r.notes[e]; note != nil {
		options.Note, err = note.Render(m)
		options.NoteText = note.Text()
	}
	return options, err
}

// Page is a body for the site to put in its layout.
type Page struct {
	Path, Title string
	Body        template.HTML
}

// DataPages returns a page for each figure whose data are too many to stand under it.
func (r *Report) DataPages(o Options) ([]Page, error) {
	var pages []Page
	for _, e := range r.Exhibits {
		p := Page{Path: r.beside(e.DataPageName()), Title: e.Name() + ". " + e.Title}
		options, err := r.exhibitOptions(e, o, p.Path)
		if err == nil {
			p.Body, err = e.DataPage(options)
		}
		if err != nil {
			return nil, e.Pos.Wrap(err)
		}
		if p.Body != "" {
			pages = append(pages, p)
		}
	}
	return pages, nil
}

// Passages returns the prose from heading to heading, for searching.
func (r *Report) Passages() []markdown.Passage { return r.body.Passages() }

// Text returns all the prose, without markup.
func (r *Report) Text() string { return r.body.Text() }

func (r *Report) noteText(e *exhibit.Exhibit) string {
	if note := r.notes[e]; note != nil {
		return strings.ReplaceAll(note.Text(), "\u00a0", " ")
	}
	return ""
}
