package chart

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"lexis/internal/input/geo"
)

// atlas is a drawn map.
type atlas struct {
	picture picture
	key     string // the legend as HTML, for narrow screens
}

// A map's paths are in whole units, each half a pixel.
const (
	unitsPerPixel = 2
	mapHeight     = 520 // at most, in pixels
)

// crowded is the number of areas beyond which their outlines would hide their colours.
const crowded = 1500

// shading is the areas of one class.
type shading struct {
	class
	path, crosses strings.Builder
	words         [][2]string // the name and the value of each area, in the order of the path
}

func (m *choropleth) draw() (*Chart, error) {
	s := m.spec
	box := m.areas.Bounds()
	if v := s.View; v != nil {
		box = geo.Box{West: v[0], South: v[1], East: v[2], North: v[3]}
	}
	if !(box.East-box.West > 1e-9 && box.North-box.South > 1e-9) {
		return nil, s.At.Near("boundaries").Errorf("the boundaries enclose nothing").Hintf("export them again")
	}
	view := geo.Fit(box, width*unitsPerPixel, mapHeight*unitsPerPixel)
	drawing := view.Draw(m.areas)
	shadings, count := m.shade(drawing)
	if count == 0 {
		return nil, s.At.Near("view").Errorf("no area lies in the view").
			Hintf("the boundaries span %.6g", m.areas.Bounds())
	}
	legend, top := m.legend(shadings)
	var b strings.Builder
	fmt.Fprintf(&b, `<g class="chart-map-key" fill="var(--chart-ink)">%s</g>`, legend)
	fmt.Fprintf(&b, `<g transform="translate(0 %d) scale(%g)" data-top="%[1]d" data-unit="%[2]g" fill-rule="evenodd" stroke-linejoin="round">`, top, 1.0/unitsPerPixel)
	var words [][][2]string
	for _, sh := range shadings {
		if sh.path.Len() == 0 {
			continue
		}
		outline, thickness := "paper", 1.2
		if count > crowded {
			outline, thickness = sh.colour, 0.5
		} else if sh.colour == "blank" {
			outline, thickness = "context", 0.8
		}
		fmt.Fprintf(&b, `<path data-class="" fill="%s" stroke="%s" stroke-width="%g" d="%s"/>`, variable(sh.colour), variable(outline), thickness, &sh.path)
		words = append(words, sh.words)
	}
	for _, sh := range shadings {
		b.WriteString(strokes(sh.crosses.String(), "ink", 1.6))
	}
	b.WriteString(m.outlines(view, drawing) + "</g>" + m.places(drawing, top))
	figure, err := encode(map[string]any{"areas": words})
	return &Chart{
		Alt: m.describe(shadings), figure: figure, hint: m.Locale.T("Use the arrow keys to read the values."),
		atlas: &atlas{picture{top + int(view.Height)/unitsPerPixel + 2, b.String()}, m.htmlLegend(shadings)},
	}, err
}

// shade sorts the visible areas into their classes, with a last one for those without a value, and counts them.
func (m *choropleth) shade(drawing *geo.Drawing) (shadings []*shading, count int) {
	for _, c := range append(m.classes, class{colour: "blank"}) {
		shadings = append(shadings, &shading{class: c})
	}
	decimals := decimalsFor(slices.Collect(maps.Values(m.values)))
	if m.Decimals != nil {
		decimals = min(max(*m.Decimals, 0), 12)
	}
	arm := 6.0
	if m.spec.View == nil && len(m.areas.Areas) > crowded {
		arm = 3
	}
	for _, a := range m.areas.Areas {
		path := drawing.Path(a)
		if path == "" {
			continue
		}
		count++
		sh := shadings[len(m.classes)]
		if v, ok := m.values[a.ID]; ok {
			sh = shadings[m.classOf(v)]
			value := sh.name
			if m.words == nil && m.spec.Categories == nil && m.spec.Markers == nil {
				value = m.Locale.Number(v, decimals)
			}
			sh.words = append(sh.words, [2]string{
				cmp.Or(m.spec.Places.Get(a.ID).String(), m.names[a.ID], a.Name, m.Locale.Label(m.dim, a.ID)), value,
			})
		}
		sh.path.WriteString(path)
		if sh.crossed {
			centre, _ := drawing.Centre(a)
			sh.crosses.WriteString(cross(centre, arm))
		}
	}
	if blank := shadings[len(m.classes)]; blank.path.Len() > 0 {
		blank.name, blank.words = cmp.Or(m.Locale.Labels["blank"], m.Locale.T("No value")), [][2]string{}
		return shadings, count
	}
	return shadings[:len(m.classes)], count
}

