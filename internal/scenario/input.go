package scenario

import (
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

// Input is a settings field that names a table: a file, another scenario's table, or a query.
type Input struct{ *config.Node }

// DecodeConfig implements [config.Decoder].
func (in *Input) DecodeConfig(n *config.Node) error { in.Node = n; return nil }

// Given reports whether the key was set.
func (in Input) Given() bool { return in.Node != nil }

// Path is a settings field that changes over time: a number, a map of years, or a table by year.
type Path struct{ *config.Node }

// DecodeConfig implements [config.Decoder].
func (p *Path) DecodeConfig(n *config.Node) error { p.Node = n; return nil }

// Given reports whether the key was set.
func (p Path) Given() bool { return p.Node != nil }

// Series is a path's values, at ascending years.
type Series struct{ Years, Values []float64 }

// At returns the value in a year: linear between the given years, and flat outside them.
func (s Series) At(year int) float64 {
	x := float64(year)
	i, j, _ := table.Neighbours(s.Years, x)
	if i == j {
		return s.Values[i]
	}
	// Dividing last keeps a path of whole numbers exact where it can be, which the fraction would not.
	return s.Values[i] + (s.Values[j]-s.Values[i])*(x-s.Years[i])/(s.Years[j]-s.Years[i])
}

// Path evaluates a path, which must have been given. pick chooses among a file's columns where it has several:
// a label of its dimension "indicator" or "sex".
func (r *Run) Path(p Path, pick ...string) (Series, error) {
	if p.Is(config.Map) && !query.HasSource(p.Node) {
		r.Use(table.Provenance{Basis: table.Printed})
		return listedSeries(p.Node)
	}
	if p.Is(config.Scalar) && !strings.ContainsFunc(p.Text, func(c rune) bool { return c > '9' || c == '/' }) {
		if _, err := p.Number(); err != nil {
			return Series{}, err
		}
	}
	t, err := r.TableInAnyUnit(Input(p))
	if err != nil {
		return Series{}, err
	}
	for _, dim := range []string{"indicator", "sex"} {
		if i := slices.IndexFunc(pick, func(l string) bool { return slices.Contains(t.Labels(dim), l) }); i >= 0 {
			t = t.Pick(dim, pick[i]).Trim()
		}
	}
	r.WarnOfThousands(Input(p), t)
	if v, ok := t.At(); ok {
		return Series{[]float64{0}, []float64{v}}, nil
	}
	if t, err = Shape(p.Node, t, "year"); err != nil {
		return Series{}, err
	}
	points := map[float64]float64{}
	for _, label := range t.Labels("year") {
		year, ok := table.Moment(label)
		if !ok {
			return Series{}, p.Errorf("%q is not a year", label).Hintf("leave it out with `except`")
		}
		if v, ok := t.At(label); ok {
			if _, taken := points[year]; taken {
				return Series{}, samePoint(p.Pos, label)
			}
			points[year] = v
		}
	}
	return sortedSeries(points), nil
}

func listedSeries(n *config.Node) (Series, error) {
	for _, p := range n.Pairs {
		if _, ok := table.Moment(p.Key); !ok {
			return Series{}, p.Pos.Errorf("%q is not a year", p.Key).Hintf("write a path as 1.5, as {2025: 1.5, 2050: 1.6} or as {file: paths.csv, column: tfr}")
		}
	}
	var values map[string]float64
	if err := config.Decode(n, &values); err != nil {
		return Series{}, err
	}
	if len(values) == 0 {
		return Series{}, n.Errorf("the path is empty").Hintf("give it a year and a value, such as {2025: 1.5}")
	}
	points := map[float64]float64{}
	for _, p := range n.Pairs {
		year, _ := table.Moment(p.Key)
		if year < 1000 || year > 9999 {
			return Series{}, p.Pos.Errorf("%s is not a year", p.Key).Hintf("write years with four digits, and numbers without commas")
		}
		if _, taken := points[year]; taken {
			return Series{}, samePoint(p.Pos, p.Key)
		}
		points[year] = values[p.Key]
	}
	return sortedSeries(points), nil
}

func samePoint(at fault.Pos, label string) error {
	return at.Errorf("%s stands at the same point in time as another value of the path", label).
		Hintf("a period stands at its middle; keep one of the two")
}

func sortedSeries(points map[float64]float64) Series {
	var s Series
	for year := range points {
		s.Years = append(s.Years, year)
	}
	slices.Sort(s.Years)
	for _, year := range s.Years {
		s.Values = append(s.Values, points[year])
	}
	return s
}

// Shape returns t with exactly the given dimensions, in their order. A name that ends in "?" may be absent.
// Any other dimension is dropped if it has one label, and is a fault at n otherwise.
func Shape(n *config.Node, t *table.Table, dims ...string) (*table.Table, error) {
	var order []string
	for _, dim := range dims {
		name, optional := strings.CutSuffix(dim, "?")
		if t.Has(name) {
			order = append(order, name)
		} else if !optional {
			return nil, n.Errorf("this table needs the dimension %q, and has (%s)", name, strings.Join(t.Dims(), ", ")).
				Hintf("add that column, or name an existing one so with `rename`")
		}
	}
	for _, a := range t.Axes {
		switch {
		case slices.Contains(order, a.Name):
		case len(a.Labels) == 1:
			t = t.Pick(a.Name, a.Labels[0])
		case len(a.Labels) > 1:
			several := n.Errorf("this table has several values of %q, where one is needed", a.Name).
				Hintf("choose with `where: {%s: %s}`", a.Name, a.Labels[len(a.Labels)-1])
			if a.Name == "sex" || a.Name == "age" { // one of them would pass for everybody
				several.Hint += " if that alone is meant, or add up counts with `sum: " + a.Name + "`"
			}
			if a.Name == "indicator" && t.File != "" && len(a.Labels) <= 10 { // most likely a file's further columns
				several.Hint += " (it has " + strings.Join(a.Labels, ", ") + "), or leave columns out with `ignore`"
			}
			return nil, several
		}
	}
	if t.Len() == 0 {
		return nil, n.Errorf("this table has no values").Hintf("check the file and the filters")
	}
	return t.Transpose(order...), nil
}
