package site

import (
	"cmp"
	"fmt"
	"math"
	"net/url"
	"path"
	"slices"
	"strings"

	"lexis/internal/report"
	"lexis/internal/report/exhibit"
	"lexis/internal/table"
)

// Datasets describes the data of a page's figures and tables, as JSON-LD in the vocabulary of schema.org.
type Datasets struct {
	Context string    `json:"@context"`
	Graph   []dataset `json:"@graph"`
}

type dataset struct {
	Type        string   `json:"@type"`
	Name        string   `json:"name"`
	Description string   `json:"description"`
	URL         string   `json:"url"`
	Language    string   `json:"inLanguage"`
	Version     string   `json:"version,omitempty"`
	Years       string   `json:"temporalCoverage,omitempty"`
	Creator     *thing   `json:"creator,omitempty"`
	Licence     any      `json:"license,omitempty"`
	Sources     []string `json:"citation,omitempty"`
	Catalog     thing    `json:"includedInDataCatalog"`
	Downloads   []thing  `json:"distribution"`
}

type thing struct {
	Type    string `json:"@type"`
	Name    string `json:"name,omitempty"`
	URL     string `json:"url,omitempty"`
	Format  string `json:"encodingFormat,omitempty"`
	Content string `json:"contentUrl,omitempty"`
}

// datasets describes each exhibit of a calculated document that has data, and is nil if none has.
func (s *Site) datasets(r *report.Report) *Datasets {
	beside := func(name string) string { return cmp.Or(s.Address(path.Join(path.Dir(r.Path), name)), name) }
	var all []dataset
	for _, e := range r.Exhibits {
		if !e.HasData() {
			continue
		}
		d := dataset{
			Type: "Dataset", Name: e.Title, Description: describe(r, e), URL: beside("index.html") + "#" + e.ID,
			Language: cmp.Or(s.fallback(r.Path), s.Locale.Code), Version: s.Edition, Years: yearsOf(e.Table),
			Licence: licenceOf(s.Settings.Licence), Sources: e.Table.Sources,
			Catalog:   thing{Type: "DataCatalog", Name: s.Title(), URL: s.BaseURL},
			Downloads: []thing{{Type: "DataDownload", Format: "text/csv", Content: beside(e.ID + ".csv")}},
		}
		if s.Settings.Publisher != "" {
			d.Creator = &thing{Type: "Organization", Name: s.Settings.Publisher}
		}
		all = append(all, d)
	}
	if all == nil {
		return nil
	}
	return &Datasets{"https://schema.org", all}
}

// describe says what an exhibit shows, where it stands, and what its numbers rest on.
func describe(r *report.Report, e *exhibit.Exhibit) string {
	title := e.ImageTitle()
	if e.Unit != "" {
		title = strings.TrimRight(title, ".") + " (" + e.Unit + ")"
	}
	return fmt.Sprintf("%s. %s, %s. %s", strings.TrimRight(title, "."), r.Title, e.Name(), e.ImageSource())
}

// licenceOf returns a licence as an address if it is one, and as a named work otherwise.
func licenceOf(text string) any {
	u, err := url.Parse(text)
	switch {
	case text == "":
		return nil
	case err == nil && u.Host != "" && !strings.Contains(text, " "):
		return text
	}
	return thing{Type: "CreativeWork", Name: text}
}

// yearsOf returns the years of a table as an interval of ISO 8601, or "" if it has none.
func yearsOf(t *table.Table) string {
	i := slices.Index(t.Dims(), "year")
	if i < 0 {
		return ""
	}
	first, last := math.MaxInt, math.MinInt
	for _, time := range table.Times(t.Axes[i].Labels) {
		first, last = min(first, time.First), max(last, time.First+max(time.Years-1, 0))
	}
	switch {
	case first > last:
		return ""
	case first == last:
		return fmt.Sprint(first)
	}
	return fmt.Sprintf("%d/%d", first, last)
}
