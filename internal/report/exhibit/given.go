package exhibit

import (
	"lexis/internal/report/locale"
	"lexis/internal/table"
)

// Give takes the place of [Exhibit.Query] on a page that has calculated the table itself. t must have values.
func (e *Exhibit) Give(t *table.Table, l *locale.Locale) error {
	e.words, e.Table = l, t
	e.labels = e.labelledByBasis(l)
	var err error
	e.format, err = newFormat(t, e.Decimals, e.layout)
	return err
}
