package site

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/report/locale"
)

// Translation is the keys of content/site.CODE.yaml, which give a site's own words in one of its languages.
type Translation struct {
	Title       string            `yaml:"title" doc:"The site's name."`
	Description string            `yaml:"description" doc:"A sentence or two about the site."`
	Publisher   string            `yaml:"publisher" doc:"The institution that publishes the site."`
	Footer      []string          `yaml:"footer" doc:"Paragraphs at the foot of every page."`
	Licence     string            `yaml:"licence" doc:"The terms on which the site's texts and results may be used."`
	Labels      map[string]string `yaml:"labels" doc:"How dimensions and their labels are shown."`
	Words       map[string]string `yaml:"words" doc:"Titles, descriptions and caveats of scenarios, with translations."`
}

// Languages returns the site in each of its languages, of which s is one. The first is published at the top, and each
// other in a folder named by its code. They share their workspace, and so their numbers.
func (s *Site) Languages() []*Site { return *s.languages }

// In returns the site in one of its languages. The empty code stands for the first.
func (s *Site) In(code string) (*Site, error) {
	var codes []string
	for _, other := range s.Languages() {
		if code == "" || other.Settings.Language == code {
			return other, nil
		}
		codes = append(codes, other.Settings.Language)
	}
	return nil, fault.Errorf("the site is not in the language %q", code).
		Hintf("use %s, or add it to `languages` in %s", strings.Join(codes, " or "), settingsFile)
}

// translations returns the sites that lie in folders of s.
func (s *Site) translations() []*Site {
	if s.Prefix != "" {
		return nil
	}
	return s.Languages()[1:]
}

// languageCodes lists the languages that have a file, built in or the site's own.
func (s *Site) languageCodes() []string {
	var codes []string
	for _, name := range s.themeFiles("assets/lang") {
		if code, ok := strings.CutSuffix(path.Base(name), ".yaml"); ok {
			codes = append(codes, code)
		}
	}
	return codes
}

// chooseLanguage sets the language of s, which is the site's first unless code is given.
func (s *Site) chooseLanguage(code string) error {
	var faults fault.List
	listed, at := s.Settings.Languages, s.Config.Near("languages")
	if len(listed) == 0 {
		listed, at = []string{cmp.Or(s.Settings.Language, "en")}, s.Config.Near("language")
	}
	if s.Settings.Language != "" && s.Settings.Language != listed[0] {
		faults.Add(s.Config.Near("language").Errorf("`language` is not the first of `languages`").
			Hintf("remove `language`; the first of `languages` is published at the top of the site"))
	}
	known := s.languageCodes()
	s.Settings.Languages = nil
	for _, c := range listed {
		switch {
		case !slices.Contains(known, c):
			faults.Add(at.Errorf("there is no language %q", c).
				Hintf("use one of %s, or add the file assets/lang/%s.yaml, which `lexis init . --language %[2]s` starts",
					strings.Join(known, ", "), c))
		case slices.Contains(s.Settings.Languages, c):
			faults.Add(at.Errorf("the language %s is listed twice", c).Hintf("list it once"))
		default:
			s.Settings.Languages = append(s.Settings.Languages, c)
		}
	}
	if s.Settings.Languages == nil {
		s.Settings.Languages = []string{"en"}
	}
	s.Settings.Language = cmp.Or(code, s.Settings.Languages[0])
	if code != "" {
		s.Prefix = code + "/"
	}
	return faults.Err()
}

// loadLocale reads the language file of s, and lays the site's own words over it and over the settings.
func (s *Site) loadLocale() error {
	s.Locale = locale.English()
	l, err := s.languageFile(s.Settings.Language)
	if err != nil {
		return err
	}
	s.Locale = l.WithLabels(s.labelsIn(l))

	name := "content/site." + s.Settings.Language + ".yaml"
	if !s.Folder.Exists(name) {
		return nil
	}
	n, err := s.Folder.YAML(name)
	if err != nil {
		return err
	}
	var t Translation
	if err := fault.Join(config.Decode(n, &t), locale.CheckWords(n.Get("words"))); err != nil {
		return err
	}
	own := &s.Settings
	own.Title, own.Description = cmp.Or(t.Title, own.Title), cmp.Or(t.Description, own.Description)
	own.Publisher, own.Licence = cmp.Or(t.Publisher, own.Publisher), cmp.Or(t.Licence, own.Licence)
	if t.Footer != nil {
		own.Footer = t.Footer
	}
	s.Locale = s.Locale.WithLabels(t.Labels).WithWords(t.Words)
	return nil
}

// labelsIn returns those of the labels in site.yaml that hold in the language of s, whose file is l.
func (s *Site) labelsIn(l *locale.Locale) map[string]string {
	labels := map[string]string{}
	for key, shown := range s.Settings.Labels {
		_, label, _ := strings.Cut(key, ".")
		switch {
		case cmp.Or(label, key) == "observed":
			// A site renames it to say that its past is an estimate, which no language may call observed.
			labels[key] = shown
			if shown == "UN estimate" { // as `init --country` writes it
				labels[key] = l.T("UN estimate")
			}
		case s.Prefix == "" || l.Labels[key] == "" && l.Labels[label] == "":
			// Names of areas serve every language, but the first language's word for "men" does not.
			labels[key] = shown
		}
	}
	return labels
}

// languageFile lays a site's own language file over the built-in one, so that it need hold only what it changes.
func (s *Site) languageFile(code string) (*locale.Locale, error) {
	name := "assets/lang/" + code + ".yaml"
	var merged *config.Node
	for _, folder := range s.themeFolders() {
		if !folder.Exists(name) {
			continue
		}
		n, err := folder.YAML(name)
		if err != nil {
			return nil, err
		}
		merged = config.Merge(merged, n, func(_, _ *config.Node) bool { return false })
	}
	return locale.Decode(code, merged)
}

// LanguageName returns what a language is called by those who read it.
func LanguageName(code string) string {
	tag, err := language.Parse(code)
	if err != nil {
		return code
	}
	return cases.Title(tag, cases.NoLower).String(cmp.Or(display.Self.Name(tag), code))
}

// Alternate is a page in one of the site's languages.
type Alternate struct {
	Code, Name string
	URL        string // the link from the page in view
	Address    string // for search engines: in full if the site's address is known, and "" for another page than this
	Current    bool
}

// addSwitcher links each page to itself in the other languages. An edition's pages get theirs when they are published.
func (s *Site) addSwitcher() {
	if len(s.Settings.Languages) > 1 && s.Edition == "" {
		s.AddTo(Head, "languages-head", nil)
		s.AddTo(Header, "languages-switcher", nil)
	}
}

// Alternates returns the page in each language, or where one lacks it, the nearest page above it.
func (v *View) Alternates() []Alternate {
	top := v.Root
	if v.Site.Prefix != "" {
		top += "../"
	}
	var all []Alternate
	for _, other := range v.Site.Languages() {
		a := Alternate{Code: other.Settings.Language, Name: LanguageName(other.Settings.Language), Current: other == v.Site}
		to := v.Path
		for dir := to; !a.Current && !other.Has(to) && dir != "."; {
			dir = path.Dir(dir)
			to = path.Join(dir, "index.html")
		}
		a.URL = top + escapePath(other.Prefix+to)
		if to == v.Path && !v.Unlisted {
			a.Address = cmp.Or(other.Address(to), a.URL)
		}
		all = append(all, a)
	}
	return all
}
