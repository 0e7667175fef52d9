package projection

import "gonum.org/v1/gonum/floats"

// System is areas that exchange people, or are scaled to a projection of their whole, or both.
//
// Within a year the areas affect one another only through a few sums by sex and age, such as the pool of movers.
// [System.Link] finds those in one pass, with the years outside and the areas inside. After it, [System.Project] gives
// any one area by itself, so nothing has to be kept by area, year and age. Only a matrix of moves keeps its arrivals.
type System struct {
	Years int
	Moves Moves
	// Routes returns the t-th year's routes under [Matrix].
	Routes func(t int) []Route
	// Control is nil, or holds for each year what the areas must add up to. Their bases must do so already.
	Control []Totals

	links []link // by year
}

// link is what an area needs to know of the others in one year.
type link struct {
	arrivals              []BySex // by area, under a matrix
	movers, drawn, cohort BySex   // sums over the areas
	unscaled              Totals
	scalings
	stages []stage
}

// A stage is a part of an area's year. If it has a gather, all areas must finish it, and add what it gathers to a
// tally, before solve updates the link and any area goes on.
type stage struct {
	run    func(y *AreaYear)
	gather func(y *AreaYear, to *tally)
	solve  func(all *tally, areas []*AreaYear, each forEach)
}

// forEach calls job with 0 to n-1, in any order and perhaps at the same time.
type forEach = func(n int, job func(i int))

// tally holds four sums by sex and age, and one maximum.
type tally struct {
	sums [4]BySex
	most BySex
}

func newTally(ages int) (t tally) {
	for k := range t.sums {
		t.sums[k] = newBySex(ages)
	}
	t.most = newBySex(ages)
	return t
}

// blockSize is the number of areas in one job. It is fixed so that sums do not depend on the number of cores.
const blockSize = 64

// stages lists the parts of the t-th year that follow [AreaYear.begin].
func (sys *System) stages(t int) []stage {
	var control *controller
	var moves []stage
	if sys.Control != nil {
		control = &controller{&sys.Control[t], &sys.links[t]}
	}
	if sys.Moves != NoMoves {
		moves = sys.moving(t)
	}
	cohorts := append(control.deaths(), moves...)
	cohorts = append(append(cohorts, stage{run: (*AreaYear).balance}), control.migration()...)
	cohorts = append(cohorts, stage{run: func(y *AreaYear) { y.migrate(y.End, &y.Assumptions, y.first, y.last) }})

	all := append(control.rates(), cohorts...)
	all = append(all, stage{run: func(y *AreaYear) { y.countBirths(y.End, y.Start, &y.Assumptions) }})
	all = append(append(all, control.births()...), stage{run: (*AreaYear).beginNewborn})
	return append(all, cohorts...)
}

// Link projects the areas together and keeps what links them. It does nothing if nothing does. each must call job
// with 0 to n-1, and may do so on several cores: the results are the same. Link panics as [Step] does, and unless all
// areas and the control have the same ages, and the control covers the years.
func (sys *System) Link(areas []Area, each func(n int, job func(i int))) {
	if sys.Moves == NoMoves && sys.Control == nil || len(areas) == 0 {
		return
	}
	ages := len(areas[0].Base[Male])
	sys.checkControl(ages)
	sys.links = make([]link, sys.Years)
	years := make([]*AreaYear, len(areas))
	for i, a := range areas {
		if len(a.Base[Male]) != ages {
			panic(badLength)
		}
		years[i] = newAreaYear(i, a.Base)
	}
	tallies := make([]tally, (len(areas)+blockSize-1)/blockSize)
	for b := range tallies {
		tallies[b] = newTally(ages)
	}
	var due []stage // run together, so that an area's numbers are fetched from memory as seldom as possible
	for t := range sys.Years {
		due = append(due, stage{run: func(y *AreaYear) { y.begin(areas[y.index].Assume(t)) }})
		sys.links[t].stages = sys.stages(t)
		for _, s := range sys.links[t].stages {
			if due = append(due, s); s.gather != nil {
				each(len(tallies), func(b int) {
					runBlock(due, years[b*blockSize:min((b+1)*blockSize, len(years))], &tallies[b])
				})
				s.solve(merged(tallies), years, each)
				due = due[:0]
			}
		}
	}
}

// runBlock takes some areas through stages, of which the last gathers.
func runBlock(stages []stage, areas []*AreaYear, to *tally) {
	for _, values := range []BySex{to.sums[0], to.sums[1], to.sums[2], to.sums[3], to.most} {
		clear(values[Male])
		clear(values[Female])
	}
	for _, y := range areas {
		y.through(stages)
		stages[len(stages)-1].gather(y, to)
	}
}

func (y *AreaYear) through(stages []stage) {
	for _, s := range stages {
		if s.run != nil {
			s.run(y)
		}
	}
}

// merged adds the tallies to the first, in order.
func merged(tallies []tally) *tally {
	all := &tallies[0]
	for _, t := range tallies[1:] {
		for s := range t.most {
			for k := range t.sums {
				floats.Add(all.sums[k][s], t.sums[k][s])
			}
			for x, v := range t.most[s] {
				all.most[s][x] = max(all.most[s][x], v)
			}
		}
	}
	return all
}

// Project projects a, the i-th of the areas that were linked, and calls visit after each year with storage that it
// then reuses. It may be called for several areas at a time. A system without moves or control needs no [System.Link].
func (sys *System) Project(i int, a Area, visit func(t int, y *AreaYear)) {
	if (sys.Moves != NoMoves || sys.Control != nil) && sys.links == nil {
		panic(notLinked)
	}
	y := newAreaYear(i, a.Base)
	for t := range sys.Years {
		y.begin(a.Assume(t))
		y.through(sys.stagesOf(t))
		visit(t, y)
	}
}

// stagesOf is [System.stages] without making them anew for each area.
func (sys *System) stagesOf(t int) []stage {
	if sys.links == nil {
		return alone
	}
	return sys.links[t].stages
}

var alone = new(System).stages(0)

// add adds the current cohorts of a flow to sum.
func (y *AreaYear) add(sum, flow BySex) {
	for s, values := range flow {
		if values != nil {
			floats.Add(sum[s][y.first:y.last], values[y.first:y.last])
		}
	}
}
