package markdown

import (
	"github.com/yuin/goldmark/extension"
	east "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/util"
)

// tables is GitHub's tables, each in a box that scrolls when the table is wider than the page.
var tables = syntax{
	parse: []parser.Option{
		parser.WithParagraphTransformers(util.Prioritized(extension.NewTableParagraphTransformer(), 200)),
		parser.WithASTTransformers(util.Prioritized(extension.NewTableASTTransformer(), 0)),
	},
	render: func(w *writer, to renderer.NodeRendererFuncRegisterer) {
		extension.NewTableHTMLRenderer().RegisterFuncs(to)
		to.Register(east.KindTable, wrapper(func(*east.Table) (string, string) {
			return `<div class="table-scroll" tabindex="0" role="group" aria-label="` + escape(w.Locale.T("Table")) + `"><table>` + "\n", "</table></div>\n"
		}))
	},
}
