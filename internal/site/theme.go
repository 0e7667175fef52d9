package site

import (
	"errors"
	"html/template"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/files"
)

// What every page links, where the file exists. siteStyles hold a site's own choices, and so come last.
var (
	styles     = []string{"assets/fonts/fonts.css", "assets/css/site.css", "assets/vendor/temml.css", "assets/css/chart.css", "assets/css/exhibit.css", "assets/css/edition.css"}
	siteStyles = []string{coloursPath, fontsPath, "assets/css/custom.css"}
	scripts    = []string{"assets/js/search.js", "assets/js/table.js"}
)

// unpublished are the parts of assets/ that only the build reads.
var unpublished = []string{"assets/lang/", "assets/build/", "assets/vendor/temml.min.js"}

var builtIn = BuiltIn()

// holder returns the folder that a template or asset is read from: the site's own if it has the file.
func (s *Site) holder(name string) *files.Folder {
	if s.Folder.Exists(name) {
		return s.Folder
	}
	return builtIn
}

// themeFolders returns the folders that hold templates and assets, of which the later prevails.
func (s *Site) themeFolders() []*files.Folder { return []*files.Folder{builtIn, s.Folder} }

// Asset returns a file under assets/ or templates/: the site's own, or else the built-in one.
func (s *Site) Asset(name string) ([]byte, error) { return s.holder(name).Read(name) }

// themeFiles lists the site's own and the built-in files under dir.
func (s *Site) themeFiles(dir string) []string {
	names := append(builtIn.Tree(dir), s.Folder.Tree(dir)...)
	slices.Sort(names)
	return slices.Compact(names)
}

func (s *Site) present(paths []string) []string {
	return slices.DeleteFunc(slices.Clone(paths), func(p string) bool { _, ok := s.outputs[p]; return !ok })
}

func (s *Site) addAssets() error {
	for _, name := range s.themeFiles("assets") {
		if !slices.ContainsFunc(unpublished, func(dir string) bool { return strings.HasPrefix(name, dir) }) {
			s.Add(name, func() ([]byte, error) { return s.Asset(name) })
		}
	}
	s.addColours()
	return s.addLogo()
}

func (s *Site) loadTemplates() error {
	s.Templates = template.New("").Funcs(template.FuncMap{"T": s.Locale.T, "label": s.Locale.Label, "number": s.Locale.Number, "cite": cite})
	var faults fault.List
	// The site's own files come last, so that their definitions replace the built-in ones.
	own := s.Folder.Tree("templates")
	inherited := slices.DeleteFunc(builtIn.Tree("templates"), func(name string) bool { return slices.Contains(own, name) })
	// A copy from an earlier Lexis lacks the definitions that have been added since, so the replaced file gives those.
	for _, name := range own {
		if text, err := builtIn.Text(name); err == nil && path.Ext(name) == ".html" {
			_, err := s.Templates.New("built-in " + name).Parse(text)
			faults.Add(err)
		}
	}
	for _, name := range append(inherited, own...) {
		if path.Ext(name) != ".html" {
			continue
		}
		text, err := s.holder(name).Text(name)
		if faults.Add(err) {
			continue
		}
		if _, err := s.Templates.New(strings.TrimPrefix(name, "templates/")).Parse(text); err != nil {
			faults.Add(s.templateFault(err))
		}
	}
	return faults.Err()
}

// cite joins citations into one sentence, without its full stop.
func cite(sources []string) string {
	trimmed := make([]string, len(sources))
	for i, source := range sources {
		trimmed[i] = strings.TrimRight(strings.TrimSpace(source), ".")
	}
	return strings.Join(trimmed, "; ")
}

var templatePlace = regexp.MustCompile(`(?s)^(?:html/)?template: ?([^:]+\.html):(\d+)(?::\d+)?: (.*)`)

// templateFault puts an error of the template package at its file and line.
func (s *Site) templateFault(err error) error {
	if f := (*fault.Fault)(nil); errors.As(err, &f) {
		return f
	}
	m := templatePlace.FindStringSubmatch(err.Error())
	if m == nil {
		return err
	}
	name := "templates/" + m[1]
	line, _ := strconv.Atoi(m[2]) // the pattern admits only digits
	return fault.Pos{File: s.holder(name).Shown(name), Line: line}.Errorf("%s", m[3]).
		Hintf("mend the template, or remove it to use the built-in one")
}
