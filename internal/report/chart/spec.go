package chart

import "lexis/internal/input/config"

// Spec is the chart keys of a figure block.
type Spec struct {
	At *config.Node // the block, for messages

	Chart  string   `yaml:"chart" enum:"line,band,fan,column,bar,area,scatter,pyramid,map" doc:"The kind of chart; line unless given."`
	X      string   `yaml:"x" doc:"The dimension along the horizontal axis; of a scatter plot, the label."`
	Y      string   `yaml:"y" doc:"The label along a scatter plot's upright axis."`
	Series []string `yaml:"series" doc:"One or two dimensions: the first sets the colour, the second the dash."`

	XTitle        string       `yaml:"x_title" doc:"The title of the horizontal axis."`
	YTitle        string       `yaml:"y_title" doc:"The title of the value axis, in place of the unit."`
	XMin          *float64     `yaml:"x_min" doc:"The left end of a scatter plot's horizontal axis."`
	XMax          *float64     `yaml:"x_max" doc:"Its right end."`
	YMin          *float64     `yaml:"y_min" doc:"The lower end of the value axis."`
	YMax          *float64     `yaml:"y_max" doc:"The upper end of the value axis."`
	Log           bool         `yaml:"log" doc:"Makes the value axis logarithmic."`
	SecondAxis    *SecondAxis  `yaml:"second_axis" doc:"Series that get their own scale, on the right."`
	Reference     []Reference  `yaml:"reference" doc:"Rules across the chart."`
	Annotations   []Annotation `yaml:"annotations" doc:"Words that point at a value, or stand over a shaded stretch."`
	ProjectedFrom *float64     `yaml:"projected_from" doc:"The first projected year or cohort."`

	Dashed    *config.Node      `yaml:"dashed" doc:"Series to draw dashed."`
	Points    *config.Node      `yaml:"points" doc:"Series to draw as markers with no line."`
	Highlight *config.Node      `yaml:"highlight" doc:"Series to draw in colour, among grey ones."`
	Palette   string            `yaml:"palette" enum:"distinct,ramp,diverging" doc:"Distinct colours, a ramp from light to dark, or two hues for a map."`
	Colours   map[string]string `yaml:"colours" doc:"The colour of a label, by name: blue, orange, green, ramp-7..."`
	Legend    bool              `yaml:"legend" doc:"Shows a legend even where labels would fit beside the lines."`

	Band      []string     `yaml:"band" doc:"The labels of a band's lower and upper edge."`
	Chances   []float64    `yaml:"chances" doc:"The intervals that a fan or a pyramid shades, in per cent; all unless given."`
	MissingAs string       `yaml:"missing_as" enum:"gap,zero" doc:"What a missing value means in a stack, pyramid or scatter plot."`
	Rank      string       `yaml:"rank" enum:"descending,ascending" doc:"Orders horizontal bars by their values."`
	Connect   bool         `yaml:"connect" doc:"Joins the points of each series of a scatter plot, in order."`
	Diagonal  bool         `yaml:"diagonal" doc:"Draws the line on which a scatter plot's two values are equal."`
	Stacked   bool         `yaml:"stacked" doc:"Stacks columns or bars."`
	Lines     *config.Node `yaml:"lines" doc:"Series to draw as lines over columns or areas."`
	Outline   string       `yaml:"outline" doc:"The label that a pyramid shows as an outline."`
	Slider    *config.Node `yaml:"slider" doc:"The dimension that a pyramid's reader moves through, or {dimension: first label shown}."`

	Panels     []string     `yaml:"panels" doc:"One or two dimensions, with a panel for each label."`
	FreeScales []string     `yaml:"free_scales" doc:"The dimensions of 'panels' whose labels each get their own value scale."`
	PerPanel   *config.Node `yaml:"per_panel" doc:"{label: {keys}}: other chart keys for the panels of that label."`

	Boundaries *Boundaries  `yaml:"boundaries" doc:"The GeoJSON or TopoJSON file of a map's areas."`
	Borders    *Boundaries  `yaml:"borders" doc:"A GeoJSON or TopoJSON file to draw as outlines on a map."`
	Bins       []float64    `yaml:"bins" doc:"The limits between a map's classes."`
	Centre     *float64     `yaml:"centre" doc:"The value at which a diverging palette changes its hue; 0 unless given."`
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

// Annotation is words on a chart.
type Annotation struct {
	At     *config.Node
	Text   string       `yaml:"text,required" doc:"What is written."`
	X      string       `yaml:"x" doc:"The year, age or other label that it points at."`
	Y      *float64     `yaml:"y" doc:"The value that it points at; that of the series unless given."`
	Series *config.Node `yaml:"series" doc:"The labels of the series or the panel that it belongs to."`
	From   string       `yaml:"from" doc:"The first label of a stretch to shade."`
	To     string       `yaml:"to" doc:"The last label of that stretch."`
}

// Boundaries names a GeoJSON or TopoJSON file.
type Boundaries struct {
	At       *config.Node
	File     string   `yaml:"file" doc:"The file, relative to this one."`
	Data     string   `yaml:"data" doc:"The file, relative to the folder given with --data."`
	Holds    string   `yaml:"holds" doc:"What the file holds, to name it when it is missing."`
	Download string   `yaml:"download" doc:"Where to get the file."`
	URL      string   `yaml:"url" doc:"The address from which 'lexis fetch' downloads it."`
	Source   []string `yaml:"source" doc:"The citation shown under the map."`
	ID       string   `yaml:"id" doc:"The property that identifies an area; the feature's own id unless given."`
	Name     string   `yaml:"name" doc:"The property that names an area."`
	Layer    string   `yaml:"layer" doc:"The object of a TopoJSON file to draw."`
}
