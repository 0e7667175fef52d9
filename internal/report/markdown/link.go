package markdown

import (
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/renderer/html"
	"github.com/yuin/goldmark/util"

	"lexis/internal/fault"
)

// LinkType says how a link is written.
type LinkType uint8

// The types of link.
const (
	Hyperlink LinkType = iota // [text](target)
	Image                     // ![description](target)
	Reference                 // @target
	Glossary                  // made by [Document.LinkTerms]
)

// Link is anything that points elsewhere.
type Link struct {
	Type   LinkType
	At     fault.Pos
	Target string // as written
	Title  string // shown when the pointer rests on it
	Shown  string // the text of a reference, set by the caller
}

var links = syntax{
	collect: func(d *Document) {
		for _, n := range all[ast.Node](d.root) {
			var l *Link
			switch n := n.(type) {
			case *reference:
				l = n.link
			case *ast.Link:
				l = &Link{At: d.pos(n.Pos()), Target: unescape(n.Destination), Title: unescape(n.Title)}
			case *ast.AutoLink:
				l = &Link{At: d.pos(n.Pos()), Target: string(n.URL(d.source))}
				if n.AutoLinkType == ast.AutoLinkEmail && !strings.HasPrefix(l.Target, "mailto:") {
					l.Target = "mailto:" + l.Target
				}
			case *ast.Image:
				l = &Link{Type: Image, At: d.pos(n.Pos()), Target: unescape(n.Destination), Title: unescape(n.Title)}
				if !n.HasChildren() {
					d.faults.Add(l.At.Errorf("the image %s has no description", l.Target).
						Hintf("say what it shows between the square brackets"))
				}
			default:
				continue
			}
			d.Links, d.links[n] = append(d.Links, l), l
		}
	},
	render: func(w *writer, to renderer.NodeRendererFuncRegisterer) {
		to.Register(ast.KindLink, wrapper(func(n ast.Node) (string, string) { return w.anchor(w.doc.links[n]) }))
		to.Register(ast.KindAutoLink, leaf(func(n *ast.AutoLink) string {
			before, after := w.anchor(w.doc.links[n])
			return before + escape(string(n.Label(w.doc.source))) + after
		}))
		to.Register(ast.KindImage, leaf(func(n ast.Node) string {
			l := w.doc.links[n]
			return `<img src="` + w.address(l) + `" alt="` + escape(w.doc.plain(n)) + `"` + titleOf(l) + ">"
		}))
	},
}

// address returns a link's address, ready for an attribute.
func (w *writer) address(l *Link) string {
	address := l.Target
	if w.Address != nil {
		address = w.Address(l)
	}
	if html.IsDangerousURL([]byte(address)) {
		return ""
	}
	return escape(string(util.URLEscape([]byte(address), false)))
}

func (w *writer) anchor(l *Link) (before, after string) {
	address := w.address(l)
	if address == "" {
		return "", ""
	}
	class := map[LinkType]string{Reference: ` class="reference"`, Glossary: ` class="term"`}[l.Type]
	return `<a` + class + ` href="` + address + `"` + titleOf(l) + ">", "</a>"
}

func titleOf(l *Link) string {
	if l.Title == "" {
		return ""
	}
	return ` title="` + escape(l.Title) + `"`
}
