package site

import (
	"bytes"
	"cmp"
	"html/template"
	"net/url"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/report/chart"
	"lexis/internal/report/exhibit"
)

// Page is an HTML page in the site's layout.
type Page struct {
	Path        string // such as "compare/index.html"
	Title       string
	Description string
	// Template names the file in templates/ that gives the page's main content, with its <h1>. It receives the [View].
	Template string
	// Prepare, if set, runs when the page is wanted. It sets the view's Data, and may change its other fields.
	Prepare func(*View) error
	// Styles and Scripts are published paths, such as "assets/js/compare.js". Scripts are deferred, and run in order.
	Styles, Scripts []string
	// Charts loads the scripts that make charts interactive, before Scripts.
	Charts bool
	// Unlisted keeps the page out of search and of [Site.Listed].
	Unlisted bool

	from fault.Pos
}

// View is what a page's template and the layout receive.
type View struct {
	Page
	Site *Site
	Root string // the way from the page to the top of the site: "", "../", ...
	Data any
	// Contents and Exhibits are listed in a sidebar. Without them the page has the full width.
	Contents []Heading
	Exhibits []*exhibit.Exhibit
	Body     template.HTML // the result of the page's template
	// Fallback is the language of the page's text if that has not been translated into the site's, and otherwise "".
	Fallback string
}

// Heading is an entry of a page's contents, at level 2 or 3.
type Heading struct {
	Level    int
	ID, Text string
}

// Link is an entry of the site's main navigation.
type Link struct {
	Title, Path string
	Weight      int // lighter links come first: Reports is 10, Figures 20 and Sources 80
}

// Slot is a place in the layout that features can add to.
type Slot string

// The slots.
const (
	Head   Slot = "head"   // inside <head>
	Header Slot = "header" // in the bar at the top, before the search button
	Footer Slot = "footer"
	Home   Slot = "home"   // on the home page, after the reports
	Report Slot = "report" // under a report's title; the view's Data is a [DocumentView]
)

type fragment struct {
	template string
	data     any
}

// AddPage adds a page, which search finds by its title and description.
func (s *Site) AddPage(p Page) {
	s.pages = append(s.pages, p)
	s.add(s.PageOutput(p))
}

// PageOutput returns a page as an output, for [Site.AddGroup].
func (s *Site) PageOutput(p Page) Output {
	return Output{Path: p.Path, From: p.from, Make: func() ([]byte, error) { return s.render(p) }}
}

// Listed returns the pages that were added with [Site.AddPage], less unlisted ones, by path.
// It is complete once [Load] has returned.
func (s *Site) Listed() []Page {
	pages := slices.DeleteFunc(slices.Clone(s.pages), func(p Page) bool { return p.Unlisted })
	slices.SortFunc(pages, func(a, b Page) int { return strings.Compare(a.Path, b.Path) })
	return pages
}

// AddLink adds an entry to the main navigation.
func (s *Site) AddLink(l Link) {
	s.links = append(s.links, l)
	slices.SortStableFunc(s.links, func(a, b Link) int { return cmp.Compare(a.Weight, b.Weight) })
}

// Links returns the main navigation.
func (s *Site) Links() []Link { return s.links }

// AddTo puts a template into a slot of every page. It receives the page's [View], with data as its Data unless that
// is nil.
func (s *Site) AddTo(slot Slot, template string, data any) {
	s.slots[slot] = append(s.slots[slot], fragment{template, data})
}

// View returns the view of a page, for a template that is rendered without the layout by [Site.Execute].
func (s *Site) View(p Page) *View {
	return &View{Page: p, Site: s, Root: strings.Repeat("../", strings.Count(p.Path, "/"))}
}

func (s *Site) render(p Page) ([]byte, error) {
	v := s.View(p)
	if p.Prepare != nil {
		if err := p.Prepare(v); err != nil {
			return nil, err
		}
	}
	var err error
	if v.Body, err = s.Execute(v.Template, v); err != nil {
		return nil, err
	}
	if v.Fallback = s.fallback(p.Path); v.Fallback != "" {
		notice, err := s.Execute("untranslated", v.With(Alternate{Code: v.Fallback, Name: LanguageName(v.Fallback)}))
		if err != nil {
			return nil, err
		}
		v.Body = notice + v.Body
	}
	page, err := s.Execute("layout.html", v)
	return []byte(page), err
}

// Execute renders one template.
func (s *Site) Execute(name string, data any) (template.HTML, error) {
	var b bytes.Buffer
	if err := s.Templates.ExecuteTemplate(&b, name, data); err != nil {
		return "", s.templateFault(err)
	}
	return template.HTML(b.String()), nil //nolint:gosec // the template has escaped it
}

// URL returns the link from the page to a published path, which may end in a #fragment.
func (v *View) URL(path string) string {
	path, fragment, ok := strings.Cut(path, "#")
	if ok {
		fragment = "#" + fragment
	}
	return v.Root + escapePath(path) + fragment
}

func escapePath(path string) string { return (&url.URL{Path: path}).EscapedPath() }

// With returns the view with other Data, for a nested template.
func (v *View) With(data any) *View {
	nested := *v
	nested.Data = data
	return &nested
}

// Slot renders what features have added to a slot.
func (v *View) Slot(slot Slot) (template.HTML, error) {
	var all template.HTML
	for _, f := range v.Site.slots[slot] {
		own := v
		if f.data != nil {
			own = v.With(f.data)
		}
		html, err := v.Site.Execute(f.template, own)
		if err != nil {
			return "", err
		}
		all += html
	}
	return all, nil
}

// AllStyles returns the published paths of the page's style sheets, in the order in which they apply.
func (v *View) AllStyles() []string {
	return slices.Concat(v.Site.present(styles), v.Styles, v.Site.present(siteStyles))
}

// AllScripts returns the published paths of the page's deferred scripts, in the order in which they run.
func (v *View) AllScripts() []string {
	all := v.Site.present(scripts)
	if v.Charts {
		all = append(all, chart.Scripts...)
	}
	return append(all, v.Scripts...)
}
