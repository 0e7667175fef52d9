package chart

import (
	"strconv"

	"lexis/internal/report/locale"
)

// Shade is a class of a map that a page's own script draws.
type Shade struct {
	Name   string   `json:"name"`
	Colour string   `json:"colour"` // as CSS
	From   *float64 `json:"from"`   // the least value of the class; nil for the first
}

// Shades returns the classes that a map would give to finite values, around zero if they diverge.
func Shades(l *locale.Locale, values []float64, diverging bool) ([]Shade, error) {
	shades := []Shade{}
	if len(values) == 0 {
		return shades, nil
	}
	m := &choropleth{Context: Context{Locale: l}, spec: &Spec{}, values: make(map[string]float64, len(values))}
	for i, v := range values {
		m.values[strconv.Itoa(i)] = v
	}
	if diverging {
		m.spec.Palette = "diverging"
	}
	err := m.bin()
	for _, c := range m.classes {
		shades = append(shades, Shade{c.name, variable(c.colour), c.from})
	}
	return shades, err
}

// VariantColours returns the CSS colour that each of a scenario's variants has in a chart of them all.
func VariantColours(names []string) map[string]string {
	colours := distinctColours("variant", names, nil)
	for name, colour := range colours {
		colours[name] = variable(colour)
	}
	return colours
}
