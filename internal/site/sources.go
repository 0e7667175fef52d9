package site

import (
	"html/template"
	"maps"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"lexis/internal/fault"
	"lexis/internal/table"
)

const sourcesPath = "sources/index.html"

// SourcesView is the Data of the page of sources and licences.
type SourcesView struct {
	Text         template.HTML // of content/pages/sources.md
	Publications []Credit      // those that reports follow
	Data         []Credit      // the citations under exhibits
	Missing      []Credit      // the files that exhibits lack
	Bases        map[string]int
	Licences     []Link // of the bundled libraries and fonts
}

// Credit is a source with the pages that use it.
type Credit struct {
	Text   string
	UsedBy []Link
}

// credits gathers sources by their text.
type credits map[string]*Credit

func (c credits) add(text string, user Link) {
	if text = strings.TrimRight(strings.TrimSpace(text), "."); text == "" {
		return
	}
	if c[text] == nil {
		c[text] = &Credit{Text: text}
	}
	if !slices.Contains(c[text].UsedBy, user) {
		c[text].UsedBy = append(c[text].UsedBy, user)
	}
}

func (c credits) sorted() []Credit {
	var list []Credit
	// Decomposed, an accented letter sorts beside its plain one.
	key := func(text string) string { return norm.NFD.String(strings.ToLower(text)) + text }
	for _, text := range slices.SortedFunc(maps.Keys(c), func(a, b string) int { return strings.Compare(key(a), key(b)) }) {
		list = append(list, *c[text])
	}
	return list
}

func addSources(s *Site) error {
	intro := s.Adopt(sourcesPath)
	s.AddLink(Link{Title: s.Locale.T("Sources"), Path: sourcesPath, Weight: 80})
	s.AddPage(Page{
		Path: sourcesPath, Title: s.Locale.T("Sources and licences"), Template: "sources.html", Styles: []string{overviewStyles},
		Description: s.Locale.T("What the numbers on this site rest on, and the terms on which they may be used."),
		Prepare: func(v *View) error {
			text, err := s.Introduce(v, intro)
			o, outlookErr := s.outlook()
			if err := fault.Join(err, outlookErr, s.CalculateAll()); err != nil {
				return err
			}
			sources := s.sources(o)
			sources.Text, v.Data = text, &sources
			for _, h := range []struct {
				shown bool
				Heading
			}{
				{len(sources.Bases) > 0, Heading{2, "sources-bases", s.Locale.T("What a number rests on")}},
				{sources.Publications != nil, Heading{2, "sources-publications", s.Locale.T("Publications")}},
				{sources.Data != nil, Heading{2, "sources-data", s.Locale.T("Data and assumptions")}},
				{sources.Missing != nil, Heading{2, "sources-missing", s.Locale.T("Data that this site was built without")}},
				{true, Heading{2, "sources-licences", s.Locale.T("Licences")}},
			} {
				if h.shown {
					v.Contents = append(v.Contents, h.Heading)
				}
			}
			return nil
		},
	})
	return nil
}

func (s *Site) sources(o *outlook) SourcesView {
	v := SourcesView{Bases: map[string]int{}}
	publications, data, missing := credits{}, credits{}, credits{}
	use := func(p table.Provenance, user Link) {
		for _, source := range p.Sources {
			data.add(source, user)
		}
		for _, need := range p.Missing {
			missing.add(need.ForReaders(), user)
		}
	}
	if o != nil {
		use(o.provenance(), Link{Title: s.Locale.T("Home page"), Path: homePath})
	}
	for _, r := range s.all() {
		user := Link{Title: r.Title, Path: r.Path}
		publications.add(r.Citation, user)
		for _, e := range r.Exhibits {
			v.Bases[e.Table.Basis.String()]++
			use(e.Table.Provenance, user)
		}
	}
	v.Publications, v.Data, v.Missing = publications.sorted(), data.sorted(), missing.sorted()
	for _, name := range s.themeFiles("assets") {
		if work, ok := strings.CutSuffix(path.Base(name), ".LICENSE.txt"); ok && s.outputs[name].Make != nil {
			v.Licences = append(v.Licences, Link{Title: work, Path: name})
		}
	}
	return v
}
