package site

import (
	"html/template"
	"slices"
	"strconv"

	"lexis/internal/input/config"
	"lexis/internal/report/chart"
	"lexis/internal/table"
)

// mostLines is the number of variants that can be told apart; beyond it only the central and outer ones are named.
const mostLines = 6

// The labels of the series that stand beside the variants.
const observedSeries, officialSeries = "observed", "official figures"

// homeChart is what the home page's charts of the population share.
type homeChart struct {
	*Site
	outlook  *outlook
	observed record
	unit     float64
	unitName string
}

func (s *Site) homeChart(o *outlook, observed record) homeChart {
	if o.central.total(0) >= 2e6 {
		return homeChart{s, o, observed, 1e6, s.Locale.T("million")}
	}
	return homeChart{s, o, observed, 1, s.Locale.T("persons")}
}

func (h homeChart) title() string {
	return h.Locale.T("Population on %s", h.Locale.Day(h.outlook.central.day))
}

func (h homeChart) add(b *table.Builder, r record, series string) {
	for _, year := range r.years() {
		b.Add(r.people[year]/h.unit, series, strconv.Itoa(year))
	}
}

func (h homeChart) draw(spec chart.Spec, b *table.Builder) (template.HTML, error) {
	t, err := b.Table()
	if err != nil {
		return "", err
	}
	l, o := h.Locale, h.outlook
	labels := h.variantLabels(o.scenario)
	if labels["variant."+officialSeries] = l.T("Official figures"); len(o.variants) > 1 {
		labels["variant."+officialSeries] = l.T("Official figures: %s", h.variantName(o.central.variant))
	}
	if h.observed.Basis == table.Modelled {
		labels[observedSeries] = l.T("Modelled")
	}
	spec.At, spec.X = o.scenario.Node, "year"
	context := chart.Context{Title: h.title(), Unit: h.unitName, Locale: l.WithLabels(labels), Workspace: h.Workspace}
	c, err := chart.Build(spec, t.With(o.provenance()), context)
	if err != nil {
		return "", err
	}
	return h.ChartHTML(c)
}

func scalars(texts ...string) *config.Node {
	list := &config.Node{Kind: config.List}
	for _, text := range texts {
		list.Items = append(list.Items, &config.Node{Kind: config.Scalar, Text: text})
	}
	return list
}

// variants draws the range of the variants, of which those that are named are in colour.
func (h homeChart) variants(named []*projection, official record) (template.HTML, error) {
	o := h.outlook
	b := table.NewBuilder("variant", "year")
	spec := chart.Spec{ProjectedFrom: new(0.0)}
	var inColour []string
	taken := slices.ContainsFunc(o.variants, func(p *projection) bool { return p.variant.Name == observedSeries })
	if len(h.observed.people) > 0 && !taken {
		h.add(b, h.observed, observedSeries)
		inColour = append(inColour, observedSeries)
	}
	for _, p := range o.variants {
		for i, year := range p.years {
			b.Add(p.total(i)/h.unit, p.variant.Name, year)
		}
		if slices.Contains(named, p) {
			inColour = append(inColour, p.variant.Name)
		}
	}
	if len(official.people) > 0 {
		h.add(b, official, officialSeries)
		spec.Points, spec.Colours = scalars(officialSeries), map[string]string{officialSeries: "red"}
		inColour = append(inColour, officialSeries)
	}
	if len(named) < len(o.variants) {
		spec.Highlight = scalars(inColour...)
	}
	return h.draw(spec, b)
}

func (h homeChart) fan(intervals *table.Table) (template.HTML, error) {
	b := table.NewBuilder("percentile", "year")
	h.add(b, h.observed, observedSeries)
	t := intervals.Pick("indicator", "population")
	t.Each(func(at []int, v float64) {
		labels := t.LabelsAt(at)
		b.Add(v/h.unit, labels[1], labels[0])
	})
	spec := chart.Spec{Chart: "fan"}
	has := func(label string) bool { return slices.Contains(t.Labels("percentile"), label) }
	if has("2.5") && has("10") && has("90") && has("97.5") {
		spec.Chances = []float64{80, 95}
	}
	return h.draw(spec, b)
}
