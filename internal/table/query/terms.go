package query

import (
	"go/ast"
	"go/token"
	"slices"
	"strconv"
)

// side is a part of a formula: the names in it, and whether it is plain, which is to say in their own unit.
type side struct {
	names []string
	plain bool
}

// sum is an addition or a subtraction in a formula.
type sum struct {
	left, right side
	adds        bool
}

// survey lists the sums in an expression that has been compiled.
func (f *formula) survey(e ast.Expr) side {
	switch e := e.(type) {
	case *ast.ParenExpr:
		return f.survey(e.X)
	case *ast.UnaryExpr:
		return f.survey(e.X)
	case *ast.Ident:
		i, _ := strconv.Atoi(e.Name[1:]) // compile has read it
		return side{[]string{f.names[i]}, true}
	case *ast.BinaryExpr:
		left, right := f.survey(e.X), f.survey(e.Y)
		isSum := e.Op == token.ADD || e.Op == token.SUB
		if isSum {
			f.sums = append(f.sums, sum{left, right, e.Op == token.ADD})
		}
		return side{slices.Concat(left.names, right.names), isSum && left.plain && right.plain}
	case *ast.CallExpr:
		name, _ := e.Fun.(*ast.Ident)
		all := side{plain: slices.Contains([]string{"either", "min", "max", "abs", "round"}, name.Name)}
		for _, arg := range e.Args {
			s := f.survey(arg)
			all = side{append(all.names, s.names...), all.plain && s.plain}
		}
		return all
	}
	return side{plain: true}
}

func (s sum) addsNames() bool { return s.adds && len(s.left.names) > 0 && len(s.right.names) > 0 }
