// Package editions publishes a site's frozen editions: a page for each, what changed in it, the archive, the track record
// and the feed. It also writes the sitemap.
package editions

import (
	"html/template"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/analysis/compare"
	"lexis/internal/edition"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/report/locale"
	"lexis/internal/site"
)

// Feature publishes a site's editions.
func Feature() site.Feature {
	return site.Feature{Name: "editions", Keys: config.KeysOf[Settings](), Setup: setUp}
}

const (
	archivePath = "editions/index.html"
	recordPath  = "track-record/index.html"
	feedPath    = "feed.xml"
	sitemapPath = "sitemap.xml"
)

// Archive is the editions of a site. It is the Data of the archive, the switcher and the list on the home page.
type Archive struct {
	Entries []*Entry      // newest first
	Record  string        // the path of the track record, if there is one
	Feed    string        // the path of the feed
	Text    template.HTML // of content/pages/editions.md
}

// Entry is an edition with its place in the site.
type Entry struct {
	*edition.Edition
	Path     string
	Changes  string // the path of what changed; "" for the first edition
	Previous *Entry
	Day      string // its date in words

	site *site.Site
}

// At returns the edition that a page belongs to, or nil.
func (a *Archive) At(path string) *Entry {
	if i := slices.IndexFunc(a.Entries, func(e *Entry) bool { return strings.HasPrefix(path, e.dir()) }); i >= 0 {
		return a.Entries[i]
	}
	return nil
}

// Recent returns the newest few editions.
func (a *Archive) Recent() []*Entry { return a.Entries[:min(len(a.Entries), 3)] }

func (e *Entry) dir() string { return "editions/" + e.Name + "/" }

// Label names the edition in a few words.
func (e *Entry) Label() string { return e.site.Locale.T("Edition %s", e.Name) }

func setUp(s *site.Site) error {
	all, listErr := edition.Of(s.Workspace)
	settings, settingsErr := readSettings(s, all, listErr == nil)
	a := &Archive{Feed: feedPath}
	for i, frozen := range all {
		e := &Entry{Edition: frozen, Day: day(s.Locale, frozen), site: s}
		if e.Path = e.dir() + "index.html"; i > 0 {
			e.Previous, e.Changes = a.Entries[0], e.dir()+"changes/index.html"
		}
		a.Entries = slices.Insert(a.Entries, 0, e)
	}
	addSitemap(s, a)
	if len(all) == 0 {
		return fault.Join(listErr, settingsErr)
	}
	if settings != nil && settingsErr == nil {
		a.Record = recordPath
		addRecord(s, a, settings)
	}
	for _, e := range a.Entries {
		addEdition(s, a, e)
		if e.Previous != nil {
			addChanges(s, e)
		}
	}
	addArchive(s, a)
	addFeed(s, a)
	s.AddTo(site.Head, "editions-head", a)
	s.AddTo(site.Header, "editions-switcher", a)
	s.AddTo(site.Home, "editions-home", a)
	return fault.Join(listErr, settingsErr)
}

func addArchive(s *site.Site, a *Archive) {
	intro := s.Adopt(archivePath)
	s.AddPage(site.Page{
		Path: archivePath, Title: s.Locale.T("All editions"), Template: "editions.html",
		Description: s.Locale.T("Each edition keeps the numbers that it was released with, at an address that does not change."),
		Prepare: func(v *site.View) error {
			own := *a
			var err error
			own.Text, err = s.Introduce(v, intro)
			v.Data, v.Contents = &own, nil
			return err
		},
	})
}

// FrozenVariants lists the frozen variants for the comparison page, newest first.
func FrozenVariants(s *site.Site) ([]*compare.Variant, error) {
	all, _ := edition.Of(s.Workspace) // setUp has reported its faults
	var variants []*compare.Variant
	for _, e := range slices.Backward(all) {
		for _, sc := range e.Scenarios {
			if !sc.IsPopulation() {
				continue
			}
			own, err := sc.Compared()
			if err != nil {
				return nil, err
			}
			variants = append(variants, own...)
		}
	}
	return variants, nil
}

// day writes an edition's date. A language orders the parts in its translation of the pattern.
func day(l *locale.Locale, e *edition.Edition) string {
	t := e.Time()
	return strings.NewReplacer("{day}", strconv.Itoa(t.Day()), "{month name}", t.Month().String(), "{month}", strconv.Itoa(int(t.Month())), "{year}", strconv.Itoa(t.Year())).
		Replace(l.T("{day} {month name} {year}"))
}
