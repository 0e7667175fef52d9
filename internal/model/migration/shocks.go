package migration

import (
	"maps"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/lifetable"
	"lexis/engine/migration"
	"lexis/engine/projection"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/model/years"
	"lexis/internal/scenario"
)

// shock is a wave of migrants on top of the trend.
type shock struct {
	At          *config.Node
	Arrivals    scenario.Path   `yaml:"arrivals,required" doc:"The people who arrive, by year, such as {2027: 300000}; nobody in other years."`
	Profile     Profile         `yaml:"profile" doc:"Their sexes and ages on arrival; those of other immigrants unless given."`
	Returns     map[int]float64 `yaml:"returns" doc:"The share of them who go back in each calendar year, such as {2030: 0.4, 2031: 0.2}."`
	ReturnAfter map[int]float64 `yaml:"return_after" doc:"The share of them who go back after so many years, such as {3: 0.4, 4: 0.2}."`
}

// wave is the people of a shock who arrive in one year.
type wave struct {
	year    int
	people  projection.BySex
	returns map[int]float64 // the share that goes back, by calendar year
}

// movers is the migrants of shocks by year, by their stated ages or by those at the year's end.
type movers struct{ arriving, leaving map[int]projection.BySex }

// waves reads the shock. usual is the profile of other immigrants.
func (s *shock) waves(r *scenario.Run, usual Profile) ([]wave, error) {
	arrivals, err := s.arrivals(r)
	if err != nil {
		return nil, err
	}
	h := horizon{int(arrivals.Years[0]), int(arrivals.Years[len(arrivals.Years)-1])}
	if err := s.checkReturns(h.last); err != nil {
		return nil, err
	}
	profile := s.Profile
	if profile.Node == nil {
		profile = usual
	}
	shape, err := profile.resolve(r, profileUse{horizon: h})
	if err != nil {
		return nil, err
	}
	var waves []wave
	for i, year := range arrivals.Years {
		w := wave{year: int(year), returns: map[int]float64{}}
		weights := shape.weights[w.year-h.first]
		if total(weights) == 0 {
			return nil, s.At.Near("profile").Errorf("the profile has nobody in it").
				Hintf("give counts or shares by age")
		}
		w.people = scaled(weights, arrivals.Values[i]/total(weights))
		maps.Copy(w.returns, s.Returns)
		for stay, share := range s.ReturnAfter {
			w.returns[w.year+stay] += share
		}
		waves = append(waves, w)
	}
	return waves, nil
}

func (s *shock) arrivals(r *scenario.Run) (scenario.Series, error) {
	n := s.Arrivals.Node
	if _, err := n.Number(); err == nil || listed(n) && len(n.Pairs) == 0 {
		return scenario.Series{}, n.Errorf("the arrivals need a year").Hintf("write `arrivals: {2027: 300000}`")
	}
	t, err := byYear(r, n, "arrivals", Immigrants)
	if err != nil {
		return scenario.Series{}, err
	}
	arrivals, err := eachYear(r, n, t)
	return arrivals, fault.Join(err, notRates(n, Immigrants, t), checkVolume(n, Immigrants, arrivals))
}

// checkReturns reports shares and years that cannot be. last is the last year of arrivals.
func (s *shock) checkReturns(last int) error {
	var faults fault.List
	var all float64
	for _, year := range slices.Sorted(maps.Keys(s.Returns)) {
		at := s.At.Near("returns")
		faults.Add(notShare(at, s.Returns[year]))
		if all += s.Returns[year]; year < last {
			faults.Add(at.Errorf("people cannot return in %d, since they arrive until %d", year, last).
				Hintf("give later calendar years here, or the years of their stay under `return_after`"))
		}
	}
	for _, stay := range slices.Sorted(maps.Keys(s.ReturnAfter)) {
		at := s.At.Near("return_after")
		faults.Add(notShare(at, s.ReturnAfter[stay]))
		if all += s.ReturnAfter[stay]; stay < 0 || stay > years.Most {
			faults.Add(at.Errorf("%d is not the length of a stay", stay).Hintf("give calendar years under `returns`"))
		}
	}
	if faults == nil && all > 1+1e-9 {
		faults.Add(s.At.Errorf("the shares that return add up to %.4g, which is more than all who arrived", all).
			Hintf("give each year's own share of the arrivals, not the share so far"))
	}
	return faults.Err()
}

// ExposedTo returns p with the people of its shocks dying during their stay, so that only survivors return.
// mortality gives the death rates of the t-th year of the plan. Its first year also serves any stay before it.
func (p *Plan) ExposedTo(mortality func(t, sex int) []float64) *Plan {
	if len(p.waves) == 0 && p.parts == nil {
		return p
	}
	exposed := *p
	exposed.parts = slices.Clone(p.parts)
	for k, part := range p.parts {
		exposed.parts[k] = part.ExposedTo(mortality)
	}
	exposed.followWaves(func(ratios []float64, year, sex int) {
		lifetable.SurvivalRatios(ratios, mortality(max(0, year-p.first), sex))
	})
	return &exposed
}

// survival fills ratios with the shares of a sex that live through a year, by age at its end.
type survival func(ratios []float64, year, sex int)

func immortal(ratios []float64, _, _ int) {
	for x := range ratios {
		ratios[x] = 1
	}
}

// followWaves works out who arrives and who returns in each year.
func (p *Plan) followWaves(survive survival) {
	if len(p.waves) == 0 {
		return
	}
	p.stated = p.follow(survive, false)
	if p.yearEnd = p.stated; p.atMove {
		p.yearEnd = p.follow(survive, true)
	}
}

func (p *Plan) follow(survive survival, toYearEnd bool) movers {
	m := movers{map[int]projection.BySex{}, map[int]projection.BySex{}}
	ratios := make([]float64, ages.Count)
	for _, w := range p.waves {
		people := clone(w.people)
		if toYearEnd {
			migration.ToYearEnd(people[0])
			migration.ToYearEnd(people[1])
		}
		record(m.arriving, w.year, 1, people)
		for year, left := w.year, len(w.returns); year <= p.last && left > 0; year++ {
			if share, ok := w.returns[year]; ok {
				record(m.leaving, year, share, people)
				left--
			}
			for sex := 0; sex < len(people) && year < p.last; sex++ {
				survive(ratios, year+1, sex)
				migration.GrowOlder(people[sex], ratios)
			}
		}
	}
	return m
}

func record(byYear map[int]projection.BySex, year int, share float64, people projection.BySex) {
	if _, ok := byYear[year]; !ok {
		byYear[year] = newCounts()
	}
	addScaled(byYear[year], share, people)
}

// add adds a year's movers of a flow to counts.
func (m movers) add(counts projection.BySex, flow string, year int) {
	if people, ok := m.arriving[year]; ok && flow != Emigrants {
		addScaled(counts, 1, people)
	}
	switch people, ok := m.leaving[year]; {
	case ok && flow == Emigrants:
		addScaled(counts, 1, people)
	case ok && flow == Net:
		addScaled(counts, -1, people)
	}
}

func addScaled(counts projection.BySex, k float64, people projection.BySex) {
	for sex := range counts {
		floats.AddScaled(counts[sex], k, people[sex])
	}
}
