package projection

// Stepper takes the areas of a system without a control through single years, each from a population of the caller's.
// It serves simulations, whose paths all have one year before any has the next. It reuses its storage, and so is for
// one goroutine.
type Stepper struct {
	system System
	years  []*AreaYear
	tally  tally
	routes []Route
}

// NewStepper returns a stepper for so many areas and ages.
func NewStepper(moves Moves, areas, ages int) *Stepper {
	s := &Stepper{tally: newTally(ages)}
	s.system = System{Years: 1, Moves: moves, Routes: func(int) []Route { return s.routes }, links: make([]link, 1)}
	s.system.links[0].stages = s.system.stages(0)
	for i := range areas {
		s.years = append(s.years, newAreaYear(i, newBySex(ages)))
	}
	return s
}

// Step returns the year of each area. survival holds each area's [lifetable.SurvivalRatios], which take the place of
// its mortality. Where no flow depends on the population, a year lacks Cohort and Died. Step panics as [Step] does.
func (s *Stepper) Step(start []BySex, assumed []AreaAssumptions, survival []BySex, routes []Route) []*AreaYear {
	if len(start) != len(s.years) || len(assumed) != len(s.years) || len(survival) != len(s.years) {
		panic(badLength)
	}
	s.routes = routes
	for i, y := range s.years {
		a := &assumed[i]
		if s.system.Moves == NoMoves && a.fixed() {
			y.Assumptions, y.Immigrants, y.Emigrants = a.Assumptions, a.Immigrants, a.Emigrants
			y.Start, y.given = start[i], nil
			y.Events = step(y.End, y.Start, &y.Assumptions, survival[i])
			continue
		}
		if y.given == nil { // its storage may be the caller's
			*y = *newAreaYear(i, start[i])
		}
		copy(y.End[Male], start[i][Male])
		copy(y.End[Female], start[i][Female])
		y.survival = survival[i]
		y.begin(a)
		if s.system.Moves == NoMoves {
			y.through(alone)
		}
	}
	if s.system.Moves != NoMoves {
		s.together()
	}
	return s.years
}

// fixed reports whether all migration is stated in persons.
func (a *AreaAssumptions) fixed() bool {
	return a.EmigrationProbabilities[Male] == nil && a.EmigrationRates[Male] == nil &&
		a.Special[Male] == nil && a.NextSpecial[Male] == nil
}

// together takes areas that have begun their year through the rest of it.
func (s *Stepper) together() {
	l := &s.system.links[0]
	for _, arrivals := range l.arrivals {
		clear(arrivals[Male])
		clear(arrivals[Female])
	}
	due := 0
	for k, stage := range l.stages {
		if stage.gather != nil {
			runBlock(l.stages[due:k+1], s.years, &s.tally)
			stage.solve(&s.tally, s.years, inTurn)
			due = k + 1
		}
	}
	for _, y := range s.years {
		y.through(l.stages[due:])
	}
}

func inTurn(n int, job func(i int)) {
	for i := range n {
		job(i)
	}
}
