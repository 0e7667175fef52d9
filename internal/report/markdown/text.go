package markdown

import (
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/util"
)

// Passage is the text from one heading to the next, without markup, formulas or blocks.
type Passage struct {
	ID, Heading string // empty before the first heading
	Text        string
}

// Passages returns the document's text, for searching.
func (d *Document) Passages() []Passage {
	byNode := d.headingsByNode()
	passages, texts := []Passage{{}}, [][]string{nil}
	for n := d.root.FirstChild(); n != nil; n = n.NextSibling() {
		if h := byNode[n]; h != nil {
			passages, texts = append(passages, Passage{ID: h.ID, Heading: h.Text()}), append(texts, nil)
		} else {
			texts[len(texts)-1] = append(texts[len(texts)-1], d.plain(n))
		}
	}
	for i := range passages {
		passages[i].Text = oneLine(strings.Join(texts[i], " "))
	}
	if passages[0].Text == "" {
		return passages[1:]
	}
	return passages
}

// Text returns the whole document on one line, without markup.
func (d *Document) Text() string { return d.plain(d.root) }

func (d *Document) plain(root ast.Node) string {
	var b strings.Builder
	for _, n := range shown(root) {
		switch n := n.(type) {
		case *ast.Text:
			if n.IsRaw() {
				b.Write(n.Value(d.source))
			} else {
				b.WriteString(unescape(n.Value(d.source)))
			}
			if n.SoftLineBreak() || n.HardLineBreak() {
				b.WriteByte(' ')
			}
		case *ast.String:
			b.Write(n.Value)
		case *ast.AutoLink:
			b.Write(n.Label(d.source))
		case *Value:
			b.WriteString(n.Shown)
		case *reference:
			b.WriteString(n.link.Shown)
		case *formula:
			b.WriteString(texMarks.Replace(n.tex))
		default:
			if n.Type() == ast.TypeBlock {
				b.WriteByte(' ')
			}
		}
	}
	return oneLine(b.String())
}

var texMarks = strings.NewReplacer(`\text`, "", `\mathrm`, "", `\,`, " ", `\`, "", "{", "", "}", "", "_", "")

// unescape resolves backslashes and entities.
func unescape(s []byte) string {
	return string(util.ResolveEntityNames(util.ResolveNumericReferences(util.UnescapePunctuations(s))))
}

// oneLine collapses white space, but for no-break spaces.
func oneLine(s string) string {
	return strings.Join(strings.FieldsFunc(s, func(c rune) bool { return c <= ' ' }), " ")
}
