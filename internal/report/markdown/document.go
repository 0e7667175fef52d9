// Package markdown reads the Markdown of reports and pages, and writes it as HTML.
//
// It knows the syntax and nothing of tables or sites: [Parse] lists a document's blocks, values and links, the caller
// fills them in, and [Document.Render] writes the result. Each extension of goldmark is one file.
package markdown

import (
	"bytes"
	"html/template"
	"regexp"
	"slices"
	"sort"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/renderer/html"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"lexis/internal/fault"
	"lexis/internal/report/locale"
)

// Document is parsed Markdown. Its lists are in the order written.
type Document struct {
	Blocks   []*Block
	Values   []*Value
	Links    []*Link
	Headings []*Heading

	source []byte
	root   ast.Node
	start  fault.Pos
	dir    string
	breaks []int // offsets of the line ends
	links  map[ast.Node]*Link
	terms  []*Link
	faults fault.List
}

// Options are what rendering takes from its surroundings.
type Options struct {
	Locale *locale.Locale
	// IDPrefix goes before every id, so that several documents can share a page.
	IDPrefix string
	// Math turns TeX into MathML. Without it the TeX is shown.
	Math func(tex string, display bool) (string, error)
	// Block returns what stands in the place of a block.
	Block func(*Block) (template.HTML, error)
	// Address returns where a link leads. A link without an address is written as its text.
	Address func(*Link) string
}

// syntax is one extension: how it is parsed, what it takes from the parsed tree, and how it is written.
type syntax struct {
	parse   []parser.Option
	collect func(d *Document)
	render  func(w *writer, to renderer.NodeRendererFuncRegisterer)
}

var syntaxes = []syntax{
	comments, blocks, formulas, values, references, links, headings, footnotes, tables, units, typography,
}

var markdownParser = newParser()

// newParser returns CommonMark without its two parsers of HTML, which therefore stays text.
func newParser() parser.Parser {
	options := []parser.Option{
		parser.WithBlockParsers(
			util.Prioritized(parser.NewSetextHeadingParser(), 100),
			util.Prioritized(parser.NewThematicBreakParser(), 200),
			util.Prioritized(parser.NewListParser(), 300),
			util.Prioritized(parser.NewListItemParser(), 400),
			util.Prioritized(parser.NewCodeBlockParser(), 500),
			util.Prioritized(parser.NewATXHeadingParser(), 600),
			util.Prioritized(parser.NewFencedCodeBlockParser(), 700),
			util.Prioritized(parser.NewBlockquoteParser(), 800),
			util.Prioritized(parser.NewParagraphParser(), 1000),
		),
		parser.WithInlineParsers(
			util.Prioritized(parser.NewCodeSpanParser(), 100),
			util.Prioritized(parser.NewLinkParser(), 200),
			util.Prioritized(parser.NewAutoLinkParser(), 300),
			util.Prioritized(parser.NewEmphasisParser(), 500),
			util.Prioritized(extension.NewStrikethroughParser(), 500),
		),
		parser.WithParagraphTransformers(parser.DefaultParagraphTransformers()...),
	}
	for _, s := range syntaxes {
		options = append(options, s.parse...)
	}
	return parser.NewParser(options...)
}

// Parse reads Markdown that begins at start, in a file of the folder dir. It returns a document even with faults.
func Parse(source string, start fault.Pos, dir string) (*Document, error) {
	if strings.Contains(source, "\u00a0") { // the pattern is slow
		source = pastedSpace.ReplaceAllString(source, "$1 ")
	}
	d := &Document{source: []byte(source), start: start, dir: dir, links: map[ast.Node]*Link{}}
	d.start.Line = max(start.Line, 1)
	for i, c := range d.source {
		if c == '\n' {
			d.breaks = append(d.breaks, i)
		}
	}
	context := parser.NewContext()
	context.Set(documentKey, d)
	d.root = markdownParser.Parse(text.NewReader(d.source), parser.WithContext(context))
	for _, s := range syntaxes {
		if s.collect != nil {
			s.collect(d)
		}
	}
	return d, d.faults.Err()
}

