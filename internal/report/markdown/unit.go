package markdown

import (
	"bytes"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/text"
)

// units keeps a per cent sign on the line of its number.
var units = syntax{collect: func(d *Document) {
	for _, n := range all[*ast.Text](d.root) {
		for !n.IsRaw() {
			i := bytes.Index(n.Value(d.source), []byte(" %"))
			if i < 0 {
				break
			}
			start := n.Segment.Start
			n.Parent().InsertBefore(n.Parent(), n, ast.NewTextSegment(text.NewSegment(start, start+i)))
			n.Parent().InsertBefore(n.Parent(), n, ast.NewString([]byte("\u00a0")))
			n.Segment = text.NewSegment(start+i+1, n.Segment.Stop)
		}
	}
}}
