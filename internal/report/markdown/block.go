package markdown

import (
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/renderer"

	"lexis/internal/fault"
	"lexis/internal/input/config"
)

// Block is a fenced block of YAML: a figure, a table or named values.
type Block struct {
	ast.BaseBlock
	Word string       // the word after the fence
	At   fault.Pos    // of the fence
	YAML *config.Node // nil if it could not be read
}

var (
	kindBlock  = ast.NewNodeKind("Block")
	blockTypes = []string{"figure", "table", "values"}
)

// Kind implements [ast.Node].
func (*Block) Kind() ast.NodeKind { return kindBlock }

// Dump implements [ast.Node].
func (b *Block) Dump(source []byte, level int) { ast.DumpHelper(b, source, level, nil, nil) }

var blocks = syntax{
	collect: func(d *Document) {
		for _, fence := range all[*ast.FencedCodeBlock](d.root) {
			if fence.Info == nil {
				continue
			}
			word, at := string(fence.Language(d.source)), d.pos(fence.Info.Segment.Start)
			source := string(fence.Lines().Value(d.source))
			if !slices.Contains(blockTypes, word) {
				if _, near := fault.Closest(word, blockTypes); near && (strings.HasPrefix(source, "id:") || strings.Contains(source, "from:")) {
					d.faults.Add(at.Errorf("%q is not a kind of block", word).Suggest(word, blockTypes))
				}
				continue
			}
			b := &Block{Word: word, At: at}
			node, err := config.Parse(source, fault.Pos{File: at.File, Line: at.Line + 1}, d.dir)
			if !d.faults.Add(err) {
				b.YAML = node
			}
			fence.Parent().ReplaceChild(fence.Parent(), fence, b)
			d.Blocks = append(d.Blocks, b)
		}
	},
	render: func(w *writer, to renderer.NodeRendererFuncRegisterer) {
		to.Register(kindBlock, leaf(func(b *Block) string {
			if w.Block == nil {
				return ""
			}
			out, err := w.Block(b)
			w.faults.Add(b.At.Wrap(err))
			return string(out)
		}))
		code := leaf(func(n ast.Node) string { // it takes the focus because long lines scroll
			return `<pre tabindex="0"><code>` + escape(string(n.Lines().Value(w.doc.source))) + "</code></pre>\n"
		})
		to.Register(ast.KindFencedCodeBlock, code)
		to.Register(ast.KindCodeBlock, code)
	},
}
