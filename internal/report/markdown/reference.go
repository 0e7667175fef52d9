package markdown

import (
	"regexp"
	"unicode"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// references reads @figure-1 and @report/figure-1.
var references = syntax{
	parse: []parser.Option{parser.WithInlineParsers(util.Prioritized(referenceParser{}, 150))},
	render: func(w *writer, to renderer.NodeRendererFuncRegisterer) {
		to.Register(kindReference, leaf(func(r *reference) string {
			for n := r.Parent(); n != nil; n = n.Parent() {
				if n.Kind() == ast.KindLink { // links do not nest
					return escape(r.link.Shown)
				}
			}
			before, after := w.anchor(r.link)
			return before + escape(r.link.Shown) + after
		}))
	},
}

type reference struct {
	ast.BaseInline
	link *Link
}

var kindReference = ast.NewNodeKind("Reference")

func (*reference) Kind() ast.NodeKind              { return kindReference }
func (r *reference) Dump(source []byte, level int) { ast.DumpHelper(r, source, level, nil, nil) }

// referencePattern is wider than an exhibit's id, so that @Figure1 is reported rather than printed.
var referencePattern = regexp.MustCompile(`^@((?:[\pL\d_.-]+/)?[A-Za-z]+(?:[-_:][A-Za-z]?)?\d+(?:\.\d+)*[a-z]?)\b`)

type referenceParser struct{}

func (referenceParser) Trigger() []byte { return []byte{'@'} }

func (referenceParser) Parse(_ ast.Node, block text.Reader, pc parser.Context) ast.Node {
	before := block.PrecendingCharacter()
	line, segment := block.PeekLine()
	m := referencePattern.FindSubmatch(line)
	if m == nil || unicode.IsLetter(before) || unicode.IsDigit(before) || before == '/' { // as in an address
		return nil
	}
	block.Advance(len(m[0]))
	return &reference{link: &Link{Type: Reference, At: documentOf(pc).pos(segment.Start), Target: string(m[1]), Shown: string(m[0])}}
}
