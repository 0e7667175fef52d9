package markdown

import (
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/text"
)

// Term is an entry of a glossary.
type Term struct {
	id, definition string
	starts         []string // the names in lower case, which are quicker to look for than the pattern
	pattern        *regexp.Regexp
}

// NewTerm returns the entry with the given anchor. Each name is also found with a plural s.
func NewTerm(id, definition string, names []string) Term {
	t := Term{id: id, definition: definition}
	var quoted []string
	for _, name := range names {
		if name = strings.TrimSpace(name); name != "" {
			t.starts, quoted = append(t.starts, strings.ToLower(name)), append(quoted, regexp.QuoteMeta(name))
		}
	}
	t.pattern = regexp.MustCompile(`(?i)(?:^|[^\pL\pN-])((?:` + strings.Join(quoted, "|") + `)s?)(?:[^\pL\pN-]|$)`)
	return t
}

// find returns where the term stands in s, or nil.
func (t Term) find(s, lower string) []int {
	if !slices.ContainsFunc(t.starts, func(name string) bool { return strings.Contains(lower, name) }) {
		return nil
	}
	if m := t.pattern.FindStringSubmatchIndex(s); m != nil {
		return m[2:]
	}
	return nil
}

// LinkTerms makes a link of the first mention of each term in the running text, and returns those links. The target of
// each is the term's anchor. It follows the deciding of conditions, and does nothing new when it is called again.
func (d *Document) LinkTerms(terms []Term) []*Link {
	if d.terms != nil {
		return d.terms
	}
	left := slices.Clone(terms)
	for _, n := range shown(d.root) {
		if t, ok := n.(*ast.Text); ok && !t.IsRaw() && isProse(t) {
			left = d.linkWithin(t, left)
		}
	}
	return d.terms
}

// linkWithin links the terms that a text mentions, and returns the others. Of two that overlap it takes the earlier,
// or else the longer.
func (d *Document) linkWithin(n *ast.Text, terms []Term) []Term {
	for {
		s := string(n.Value(d.source))
		lower, first := strings.ToLower(s), -1
		var place []int
		for i, t := range terms {
			at := t.find(s, lower)
			if at != nil && (first < 0 || at[0] < place[0] || at[0] == place[0] && at[1] > place[1]) {
				first, place = i, at
			}
		}
		if first < 0 {
			return terms
		}
		start, link := n.Segment.Start, ast.NewLink()
		link.AppendChild(link, ast.NewTextSegment(text.NewSegment(start+place[0], start+place[1])))
		n.Parent().InsertBefore(n.Parent(), n, ast.NewTextSegment(text.NewSegment(start, start+place[0])))
		n.Parent().InsertBefore(n.Parent(), n, link)
		n.Segment = text.NewSegment(start+place[1], n.Segment.Stop)
		l := &Link{Type: Glossary, At: d.pos(start), Target: terms[first].id, Title: terms[first].definition}
		d.links[link], d.terms = l, append(d.terms, l)
		terms = slices.Delete(terms, first, first+1)
	}
}

// isProse reports whether a link may be put in the place of n.
func isProse(n ast.Node) bool {
	for ; n != nil; n = n.Parent() {
		switch n.Kind() {
		case ast.KindLink, ast.KindImage, ast.KindCodeSpan, ast.KindHeading:
			return false
		}
	}
	return true
}
