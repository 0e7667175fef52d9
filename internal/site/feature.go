package site

import (
	"slices"
	"strings"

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
}

var features []Feature

// Register adds a feature to every site. Call it from an init function. Features run in the order of their names.
func Register(f Feature) {
	features = append(features, f)
	slices.SortStableFunc(features, func(a, b Feature) int { return strings.Compare(a.Name, b.Name) })
}

// SourceFolders lists the folders of a site whose files a build may list.
func SourceFolders() []string {
	folders := []string{"content", "templates", "assets"}
	for _, f := range features {
		folders = append(folders, f.Folders...)
	}
	return folders
}
