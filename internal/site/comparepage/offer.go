package comparepage

import (
	"errors"
	"slices"

	"lexis/internal/analysis/compare"
	"lexis/internal/fault"
	"lexis/internal/model/cohort"
	"lexis/internal/model/split"
	"lexis/internal/parallel"
	"lexis/internal/scenario"
	"lexis/internal/site"
	"lexis/internal/table"
)

const (
	// mostShown is the number of variants that a page sets side by side.
	mostShown = 4
	// mostAreas is the number of areas up to which a page holds each by itself, at up to half a megabyte an area.
	mostAreas = 24
)

// projections returns the site's cohort-component scenarios. The build reports those that cannot be loaded.
func projections(s *site.Site) []*scenario.Scenario {
	var all []*scenario.Scenario
	for _, id := range s.Workspace.IDs() {
		if sc, err := s.Workspace.Scenario(id); err == nil && sc.Model == cohort.Model {
			all = append(all, sc)
		}
	}
	return all
}

// offer is what a page can compare.
type offer struct {
	variants []*compare.Variant
	lacking  []table.Need // the files without which others cannot be calculated
}

func offered(s *site.Site, suppliers []Supplier) (offer, error) {
	type key struct{}
	return site.Once(s, key{}, func() (offer, error) {
		var all []*compare.Variant
		var faults fault.List
		for _, sc := range projections(s) {
			all = append(all, compare.Of(sc)...)
		}
		for _, list := range suppliers {
			more, err := list(s)
			faults.Add(err)
			all = append(all, more...)
		}
		o, err := offerOf(all)
		faults.Add(err)
		return o, faults.Err()
	})
}

func offerOf(all []*compare.Variant) (offer, error) {
	extents, errs := parallel.Map(all, func(v *compare.Variant) (split.Extent, error) { return split.ExtentOf(v.Table) })
	var o offer
	var missing table.Provenance
	for i, v := range all {
		if lack := (*table.NoDataError)(nil); errors.As(errs[i], &lack) {
			missing, errs[i] = missing.Join(table.Provenance{Missing: lack.Missing}), nil
			continue
		}
		if len(extents[i].Areas) > mostAreas {
			total := *v
			total.Table, total.Pooled = split.Pooled(v.Table), true
			v = &total
		}
		o.variants = append(o.variants, v)
	}
	o.lacking = missing.Missing
	return o, fault.Join(errs...)
}

// defaults chooses what the page shows first: variants of the home page's scenario, or of the first that has several,
// or else the first two variants that share a year. It returns nothing if no two do.
func defaults(home site.HomeSettings, all []*compare.Variant) []*compare.Variant {
	leads := slices.Clone(all)
	if i := slices.IndexFunc(all, func(v *compare.Variant) bool { return v.Scenario == home.Scenario }); i >= 0 {
		leads = slices.Insert(leads, 0, all[i])
	}
	for _, lead := range leads {
		own := slices.DeleteFunc(slices.Clone(all), func(v *compare.Variant) bool { return v.Scenario != lead.Scenario || v.Edition != lead.Edition })
		names := []string{"low", "high"}
		if lead.Scenario == home.Scenario && home.Variants != nil {
			names = home.Variants
		}
		if own = few(own, names); len(own) > 1 && overlap(own...) {
			return own
		}
	}
	for i, a := range all {
		if j := slices.IndexFunc(all[i+1:], func(b *compare.Variant) bool { return overlap(a, b) }); j >= 0 {
			return []*compare.Variant{a, all[i+1+j]}
		}
	}
	return nil
}

// few narrows a scenario's variants to the central one and those named, or else to it and the two ends of a grid.
func few(own []*compare.Variant, names []string) []*compare.Variant {
	if len(own) <= mostShown {
		return own
	}
	chosen := []*compare.Variant{own[0]}
	for _, name := range names {
		if i := slices.IndexFunc(own, func(v *compare.Variant) bool { return v.Name == name }); i > 0 && len(chosen) < mostShown && !slices.Contains(chosen, own[i]) {
			chosen = append(chosen, own[i])
		}
	}
	if len(chosen) == 1 {
		return append(chosen, own[1], own[len(own)-1])
	}
	return chosen
}

func overlap(variants ...*compare.Variant) bool {
	extents := make([]split.Extent, len(variants))
	for i, v := range variants {
		extents[i], _ = split.ExtentOf(v.Table) // offerOf has reported any fault
	}
	_, err := split.Shared(extents...)
	return err == nil
}
