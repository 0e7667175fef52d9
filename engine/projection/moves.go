package projection

// Moves says where those who leave an area of a [System] arrive. In every form all of them arrive somewhere, so the
// moves cancel by sex and age. Where nothing says where to, they stay.
type Moves uint8

// The forms, after Wilson and Bell (2004).
const (
	NoMoves Moves = iota
	// Matrix divides each area's leavers among its routes.
	Matrix
	// Pooled divides all leavers among all areas in proportion to their attraction.
	Pooled
	// BiRegional does so in proportion to the attraction times the cohort's size in all other areas.
	BiRegional
)

// Route leads from one area to another, by their positions. It carries the origin's leavers in proportion to Weight,
// times ByAge unless that is nil. There may be several between two areas.
type Route struct {
	From, To int
	Weight   float64
	ByAge    BySex
}

// moving returns the stages of the t-th year's moves.
func (sys *System) moving(t int) []stage {
	l := &sys.links[t]
	if sys.Moves == Matrix {
		route := func(_ *tally, areas []*AreaYear, each forEach) { l.route(sys.Routes(t), areas, each) }
		return []stage{
			{run: (*AreaYear).leave, gather: func(*AreaYear, *tally) {}, solve: route},
			{run: func(y *AreaYear) { y.take(&y.In, l.arrivals[y.index]) }},
		}
	}
	leaving := stage{
		run: (*AreaYear).leave,
		gather: func(y *AreaYear, to *tally) {
			y.add(to.sums[0], y.Out)
			if sys.Moves == BiRegional {
				y.add(to.sums[1], y.Cohort)
			} else {
				y.add(to.sums[1], y.given.Attraction)
			}
		},
		solve: func(all *tally, areas []*AreaYear, _ forEach) {
			areas[0].take(&l.movers, all.sums[0])
			if sys.Moves == BiRegional {
				areas[0].take(&l.cohort, all.sums[1])
			} else {
				areas[0].take(&l.drawn, all.sums[1])
			}
		},
	}
	if sys.Moves == Pooled {
		return []stage{leaving, {run: l.arrive}}
	}
	drawing := stage{
		gather: func(y *AreaYear, to *tally) {
			y.eachCell(func(s, x int) { to.sums[0][s][x] += l.draw(y, s, x) })
		},
		solve: func(all *tally, areas []*AreaYear, _ forEach) { areas[0].take(&l.drawn, all.sums[0]) },
	}
	return []stage{leaving, drawing, {run: l.arrive}}
}

func (y *AreaYear) eachCell(visit func(s, x int)) {
	for s := range y.End {
		for x := y.first; x < y.last; x++ {
			visit(s, x)
		}
	}
}

// draw returns an area's weight in the pool.
func (l *link) draw(y *AreaYear, s, x int) float64 {
	weight := valueAt(y.given.Attraction[s], x)
	if l.cohort[s] != nil {
		weight *= max(0, l.cohort[s][x]-y.Cohort[s][x])
	}
	return weight
}

func (l *link) arrive(y *AreaYear) {
	for s, in := range y.storage(&y.In) {
		weights := y.given.Attraction[s]
		if weights == nil || l.cohort[s] != nil {
			weights = in
			for x := y.first; x < y.last; x++ {
				weights[x] = l.draw(y, s, x)
			}
		}
		in = y.current(in)
		part := func(values []float64) []float64 { return values[y.first:][:len(in)] }
		weights, movers, drawn, out := part(weights), part(l.movers[s]), part(l.drawn[s]), part(y.Out[s])
		for x := range in {
			if drawn[x] > 0 {
				in[x] = movers[x] * (weights[x] / drawn[x])
			} else {
				in[x] = out[x]
			}
		}
	}
}

// agesInJob is the number of ages of one sex that are routed in one job.
const agesInJob = 32

// route finds the arrivals of the current cohorts in all areas.
func (l *link) route(routes []Route, areas []*AreaYear, each forEach) {
	first, last, ages := areas[0].first, areas[0].last, len(areas[0].End[Male])
	for _, r := range routes {
		if min(r.From, r.To) < 0 || max(r.From, r.To) >= len(areas) {
			panic(badArea)
		}
		if len(r.ByAge[Male]) != len(r.ByAge[Female]) || r.ByAge[Male] != nil && len(r.ByAge[Male]) != ages {
			panic(badLength)
		}
	}
	if l.arrivals == nil {
		flat := make([]float64, 2*ages*len(areas))
		for i := range areas {
			l.arrivals = append(l.arrivals, view(flat, i, ages))
		}
	}
	jobs := (last - first + agesInJob - 1) / agesInJob
	each(2*jobs, func(job int) {
		from := first + job/2*agesInJob
		l.routeAges(routes, areas, job%2, from, min(from+agesInJob, last))
	})
}

func (l *link) routeAges(routes []Route, areas []*AreaYear, s, first, last int) {
	n := last - first
	perWeight := make([]float64, n*len(areas)) // by origin and age: first the sum of weights, then leavers over that
	for _, r := range routes {
		sums := perWeight[r.From*n:][:n]
		for k := range sums {
			sums[k] += r.weight(s, first+k)
		}
	}
	for i, y := range areas {
		for k, out := range y.Out[s][first:last] {
			if sum := perWeight[i*n+k]; sum > 0 {
				perWeight[i*n+k] = out / sum
			} else {
				l.arrivals[i][s][first+k] = out
			}
		}
	}
	for _, r := range routes {
		arrivals := l.arrivals[r.To][s][first:last]
		for k, v := range perWeight[r.From*n:][:n] {
			arrivals[k] += v * r.weight(s, first+k)
		}
	}
}

func (r *Route) weight(s, x int) float64 {
	if r.ByAge[s] == nil {
		return r.Weight
	}
	return r.Weight * r.ByAge[s][x]
}
