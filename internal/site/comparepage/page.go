package comparepage

import (
	"cmp"
	"html/template"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/analysis/compare"
	"lexis/internal/report/comparison"
	"lexis/internal/report/locale"
	"lexis/internal/site"
	"lexis/internal/table"
)

// page is the Data of templates/compare.html.
type page struct {
	Text    template.HTML // of content/pages/compare.md
	Lacking []table.Need
	// Shown is the comparison that the page comes with, and that its scripts replace. It is nil if there is none.
	Shown     *shown
	Catalogue catalogue
}

// catalogue is the type CompareCatalogue of assets/js/compare-model.js.
type catalogue struct {
	Variants   []entry           `json:"variants"`
	Indicators []indicatorEntry  `json:"indicators"`
	Headlines  []string          `json:"headlines"`
	Paths      []string          `json:"paths"`
	Words      map[string]string `json:"words"`
	// What is shown unless the address says otherwise.
	Chosen []string `json:"chosen"`
	Year   int      `json:"year"`
	Ages   string   `json:"ages"`
}

type entry struct {
	Key         string `json:"key"`
	File        string `json:"file"`
	Scenario    string `json:"scenario"`
	Name        string `json:"name"`
	Edition     string `json:"edition"`
	Group       string `json:"group"`
	Label       string `json:"label"`
	Description string `json:"description"`
}

type indicatorEntry struct {
	compare.Indicator
	Label string `json:"label"`
	Unit  string `json:"unit"`
}

type shown struct {
	Variants          []shownVariant
	Notes             []string
	Words             map[string]string
	OverTime, Pyramid string // titles
	Year              string
	Counted           string // the sentence that names the reference date
	Headlines, Others comparison.Grid
	Changed, Same     comparison.Grid
	Split             *comparison.Explanation
	Figures           map[string]template.HTML
	Hint              string // on using the keyboard in a chart
	Provenance        table.Provenance
}

type shownVariant struct {
	entry
	Colour string
}

// paths are the indicators that show what a variant's settings come to.
var paths = []string{"tfr", "net_migration", "e0_male", "e0_female"}

func entryOf(l *locale.Locale, v *compare.Variant) entry {
	group := cmp.Or(l.T(v.ScenarioTitle), v.Scenario)
	if v.Edition != "" {
		group += " (" + comparison.EditionName(l, v.Edition) + ")"
	}
	return entry{v.Key(), fileOf(v), v.Scenario, v.Name, v.Edition, group, v.Label(l), l.T(v.Description)}
}

// newPage offers all variants, and shows those chosen.
func newPage(s *site.Site, all, chosen []*compare.Variant, o compare.Options) (*page, error) {
	if len(chosen) < 2 {
		return &page{}, nil
	}
	l := s.Locale
	p := &page{Catalogue: catalogue{Headlines: compare.HeadlineIndicators, Paths: paths, Words: comparison.Words(l), Year: o.Year, Ages: o.Group().String()}}
	var known []string
	for _, v := range all {
		p.Catalogue.Variants = append(p.Catalogue.Variants, entryOf(l, v))
		t, err := v.Table("indicators")
		if err != nil {
			return nil, err
		}
		for _, name := range t.Labels("indicator") {
			if in := compare.Describe(name); !slices.Contains(known, name) {
				known, p.Catalogue.Indicators = append(known, name), append(p.Catalogue.Indicators, indicatorEntry{in, l.Label("indicator", name), in.Unit(l)})
			}
		}
	}
	for _, v := range chosen {
		p.Catalogue.Chosen = append(p.Catalogue.Chosen, v.Key())
	}
	c, err := compare.New(chosen...)
	if err != nil {
		return nil, err
	}
	p.Shown, err = show(comparison.View{Comparison: c}, s, o)
	return p, err
}

func show(c comparison.View, s *site.Site, o compare.Options) (*shown, error) {
	o, err := c.Settle(o)
	if err != nil {
		return nil, err
	}
	l := s.Locale
	w, year := comparison.Words(l), strconv.Itoa(o.Year)
	others := slices.DeleteFunc(slices.Clone(c.Indicators.Labels("indicator")), func(name string) bool { return slices.Contains(compare.HeadlineIndicators, name) })
	pyramid := w["pyramid"]
	if c.DayName(l) == "" {
		pyramid = w["pyramidIn"]
	}
	v := &shown{
		Counted: c.Counted(l),
		Notes:   c.Notes(l), Words: w, Provenance: c.Indicators.Provenance,
		OverTime: comparison.Fill(w["overTime"], "indicator", l.Label("indicator", "population"), "first", strconv.Itoa(c.First), "last", strconv.Itoa(c.Last)),
		Pyramid:  comparison.Fill(pyramid, "day", c.DayName(l), "year", year), Year: comparison.Fill(w["table"], "year", year),
		Headlines: c.IndicatorGrid(l, o.Year, c.Headlines(o.Year)), Others: c.IndicatorGrid(l, o.Year, c.Rows(others, o.Year)),
		Changed: c.SettingGrid(l, true), Same: c.SettingGrid(l, false),
		Hint: l.T("Use the arrow keys to read the values."),
	}
	for i, colour := range coloursOf(c) {
		v.Variants = append(v.Variants, shownVariant{entryOf(l, c.Variants[i]), colour})
	}
	if v.Split, err = c.Explain(l, 1, o); err != nil {
		return nil, err
	}
	if !s.Draft { // a draft is for a browser that runs the scripts
		v.Figures, err = figures(c, s, v, year)
	}
	return v, err
}

// coloursOf gives low, medium and high the colours that they have everywhere, and the other variants those left over.
func coloursOf(c comparison.View) []string {
	colours := make([]string, len(c.Variants))
	for i, v := range c.Variants {
		if own := map[string]string{"medium": "blue", "low": "green", "high": "orange"}[v.Name]; !slices.Contains(colours, own) {
			colours[i] = own
		}
	}
	free := slices.DeleteFunc(strings.Fields("blue orange green purple"), func(colour string) bool { return slices.Contains(colours, colour) })
	for i := range colours {
		if colours[i] == "" {
			colours[i], free = free[0], free[1:]
		}
	}
	return colours
}
