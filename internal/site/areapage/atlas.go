package areapage

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strconv"

	"lexis/internal/fault"
	"lexis/internal/model/split"
	"lexis/internal/report/chart"
	"lexis/internal/scenario"
	"lexis/internal/site"
	"lexis/internal/table"
)

// The names of the levels that every projection has. Those of its hierarchy lie between them.
const (
	smallest = "area"
	whole    = table.Total
)

const (
	// chunkSize is the number of areas that are calculated, and loaded by the page, at a time.
	chunkSize = 32
	// mostDetailed is the number of areas of a level up to which every variant has components and pyramids.
	mostDetailed = 1000
	// The pyramid's age groups and the years between its dates, and the age at which its last group starts at most.
	step, oldestGroup = 5, 90
)

// atlas is a projection's areas at every level.
type atlas struct {
	*projection
	split.Extent
	variants []*scenario.Variant
	levels   []*level
	// dates are the years that have a pyramid, and groups the ages at which its bars start.
	dates, groups []int
	table.Provenance
}

// level is the areas themselves, the groups of one level of the hierarchy, or the total.
type level struct {
	name, label string
	ids, names  []string
	// parents holds, by larger level, the position of each area's group there, or -1 if it lies in several.
	parents [][]int
	outline *outline // nil without boundaries
	lacking []table.Need
}

func (l *level) chunks() int { return (len(l.ids) + chunkSize - 1) / chunkSize }

func (l *level) chunk(c int) []string { return l.ids[c*chunkSize : min((c+1)*chunkSize, len(l.ids))] }

// table returns a variant's population or indicators with at least some areas, or nil if it lacks the level.
func (l *level) table(v *scenario.Variant, name string, ids []string) (*table.Table, error) {
	switch {
	case l.name == smallest || l.name == whole:
		return v.TableIn(name, ids...)
	case v.Settings.Get("hierarchy").Get(l.name) == nil:
		return nil, nil
	}
	t, err := v.Table(name + "_by_" + l.name)
	if err != nil || slices.ContainsFunc(ids, func(id string) bool { return !slices.Contains(t.Labels("area"), id) }) {
		return nil, err
	}
	return t.Take("area", ids...), nil
}

// atlas returns nil if the projection lacks observed files.
func (p *projection) atlas() (*atlas, error) {
	type key struct{ p *projection }
	return site.Once(p.site, key{p}, func() (*atlas, error) {
		a := &atlas{projection: p}
		if err := a.chooseVariants(); err != nil || a.variants == nil {
			return nil, err
		}
		for year := a.First; year < a.Last; year++ {
			if year == a.First || year%step == 0 {
				a.dates = append(a.dates, year)
			}
		}
		a.dates = append(a.dates, a.Last)
		for age := 0; age <= min(a.TopAge, oldestGroup); age += step {
			a.groups = append(a.groups, age)
		}
		return a, a.addLevels()
	})
}

// chooseVariants keeps those that can be calculated, and that have the areas and years of the first.
func (a *atlas) chooseVariants() error {
	variants, err := a.projection.variants()
	if err != nil {
		return err
	}
	for _, v := range variants {
		e, err := split.ExtentOf(v.TableIn)
		if _, lacks := errors.AsType[*table.NoDataError](err); lacks {
			continue
		} else if err != nil {
			return err
		}
		if e.Areas, err = v.Areas(); err != nil {
			return err
		}
		if a.variants == nil {
			a.Extent = e
		}
		if len(e.Areas) == 0 || e.First != a.First || e.Last != a.Last || e.Day != a.Day || !slices.Equal(e.Areas, a.Areas) {
			continue
		}
		total, err := v.Total("indicators")
		if err != nil {
			return err
		}
		a.variants, a.Provenance = append(a.variants, v), a.Join(total.Provenance)
	}
	return nil
}

func (a *atlas) addLevels() error {
	locale, main := a.site.Locale, a.variants[0]
	a.levels = []*level{{name: smallest, ids: a.Areas}}
	larger := main.Settings.Get("hierarchy").Keys()
	for _, name := range larger {
		if name == smallest || name == whole {
			continue
		}
		t, err := main.Table("indicators_by_" + name)
		if err != nil {
			return err
		}
		ids := slices.DeleteFunc(slices.Clone(t.Labels("area")), func(id string) bool { return id == table.Total })
		a.levels = append(a.levels, &level{name: name, ids: ids})
	}
	var faults fault.List
	for _, name := range slices.Sorted(maps.Keys(a.settings.Levels)) {
		if !slices.Contains(larger, name) {
			faults.Add(a.settings.At.Near("levels", name).Errorf("%s has no level %q", a.ID, name).Suggest(name, larger))
		}
	}
	names, err := a.names()
	faults.Add(err)
	boundaries := map[string]*chart.Boundaries{smallest: a.settings.Boundaries}
	maps.Copy(boundaries, a.settings.Levels)
	for _, l := range a.levels {
		faults.Add(a.readOutline(l, boundaries[l.name]))
		l.label = locale.Label("", l.name)
		for _, id := range l.ids {
			l.names = append(l.names, cmp.Or(names[id], l.outline.nameOf(id), locale.Label("area", id)))
		}
	}
	all := locale.T("All areas")
	a.levels = append(a.levels, &level{name: whole, label: all, ids: []string{table.Total}, names: []string{all}})
	a.nest()
	a.tellApart()
	return faults.Err()
}

func yearAxis(years []int) table.Axis {
	labels := make([]string, len(years))
	for i, year := range years {
		labels[i] = strconv.Itoa(year)
	}
	return table.NewAxis("year", labels...)
}
