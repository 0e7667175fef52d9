// Package geo reads the boundaries of areas from GeoJSON and TopoJSON, and turns them into compact SVG paths.
package geo

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"maps"
	"math"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/charset"
)

// Point is a position: east, then north.
type Point struct{ X, Y float64 }

// Area is a feature that has polygons.
type Area struct {
	ID, Name string
	rings    [][]int // each a list of arcs; ^i is arc i backwards
}

// Layer is a set of areas. Their rings are made of arcs, which neighbours share if the file says so.
type Layer struct {
	Areas []Area
	arcs  [][]Point
}

// Options say which part of a file to read.
type Options struct {
	ID    string // the property that identifies an area; the feature's own id if empty
	Name  string // the property that names an area
	Layer string // the object of a TopoJSON file; needed only if it has several
}

// maxPoints bounds the corners of all rings, since a small TopoJSON file can use one long arc many times.
const maxPoints = 20_000_000

// object is any object of either format.
type object struct {
	Type        string
	ID          any
	Properties  map[string]any
	Features    []object
	Geometry    *object
	Geometries  []object
	Coordinates json.RawMessage
	Arcs        json.RawMessage
	Objects     map[string]object
	Transform   *struct{ Scale, Translate [2]float64 }
}

// Read returns the areas in a GeoJSON or TopoJSON file; name is shown in messages. Points and lines are left out.
func Read(name string, data []byte, opts Options) (*Layer, error) {
	text, err := charset.Decode(name, data)
	if err != nil {
		return nil, err
	}
	var top object
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber() // a long id must not turn into 5.5e+06
	if err := decoder.Decode(&top); err != nil {
		at := fault.Pos{File: name}
		if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
			at.Line = 1 + strings.Count(text[:min(int(syntax.Offset), len(text))], "\n")
		}
		return nil, at.Errorf("this is not GeoJSON or TopoJSON: %v", err).
			Hintf("export the boundaries in one of these formats")
	}
	r := reader{Layer: &Layer{}, opts: opts}
	if err := r.read(top); err != nil {
		return nil, fault.Pos{File: name}.Wrap(err)
	}
	return r.Layer, nil
}

type reader struct {
	*Layer
	opts     Options
	topology bool
	points   int
}

func (r *reader) read(top object) error {
	if r.topology = top.Type == "Topology"; r.topology {
		if err := r.readArcs(top); err != nil {
			return err
		}
		names := slices.Sorted(maps.Keys(top.Objects))
		if r.opts.Layer == "" && len(names) == 1 {
			r.opts.Layer = names[0]
		}
		chosen, ok := top.Objects[r.opts.Layer]
		if !ok {
			return fault.Errorf("`layer` must name one of the file's objects").Suggest(r.opts.Layer, names)
		}
		top = chosen
	}
	features := slices.Concat(top.Features, top.Geometries)
	if features == nil {
		features = []object{top}
	}
	for _, f := range features {
		if err := r.readFeature(f); err != nil {
			return err
		}
	}
	if len(r.Areas) == 0 {
		return fault.Errorf("the file has no polygons").Hintf("a map needs areas, not points or lines")
	}
	for _, arc := range r.arcs {
		if slices.ContainsFunc(arc, func(p Point) bool { return !(math.Abs(p.X) < 1e12 && math.Abs(p.Y) < 1e12) }) {
			return fault.Errorf("a coordinate is impossibly large").Hintf("export the boundaries again")
		}
	}
	for _, property := range []string{r.opts.ID, r.opts.Name} {
		if property != "" && !slices.ContainsFunc(features, func(f object) bool { return f.Properties[property] != nil }) {
			return fault.Errorf("no area has the property %q", property).
				Suggest(property, slices.Sorted(maps.Keys(features[0].Properties)))
		}
	}
	return nil
}

func (r *reader) readArcs(top object) error {
	var arcs [][][2]float64
	if err := json.Unmarshal(top.Arcs, &arcs); err != nil {
		return damaged("the arcs")
	}
	for _, arc := range arcs {
		points := toPoints(arc)
		if t := top.Transform; t != nil { // quantised arcs hold differences
			var sum Point
			for i, p := range points {
				sum = Point{sum.X + p.X, sum.Y + p.Y}
				points[i] = Point{sum.X*t.Scale[0] + t.Translate[0], sum.Y*t.Scale[1] + t.Translate[1]}
			}
		}
		r.arcs = append(r.arcs, points)
	}
	return nil
}

func (r *reader) readFeature(f object) error {
	a := Area{ID: word(f.ID), Name: word(f.Properties[cmp.Or(r.opts.Name, "name")])}
	if r.opts.ID != "" {
		a.ID = word(f.Properties[r.opts.ID])
	}
	if !r.readGeometry(&a, *cmp.Or(f.Geometry, &f)) {
		return damaged(strings.TrimSpace("the polygons of area " + a.ID))
	}
	if r.points > maxPoints {
		return fault.Errorf("the boundaries have more than %d corners", maxPoints).Hintf("simplify them")
	}
	if len(a.rings) > 0 {
		r.Areas = append(r.Areas, a)
	}
	return nil
}

// readGeometry adds the rings of g to a, and reports whether they are well formed.
func (r *reader) readGeometry(a *Area, g object) bool {
	if g.Type != "Polygon" && g.Type != "MultiPolygon" {
		return !slices.ContainsFunc(g.Geometries, func(part object) bool { return !r.readGeometry(a, part) })
	}
	if !r.topology {
		rings, ok := ringsOf[[2]float64](g.Type, g.Coordinates)
		for _, ring := range rings {
			a.rings, r.arcs = append(a.rings, []int{len(r.arcs)}), append(r.arcs, toPoints(ring))
			r.points += len(ring)
		}
		return ok
	}
	rings, ok := ringsOf[int](g.Type, g.Arcs)
	for _, i := range slices.Concat(rings...) {
		if i = max(i, ^i); i >= len(r.arcs) {
			return false
		}
		r.points += len(r.arcs[i])
	}
	a.rings = append(a.rings, rings...)
	return ok
}

// ringsOf returns the rings of a Polygon or a MultiPolygon, holes among them.
func ringsOf[T any](kind string, raw json.RawMessage) ([][]T, bool) {
	if kind == "Polygon" {
		raw = bytes.Join([][]byte{[]byte("["), raw, []byte("]")}, nil)
	}
	var polygons [][][]T
	err := json.Unmarshal(raw, &polygons)
	return slices.Concat(polygons...), err == nil
}

func toPoints(pairs [][2]float64) []Point {
	points := make([]Point, len(pairs))
	for i, p := range pairs {
		points[i] = Point{p[0], p[1]}
	}
	return points
}

func word(v any) string {
	switch v := v.(type) {
	case string:
		return v
	case json.Number:
		return strings.TrimSuffix(v.String(), ".0")
	}
	return ""
}

func damaged(what string) error {
	return fault.Errorf("%s cannot be read", what).Hintf("export the boundaries again")
}
