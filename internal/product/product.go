// Package product links in every model and every part of the site that registers itself. The command imports it, and
// so does a test that needs a whole site.
package product

import (
	_ "lexis/internal/compare"       // variants side by side
	_ "lexis/internal/edition/pages" // editions and the track record
	_ "lexis/internal/model"         // the models
	_ "lexis/internal/replication"   // results against the print
)
