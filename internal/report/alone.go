package report

import (
	"slices"

	"lexis/internal/report/exhibit"
)

// Figures returns all the report's figures, those that are left out for want of data too.
func (r *Report) Figures() []*exhibit.Exhibit {
	return slices.DeleteFunc(slices.Clone(r.written), func(e *exhibit.Exhibit) bool { return e.Kind != exhibit.Figure })
}

// Alone returns the view of one of the report's figures for a page, at the given path, that holds nothing else.
func (r *Report) Alone(e *exhibit.Exhibit, o Options, page string) (*exhibit.View, error) {
	options, err := r.exhibitOptions(e, o, page)
	if err != nil {
		return nil, e.Pos.Wrap(err)
	}
	return e.Alone(options), nil
}
