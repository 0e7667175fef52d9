package markdown

import (
	"regexp"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// footnotes is goldmark's extension, with a fault for a mark that has no note.
var footnotes = syntax{
	parse: []parser.Option{
		parser.WithBlockParsers(util.Prioritized(extension.NewFootnoteBlockParser(), 999)),
		parser.WithInlineParsers(util.Prioritized(extension.NewFootnoteParser(), 101), util.Prioritized(strayMarkParser{}, 102)),
		parser.WithASTTransformers(util.Prioritized(extension.NewFootnoteASTTransformer(), 999)),
	},
	render: func(w *writer, to renderer.NodeRendererFuncRegisterer) {
		extension.NewFootnoteHTMLRenderer(
			extension.WithFootnoteIDPrefix(escape(w.IDPrefix)),
			extension.WithFootnoteBacklinkTitle(w.Locale.T("Back to the text")),
			extension.WithFootnoteBacklinkHTML("↑"),
		).RegisterFuncs(to)
	},
}

var footnoteMark = regexp.MustCompile(`^\[\^[^\s\[\]]+\]`)

// strayMarkParser sees the marks that goldmark's parser has passed over.
type strayMarkParser struct{}

func (strayMarkParser) Trigger() []byte { return []byte{'['} }

func (strayMarkParser) Parse(_ ast.Node, block text.Reader, pc parser.Context) ast.Node {
	line, segment := block.PeekLine()
	if mark := footnoteMark.Find(line); mark != nil {
		d := documentOf(pc)
		d.faults.Add(d.pos(segment.Start).Errorf("the footnote %s has no text", mark).
			Hintf("add a paragraph that starts with %s:", mark))
	}
	return nil
}
