package markdown

import (
	"bytes"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/util"

	"lexis/internal/fault"
)

// branch is the text after an {{ if }} or an {{ else }}. nil stands for the text outside any condition.
type branch struct {
	ast.BaseInline
	condition *Value
	otherwise bool // it follows the else
}

var kindBranch = ast.NewNodeKind("Branch")

func (*branch) Kind() ast.NodeKind              { return kindBranch }
func (b *branch) Dump(source []byte, level int) { ast.DumpHelper(b, source, level, nil, nil) }

func (b *branch) taken() bool {
	return b == nil || b.condition.Wanted() && b.condition.Holds != b.otherwise
}

// Wanted reports whether v stands in text that is shown. The conditions before it must have been decided.
func (v *Value) Wanted() bool { return v.within.taken() }

// nest places neighbouring values in their branches, and returns the branch of the text after each.
func nest(values []*Value) ([]*branch, error) {
	var faults fault.List
	var open *branch
	unread := false
	after := make([]*branch, len(values))
	for i, v := range values {
		v.within = open
		switch {
		case v.Verb == "":
			unread = true
		case v.Verb == If:
			open = &branch{condition: v}
		case v.Verb != Else && v.Verb != End:
		case open == nil || v.Verb == Else && open.otherwise:
			faults.Add(v.At.Errorf("{{ %s }} follows no {{ if }}", v.Verb).
				Hintf("keep a condition within one paragraph"))
		case v.Verb == Else:
			open = &branch{condition: open.condition, otherwise: true}
		default:
			open = open.condition.within
		}
		after[i] = open
	}
	if open != nil {
		faults.Add(open.condition.At.Errorf("{{ if }} has no end").Hintf("add {{ end }} in the same paragraph"))
	}
	if unread { // that has been reported, and may be the cause
		return after, nil
	}
	return after, faults.Err()
}

// collectValues lists the values, and moves the text of each branch below a node of its own.
func collectValues(d *Document) {
	d.Values = all[*Value](d.root)
	seen := map[ast.Node]bool{}
	var parents []ast.Node
	for _, v := range d.Values {
		if !seen[v.Parent()] {
			seen[v.Parent()], parents = true, append(parents, v.Parent())
		}
	}
	for _, parent := range parents {
		d.faults.Add(gather(parent))
	}
	for _, v := range d.Values {
		for n := v.Parent(); n != nil && v.within == nil; n = n.Parent() { // as within emphasis
			v.within, _ = n.(*branch)
		}
	}
}

func gather(parent ast.Node) error {
	var children []ast.Node
	var values []*Value
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		children = append(children, n)
		if v, ok := n.(*Value); ok {
			values = append(values, v)
		}
	}
	after, err := nest(values)
	var open *branch
	place := func(n ast.Node, in *branch) {
		if in == nil {
			parent.AppendChild(parent, n)
		} else {
			in.AppendChild(in, n)
		}
	}
	for _, n := range children {
		place(n, open)
		if _, ok := n.(*Value); !ok {
			continue
		}
		if open, after = after[0], after[1:]; open != nil && open.Parent() == nil {
			place(open, open.condition.within)
		}
	}
	return err
}

// shown returns the nodes at and below root, without those in branches that are not taken.
func shown(root ast.Node) []ast.Node {
	var found []ast.Node
	_ = ast.Walk(root, func(n ast.Node, entering bool) (ast.WalkStatus, error) { // the walker never fails
		if b, ok := n.(*branch); ok && !b.taken() {
			return ast.WalkSkipChildren, nil
		}
		if entering {
			found = append(found, n)
		}
		return ast.WalkContinue, nil
	})
	return found
}

func renderBranches(to renderer.NodeRendererFuncRegisterer) {
	to.Register(kindBranch, func(_ util.BufWriter, _ []byte, n ast.Node, _ bool) (ast.WalkStatus, error) {
		if n.(*branch).taken() {
			return ast.WalkContinue, nil
		}
		return ast.WalkSkipChildren, nil
	})
}

// withoutEmpty removes the paragraphs and list items that assertions and conditions have left empty.
func withoutEmpty(html []byte) []byte {
	for _, element := range []string{"p", "li"} {
		start, end := []byte("<"+element+">"), []byte("</"+element+">\n")
		parts := bytes.Split(html, start)
		html = bytes.Clone(parts[0])
		for _, part := range parts[1:] {
			if rest, empty := bytes.CutPrefix(bytes.TrimLeft(part, " \n"), end); empty {
				html = append(html, rest...)
			} else {
				html = append(append(html, start...), part...)
			}
		}
	}
	return html
}
