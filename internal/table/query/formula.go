package query

import (
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/input/config"
)

// formula is arithmetic on named values. NaN stands for an absent value and spreads to the result.
type formula struct {
	at    *config.Node
	names []string
	eval  func(values []float64) float64 // values match names

	whole    side
	sums     []sum
	compares bool
	outcomes uint64 // a digest of how the comparisons have come out since it was cleared
}

type term = func(values []float64) float64

// word matches a [bracketed label], a number (so that 1e3 is not taken for a name), or a name with any "(" after it.
var word = regexp.MustCompile(`\[[^\]]*\]|[0-9][0-9_.]*(?:[eE][-+]?[0-9]+)?|[\pL_][\pL\pN_]*(?:\s*\()?`)

func parseFormula(n *config.Node) (*formula, error) {
	const example = `write one such as "100 * ([0-19] + [65+]) / [20-64]", in quotes`
	if !n.Is(config.Scalar) || len(n.Text) > 4000 {
		return nil, n.Errorf("a formula of at most 4000 characters is expected here").Hintf(example)
	}
	f := &formula{at: n}
	text := word.ReplaceAllStringFunc(strings.ReplaceAll(n.Text, "\n", " "), func(w string) string {
		if w[0] >= '0' && w[0] <= '9' || strings.HasSuffix(w, "(") {
			return w
		}
		name := strings.TrimSuffix(strings.TrimPrefix(w, "["), "]")
		if !slices.Contains(f.names, name) {
			f.names = append(f.names, name)
		}
		return " v" + strconv.Itoa(slices.Index(f.names, name))
	})
	tree, err := parser.ParseExpr(text)
	if err != nil {
		return nil, n.Errorf("the formula %q cannot be read", n.Text).Hintf(example)
	}
	if f.eval, err = f.compile(tree); err != nil {
		return nil, err
	}
	f.whole = f.survey(tree)
	return f, nil
}

func truth(b bool) float64 {
	if b {
		return 1
	}
	return 0
}

var operators = map[token.Token]func(a, b float64) float64{
	token.ADD:  func(a, b float64) float64 { return a + b },
	token.SUB:  func(a, b float64) float64 { return a - b },
	token.MUL:  func(a, b float64) float64 { return a * b },
	token.QUO:  func(a, b float64) float64 { return a / b },
	token.LSS:  func(a, b float64) float64 { return truth(a < b) },
	token.LEQ:  func(a, b float64) float64 { return truth(a <= b) },
	token.GTR:  func(a, b float64) float64 { return truth(a > b) },
	token.GEQ:  func(a, b float64) float64 { return truth(a >= b) },
	token.EQL:  func(a, b float64) float64 { return truth(a == b) },
	token.NEQ:  func(a, b float64) float64 { return truth(a != b) },
	token.LAND: func(a, b float64) float64 { return truth(a != 0 && b != 0) },
	token.LOR:  func(a, b float64) float64 { return truth(a != 0 || b != 0) },
}

type function struct {
	arguments int
	eval      func(a, b, c float64) float64
}

func unary(f func(float64) float64) function {
	return function{1, func(a, _, _ float64) float64 { return f(a) }}
}

func binary(f func(a, b float64) float64) function {
	return function{2, func(a, b, _ float64) float64 { return f(a, b) }}
}

var functions = map[string]function{
	"ln": unary(math.Log), "exp": unary(math.Exp), "sqrt": unary(math.Sqrt), "abs": unary(math.Abs),
	"round": unary(math.Round), "floor": unary(math.Floor),
	"pow": binary(math.Pow), "min": binary(math.Min), "max": binary(math.Max),
	"either": binary(func(a, b float64) float64 {
		if math.IsNaN(a) {
			return b
		}
		return a
	}),
	"when": {3, func(test, yes, no float64) float64 {
		switch {
		case math.IsNaN(test):
			return test
		case test != 0:
			return yes
		}
		return no
	}},
}

func (f *formula) compile(e ast.Expr) (term, error) {
	switch e := e.(type) {
	case *ast.ParenExpr:
		return f.compile(e.X)
	case *ast.BasicLit:
		if v, err := strconv.ParseFloat(strings.ReplaceAll(e.Value, "_", ""), 64); err == nil {
			return func([]float64) float64 { return v }, nil
		}
	case *ast.Ident:
		if i, err := strconv.Atoi(e.Name[1:]); err == nil && i < len(f.names) {
			return func(values []float64) float64 { return values[i] }, nil
		}
	case *ast.UnaryExpr:
		if e.Op == token.SUB {
			return f.call(unary(func(a float64) float64 { return -a }), e.X)
		}
	case *ast.BinaryExpr:
		if op, ok := operators[e.Op]; ok {
			compares := e.Op.Precedence() == token.EQL.Precedence()
			f.compares = f.compares || compares
			return f.call(binary(func(a, b float64) float64 {
				if math.IsNaN(a) || math.IsNaN(b) {
					return math.NaN()
				}
				if compares {
					f.outcomes = 3*f.outcomes + uint64(op(a, b))
				}
				return op(a, b)
			}), e.X, e.Y)
		}
	case *ast.CallExpr:
		if name, ok := e.Fun.(*ast.Ident); ok {
			return f.named(name.Name, e.Args)
		}
	}
	return nil, f.at.Errorf("the formula %q holds something that is not arithmetic", f.at.Text).Hintf("use + - * /, comparisons, brackets and functions such as pow(a, b)")
}

func (f *formula) named(name string, args []ast.Expr) (term, error) {
	fn, ok := functions[name]
	if !ok {
		return nil, f.at.Errorf("there is no function %q", name).Suggest(name, slices.Sorted(maps.Keys(functions)))
	}
	if len(args) != fn.arguments {
		return nil, f.at.Errorf("%s is given %d arguments", name, len(args)).Hintf("it takes %d", fn.arguments)
	}
	return f.call(fn, args...)
}

func (f *formula) call(fn function, args ...ast.Expr) (term, error) {
	zero := func([]float64) float64 { return 0 }
	terms := [3]term{zero, zero, zero}
	for i, arg := range args {
		var err error
		if terms[i], err = f.compile(arg); err != nil {
			return nil, err
		}
	}
	return func(v []float64) float64 { return fn.eval(terms[0](v), terms[1](v), terms[2](v)) }, nil
}

// bind returns the position of each of the formula's names among those available.
func (f *formula) bind(available []string) ([]int, error) {
	places := make([]int, len(f.names))
	for i, name := range f.names {
		if places[i] = slices.Index(available, name); places[i] < 0 {
			return nil, f.at.Errorf("the formula names %q, which is not there", name).Suggest(name, available)
		}
	}
	return places, nil
}
