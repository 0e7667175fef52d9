package replication

import (
	"bytes"
	"html/template"
	"slices"

	"lexis/internal/analysis/verify"
	"lexis/internal/fault"
	"lexis/internal/site"
)

const (
	indexPath = "replication/index.html"
	csvPath   = "replication/checks.csv"
)

var styles = []string{"assets/css/replication.css"}

func detailPath(id string) string { return "replication/" + id + "/index.html" }

// overview is the Data of the index page.
type overview struct {
	Text              template.HTML // of content/pages/replication.md
	Tables            []tally       // of whole tables, if any has results
	Outcomes          []tally       // of all results
	Inputs, Constants string        // their numbers, if there are any
	Reports           []section
	Failed            bool
	Misprints, Errata int // the lengths of their lists
}

func addPages(s *site.Site) error {
	intro := s.Adopt(indexPath)
	list := ids(s)
	if len(list) > 0 {
		s.AddLink(site.Link{Title: s.Locale.T("Replication"), Path: indexPath, Weight: 60})
	}
	s.AddPage(site.Page{
		Path: indexPath, Title: s.Locale.T("Checks against the publications"), Template: "replication.html", Styles: styles, Unlisted: len(list) == 0,
		Description: s.Locale.T("Each published result is set beside the value that this site calculates."),
		Prepare: func(v *site.View) error {
			text, introErr := s.Introduce(v, intro)
			all, err := CheckAll(s)
			if err := fault.Join(introErr, err); err != nil {
				return err
			}
			prepareIndex(v, text, all)
			return nil
		},
	})
	if len(list) == 0 {
		return nil
	}
	s.Add(csvPath, func() ([]byte, error) {
		all, err := CheckAll(s)
		var b bytes.Buffer
		if err == nil {
			err = verify.WriteCSV(&b, Reports(all))
		}
		return b.Bytes(), err
	})
	for _, id := range list {
		s.AddPage(site.Page{
			Path: detailPath(id), Title: id, Template: "replication-cells.html", Styles: styles, Unlisted: true,
			Prepare: func(v *site.View) error { return prepareDetail(v, id) },
		})
	}
	return nil
}

func prepareIndex(v *site.View, text template.HTML, all []Checked) {
	f := formatter{v.Site.Locale}
	o := overview{Text: text}
	var results []verify.Result
	for _, c := range all {
		s := f.section(c)
		o.Reports, results = append(o.Reports, s), append(results, c.Results()...)
		o.Misprints, o.Errata = o.Misprints+len(s.Misprints), o.Errata+len(s.Errata)
	}
	counts := verify.Count(results)
	o.Outcomes, o.Failed = f.tallies(counts), counts[verify.Failed] > 0
	if n := counts[verify.Input]; n > 0 {
		o.Inputs = f.Number(float64(n), 0)
	}
	if n := counts[verify.Constant]; n > 0 {
		o.Constants = f.Number(float64(n), 0)
	}
	o.Tables = f.tableTallies(verify.CountTables(Reports(all)...))
	for i := range o.Reports { // every report shows the columns that the whole has
		o.Reports[i].Counts = nil
		own := verify.Count(all[i].Results())
		for _, t := range o.Outcomes {
			o.Reports[i].Counts = append(o.Reports[i].Counts, f.tally(t.Outcome, own))
		}
	}
	v.Data = o
	if len(all) == 0 {
		return
	}
	v.Contents = slices.Insert(v.Contents, 0, site.Heading{Level: 2, ID: "outcomes", Text: f.T("Outcomes")})
	if o.Misprints > 0 {
		v.Contents = append(v.Contents, site.Heading{Level: 2, ID: "misprints", Text: f.T("Misprinted results")})
	}
	if o.Errata > 0 {
		v.Contents = append(v.Contents, site.Heading{Level: 2, ID: "errata", Text: f.T("Other remarks on the publications")})
	}
	for _, s := range o.Reports {
		v.Contents = append(v.Contents, site.Heading{Level: 2, ID: "checks-" + s.ID, Text: s.Title})
	}
}

func prepareDetail(v *site.View, id string) error {
	c, err := check(v.Site, id)
	if err != nil {
		return err
	}
	f := formatter{v.Site.Locale}
	s := f.section(c)
	for i, t := range c.Tables {
		s.Tables[i].Rows = f.cells(c, t)
		v.Contents = append(v.Contents, site.Heading{Level: 2, ID: t.ID, Text: s.Tables[i].Name})
	}
	v.Title, v.Description, v.Data = c.Title, f.T("Every cell of the printed tables beside ours."), s
	return nil
}
