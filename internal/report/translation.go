package report

import (
	"net/url"
	"slices"
	"strings"

	"lexis/internal/report/markdown"
)

// FollowTranslations lets the report's links serve in any of the given languages. A link to results.cs.md becomes one
// to results.md, and a link to a heading of an original leads to the heading at the same place in its translation, or
// to the top of that if their headings do not pair up. originalOf returns what a report translates, or nil.
// It precedes [Report.Link].
func (r *Report) FollowTranslations(ix *Index, languages []string, originalOf func(*Report) *Report) {
	for _, d := range r.documents() {
		for _, l := range d.Links {
			u, err := url.Parse(l.Target)
			if l.Type == markdown.Reference || err != nil || u.Scheme != "" || u.Host != "" {
				continue
			}
			before := *u
			for _, code := range languages {
				if stem, ok := strings.CutSuffix(u.Path, "."+code+".md"); ok {
					u.Path = stem + ".md"
				}
			}
			if to, err := r.locate(ix, u.Path); err == nil && ix.byPath[to] != nil && u.Fragment != "" {
				u.Fragment = ix.byPath[to].anchorFor(u.Fragment, originalOf(ix.byPath[to]))
			}
			if *u != before {
				l.Target = u.String()
			}
			if l.Target == "" && before.Fragment != "" {
				l.Target = "#"
			}
		}
	}
}

// anchorFor returns r's counterpart of an anchor of its original, which may be nil.
func (r *Report) anchorFor(anchor string, original *Report) string {
	named := func(h *markdown.Heading) bool { return h.Named(anchor) }
	if original == nil || slices.ContainsFunc(r.body.Headings, named) {
		return anchor
	}
	switch i := slices.IndexFunc(original.body.Headings, named); {
	case i < 0:
		return anchor
	case len(original.body.Headings) == len(r.body.Headings):
		return r.body.Headings[i].ID
	}
	return ""
}
