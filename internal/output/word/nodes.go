package word

import (
	"bytes"
	"slices"
	"strings"

	"golang.org/x/net/html"
)

// element returns a new element, given its attributes' names and values in turn.
func element(tag string, attributes ...string) *html.Node {
	n := &html.Node{Type: html.ElementNode, Data: tag}
	for pair := range slices.Chunk(attributes, 2) {
		n.Attr = append(n.Attr, html.Attribute{Key: pair[0], Val: pair[1]})
	}
	return n
}

func text(s string) *html.Node { return &html.Node{Type: html.TextNode, Data: s} }

// adopt moves nodes to the end of parent, and returns parent.
func adopt(parent *html.Node, nodes ...*html.Node) *html.Node {
	for _, n := range nodes {
		remove(n)
		parent.AppendChild(n)
	}
	return parent
}

func remove(nodes ...*html.Node) {
	for _, n := range nodes {
		if n.Parent != nil {
			n.Parent.RemoveChild(n)
		}
	}
}

// replace puts nodes, which may hold old's children, in the place of old.
func replace(old *html.Node, nodes ...*html.Node) {
	for _, n := range nodes {
		remove(n)
		old.Parent.InsertBefore(n, old)
	}
	remove(old)
}

func children(n *html.Node) []*html.Node { return slices.Collect(n.ChildNodes()) }

func attribute(n *html.Node, key string) string {
	if i := slices.IndexFunc(n.Attr, func(a html.Attribute) bool { return a.Key == key }); i >= 0 {
		return n.Attr[i].Val
	}
	return ""
}

// is reports whether n is an element with a tag, or with a class given as ".class".
func is(n *html.Node, selector string) bool {
	if class, ok := strings.CutPrefix(selector, "."); ok {
		return slices.Contains(strings.Fields(attribute(n, "class")), class)
	}
	return n.Type == html.ElementNode && n.Data == selector
}

// all returns the elements below root that match any of the selectors of [is].
func all(root *html.Node, selectors ...string) []*html.Node {
	var found []*html.Node
	for n := range root.Descendants() {
		if slices.ContainsFunc(selectors, func(s string) bool { return is(n, s) }) {
			found = append(found, n)
		}
	}
	return found
}

func within(n *html.Node, selector string) bool {
	return slices.ContainsFunc(slices.Collect(n.Ancestors()), func(a *html.Node) bool { return is(a, selector) })
}

func textOf(root *html.Node) string {
	var b strings.Builder
	for n := range root.Descendants() {
		if n.Type == html.TextNode {
			b.WriteString(n.Data)
		}
	}
	return strings.TrimSpace(b.String())
}

func render(n *html.Node) []byte {
	var b bytes.Buffer
	_ = html.Render(&b, n) // a buffer takes all, and no void element is given children
	return b.Bytes()
}

// paragraph returns a paragraph of the content in one of Word's styles.
func paragraph(style string, content ...*html.Node) *html.Node {
	return adopt(element("div", "data-custom-style", style), adopt(element("p"), content...))
}

// setStyle makes an element a paragraph in one of Word's styles.
func setStyle(n *html.Node, style string) { replace(n, paragraph(style, children(n)...)) }
