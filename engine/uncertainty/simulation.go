package uncertainty

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/projection"
)

// Area is a population with its assumptions, and the sizes of its errors.
type Area struct {
	projection.Area
	Fertility Scales
	Mortality [2]Scales // by sex
	// Migration turns the errors of its process into persons, who are spread over sex and age by Profile.
	Migration Scales
	// Profile has no negative share, and adds up to 1.
	Profile projection.BySex
}

// Simulation is many paths of a projection. It runs with the years outside and the paths inside, so it keeps only each
// path's current population.
type Simulation struct {
	Areas []Area
	Years int
	// Moves and Routes are as in a [projection.System].
	Moves  projection.Moves
	Routes func(t int) []projection.Route

	Processes Processes
	Seed      uint64
	// The paths have the numbers from First on. A path depends on its number and the seed alone.
	First, Paths int
}

// Year is one year of one area on one path. The mortality among its assumptions is the path's only if the simulation
// has several areas; Expectancy always is.
type Year struct {
	*projection.AreaYear
	Expectancy [2]float64
}

// Jobs does the jobs 0 to n-1, in any order and perhaps at the same time. It tells each job which worker does it, and
// no worker does two at a time.
type Jobs struct {
	Workers int
	Do      func(n int, job func(worker, i int))
}

// pathsInJob is the number of paths that a worker takes at a time.
const pathsInJob = 64

// Run calls visit for each year of each path, counted from 0, with storage that it then reuses. When all paths have
// had a year it calls done. It panics as [projection.Step] does, and unless the scales cover the years.
func (s *Simulation) Run(jobs Jobs, visit func(worker, t, path int, areas []Year), done func(t int)) {
	r := s.start(jobs.Workers)
	eachPath := func(do func(w *worker, path int)) {
		jobs.Do((s.Paths+pathsInJob-1)/pathsInJob, func(worker, job int) {
			for path := job * pathsInJob; path < min((job+1)*pathsInJob, s.Paths); path++ {
				do(r.workers[worker], path)
			}
		})
	}
	eachPath(r.begin)
	for t := range s.Years {
		r.assume(t, jobs)
		eachPath(func(w *worker, path int) {
			r.step(w, t, path)
			visit(w.index, t, path, w.years)
			for i, y := range w.years {
				copyBySex(r.peopleOf(path, i), y.End)
			}
			w.drawer.year(&r.draws[path], &s.Processes, t+1)
		})
		done(t)
	}
}

// run is a simulation under way.
type run struct {
	*Simulation
	ages    int
	people  []float64 // by path, area, sex and age
	draws   []draws
	workers []*worker

	assumed []*projection.AreaAssumptions // of the current year, by area
	ladders [][2]ladder
	routes  []projection.Route
}

// worker is the storage for one path's year, by area.
type worker struct {
	index    int
	drawer   *drawer
	stepper  *projection.Stepper
	starts   []projection.BySex
	assumed  []projection.AreaAssumptions
	survival []projection.BySex
	buffers  []buffers
	years    []Year
}

type buffers struct {
	fertility                []float64
	survival, mortality, net projection.BySex
}

func (s *Simulation) start(workers int) *run {
	n, ages := len(s.Areas), len(s.Areas[0].Base[projection.Male])
	r := &run{
		Simulation: s, ages: ages, people: make([]float64, s.Paths*n*2*ages), draws: make([]draws, s.Paths),
		assumed: make([]*projection.AreaAssumptions, n), ladders: make([][2]ladder, n),
	}
	bySex := func() projection.BySex { return projection.BySex{make([]float64, ages), make([]float64, ages)} }
	for index := range workers {
		w := &worker{
			index: index, drawer: newDrawer(), stepper: projection.NewStepper(s.Moves, n, ages),
			starts: make([]projection.BySex, n), assumed: make([]projection.AreaAssumptions, n),
			survival: make([]projection.BySex, n), years: make([]Year, n),
		}
		for range n {
			w.buffers = append(w.buffers, buffers{make([]float64, ages), bySex(), bySex(), bySex()})
		}
		r.workers = append(r.workers, w)
	}
	return r
}

func (r *run) peopleOf(path, area int) projection.BySex {
	both := r.people[(path*len(r.Areas)+area)*2*r.ages:]
	return projection.BySex{both[:r.ages], both[r.ages : 2*r.ages]}
}

func copyBySex(dst, src projection.BySex) {
	copy(dst[0], src[0])
	copy(dst[1], src[1])
}

func (r *run) begin(w *worker, path int) {
	for i, a := range r.Areas {
		copyBySex(r.peopleOf(path, i), a.Base)
	}
	w.drawer.begin(&r.draws[path], &r.Processes, r.Seed, r.First+path)
	w.drawer.year(&r.draws[path], &r.Processes, 0)
}

// assume fetches the t-th year's assumptions, and builds the ladders that its paths need.
func (r *run) assume(t int, jobs Jobs) {
	for i, a := range r.Areas {
		r.assumed[i] = a.Assume(t)
	}
	if r.Moves == projection.Matrix {
		r.routes = r.Routes(t)
	}
	var least, most [2]float64
	for path := range r.draws {
		for sex, e := range r.draws[path].errors[:2] {
			least[sex], most[sex] = min(least[sex], e), max(most[sex], e)
		}
	}
	jobs.Do(2*len(r.Areas), func(_, job int) {
		i, sex := job/2, job%2
		scales := r.Areas[i].Mortality[sex]
		r.ladders[i][sex].build(r.assumed[i].Mortality[sex], scales.of(t, least[sex]), scales.of(t, most[sex]))
	})
}

// step lays a path's errors on the assumptions, and takes it through the t-th year.
func (r *run) step(w *worker, t, path int) {
	errors := &r.draws[path].errors
	for i := range r.Areas {
		area, own, b := &r.Areas[i], &w.assumed[i], &w.buffers[i]
		*own, w.starts[i] = *r.assumed[i], r.peopleOf(path, i)
		if e := area.Fertility.of(t, errors[logFertility]); e != 0 {
			rates := own.Fertility[:min(len(own.Fertility), r.ages)]
			own.Fertility = floats.ScaleTo(b.fertility[:len(rates)], math.Exp(e), rates)
		}
		migrants := area.Migration.of(t, errors[netMigration])
		for sex := range 2 {
			var factor float64
			years := area.Mortality[sex].of(t, errors[sex])
			w.survival[i][sex], factor, w.years[i].Expectancy[sex] = r.ladders[i][sex].at(b.survival[sex], years)
			if len(r.Areas) > 1 {
				own.Mortality[sex] = floats.ScaleTo(b.mortality[sex], factor, own.Mortality[sex])
			}
			switch net := own.NetMigration[sex]; {
			case migrants == 0:
			case net == nil:
				own.NetMigration[sex] = floats.ScaleTo(b.net[sex], migrants, area.Profile[sex])
			default:
				own.NetMigration[sex] = floats.AddScaledTo(b.net[sex], net[:r.ages], migrants, area.Profile[sex])
			}
		}
	}
	for i, y := range w.stepper.Step(w.starts, w.assumed, w.survival, r.routes) {
		w.years[i].AreaYear = y
	}
}
