package scenario

import (
	"fmt"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

// ByArea is the tables that a model can make for some areas without making them for all.
type ByArea struct {
	// Areas does not list the total.
	Areas  []string
	Tables map[string]AreaTable
	// Groups holds, for each level of larger areas, the one that each area lies in.
	Groups map[string]map[string]string
}

// AreaTable is a table whose first dimension is "area".
type AreaTable struct {
	// Summed says that the areas are followed by their total, and Additive that this is the sum of their values.
	Summed, Additive bool
	// Size is the number of cells of one area.
	Size int
	// In makes the table for distinct labels that it has, in their order.
	In func(areas []string) *table.Table
}

// Offer tells the workspace how to make the run's tables for some areas alone.
func (r *Run) Offer(b ByArea) { r.offered = b }

// Areas lists the variant's areas without their total. It is empty unless its model has made an [Run.Offer].
func (v *Variant) Areas() ([]string, error) {
	r, err := v.result()
	if err != nil {
		return nil, err
	}
	return r.byArea.Areas, nil
}

// Groups returns the larger area that each area lies in at a level. It is nil if there is no such level, or a fault.
func (v *Variant) Groups(level string) map[string]string {
	r, err := v.result()
	if err != nil {
		return nil
	}
	return r.byArea.Groups[level]
}

// TableIn is [Variant.Table] for some areas, which may include the total. With thousands of areas it takes a
// small part of the time and memory, since the others are not calculated. The result is not kept.
// A table that has no areas is returned whole, as is any if none are named.
func (v *Variant) TableIn(name string, areas ...string) (*table.Table, error) {
	if len(areas) == 0 {
		return v.Table(name)
	}
	r, err := v.result()
	if err != nil {
		return nil, err
	}
	if r.offers(name, areas) {
		return v.finished(r, r.byArea.Tables[name].In(areas)), nil
	}
	for _, area := range areas {
		if _, offered := r.byArea.Tables[name]; offered && !r.areas[area] && area != table.Total {
			return nil, fault.Errorf("the table %s has no area %q", name, area).Suggest(area, r.byArea.Areas)
		}
	}
	t, err := v.Table(name)
	if err != nil {
		return nil, err
	}
	return takeAreas(name, t, areas)
}

func takeAreas(name string, t *table.Table, areas []string) (*table.Table, error) {
	if !t.Has("area") {
		return t, nil
	}
	for _, area := range areas {
		if !slices.Contains(t.Labels("area"), area) {
			return nil, fault.Errorf("the table %s has no area %q", name, area).Suggest(area, t.Labels("area"))
		}
	}
	return t.Take("area", areas...), nil
}

// Total is [Variant.Table] for all areas together, without the dimension "area".
func (v *Variant) Total(name string) (*table.Table, error) {
	r, err := v.result()
	if err != nil {
		return nil, err
	}
	whole := []string{table.Total}
	if r.offers(name, whole) {
		return v.finished(r, r.byArea.Tables[name].In(whole)).Pick("area", table.Total), nil
	}
	t, err := v.Table(name)
	switch {
	case err != nil || !t.Has("area"):
		return t, err
	case slices.Contains(t.Labels("area"), table.Total):
		return t.Pick("area", table.Total), nil
	}
	return t.Sum("area"), nil
}

// TableIn is [Scenario.Table] for some areas, as [Variant.TableIn] is.
func (s *Scenario) TableIn(name string, areas ...string) (*table.Table, error) {
	large := s.byArea(name)
	if large == nil {
		t, err := s.Table(name)
		if err != nil {
			return nil, err
		}
		return takeAreas(name, t, areas)
	}
	return large.In(areas...)
}

// Cells returns about the number of cells that a table has, or 0 if that takes calculating it.
func (s *Scenario) Cells(name string) int {
	if large := s.byArea(name); large != nil {
		return len(large.Areas) * large.Size
	}
	return 0
}

// byArea returns nil unless all variants offer a table for the same areas.
func (s *Scenario) byArea(name string) *query.Large {
	type key struct {
		s    *Scenario
		name string
	}
	if s.Tables.Get(name) != nil || len(s.Variants) == 0 || s.checkCycles(name) != nil {
		return nil
	}
	large, err := once(&s.Workspace.memo, key{s, name}, func() (*query.Large, error) {
		results, err := s.results()
		if err != nil {
			return nil, err
		}
		large := &query.Large{Areas: results[0].byArea.Areas, Additive: true}
		for _, r := range results {
			t, ok := r.byArea.Tables[name]
			if !ok || !slices.Equal(r.byArea.Areas, large.Areas) {
				return nil, nil
			}
			large.Size, large.Additive = large.Size+t.Size, large.Additive && t.Additive
		}
		if results[0].byArea.Tables[name].Summed {
			large.Areas = append(slices.Clip(large.Areas), table.Total)
		}
		large.In = func(areas ...string) (*table.Table, error) { return s.stackIn(name, areas) }
		return large, nil
	})
	if err != nil {
		return nil // asking for the whole table reports it
	}
	return large
}

func (s *Scenario) stackIn(name string, areas []string) (*table.Table, error) {
	parts, err := eachVariant(s.Variants, func(v *Variant) (*table.Table, error) { return v.TableIn(name, areas...) })
	if err != nil {
		return nil, err
	}
	return table.Stack(table.NewAxis("variant", variantNames(s.Variants)...), parts)
}

// mostCellsKept is the size up to which a table is made whole, and kept for all the queries that use it.
const mostCellsKept = 1 << 21

// Large implements [query.LargeEnv].
func (w *Workspace) Large(ref string) *query.Large {
	id, name, _ := strings.Cut(ref, "/")
	s, err := w.Scenario(id)
	if err != nil || s.Cells(name) <= mostCellsKept {
		return nil
	}
	return s.byArea(name)
}

// offers reports whether the model can make a table for just these areas.
func (r *result) offers(name string, areas []string) bool {
	t, ok := r.byArea.Tables[name]
	seen := make(map[string]bool, len(areas))
	for _, area := range areas {
		if seen[area] || !r.areas[area] && (area != table.Total || !t.Summed) {
			return false
		}
		seen[area] = true
	}
	return ok
}

// fewAreas is the number of areas among which one is simply looked for.
const fewAreas = 16

// ownArea takes the run's area from t, the table of in, or else the nearest of its parents.
func (r *Run) ownArea(in Input, t *table.Table) (*table.Table, error) {
	if r.Area == "" || !t.Has("area") {
		return t, nil
	}
	type key struct {
		n       *config.Node
		variant string
	}
	k := key{n: in.Node}
	if whole, _ := r.Workspace.Query(in.Node); whole.Has("variant") {
		k.variant = r.Variant
	}
	parts, _ := once(&r.Workspace.memo, k, func() (map[string]*table.Table, error) {
		parts := map[string]*table.Table{}
		halve(t, parts)
		return parts, nil
	})
	if part, ok := parts[r.Area]; ok {
		r.note(ownValues)
		return pickOwn(in, part, "area", r.Area)
	}
	r.note(parentsValues)
	gaps := r.gaps(in, t)
	for _, parent := range r.Parents {
		if part, ok := parts[parent]; ok {
			gaps.WarnOfBorrowing(r, r.Area, parent)
			return pickOwn(in, part, "area", parent)
		}
	}
	if gaps.Misspelt != nil && len(t.Missing) == 0 {
		return nil, gaps.Misspelt
	}
	return pickOwn(in, t, "area", r.Area)
}

// halve files each area under a small part of t that has it, so that picking every area does not take quadratic time.
func halve(t *table.Table, parts map[string]*table.Table) {
	labels := t.Labels("area")
	if len(labels) > fewAreas {
		halve(t.Take("area", labels[:len(labels)/2]...), parts)
		halve(t.Take("area", labels[len(labels)/2:]...), parts)
		return
	}
	for _, area := range labels {
		parts[area] = t
	}
}

// Shared calculates a value once for all areas of r's variant, unless that reads something by area. The value must not be
// changed. key is as in [Memo].
func Shared[T any](r *Run, key any, calculate func(*Run) (T, error)) (T, error) {
	if r.Area == "" || r.instead != nil {
		return calculate(r)
	}
	type inVariant struct {
		key     any
		variant string
	}
	type shared struct {
		value T
		run   *Run
	}
	s, err := once(&r.Workspace.memo, inVariant{key, r.Variant}, func() (shared, error) {
		own := r.Apart() // which area comes first is a matter of chance
		value, err := calculate(own)
		return shared{value, own}, err
	})
	if s.run.ReadByArea() {
		return calculate(r)
	}
	r.Use(s.run.read)
	return s.value, err
}

// areaUse says what a run has taken from tables by area.
type areaUse uint8

const (
	ownValues areaUse = 1 << iota
	parentsValues
)

func (r *Run) note(use areaUse) {
	for ; r != nil; r = r.parent {
		r.mu.Lock()
		r.used |= use
		r.mu.Unlock()
	}
}

func (r *Run) areaUse() areaUse {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.used
}

// ReadByArea reports whether anything read through r had the dimension "area". If not, every area would read the same.
func (r *Run) ReadByArea() bool { return r.areaUse() != 0 }

// ReadOwnArea reports whether anything read through r was the area's own, rather than its parent's or everybody's.
func (r *Run) ReadOwnArea() bool { return r.areaUse()&ownValues != 0 }

// Indicators returns the table "indicators" with at least the named ones. With many areas it has no others, which
// saves most of the memory.
func (s *Scenario) Indicators(names ...string) (*table.Table, error) {
	ref := s.ID + "/indicators"
	if s.Workspace.Large(ref) == nil {
		return s.Table("indicators")
	}
	text := fmt.Sprintf("{from: %q, where: {indicator: [%s]}}", ref, strings.Join(names, ", "))
	type key struct{ text string }
	return once(&s.Workspace.memo, key{text}, func() (*table.Table, error) {
		n, err := config.Parse(text, s.Node.Pos, s.Node.Dir)
		if err != nil {
			return nil, err
		}
		return query.Eval(n, s.Workspace)
	})
}
