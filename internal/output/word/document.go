package word

import (
	"fmt"
	"strings"

	"golang.org/x/net/html"
)

// document is the HTML that pandoc reads.
type document struct {
	root, body *html.Node
	single     bool
}

// newDocument takes the chapters out of a book's page. Word has no use for its cover, or for lists without page
// numbers, but a whole site keeps the list of its chapters.
func newDocument(page *html.Node, src Source) *document {
	head := adopt(element("head"), adopt(element("title"), text(src.Title)))
	for _, field := range [][2]string{{"subtitle", src.Subtitle}, {"author", src.Author}} {
		if field[1] != "" {
			adopt(head, element("meta", "name", field[0], "content", field[1]))
		}
	}
	d := &document{body: element("body"), single: src.Single}
	d.root = adopt(element("html", "lang", attribute(all(page, "html")[0], "lang")), head, d.body)
	if contents := all(page, ".toc"); !src.Single && len(contents) > 0 {
		list := adopt(d.body, all(contents[0], "h1")...)
		for _, entry := range all(contents[0], ".toc-chapter") {
			adopt(list, paragraph("Compact", children(entry)...))
		}
	}
	for i, chapter := range all(page, ".chapter") {
		if src.Single && i == 0 { // its title and summary are the document's
			remove(all(chapter, ".lede")...)
			for _, title := range all(chapter, "h1") {
				replace(title, element("div", "id", attribute(title, "id")))
			}
		}
		adopt(d.body, children(chapter)...)
	}
	return d
}

// restyle says with Word's styles what the page says with classes.
func (d *document) restyle() {
	remove(all(d.body, "script", "style", "svg", "iframe", ".visually-hidden")...)
	d.raiseHeadings()
	d.markFootnotes()
	for _, table := range all(d.body, "table") {
		restyleTable(table)
	}
	for _, figure := range all(d.body, "figure") {
		restyleExhibit(figure)
	}
	for _, badge := range all(d.body, ".basis") {
		if !within(badge, "dt") {
			adopt(badge, text("."))
			badge.Data = "strong"
		}
	}
	for _, lede := range all(d.body, ".lede") {
		setStyle(lede, "Abstract")
	}
	for _, n := range all(d.body, ".citation", ".exhibit-continued") {
		setStyle(n, "Caption Detail")
	}
	for _, notes := range all(d.body, ".exhibit-notes") {
		for _, title := range all(notes, "p") {
			replace(title, paragraph("Caption", text(textOf(title))))
		}
	}
	for _, list := range all(d.body, ".references") {
		for _, entry := range all(list, "li") {
			setStyle(entry, "Bibliography")
		}
		replace(list, children(list)...)
	}
	for _, formula := range all(d.body, ".formula") {
		if is(formula, "div") {
			formula.Data = "p"
		}
	}
	for _, item := range all(d.body, "li") { // pandoc drops the id of an item
		if id := attribute(item, "id"); id != "" {
			item.InsertBefore(element("span", "id", id), item.FirstChild)
			item.Attr = nil
		}
	}
	for _, wrapper := range all(d.body, ".chapter-head", ".prose") {
		replace(wrapper, children(wrapper)...)
	}
}

// raiseHeadings makes the sections of a single report headings of the first level.
func (d *document) raiseHeadings() {
	for _, h := range all(d.body, "h2", "h3", "h4", "h5", "h6") {
		if d.single && !afterReport(h) {
			h.Data = fmt.Sprintf("h%c", h.Data[1]-1)
		}
	}
}

// afterReport reports whether a heading follows one of the first level that the page itself has, as the references do.
func afterReport(h *html.Node) bool {
	top := h
	for top.Parent != nil && !is(top.Parent, "body") {
		top = top.Parent
	}
	for n := top.PrevSibling; n != nil; n = n.PrevSibling {
		if is(n, ".chapter-head") {
			return len(all(n, "h1")) > 0
		}
	}
	return false
}

// markFootnotes pairs each mark with its note, for filter.lua.
func (d *document) markFootnotes() {
	remove(all(d.body, ".footnote-backref")...)
	for _, list := range all(d.body, ".footnotes") {
		var notes []*html.Node
		for _, item := range all(list, "li") {
			if id := attribute(item, "id"); id != "" {
				notes = append(notes, adopt(element("div", "data-note", id), children(item)...))
			}
		}
		replace(list, notes...)
	}
	for _, mark := range all(d.body, ".footnote-ref") {
		number := adopt(element("sup"), children(mark)...)
		id := strings.TrimPrefix(attribute(mark, "href"), "#")
		replace(mark.Parent, adopt(element("span", "data-note", id), number))
	}
}

// restyleExhibit lays a figure or a table out as paragraphs that stay together: caption, content, notes and source.
func restyleExhibit(figure *html.Node) {
	style := "Image Caption"
	if is(figure, ".exhibit-table") {
		style = "Table Caption"
	}
	for _, caption := range all(figure, "figcaption") {
		details := all(caption, ".exhibit-subtitle")
		remove(details...)
		for _, number := range all(caption, ".exhibit-number") {
			adopt(number, text("."))
		}
		for _, heading := range all(caption, ".exhibit-heading") {
			heading.Attr = nil
		}
		if first := caption.FirstChild; first != nil && first.Type == html.TextNode {
			first.Data = strings.TrimLeft(first.Data, " \n")
		}
		target := adopt(element("span", "id", attribute(figure, "id")), children(caption)...)
		parts := []*html.Node{paragraph(style, target)}
		for _, detail := range details {
			parts = append(parts, paragraph("Caption Detail", detail))
		}
		replace(caption, parts...)
	}
	for _, foot := range all(figure, ".exhibit-foot", ".exhibit-card") {
		lines := all(foot, "p")
		for i, line := range lines {
			if i < len(lines)-1 {
				setStyle(line, "Exhibit Note")
			} else {
				setStyle(line, "Exhibit Source")
			}
		}
	}
	replace(figure, children(figure)...)
}
