package editions

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"lexis/internal/edition"
	"lexis/internal/site"
)

// Banner is the Data of what is added to a frozen page when it is published.
type Banner struct {
	*Entry
	Live       string // the path of the same page on the site as it is now, if it has one
	Newer      *site.Link
	Canonical  string
	Alternates []site.Alternate // none if the edition is published in one language
	Fallback   *site.Alternate  // the language of the page, if the edition was not released in the site's
	Applied    []*Correction
}

// version is a place where an edition's pages are published.
type version struct {
	code  string
	dir   string // from the top of the whole site
	pages *edition.Pages
}

// pagesIn returns the frozen pages in a language, or else in the edition's first. It is nil if there are none.
func (e *Entry) pagesIn(code string) *edition.Pages {
	if len(e.languages) == 0 {
		return nil
	}
	return e.languages[max(0, slices.IndexFunc(e.languages, func(p *edition.Pages) bool { return p.Language == code }))]
}

// freezes reports whether the edition has a file at a path, in any language.
func (e *Entry) freezes(name string) bool {
	return slices.ContainsFunc(e.languages, func(p *edition.Pages) bool { return p.Has(name) })
}

// documentsIn lists the frozen reports and pages in a language, corrected, by their paths in the site.
func (e *Entry) documentsIn(code string) []edition.Document {
	p := e.pagesIn(code)
	if p == nil {
		return nil
	}
	all := slices.Clone(p.Documents)
	for i, d := range all {
		all[i].Path, all[i].Title, all[i].Summary = e.dir()+d.Path, e.corrected(d.Title, p.Language), e.corrected(d.Summary, p.Language)
	}
	return all
}

// Copy returns a link to the page at a path as the latest edition froze it, or nil.
func (a *Archive) Copy(live string) *site.Link {
	e := a.Entries[0]
	if p := e.pagesIn(e.site.Settings.Language); p == nil || !p.Has(frozenPath(live)) {
		return nil
	}
	return &site.Link{Title: e.Name, Path: e.dir() + frozenPath(live)}
}

// versions lists where the pages are published: in each of the site's languages, and in any that it has since dropped.
func (e *Entry) versions() []version {
	if len(e.languages) == 0 {
		return nil
	}
	var all []version
	for _, s := range e.site.Languages() {
		all = append(all, version{s.Settings.Language, s.Prefix + e.dir(), e.pagesIn(s.Settings.Language)})
	}
	for _, p := range e.languages {
		if !slices.Contains(e.site.Settings.Languages, p.Language) {
			all = append(all, version{p.Language, p.Language + "/" + e.dir(), p})
		}
	}
	return all
}

// addFrozenPages publishes an edition's pages in the language of s. The site's first also publishes dropped ones.
func addFrozenPages(s *site.Site, e *Entry) {
	for _, v := range e.versions() {
		dropped := !slices.Contains(s.Settings.Languages, v.code)
		if v.code != s.Settings.Language && (!dropped || s.Prefix != "") {
			continue
		}
		for _, name := range v.pages.Published() {
			s.Add(strings.TrimPrefix(v.dir, s.Prefix)+name, func() ([]byte, error) { return e.publish(v, name) })
		}
	}
}

// publish returns a frozen file. A page gets its corrections and its banner, and a download stays as it is.
func (e *Entry) publish(v version, name string) ([]byte, error) {
	data, err := v.pages.Read(name)
	switch {
	case err != nil:
		return nil, err
	case name == searchIndex && e.Corrections != nil:
		return editSearch(data, func(entry map[string]any) bool {
			for key, value := range entry {
				if text, ok := value.(string); ok && key != "url" {
					entry[key] = e.corrected(text, v.pages.Language)
				}
			}
			return true
		})
	case path.Ext(name) != ".html" || strings.HasPrefix(name, "files/"):
		return data, nil
	}
	page := parseMarkup(data)
	b := e.banner(v, name)
	if b.Applied, err = page.correct(e.correctionsIn(v.pages.Language)); err != nil {
		return nil, err
	}
	view := e.site.View(site.Page{Path: strings.TrimPrefix(v.dir, e.site.Prefix) + name}).With(b)
	page.eachLink(func(address string) string {
		to, u, ok := within(name, address)
		if !ok || v.pages.Has(to) {
			return address
		}
		if _, found, _ := e.site.Find(to); !found && !e.site.Has(to) {
			return view.URL(e.Path) // the site has lost a page that was not frozen
		}
		u.Path = view.Root + to
		return u.String()
	})
	for i, p := range page {
		if p.opens("link") && p.attribute("rel") == "canonical" {
			page[i].raw = "" // the site may have moved
		}
	}
	additions := map[string]func(string){"frozen-head": page.addToHead, "frozen-banner": page.addToTop}
	if name == site.PrintPath {
		additions["frozen-cover"] = page.addToCover
	}
	for _, template := range []string{"frozen-head", "frozen-banner", "frozen-cover"} {
		if add := additions[template]; add != nil {
			elements, err := e.site.Execute(template, view)
			if err != nil {
				return nil, err
			}
			add(string(elements))
		}
	}
	return page.bytes(), nil
}

func (e *Entry) banner(here version, name string) *Banner {
	s, b := e.site, &Banner{Entry: e}
	live := name
	if name == homePage {
		live = "index.html"
	}
	if s.Has(live) {
		b.Live = live
	}
	if latest := e.archive.Entries[0]; latest != e {
		b.Newer = &site.Link{Title: latest.Label(), Path: latest.Path}
		if same := e.archive.Copy(live); same != nil {
			b.Newer.Path = same.Path
		}
	}
	if here.pages.Language != here.code {
		b.Fallback = &site.Alternate{Code: here.pages.Language, Name: site.LanguageName(here.pages.Language)}
	}
	first := s.Languages()[0]
	b.Canonical = first.Address(here.dir + name)
	versions := e.versions()
	if len(versions) == 1 {
		return b
	}
	top := first.View(site.Page{Path: here.dir + name})
	for _, v := range versions {
		a := site.Alternate{Code: v.code, Name: site.LanguageName(v.code), Current: v == here, URL: top.URL(v.dir + homePage)}
		if v.pages.Has(name) {
			a.URL = top.URL(v.dir + name)
			if v.pages.Language == v.code {
				a.Address = cmp.Or(first.Address(v.dir+name), a.URL)
			}
		}
		b.Alternates = append(b.Alternates, a)
	}
	return b
}
