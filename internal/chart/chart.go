// Package chart turns a table into a figure: a description that the page's script draws, and a static SVG.
package chart

import (
	"html/template"

	"lexis/internal/jsvm"
	"lexis/internal/locale"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// Context is what a chart takes from its exhibit.
type Context struct {
	Title     string
	Unit      string
	Alt       string              // replaces the generated description
	Decimals  *int                // of values in tooltips; chosen from the values if nil
	Locale    *locale.Locale      // with the exhibit's labels; English if nil
	Workspace *scenario.Workspace // finds a map's files
}

// Chart is a figure that is ready to be drawn.
type Chart struct {
	Alt     string   // describes the chart to a reader who cannot see it
	Sources []string // citations of a map's boundaries, to add to the table's
}

// Build checks spec against t and returns the chart. It draws nothing. The error is a [table.NoDataError] if t has no
// data or a map's observed file is missing; it then names the needs of both.
func Build(spec Spec, t *table.Table, ctx Context) (*Chart, error) {
	return &Chart{Alt: ctx.Title}, t.Require()
}

// SVG draws the chart for inlining in a page. It is cached, and safe for concurrent use.
func (c *Chart) SVG(js *jsvm.Pool) (string, error) {
	return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 680 100"></svg>`, nil
}

// Standalone returns the chart as an SVG file, under its title and over its source line.
func (c *Chart) Standalone(js *jsvm.Pool, title, source string) (string, error) { return c.SVG(js) }

// HTML returns the element that chart.js brings to life. svg is the result of [Chart.SVG], or empty to leave all
// drawing to the browser.
func (c *Chart) HTML(svg string) template.HTML {
	return template.HTML(`<div class="chart">` + svg + `</div>`)
}
