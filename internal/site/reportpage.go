package site

import (
	"bytes"
	"html/template"
	"path"
	"slices"
	"strings"

	"lexis/internal/report"
	"lexis/internal/report/exhibit"
)

func addReports(s *Site) error {
	s.Add("exhibits.csv", s.exhibitList)
	s.AddSearch(s.documentEntries)
	return nil
}

// DocumentView is the Data of a report's or a plain page's view.
type DocumentView struct {
	Report         *report.Report
	Body           template.HTML
	Workbook       string // its published path, if there is one
	Previous, Next *Link
}

// RenderOptions returns what [report.Report.Render] takes from the site.
func (s *Site) RenderOptions() report.Options {
	return report.Options{Templates: s.Templates, Math: JS.MathML}
}

func (s *Site) body(r *report.Report) (template.HTML, error) {
	if err := s.Draw(r); err != nil {
		return "", err
	}
	body, err := r.Render(s.RenderOptions())
	if err != nil {
		return "", s.templateFault(err)
	}
	return body, nil
}

// leastContents is the number of headings from which a plain page has a sidebar.
const leastContents = 4

func (s *Site) documentPage(r *report.Report) Page {
	place := slices.Index(s.Reports, r)
	p := Page{Path: r.Path, Title: r.Title, Description: r.Summary, Template: "page.html", Charts: len(r.Exhibits) > 0, from: r.Pos}
	if place >= 0 {
		p.Template = "report.html"
	}
	p.Prepare = func(v *View) error {
		body, err := s.body(r)
		if err != nil {
			return err
		}
		d := DocumentView{Report: r, Body: body}
		if name := r.Workbook(); name != "" {
			d.Workbook = path.Join(path.Dir(r.Path), name)
		}
		if place > 0 {
			d.Previous = s.linkTo(s.Reports[place-1])
		}
		if place >= 0 && place+1 < len(s.Reports) {
			d.Next = s.linkTo(s.Reports[place+1])
		}
		v.Title, v.Description, v.Data = r.Title, r.Summary, d
		if place >= 0 || len(r.Headings) >= leastContents {
			v.Contents, v.Exhibits = contents(r), r.Exhibits
		}
		return nil
	}
	return p
}

func contents(r *report.Report) []Heading {
	var headings []Heading
	for _, h := range r.Headings {
		if h.Level <= 3 {
			headings = append(headings, Heading(h))
		}
	}
	return headings
}

// Adopt takes the site's own page at a path, if there is one, to be the introduction of the page that a feature adds
// there. Pass the result, even if nil, to [Site.Introduce].
func (s *Site) Adopt(path string) *report.Report {
	i := slices.IndexFunc(s.Pages, func(r *report.Report) bool { return r.Path == path })
	if i < 0 {
		return nil
	}
	s.adopted[s.Pages[i]] = true
	return s.Pages[i]
}

// Introduce gives a view the title, summary and headings of an adopted page, and returns that page's text.
func (s *Site) Introduce(v *View, intro *report.Report) (template.HTML, error) {
	if intro == nil {
		return "", nil
	}
	body, err := s.body(intro)
	v.Title, v.Contents, v.Charts = intro.Title, contents(intro), v.Charts || len(intro.Exhibits) > 0
	if intro.Summary != "" {
		v.Description = intro.Summary
	}
	return body, err
}

// downloads lists the files beside a document's page.
func (s *Site) downloads(r *report.Report) ([]Output, error) {
	if err := s.Calculate(r); err != nil {
		return nil, err
	}
	var outputs []Output
	for _, f := range r.Downloads(JS) {
		outputs = append(outputs, Output{Path: f.Path, Make: f.Data, From: r.Pos, drawn: path.Ext(f.Path) == ".svg"})
	}
	pages, err := r.DataPages(s.RenderOptions())
	if err != nil {
		return nil, s.templateFault(err)
	}
	for _, page := range pages {
		outputs = append(outputs, s.PageOutput(Page{
			Path: page.Path, Title: page.Title, Template: "data.html", Unlisted: true, from: r.Pos,
			Prepare: func(v *View) error {
				v.Data = DocumentView{Report: r, Body: page.Body}
				return nil
			},
		}))
	}
	return outputs, nil
}

func (s *Site) attachments() ([]Output, error) {
	err := s.CalculateAll()
	var outputs []Output
	s.attached.Range(func(to, _ any) bool {
		o, _ := s.attachment(to.(string))
		outputs = append(outputs, o)
		return true
	})
	return outputs, err
}

func (s *Site) attachment(path string) (Output, bool) {
	from, ok := s.attached.Load(path)
	return Output{Path: path, Make: func() ([]byte, error) { return s.Folder.Read(from.(string)) }}, ok
}

func (s *Site) exhibitList() ([]byte, error) {
	if err := s.CalculateAll(); err != nil {
		return nil, err
	}
	var exhibits []*exhibit.Exhibit
	for _, r := range s.all() {
		exhibits = append(exhibits, r.Exhibits...)
	}
	var b bytes.Buffer
	err := exhibit.WriteList(&b, exhibits)
	return b.Bytes(), err
}

func (s *Site) documentEntries() ([]Entry, error) {
	if err := s.CalculateAll(); err != nil {
		return nil, err
	}
	var entries []Entry
	for _, r := range s.all() {
		entries = append(entries, Entry{Title: r.Title, Within: r.Section, Path: r.Path, Text: r.Summary})
		for _, p := range r.Passages() {
			if p.ID == "" {
				entries[len(entries)-1].Text += " " + p.Text
			} else {
				entries = append(entries, Entry{Title: p.Heading, Within: r.Title, Path: r.Path + "#" + p.ID, Text: p.Text})
			}
		}
		for _, e := range r.Exhibits {
			text := slices.DeleteFunc([]string{e.Subtitle, e.Unit, s.namedLabels(e)}, func(t string) bool { return t == "" })
			entries = append(entries, Entry{Title: e.Name() + ". " + e.Title, Within: r.Title, Path: r.Path + "#" + e.ID, Text: strings.Join(text, " · ")})
		}
	}
	return entries, nil
}

// namedLabels returns the words among an exhibit's labels, so that search finds a region or an indicator in a table.
func (s *Site) namedLabels(e *exhibit.Exhibit) string {
	const most = 300
	l := e.Locale()
	var words []string
	for _, axis := range e.Table.Axes {
		for _, label := range axis.Labels[:min(len(axis.Labels), most)] {
			if shown := l.Label(axis.Name, label); strings.ToLower(shown) != strings.ToUpper(shown) {
				words = append(words, shown)
			}
		}
	}
	return strings.Join(words, ", ")
}
