// Package site turns a folder of scenarios, reports and pages into the files of a website.
//
// [Load] reads only what it takes to know the site's pages. Each output is produced when it is asked for, so a
// preview calculates no more than the page in view. A [Feature] adds pages or files without touching this package's
// core.
package site

import (
	"html/template"
	"strings"

	"lexis"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/files"
	"lexis/internal/report"
	"lexis/internal/report/jsvm"
	"lexis/internal/report/locale"
	"lexis/internal/scenario"
)

// Options say which site to load, and how much of it.
type Options struct {
	Folder  *files.Folder // holds content/, and any templates/ and assets/ of its own
	Data    *files.Folder // observed files; may be nil
	BaseURL string        // overrides base_url in site.yaml
	Report  string        // when set, the outputs are this report and the assets alone
	Draft   bool          // pages leave the drawing of charts to the browser
	Version string        // of Lexis
	// Edition is set while the pages are made for the edition of this name, and so must not tell of other editions.
	Edition string

	Library  scenario.Library // what the scenarios can name
	Features []Feature        // set up in this order

	Kept *scenario.FileTables // spares later loads the parsing of unchanged data files; may be nil
	// Calculated is a workspace of the same folders whose results are to be used; may be nil.
	Calculated *scenario.Workspace
}

// BuiltIn returns the folder of the site that is built into the command.
func BuiltIn() *files.Folder { return files.FromFS(lexis.Files) }

// JS draws charts and sets formulas for every site of the process, so that a preview's interpreters outlive a reload.
var JS = jsvm.New(lexis.Files)

// Site is a loaded site in one of its [Site.Languages]. Once [Load] has returned it is safe for concurrent use.
type Site struct {
	Options
	Settings  Settings
	Config    *config.Node // site.yaml, for the keys that features read; nil without the file
	Workspace *scenario.Workspace
	Locale    *locale.Locale
	Templates *template.Template // every templates/*.html, each under its file name
	// Prefix is the folder of the language, as "cs/", or "" for the first. All other paths start from that folder.
	Prefix string
	// AreasPath is that of the page that leads to each area, if a feature has added one.
	AreasPath string
	documents

	languages *[]*Site
	written   map[*report.Report]string // the language of each document
	notices   []func() []error
	outputs   map[string]Output
	groups    []group
	promised  []string // paths in groups that documents may link to
	pages     []Page
	links     []Link
	slots     map[Slot][]fragment
	search    []func() ([]Entry, error)
	faults    fault.List
}

// Load reads a site's settings, templates and documents, and sets up its features. It calculates only what decides the
// pages: the scenario of a standard bulletin, whether a projection has areas, and those of a repeated report.
//
// Where only some documents are at fault, it returns the site as well as the error, so that the caller can go on to
// find the remaining faults.
func Load(opts Options) (*Site, error) {
	if opts.Calculated == nil {
		opts.Calculated = scenario.NewWorkspace(opts.Library, opts.Folder, opts.Data, "content/scenarios")
		opts.Calculated.Kept = opts.Kept
	}
	var all []*Site
	first := newSite(opts, &all, "")
	for _, code := range first.Settings.Languages[1:] {
		newSite(opts, &all, code)
	}
	var faults fault.List
	for _, s := range all {
		if s.faults.Add(s.loadTemplates()) {
			return nil, s.faults.Err()
		}
		s.setUp()
		faults.Add(s.faults.Err())
	}
	return first, faults.Err()
}

// newSite reads the settings in a language, or in the first for the empty code, and adds the site to languages.
func newSite(opts Options, languages *[]*Site, code string) *Site {
	s := &Site{
		Options:   opts,
		Workspace: opts.Calculated,
		languages: languages,
		written:   map[*report.Report]string{},
		outputs:   map[string]Output{},
		slots:     map[Slot][]fragment{},
	}
	*languages = append(*languages, s)
	s.faults.Add(s.loadSettings(code))
	s.faults.Add(s.loadLocale())
	return s
}

func (s *Site) setUp() {
	s.faults.Add(s.addAssets())
	s.faults.Add(s.parseDocuments())
	for _, f := range s.Features {
		if f.Setup != nil {
			s.faults.Add(f.Setup(s))
		}
	}
	s.addSwitcher()
	s.addDocuments()
}

// AddNotices adds a source of remarks for the author which, unlike warnings, need not be acted on.
func (s *Site) AddNotices(find func() []error) { s.notices = append(s.notices, find) }

// Notices returns the remarks on a whole site that has been built without faults.
func (s *Site) Notices() []string {
	if s.Report != "" {
		return nil
	}
	var all []string
	for _, find := range s.notices {
		for _, notice := range find() {
			all = append(all, notice.Error())
		}
	}
	return all
}

// Address returns the full URL of a published path, or "" if the site's address is not known.
func (s *Site) Address(path string) string {
	if s.BaseURL == "" {
		return ""
	}
	return s.BaseURL + strings.TrimSuffix(escapePath(path), "index.html")
}

// Once calculates a value once for each key of the site in one language. key must be comparable; give it a type of
// its own.
func Once[T any](s *Site, key any, calculate func() (T, error)) (T, error) {
	return scenario.Keep(s.Workspace, [2]any{s, key}, calculate)
}
