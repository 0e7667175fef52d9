package site

import (
	"cmp"
	"html/template"
	"strconv"

	"lexis/internal/fault"
	"lexis/internal/output/csvw"
	"lexis/internal/report/chart"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

const (
	homePath       = "index.html"
	totalsPath     = "population.csv"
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
	Scenario, Variant string        // their titles
	First, Last       string        // years
	Summary, Range    string        // sentences
	Remarks           []string      // sentences on the interval, the official figure and the latest observation
	Counted           string        // the title of the charts, which names the reference date
	Since             string        // their first year, which may be an observed one
	Fan               template.HTML // empty without the table "intervals"
	Headlines         []Headline
	Variants          []VariantRow
	Chart             template.HTML
	Pyramid           *Pyramid
	Provenance        table.Provenance
}

// Headline is an indicator in the first and the last year, and its interval in the last if it has one.
type Headline struct{ Name, First, Last, Likely string }

// VariantRow is where a variant ends.
type VariantRow struct{ Name, Description, Year, Population, Change, Official string }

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
	s.AddGroup(totalsPath, s.outlookFiles)
	s.AddGroup(pyramidFiles, s.pyramidOutputs)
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
	t, err := o.totals()
	if err != nil {
		return nil, err
	}
	about := csvw.About{Title: s.homeChart(o, record{}).title(), Description: s.Locale.T(o.scenario.Title)}
	return s.described(totalsPath, t, about), nil
}

func (s *Site) outlookView() (*OutlookView, error) {
	o, err := s.outlook()
	if o == nil {
		return nil, err
	}
	observed, observedErr := s.observed(o)
	official, officialErr := s.official(o)
	intervals, intervalsErr := o.intervals()
	if err := fault.Join(observedErr, officialErr, intervalsErr); err != nil {
		return nil, err
	}
	l, p := s.Locale, o.central
	own, charts := official[p.variant.Name], s.homeChart(o, observed)
	v := &OutlookView{
		Scenario: l.T(o.scenario.Title), Variant: s.variantName(p.variant), First: p.years[0], Last: p.years[p.last()],
		Summary: s.summary(p, observed), Remarks: s.remarks(p, intervals, own, observed), Headlines: s.headlines(p, intervals),
		Counted: charts.title(), Since: p.years[0], Pyramid: s.pyramid(o),
		Provenance: o.provenance().Join(observed.Provenance, own.Provenance),
	}
	if years := observed.years(); len(years) > 0 {
		v.Since = min(v.Since, strconv.Itoa(years[0]))
	}
	named := o.named()
	for _, r := range named {
		row := VariantRow{
			Name: s.variantName(r.variant), Description: s.Locale.T(r.variant.Description), Year: r.years[r.last()],
			Population: people(l, r.end()), Change: percent(l, r.end()/r.total(0)-1, 1),
		}
		if r.end() > r.total(0) {
			row.Change = "+" + row.Change
		}
		year, _ := strconv.Atoi(row.Year)
		if figure, ok := official[r.variant.Name].people[year]; ok {
			row.Official = people(l, figure)
		}
		v.Variants = append(v.Variants, row)
	}
	if len(named) > 1 {
		v.Range = l.T("Nobody knows future births, deaths and migration, so the projection is calculated on several sets of assumptions, called variants. They end between %s and %s people.",
			people(l, named[len(named)-1].end()), people(l, named[0].end()))
	}
	if v.Chart, err = charts.variants(named, own); err == nil && intervals != nil {
		v.Fan, err = charts.fan(intervals)
		v.Provenance = v.Provenance.Join(intervals.Provenance)
	}
	return v, err
}

func (s *Site) variantName(v *scenario.Variant) string {
	return cmp.Or(s.Locale.T(v.Title), s.Locale.Label("variant", v.Name))
}

// ChartHTML returns a chart for a page whose Charts is set. In a draft it leaves the drawing to the browser.
func (s *Site) ChartHTML(c *chart.Chart) (template.HTML, error) {
	if s.Draft {
		return c.HTML(""), nil
	}
	svg, err := c.SVG(JS)
	return c.HTML(svg), err
}
