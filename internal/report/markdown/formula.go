package markdown

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"lexis/internal/fault"
)

// formulas reads $TeX$ and $$TeX$$ by Pandoc's rule, under which "$5 and $10" stays text.
var formulas = syntax{
	parse: []parser.Option{
		parser.WithBlockParsers(util.Prioritized(formulaBlockParser{}, 750)),
		parser.WithInlineParsers(util.Prioritized(formulaParser{}, 150)),
	},
	render: func(w *writer, to renderer.NodeRendererFuncRegisterer) {
		to.Register(kindFormula, leaf(func(f *formula) string { return w.formula(f.tex, f.display, f.at, "span") }))
		to.Register(kindFormulaBlock, leaf(func(f *formulaBlock) string { return w.formula(string(f.tex), true, f.at, "div") + "\n" }))
	},
}

func (w *writer) formula(tex string, display bool, at fault.Pos, element string) string {
	tex = strings.TrimSpace(tex)
	out := "<code>" + escape(tex) + "</code>"
	if w.Math != nil {
		if math, err := w.Math(tex, display); !w.faults.Add(at.Wrap(err)) {
			out = math
		}
	}
	if !display {
		return out
	}
	return "<" + element + ` class="formula" tabindex="0">` + out + "</" + element + ">"
}

type formula struct {
	ast.BaseInline
	tex     string
	display bool
	at      fault.Pos
}

type formulaBlock struct {
	ast.BaseBlock
	tex    []byte
	at     fault.Pos
	closed bool
}

var (
	kindFormula      = ast.NewNodeKind("Formula")
	kindFormulaBlock = ast.NewNodeKind("FormulaBlock")
	dollars          = []byte("$$")
)

func (*formula) Kind() ast.NodeKind                   { return kindFormula }
func (f *formula) Dump(source []byte, level int)      { ast.DumpHelper(f, source, level, nil, nil) }
func (*formulaBlock) Kind() ast.NodeKind              { return kindFormulaBlock }
func (*formulaBlock) IsRaw() bool                     { return true }
func (f *formulaBlock) Dump(source []byte, level int) { ast.DumpHelper(f, source, level, nil, nil) }

type formulaParser struct{}

func (formulaParser) Trigger() []byte { return []byte{'$'} }

func (formulaParser) Parse(_ ast.Node, block text.Reader, pc parser.Context) ast.Node {
	line, segment := block.PeekLine()
	mark := 1
	if bytes.HasPrefix(line, dollars) {
		mark = 2
	} else if len(line) < 2 || util.IsSpace(line[1]) {
		return nil
	}
	source, ok := readTo(block, func(seen []byte) int { return formulaEnd(seen, mark) })
	if !ok {
		return nil
	}
	return &formula{
		tex: string(source[mark : len(source)-mark]), display: mark == 2, at: documentOf(pc).pos(segment.Start),
	}
}

// formulaEnd returns the length of the formula that opens s with mark dollar signs, or -1.
func formulaEnd(s []byte, mark int) int {
	for i := mark; i < len(s); i++ {
		switch {
		case s[i] == '\\':
			i++
		case s[i] == '`': // code starts, and its dollars are its own
			return -1
		case s[i] != '$':
		case mark == 2:
			if bytes.HasPrefix(s[i:], dollars) {
				return i + 2
			}
		case util.IsSpace(s[i-1]) || i+1 < len(s) && util.IsNumeric(s[i+1]):
			return -1
		default:
			return i + 1
		}
	}
	return -1
}

type formulaBlockParser struct{}

func (formulaBlockParser) Trigger() []byte             { return []byte{'$'} }
func (formulaBlockParser) CanInterruptParagraph() bool { return true }
func (formulaBlockParser) CanAcceptIndentedLine() bool { return false }

func (formulaBlockParser) Open(_ ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	line, segment := reader.PeekLine()
	rest, opens := bytes.CutPrefix(bytes.TrimSpace(line), dollars)
	tex, after, closed := bytes.Cut(rest, dollars)
	if !opens || len(after) > 0 { // text follows, so the formula is part of a paragraph
		return nil, parser.NoChildren
	}
	reader.AdvanceToEOL()
	return &formulaBlock{tex: bytes.Clone(tex), closed: closed, at: documentOf(pc).pos(segment.Start)}, parser.NoChildren
}

func (formulaBlockParser) Continue(node ast.Node, reader text.Reader, _ parser.Context) parser.State {
	f := node.(*formulaBlock)
	line, _ := reader.PeekLine()
	if f.closed || util.IsBlank(line) {
		return parser.Close
	}
	line, f.closed = bytes.CutSuffix(bytes.TrimSpace(line), dollars)
	f.tex = append(append(f.tex, '\n'), line...)
	reader.AdvanceToEOL()
	return parser.Continue | parser.NoChildren
}

func (formulaBlockParser) Close(node ast.Node, _ text.Reader, pc parser.Context) {
	if f := node.(*formulaBlock); !f.closed {
		documentOf(pc).faults.Add(f.at.Errorf("this formula is not closed").
			Hintf("end a line with $$ before the next empty line"))
	}
}
