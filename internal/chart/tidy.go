package chart

import (
	"math"
	"strconv"
	"strings"
)

// tidy returns the shapes and texts of an SVG that ECharts wrote, with only the attributes that affect their look and
// with coordinates to a tenth of a pixel. ECharts escapes quotes and angle brackets in text, so those delimit reliably.
func tidy(svg string) string {
	svg, _, _ = strings.Cut(svg, "<defs") // clipping paths, which the layout leaves nothing to cut
	var b strings.Builder
	for _, element := range strings.Split(svg, "<") {
		tag, text, _ := strings.Cut(element, ">")
		name, attributes, _ := strings.Cut(tag, " ")
		if name != "text" && name != "path" && name != "polygon" && name != "polyline" && name != "circle" {
			continue
		}
		b.WriteString("<" + name)
		for attributes != "" {
			var key, value string
			key, attributes, _ = strings.Cut(attributes, `="`)
			value, attributes, _ = strings.Cut(attributes, `"`)
			b.WriteString(tidyAttribute(strings.TrimSpace(key), value))
		}
		if name == "text" {
			b.WriteString(">" + printable(text) + "</text>")
		} else {
			b.WriteString("/>")
		}
	}
	return b.String()
}

func tidyAttribute(key, value string) string {
	switch {
	case key == "" || key == "class" || key == "pointer-events" || key == "xml:space" || strings.HasPrefix(key, "ecmeta"):
		return ""
	case key == "style": // the font; the svg element has the usual one
		var font string
		for _, declaration := range strings.Split(value, ";") {
			property, v, _ := strings.Cut(declaration, ":")
			if property == "font-weight" || property == "font-size" && v != "13px" {
				font += " " + property + `="` + v + `"`
			}
		}
		return font
	case key == "points" || key == "d" && !strings.Contains(value, "A") && len(value) > 60 || key == "transform" && strings.HasPrefix(value, "translate"):
		value = roundCoordinates(value)
	}
	return " " + key + `="` + value + `"`
}

func roundCoordinates(path string) string {
	numeric := func(c byte) bool { return c >= '0' && c <= '9' || c == '.' }
	b := make([]byte, 0, len(path))
	for i := 0; i < len(path); {
		end := i
		for end < len(path) && numeric(path[end]) {
			end++
		}
		if v, err := strconv.ParseFloat(path[i:max(end, i+1)], 64); end > i && err == nil {
			b, i = strconv.AppendFloat(b, math.Round(v*10)/10, 'f', -1, 64), end
		} else {
			b, i = append(b, path[i]), i+1
		}
	}
	return string(b)
}
