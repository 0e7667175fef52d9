package site

import (
	"cmp"
	"html/template"
	"math"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/report/chart"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

const (
	homePath       = "index.html"
	overviewStyles = "assets/css/overview.css"
)

// HomeView is the Data of the home page.
type HomeView struct {
	Text     template.HTML // of content/pages/index.md
	Outlook  *OutlookView  // nil if no scenario projects a population
	Sections []Section
}

// OutlookView is a projection as the home page presents it.
type OutlookView struct {
	Scenario, Variant string // their titles
	First, Last       string // years
	Summary, Range    string // sentences
	Headlines         []Headline
	Variants          []VariantRow
	Chart             template.HTML
	Pyramid           *Pyramid
	Provenance        table.Provenance
}

// Headline is an indicator in the first and the last year.
type Headline struct{ Name, First, Last string }

// VariantRow is where a variant ends.
type VariantRow struct{ Name, Description, Year, Population, Change string }

func addHome(s *Site) error {
	intro := s.Adopt(homePath)
	p := Page{
		Path: homePath, Title: s.Title(), Description: s.Settings.Description, Template: "home.html", Charts: true,
		Styles: []string{overviewStyles}, Scripts: []string{"assets/js/home.js"},
	}
	p.Prepare = func(v *View) error {
		text, err := s.Introduce(v, intro)
		outlook, outlookErr := s.outlookView()
		v.Contents = nil
		v.Data = HomeView{Text: text, Outlook: outlook, Sections: s.Sections()}
		return fault.Join(err, outlookErr)
	}
	s.AddPage(p)
	s.AddGroup("population.csv", s.outlookFiles)
	if len(s.Reports) > 0 {
		s.AddLink(Link{Title: s.Locale.T("Reports"), Path: homePath + "#reports", Weight: 10})
	}
	return nil
}

func (s *Site) outlook() (*outlook, error) {
	type key struct{}
	return Once(s, key{}, s.findOutlook)
}

func (s *Site) outlookFiles() ([]Output, error) {
	o, err := s.outlook()
	if o == nil {
		return nil, err
	}
	return []Output{{Path: "population.csv", Make: func() ([]byte, error) {
		t, err := o.totals(1)
		if err != nil {
			return nil, err
		}
		return csvOf(t)
	}}}, nil
}

func (s *Site) outlookView() (*OutlookView, error) {
	o, err := s.outlook()
	if o == nil {
		return nil, err
	}
	l, p := s.Locale, o.central
	v := &OutlookView{
		Scenario: o.scenario.Title, Variant: s.variantName(p.variant), First: p.years[0], Last: p.years[p.last()],
		Summary: s.summary(p), Pyramid: newPyramid(p, l), Provenance: o.provenance(),
	}
	headline := func(name string, of func(year int) string) {
		v.Headlines = append(v.Headlines, Headline{name, of(0), of(p.last())})
	}
	old := func(year int) float64 { return p.aged(year, oldFrom, table.Open) }
	headline(l.T("Population"), func(y int) string { return people(l, p.total(y)) })
	headline(l.T("Median age"), func(y int) string { return l.Number(p.medianAge(y), 1) })
	headline(l.T("Share aged %d and over", oldFrom), func(y int) string { return percent(l, old(y)/p.total(y), 1) })
	headline(l.T("Aged %d–%d per older person", workingFrom, oldFrom-1), func(y int) string {
		return l.Number(p.aged(y, workingFrom, oldFrom)/old(y), 1)
	})

	end := func(p *projection) float64 { return p.total(p.last()) }
	ranked := slices.SortedStableFunc(slices.Values(o.variants), func(a, b *projection) int { return cmp.Compare(end(b), end(a)) })
	for _, r := range ranked {
		change := percent(l, end(r)/r.total(0)-1, 1)
		if end(r) > r.total(0) {
			change = "+" + change
		}
		if len(ranked) > mostLines && r != p && r != ranked[0] && r != ranked[len(ranked)-1] {
			continue
		}
		v.Variants = append(v.Variants, VariantRow{s.variantName(r.variant), r.variant.Description, r.years[r.last()], people(l, end(r)), change})
	}
	if len(ranked) > 1 {
		v.Range = l.T("Nobody knows future births, deaths and migration, so the projection is calculated on several sets of assumptions, called variants. They end between %s and %s people.",
			people(l, end(ranked[len(ranked)-1])), people(l, end(ranked[0])))
	}
	v.Chart, err = s.rangeChart(o, ranked)
	return v, err
}

func (s *Site) variantName(v *scenario.Variant) string {
	return cmp.Or(v.Title, s.Locale.Label("variant", v.Name))
}

// summary says in a sentence where the population goes, and where it turns on the way.
func (s *Site) summary(p *projection) string {
	l := s.Locale
	totals := make([]float64, len(p.years))
	for i := range totals {
		totals[i] = p.total(i)
	}
	first, last := totals[0], totals[p.last()]
	at := func(total float64) []any { return []any{people(l, total), p.years[slices.Index(totals, total)]} }
	start, end := at(first), []any{people(l, last), p.years[p.last()]}
	const noticeable = 0.002
	switch peak, trough := slices.Max(totals), slices.Min(totals); {
	case peak > max(first, last)*(1+noticeable):
		return l.T("From %s in %s, the population reaches a peak of %s in %s, and is %s in %s.", slices.Concat(start, at(peak), end)...)
	case trough < min(first, last)*(1-noticeable):
		return l.T("From %s in %s, the population reaches a low of %s in %s, and is %s in %s.", slices.Concat(start, at(trough), end)...)
	case math.Abs(last/first-1) < noticeable:
		return l.T("The population stays close to %s from %s to %s.", start[0], start[1], end[1])
	case last > first:
		return l.T("The population grows from %s in %s to %s in %s.", slices.Concat(start, end)...)
	}
	return l.T("The population falls from %s in %s to %s in %s.", slices.Concat(start, end)...)
}

// mostLines is the number of variants that can be told apart; beyond it only the central and outer ones are named.
const mostLines = 6

func (s *Site) rangeChart(o *outlook, ranked []*projection) (template.HTML, error) {
	l := s.Locale
	unit, name := 1.0, l.T("persons")
	if start := o.central.total(0); start >= 2e6 {
		unit, name = 1e6, l.T("million")
	}
	t, err := o.totals(unit)
	if err != nil {
		return "", err
	}
	spec := chart.Spec{At: o.scenario.Node, X: "year"}
	if len(ranked) > 1 {
		spec.Series = []string{"variant"}
	}
	if len(ranked) > mostLines {
		spec.Highlight = &config.Node{Kind: config.List}
		for _, p := range slices.Compact([]*projection{ranked[0], o.central, ranked[len(ranked)-1]}) {
			spec.Highlight.Items = append(spec.Highlight.Items, &config.Node{Kind: config.Scalar, Text: p.variant.Name})
		}
	}
	c, err := chart.Build(spec, t, chart.Context{Title: l.T("Population on 1 January"), Unit: name, Locale: l.WithLabels(s.variantLabels(o.scenario)), Workspace: s.Workspace})
	if err != nil {
		return "", err
	}
	return s.ChartHTML(c)
}

// ChartHTML returns a chart for a page whose Charts is set. In a draft it leaves the drawing to the browser.
func (s *Site) ChartHTML(c *chart.Chart) (template.HTML, error) {
	if s.Draft {
		return c.HTML(""), nil
	}
	svg, err := c.SVG(JS)
	return c.HTML(svg), err
}
