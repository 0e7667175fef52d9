package report

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/report/markdown"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

// verdict is what a test came to.
type verdict struct {
	tested  bool   // false if its data are missing
	failure string // the first cell for which it does not hold, with its numbers
}

func (r *Report) assert(w *scenario.Workspace, v *markdown.Value) error {
	found, err := r.test(w, v)
	if err != nil || found.failure == "" {
		return err
	}
	return fault.Errorf("the text claims %q, but %s", v.Test, found.failure).
		Hintf("reword the sentence to fit the numbers, and its assertion with it")
}

func (r *Report) decide(w *scenario.Workspace, v *markdown.Value) error {
	if v.Test != "" {
		found, err := r.test(w, v)
		v.Holds = found.tested && found.failure == ""
		return err
	}
	t, err := r.chosen(w, v)
	if t == nil {
		return err
	}
	switch v.Basis {
	case "observed":
		v.Holds = t.Basis < table.Modelled && t.Len() > 0
	case "modelled":
		v.Holds = t.Basis == table.Modelled
	default:
		v.Holds = len(t.Missing) > 0
	}
	return nil
}

// chosen returns v's source after its labels and steps. Like [Report.source], it may return neither table nor error.
func (r *Report) chosen(w *scenario.Workspace, v *markdown.Value) (*table.Table, error) {
	t, _, err := r.source(w, v)
	if t == nil {
		return nil, err
	}
	steps := v.Options.Pairs
	if len(v.Labels.Pairs) > 0 {
		steps = slices.Insert(slices.Clone(steps), 0, config.Pair{Key: "where", Pos: v.At, Value: v.Labels})
	}
	return afterSteps(w, v.At, t, steps...)
}

func (r *Report) test(w *scenario.Workspace, v *markdown.Value) (verdict, error) {
	evaluate := r.testSource
	if v.Source == "" {
		evaluate = r.testNamed
	}
	results, numbers, err := evaluate(w, v)
	switch {
	case results == nil:
		return verdict{}, err
	case results.Len() == 0 && len(results.Missing) > 0:
		return verdict{}, nil
	case results.Len() == 0:
		return verdict{}, fault.Errorf("there is no value to test %q on", v.Test).Hintf("choose other labels")
	}
	found := verdict{tested: true}
	results.Each(func(at []int, holds float64) {
		if holds != 0 || found.failure != "" {
			return
		}
		cell := map[string]string{}
		for d, label := range results.LabelsAt(at) {
			cell[results.Axes[d].Name] = label
		}
		if found.failure = strings.Join(numbers(cell), " and "); len(at) > 0 {
			found.failure += " for " + results.Describe(at)
		}
	})
	return found, nil
}

// operands tells the numbers that a test was given for a cell.
type operands func(cell map[string]string) []string

// testSource evaluates a formula of a source's values, or of the labels of one of its dimensions.
func (r *Report) testSource(w *scenario.Workspace, v *markdown.Value) (*table.Table, operands, error) {
	t, err := r.chosen(w, v)
	if t == nil || t.Basis == table.NoData {
		return t, nil, err
	}
	names := namesIn(v.Test)
	d := slices.IndexFunc(t.Axes, func(a table.Axis) bool {
		return slices.ContainsFunc(names, func(name string) bool { return slices.Contains(a.Labels, name) })
	})
	byValue := slices.Contains(names, "value")
	if d < 0 && !byValue && len(t.Missing) > 0 {
		return table.Lacking(t.Missing...), nil, nil
	}
	if d < 0 || byValue {
		results, err := afterSteps(w, v.At, t, scalarPair(v.At, "apply", v.Test))
		return results, func(cell map[string]string) []string { return []string{"the value is " + numberAt(t, cell)} }, err
	}
	const label = "(test)"
	dim := t.Axes[d].Name
	derive := mapPair(v.At, "derive", mapPair(v.At, dim, scalarPair(v.At, label, v.Test)))
	results, err := afterSteps(w, v.At, t, derive)
	if err != nil {
		return nil, nil, err
	}
	return results.Pick(dim, label), func(cell map[string]string) (numbers []string) {
		for _, name := range names {
			cell[dim] = name
			numbers = append(numbers, name+" is "+numberAt(t, cell))
		}
		return numbers
	}, nil
}

// testNamed evaluates a formula of the queries in values blocks.
func (r *Report) testNamed(w *scenario.Workspace, v *markdown.Value) (*table.Table, operands, error) {
	var with []config.Pair
	for _, name := range namesIn(v.Test) {
		if p, ok := r.query(name); ok {
			with = append(with, p)
		}
	}
	if with == nil || len(v.Options.Pairs) > 0 {
		return nil, nil, fault.Errorf("%q is not a formula of the queries in values blocks", v.Test).
			Hintf(`name a source before it, as in "scenario/table" "year=2050" "value > 0"`)
	}
	calculation := mapPair(v.At, "", scalarPair(v.At, "calculate", v.Test), mapPair(v.At, "with", with...))
	results, err := query.Eval(calculation.Value, w)
	return results, func(cell map[string]string) (numbers []string) {
		for _, p := range with {
			t, _ := w.Query(p.Value) // the calculation has read it without a fault
			numbers = append(numbers, p.Key+" is "+numberAt(t, cell))
		}
		return numbers
	}, err
}

// formulaWord matches a label in square brackets, a number, or a name with any bracket that makes it a function's.
var formulaWord = regexp.MustCompile(`\[([^\]]*)\]|[0-9][\w.]*|([\pL_][\pL\pN_]*)(\s*\()?`)

func namesIn(formula string) []string {
	var names []string
	for _, m := range formulaWord.FindAllStringSubmatch(formula, -1) {
		if name := m[1] + m[2]; name != "" && m[3] == "" && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

func numberAt(t *table.Table, cell map[string]string) string {
	labels := make([]string, len(t.Axes))
	for d, a := range t.Axes {
		labels[d] = cell[a.Name]
	}
	v, ok := t.At(labels...)
	if !ok {
		return "absent"
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'g', 8, 64), 64) // what was just written can be read
	return table.Format(rounded)
}

// given is a query's surroundings in which every scenario's table is t.
type given struct {
	*scenario.Workspace
	t *table.Table
}

func (g given) Table(*config.Node, string) (*table.Table, error) { return g.t, nil }

// afterSteps returns t after steps of a query.
func afterSteps(w *scenario.Workspace, at fault.Pos, t *table.Table, steps ...config.Pair) (*table.Table, error) {
	pairs := append([]config.Pair{scalarPair(at, "from", "the/source")}, steps...)
	return query.Eval(mapPair(at, "", pairs...).Value, given{w, t})
}

func scalarPair(at fault.Pos, key, text string) config.Pair {
	return config.Pair{Key: key, Pos: at, Value: &config.Node{Pos: at, Kind: config.Scalar, Text: text}}
}

func mapPair(at fault.Pos, key string, pairs ...config.Pair) config.Pair {
	return config.Pair{Key: key, Pos: at, Value: &config.Node{Pos: at, Kind: config.Map, Pairs: pairs}}
}
