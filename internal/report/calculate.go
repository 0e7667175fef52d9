package report

import (
	"slices"

	"lexis/internal/parallel"
	"lexis/internal/report/exhibit"
	"lexis/internal/report/locale"
	"lexis/internal/report/markdown"
	"lexis/internal/scenario"
)

// Calculate gives the exhibits their tables and charts, and the text its values. It draws nothing, and returns every
// fault that it finds.
func (r *Report) Calculate(w *scenario.Workspace, l *locale.Locale) error {
	r.locale = l
	faults := r.eachExhibit(func(e *exhibit.Exhibit) error { return e.Query(w, l) })
	for _, p := range r.named {
		_, err := w.Query(p.Value)
		faults = append(faults, p.Pos.Wrap(err))
	}
	var values []*markdown.Value
	for _, d := range r.documents() {
		values = append(values, d.Values...)
	}
	for _, t := range r.texts {
		values = append(values, t.Values...)
	}
	for _, v := range values {
		faults = append(faults, v.At.Wrap(r.show(w, v)))
	}
	r.fillTexts()
	faults = append(faults, r.eachExhibit(func(e *exhibit.Exhibit) error { return e.Arrange(w) })...)
	for _, e := range r.written {
		if warning := e.Miscalled(); warning != nil {
			w.Warn(warning)
		}
	}
	r.Exhibits = slices.DeleteFunc(slices.Clone(r.written), (*exhibit.Exhibit).LeftOut)
	return InOrder(faults...)
}

// eachExhibit runs a stage on all exhibits at once, leaving out those that have failed an earlier one.
func (r *Report) eachExhibit(stage func(*exhibit.Exhibit) error) []error {
	faults := parallel.AtOnce(r.written, func(e *exhibit.Exhibit) error {
		if r.faulty[e] {
			return nil
		}
		return stage(e)
	})
	for i, e := range r.written {
		r.faulty[e] = r.faulty[e] || faults[i] != nil
	}
	return faults
}
