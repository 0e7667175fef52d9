// Package product links in every model and every part of the site that registers itself. The command imports it, and
// so does a test that needs a whole site.
package product

import (
	_ "lexis/internal/analysis/compare" // variants side by side
	_ "lexis/internal/model"            // the models
	_ "lexis/internal/site/editions"    // editions and the track record
	_ "lexis/internal/site/replication" // results against the print
)
