// Package replication runs a site's checks, hands the printed tables to their exhibits, and adds the pages that show
// every result against the print.
package replication

import (
	"maps"
	"slices"

	"lexis/internal/analysis/verify"
	"lexis/internal/fault"
	"lexis/internal/parallel"
	"lexis/internal/report"
	"lexis/internal/site"
	"lexis/internal/table"
)

// Feature holds a site's results against the print.
func Feature() site.Feature {
	return site.Feature{Name: "replication", Setup: addPages, Amend: attachPrint}
}

// Checked is the outcome of one checks file.
type Checked struct {
	*verify.Report
	Title string
	Doc   *report.Report // nil if no report has the file's name
}

// ids lists the checks files: those of reports in their order, then the others.
func ids(s *site.Site) []string {
	files := verify.Files(s.Workspace)
	var list []string
	for _, r := range s.Reports {
		if files[r.ID] != "" {
			list = append(list, r.ID)
			delete(files, r.ID)
		}
	}
	return append(list, slices.Sorted(maps.Keys(files))...)
}

// run carries out the checks file id once. doc has its tables, or is nil.
func run(s *site.Site, id string, doc *report.Report) (*verify.Report, error) {
	type key struct{ id string }
	return site.Once(s, key{id}, func() (*verify.Report, error) {
		exhibits := map[string]*table.Table{}
		if doc != nil {
			for _, e := range doc.Exhibits {
				exhibits[e.ID] = e.Table
			}
		}
		return verify.Run(s.Workspace, verify.Files(s.Workspace)[id], exhibits)
	})
}

func attachPrint(s *site.Site, doc *report.Report) error {
	if verify.Files(s.Workspace)[doc.ID] == "" {
		return nil
	}
	checked, err := run(s, doc.ID, doc)
	if err != nil {
		return err
	}
	for _, t := range checked.Tables {
		if t.OfExhibit && slices.ContainsFunc(t.Results, func(r verify.Result) bool { return r.Outcome != verify.Input }) {
			doc.Exhibit(t.ID).Printed = t.Printed
		}
	}
	return nil
}

func check(s *site.Site, id string) (Checked, error) {
	c := Checked{Title: id}
	if i := slices.IndexFunc(s.Reports, func(r *report.Report) bool { return r.ID == id }); i >= 0 {
		c.Doc = s.Reports[i]
		if err := s.Calculate(c.Doc); err != nil {
			return c, err
		}
		c.Title = c.Doc.Title
	}
	var err error
	c.Report, err = run(s, id, c.Doc)
	return c, err
}

// CheckAll runs the site's checks files, or only that of the report which the site was loaded for.
func CheckAll(s *site.Site) ([]Checked, error) {
	list := slices.DeleteFunc(ids(s), func(id string) bool {
		wanted := func(r *report.Report) bool { return r.ID == id && s.Wants(r) }
		return s.Report != "" && !slices.ContainsFunc(s.Reports, wanted)
	})
	all, errs := parallel.MapAtOnce(list, func(id string) (Checked, error) { return check(s, id) })
	return all, fault.Join(errs...)
}

// Reports returns the results of each of all.
func Reports(all []Checked) []*verify.Report {
	reports := make([]*verify.Report, len(all))
	for i, c := range all {
		reports[i] = c.Report
	}
	return reports
}
