// Package product lists the parts that make up Lexis: its models, and the features of a site. The command uses these
// lists, and so does a test that needs a whole site.
package product

import (
	"slices"

	"lexis/internal/edition"
	"lexis/internal/model"
	"lexis/internal/scenario"
	"lexis/internal/site"
	"lexis/internal/site/areapage"
	"lexis/internal/site/comparepage"
	"lexis/internal/site/editions"
	"lexis/internal/site/explore"
	"lexis/internal/site/replication"
)

// Library returns what scenarios can name.
func Library() scenario.Library {
	return scenario.Library{Models: model.All(), StoredTable: edition.StoredTable}
}

// Features returns the parts of a site, in the order in which they are set up.
func Features() []site.Feature {
	return slices.Concat(
		[]site.Feature{
			areapage.Feature(),
			comparepage.Feature(editions.FrozenVariants),
			editions.Feature(),
			explore.Feature(),
			replication.Feature(),
		},
		site.StandardFeatures(),
	)
}

// Site returns o with the library and the features.
func Site(o site.Options) site.Options {
	o.Library, o.Features = Library(), Features()
	return o
}
