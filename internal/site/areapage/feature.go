// Package areapage makes the page that leads to each area of a projection: a search box, a map, a ranking and profiles.
//
// There may be thousands of areas, so there is one page, whose script loads the profiles in chunks and draws them.
package areapage

import (
	"fmt"
	"net/url"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/report"
	"lexis/internal/site"
)

// Feature adds a page of areas for each projection that has any.
func Feature() site.Feature {
	return site.Feature{Name: "areas", Keys: []string{settingsKey}, Setup: addPages, Areas: areasOf, Labels: labelsOf}
}

const (
	folder = "areas/"
	// mostSearched is the number of areas of a level up to which the site's own search finds them too.
	mostSearched = 1000
)

var scripts = []string{
	"assets/js/dom.js", "assets/js/areas-map.js", "assets/js/areas-profile.js", "assets/js/areas-search.js",
	"assets/js/areas.js",
}

func addPages(s *site.Site) error {
	all, err := projections(s)
	if err != nil || len(all) == 0 {
		return err
	}
	if slices.ContainsFunc(s.Reports, func(r *report.Report) bool { return strings.EqualFold(r.ID+"/", folder) }) {
		return nil // the site has its own
	}
	s.AddLink(site.Link{Title: s.Locale.T("Areas"), Path: all[0].path(), Weight: 25})
	s.AreasPath = all[0].path()
	s.AddTo(site.Report, "areas-profile-link", nil)
	for _, p := range all {
		p.addPage(all)
		s.AddGroup(p.folder+"data/", p.files)
		s.AddSearch(p.searchEntries)
	}
	return nil
}

func (p *projection) path() string { return p.folder + "index.html" }

func (p *projection) addPage(all []*projection) {
	s := p.site
	intro := s.Adopt(p.path())
	page := site.Page{
		Path: p.path(), Title: s.Locale.T("Areas"), Template: "areas.html", Styles: []string{"assets/css/areas.css"},
		Description: s.Locale.T("Find an area, see how its population changes, and set it beside the others."),
	}
	if len(all) > 1 {
		page.Title += ": " + p.title()
	}
	page.Prepare = func(v *site.View) error {
		text, err := s.Introduce(v, intro)
		data, dataErr := p.page()
		if err := fault.Join(err, dataErr); err != nil {
			return err
		}
		for _, other := range all {
			if other != p {
				data.Others = append(data.Others, site.Link{Title: other.title(), Path: other.path()})
			}
		}
		data.Text, v.Data, v.Contents = text, data, nil
		if data.Catalogue != nil {
			v.Charts, v.Scripts = true, scripts
		}
		return nil
	}
	s.AddPage(page)
}

// files lists the page's data. A chunk's pyramids are calculated only when it is wanted.
func (p *projection) files() ([]site.Output, error) {
	a, err := p.atlas()
	if err != nil || a == nil {
		return nil, err
	}
	var outputs []site.Output
	script := func(name string, content func() ([]byte, error)) {
		outputs = append(outputs, site.Output{Path: p.folder + "data/" + name + ".js", Make: func() ([]byte, error) {
			text, err := content()
			return fmt.Appendf(nil, "LexisAreas.put(%q, %s);\n", name, text), err
		}})
	}
	for k, l := range a.levels {
		script(fmt.Sprint("ranking-", k), func() ([]byte, error) { return a.rankingData(l) })
		if l.outline != nil {
			script(fmt.Sprint("map-", k), l.outline.data)
		}
		for c := range l.chunks() {
			script(fmt.Sprint("profiles-", k, "-", c), func() ([]byte, error) { return a.profiles(l, c) })
		}
	}
	ranking := site.Output{Path: p.rankingFile(), Make: func() ([]byte, error) { return a.rankingCSV(a.levels[0]) }}
	return append(outputs, ranking, site.Output{Path: p.populationFile(), Make: a.populationCSV}), nil
}

func (p *projection) rankingFile() string { return p.folder + "data/ranking.csv" }

func (p *projection) populationFile() string { return p.folder + "data/population.csv" }

func (p *projection) searchEntries() ([]site.Entry, error) {
	a, err := p.atlas()
	if err != nil || a == nil {
		return nil, err
	}
	var entries []site.Entry
	for _, l := range a.levels {
		if l.name == whole || len(l.ids) > mostSearched {
			continue
		}
		for i, id := range l.ids {
			address := url.Values{"area": {id}, "level": {l.name}}.Encode()
			entries = append(entries, site.Entry{Title: l.names[i], Within: l.label, Path: p.path() + "#" + address})
		}
	}
	return entries, nil
}

// areasOf lists the areas or groups of the site's first projection with areas, for the reports that are repeated.
func areasOf(s *site.Site, level string) ([]report.Area, error) {
	all, err := projections(s)
	if err != nil {
		return nil, err
	}
	if len(all) == 0 {
		return nil, fault.Errorf("no projection of this site has areas").
			Hintf("give a base population the column `area`, or remove `each`")
	}
	a, err := all[0].atlas()
	if err != nil || a == nil {
		return nil, err
	}
	var known []string
	for _, l := range a.levels[:len(a.levels)-1] {
		if known = append(known, l.name); l.name != level {
			continue
		}
		areas := make([]report.Area, len(l.ids))
		for i, id := range l.ids {
			areas[i] = report.Area{Level: level, Label: id, Name: l.names[i]}
		}
		return areas, nil
	}
	return nil, fault.Errorf("the scenario %s has no level %q", all[0].ID, level).Suggest(level, known)
}
