package report

import (
	"lexis/internal/fault"
	"lexis/internal/report/locale"
	"lexis/internal/scenario"
)

// CalculateFront returns the front matter with its values, and calculates only the tables that those quote. It may run
// before [Report.Calculate], but not at the same time.
func (r *Report) CalculateFront(w *scenario.Workspace, l *locale.Locale) (Front, error) {
	r.locale = l
	front := r.Front
	fields := map[*string]*string{&r.Title: &front.Title, &r.Summary: &front.Summary}
	var faults fault.List
	for _, t := range r.texts {
		if fields[t.field] == nil {
			continue
		}
		for _, v := range t.Values {
			if _, e, _ := r.source(w, v); e != nil && e.Table == nil && !r.faulty[e] {
				faults.Add(e.Query(w, l))
			}
			faults.Add(r.show(w, v))
		}
		*fields[t.field] = t.String()
	}
	return front, faults.Err()
}
