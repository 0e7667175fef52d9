package site

import (
	"lexis/internal/report"
	"lexis/internal/report/bulletin"
)

// BulletinFile is where a site keeps a bulletin of its own, which then replaces the standard one.
const BulletinFile = reportsDir + "/" + bulletin.ID + ".md"

const bulletinTemplates = "templates/bulletin/"

// Bulletin returns the Markdown of the standard bulletin, in the site's language or else in English.
func (s *Site) Bulletin(settings bulletin.Settings) (string, error) {
	code := s.bulletinLanguage()
	text := bulletinTemplates + code + ".md"
	var templates []bulletin.Template
	for _, name := range []string{bulletinTemplates + "exhibits.md", text} {
		source, err := s.holder(name).Text(name)
		if err != nil {
			return "", err
		}
		templates = append(templates, bulletin.Template{File: s.holder(name).Shown(name), Text: source})
	}
	return bulletin.Markdown(s.Workspace, s.localeIn(code), settings, templates...)
}

// parseBulletin is the one part of loading that calculates, since the bulletin's sections follow the scenario.
func (s *Site) parseBulletin(settings bulletin.Settings) (*report.Report, error) {
	source, err := s.Bulletin(settings)
	return report.ParseText(s.Folder, BulletinFile, bulletin.ID, "the standard bulletin", source, err)
}
