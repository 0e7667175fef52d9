package site

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"lexis/internal/input/config"
)

const coloursPath = "assets/css/site-colours.css"

// Colours are a site's own colours.
type Colours struct {
	Accent     *Colour `yaml:"accent" doc:"The colour of links and highlights, as \"#1c5a8a\"."`
	AccentDark *Colour `yaml:"accent_dark" doc:"The same in the dark theme; a lighter accent unless given."`
}

// Colour is red, green and blue in sRGB, from 0 to 255.
type Colour struct{ r, g, b float64 }

// The backgrounds of site.css on which the accent is hardest to read, and the contrast that WCAG 2.1 AA asks of text.
var (
	lightGround, darkGround = Colour{0xe8, 0xe8, 0xe8}, Colour{0x2a, 0x33, 0x3d}
	black, white            = Colour{}, Colour{255, 255, 255}
)

const leastContrast = 4.5

// DecodeConfig implements [config.Decoder].
func (c *Colour) DecodeConfig(n *config.Node) error {
	hex := strings.TrimPrefix(n.String(), "#")
	if len(hex) == 3 {
		hex = string([]byte{hex[0], hex[0], hex[1], hex[1], hex[2], hex[2]})
	}
	v, err := strconv.ParseUint(hex, 16, 24)
	if err != nil || len(hex) != 6 {
		return n.Errorf("%q is not a colour", n.String()).Hintf(`write it as "#1c5a8a", with the quotes`)
	}
	*c = Colour{float64(v >> 16), float64(v >> 8 & 255), float64(v & 255)}
	return nil
}

func (c Colour) String() string { return fmt.Sprintf("#%02x%02x%02x", int(c.r), int(c.g), int(c.b)) }

// luminance is the relative luminance of WCAG 2.1.
func (c Colour) luminance() float64 {
	linear := func(v float64) float64 {
		if v /= 255; v <= 0.04045 {
			return v / 12.92
		}
		return math.Pow((v+0.055)/1.055, 2.4)
	}
	return 0.2126*linear(c.r) + 0.7152*linear(c.g) + 0.0722*linear(c.b)
}

func contrast(a, b Colour) float64 {
	x, y := a.luminance()+0.05, b.luminance()+0.05
	return max(x, y) / min(x, y)
}

// legible moves c towards end, no further than it takes for text in it to be read on ground.
func (c Colour) legible(ground, end Colour) Colour {
	for share := 0.0; share < 1; share += 0.02 {
		mix := func(from, to float64) float64 { return math.Round(from + (to-from)*share) }
		if m := (Colour{mix(c.r, end.r), mix(c.g, end.g), mix(c.b, end.b)}); contrast(m, ground) >= leastContrast {
			return m
		}
	}
	return end
}

func (s *Site) addColours() {
	colours := s.Settings.Colours
	for _, key := range s.Config.Get("colours").Entries() {
		if key.Value.Is(config.Null) { // an unquoted # begins a comment
			s.faults.Add(key.Pos.Errorf("%s has no colour", key.Key).Hintf(`write it as "#1c5a8a", with the quotes`))
		}
	}
	var css string
	if c := colours.Accent; c != nil {
		css += fmt.Sprintf("--brand:%s;--accent-light:%s;", c, c.legible(lightGround, black))
		if colours.AccentDark == nil {
			colours.AccentDark = c
		}
	}
	if c := colours.AccentDark; c != nil {
		css += fmt.Sprintf("--accent-dark:%s;", c.legible(darkGround, white))
	}
	if css != "" {
		s.add(Bytes(coloursPath, []byte(":root{"+css+"}\n")))
	}
}
