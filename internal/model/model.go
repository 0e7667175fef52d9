// Package model registers every model that a scenario can name. Each lives in a package below this one.
package model

import (
	_ "lexis/internal/model/cohort"    // registers its models
	_ "lexis/internal/model/education" // registers its models
	_ "lexis/internal/model/fertility" // registers its models
	_ "lexis/internal/model/mortality" // registers its models
	_ "lexis/internal/model/regional"  // registers its models
	_ "lexis/internal/model/schools"   // registers its models
	_ "lexis/internal/model/split"     // registers its models
)
