package chart

import (
	"cmp"
	"fmt"
	"html"
	"html/template"
	"io/fs"
	"regexp"
	"strconv"
	"strings"

	"lexis/internal/report/jsvm"
)

// Library is ECharts, which the scripts load when a chart first comes into view unless the page has loaded it.
const Library = "assets/vendor/echarts.min.js"

// layoutScripts turn a figure into an ECharts option. They run both in the browser and here.
var layoutScripts = []string{
	"assets/js/chart-scale.js", "assets/js/chart-labels.js", "assets/js/chart-marks.js", "assets/js/chart-bars.js",
	"assets/js/chart-scatter.js", "assets/js/chart-notes.js", "assets/js/chart-layout.js",
}

// Scripts are what a page with charts loads, in this order.
var Scripts = append(layoutScripts[:len(layoutScripts):len(layoutScripts)], "assets/js/chart-readout.js", "assets/js/chart.js")

// width is that of a static chart, in pixels: about the text of an A4 page.
const width = 680

const fontFamily = `'Source Sans 3','Source Sans Pro',Calibri,Carlito,'Segoe UI',Arial,sans-serif`

// drawing returns the height of a figure and the elements that ECharts draws it with, less those attributes that only
// ECharts reads. It leaves no ids, so that any charts can share a page.
var drawing = &jsvm.Program{
	Before: `var global = globalThis; function setTimeout() {} function clearTimeout() {}`,
	Files:  append([]string{Library}, layoutScripts...),
	After: `echarts.setPlatformAPI({measureText: (text) => ({width: LexisScale.textWidth(text)})});
	LexisMarks.install(echarts);
	function main(input) {
		const {option, width, height} = LexisLayout.arrange(JSON.parse(input), ` + strconv.Itoa(width) + `);
		const chart = echarts.init(null, null, {renderer: "svg", ssr: true, width, height});
		chart.setOption(option);
		const svg = chart.renderToSVGString();
		chart.dispose();
		return height + " " + svg;
	}`,
}

// picture is the content of an svg element.
type picture struct {
	height int
	body   string
}

// Figure returns the JSON that the scripts draw the chart from.
func (c *Chart) Figure() string { return c.figure }

func (c *Chart) picture(js *jsvm.Pool) (picture, error) {
	if c.atlas != nil {
		return c.atlas.picture, nil
	}
	result, err := js.Run(drawing, c.figure)
	if err != nil {
		return picture{}, fmt.Errorf("drawing a chart: %w", err)
	}
	height, svg, _ := strings.Cut(result, " ")
	p := picture{body: tidy(svg)}
	if p.height, err = strconv.Atoi(height); err != nil {
		return p, fmt.Errorf("drawing a chart: %w", err)
	}
	return p, nil
}

// SVG draws the chart for inlining in a page. It is cached, and safe for concurrent use.
func (c *Chart) SVG(js *jsvm.Pool) (string, error) {
	p, err := c.picture(js)
	if err != nil {
		return "", err
	}
	body, err := withColours(js.Files(), p.body, func(name, light string) string {
		return "var(" + name + "," + light + ")"
	})
	return c.inline(picture{p.height, body}), err
}

func (c *Chart) inline(p picture) string {
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" font-family="%s" font-size="13" role="img" aria-label="%s">%s</svg>`,
		width, p.height, fontFamily, escape(c.Alt), p.body)
}

// Standalone returns the chart as an SVG file, under its title and over its source line.
func (c *Chart) Standalone(js *jsvm.Pool, title, source string) (string, error) {
	const margin = 24
	p, err := c.picture(js)
	if err != nil {
		return "", err
	}
	var b strings.Builder
	y := margin - 8
	paragraph := func(text string, size int, attributes string) {
		for _, line := range wrap(text, width*2/size) {
			y += size * 4 / 3
			fmt.Fprintf(&b, `<text x="%d" y="%d" font-size="%d" %s>%s</text>`, margin, y, size, attributes, escape(line))
		}
	}
	paragraph(title, 17, `font-weight="600" fill="var(--chart-ink)"`)
	fmt.Fprintf(&b, `<g transform="translate(%d %d)">%s</g>`, margin, y+14, p.body)
	y += p.height + 20
	paragraph(source, 11, `fill="var(--chart-muted)"`)
	body, err := withColours(js.Files(), `<rect width="100%" height="100%" fill="var(--chart-paper)"/>`+b.String(), func(_, light string) string { return light })
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" font-family="%s" font-size="13" role="img">`+
		"<title>%s</title><desc>%s</desc>%s</svg>\n", width+2*margin, y+margin-4, fontFamily, escape(title), escape(c.Alt), body), err
}

