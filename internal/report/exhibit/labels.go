package exhibit

import "lexis/internal/report/locale"

// Locale returns the site's locale with the exhibit's own labels. It follows [Exhibit.Query].
func (e *Exhibit) Locale() *locale.Locale { return e.labels }
