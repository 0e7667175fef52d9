// Package editions publishes a site's frozen editions: a page for each, its reports as they were released, what
// changed in it, the archive, the track record and the feed. It also writes the sitemap.
package editions

import (
	"html/template"
	"slices"
	"strconv"
	"strings"
	"time"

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
	// Title and Description are corrected, and in the site's language as far as they have been translated.
	Title, Description string
	Corrections        []*Correction

	site      *site.Site
	archive   *Archive
	languages []*edition.Pages // its frozen pages, if it has any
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
	listErr = fault.Join(listErr, a.enter(s, all, listErr == nil))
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
		addFrozenPages(s, e)
		if e.Previous != nil {
			addChanges(s, e)
		}
	}
	addArchive(s, a)
	addFeed(s, a)
	if s.Edition != "" { // frozen pages would list these editions for ever
		return fault.Join(listErr, settingsErr)
	}
	s.AddNotices(func() []error { return drift(s, a.Entries[0]) })
	s.AddTo(site.Report, "editions-copy", a)
	s.AddTo(site.Head, "editions-head", a)
	s.AddTo(site.Header, "editions-switcher", a)
	s.AddTo(site.Home, "editions-home", a)
	return fault.Join(listErr, settingsErr)
}

// enter gives the editions their places in s, and their corrections. complete is false if some could not be opened.
func (a *Archive) enter(s *site.Site, all []*edition.Edition, complete bool) error {
	var faults fault.List
	corrections, err := readCorrections(s, all, complete)
	faults.Add(err)
	for i, frozen := range all {
		e := &Entry{Edition: frozen, Day: day(s.Locale, frozen.Time()), Corrections: corrections[frozen], site: s, archive: a}
		e.languages, err = frozen.Pages()
		faults.Add(err)
		e.Path = e.dir() + "index.html"
		title, description := s.Locale.T(frozen.Title), s.Locale.T(frozen.Description)
		if p := e.pagesIn(s.Settings.Language); p != nil && p.Language == s.Settings.Language {
			// A translation that was released stands; one that was not may be added.
			if p.Title != frozen.Title {
				title = p.Title
			}
			if p.Description != frozen.Description {
				description = p.Description
			}
		}
		e.Title, e.Description = e.corrected(title, s.Settings.Language), e.corrected(description, s.Settings.Language)
		if i > 0 {
			name := "changes"
			for e.freezes(name + "/index.html") {
				name = "what-" + name
			}
			e.Previous, e.Changes = a.Entries[0], e.dir()+name+"/index.html"
		}
		a.Entries = slices.Insert(a.Entries, 0, e)
	}
	return faults.Err()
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

// day writes a date. A language orders the parts in its translation of the pattern.
func day(l *locale.Locale, t time.Time) string {
	return strings.NewReplacer("{day}", strconv.Itoa(t.Day()), "{month name}", t.Month().String(), "{month}", strconv.Itoa(int(t.Month())), "{year}", strconv.Itoa(t.Year())).
		Replace(l.T("{day} {month name} {year}"))
}
