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

	doc  *Document
	node *ast.Heading
}

// Text returns the heading without markup.
func (h *Heading) Text() string { return h.doc.plain(h.node) }

var headings = syntax{
	parse:   []parser.Option{parser.WithHeadingAttribute()},
	collect: collectHeadings,
	render: func(w *writer, to renderer.NodeRendererFuncRegisterer) {
		byNode := w.doc.headingsByNode()
		to.Register(ast.KindHeading, wrapper(func(n *ast.Heading) (string, string) {
			h := byNode[n]
			return fmt.Sprintf(`<h%d id="%s">`, h.Level, escape(w.IDPrefix+h.ID)), fmt.Sprintf("</h%d>\n", h.Level)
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
	for _, h := range d.Headings {
		if h.ID != "" {
			continue
		}
		stem := cmp.Or(slug(h.Text()), "section") // values are still empty, so the id outlasts a new number
		for h.ID = stem; taken[h.ID] > 0; h.ID = fmt.Sprintf("%s-%d", stem, taken[stem]) {
			taken[stem]++
		}
		taken[h.ID] = 1
	}
}

// slug returns text in lower case, without accents, and with a hyphen between its words.
func slug(text string) string {
	bare := strings.Map(func(c rune) rune {
		if unicode.Is(unicode.Mn, c) || c == '’' {
			return -1
		}
		return unicode.ToLower(c)
	}, norm.NFD.String(text))
	return strings.Join(strings.FieldsFunc(bare, func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) }), "-")
}
