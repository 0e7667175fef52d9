// Package query evaluates the YAML that names a table and reshapes it. Scenario inputs, exhibits, values in prose
// and checks all use it.
//
// A query has one source (file, data, from, values, combine or calculate) and any number of steps, which apply in
// the order written. The steps are listed in steps.go.
package query

import (
	"path"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/source"
	"lexis/internal/table"
)

// Env supplies the tables that a query names. at is where the name is written.
type Env interface {
	// File reads a file whose name is relative to the file that holds at.
	File(at *config.Node, name string, opts source.Options) (*table.Table, error)
	// Observed reads need.File from the data folder. If it is not there, it returns [table.Lacking].
	Observed(at *config.Node, need table.Need, opts source.Options) (*table.Table, error)
	// FellBack notes that a fallback stands in for these files.
	FellBack(needs []table.Need)
	// Table returns the table that ref, "scenario/table", names.
	Table(at *config.Node, ref string) (*table.Table, error)
	// Warn tells the user of something that does not stop the query. The error has its place.
	Warn(err error)
}

// Spec is the keys of a query other than its steps.
type Spec struct {
	At        *config.Node
	File      string         `yaml:"file" doc:"A data file, relative to this file."`
	Data      string         `yaml:"data" doc:"An observed file, relative to the folder given with --data."`
	From      *config.Node   `yaml:"from" doc:"A scenario's table as scenario/table, a file, or another query."`
	Values    *config.Node   `yaml:"values" doc:"A number, or nested maps from labels to numbers."`
	Combine   []*config.Node `yaml:"combine" doc:"Queries whose cells are put together; where several have a value, the first counts."`
	Calculate *config.Node   `yaml:"calculate" doc:"A formula over the queries under 'with'."`

	With       *config.Node `yaml:"with" doc:"The queries that 'calculate' names."`
	Nesting    []string     `yaml:"nesting" doc:"The dimension of each level of 'values'; year unless given."`
	Each       *config.Node `yaml:"each" doc:"{dimension: [labels]}: one file for each label, which replaces {dimension} in the file's name."`
	Holds      string       `yaml:"holds" doc:"What the observed file holds, to name it when it is missing."`
	Download   string       `yaml:"download" doc:"Where to get the observed file."`
	URL        string       `yaml:"url" doc:"The address from which 'lexis fetch' downloads the observed file."`
	Fallback   *config.Node `yaml:"fallback" doc:"The query that stands in for this one when its observed files are missing."`
	Source     []string     `yaml:"source" doc:"The citation shown under exhibits that use this table."`
	Caveat     []string     `yaml:"caveat" doc:"A sentence shown under exhibits that use this table."`
	Calibrated []string     `yaml:"calibrated" doc:"Says what was fitted to a published result. All that follows counts as calibrated."`
	Basis      string       `yaml:"basis" enum:"printed,computed,modelled" doc:"Marks the table as no better than this."`
	Accept     []string     `yaml:"accept" enum:"missing,ages,dates,units,sex,totals" doc:"What is meant, and so draws no warning in this query."`
	source.Options
}

var sourceKeys = []string{"file", "data", "from", "values", "combine", "calculate"}

// Keys returns every key that a query may have.
func Keys() []string { return append(config.KeysOf[Spec](), stepNames()...) }

// HasSource reports whether n is a map that names a source. A "from" that is a number is a year, not a source.
func HasSource(n *config.Node) bool {
	return slices.ContainsFunc(n.Entries(), func(p config.Pair) bool {
		_, number := table.Number(p.Value.String())
		return slices.Contains(sourceKeys, p.Key) && (p.Key != "from" || !number)
	})
}

// IsReference reports whether a name stands for a scenario's table rather than for a file.
func IsReference(name string) bool { return strings.Count(name, "/") == 1 && path.Ext(name) == "" }

// Eval returns the table that n describes. n is a query, or just the name of a file or of a scenario's table.
// known lists the keys of n that the caller reads itself.
//
// A missing observed file is no error: the result then has the basis no-data, or names the file under Missing.
func Eval(n *config.Node, env Env, known ...string) (*table.Table, error) {
	return evaluator{env: env}.eval(n, known)
}

