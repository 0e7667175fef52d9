// Package comparepage makes a site's comparison page, and the single file of `lexis compare --out`.
package comparepage

import (
	"net/url"
	"strings"

	"lexis/internal/analysis/compare"
	"lexis/internal/fault"
	"lexis/internal/report/chart"
	"lexis/internal/site"
)

// A Supplier lists variants beside those of a site's scenarios, with each scenario's central variant first. It runs at
// most once for a site, when the page is wanted.
type Supplier func(*site.Site) ([]*compare.Variant, error)

// Feature adds the comparison page to a site.
func Feature(suppliers ...Supplier) site.Feature {
	return site.Feature{Name: "compare", Setup: func(s *site.Site) error { return addPage(s, suppliers) }}
}

// Path is where a site has its comparison page.
const Path = "compare/index.html"

const (
	dataFolder = "compare/data/"
	styles     = "assets/css/compare.css"
)

var scripts = []string{
	chart.Library, "assets/js/dom.js", "assets/js/engine.js",
	"assets/js/compare-data.js", "assets/js/compare-model.js", "assets/js/compare-view.js", "assets/js/compare.js",
}

// Query returns what follows [Path] in the address that compares the variants, with the first as the baseline.
func Query(variants ...*compare.Variant) string {
	pairs := make([]string, len(variants))
	for i, v := range variants {
		pairs[i] = "v=" + strings.NewReplacer("%2F", "/", "%40", "@").Replace(url.QueryEscape(v.Key()))
	}
	return "?" + strings.Join(pairs, "&")
}

func pageOf(s *site.Site) site.Page {
	return site.Page{
		Path: Path, Title: s.Locale.T("Variants side by side"), Template: "compare.html",
		Description: s.Locale.T("How projections differ in their results and their assumptions, and which assumption makes the difference."),
	}
}

func addPage(s *site.Site, suppliers []Supplier) error {
	if len(projections(s)) > 0 {
		s.AddLink(site.Link{Title: s.Locale.T("Compare"), Path: Path, Weight: 30})
	}
	intro, page := s.Adopt(Path), pageOf(s)
	page.Prepare = func(v *site.View) error {
		text, err := s.Introduce(v, intro)
		offer, offerErr := offered(s, suppliers)
		if err := fault.Join(err, offerErr); err != nil {
			return err
		}
		data, err := newPage(s, offer.variants, defaults(s.Settings.Home, offer.variants), compare.Options{})
		if err != nil {
			return err
		}
		data.Text, data.Lacking = text, offer.lacking
		v.Data, v.Contents, v.Styles = data, nil, []string{styles}
		if data.Shown != nil {
			v.Charts, v.Scripts = true, scripts
		}
		return nil
	}
	s.AddPage(page)
	s.AddGroup(dataFolder, func() ([]site.Output, error) {
		offer, err := offered(s, suppliers)
		if err != nil || len(offer.variants) < 2 {
			return nil, err
		}
		return dataFiles(s.Locale, offer.variants)
	})
	return nil
}
