package editions

import (
	"bytes"
	"html/template"
	"maps"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"

	"gopkg.in/yaml.v3"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/report"
	"lexis/internal/report/exhibit"
	"lexis/internal/site"
	"lexis/internal/table"
)

// keys is those of a figure or table block.
type keys map[string]any

// board gathers the exhibits, headings and downloads of one page, and every fault on the way to them.
type board struct {
	*site.Site
	page  site.Page
	intro *report.Report // the site's own text for the page, or nil

	exhibits []*exhibit.Exhibit
	headings []site.Heading
	files    []site.Output
	faults   fault.List
}

// Content is the Data of a page that a board has made.
type Content[T any] struct {
	Text  template.HTML // the site's own introduction
	View  T
	Notes template.HTML // the caveats that several exhibits share
}

// addBoard adds a page with exhibits, and their downloads. compose runs once, when either is first wanted.
// linkable are the files among compose's that reports may link to.
func addBoard[T any](s *site.Site, p site.Page, compose func(*board) T, linkable ...string) {
	b := &board{Site: s, page: p, intro: s.Adopt(p.Path)}
	composed := sync.OnceValues(func() (T, error) {
		view := compose(b)
		return view, b.faults.Err()
	})
	p.Charts = true
	p.Prepare = func(v *site.View) error {
		view, err := composed()
		text, introErr := s.Introduce(v, b.intro)
		notes, notesErr := exhibit.NotesHTML(s.Templates, b.sharedNotes())
		v.Data, v.Contents = Content[T]{text, view, notes}, append(v.Contents, b.headings...)
		return fault.Join(err, introErr, notesErr)
	}
	s.AddPage(p)
	s.AddGroup(path.Dir(p.Path)+"/", func() ([]site.Output, error) {
		_, err := composed()
		if err != nil {
			return nil, err
		}
		return b.downloads()
	}, linkable...)
}

// heading adds an entry to the page's contents. Its id is made distinct from those of the introduction.
func (b *board) heading(level int, id, text string) site.Heading {
	for b.intro != nil && slices.ContainsFunc(b.intro.Headings, func(h report.Heading) bool { return h.ID == id }) {
		id += "-"
	}
	b.headings = append(b.headings, site.Heading{Level: level, ID: id, Text: text})
	return b.headings[len(b.headings)-1]
}

// sharedNotes has its own anchors, since the introduction may have notes too.
func (b *board) sharedNotes() []exhibit.SharedNote { return exhibit.SharedNotes(b.exhibits, "page-") }

func (b *board) beside(name string) string { return path.Join(path.Dir(b.page.Path), name) }

// Shown is an exhibit on a page.
type Shown struct {
	exhibit *exhibit.Exhibit
	board   *board
	note    string
	draw    func() error
}

// HTML returns the exhibit's element. That of a nil exhibit is empty.
func (s *Shown) HTML() (template.HTML, error) {
	if s == nil {
		return "", nil
	}
	if !s.board.Draft {
		if err := s.draw(); err != nil {
			return "", err
		}
	}
	o := exhibit.Options{Templates: s.board.Templates, NoteText: s.note, Shared: s.board.sharedNotes()}
	if s.note != "" {
		o.Note = template.HTML("<p>" + template.HTMLEscapeString(s.note) + "</p>") //nolint:gosec // it is escaped
	}
	return s.exhibit.HTML(o)
}

// show adds an exhibit, numbered after those before it. It returns nil for a table without values, and after a fault.
// The key "note" is plain text.
func (b *board) show(kind exhibit.Kind, t *table.Table, k keys) *Shown {
	if t == nil || t.Len() == 0 {
		return nil
	}
	k = maps.Clone(k)
	k["id"] = b.nextID(kind)
	text, err := yaml.Marshal(k)
	if b.faults.Add(err) {
		return nil
	}
	at := fault.Pos{File: b.page.Path}
	n, err := config.Parse(string(text), at, "")
	if b.faults.Add(err) {
		return nil
	}
	e, err := exhibit.Parse(fileStem(b.page.Path), kind, at, n)
	if b.faults.Add(err) || b.faults.Add(e.Give(t, b.Locale)) || b.faults.Add(e.Arrange(b.Workspace)) {
		return nil
	}
	b.exhibits = append(b.exhibits, e)
	return &Shown{exhibit: e, board: b, note: e.Note, draw: sync.OnceValue(func() error { return e.Draw(site.JS) })}
}

