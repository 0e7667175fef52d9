package uncertainty

import (
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"

	"lexis/engine/projection"
	"lexis/engine/uncertainty"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/parallel"
	"lexis/internal/report/locale"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// mostAreaPaths limits the areas times the paths, each of which takes 2 to 6 kB.
const mostAreaPaths = 200_000

// Projection is one variant of a cohort-component scenario, which is the median of its simulation.
type Projection struct {
	First, Last int    // the years of the populations
	Areas       []Area // in the engine's order; one without a name if the scenario has none
	Shown       []string
	Levels      []Level
	Moves       projection.Moves
	Routes      func(t int) []projection.Route
	Closed      bool // the variant switches migration off

	Indicators []string
	Meaning    table.Meaning // of the table of indicators
	// NewMeasure returns a function that fills values with the indicators of a year. It is for one goroutine.
	NewMeasure func() func(values []float64, o *Outcome)
}

// Area is one population of a projection.
type Area struct {
	Name     string
	Parents  []string // the larger areas that it lies in, by level
	Base     projection.BySex
	Migrates bool // the scenario has migration across its border
	Gross    bool // and tells immigrants from emigrants
	// Assumer returns the function that gives the assumptions of a year, with storage of its own.
	Assumer func() func(t int) *projection.AreaAssumptions
}

// Level is a way of grouping the areas.
type Level struct {
	Name   string
	Groups []string
}

// simulation is a projection with its settings. Nothing is read or simulated until a table is wanted.
type simulation struct {
	*Settings
	Projection
	run      *scenario.Run
	formulas *formulas
	groups   []table.Span

	plan   func() (*plan, error)
	digest func() []byte // of all that the results depend on, once there is a plan
}

// plan is what the engine needs.
type plan struct {
	uncertainty.Simulation
	read table.Provenance
}

// simulationKey is where a workspace keeps a variant's simulation, for the models that it feeds.
type simulationKey struct {
	settings *config.Node
	variant  string
}

// Tables checks the settings, and returns the tables of the simulation. r has read all that the projection rests on.
func Tables(r *scenario.Run, settings *Settings, p Projection) (scenario.Tables, error) {
	s := &simulation{Settings: settings, Projection: p, run: r}
	var formulasErr, groupsErr error
	s.formulas, formulasErr = readFormulas(settings, p)
	s.groups, groupsErr = readGroups(settings)
	if err := fault.Join(settings.validate(), formulasErr, groupsErr); err != nil {
		return nil, err
	}
	if len(p.Areas)*s.paths() > mostAreaPaths {
		return nil, s.At.Near("paths").Errorf("%d paths of %d areas are too many; the limit is %d areas times paths",
			s.paths(), len(p.Areas), mostAreaPaths).
			Hintf("write `paths: %d`, or merge areas with `groups`", mostAreaPaths/len(p.Areas))
	}
	read := r.Provenance()
	s.plan = sync.OnceValues(func() (*plan, error) { return s.newPlan(read) })
	s.digest = sync.OnceValue(s.newDigest)
	_, err := scenario.Memo(r, simulationKey{r.Settings, r.Variant}, func() (*simulation, error) { return s, nil })
	return s.tables(), err
}

func (s *simulation) newPlan(read table.Provenance) (*plan, error) {
	preset := cmp.Or(s.Preset, stable)
	p := &plan{read: read, Simulation: uncertainty.Simulation{
		Years: s.Last - s.First, Moves: s.Moves, Routes: s.Routes, Seed: s.seed(), Paths: s.paths(),
		Processes: uncertainty.Processes{
			Fertility: s.Fertility.process(uncertainty.LogFertility, preset),
			Mortality: s.Mortality.process(uncertainty.LifeExpectancy, preset),
			Migration: s.Migration.process(uncertainty.MigrationRate, preset),
		},
	}}
	for _, a := range s.Areas {
		own := s.run.Apart()
		own.Area, own.Parents = a.Name, a.Parents
		sized, err := s.sized(own, a, p.Processes)
		if err != nil {
			return nil, err
		}
		p.Areas, p.read = append(p.Areas, sized), p.read.Join(own.Provenance())
	}
	p.read = p.read.Join(table.Provenance{Caveats: p.caveats(locale.English())})
	return p, nil
}

// fewPaths is the number below which fewer than five paths lie beyond each end of the 95 % interval.
const fewPaths = 200

// caveats says what the intervals leave out.
func (p *plan) caveats(l *locale.Locale) []string {
	var caveats []string
	if p.Areas[0].Fertility == nil {
		caveats = append(caveats, l.T("The intervals take fertility as certain."))
	}
	if p.Areas[0].Mortality[0] == nil {
		caveats = append(caveats, l.T("The intervals take mortality as certain."))
	}
	switch certain := func(a uncertainty.Area) bool { return a.Migration == nil }; {
	case !slices.ContainsFunc(p.Areas, func(a uncertainty.Area) bool { return !certain(a) }):
		caveats = append(caveats, l.T("The intervals take migration as certain."))
	case slices.ContainsFunc(p.Areas, certain):
		caveats = append(caveats, l.T("The intervals take migration as certain in the areas that have none."))
	}
	if p.Paths < fewPaths {
		caveats = append(caveats, l.T("The intervals rest on fewer than 200 simulated paths, so their bounds are rough."))
	}
	if len(p.Areas) > 1 {
		caveats = append(caveats, l.T("All areas err in the same direction, and no error of an area's own is allowed for."))
	}
	return append(caveats, l.T("The intervals leave out errors in the starting population and in the age patterns."))
}

// engine returns a simulation of its own to run.
func (s *simulation) engine(p *plan) *uncertainty.Simulation {
	own := p.Simulation
	own.Areas = slices.Clone(own.Areas)
	for i, a := range s.Areas {
		own.Areas[i].Assume = a.Assumer()
	}
	return &own
}

// allCores does jobs on all cores.
func allCores() uncertainty.Jobs {
	workers := parallel.Cores()
	return uncertainty.Jobs{Workers: workers, Do: func(n int, job func(worker, i int)) {
		var started atomic.Int32
		parallel.Jobs(n, workers, func() func(int) {
			worker := int(started.Add(1)) - 1
			return func(i int) { job(worker, i) }
		})
	}}
}

func (s *simulation) newDigest() []byte {
	p, _ := s.plan() // the caller has had it
	h := sha256.New()
	var buffer []byte
	numbers := func(lists ...projection.BySex) {
		for _, list := range lists {
			for _, values := range list {
				buffer, _ = binary.Append(buffer[:0], binary.LittleEndian, values) // fails for no slice of numbers
				_, _ = h.Write(binary.AppendUvarint(buffer, uint64(len(values))))
			}
		}
	}
	_, _ = fmt.Fprintf(h, "%v %v %v %q %q %q\n", s.First, s.Last, s.Moves, s.Shown, s.Levels, text(s.At))
	_, _ = fmt.Fprintln(h, p.Processes)
	for i, a := range s.Areas {
		sized := p.Areas[i]
		_, _ = fmt.Fprintf(h, "%q %q %v\n", a.Name, a.Parents, a.Gross)
		_, _ = fmt.Fprintln(h, sized.Fertility, sized.Mortality, sized.Migration)
		numbers(a.Base)
		s.alone(a, func(y *projection.AreaAssumptions) {
			numbers(projection.BySex{y.Fertility, {y.Births, y.Boys}}, y.Mortality, y.NetMigration, y.Immigrants,
				y.Emigrants, y.EmigrationProbabilities, y.EmigrationRates, y.Leaving, y.Attraction, y.Special, y.NextSpecial)
		})
	}
	for t := 0; s.Moves == projection.Matrix && t < p.Years; t++ {
		for _, route := range s.Routes(t) {
			numbers(projection.BySex{{float64(route.From), float64(route.To), route.Weight}}, route.ByAge)
		}
	}
	return h.Sum(nil)
}

// text lists the keys and values of settings, without their places.
func text(n *config.Node) (words []string) {
	n.Walk(func(at *config.Node) { words = append(append(words, at.Text), at.Keys()...) })
	return words
}
