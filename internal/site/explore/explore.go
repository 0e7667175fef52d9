// Package explore makes the page on which readers try assumptions of their own.
package explore

import (
	"encoding/base64"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"html/template"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/internal/analysis/compare"
	"lexis/internal/model/cohort"
	"lexis/internal/model/whatif"
	"lexis/internal/report/chart"
	"lexis/internal/site"
	"lexis/internal/table"
)

// Path is where a site has the page.
const Path = "explore/index.html"

const (
	dataFolder = "explore/data/"
	// mostVariants limits what a grid adds to the site, at up to half a megabyte a variant.
	mostVariants = 9
)

var scripts = []string{
	chart.Library, "assets/js/dom.js", "assets/js/engine.js", "assets/js/explore-model.js", "assets/js/explore.js",
}

// Feature adds the page to a site that has a population projection.
func Feature() site.Feature { return site.Feature{Name: "explore", Setup: addPage} }

func addPage(s *site.Site) error {
	variants := offered(s)
	if variants == nil {
		return nil
	}
	l, intro := s.Locale, s.Adopt(Path)
	s.AddLink(site.Link{Title: l.T("What if?"), Path: Path, Weight: 35})
	s.AddPage(site.Page{
		Path: Path, Title: l.T("What if?"), Template: "explore.html", Styles: []string{"assets/css/explore.css"},
		Description: l.T("Change fertility, life expectancy or migration, and see what becomes of the population."),
		Prepare: func(v *site.View) error {
			p, err := newPage(s, variants)
			if err != nil {
				return err
			}
			if p.Text, err = s.Introduce(v, intro); p.Catalogue != nil {
				v.Charts, v.Scripts = true, scripts
			}
			v.Data, v.Contents = p, nil
			return err
		},
	})
	s.AddGroup(dataFolder, func() ([]site.Output, error) { return dataFiles(s, variants) })
	return nil
}

// offered returns the variants of the home page's scenario, or else of the first projection, with the central one
// first. The build reports the scenarios that cannot be loaded.
func offered(s *site.Site) []*compare.Variant {
	for _, id := range append([]string{s.Settings.Home.Scenario}, s.Workspace.IDs()...) {
		if sc, err := s.Workspace.Scenario(id); err == nil && sc.Model == cohort.Model {
			all := compare.Of(sc)
			return all[:min(len(all), mostVariants)]
		}
	}
	return nil
}

// read returns nil for a variant that lacks observed files.
func read(s *site.Site, v *compare.Variant) (*whatif.Published, error) {
	type key struct{ variant string }
	p, err := site.Once(s, key{v.Key()}, func() (*whatif.Published, error) { return whatif.Read(v.Table) })
	if lack := (*table.NoDataError)(nil); errors.As(err, &lack) {
		return nil, nil
	}
	return p, err
}

// page is the Data of templates/explore.html.
type page struct {
	Text       template.HTML // of content/pages/explore.md
	Catalogue  *catalogue    // nil if no variant can be calculated
	Provenance table.Provenance
	Day        string
}

// catalogue is the type ExploreCatalogue of assets/js/explore.js.
type catalogue struct {
	Variants []entry `json:"variants"`
	// Migrants is the most that the reader can add in a year: a round number near 1 % of the population.
	Migrants float64           `json:"migrants"`
	Profile  []float64         `json:"profile"`
	Words    map[string]string `json:"words"`
}

type entry struct {
	Key   string `json:"key"`
	Name  string `json:"name"`
	Label string `json:"label"`
	File  int    `json:"file"`
}

func newPage(s *site.Site, variants []*compare.Variant) (*page, error) {
	p := &page{}
	for i, v := range variants {
		published, err := read(s, v)
		if err != nil {
			return nil, err
		}
		if published == nil {
			continue
		}
		if p.Catalogue == nil {
			people, profile := floats.Sum(published.Base[0])+floats.Sum(published.Base[1]), whatif.Profile()
			p.Day = s.Locale.Day(published.Day)
			p.Catalogue = &catalogue{
				Migrants: roundUp(people / 100), Profile: slices.Concat(profile[:]...), Words: words(s.Locale),
			}
		}
		p.Provenance = p.Provenance.Join(published.Provenance)
		p.Catalogue.Variants = append(p.Catalogue.Variants, entry{v.Key(), v.Name, v.Label(s.Locale), i})
	}
	return p, nil
}

// roundUp returns the first of 100, 200, 500, 1000 and so on that is near v or above it.
func roundUp(v float64) float64 {
	power := math.Pow10(max(2, int(math.Log10(max(v, 1)))))
	for _, leading := range []float64{1, 2, 5} {
		if 1.25*leading*power >= v {
			return leading * power
		}
	}
	return 10 * power
}

// published is the type ExploreData of assets/js/explore-model.js. Its texts are rows of doubles in base64.
type published struct {
	First     int      `json:"first"`
	Base      string   `json:"base"`
	Fertility []string `json:"fertility"`
	Mortality []string `json:"mortality"`
	Migration []string `json:"migration"`
}

// dataFiles returns a script for each variant, since a page on file:// can load nothing else.
func dataFiles(s *site.Site, variants []*compare.Variant) ([]site.Output, error) {
	var outputs []site.Output
	for i, v := range variants {
		p, err := read(s, v)
		if err != nil {
			return nil, err
		}
		if p == nil {
			continue
		}
		outputs = append(outputs, site.Output{Path: fmt.Sprint(dataFolder, i, ".js"), Make: func() ([]byte, error) {
			d := published{First: p.First, Base: doubles(p.Base[:]...)}
			for _, y := range p.Years {
				d.Fertility = append(d.Fertility, doubles([]float64{y.Boys}, y.Fertility))
				d.Mortality = append(d.Mortality, doubles(y.Mortality[:]...))
				d.Migration = append(d.Migration, doubles(y.NetMigration[:]...))
			}
			text, err := json.Marshal(d)
			return fmt.Appendf(nil, "LexisExploreModel.put(%d, %s);\n", i, text), err
		}})
	}
	return outputs, nil
}

func doubles(parts ...[]float64) string {
	b, _ := binary.Append(nil, binary.LittleEndian, slices.Concat(parts...)) // doubles have a fixed size
	return base64.StdEncoding.EncodeToString(b)
}