type evaluator struct {
	env      Env
	accepted []string      // by the query and those around it
	later    []config.Pair // the steps of the queries that take this one under "from"
}

func (e evaluator) doubtsAt(n *config.Node) doubts { return doubts{e.env, n.Pos, e.accepted, e.later} }

func (e evaluator) eval(n *config.Node, known []string) (*table.Table, error) {
	switch {
	case n.Is(config.Scalar) && IsReference(n.Text):
		return e.env.Table(n, n.Text)
	case n.Is(config.Scalar):
		if v, err := n.Number(); err == nil {
			return table.Scalar(v).With(table.Provenance{Basis: table.Printed}), nil
		}
		return e.env.File(n, n.Text, source.Options{})
	case !n.Is(config.Map):
		return nil, n.Errorf("a table is expected here").Hintf("name a file (population.csv) or a scenario's table (scenario/table)")
	}
	var s Spec
	if err := config.Decode(n, &s, append(stepNames(), known...)...); err != nil {
		return nil, err
	}
	if err := s.validate(); err != nil {
		return nil, err
	}
	e.accepted = slices.Concat(e.accepted, s.Accept)
	if n.Get("totals").String() == "trust" {
		e.accepted = append(e.accepted, otherTotal)
	}
	t, remaining, err := e.narrowed(&s)
	if t == nil && err == nil {
		t, err = e.source(&s)
	}
	if err != nil {
		return nil, err
	}
	if t.Basis == table.NoData {
		if s.Fallback != nil {
			return e.fallback(&s, t)
		}
		return t, nil
	}
	if t, err = applySteps(e.doubtsAt(n), t, remaining); err != nil {
		if t = e.asWritten(&s, n); t == nil {
			return nil, err
		}
	}
	if slices.Contains(s.Accept, missingCells) {
		t = allMeant(t)
	}
	basis, _ := table.ParseBasis(s.Basis)
	return t.With(t.Join(table.Provenance{Basis: basis, Sources: s.Source, Caveats: s.Caveat}).Calibrated(s.Calibrated...)), nil
}

func (e evaluator) fallback(s *Spec, lacking *table.Table) (*table.Table, error) {
	t, err := e.eval(s.Fallback, nil)
	switch {
	case err != nil:
		return nil, err
	case t.Basis == table.NoData:
		return t.With(lacking.Join(t.Provenance)), nil
	}
	e.env.FellBack(lacking.Missing)
	own := table.Provenance{Caveats: s.Caveat}
	if len(t.Sources) == 0 { // a stand-in that cites a source of its own is not from the query's
		own.Sources = s.Source
	}
	if slices.Contains(s.Accept, missingCells) {
		t = allMeant(t)
	}
	return t.With(t.Join(own)), nil
}

func (s *Spec) validate() error {
	var given []string
	for _, key := range sourceKeys {
		if !s.At.Get(key).Is(config.Null) {
			given = append(given, key)
		}
	}
	switch {
	case len(given) == 0:
		return s.At.Errorf("nothing says where the numbers come from").Hintf("add one of %s", strings.Join(sourceKeys, ", "))
	case len(given) > 1:
		return s.At.Near(given[1]).Errorf("%q and %q both name a source", given[0], given[1]).Hintf("keep one, or list both under `combine`")
	}
	belongs := map[string][]string{"with": {"calculate"}, "nesting": {"values"}, "holds": {"data"}, "download": {"data"}, "url": {"data"}, "each": {"file", "data"}}
	for _, key := range config.KeysOf[source.Options]() {
		belongs[key] = []string{"file", "data"}
	}
	var faults fault.List
	for _, p := range s.At.Pairs {
		if to, ok := belongs[p.Key]; ok && !slices.Contains(to, given[0]) {
			faults.Add(p.Pos.Errorf("%q has no meaning beside %q", p.Key, given[0]).Hintf("it goes with `%s`", strings.Join(to, "` or `")))
		}
	}
	return faults.Err()
}
