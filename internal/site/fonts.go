package site

import (
	"bytes"
	"fmt"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/files"
)

const fontsPath = "assets/css/site-fonts.css"

// FontSettings are the keys of site.yaml for a site's own font.
type FontSettings struct {
	Fonts []FontFile `yaml:"fonts" doc:"The files of the site's own font. The bundled fonts give the letters that it lacks."`
}

// FontFile is one file of a site's font. A path alone is short for {file: PATH}.
type FontFile struct {
	At     *config.Node
	File   string `yaml:"file,required" doc:"A WOFF2, WOFF, TrueType or OpenType file, relative to site.yaml."`
	Bold   bool   `yaml:"bold" doc:"It holds the bold letters."`
	Italic bool   `yaml:"italic" doc:"It holds the italic letters."`
}

// DecodeConfig implements [config.Decoder].
func (f *FontFile) DecodeConfig(n *config.Node) error {
	type keys FontFile
	if !n.Is(config.Map) {
		n = n.Under("file")
	}
	return config.Decode(n, (*keys)(f))
}

// fontRules put the site's font before the bundled ones: on the pages, in the charts, and in the book and its margins.
const fontRules = `:root {
  --font-text: "Site Font", "Source Sans 3", system-ui, sans-serif;
  --font-heading: "Site Font", "Source Serif 4", georgia, serif;
  --font-mono: ui-monospace, "Cascadia Mono", "SF Mono", menlo, consolas, "DejaVu Sans Mono", monospace, "Site Font";
}
:root:has(.book) {
  --font-text: "Site Font", "Source Sans 3 Print", system-ui, sans-serif;
  --font-heading: "Site Font", "Source Serif 4 Print", georgia, serif;
}
.chart, .chart svg { font-family: var(--font-text); }
@page { font-family: "Site Font", "Source Sans 3 Print", sans-serif; }
`

func addFonts(s *Site) error {
	var settings FontSettings
	own, _ := s.Config.Split(config.KeysOf[FontSettings]()...)
	if err := config.Decode(own, &settings); err != nil || len(settings.Fonts) == 0 {
		return err
	}
	var faults fault.List
	var css strings.Builder
	for i, f := range settings.Fonts {
		data, err := s.readBeside(f.At.Near("file"), f.File)
		if faults.Add(err) {
			continue
		}
		ending := fontEnding(data)
		if ending == "" {
			faults.Add(f.At.Errorf("%s is not a font", f.File).Hintf("use a WOFF2, WOFF, TrueType or OpenType file"))
			continue
		}
		name := fmt.Sprintf("site-font-%d%s", i+1, ending)
		s.add(Bytes("assets/fonts/"+name, data))
		weight, style := "400", "normal"
		if f.Bold {
			weight = "600 700"
		}
		if f.Italic {
			style = "italic"
		}
		fmt.Fprintf(&css, "@font-face {\n  font-family: \"Site Font\";\n  font-weight: %s;\n  font-style: %s;\n"+
			"  font-display: swap;\n  src: url(\"../fonts/%s\");\n}\n", weight, style, name)
	}
	s.add(Bytes(fontsPath, []byte(css.String()+fontRules)))
	return faults.Err()
}

// readBeside reads a file whose path, at a place in a YAML file, is relative to that file.
func (s *Site) readBeside(at *config.Node, relative string) ([]byte, error) {
	name, err := files.Join(at.Dir, relative)
	if err != nil {
		return nil, at.Wrap(err)
	}
	data, err := s.Folder.Read(name)
	return data, at.Wrap(err)
}

// fontEnding returns the ending that suits a font's first bytes, or "" if they are those of none that browsers read.
func fontEnding(data []byte) string {
	endings := map[string]string{"wOF2": ".woff2", "wOFF": ".woff", "OTTO": ".otf", "\x00\x01\x00\x00": ".ttf", "true": ".ttf"}
	for start, ending := range endings {
		if bytes.HasPrefix(data, []byte(start)) {
			return ending
		}
	}
	return ""
}
