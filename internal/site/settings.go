package site

import (
	"cmp"
	"net/url"
	"path"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/files"
	"lexis/internal/report/bulletin"
)

const settingsFile = "content/site.yaml"

// Settings are the keys of content/site.yaml, all of them optional.
type Settings struct {
	Title       string            `yaml:"title" doc:"The site's name, at the top of every page."`
	Description string            `yaml:"description" doc:"A sentence or two about the site, for the home page and search engines."`
	Publisher   string            `yaml:"publisher" doc:"The institution that publishes the site."`
	Language    string            `yaml:"language" doc:"The code of a file in assets/lang, which sets number formats and the interface's words."`
	Languages   []string          `yaml:"languages" doc:"Several such codes. The first is published at the top of the site, and each other in a folder of its name."`
	BaseURL     string            `yaml:"base_url" doc:"The address at which the site is published."`
	Logo        string            `yaml:"logo" doc:"An image, relative to this file."`
	Colours     Colours           `yaml:"colours" doc:"The colour of links and highlights."`
	Footer      []string          `yaml:"footer" doc:"Paragraphs at the foot of every page."`
	Licence     string            `yaml:"licence" doc:"The terms on which the site's texts and results may be used."`
	Labels      map[string]string `yaml:"labels" doc:"How dimensions and their labels are shown, by label or by dimension.label."`
	Home        HomeSettings      `yaml:"home" doc:"The projection that the home page presents."`
	Bulletin    bulletin.Settings `yaml:"bulletin" doc:"The scenario that gets the standard bulletin."`
}

// HomeSettings choose what the home page presents.
type HomeSettings struct {
	At       *config.Node
	Scenario string       `yaml:"scenario" doc:"The id of a scenario with a population by year, sex and age; the first such unless given."`
	Variant  string       `yaml:"variant" doc:"The variant of the headline numbers and the pyramid; the central one unless given."`
	Variants []string     `yaml:"variants" doc:"The variants that make the range; all unless given."`
	Official *config.Node `yaml:"official" doc:"A query for the population that an office has published, by year and perhaps variant."`
}

func (s *Site) loadSettings(language string) error {
	var faults fault.List
	if s.Folder.Exists(settingsFile) {
		var keys []string
		for _, f := range s.Features {
			keys = append(keys, f.Keys...)
		}
		var err error
		if s.Config, err = s.Folder.YAML(settingsFile); !faults.Add(err) {
			faults.Add(config.Decode(s.Config, &s.Settings, keys...))
		}
	} else if s.Folder.Exists("content/site.yml") {
		faults.Add(fault.Pos{File: s.Folder.Shown("content/site.yml")}.Errorf("this file is not read").Hintf("rename it to site.yaml"))
	}
	faults.Add(s.chooseLanguage(language))
	if s.BaseURL = cmp.Or(s.BaseURL, s.Settings.BaseURL); s.BaseURL != "" {
		var err error
		if s.BaseURL, err = CleanBaseURL(s.BaseURL); err != nil {
			faults.Add(s.Config.Near("base_url").Wrap(err))
		}
	}
	if s.BaseURL != "" {
		s.BaseURL += s.Prefix
	}
	if s.BaseURL != "" && s.Edition != "" {
		s.BaseURL += "editions/" + s.Edition + "/"
	}
	return faults.Err()
}

// CleanBaseURL returns a site's address with a slash at its end.
func CleanBaseURL(address string) (string, error) {
	u, err := url.Parse(address)
	if err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Host == "" || u.User != nil || strings.ContainsAny(address, "?#") {
		return "", fault.Errorf("%q is not the address of a site", address).Hintf("write it in full, as https://example.org/projection/")
	}
	return strings.TrimRight(u.String(), "/") + "/", nil
}

// Title returns the site's name.
func (s *Site) Title() string { return cmp.Or(s.Settings.Title, s.Locale.T("Population projection")) }

// Logo returns the published path of the site's logo, or "".
func (s *Site) Logo() string {
	if s.Settings.Logo == "" {
		return ""
	}
	return "assets/site-logo" + strings.ToLower(path.Ext(s.Settings.Logo))
}

func (s *Site) addLogo() error {
	if s.Logo() == "" {
		return nil
	}
	at := s.Config.Near("logo")
	if !slices.Contains([]string{".svg", ".png", ".jpg", ".jpeg", ".webp", ".gif"}, path.Ext(s.Logo())) {
		return at.Errorf("%q is not an image", s.Settings.Logo).Hintf("use an SVG, PNG, JPEG, WebP or GIF file")
	}
	name, err := files.Join(at.Dir, s.Settings.Logo)
	if err != nil {
		return at.Wrap(err)
	}
	data, err := s.Folder.Read(name)
	if err != nil {
		return at.Wrap(err)
	}
	s.add(Bytes(s.Logo(), data))
	return nil
}
