package geo

import (
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// Two squares of side 1000 that share an edge, in each format.
const (
	geoJSON = `{"type": "FeatureCollection", "features": [
{"type": "Feature", "id": 5000000, "properties": {"n": "West"}, "geometry": {"type": "Polygon", "coordinates": [[[1000,0,7],[1000,1000,7],[0,1000,7],[0,0,7],[1000,0,7]]]}},
{"type": "Feature", "id": "p", "properties": {}, "geometry": {"type": "Point", "coordinates": [1, 1]}},
{"type": "Feature", "id": "q", "properties": null, "geometry": null},
{"type": "Feature", "id": "e", "properties": {}, "geometry": {"type": "MultiPolygon", "coordinates": [[[[1000,1000],[1000,0],[2000,0],[2000,1000],[1000,1000]]]]}}]}`
	topoJSON = `{"type": "Topology", "transform": {"scale": [1000, 1000], "translate": [0, 0]},
"arcs": [[[1,0],[0,1]], [[1,1],[-1,0],[0,-1],[1,0]], [[1,0],[1,0],[0,1],[-1,0]]],
"objects": {"areas": {"type": "GeometryCollection", "geometries": [
{"type": "Polygon", "id": 5000000, "properties": {"n": "West"}, "arcs": [[0, 1]]}, {"type": "MultiPolygon", "id": "e", "arcs": [[[-1, 2]]]}]}}}`
)

func read(t *testing.T, text string) *Layer {
	t.Helper()
	l, err := Read("areas.json", []byte(text), Options{Name: "n"})
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func TestBothFormatsGiveTheSamePaths(t *testing.T) {
	for _, text := range []string{geoJSON, topoJSON, "\uFEFF" + geoJSON} {
		l := read(t, text)
		d := Fit(l.Bounds(), 20, 100).Draw(l)
		var got []string
		for _, a := range l.Areas {
			got = append(got, a.ID, a.Name, d.Path(a))
		}
		if got, want := strings.Join(got, "|"), "5000000|West|M10 10l0-10-10 0 0 10z|e||M10 0l0 10 10 0 0-10z"; got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestViewCutsAreas(t *testing.T) {
	l := read(t, topoJSON)
	d := Fit(Box{West: 1200, South: 200, East: 1800, North: 800}, 60, 60).Draw(l)
	if path := d.Path(l.Areas[0]); path != "" {
		t.Errorf("an area outside the view has the path %s", path)
	}
	if got, _ := d.Centre(l.Areas[1]); got != (Point{30, 30}) {
		t.Errorf("got the centre %v, want that of the frame", got)
	}
}

func TestEdgeLeavesOutSharedArcs(t *testing.T) {
	l := read(t, topoJSON)
	if got, want := Fit(l.Bounds(), 20, 10).Draw(l).Edge(), "M10 0l-10 0 0 10 10 0M10 10l10 0 0-10-10 0"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestDegreesNarrowWithLatitude(t *testing.T) {
	if v := Fit(Box{West: 10, South: 59, East: 12, North: 61}, 100, 100); v.Width != 50 || v.Height != 100 {
		t.Errorf("got %v by %v, want 50 by 100", v.Width, v.Height)
	}
}

func TestSimplifyStaysWithinTolerance(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var points []Point
		for i, y := range rapid.SliceOfN(rapid.Float64Range(-5, 5), 2, 40).Draw(t, "heights") {
			points = append(points, Point{float64(i), y})
		}
		kept := simplify(points, 1)
		if kept[0] != points[0] || kept[len(kept)-1] != points[len(points)-1] {
			t.Fatal("an end was dropped")
		}
		for i, b := range kept[1:] {
			a := kept[i]
			for _, p := range points[int(a.X):int(b.X)] {
				if d := math.Abs((b.X-a.X)*(p.Y-a.Y)-(b.Y-a.Y)*(p.X-a.X)) / math.Hypot(b.X-a.X, b.Y-a.Y); d > 1+1e-9 {
					t.Fatalf("%v is %v from the line", p, d)
				}
			}
		}
	})
}

func TestFaults(t *testing.T) {
	for _, c := range []struct {
		text string
		opts Options
		want string
	}{
		{"{\n\n<", Options{}, "areas.json:3: this is not GeoJSON"},
		{`{"type": "Point", "coordinates": [1, 2]}`, Options{}, "no polygons"},
		{`{"type": "Polygon", "coordinates": [1, 2]}`, Options{}, "cannot be read"},
		{`{"type": "Polygon", "coordinates": [[[1e300, 2]]]}`, Options{}, "impossibly large"},
		{strings.Replace(topoJSON, "[-1, 2]", "[-9, 2]", 1), Options{}, "area e cannot be read"},
		{topoJSON, Options{Layer: "area"}, "areas"},
		{geoJSON, Options{ID: "code"}, `no area has the property "code"`},
	} {
		if _, err := Read("areas.json", []byte(c.text), c.opts); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte(geoJSON))
	f.Add([]byte(topoJSON))
	f.Fuzz(func(t *testing.T, data []byte) {
		l, err := Read("areas.json", data, Options{})
		if err != nil {
			return
		}
		d := Fit(Box{West: 0, South: 0, East: 1500, North: 500}, 100, 100).Draw(l)
		for _, a := range l.Areas {
			if path := d.Path(a); strings.Count(path, "M") > 1 {
				t.Errorf("the path %s could not be split from others", path)
			}
		}
	})
}
