package areapage

import (
	"cmp"
	"html/template"
	"slices"
	"strconv"

	"lexis/internal/analysis/compare"
	"lexis/internal/report/chart"
	"lexis/internal/report/exhibit"
	"lexis/internal/site"
	"lexis/internal/table"
)

// page is the Data of templates/areas.html.
type page struct {
	Text   template.HTML // of content/pages/areas.md
	Others []site.Link
	// Catalogue is nil if the projection lacks observed files.
	Catalogue *catalogue
	Lacking   []table.Need
	table.Provenance

	// The ranking that the page comes with.
	Caption, CSV string
	Populations  string // the download of every area and year
	Columns      []string
	Rows         []row
}

type row struct {
	Rank    int
	Name    string
	Cells   []string
	Skipped string // tells of the rows that are left out before it
}

// catalogue is the type AreaCatalogue of assets/js/areas.js.
type catalogue struct {
	Scenario  string            `json:"scenario"`
	First     int               `json:"first"`
	Last      int               `json:"last"`
	Day       string            `json:"day"`
	Dates     []int             `json:"dates"`
	Groups    []int             `json:"groups"`
	ChunkSize int               `json:"chunkSize"`
	Variants  []variantEntry    `json:"variants"`
	Levels    []levelEntry      `json:"levels"`
	Measures  []quantity        `json:"measures"`
	Ranked    int               `json:"ranked"`
	Series    []quantity        `json:"series"`
	Reports   []reportEntry     `json:"reports"`
	Words     map[string]string `json:"words"`
}

type variantEntry struct {
	Name   string `json:"name"`
	Label  string `json:"label"`
	Colour string `json:"colour"`
}

type levelEntry struct {
	Name   string `json:"name"`
	Label  string `json:"label"`
	Mapped bool   `json:"mapped"`
}

type quantity struct {
	Name     string `json:"name"`
	Label    string `json:"label"`
	Unit     string `json:"unit"`
	Decimals int    `json:"decimals"`
	Signed   bool   `json:"signed"`
}

type reportEntry struct {
	Level string `json:"level"`
	Area  string `json:"area"`
	Title string `json:"title"`
	URL   string `json:"url"`
}

func (p *projection) page() (*page, error) {
	a, err := p.atlas()
	if err != nil {
		return nil, err
	}
	if a == nil {
		t, err := p.Variants[0].Table("top_age")
		if err != nil {
			return nil, err
		}
		return &page{Lacking: t.Missing}, nil
	}
	data := &page{Catalogue: a.catalogue(), Provenance: a.Provenance, CSV: p.rankingFile()}
	data.Populations = p.populationFile()
	data.Caveats = p.site.Locale.Caveats(data.Caveats)
	for _, l := range a.levels {
		data.Lacking = append(data.Lacking, l.lacking...)
		if l.outline != nil {
			data.Sources = data.Join(table.Provenance{Sources: l.outline.sources}).Sources
		}
	}
	return data, a.addRanking(data)
}

func (a *atlas) catalogue() *catalogue {
	l := a.site.Locale
	c := &catalogue{
		Scenario: a.ID, First: a.First, Last: a.Last, Day: l.Day(a.Day), Dates: a.dates, Groups: a.groups,
		ChunkSize: chunkSize, Measures: a.measures(), Ranked: births, Reports: a.reports(), Words: a.words(),
	}
	var names []string
	for _, v := range a.Variants {
		names = append(names, v.Name)
	}
	colours, compared := chart.VariantColours(names), compare.Of(a.Scenario)
	for _, v := range a.variants {
		i := slices.IndexFunc(compared, func(other *compare.Variant) bool { return other.Name == v.Name })
		c.Variants = append(c.Variants, variantEntry{v.Name, compared[i].Label(l), colours[v.Name]})
	}
	for _, level := range a.levels {
		c.Levels = append(c.Levels, levelEntry{level.name, level.label, level.outline != nil})
	}
	for _, name := range series {
		in := compare.Describe(name)
		c.Series = append(c.Series, quantity{name, l.Label("indicator", name), in.Unit(l), in.Decimals, false})
	}
	return c
}

func (a *atlas) measures() []quantity {
	l := a.site.Locale
	span := func(last int) string { return strconv.Itoa(a.First) + "–" + strconv.Itoa(last) }
	of := func(name, when string) quantity {
		in := compare.Describe(name)
		return quantity{Label: l.Label("indicator", name) + ", " + when, Unit: in.Unit(l), Decimals: in.Decimals}
	}
	last := strconv.Itoa(a.Last)
	all := []quantity{
		perCent:         {Label: l.T("Change, %s", span(a.Last)), Unit: l.T("per cent"), Decimals: 1, Signed: true},
		change:          {Label: l.T("Change, %s", span(a.Last)), Unit: l.T("persons"), Signed: true},
		lastPopulation:  of("population", last),
		firstPopulation: of("population", strconv.Itoa(a.First)),
		medianAge:       of("median_age", last),
		seniors:         of("share_65_plus", last),
		births:          of("births", span(a.Last-1)),
		deaths:          of("deaths", span(a.Last-1)),
		netMigration:    of("net_migration", span(a.Last-1)),
	}
	all[netMigration].Signed = true
	for m, name := range measures {
		all[m].Name = name
	}
	return all
}

