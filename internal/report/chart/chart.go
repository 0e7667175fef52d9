// Package chart turns a table into a figure: a description that the page's script draws, and a static SVG.
//
// The work is split by what depends on the width. This package decides what is drawn: panels, series, colours and
// dashes, as go-echarts options. assets/js/chart-layout.js decides where: ticks, margins and labels. That script runs
// both here, for the static SVG, and in the browser, at the reader's width. Maps are drawn in Go alone.
//
// A kind of chart is one file, and an entry in kindNamed.
package chart

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/report/locale"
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
	Workspace *scenario.Workspace // finds a map's files, and takes warnings
}

// Chart is a figure that is ready to be drawn.
type Chart struct {
	Alt     string   // describes the chart to a reader who cannot see it
	Sources []string // citations of a map's boundaries, to add to the table's

	figure string // JSON for the scripts
	hint   string // tells how to use the keyboard
	atlas  *atlas // of a map
	steady bool   // the book must not shrink it to fill a page, since readers compare it with others like it

	warnings []error
}

// kind is a value of the key "chart". It has either draw, to fill each panel, or build, to make the whole chart.
type kind struct {
	keys  []string // the keys that it reads
	name  func(*locale.Locale) string
	draw  func(*panel) error
	build func(*Spec, *table.Table, Context) (*Chart, error)
}

// kindNamed lists the kinds of chart.
func kindNamed(name string) (k kind, ok bool) {
	switch name {
	case "line":
		return lineKind(), true
	case "band":
		return bandKind(), true
	case "fan":
		return fanKind(), true
	case "bar":
		return barKind(), true
	case "scatter":
		return scatterKind(), true
	case "column":
		return columnKind(), true
	case "area":
		return areaKind(), true
	case "pyramid":
		return pyramidKind(), true
	case "map":
		return mapKind(), true
	}
	return kind{}, false
}

// axesKeys are the keys of every chart with a horizontal axis and a value axis.
var axesKeys = []string{
	"x", "series", "x_title", "y_title", "y_min", "y_max", "reference", "projected_from", "dashed", "points",
	"palette", "colours", "legend", "panels", "free_scales", "per_panel", "annotations",
}

// largest is beyond any count or rate, and small enough that sums and ticks cannot overflow.
const largest = 1e18

// Build checks spec against t and returns the chart. It draws nothing. The error is a [table.NoDataError] if t has no
// data or a map's observed file is missing; it then names the needs of both.
func Build(spec Spec, t *table.Table, ctx Context) (*Chart, error) {
	if ctx.Locale == nil {
		ctx.Locale = locale.English()
	}
	if spec.At == nil {
		spec.At = &config.Node{}
	}
	if spec.isFan(t) {
		spec.Chart = "fan"
	}
	k, err := spec.kind()
	if err != nil {
		return nil, err
	}
	if k.build == nil {
		k.build = buildPanels
	}
	t.Each(func(at []int, v float64) {
		if math.Abs(v) > largest && err == nil {
			err = spec.At.Errorf("%g (%s) is too large to draw", v, t.Describe(at)).
				Hintf("check the query, or change the unit with `scale`")
		}
	})
	if err != nil {
		return nil, err
	}
	c, err := k.build(&spec, t, ctx)
	if err != nil {
		return nil, err
	}
	if ctx.Workspace != nil {
		for _, warning := range c.warnings {
			ctx.Workspace.Warn(warning)
		}
	}
	c.Alt = cmp.Or(ctx.Alt, c.Alt)
	return c, nil
}

// kind returns the kind of chart, having checked all that can be checked without a table.
func (s *Spec) kind() (kind, error) {
	name := cmp.Or(s.Chart, "line")
	k, ok := kindNamed(name)
	if !ok {
		return k, s.At.Near("chart").Errorf("there is no chart %q", name).
			Hintf("choose line, band, fan, column, bar, area, scatter, pyramid or map")
	}
	var faults fault.List
	all := config.KeysOf[Spec]()
	for _, p := range s.At.Entries() {
		if p.Key != "chart" && slices.Contains(all, p.Key) && !slices.Contains(k.keys, p.Key) {
			faults.Add(p.Pos.Errorf("%q has no meaning with `chart: %s`", p.Key, name).
				Hintf("remove it, or choose another chart"))
		}
	}
	faults.Add(s.checkColours())
	faults.Add(s.checkAxes())
	faults.Add(s.checkAnnotations())
	return k, faults.Err()
}

func (s *Spec) checkAxes() error {
	var faults fault.List
	if s.YMin != nil && s.YMax != nil && *s.YMin >= *s.YMax {
		faults.Add(s.At.Near("y_max").Errorf("y_max is not above y_min").Hintf("swap them"))
	}
	if s.XMin != nil && s.XMax != nil && *s.XMin >= *s.XMax {
		faults.Add(s.At.Near("x_max").Errorf("x_max is not above x_min").Hintf("swap them"))
	}
	check := func(v *float64, at *config.Node, log bool) {
		switch {
		case v == nil:
		case math.Abs(*v) > largest:
			faults.Add(at.Errorf("%g is too large to draw", *v).Hintf("give a number near the chart's values"))
		case log && *v <= 0:
			faults.Add(at.Errorf("a logarithmic axis has no place for %g", *v).Hintf("give a number above zero"))
		}
	}
	check(s.YMin, s.At.Near("y_min"), s.Log)
	check(s.YMax, s.At.Near("y_max"), s.Log)
	check(s.XMin, s.At.Near("x_min"), false)
	check(s.XMax, s.At.Near("x_max"), false)
	for _, a := range s.Annotations {
		check(a.Y, cmp.Or(a.At, s.At), s.Log)
	}
	for _, r := range s.Reference {
		at := cmp.Or(r.At, s.At)
		if (r.X == nil) == (r.Y == nil) {
			faults.Add(at.Errorf("a reference needs either x or y").
				Hintf("write it as {y: 2.1, label: Replacement level}"))
		}
		check(r.X, at, false)
		check(r.Y, at, s.Log)
	}
	return faults.Err()
}

// encode returns JSON that is safe inside a script element.
func encode(v any) (string, error) {
	text, err := json.Marshal(v)
	if err != nil {
		return "", fmt.Errorf("describing a chart: %w", err)
	}
	return string(text), nil
}