func cross(at geo.Point, arm float64) string {
	return fmt.Sprintf("M%g %gl%g %[3]gm0-%[3]gl-%[3]g %[3]g", math.Round(at.X-arm), math.Round(at.Y-arm), 2*arm)
}

func strokes(path, colour string, thickness float64) string {
	if path == "" {
		return ""
	}
	return fmt.Sprintf(`<path fill="none" stroke="%s" stroke-width="%g" d="%s"/>`, variable(colour), thickness, path)
}

// outlines draws the borders, and the edge of the whole: the frame of a detail, or else the outer boundary.
func (m *choropleth) outlines(view geo.View, drawing *geo.Drawing) string {
	var borders strings.Builder
	if m.borders != nil {
		over := view.Draw(m.borders)
		for _, a := range m.borders.Areas {
			borders.WriteString(over.Path(a))
		}
	}
	edge := fmt.Sprintf("M0 0H%gV%gH0z", view.Width, view.Height)
	if m.spec.View == nil {
		edge = drawing.Edge()
	}
	return strokes(edge, "axis", 1.2) + strokes(borders.String(), "ink", 1.4)
}

func (m *choropleth) places(drawing *geo.Drawing, top int) string {
	var b strings.Builder
	for _, a := range m.areas.Areas {
		name := m.spec.Places.Get(a.ID).String()
		if name == "" {
			continue
		}
		if centre, ok := drawing.Centre(a); ok {
			half := min(roughWidth(name)/2, width/2)
			fmt.Fprintf(&b, `<text x="%d" y="%d">%s</text>`, min(max(int(centre.X)/unitsPerPixel, half), width-half), top+int(centre.Y)/unitsPerPixel+4, escape(name))
		}
	}
	return `<g class="chart-places" text-anchor="middle" font-weight="600" fill="var(--chart-ink)" stroke="var(--chart-paper)" stroke-width="3" ` +
		`stroke-linejoin="round" paint-order="stroke">` + b.String() + `</g>`
}

// roughWidth is no less than the width of usual text, in pixels.
func roughWidth(text string) int { return utf8.RuneCountInString(text) * 13 / 2 }

func (sh *shading) swatch(x, y int) string {
	outline := sh.colour
	if outline == "blank" {
		outline = "context"
	}
	swatch := fmt.Sprintf(`<path fill="%s" stroke="%s" d="M%d %dh12v12h-12z"/>`,
		variable(sh.colour), variable(outline), x, y)
	if sh.crossed {
		swatch += strokes(cross(geo.Point{X: float64(x + 6), Y: float64(y + 6)}, 3), "ink", 1.2)
	}
	return swatch
}

func (m *choropleth) legend(shadings []*shading) (svg string, height int) {
	var b strings.Builder
	x, y := 1, 2
	if m.Unit != "" {
		fmt.Fprintf(&b, `<text x="0" y="12" fill="var(--chart-muted)">%s</text>`, escape(m.Unit))
		y += 20
	}
	for _, sh := range shadings {
		if x > 1 && x+18+roughWidth(sh.name) > width {
			x, y = 1, y+19
		}
		fmt.Fprintf(&b, `%s<text x="%d" y="%d">%s</text>`, sh.swatch(x, y), x+18, y+10, escape(sh.name))
		x += 18 + roughWidth(sh.name) + 12
	}
	return b.String(), y + 26
}

func (m *choropleth) htmlLegend(shadings []*shading) string {
	var b strings.Builder
	if m.Unit != "" {
		b.WriteString("<li>" + escape(m.Unit) + "</li>")
	}
	for _, sh := range shadings {
		fmt.Fprintf(&b, `<li><svg viewBox="0 0 12 12">%s</svg>%s</li>`, sh.swatch(0, 0), escape(sh.name))
	}
	return `<ul class="chart-key" aria-hidden="true">` + b.String() + `</ul>`
}

func (m *choropleth) describe(shadings []*shading) string {
	var counts []string
	for _, sh := range shadings {
		counts = append(counts, sh.name+": "+m.Locale.Number(float64(strings.Count(sh.path.String(), "M")), 0))
	}
	return m.Locale.T("Map. Number of areas in each class: %s.", strings.Join(counts, "; "))
}