// fileStem turns "editions/2026/index.html" into "editions-2026", for the names of downloads.
func fileStem(page string) string {
	return strings.ReplaceAll(path.Dir(page), "/", "-")
}

func (b *board) nextID(kind exhibit.Kind) string {
	for n := 1; ; n++ {
		id := string(kind) + "-" + strconv.Itoa(n)
		used := slices.ContainsFunc(b.exhibits, func(e *exhibit.Exhibit) bool { return e.ID == id })
		// An edition's frozen home page has its downloads in the same folder.
		if !used && (b.intro == nil || b.intro.Exhibit(id) == nil) && !b.Has(b.beside(id+".csv")) {
			return id
		}
	}
}

// DataView is the Data of the page with a large figure's numbers.
type DataView struct {
	Back site.Link
	Body template.HTML
}

func (b *board) downloads() ([]site.Output, error) {
	outputs := slices.Clone(b.files)
	for _, e := range b.exhibits {
		outputs = append(outputs, site.Output{Path: b.beside(e.ID + ".csv"), Make: func() ([]byte, error) { return tidyCSV(e.Table) }})
		outputs = append(outputs, site.Output{Path: b.beside(e.MetadataName()), Make: func() ([]byte, error) { return e.Metadata(e.Note) }})
		if e.Chart == nil {
			continue
		}
		if !b.Draft {
			outputs = append(outputs, site.Output{Path: b.beside(e.ID + ".svg"), Make: func() ([]byte, error) {
				svg, err := e.Standalone(site.JS)
				return []byte(svg), err
			}})
		}
		body, err := e.DataPage(exhibit.Options{Templates: b.Templates})
		if err != nil {
			return nil, err
		}
		if body != "" {
			outputs = append(outputs, b.PageOutput(site.Page{
				Path: b.beside(e.DataPageName()), Title: e.Name() + ". " + e.Title, Template: "edition-data", Unlisted: true,
				Prepare: func(v *site.View) error {
					v.Data = DataView{site.Link{Title: b.page.Title, Path: b.page.Path}, body}
					return nil
				},
			}))
		}
	}
	return outputs, nil
}

func tidyCSV(t *table.Table) ([]byte, error) {
	var out bytes.Buffer
	err := t.LabelledByBasis().WriteCSV(&out)
	return out.Bytes(), err
}

// people adds a figure of numbers of people, in millions if they are large.
func (b *board) people(t *table.Table, k keys) *Shown {
	largest := 0.0
	t.Each(func(_ []int, v float64) { largest = max(largest, math.Abs(v)) })
	k["unit"], k["decimals"] = b.Locale.T("persons"), 0
	if largest >= 2e6 {
		t, k["unit"], k["decimals"] = t.Map(func(_ []int, v float64) float64 { return v / 1e6 }), b.Locale.T("million"), 3
	}
	return b.show(exhibit.Figure, t, k)
}

// among returns those of wanted that are in have.
func among(wanted, have []string) []string {
	return slices.DeleteFunc(slices.Clone(wanted), func(w string) bool { return !slices.Contains(have, w) })
}

// milestones returns the first and the last of consecutive years, and a few round ones between.
func milestones(years []string) []string {
	step := 5
	for len(years) > 5*step {
		step *= 2
	}
	var chosen []string
	for i, label := range years {
		year, _ := strconv.Atoi(label)
		if left := len(years) - 1 - i; i == 0 || left == 0 || year%step == 0 && min(i, left) > step/4 {
			chosen = append(chosen, label)
		}
	}
	return chosen
}
