package verify

import (
	"maps"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

type tableCheck struct {
	rule
	Printed   *config.Node `yaml:"printed,required" doc:"The printed table, as a file or a query."`
	Ours      *config.Node `yaml:"ours" doc:"Our values, if they are not those of the exhibit with this id."`
	Title     string       `yaml:"title" doc:"Its name on the replication page, if the report has no exhibit with this id."`
	Cells     []cellRule   `yaml:"cells" doc:"Rules for parts of the table; later ones override earlier ones."`
	Constants []float64    `yaml:"constants" doc:"Values that a definition or a ceiling fixes, such as 100. Cells that print one are counted apart."`
}

type cellRule struct {
	rule
	Where *config.Node `yaml:"where,required" doc:"The labels of the cells that the rule covers."`
}

func checkTable(w *scenario.Workspace, p config.Pair, exhibits map[string]*table.Table) (Table, error) {
	var c tableCheck
	if err := config.Decode(p.Value, &c); err != nil {
		return Table{}, err
	}
	printed, err := w.Query(c.Printed)
	if err == nil {
		err = c.Printed.Wrap(printed.Require())
	}
	if err != nil {
		return Table{}, err
	}
	if printed.Words != nil {
		return Table{}, c.Printed.Errorf("this table holds words, and only numbers can be checked").
			Hintf("remove the check")
	}
	ours := exhibits[p.Key]
	if c.Ours != nil {
		if ours, err = w.Query(c.Ours); err != nil {
			return Table{}, err
		}
	} else if ours == nil {
		return Table{}, p.Pos.Errorf("the report has no exhibit %q, and no `ours` is given", p.Key).
			Suggest(p.Key, slices.Sorted(maps.Keys(exhibits)))
	}
	if ours.Basis != table.NoData {
		if !slices.Equal(slices.Sorted(slices.Values(ours.Dims())), slices.Sorted(slices.Values(printed.Dims()))) {
			return Table{}, p.Pos.Errorf("the print is by (%s), but ours by (%s)", strings.Join(printed.Dims(), ", "), strings.Join(ours.Dims(), ", ")).
				Hintf("make them alike with `rename`, `set` or `where`")
		}
		ours = ours.Transpose(printed.Dims()...)
	}
	results, err := c.compare(p.Key, printed, ours)
	return Table{ID: p.Key, Title: c.Title, Printed: printed, OfExhibit: c.Ours == nil, Results: results}, err
}

func (c *tableCheck) compare(id string, printed, ours *table.Table) ([]Result, error) {
	var faults fault.List
	covers := make([]func(labels []string) bool, len(c.Cells))
	for i, cell := range c.Cells {
		var err error
		covers[i], err = cell.covers(printed)
		faults.Add(err)
	}
	decimals := 0
	printed.Each(func(_ []int, v float64) { decimals = max(decimals, decimalsOf(table.Format(v))) })
	whole, err := c.after(expectation{Outcome: Reproduced, Tolerance: new(rounding(decimals))}, ours.Basis)
	if faults.Add(err); len(faults) > 0 {
		return nil, faults.Err()
	}
	var results []Result
	printed.Each(func(at []int, v float64) {
		r := Result{
			Pos: c.At.Pos, ID: id, Labels: printed.LabelsAt(at), Quantity: printed.Describe(at), Printed: v,
			Decimals: decimals,
		}
		expected := whole
		for i, cell := range c.Cells {
			if covers[i](r.Labels) {
				expected, err = cell.after(expected, ours.Basis)
				r.Pos = cell.At.Pos
				faults.Add(err)
			}
		}
		var calibrations []string
		if value, ok := ours.At(r.Labels...); ok {
			r.Ours, calibrations = &value, ours.CalibrationsAt(r.Labels)
		}
		if slices.Contains(c.Constants, v) && (expected.Outcome == Reproduced || expected.Outcome == Calibrated) {
			expected.Outcome, expected.Reason = Constant, ""
		}
		if len(faults) == 0 {
			expected.judge(&r, ours.Missing, calibrations)
			results = append(results, r)
		}
	})
	return results, faults.Err()
}

// covers returns the test of whether the rule applies to a cell of printed.
func (c cellRule) covers(printed *table.Table) (func(labels []string) bool, error) {
	if !c.Where.Is(config.Map) {
		return nil, c.Where.Errorf("dimensions with their labels are expected here").Hintf("write it as {year: 2018}")
	}
	chosen := map[int][]string{}
	for _, p := range c.Where.Pairs {
		labels, err := query.Select(printed, p.Key, p.Value)
		if err != nil {
			return nil, err
		}
		chosen[printed.Dim(p.Key)] = labels
	}
	return func(labels []string) bool {
		for d, allowed := range chosen {
			if !slices.Contains(allowed, labels[d]) {
				return false
			}
		}
		return true
	}, nil
}
