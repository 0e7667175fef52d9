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

	Library  scenario.Library // what the scenarios can name
	Features []Feature        // set up in this order

	Kept *scenario.FileTables // spares later loads the parsing of unchanged data files; may be nil
}

// BuiltIn returns the folder of the site that is built into the command.
func BuiltIn() *files.Folder { return files.FromFS(lexis.Files) }

// JS draws charts and sets formulas for every site of the process, so that a preview's interpreters outlive a reload.
var JS = jsvm.New(lexis.Files)

// Site is a loaded site. Once [Load] has returned it is safe for concurrent use.
type Site struct {
	Options
	Settings  Settings
	Config    *config.Node // site.yaml, for the keys that features read; nil without the file
	Workspace *scenario.Workspace
	Locale    *locale.Locale
	Templates *template.Template // every templates/*.html, each under its file name
	documents

	outputs  map[string]Output
	groups   []group
	promised []string // paths in groups that documents may link to
	pages    []Page
	links    []Link
	slots    map[Slot][]fragment
	search   []func() ([]Entry, error)
	faults   fault.List
}

// Load reads a site's settings, templates and documents, and sets up its features. It calculates nothing.
//
// Where only some documents are at fault, it returns the site as well as the error, so that the caller can go on to
// find the remaining faults.
func Load(opts Options) (*Site, error) {
	s := &Site{
		Options:   opts,
		Workspace: scenario.NewWorkspace(opts.Library, opts.Folder, opts.Data, "content/scenarios"),
		outputs:   map[string]Output{},
		slots:     map[Slot][]fragment{},
	}
	s.Workspace.Kept = opts.Kept
	s.faults.Add(s.loadSettings())
	s.faults.Add(s.loadLocale())
	if s.faults.Add(s.loadTemplates()) {
		return nil, s.faults.Err()
	}
	s.faults.Add(s.addAssets())
	s.faults.Add(s.parseDocuments())
	for _, f := range s.Features {
		if f.Setup != nil {
			s.faults.Add(f.Setup(s))
		}
	}
	s.addDocuments()
	return s, s.faults.Err()
}

// Address returns the full URL of a published path, or "" if the site's address is not known.
func (s *Site) Address(path string) string {
	if s.BaseURL == "" {
		return ""
	}
	return s.BaseURL + strings.TrimSuffix(escapePath(path), "index.html")
}

// Once calculates a value once for each key of the site. key must be comparable; give it a type of its own.
func Once[T any](s *Site, key any, calculate func() (T, error)) (T, error) {
	return scenario.Keep(s.Workspace, key, calculate)
}
