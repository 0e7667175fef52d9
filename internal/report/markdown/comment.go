package markdown

import (
	"bytes"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// comments leaves out <!-- ... -->, the only HTML that is recognised.
var comments = syntax{
	parse: []parser.Option{
		parser.WithBlockParsers(util.Prioritized(commentBlockParser{parser.NewHTMLBlockParser()}, 900)),
		parser.WithInlineParsers(util.Prioritized(commentParser{parser.NewRawHTMLParser()}, 400)),
	},
	collect: func(d *Document) {
		for _, n := range all[*ast.HTMLBlock](d.root) {
			last := n.Lines().At(n.Lines().Len() - 1)
			if n.HasClosure() {
				last = n.ClosureLine
			}
			if !bytes.HasSuffix(bytes.TrimSpace(last.Value(d.source)), commentEnd) {
				d.faults.Add(d.pos(n.Lines().At(0).Start).Errorf("this comment hides the text after it").
					Hintf("close it with --> at the end of a line"))
			}
		}
	},
	render: func(_ *writer, to renderer.NodeRendererFuncRegisterer) {
		nothing := leaf(func(ast.Node) string { return "" })
		to.Register(ast.KindHTMLBlock, nothing)
		to.Register(ast.KindRawHTML, nothing)
	},
}

var commentStart, commentEnd = []byte("<!--"), []byte("-->")

type commentBlockParser struct{ parser.BlockParser }

func (p commentBlockParser) Open(parent ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	line, _ := reader.PeekLine()
	line = bytes.TrimSpace(line)
	if _, after, _ := bytes.Cut(line, commentEnd); !bytes.HasPrefix(line, commentStart) || len(after) > 0 {
		return nil, parser.NoChildren
	}
	return p.BlockParser.Open(parent, reader, pc)
}

type commentParser struct{ parser.InlineParser }

func (p commentParser) Parse(parent ast.Node, block text.Reader, pc parser.Context) ast.Node {
	if line, _ := block.PeekLine(); !bytes.HasPrefix(line, commentStart) {
		return nil
	}
	return p.InlineParser.Parse(parent, block, pc)
}