// reports lists those that are repeated by area. They are about the site's first projection with areas.
func (a *atlas) reports() []reportEntry {
	entries := []reportEntry{}
	var titles map[string]string
	for _, r := range a.site.Reports {
		if r.Area.Label == "" || a.folder != folder {
			continue
		}
		if titles == nil {
			titles = map[string]string{}
			for _, section := range a.site.Sections() {
				for _, teaser := range section.Reports {
					titles[teaser.Path] = teaser.Title
				}
			}
		}
		from := a.site.View(site.Page{Path: a.path()})
		entries = append(entries, reportEntry{r.Area.Level, r.Area.Label, titles[r.Path], from.URL(r.Path)})
	}
	return entries
}

func (a *atlas) words() map[string]string {
	l := a.site.Locale
	return map[string]string{
		"male": l.Label("sex", "male"), "female": l.Label("sex", "female"), "age": l.Label("", "age"),
		"year": l.Label("", "year"), "indicator": l.Label("", "indicator"), "persons": l.T("persons"),
		"total":      l.Label("indicator", "total_change"),
		"rank":       l.T("Rank"),
		"noValue":    l.T("No value"),
		"overTime":   l.T("{indicator} on {day}, {first}–{last}"),
		"pyramid":    l.T("Population by sex and age on {day} {year}"),
		"topBar":     l.T("The top bar is ages {age} and over"),
		"components": l.T("Births, deaths and migration, {first}–{last}"),
		"inVariant":  l.T("Variant: {variant}"),
		"grows":      l.T("The population grows from {from} in {first} to {to} in {last}, by {percent} %."),
		"falls":      l.T("The population falls from {from} in {first} to {to} in {last}, by {percent} %."),
		"stays":      l.T("The population is {from} in {first} and {to} in {last}."),
		"ranks":      l.T("By growth it ranks {rank} of {count}."),
		"small":      l.T("In so small a population, chance alone can outweigh the projected change."),
		"empty":      l.T("Nobody lives here."),
		"mainOnly":   l.T("With so many areas, only the variant {variant} has pyramids and further indicators by year."),
		"members":    l.T("Compare its areas"),
		"anywhere":   l.T("All areas"),
		"inside":     l.T("Within: {area}"),
		"found":      l.T("Areas found: {count}"),
		"shown":      l.T("Showing {shown} of {count}."),
		"unmapped":   l.T("Areas without a boundary: {count}."),
		"map":        l.T("Map of {title}. The ranking has the same values."),
		"unknown":    l.T("There is no area “{name}” in this projection."),
		"unloaded":   l.T("The data could not be loaded. Reload the page to try again."),
	}
}

// mostRows is the number of areas that the page ranks without its scripts: half of them from each end.
const mostRows = 300

func (a *atlas) addRanking(p *page) error {
	l, areas, c := a.site.Locale, a.levels[0], p.Catalogue
	courses, err := a.courses(areas)
	if err != nil {
		return err
	}
	shown := []int{firstPopulation, lastPopulation, perCent}
	p.Caption = c.Measures[perCent].Label + " (" + c.Measures[perCent].Unit + "): " + c.Variants[0].Label
	p.Columns = []string{areas.label, c.Measures[firstPopulation].Label, c.Measures[lastPopulation].Label}
	p.Columns = append(p.Columns, c.Measures[perCent].Unit)
	growth, order := column(courses, 0, perCent), make([]int, len(courses))
	for i := range order {
		if order[i] = i; !finite(growth[i]) {
			growth[i] = -101 // below any decline
		}
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(growth[j], growth[i]) })
	skipped := max(len(order)-mostRows, 0)
	for rank, i := range order {
		if rank >= mostRows/2 && rank < mostRows/2+skipped {
			continue
		}
		r := row{Rank: rank + 1, Name: areas.names[i]}
		if skipped > 0 && rank == mostRows/2+skipped {
			r.Skipped = l.T("The download has the areas in between: %s.", l.Number(float64(skipped), 0))
		}
		for _, m := range shown {
			text := "–"
			if v := courses[i][0].Summary[m]; finite(v) {
				text = exhibit.Number(l, v, c.Measures[m].Decimals, c.Measures[m].Signed)
			}
			r.Cells = append(r.Cells, text)
		}
		p.Rows = append(p.Rows, r)
	}
	return nil
}
