package verify

import (
	"cmp"
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/files"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

type numberCheck struct {
	rule
	Quantity string       `yaml:"quantity" doc:"What the number is."`
	Printed  *config.Node `yaml:"printed" doc:"The printed value."`
	Unit     string       `yaml:"unit" doc:"Its unit."`
	Ours     *config.Node `yaml:"ours" doc:"A query that gives our value."`
}

// claim is a row of a claims file.
type claim struct {
	id, quantity, unit string
	value              *config.Node
	isResult           bool
}

func checkNumbers(w *scenario.Workspace, f *checksFile, report string) ([]Result, error) {
	claims, err := readClaims(w.Site, f.Claims, report)
	if err != nil {
		return nil, err
	}
	var faults fault.List
	var ids, unchecked []string
	for _, c := range claims {
		if ids = append(ids, c.id); c.isResult && f.Numbers.Get(c.id) == nil {
			unchecked = append(unchecked, c.id)
		}
	}
	if unchecked != nil {
		faults.Add(f.Claims.Errorf("these printed results have no check: %s", strings.Join(unchecked, ", ")).
			Hintf("add each under `numbers`"))
	}
	var results []Result
	for _, p := range f.Numbers.Entries() {
		var c numberCheck
		if faults.Add(config.Decode(p.Value, &c)) {
			continue
		}
		from := claim{isResult: true}
		if i := slices.Index(ids, p.Key); i >= 0 {
			from = claims[i]
		} else if c.Printed == nil {
			faults.Add(p.Pos.Errorf("%q has no `printed` value, and is not among the claims", p.Key).
				Suggest(p.Key, ids))
			continue
		}
		if r, err := c.compare(w, p, from); !faults.Add(err) {
			results = append(results, r)
		}
	}
	return results, faults.Err()
}

func (c *numberCheck) compare(w *scenario.Workspace, p config.Pair, from claim) (Result, error) {
	printed := cmp.Or(c.Printed, from.value)
	r := Result{
		Pos: p.Pos, ID: p.Key, Quantity: cmp.Or(c.Quantity, from.quantity, p.Key), Unit: cmp.Or(c.Unit, from.unit),
		Decimals: decimalsOf(printed.String()),
	}
	var err error
	if r.Printed, err = printed.Number(); err != nil {
		return r, err
	}
	ours := table.Lacking()
	if c.Ours != nil {
		if ours, err = w.Query(c.Ours); err != nil {
			return r, err
		}
	}
	if n := ours.Len(); n > 1 || ours.Words != nil {
		return r, c.Ours.Errorf("this query gives %d values by (%s), where one number is needed", n, strings.Join(ours.Dims(), ", ")).Hintf("narrow it with `where`")
	}
	ours.Each(func(_ []int, v float64) { r.Ours = &v })
	expected := expectation{Outcome: Reproduced, Tolerance: new(rounding(r.Decimals))}
	if !from.isResult {
		expected.Outcome = Input
	}
	if expected, err = c.after(expected, ours.Basis); err == nil {
		expected.judge(&r, ours.Missing, ours.Calibrations())
	}
	return r, err
}

// readClaims returns the rows of the file named at n that belong to the report.
func readClaims(site *files.Folder, n *config.Node, report string) ([]claim, error) {
	if n == nil {
		return nil, nil
	}
	name, err := files.Join(n.Dir, n.String())
	if err != nil {
		return nil, n.Wrap(err)
	}
	text, err := site.Text(name)
	if err != nil {
		return nil, n.Wrap(err)
	}
	pos := fault.Pos{File: site.Shown(name), Line: 1}
	rows := csv.NewReader(strings.NewReader(text))
	header, err := rows.Read()
	if err != nil || !slices.Contains(header, "id") || !slices.Contains(header, "value") {
		return nil, pos.Errorf("this is not a claims file").
			Hintf("save it with commas and the header id,quantity,value")
	}
	var claims []claim
	for {
		row, err := rows.Read()
		var malformed *csv.ParseError
		if errors.Is(err, io.EOF) {
			return claims, nil
		} else if errors.As(err, &malformed) {
			pos.Line = malformed.Line
			return nil, pos.Errorf("%v", malformed.Err).Hintf("put quotes around text that holds a comma")
		}
		pos.Line, _ = rows.FieldPos(0)
		cell := func(column string) string {
			if c := slices.Index(header, column); c >= 0 {
				return strings.TrimSpace(row[c])
			}
			return ""
		}
		if cmp.Or(cell("article"), report) != report {
			continue
		}
		about := slices.DeleteFunc([]string{cell("quantity"), cell("variant"), cell("sex"), cell("time")}, func(s string) bool { return s == "" })
		claims = append(claims, claim{
			id: cell("id"), quantity: strings.Join(about, "; "), unit: cell("unit"),
			value:    &config.Node{Pos: pos, Kind: config.Scalar, Text: cell("value")},
			isResult: cmp.Or(cell("role"), "result") == "result",
		})
	}
}
