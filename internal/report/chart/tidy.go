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
	var out []byte
	var lastLook string // of the element before, if it is a bare stroke that the next one can join
	for element := range strings.SplitSeq(svg, "<") {
		tag, text, _ := strings.Cut(element, ">")
		name, attributes, _ := strings.Cut(tag, " ")
		var look, path string
		for attributes != "" {
			var key, value string
			key, attributes, _ = strings.Cut(attributes, `="`)
			value, attributes, _ = strings.Cut(attributes, `"`)
			if key = strings.TrimSpace(key); key == "d" || key == "points" {
				path = pathData(name, value)
			} else {
				look += tidyAttribute(key, value)
			}
		}
		hollow := strings.Contains(look, `fill="none"`)
		switch {
		case name == "text":
			out, lastLook = append(out, "<text"+look+">"+printable(text)+"</text>"...), ""
		case name == "circle":
			out, lastLook = append(out, "<circle"+look+"/>"...), ""
		case path == "" || hollow && !strings.Contains(look, "stroke="): // nothing to see
		case hollow && look == lastLook:
			out = append(out[:len(out)-len(`"/>`)], path+`"/>`...)
		default:
			out, lastLook = append(out, "<path"+look+` d="`+path+`"/>`...), look
		}
	}
	return string(out)
}

func pathData(element, value string) string {
	switch value = roundCoordinates(value); {
	case value == "" || element == "path":
		return value
	case element == "polygon":
		return "M" + value + "Z"
	}
	return "M" + value
}

func tidyAttribute(key, value string) string {
	switch {
	case key == "" || key == "class" || key == "pointer-events" || key == "xml:space" ||
		strings.HasPrefix(key, "ecmeta"):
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
	case key == "transform" && strings.HasPrefix(value, "translate"):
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
