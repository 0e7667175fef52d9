package comparepage

import (
	"html/template"
	"maps"
	"strconv"

	"lexis/internal/analysis/compare"
	"lexis/internal/input/config"
	"lexis/internal/model/split"
	"lexis/internal/report/chart"
	"lexis/internal/report/comparison"
	"lexis/internal/site"
	"lexis/internal/table"
)

// partColours differ from those of variants. assets/js/compare-view.js has the same.
var partColours = map[string]string{split.Base: "grey", split.Fertility: "red", split.Mortality: "gold", split.Migration: "sky", split.Remainder: "brown"}

// figures draws the charts that the page shows without its scripts.
func figures(c comparison.View, s *site.Site, v *shown, year string) (map[string]template.HTML, error) {
	labels, colours := maps.Clone(v.Split.Labels), map[string]string{}
	variants := table.NewAxis("variant")
	people := make([]*table.Table, len(c.Variants))
	for i, name := range c.Names(s.Locale) {
		id := "v" + strconv.Itoa(i) // a number would be taken for a year or an age
		variants.Labels, labels["variant."+id], colours[id] = append(variants.Labels, id), name, v.Variants[i].Colour
		t, err := c.Variants[i].Table("population")
		if err != nil {
			return nil, err
		}
		people[i] = c.Whole(t.Pick("year", year))
	}
	pyramids, err := table.Stack(variants, people)
	if err != nil {
		return nil, err
	}
	if c.TopAgesDiffer() {
		pyramids = pyramids.Take("age", table.Range("age", 0, c.TopAge-1).Labels...)
	}
	for _, name := range paths {
		labels["path."+name] = s.Locale.Label("indicator", name) + " (" + compare.Describe(name).Unit(s.Locale) + ")"
	}
	indicators, persons := c.Indicators.Rename("variant", variants), s.Locale.T("persons")
	lines := chart.Spec{X: "year", Series: []string{"variant"}, Colours: colours, ProjectedFrom: new(float64(c.First))}
	panels := lines
	panels.Panels, panels.FreeScales = []string{"path"}, []string{"path"}
	figures := map[string]template.HTML{}
	for _, f := range []struct {
		name, title, unit string
		spec              chart.Spec
		*table.Table
	}{
		{"time", v.OverTime, persons, lines, indicators.Pick("indicator", "population")},
		{"pyramid", v.Pyramid, persons, chart.Spec{Chart: "pyramid", Panels: []string{"variant"}}, pyramids},
		{"split", v.Split.Title, persons, chart.Spec{
			Chart: "column", X: "year", Series: []string{"part"}, Stacked: true, Colours: partColours, Lines: &config.Node{Kind: config.Scalar, Text: table.Total},
		}, v.Split.Parts},
		{"paths", s.Locale.T("Assumptions"), "", panels, indicators.Take("indicator", paths...).Rename("indicator", table.NewAxis("path", paths...)).Trim()},
	} {
		if f.Len() == 0 { // the variants share one population, and no calendar year
			continue
		}
		figure, err := chart.Build(f.spec, f.Table, chart.Context{Title: f.title, Unit: f.unit, Locale: s.Locale.WithLabels(labels)})
		if err != nil {
			return nil, err
		}
		svg, err := figure.SVG(site.JS)
		if err != nil {
			return nil, err
		}
		figures[f.name] = template.HTML(svg) //nolint:gosec // the chart has escaped its texts
	}
	return figures, nil
}
