package areapage

import (
	"encoding/json"
	"errors"
	"slices"
	"strings"

	"lexis/internal/input/geo"
	"lexis/internal/report/chart"
	"lexis/internal/table"
)

// The map's size at most, in the whole units of its paths.
const mapWidth, mapHeight = 1800, 1400

// closer is how many times finer a map is drawn if the reader can narrow it to a larger area.
const closer = 3

// outline is the boundaries of a level's areas.
type outline struct {
	ids            []string
	layer, borders *geo.Layer // borders may be nil
	parts          map[string][]geo.Area
	sources        []string
	detail         float64
}

func (o *outline) nameOf(id string) string {
	if o == nil || o.parts[id] == nil {
		return ""
	}
	return o.parts[id][0].Name
}

// readOutline gives a level its boundaries, or notes that their file is missing.
func (a *atlas) readOutline(l *level, b *chart.Boundaries) error {
	layer, err := a.readLayer(l, b)
	if layer == nil {
		return err
	}
	o := &outline{ids: l.ids, layer: layer, parts: map[string][]geo.Area{}, sources: b.Source, detail: 1}
	if l != a.levels[len(a.levels)-1] {
		o.detail = closer
	}
	for _, area := range layer.Areas {
		o.parts[area.ID] = append(o.parts[area.ID], area)
	}
	if box := layer.Bounds(); box.East-box.West < 1e-9 || box.North-box.South < 1e-9 {
		return b.At.Errorf("the boundaries enclose nothing").Hintf("export them again")
	}
	if !slices.ContainsFunc(l.ids, func(id string) bool { return o.parts[id] != nil }) {
		return b.At.Errorf("the boundaries have none of the areas, such as %q", l.ids[0]).
			Hintf("their ids look like %q; name the right property with `id`", layer.Areas[0].ID)
	}
	if o.borders, err = a.readLayer(l, a.settings.Borders); o.borders != nil {
		o.sources = slices.Concat(o.sources, a.settings.Borders.Source)
	}
	l.outline = o
	return err
}

func (a *atlas) readLayer(l *level, b *chart.Boundaries) (*geo.Layer, error) {
	if b == nil {
		return nil, nil
	}
	layer, err := b.Read(a.Workspace)
	if missing, ok := errors.AsType[*table.NoDataError](err); ok {
		l.lacking = append(l.lacking, missing.Missing...)
		return nil, nil
	}
	return layer, b.At.Wrap(err)
}

// data returns the type AreaOutline of assets/js/areas-map.js.
func (o *outline) data() ([]byte, error) {
	view := geo.Fit(o.layer.Bounds(), o.detail*mapWidth, o.detail*mapHeight)
	drawing := view.Draw(o.layer)
	paths, used := make([]string, len(o.ids)), map[string]bool{}
	for i, id := range o.ids {
		used[id] = true
		for _, part := range o.parts[id] {
			paths[i] += drawing.Path(part)
		}
	}
	var rest, borders strings.Builder
	for _, area := range o.layer.Areas {
		if !used[area.ID] {
			rest.WriteString(drawing.Path(area))
		}
	}
	if o.borders != nil {
		over := view.Draw(o.borders)
		for _, area := range o.borders.Areas {
			borders.WriteString(over.Path(area))
		}
	}
	return json.Marshal(map[string]any{
		"width": view.Width, "height": view.Height, "paths": paths, "rest": rest.String(), "borders": borders.String(),
	})
}