// pastedSpace matches a no-break space after the mark of a heading or a list item, where Markdown needs a plain one.
var pastedSpace = regexp.MustCompile(`(?m)^( *(?:#{1,6}|[-*+]))\x{a0}`)

var documentKey = parser.NewContextKey()

func documentOf(pc parser.Context) *Document { return pc.Get(documentKey).(*Document) }

// pos returns the place of an offset in the source.
func (d *Document) pos(offset int) fault.Pos {
	return fault.Pos{File: d.start.File, Line: d.start.Line + sort.SearchInts(d.breaks, offset)}
}

// all returns the nodes of type T at and below root.
func all[T ast.Node](root ast.Node) []T {
	var found []T
	_ = ast.Walk(root, func(n ast.Node, entering bool) (ast.WalkStatus, error) { // the walker never fails
		if t, ok := n.(T); ok && entering {
			found = append(found, t)
		}
		return ast.WalkContinue, nil
	})
	return found
}

// readTo consumes a paragraph from the reader's position to where end, which is given the text so far, says that a
// construct stops. It returns that text, or false with the reader unmoved if the paragraph ends first.
func readTo(block text.Reader, end func(seen []byte) int) ([]byte, bool) {
	const mostLines = 20 // keeps a paragraph full of unclosed marks from taking quadratic time
	startLine, startSegment := block.Position()
	var seen []byte
	for range mostLines {
		line, _ := block.PeekLine()
		if line == nil {
			break
		}
		before := len(seen)
		if before == 0 {
			seen = slices.Clip(line)
		} else {
			seen = append(seen, line...)
		}
		if n := end(seen); n >= before {
			block.Advance(n - before)
			return seen[:n], true
		}
		block.AdvanceLine()
	}
	block.SetPosition(startLine, startSegment)
	return nil, false
}

// writer is the state of one rendering.
type writer struct {
	Options
	doc    *Document
	faults fault.List
}

// RegisterFuncs implements [renderer.NodeRenderer].
func (w *writer) RegisterFuncs(to renderer.NodeRendererFuncRegisterer) {
	for _, s := range syntaxes {
		if s.render != nil {
			s.render(w, to)
		}
	}
}

// leaf adapts a function that gives all the HTML of a node.
func leaf[T ast.Node](f func(T) string) renderer.NodeRendererFunc {
	return func(out util.BufWriter, _ []byte, n ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering {
			return ast.WalkContinue, nil
		}
		_, err := out.WriteString(f(n.(T)))
		return ast.WalkSkipChildren, err
	}
}

// wrapper adapts a function that gives the HTML before and after a node's children.
func wrapper[T ast.Node](f func(T) (before, after string)) renderer.NodeRendererFunc {
	return func(out util.BufWriter, _ []byte, n ast.Node, entering bool) (ast.WalkStatus, error) {
		before, after := f(n.(T))
		if !entering {
			before = after
		}
		_, err := out.WriteString(before)
		return ast.WalkContinue, err
	}
}

func escape(s string) string { return template.HTMLEscapeString(s) }

// Render returns the document as HTML, with every fault of its formulas and blocks.
func (d *Document) Render(o Options) (template.HTML, error) {
	if o.Locale == nil {
		o.Locale = locale.English()
	}
	w := &writer{Options: o, doc: d}
	r := renderer.NewRenderer(renderer.WithNodeRenderers(
		util.Prioritized(html.NewRenderer(), 1000),
		util.Prioritized(extension.NewStrikethroughHTMLRenderer(), 500),
		util.Prioritized(w, 100),
	))
	var out bytes.Buffer
	w.faults.Add(r.Render(&out, d.source, d.root))
	return template.HTML(withoutEmpty(out.Bytes())), w.faults.Err()
}
