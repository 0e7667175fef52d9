package markdown

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"golang.org/x/text/unicode/norm"

	"lexis/internal/fault"
)

// Heading is a heading with its anchor.
type Heading struct {
	Level int // from 2, since the title is the page's only first-level heading
	ID    string
	At    fault.Pos
	// Former is the id that the first release made of the same text, if that is another. It stays an anchor.
	Former string

	doc  *Document
	node *ast.Heading
}

// Text returns the heading without markup.
func (h *Heading) Text() string { return h.doc.plain(h.node) }

// Named reports whether an anchor leads to the heading.
func (h *Heading) Named(anchor string) bool {
	return anchor == h.ID || anchor != "" && anchor == h.Former
}

var headings = syntax{
	parse:   []parser.Option{parser.WithHeadingAttribute()},
	collect: collectHeadings,
	render: func(w *writer, to renderer.NodeRendererFuncRegisterer) {
		byNode := w.doc.headingsByNode()
		to.Register(ast.KindHeading, wrapper(func(n *ast.Heading) (string, string) {
			h := byNode[n]
			start := fmt.Sprintf(`<h%d id="%s">`, h.Level, escape(w.IDPrefix+h.ID))
			if h.Former != "" {
				start += `<span id="` + escape(w.IDPrefix+h.Former) + `"></span>`
			}
			return start, fmt.Sprintf("</h%d>\n", h.Level)
		}))
	},
}

func (d *Document) headingsByNode() map[ast.Node]*Heading {
	byNode := make(map[ast.Node]*Heading, len(d.Headings))
	for _, h := range d.Headings {
		byNode[h.node] = h
	}
	return byNode
}

func collectHeadings(d *Document) {
	nodes := all[*ast.Heading](d.root)
	shift := 0
	if slices.ContainsFunc(nodes, func(n *ast.Heading) bool { return n.Level == 1 }) {
		shift = 1
	}
	taken := map[string]int{"main": 1} // how often each id has been wanted; a page's main element has the first
	for _, b := range d.Blocks {
		taken[b.YAML.Get("id").String()] = 1
	}
	for _, n := range nodes {
		h := &Heading{Level: min(n.Level+shift, 6), At: d.pos(n.Pos()), doc: d, node: n}
		d.Headings = append(d.Headings, h)
		attribute, _ := n.AttributeString("id")
		if id, _ := attribute.([]byte); len(id) > 0 {
			h.ID = string(id)
			if taken[h.ID]++; taken[h.ID] > 1 {
				d.faults.Add(h.At.Errorf("the id %q is used twice", h.ID).Hintf("give this heading another"))
			}
		}
	}
	free := func(stem string) string {
		id := stem
		for ; taken[id] > 0; id = fmt.Sprintf("%s-%d", stem, taken[stem]) {
			taken[stem]++
		}
		taken[id] = 1
		return id
	}
	// The ids without marks are given out first, so that each leads where it always has.
	var marked []*Heading
	for _, h := range d.Headings {
		if h.ID != "" {
			continue
		}
		bare := bareSlug(h.Text()) // values are still empty, so the id outlasts a new number
		h.ID = free(cmp.Or(bare, "section"))
		if slug(h.Text()) != bare {
			marked = append(marked, h)
		}
	}
	for _, h := range marked {
		h.Former, h.ID = h.ID, free(slug(h.Text()))
	}
}

// slug returns text in lower case, with a hyphen between its words. Latin, Greek and Cyrillic letters lose their
// accents. Other scripts keep their marks, which in Thai or Hindi are the vowels.
func slug(text string) string {
	keepsMarks := false
	kept := strings.Map(func(c rune) rune {
		switch {
		case c == '’':
			return -1
		case !unicode.IsMark(c):
			keepsMarks = unicode.IsLetter(c) && !unicode.In(c, unicode.Latin, unicode.Greek, unicode.Cyrillic)
		case !keepsMarks || unicode.Is(unicode.Variation_Selector, c):
			return -1
		}
		return unicode.ToLower(c)
	}, norm.NFD.String(text))
	return norm.NFC.String(hyphenate(kept, unicode.Letter, unicode.Digit, unicode.Mark))
}

// bareSlug is [slug] without the marks of any script, as the first release made it.
func bareSlug(text string) string {
	bare := strings.Map(func(c rune) rune {
		if unicode.Is(unicode.Mn, c) || c == '’' {
			return -1
		}
		return unicode.ToLower(c)
	}, norm.NFD.String(text))
	return hyphenate(bare, unicode.Letter, unicode.Digit)
}

// hyphenate joins the runs of the given kinds of character with hyphens.
func hyphenate(text string, kinds ...*unicode.RangeTable) string {
	return strings.Join(strings.FieldsFunc(text, func(c rune) bool { return !unicode.In(c, kinds...) }), "-")
}
