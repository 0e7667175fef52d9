package query

import (
	"strings"
	"testing"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/source"
	"lexis/internal/table"
)

// env has one table, s/people, and no observed files.
type env struct{}

func (env) File(*config.Node, string, source.Options) (*table.Table, error) {
	return nil, fault.Errorf("no files")
}

func (env) Observed(_ *config.Node, need table.Need, _ source.Options) (*table.Table, error) {
	return table.Lacking(need), nil
}

func (env) FellBack([]table.Need) {}

func (env) Warn(error) {}

func (env) Table(*config.Node, string) (*table.Table, error) {
	return table.Dense([]float64{10, 20, 30, 40, 20, 30, 50, 100}, table.NewAxis("year", "2020", "2022"), table.NewAxis("age", "0", "1", "2", "3+")).
		With(table.Provenance{Basis: table.Printed}), nil
}

func eval(text string) (*table.Table, error) {
	n, err := config.Parse(text, fault.Pos{File: "q.yaml"}, ".")
	if err != nil {
		return nil, err
	}
	return Eval(n, env{})
}

func rows(t *table.Table) string {
	var b strings.Builder
	_ = t.WriteCSV(&b)
	return strings.Join(strings.Fields(b.String()), " ")
}

var stepCases = []struct{ steps, want string }{
	{"where: {year: 2020, age: [2, 0]}", "age,value 2,30 0,10"},
	{"where: {year: last, age: 0.. by 2}", "age,value 0,20 2,50"},
	{"except: {age: 1..}", "year,age,value 2020,0,10 2022,0,20"},
	{"where: {year: 2020}, ages: [0-1, 1+, total]", "age,value 0-1,30 1+,90 total,100"},
	{"where: {year: 2020}, ages: 2", "age,value 0-1,30 2+,70"},
	{"total: age, sum: age", "year,value 2020,100 2022,200"},
	{"share: age, where: {age: 0}", "year,value 2020,10 2022,10"},
	{"groups: {age: {young: 0..1}}, mean: year", "age,value young,40"},
	{`ages: [0-2, 3+], derive: {age: {ratio: "100 * [3+] / [0-2]"}}, where: {year: 2022, age: ratio}`, "value 100"},
	{"sum: age, index: {year: 2020}", "year,value 2020,100 2022,200"},
	{"sum: age, change: {year: 2022}", "year,value 2020,-50 2022,0"},
	{"sum: age, difference: {year: first}", "year,value 2020,0 2022,100"},
	{"sum: age, interpolate: year, increase: year", "year,value 2021,50 2022,50"},
	{"where: {year: 2020}, cumulate: age, keep: value > 50, first_at: age", "value 2"},
	{"where: {year: 2020}, mean_of: age", "value 2.5"},
	{"highest: age, lowest_at: year", "value 2020"},
	{"count: age, scale: 0.001, shift: {year: -1}", "year,value 2019,0.004 2021,0.004"},
	{"sum: age, apply: value / (year - 2020)", "year,value 2022,100"},
	{`sum: age, apply: "when(value > 150, pow(2, 3), -1e1)"`, "year,value 2020,-10 2022,8"},
	{"sum: age, set: {v: a}, rename: {year: y}, relabel: {v: {a: b}}, dimensions: [y, v]", "y,v,value 2020,b,100 2022,b,200"},
	{"then: [{where: {year: 2020}}, {where: {age: 1}}]", "value 20"},
}

func TestSteps(t *testing.T) {
	for _, c := range stepCases {
		got, err := eval("{from: s/people, " + c.steps + "}")
		if err != nil {
			t.Errorf("%s: %v", c.steps, err)
		} else if rows(got) != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.steps, rows(got), c.want)
		}
	}
}

func TestSourcesAndBasis(t *testing.T) {
	for _, c := range []struct {
		query, want string
		basis       table.Basis
		missing     int
	}{
		{"{values: {a: {2020: 1}}, nesting: [x, year]}", "x,year,value a,2020,1", table.Printed, 0},
		{"{calculate: p / n, with: {p: {from: s/people, sum: age}, n: {values: {2022: 4, 2030: 1}}}}", "year,value 2022,50", table.Computed, 0},
		{"{combine: [{values: {2021: 1}}, {data: x.csv}, {values: {2020: 2, 2021: 3}}]}", "year,value 2020,2 2021,1", table.Printed, 1},
		{"{data: x.csv, sum: age, fallback: {values: 7, basis: modelled}}", "value 7", table.Modelled, 0},
		{`{calculate: a + 1, with: {a: {data: "{c}.csv", each: {c: [x, y]}}}}`, "value", table.NoData, 2},
	} {
		got, err := eval(c.query)
		if err != nil {
			t.Errorf("%s: %v", c.query, err)
		} else if rows(got) != c.want || got.Basis != c.basis || len(got.Missing) != c.missing {
			t.Errorf("%s:\n got %s, %v, %v\nwant %s, %v, %d missing", c.query, rows(got), got.Basis, got.Missing, c.want, c.basis, c.missing)
		}
	}
}

func TestFaults(t *testing.T) {
	for steps, want := range map[string]string{
		"wher: {}":                  `q.yaml:2: unknown key "wher"; did you mean "where"?`,
		"where: {yaer: 2020}":       `q.yaml:2: the table has no dimension "yaer"; did you mean "year"?`,
		"where: {year: 2021}":       `q.yaml:2: the table has no year "2021"; it runs from 2020 to 2022`,
		"ages: [0-3]":               "q.yaml:2: the group 0-3 cuts through the table's 3+",
		"apply: valeu * 2":          `did you mean "value"?`,
		"apply: value ^ 2":          "pow(a, b)",
		"file: a.csv":               "both name a source",
		"set: {year: 2020}":         "cannot be the name of a new dimension",
		"relabel: {age: {0: '1'}}":  "would occur twice",
		"dimensions: [age]":         "not every dimension is listed",
		"download: https://a.test/": "it goes with `data`",
	} {
		if _, err := eval("from: s/people\n" + steps); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", steps, err, want)
		}
	}
}

func FuzzEval(f *testing.F) {
	for _, c := range stepCases {
		f.Add("{from: s/people, " + c.steps + "}")
	}
	f.Add("{combine: [{values: {2021: 1}}, {data: x.csv}, {calculate: a, with: {a: {values: {2020: 2}}}}]}")
	f.Fuzz(func(t *testing.T, text string) {
		if got, err := eval(text); err == nil && got.Basis == 0 {
			t.Errorf("the result has no basis: %s", rows(got))
		} else if err == nil {
			rows(got)
		}
	})
}
