package markdown

import (
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/util"
)

// typography turns typewriter punctuation into the printer's, with the quotation marks of the site's language.
var typography = syntax{
	parse: []parser.Option{parser.WithInlineParsers(util.Prioritized(extension.NewTypographerParser(
		extension.WithTypographicSubstitutions(map[extension.TypographicPunctuation]string{
			extension.LeftDoubleQuote: "“", extension.RightDoubleQuote: "”", extension.LeftSingleQuote: "‘", extension.RightSingleQuote: "’",
			extension.Apostrophe: "’", extension.EnDash: "–", extension.EmDash: "—", extension.Ellipsis: "…",
			extension.LeftAngleQuote: "<<", extension.RightAngleQuote: ">>",
		})), 9999))},
	render: func(w *writer, to renderer.NodeRendererFuncRegisterer) {
		left, right, _ := strings.Cut(w.Locale.T("“%s”"), "%s")
		marks := strings.NewReplacer("“", left, "”", right)
		to.Register(ast.KindString, leaf(func(n *ast.String) string { return escape(marks.Replace(string(n.Value))) }))
	},
}
