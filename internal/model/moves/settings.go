// Package moves turns a scenario's key "moves" into probabilities of leaving each area, and destinations.
package moves

import (
	"cmp"
	"slices"

	"lexis/engine/projection"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/migration"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// Settings is a scenario's key "moves".
type Settings struct {
	*config.Node
	keys // never filled; it lists the keys for the JSON Schema
}

// DecodeConfig implements [config.Decoder].
func (s *Settings) DecodeConfig(n *config.Node) error { s.Node = n; return nil }

// Given reports whether there are moves.
func (s Settings) Given() bool {
	return !s.Is(config.Null) && !(migration.Settings{Node: s.Node}).None()
}

type keys struct {
	At            *config.Node
	Method        string         `yaml:"method,required" enum:"matrix,pool,bi-regional" doc:"How leavers find their destinations."`
	Probabilities scenario.Input `yaml:"probabilities" doc:"The share who move in a year, by origin and destination or by area, and perhaps by year, sex and age."`
	Counts        scenario.Input `yaml:"counts" doc:"In place of probabilities, observed moves by origin and destination, or departures by area. Their years are pooled."`
	Population    scenario.Input `yaml:"population" doc:"The people at risk of the counts, by area; the base population unless given."`
	Shrink        *float64       `yaml:"shrink" doc:"With counts: each area borrows its parent's pattern, with the weight of so many moves, such as 30."`
	Profile       scenario.Input `yaml:"profile" doc:"For counts without ages, how likely each age is to move; a model schedule unless given."`
	Shares        scenario.Input `yaml:"shares" doc:"Where leavers go: arrivals or their shares by area, or for a matrix by origin and destination."`
	Level         scenario.Path  `yaml:"level" doc:"A factor on all probabilities, as a path; 1 unless given."`
	AgeAt         string         `yaml:"age_at" enum:"year-start,move,year-end" doc:"Whether ages are those on 1 January (the default), on the day of the move, or on 31 December."`
	Accept        []string       `yaml:"accept" enum:"units" doc:"With units, very few or very many moves are meant."`
}

// Area is one of the areas that people move between.
type Area struct {
	Name    string
	Parents []string // the nearest first
	Base    projection.BySex
}

// reader holds what reading the settings needs.
type reader struct {
	*keys
	run   *scenario.Run
	areas []Area
	index map[string]int
	plan  *Plan

	territory *scenario.Territory
}

var forms = map[string]projection.Moves{
	"matrix": projection.Matrix, "pool": projection.Pooled, "bi-regional": projection.BiRegional,
}

// Resolve reads the moves between areas. The plan refers to them by their positions.
func Resolve(r *scenario.Run, s Settings, areas []Area, territory *scenario.Territory) (*Plan, error) {
	if !s.Is(config.Map) {
		return nil, s.Errorf("the settings of moves are expected here").
			Hintf("write `moves: {method: matrix, probabilities: moves.csv}` or `moves: none`")
	}
	k, err := scenario.Settings[keys](s.Node)
	if err != nil {
		return nil, err
	}
	if err := k.check(len(areas)); err != nil {
		return nil, err
	}
	k.AgeAt = cmp.Or(k.AgeAt, migration.YearStart)
	plan := &Plan{Form: forms[k.Method], leaving: make([]migration.Schedules, len(areas))}
	rd := &reader{
		keys: k, run: r, areas: areas, territory: territory, index: make(map[string]int, len(areas)), plan: plan,
	}
	for i, a := range areas {
		rd.index[a.Name] = i
	}
	readLeaving := rd.readProbabilities
	if k.Counts.Given() {
		readLeaving = rd.readCounts
	}
	if err := fault.Join(readLeaving(), rd.readLevel()); err != nil {
		return nil, err
	}
	return plan, rd.readDestinations()
}

func (k *keys) check(areas int) error {
	switch {
	case areas < 2:
		return k.At.Errorf("there are no areas to move between").
			Hintf("give the population a column `area`; moves across the border belong under `migration`")
	case k.Probabilities.Given() && k.Counts.Given():
		return k.Counts.Errorf("`probabilities` and `counts` both say how many move").
			Hintf("keep one; a variant removes an inherited key with `probabilities: null`")
	case !k.Probabilities.Given() && !k.Counts.Given():
		return k.At.Errorf("nothing says how many move").Hintf("add `probabilities` or `counts`")
	case k.Shrink != nil && *k.Shrink < 0:
		return k.At.Near("shrink").Errorf("the weight of the parent cannot be negative").Hintf("write `shrink: 30`")
	}
	for _, key := range []string{"population", "shrink", "profile"} {
		if !k.Counts.Given() && !k.At.Get(key).Is(config.Null) {
			return k.At.Near(key).Errorf("%q has no meaning beside \"probabilities\"", key).
				Hintf("it goes with `counts`")
		}
	}
	return nil
}

func (rd *reader) readLevel() (err error) {
	if !rd.Level.Given() {
		return nil
	}
	if rd.plan.level, err = rd.run.Path(rd.Level, "level"); err != nil {
		return err
	}
	if slices.ContainsFunc(rd.plan.level.Values, func(v float64) bool { return v < 0 || v > 10 }) {
		return rd.Level.Errorf("the level of moves must be from 0 to 10").Hintf("write 1.1 for a tenth more moves")
	}
	return nil
}

// grid reads an input by origin and destination, by area, or by neither. It takes a lone one of the first two, if it is
// named side, for the area.
func (rd *reader) grid(in scenario.Input, side string) (*migration.Grid, error) {
	t, err := migration.ReadListed(rd.run, in.Node)
	if err != nil {
		return nil, err
	}
	if err := rd.checkLayout(in, t); err != nil {
		return nil, err
	}
	var outer []string
	switch {
	case t.Has("origin") && t.Has("destination"):
		outer = []string{"origin", "destination"}
	case t.Has(side):
		outer = []string{side}
	case t.Has("area"):
		outer = []string{"area"}
	}
	return migration.NewGrid(in.Node, t, outer...)
}

func paired(g *migration.Grid) bool { return g.Table.Has("origin") && g.Table.Has("destination") }

// byArea reports whether g has a row for each area, or for each pair.
func byArea(g *migration.Grid) bool {
	return g.Table.Has("area") || g.Table.Has("origin") || g.Table.Has("destination")
}

// checkKnown reports a label that is not one of the areas, since its movers would vanish.
func (rd *reader) checkKnown(in scenario.Input, t *table.Table) error {
	for _, dim := range []string{"area", "origin", "destination"} {
		for _, label := range t.Labels(dim) {
			if _, ok := rd.index[label]; ok {
				continue
			}
			f := rd.stranger(in, t, dim, label)
			if _, ok := fault.Closest(label, rd.territory.Areas); ok {
				return f.Suggest(label, rd.territory.Areas)
			}
			return f.Hintf("leave it out with `except: {%s: [%s]}`, and state moves across the border under `migration`",
				dim, label)
		}
	}
	return nil
}

func (rd *reader) stranger(in scenario.Input, t *table.Table, dim, label string) *fault.Fault {
	return cmp.Or(t.LineOf(dim, label), in.Pos).Errorf("the %s %q is not an area of the base population", dim, label)
}

// rowOf returns an area's row, or else that of its nearest parent, or the one that is for all.
func rowOf(g *migration.Grid, a Area) (key [2]string, ok bool) {
	for _, name := range slices.Concat([]string{a.Name}, a.Parents, []string{""}) {
		if key = [2]string{name}; g.Rows[key] != nil {
			return key, true
		}
	}
	return key, false
}
