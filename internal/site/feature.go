package site

import (
	"lexis/internal/input/config"
	"lexis/internal/report"
)

// Feature is a part of a site that is added from a file of its own. All fields but Name are optional.
type Feature struct {
	Name string
	// Keys are the keys of site.yaml that the feature reads from [Site.Config].
	Keys []string
	// Folders are the folders beside content/ that the feature lists, so that a new file there causes a rebuild.
	Folders []string
	// Setup calls the site's Add methods. It runs at every reload of a preview, so it leaves all calculation to the
	// functions that it adds. The reports have been parsed but not calculated.
	Setup func(*Site) error
	// Amend runs once for each report, after its tables are calculated and before anything of it is rendered.
	// It must not call [Site.Calculate], and runs concurrently for different reports.
	Amend func(*Site, *report.Report) error
	// Areas lists the areas of a level, for the reports that are repeated. It runs before Setup.
	Areas func(s *Site, level string) ([]report.Area, error)
	// Labels returns further labels for the reports, as the key "labels" of site.yaml has them. It may calculate.
	Labels func(*Site) map[string]string
}

// StandardFeatures lists the features of this package, which every site has.
func StandardFeatures() []Feature {
	return []Feature{
		{Name: "fonts", Setup: addFonts, Keys: config.KeysOf[FontSettings]()},
		{Name: "gallery", Setup: addGallery},
		{Name: "home", Setup: addHome},
		{Name: "not found", Setup: addNotFound},
		{Name: "print", Setup: addPrint, Keys: config.KeysOf[PrintSettings]()},
		{Name: "reports", Setup: addReports},
		{Name: "scenarios", Setup: addScenarios},
		{Name: "search", Setup: addSearch},
		{Name: "sharing", Setup: addSharing, Keys: config.KeysOf[SharingSettings]()},
		{Name: "sources", Setup: addSources},
		{Name: "static", Setup: addStatic},
	}
}

// SourceFolders lists the folders of a site whose files a build may list.
func (o Options) SourceFolders() []string {
	folders := []string{"content", "templates", "assets"}
	for _, f := range o.Features {
		folders = append(folders, f.Folders...)
	}
	return folders
}
