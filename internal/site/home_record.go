package site

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// record is a population by year that the home page sets beside its projection.
type record struct {
	people map[int]float64
	table.Provenance
}

func (r record) years() []int { return slices.Sorted(maps.Keys(r.people)) }

// recordOf reads the population from a table by year, which may have other indicators too.
func recordOf(at *config.Node, t *table.Table) (record, error) {
	t = t.AllAreas()
	if t.Basis == table.NoData || t.Has("indicator") && !slices.Contains(t.Labels("indicator"), "population") {
		return record{}, nil
	}
	if t.Has("indicator") {
		t = t.Pick("indicator", "population")
	}
	if t.Len() == 0 {
		return record{}, nil
	}
	if t.Words != nil {
		return record{}, at.Errorf("this table holds words where numbers are needed").
			Hintf("leave a cell empty where there is no figure")
	}
	t, err := scenario.Shape(at, t.Trim(), "year")
	if err != nil {
		return record{}, err
	}
	r := record{map[int]float64{}, t.Provenance}
	for _, label := range t.Labels("year") {
		year, err := strconv.Atoi(label)
		if err != nil {
			return record{}, at.Errorf("%q is not a single year", label).Hintf("leave it out with `except`")
		}
		r.people[year], _ = t.At(label)
	}
	return r, nil
}

// optionalTable returns a table of the central variant, or nil if its scenario has no such table.
func (o *outlook) optionalTable(name string) (*table.Table, error) {
	names, err := o.scenario.TableNames()
	if err != nil || !slices.Contains(names, name) {
		return nil, err
	}
	central := o.central.variant
	t, err := central.Total(name)
	if err != nil { // it may be one of the scenario's own `tables`, or one that only other variants have
		t, err = o.scenario.Table(name)
	}
	if err != nil || t.Basis == table.NoData || t.Has("variant") && !slices.Contains(t.Labels("variant"), central.Name) {
		return nil, err
	}
	if t.Has("variant") {
		t = t.Pick("variant", central.Name)
	}
	return t.AllAreas(), nil
}

// observed returns the scenario's history, and after it what the site's track record has seen since.
func (s *Site) observed(o *outlook) (record, error) {
	var past record
	t, err := o.optionalTable("history")
	if err == nil && t != nil && len(t.Axes) == 2 && t.Has("indicator") && t.Has("year") {
		past, err = recordOf(o.scenario.Node.Near("history"), t)
	}
	at := s.Config.Get("track_record").Get("observed")
	if err != nil || at == nil {
		return past, err
	}
	if t, err = s.Workspace.Query(at); err != nil || !t.Has("indicator") {
		return past, err
	}
	since, err := recordOf(at, t)
	if day := o.central.day; err != nil || t.Meaning.Day.Or(day).In(0) != day.In(0) || !o.central.resembles(since) {
		return past, err
	}
	if len(past.people) == 0 {
		return since, nil
	}
	last := slices.Max(past.years())
	for _, year := range since.years() {
		if year > last {
			past.people[year], past.Provenance = since.people[year], past.Join(since.Provenance)
		}
	}
	return past, nil
}

// resembles reports whether r can be a record of the same population, by the year that is nearest to the first. A
// site's track record may be of another territory than its home page.
func (p *projection) resembles(r record) bool {
	first, err := strconv.Atoi(p.years[0])
	if err != nil || len(r.people) == 0 {
		return false
	}
	apart := func(year int) float64 { return math.Abs(float64(year - first)) }
	year := slices.MinFunc(r.years(), func(a, b int) int { return cmp.Compare(apart(a), apart(b)) })
	const revision, yearly = 0.1, 0.03
	return math.Abs(math.Log(r.people[year]/p.total(0))) <= revision+yearly*apart(year)
}

// official returns the figures of the key home.official, by variant. Figures without a variant are the central one's.
func (s *Site) official(o *outlook) (map[string]record, error) {
	at := s.Settings.Home.Official
	if at == nil {
		return nil, nil
	}
	t, err := s.Workspace.Query(at)
	if err != nil || t.Basis == table.NoData {
		return nil, err
	}
	if !t.Has("variant") {
		t = t.Set("variant", o.central.variant.Name)
	}
	all := map[string]record{}
	var faults fault.List
	for _, name := range t.Labels("variant") {
		if _, err := o.scenario.Variant(name); faults.Add(at.Wrap(err)) {
			continue
		}
		r, err := recordOf(at, t.Pick("variant", name))
		if !faults.Add(err) && len(r.people) > 0 {
			all[name] = r
		}
	}
	if faults == nil && len(all) == 0 {
		return nil, at.Errorf("the official figures have no indicator \"population\"").
			Hintf("choose their column with `column`, or rename it with `relabel: {indicator: {NAME: population}}`")
	}
	return all, faults.Err()
}

// likelyChance is the interval that the home page puts into words, and likelyEnds are its percentiles.
const likelyChance = 80

var likelyEnds = [2]string{"10", "90"}

// likely returns the ends of the interval of an indicator in a year.
func likely(intervals *table.Table, indicator, year string) (low, high float64, ok bool) {
	if intervals == nil {
		return 0, 0, false
	}
	low, hasLow := intervals.At(year, indicator, likelyEnds[0])
	high, hasHigh := intervals.At(year, indicator, likelyEnds[1])
	return low, high, hasLow && hasHigh
}

// intervals returns the central variant's percentiles by year, indicator and percentile, or nil.
func (o *outlook) intervals() (*table.Table, error) {
	t, err := o.optionalTable("intervals")
	if t == nil || len(t.Axes) != 3 || !t.Has("year") || !t.Has("percentile") {
		return nil, err
	}
	if !slices.Contains(t.Labels("indicator"), "population") {
		return nil, nil
	}
	return t.Transpose("year", "indicator", "percentile"), nil
}