// Card returns an SVG file that holds a title and paragraphs, in the place of a chart that cannot be drawn.
func Card(title string, paragraphs []string) string {
	const margin = 24
	var b strings.Builder
	y := margin - 8
	for i, text := range append([]string{title}, paragraphs...) {
		size, weight := 13, 400
		if i == 0 {
			size, weight = 17, 600
		}
		for _, line := range wrap(text, width*2/size) {
			y += size * 4 / 3
			fmt.Fprintf(&b, `<text x="%d" y="%d" font-size="%d" font-weight="%d">%s</text>`, margin, y, size, weight, escape(line))
		}
		y += 8
	}
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" font-family="%s" role="img">`+
		`<title>%s</title><desc>%s</desc><rect width="100%%" height="100%%" fill="white"/>%s</svg>`+"\n",
		width+2*margin, y+margin-8, fontFamily, escape(title), escape(strings.Join(paragraphs, " ")), b.String())
}

// HTML returns the element that chart.js brings to life. svg is the result of [Chart.SVG], or empty to leave all
// drawing to the browser.
func (c *Chart) HTML(svg string) template.HTML {
	attributes := ` tabindex="0"` // until a script takes over, a narrow screen scrolls the chart
	switch {
	case c.atlas != nil:
		svg, attributes = cmp.Or(svg, c.inline(c.atlas.picture))+c.atlas.key, ""
	case svg == "":
		attributes = ` data-alt="` + escape(c.Alt) + `"`
	}
	attributes += c.steadiness()
	return template.HTML(`<div class="chart" data-hint="` + escape(c.hint) + `"` + attributes + `>` + svg +
		`<script type="application/json">` + c.figure + `</script></div>`)
}

// PrintHTML is [Chart.HTML] without the data that would make it interactive.
func (c *Chart) PrintHTML(svg string) template.HTML {
	return template.HTML(`<div class="chart"` + c.steadiness() + `>` + svg + `</div>`)
}

func (c *Chart) steadiness() string {
	if c.steady {
		return " data-steady"
	}
	return ""
}

// escape makes text safe in HTML and in XML, which has no place for control characters.
func escape(text string) string { return html.EscapeString(printable(text)) }

func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' || r == 0xFFFE || r == 0xFFFF {
			return ' '
		}
		return r
	}, text)
}

// wrap breaks text into lines of at most so many characters, between words where it can.
func wrap(text string, most int) []string {
	var lines []string
	var line []rune
	for _, word := range strings.Fields(text) {
		letters := []rune(word)
		if len(line) > 0 && len(line)+1+len(letters) > most {
			lines, line = append(lines, string(line)), nil
		} else if len(line) > 0 {
			line = append(line, ' ')
		}
		for line = append(line, letters...); len(line) > most; line = line[most:] {
			lines = append(lines, string(line[:most]))
		}
	}
	if len(line) > 0 {
		lines = append(lines, string(line))
	}
	return lines
}

var colourDeclaration = regexp.MustCompile(`(--chart-[\w-]+):\s*(#[0-9a-fA-F]{3,8})\s*;`)

// withColours rewrites each attribute that is a colour's variable, given the variable's first value in the style sheet,
// which is that of the light theme.
func withColours(files fs.FS, body string, rewrite func(name, light string) string) (string, error) {
	css, err := fs.ReadFile(files, "assets/css/chart.css")
	if err != nil {
		return "", fmt.Errorf("reading the colours of charts: %w", err)
	}
	var pairs []string // of equal matches, a Replacer takes the first
	for _, m := range colourDeclaration.FindAllStringSubmatch(string(css), -1) {
		pairs = append(pairs, `="var(`+m[1]+`)"`, `="`+rewrite(m[1], m[2])+`"`)
	}
	return strings.NewReplacer(pairs...).Replace(body), nil
}
