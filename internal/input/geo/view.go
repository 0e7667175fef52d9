package geo

import (
	"math"
	"slices"
	"strconv"
)

// Box is a rectangle of coordinates.
type Box struct{ West, South, East, North float64 }

// Bounds returns the smallest box around the areas.
func (l *Layer) Bounds() Box {
	b := Box{math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)}
	for _, a := range l.Areas {
		for _, i := range slices.Concat(a.rings...) {
			for _, p := range l.arcs[max(i, ^i)] {
				b = Box{min(b.West, p.X), min(b.South, p.Y), max(b.East, p.X), max(b.North, p.Y)}
			}
		}
	}
	return b
}

// View maps a box onto a drawing whose origin is its top left corner.
type View struct {
	Width, Height float64
	box           Box
}

// Fit returns the largest view of b, which must have an extent, within a width and a height. Degrees are projected
// onto a cylinder that is true to scale at the middle latitude; coordinates that cannot be degrees are
// taken as they are.
func Fit(b Box, width, height float64) View {
	across, up := b.East-b.West, b.North-b.South
	if b.West >= -180 && b.East <= 360 && b.South >= -90 && b.North <= 90 {
		across *= math.Cos((b.South + b.North) / 2 * math.Pi / 180)
	}
	zoom := min(width/across, height/up)
	return View{Width: math.Round(across * zoom), Height: math.Round(up * zoom), box: b}
}

// Drawing is a layer as a view shows it: simplified, on whole units and cut to the frame.
type Drawing struct {
	layer *Layer
	view  View
	arcs  [][]Point
}

// Draw projects l. Shared arcs are simplified once, so that neighbours still meet.
func (v View) Draw(l *Layer) *Drawing {
	const tolerance = 0.7 // units
	d := &Drawing{layer: l, view: v, arcs: make([][]Point, len(l.arcs))}
	b := v.box
	for i, arc := range l.arcs {
		points := make([]Point, len(arc))
		for k, p := range arc {
			points[k] = Point{
				(p.X - b.West) / (b.East - b.West) * v.Width, (b.North - p.Y) / (b.North - b.South) * v.Height,
			}
		}
		d.arcs[i] = simplify(points, tolerance)
	}
	return d
}

// simplify drops the points that lie within tolerance of the line that is left (Douglas and Peucker, 1973).
func simplify(points []Point, tolerance float64) []Point {
	if len(points) < 3 {
		return points
	}
	kept := []Point{points[0]}
	for from, ends := 0, []int{len(points) - 1}; len(ends) > 0; {
		to := ends[len(ends)-1]
		a, b := points[from], points[to]
		length := math.Hypot(b.X-a.X, b.Y-a.Y)
		farthest, most := -1, tolerance
		for i := from + 1; i < to; i++ {
			p := points[i]
			distance := math.Abs((b.X-a.X)*(p.Y-a.Y)-(b.Y-a.Y)*(p.X-a.X)) / length
			if length == 0 {
				distance = math.Hypot(p.X-a.X, p.Y-a.Y)
			}
			if distance > most {
				farthest, most = i, distance
			}
		}
		if farthest >= 0 {
			ends = append(ends, farthest)
		} else {
			kept, from, ends = append(kept, b), to, ends[:len(ends)-1]
		}
	}
	return kept
}

func (d *Drawing) rings(a Area) [][]Point {
	var rings, specks [][]Point
	for _, arcs := range a.rings {
		var ring []Point
		for _, i := range arcs {
			n := len(ring)
			if ring = append(ring, d.arcs[max(i, ^i)]...); i < 0 {
				slices.Reverse(ring[n:])
			}
		}
		if ring = snap(d.view.clip(ring)); len(ring) > 1 && ring[0] == ring[len(ring)-1] {
			ring = ring[:len(ring)-1]
		}
		if len(ring) > 2 {
			rings = append(rings, ring)
		} else if len(ring) > 0 {
			p := ring[0]
			specks = [][]Point{{p, {p.X + 1, p.Y}, {p.X + 1, p.Y + 1}, {p.X, p.Y + 1}}}
		}
	}
	if rings == nil {
		return specks // an area too small to have a shape still counts
	}
	return rings
}

func snap(points []Point) []Point {
	snapped := make([]Point, len(points))
	for i, p := range points {
		snapped[i] = Point{math.Round(p.X), math.Round(p.Y)}
	}
	return slices.Compact(snapped)
}

// clip returns the part of a ring inside the frame (Sutherland and Hodgman, 1974).
func (v View) clip(ring []Point) []Point {
	for _, depth := range []func(Point) float64{
		func(p Point) float64 { return p.X }, func(p Point) float64 { return v.Width - p.X },
		func(p Point) float64 { return p.Y }, func(p Point) float64 { return v.Height - p.Y },
	} {
		if !slices.ContainsFunc(ring, func(p Point) bool { return depth(p) < 0 }) {
			continue
		}
		var inside []Point
		for i, b := range ring {
			a := ring[(i+len(ring)-1)%len(ring)]
			if (depth(a) < 0) != (depth(b) < 0) {
				t := depth(a) / (depth(a) - depth(b))
				inside = append(inside, Point{a.X + t*(b.X-a.X), a.Y + t*(b.Y-a.Y)})
			}
			if depth(b) >= 0 {
				inside = append(inside, b)
			}
		}
		ring = inside
	}
	return ring
}

// Path returns an area as SVG path data for the even-odd rule, or "" if none of it shows. Only its first command is
// an absolute move, so that the paths of many areas can be joined and split again at "M".
func (d *Drawing) Path(a Area) string {
	var b []byte
	var origin Point
	for i, ring := range d.rings(a) {
		move := byte('m')
		if i == 0 {
			move = 'M'
		}
		b, origin = append(appendLine(b, move, origin, ring), 'z'), ring[0]
	}
	return string(b)
}

// Edge returns as SVG path data the arcs that only one area uses: the outer edge, if neighbours share theirs.
// It is not cut to the frame.
func (d *Drawing) Edge() string {
	uses := make([]int, len(d.arcs))
	for _, a := range d.layer.Areas {
		for _, i := range slices.Concat(a.rings...) {
			uses[max(i, ^i)]++
		}
	}
	var b []byte
	for i, arc := range d.arcs {
		if uses[i] == 1 && len(arc) > 1 {
			b = appendLine(b, 'M', Point{}, snap(arc))
		}
	}
	return string(b)
}

func appendLine(b []byte, move byte, origin Point, points []Point) []byte {
	b = append(b, move)
	for i, p := range points {
		if i == 1 && move == 'M' {
			b = append(b, 'l')
		}
		for _, step := range []float64{p.X - origin.X, p.Y - origin.Y} {
			if last := b[len(b)-1]; step >= 0 && last >= '0' && last <= '9' {
				b = append(b, ' ')
			}
			b = strconv.AppendInt(b, int64(step), 10)
		}
		origin = p
	}
	return b
}

// Centre returns the centroid of the largest part of an area, and whether any of it shows.
func (d *Drawing) Centre(a Area) (Point, bool) {
	var centre Point
	largest := 0.0
	for _, ring := range d.rings(a) {
		var size float64
		var sum Point
		for i, p := range ring {
			q := ring[(i+1)%len(ring)]
			cross := p.X*q.Y - q.X*p.Y
			size, sum = size+cross, Point{sum.X + (p.X+q.X)*cross, sum.Y + (p.Y+q.Y)*cross}
		}
		if math.Abs(size) > largest {
			largest, centre = math.Abs(size), Point{sum.X / (3 * size), sum.Y / (3 * size)}
		}
	}
	return centre, largest > 0
}
