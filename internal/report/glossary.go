package report

import (
	"regexp"
	"strings"

	"lexis/internal/report/markdown"
)

// glossaryID is that of the page whose headings are the site's technical terms.
const glossaryID = "glossary"

// bracketed matches the further names of a term, as in "Total fertility rate (TFR, total fertility)".
var bracketed = regexp.MustCompile(`\s*\((.*)\)$`)

// termsOf returns the entries of a glossary, which has only been parsed.
func termsOf(glossary *Report) []markdown.Term {
	var terms []markdown.Term
	for _, p := range glossary.body.Passages() {
		if p.ID == "" || p.Text == "" {
			continue
		}
		names := []string{bracketed.ReplaceAllString(p.Heading, "")}
		if m := bracketed.FindStringSubmatch(p.Heading); m != nil {
			names = append(names, strings.Split(m[1], ", ")...)
		}
		definition, _, _ := strings.Cut(p.Text, ". ")
		terms = append(terms, markdown.NewTerm(p.ID, strings.TrimSuffix(definition, ".")+".", names))
	}
	return terms
}

// linkTerms leads the first mention of each term to the glossary.
func (r *Report) linkTerms(ix *Index) {
	glossary := ix.byID[glossaryID]
	if glossary == nil || glossary == r {
		return
	}
	for _, l := range r.body.LinkTerms(ix.terms) {
		r.targets[l] = target{path: glossary.Path, anchor: l.Target, report: glossary}
	}
}
