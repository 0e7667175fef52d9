package comparepage

import (
	"encoding/base64"
	"html/template"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing/fstest"

	"lexis/internal/analysis/compare"
	"lexis/internal/input/files"
	"lexis/internal/report/chart"
	"lexis/internal/site"
)

// Theme returns a site of one blank page, for its templates, assets and English words.
func Theme() (*site.Site, error) {
	blank := fstest.MapFS{"content/pages/index.md": {Data: []byte("---\ntitle: Lexis\n---\n")}}
	return site.Load(site.Options{Folder: files.FromFS(blank), Features: site.StandardFeatures()})
}

// HTML returns the comparison as one file that holds its data, scripts, styles and fonts. It opens on the first four
// variants, and offers them all.
func HTML(c *compare.Comparison, s *site.Site, o compare.Options) ([]byte, error) {
	offer, err := offerOf(c.Variants)
	if err != nil {
		return nil, err
	}
	content, err := newPage(s, offer.variants, offer.variants[:min(len(offer.variants), mostShown)], o)
	if err != nil {
		return nil, err
	}
	data, err := dataFiles(s.Locale, offer.variants)
	if err != nil {
		return nil, err
	}
	// The data stand after the script that receives them, and before the one that starts the page.
	var sources []site.Output
	for _, name := range slices.Concat([]string{"assets/js/table.js"}, chart.Scripts, scripts) {
		sources = append(sources, site.Output{Make: func() ([]byte, error) { return s.Asset(name) }})
	}
	sources = slices.Insert(sources, len(sources)-1, data...)
	var file struct {
		*site.View
		Licences string
		CSS      template.CSS
		JS       []template.JS
	}
	for _, source := range sources {
		text, err := source.Make()
		if err != nil {
			return nil, err
		}
		file.JS = append(file.JS, template.JS(inScript.Replace(string(text)))) //nolint:gosec // built-in scripts, and JSON
	}
	if file.CSS, err = styleSheet(s); err != nil {
		return nil, err
	}
	for _, name := range []string{"assets/vendor/echarts.LICENSE.txt", "assets/fonts/source-sans-3.LICENSE.txt"} {
		text, err := s.Asset(name)
		if err != nil {
			return nil, err
		}
		file.Licences += string(text) + "\n"
	}
	file.View = s.View(pageOf(s)).With(content)
	if file.Body, err = s.Execute(file.Template, file.View); err != nil {
		return nil, err
	}
	html, err := s.Execute("compare-file.html", file)
	return []byte(html), err
}

// inScript escapes what would end a script element, or keep it from ending. These occur only in strings and patterns.
var inScript = strings.NewReplacer("</script", `\x3C/script`, "<!--", `\x3C!--`)

var (
	fontFace = regexp.MustCompile(`(?s)@font-face \{\s*font-family: "Source Sans 3".*?\}`)
	fontFile = regexp.MustCompile(`url\("([^"]+)"\)`)
)

// styleSheet returns the page's styles with the text font inside.
func styleSheet(s *site.Site) (template.CSS, error) {
	const fonts = "assets/fonts/fonts.css"
	faces, err := s.Asset(fonts)
	if err != nil {
		return "", err
	}
	var b strings.Builder
	for _, face := range fontFace.FindAllString(string(faces), -1) {
		for _, link := range fontFile.FindAllStringSubmatch(face, -1) {
			font, err := s.Asset(path.Join(path.Dir(fonts), link[1]))
			if err != nil {
				return "", err
			}
			face = strings.Replace(face, link[1], "data:font/woff2;base64,"+base64.StdEncoding.EncodeToString(font), 1)
		}
		b.WriteString(face)
	}
	for _, name := range []string{"assets/css/site.css", "assets/css/chart.css", "assets/css/exhibit.css", styles} {
		text, err := s.Asset(name)
		if err != nil {
			return "", err
		}
		b.Write(text)
	}
	return template.CSS(b.String()), nil //nolint:gosec // built-in styles
}
