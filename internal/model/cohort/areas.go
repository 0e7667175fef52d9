package cohort

import (
	"math"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/migration"
	"lexis/internal/parallel"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// The limits on a scenario's areas.
const (
	mostAreas       = 10_000
	mostAreaYears   = 1_000_000 // areas times years, each of which takes about 2 kB in a table by age
	mostFaultyAreas = 10        // whose faults are listed
)

// readAreas reads each area of the base population, or the one nameless area of a population that has none.
func (v *variant) readAreas(r *scenario.Run, s *settings) error {
	names, err := areaNames(r, s)
	if err != nil {
		return err
	}
	rd := &reader{run: r, names: slices.Sorted(slices.Values(names)), overrides: map[string]*config.Node{}}
	if names == nil {
		a, err := rd.readArea(r, s)
		if v.areas = []*area{a}; err == nil {
			_, err = readHierarchy(r, s, nil)
		}
		return err
	}
	if v.hierarchy, err = readHierarchy(r, s, names); err != nil {
		return err
	}
	v.territory = &scenario.Territory{Areas: rd.names, Groups: v.hierarchy.groups()}
	rd.hierarchy, rd.territory = v.hierarchy, v.territory
	for _, p := range s.Areas.Entries() {
		rd.overrides[p.Key] = p.Value
	}
	// Each area records what it reads by itself, and r takes that over in order, so that sources are listed alike in
	// every run.
	errs, read, noMigration := make([]error, len(names)), make([]table.Provenance, len(names)), closed(r, s)
	v.areas = make([]*area, len(names))
	parallel.Each(len(names), parallel.Cores(), func(i int) {
		own := rd.runIn(names[i])
		var local *settings
		if local, errs[i] = s.in(own, rd.overrides[names[i]], noMigration); errs[i] == nil {
			v.areas[i], errs[i] = rd.readArea(own, local)
		}
		if read[i] = own.Provenance(); errs[i] == nil {
			v.areas[i].index, _ = slices.BinarySearch(rd.names, names[i])
		}
	})
	var faults fault.List
	faulty := 0
	for i, err := range errs {
		r.Use(read[i])
		if faulty < mostFaultyAreas && faults.Add(err) {
			faulty++
		}
	}
	return faults.Err()
}

// closed reports whether the variant switches migration off, which then holds in every area.
func closed(r *scenario.Run, s *settings) bool {
	own := r.Settings.Get("migration")
	return own != r.Base.Get("migration") && (own.Is(config.Null) || s.Migration.None())
}

// in returns the settings of r's area, and makes them r's.
func (s *settings) in(r *scenario.Run, overrides *config.Node, noMigration bool) (*settings, error) {
	if overrides.Is(config.Null) {
		return s, nil
	}
	r.Settings = scenario.Merge(r.Settings, overrides)
	local, err := scenario.Settings[settings](r.Settings, config.KeysOf[scenario.Header]()...)
	if noMigration {
		local.Migration = migration.Settings{}
	}
	return local, err
}

func areaNames(r *scenario.Run, s *settings) ([]string, error) {
	var names []string
	t, err := r.Table(s.Population)
	if err != nil && s.Areas == nil {
		return nil, nil // readArea reports it, together with the faults of the components
	} else if err != nil {
		return nil, err
	}
	if names = t.Labels("area"); len(names) == 1 && s.Areas == nil || slices.Equal(names, []string{table.Total}) {
		names = nil
	}
	if whole := sumOfOthers(t); whole != "" {
		r.Warn(s.Population.Errorf("the area %q has as many people as all the others together; if it is their sum, the total counts everyone twice", whole).
			Hintf("leave it out with `except: {area: [%s]}`", whole))
	}
	switch {
	case len(names) > mostAreas || len(names)*(s.To-s.From) > mostAreaYears:
		return nil, s.Population.Errorf("%d areas over %d years are too many; the limits are %d areas and %d areas times years", len(names), s.To-s.From, mostAreas, mostAreaYears).
			Hintf("choose some with `where`, merge them with `groups`, or end earlier")
	case s.Areas == nil:
		return names, nil
	case !s.Areas.Is(config.Map):
		return nil, s.Areas.Errorf("areas with their settings are expected here").
			Hintf("write `North: {fertility: {tfr: 1.4}}`; the areas themselves come from the population's column `area`")
	case names == nil:
		return nil, s.Areas.Errorf("the base population has no areas").
			Hintf("give it a column `area`, or remove `areas`")
	}
	return names, checkOverrides(s.Areas, names)
}

// sumOfOthers returns the area, among three or more, that holds half of a population to within rounding, or "".
func sumOfOthers(t *table.Table) string {
	names, d := t.Labels("area"), t.Dim("area")
	if len(names) < 3 {
		return ""
	}
	people := make([]float64, len(names))
	t.Each(func(at []int, v float64) { people[at[d]] += v })
	all := table.Sum(people)
	for i, own := range people {
		if math.Abs(all-2*own) < 1e-5*all {
			return names[i]
		}
	}
	return ""
}

// wholeKeys are the keys that an area cannot override.
var wholeKeys = []string{
	"from", "to", "reference_date", "areas", "moves", "control", "hierarchy", "local_levels", "special", "target",
	"uncertainty",
}

func checkOverrides(areas *config.Node, names []string) error {
	var faults fault.List
	known := make(map[string]bool, len(names))
	for _, name := range names {
		known[name] = true
	}
	for _, p := range areas.Pairs {
		if !known[p.Key] {
			faults.Add(p.Pos.Errorf("the base population has no area %q", p.Key).Suggest(p.Key, names))
		}
		if !p.Value.Is(config.Map) && !p.Value.Is(config.Null) {
			faults.Add(p.Value.Errorf("the settings of %q are expected here", p.Key).
				Hintf("write them as in the scenario, or {} for no change"))
		}
		for _, o := range p.Value.Entries() {
			if slices.Contains(wholeKeys, o.Key) || slices.Contains(config.KeysOf[scenario.Header](), o.Key) {
				faults.Add(o.Pos.Errorf("%q cannot differ by area", o.Key).Hintf("set it for the whole scenario"))
			}
		}
	}
	return faults.Err()
}
