package chart

import "lexis/internal/input/config"

// Spec is the chart keys of a figure block.
type Spec struct {
	At *config.Node // the block, for messages

	Chart  string   `yaml:"chart" enum:"line,band,column,area,pyramid,map" doc:"The kind of chart; line unless given."`
	X      string   `yaml:"x" doc:"The dimension along the horizontal axis."`
	Series []string `yaml:"series" doc:"One or two dimensions: the first sets the colour, the second the dash."`

	XTitle        string      `yaml:"x_title" doc:"The title of the horizontal axis."`
	YTitle        string      `yaml:"y_title" doc:"The title of the value axis, in place of the unit."`
	YMin          *float64    `yaml:"y_min" doc:"The lower end of the value axis."`
	YMax          *float64    `yaml:"y_max" doc:"The upper end of the value axis."`
	Log           bool        `yaml:"log" doc:"Makes the value axis logarithmic."`
	SecondAxis    *SecondAxis `yaml:"second_axis" doc:"Series that get their own scale, on the right."`
	Reference     []Reference `yaml:"reference" doc:"Rules across the chart."`
	ProjectedFrom *float64    `yaml:"projected_from" doc:"The first projected year or cohort."`

	Dashed    *config.Node      `yaml:"dashed" doc:"Series to draw dashed."`
	Points    *config.Node      `yaml:"points" doc:"Series to draw as markers with no line."`
	Highlight *config.Node      `yaml:"highlight" doc:"Series to draw in colour, among grey ones."`
	Palette   string            `yaml:"palette" enum:"distinct,ramp" doc:"Distinct colours, or a ramp from light to dark."`
	Colours   map[string]string `yaml:"colours" doc:"The colour of a label, by name: blue, orange, green, ramp-7..."`
	Legend    bool              `yaml:"legend" doc:"Shows a legend even where labels would fit beside the lines."`

	Band    []string     `yaml:"band" doc:"The labels of a band's lower and upper edge."`
	Stacked bool         `yaml:"stacked" doc:"Stacks columns."`
	Lines   *config.Node `yaml:"lines" doc:"Series to draw as lines over columns or areas."`
	Outline string       `yaml:"outline" doc:"The label that a pyramid shows as an outline."`
	Slider  *config.Node `yaml:"slider" doc:"The dimension that a pyramid's reader moves through, or {dimension: first label shown}."`

	Panels     []string     `yaml:"panels" doc:"One or two dimensions, with a panel for each label."`
	FreeScales []string     `yaml:"free_scales" doc:"The dimensions of 'panels' whose labels each get their own value scale."`
	PerPanel   *config.Node `yaml:"per_panel" doc:"{label: {keys}}: other chart keys for the panels of that label."`

	Boundaries *Boundaries  `yaml:"boundaries" doc:"The GeoJSON or TopoJSON file of a map's areas."`
	Borders    *Boundaries  `yaml:"borders" doc:"A GeoJSON or TopoJSON file to draw as outlines on a map."`
	Bins       []float64    `yaml:"bins" doc:"The limits between a map's classes."`
	Categories []string     `yaml:"categories" doc:"A map's words or codes, in the legend's order."`
	Markers    []string     `yaml:"markers" doc:"Categories to mark with a cross instead of a colour."`
	View       []float64    `yaml:"view" doc:"The part of a map to show: west, south, east, north."`
	Places     *config.Node `yaml:"places" doc:"{id: name}: areas to name on a map."`
	Names      *config.Node `yaml:"names" doc:"A query for the names of a map's areas, if the boundaries have none."`
}

// SecondAxis is a value axis on the right.
type SecondAxis struct {
	Series *config.Node `yaml:"series,required" doc:"The series that it measures."`
	Title  string       `yaml:"title" doc:"Its title or unit."`
}

// Reference is a rule across a chart.
type Reference struct {
	At    *config.Node
	X     *float64 `yaml:"x" doc:"Where a vertical rule stands."`
	Y     *float64 `yaml:"y" doc:"Where a horizontal rule lies."`
	Label string   `yaml:"label" doc:"What is written beside it."`
}

// Boundaries names a GeoJSON or TopoJSON file.
type Boundaries struct {
	At       *config.Node
	File     string   `yaml:"file" doc:"The file, relative to this one."`
	Data     string   `yaml:"data" doc:"The file, relative to the folder given with --data."`
	Holds    string   `yaml:"holds" doc:"What the file holds, to name it when it is missing."`
	Download string   `yaml:"download" doc:"Where to get the file."`
	Source   []string `yaml:"source" doc:"The citation shown under the map."`
	ID       string   `yaml:"id" doc:"The property that identifies an area; the feature's own id unless given."`
	Name     string   `yaml:"name" doc:"The property that names an area."`
	Layer    string   `yaml:"layer" doc:"The object of a TopoJSON file to draw."`
}
