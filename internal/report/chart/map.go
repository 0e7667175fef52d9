package chart

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/files"
	"lexis/internal/input/geo"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

func mapKind() kind {
	return kind{
		keys: []string{
			"boundaries", "borders", "bins", "centre", "categories", "markers", "palette", "colours", "view",
			"places", "names",
		},
		build: buildMap,
	}
}

// choropleth is a map while it is being built.
type choropleth struct {
	Context
	spec           *Spec
	areas, borders *geo.Layer
	dim            string
	values         map[string]float64 // by the id of an area
	names          map[string]string  // by the id of an area
	words          []string           // that the values index, if any
	classes        []class
	classOf        func(float64) int
}

func buildMap(s *Spec, t *table.Table, ctx Context) (*Chart, error) {
	if s.Boundaries == nil {
		return nil, s.At.Near("chart").Errorf("a map needs `boundaries`").Hintf("add boundaries: {file: areas.geojson}")
	}
	if v := s.View; v != nil && (len(v) != 4 || v[2]-v[0] < 1e-6 || v[3]-v[1] < 1e-6 || slices.Max(v) > 1e12 || slices.Min(v) < -1e12) {
		return nil, s.At.Near("view").Errorf("the view is not a box").Hintf("write it as [west, south, east, north]")
	}
	m := &choropleth{Context: ctx, spec: s, words: t.Words}
	if err := m.load(t); err != nil {
		return nil, err
	}
	if err := m.join(t); err != nil {
		return nil, err
	}
	var err error
	if m.names, err = AreaNames(m.Workspace, s.Names); err != nil {
		return nil, err
	}
	if err := m.classify(); err != nil {
		return nil, err
	}
	c, err := m.draw()
	if err != nil {
		return nil, err
	}
	if c.Sources = s.Boundaries.Source; m.borders != nil {
		c.Sources = slices.Concat(c.Sources, s.Borders.Source)
	}
	return c, nil
}

// load reads the boundaries, or names all that is missing. A map can do without its borders.
func (m *choropleth) load(t *table.Table) error {
	var lacking table.NoDataError
	if t.Basis == table.NoData {
		lacking.Missing = slices.Clone(t.Missing)
	}
	var faults fault.List
	for _, b := range []*Boundaries{m.spec.Boundaries, m.spec.Borders} {
		if b == nil {
			continue
		}
		layer, err := b.Read(m.Workspace)
		missing, isMissing := errors.AsType[*table.NoDataError](err)
		switch {
		case b == m.spec.Borders && (isMissing || err == nil):
			m.borders = layer
		case isMissing:
			lacking.Missing = append(lacking.Missing, missing.Missing...)
		case !faults.Add(cmp.Or(b.At, m.spec.At).Wrap(err)):
			m.areas = layer
		}
	}
	if err := faults.Err(); err != nil {
		return err
	}
	if m.areas == nil || t.Basis == table.NoData {
		return &lacking
	}
	return nil
}

// Read returns the boundaries, or a [table.NoDataError] if their observed file is missing.
func (b *Boundaries) Read(w *scenario.Workspace) (*geo.Layer, error) {
	if (b.File == "") == (b.Data == "") || w == nil || b.At == nil {
		return nil, fault.Errorf("boundaries need either `file` or `data`").Hintf("write {file: areas.geojson}")
	}
	folder := w.Site
	name, err := files.Join(b.At.Dir, b.File)
	if b.Data != "" {
		need := table.Need{File: b.Data, What: b.Holds, Download: b.Download}
		folder = w.Data
		if name, err = w.Find(need); err == nil && name == "" {
			err = &table.NoDataError{Missing: []table.Need{need}}
		}
	}
	if err != nil {
		return nil, err
	}
	type key struct {
		folder *files.Folder
		name   string
		geo.Options
	}
	k := key{folder, name, geo.Options{ID: b.ID, Name: b.Name, Layer: b.Layer}}
	return scenario.Keep(w, k, func() (*geo.Layer, error) {
		data, err := folder.Read(name)
		if err != nil {
			return nil, err
		}
		return geo.Read(folder.Shown(name), data, k.Options)
	})
}

// AreaNames evaluates the key "names", which may be nil. A map can do without them if their file is missing.
func AreaNames(w *scenario.Workspace, at *config.Node) (map[string]string, error) {
	if at == nil {
		return nil, nil
	}
	t, err := w.Query(at)
	if err != nil || t.Basis == table.NoData {
		return nil, err
	}
	if t.Words == nil || len(t.Axes) != 1 {
		return nil, at.Errorf("names must give a word for each area").
			Hintf("read them with `column: name`, and choose one label of any other dimension with `where`")
	}
	names := map[string]string{}
	t.Each(func(at []int, v float64) { names[t.Axes[0].Labels[at[0]]] = t.Words[int(v)] })
	return names, nil
}

// join finds each area's value.
func (m *choropleth) join(t *table.Table) error {
	s := m.spec
	if t.Len() == 0 || len(t.Axes) == 0 {
		return s.At.Errorf("the query leaves no areas to draw").Hintf("check its `where` and `keep`")
	}
	t = t.Trim()
	known := map[string]bool{}
	for _, a := range m.areas.Areas {
		known[a.ID] = true
	}
	// Of dimensions with one label each, the areas are the one whose label is an area's.
	rank := func(a table.Axis) int {
		if known[a.Labels[0]] {
			return 2*len(a.Labels) + 1
		}
		return 2 * len(a.Labels)
	}
	ids := slices.MaxFunc(t.Axes, func(a, b table.Axis) int { return rank(a) - rank(b) })
	for _, a := range t.Axes {
		if a.Name != ids.Name && len(a.Labels) > 1 {
			return s.At.Errorf("the map has no place for the dimension %q", a.Name).
				Hintf("choose one label with `where`, or add it up with `sum`")
		}
	}
	m.dim, m.values = ids.Name, map[string]float64{}
	var unknown []string
	t.Each(func(at []int, v float64) {
		if id := ids.Labels[at[t.Dim(ids.Name)]]; known[id] {
			m.values[id] = v
		} else if id != table.Total || len(ids.Labels) == 1 {
			unknown = append(unknown, id)
		}
	})
	var faults fault.List
	if n := len(unknown); n > 0 {
		shown := strings.Join(unknown[:min(n, 5)], ", ")
		if n > 5 {
			shown += fmt.Sprintf(" and %d more", n-5)
		}
		faults.Add(s.At.Near("boundaries").Errorf("the boundaries have no area %s", shown).
			Hintf("their ids look like %q; name the right property with `id`, or leave these out with `except`",
				m.areas.Areas[0].ID))
	}
	if !s.Places.Is(config.Map) && !s.Places.Is(config.Null) {
		faults.Add(s.Places.Errorf("names by id are expected here").Hintf("write them as {554782: Prague}"))
	}
	for _, place := range s.Places.Entries() {
		if !known[place.Key] {
			faults.Add(place.Pos.Errorf("the boundaries have no area %s", place.Key).
				Hintf("their ids look like %q", m.areas.Areas[0].ID))
		}
	}
	return faults.Err()
}
