package scenario

import (
	"slices"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/table"
)

// ByArea is the tables that a model can make for some areas without making them for all.
type ByArea struct {
	// Areas does not list the total.
	Areas  []string
	Tables map[string]AreaTable
}

// AreaTable is a table whose first dimension is "area".
type AreaTable struct {
	// Summed says that the areas are followed by their total.
	Summed bool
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

// TableIn is [Variant.Table] for some areas, which may include the total. With thousands of areas it takes a
// small part of the time and memory, since the others are not calculated. The result is not kept.
// A table that has no areas is returned whole.
func (v *Variant) TableIn(name string, areas ...string) (*table.Table, error) {
	r, err := v.result()
	if err != nil {
		return nil, err
	}
	if r.offers(name, areas) {
		return v.finished(r, r.byArea.Tables[name].In(areas)), nil
	}
	t, err := v.Table(name)
	if err != nil || !t.Has("area") {
		return t, err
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

// Cells returns the most cells that a table can have in all variants, or 0 if that takes calculating it.
func (s *Scenario) Cells(name string) int {
	cells := 0
	for _, v := range s.Variants {
		if r, err := v.result(); err == nil {
			cells += len(r.byArea.Areas) * r.byArea.Tables[name].Size
		}
	}
	return cells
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
	return ok && len(areas) > 0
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
	for _, parent := range r.Parents {
		if part, ok := parts[parent]; ok {
			return pickOwn(in, part, "area", parent)
		}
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
