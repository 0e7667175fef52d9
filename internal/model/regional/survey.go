package regional

import (
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"

	"lexis/engine/regional"
	"lexis/internal/fault"
	"lexis/internal/model/doubt"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// places is the municipalities, with their populations and which of them are core cities.
type places struct {
	names      []string
	index      map[string]int
	population []float64
	isCore     []bool
	provenance table.Provenance
}

// survey is the municipalities with their counts over the period. Its slices are in the order of the names.
type survey struct {
	*places
	rules      regional.Delimitation
	counts     []regional.Municipality
	senders    [][]int // the core city of each of a municipality's FromCores
	wasSuburb  []bool  // nil without an earlier delimitation
	class      []int   // an index into classes()
	provenance table.Provenance
}

// readCounts reads a table of people or dwellings with the given dimensions, adding up any sexes.
func readCounts(r *scenario.Run, in scenario.Input, dims ...string) (*table.Table, error) {
	t, err := r.Table(in)
	if err != nil {
		return nil, err
	}
	if err := fault.Join(doubt.Counts(in.Node, t), notNegative(in.Node, t, nil)); err != nil {
		return nil, err
	}
	doubt.BothSexes(r, in.Node, t)
	if t.Has("sex") {
		t = t.Sum("sex")
	}
	return scenario.Shape(in.Node, t, dims...)
}

// readPeriod is readCounts for events. If they are by year, it keeps the years or shorter periods that make up
// the period.
func readPeriod(r *scenario.Run, s *suburbSettings, in scenario.Input, dims ...string) (*table.Table, error) {
	t, err := readCounts(r, in, append(dims, "year?")...)
	if err != nil {
		return nil, err
	}
	if !t.Has("year") {
		doubtPeriod(r, s, in, t.Meaning.Year)
		return t, nil
	}
	if whole := strconv.Itoa(s.From) + "-" + strconv.Itoa(s.To); slices.Contains(t.Labels("year"), whole) {
		return t.Take("year", whole), nil
	}
	labels := t.Trim().Labels("year")
	times := table.Times(labels)
	var parts []string
	for year := s.From; year <= s.To; {
		shortest := ""
		for _, label := range labels {
			time := times[label]
			fits := time.First == year && time.Years > 0 && year+time.Years-1 <= s.To
			if fits && (shortest == "" || time.Years < times[shortest].Years) {
				shortest = label
			}
		}
		if shortest == "" {
			return nil, in.Errorf("there are no counts for %d", year).
				Hintf("give every year from %d to %d, or their sum without the column `year`", s.From, s.To)
		}
		parts, year = append(parts, shortest), year+times[shortest].Years
	}
	return t.Take("year", parts...), nil
}

func readPlaces(r *scenario.Run, s *suburbSettings) (*places, error) {
	t, err := readCounts(r, s.Population, "area")
	if err != nil {
		return nil, err
	}
	t = t.Trim()
	p := &places{
		names: t.Labels("area"), index: positions(t.Labels("area")), population: t.Grid(t.Axes...),
		provenance: r.Provenance(),
	}
	for _, v := range p.population {
		p.isCore = append(p.isCore, v >= s.Cores.MinPopulation)
	}
	p.doubtPopulation(r, s, t)
	var faults few
	for _, name := range slices.Concat(s.Cores.Include, s.Cores.Exclude) {
		included, key := slices.Contains(s.Cores.Include, name), "exclude"
		if included {
			key = "include"
		}
		switch i, ok := p.index[name]; {
		case !ok:
			faults.add(func() error {
				return s.At.Near("cores", key).Errorf("the population has no area %q", name).Suggest(name, p.names)
			})
		case included && slices.Contains(s.Cores.Exclude, name):
			faults.add(func() error {
				return s.At.Near("cores", key).Errorf("%q is both included and excluded", name).
					Hintf("remove it from one list")
			})
		default:
			p.isCore[i] = included
		}
	}
	if !slices.Contains(p.isCore, true) {
		faults.Add(s.At.Near("cores").Errorf("no municipality is a core city").
			Hintf("give the population in persons, or lower `cores: {min_population: ...}`"))
	}
	return p, faults.Err()
}

// readSurvey reads the period's counts and classifies p. It takes the error of reading p, to report all that is wrong
// or missing at once.
func readSurvey(r *scenario.Run, s *suburbSettings, rules regional.Delimitation, p *places,
	placesErr error,
) (*survey, error) {
	dwellings, dwellingsErr := readPeriod(r, s, s.Dwellings, "area")
	moves, movesErr := readPeriod(r, s, s.Migration, "origin", "destination")
	if err := fault.Join(placesErr, dwellingsErr, movesErr); err != nil {
		return nil, err
	}
	r.Use(p.provenance)
	v := &survey{
		places: p, rules: rules, counts: make([]regional.Municipality, len(p.names)),
		senders: make([][]int, len(p.names)),
	}
	if err := fault.Join(v.addDwellings(s.Dwellings, dwellings), v.addMoves(s, moves), v.addPrevious(r, s)); err != nil {
		return nil, err
	}
	for i := range v.counts {
		v.counts[i].Population = p.population[i]
		switch zone := rules.Zone(v.counts[i]); {
		case p.isCore[i]:
			v.class = append(v.class, 0)
		case zone > 0:
			v.class = append(v.class, zone)
		case v.wasSuburb != nil && v.wasSuburb[i]:
			v.class = append(v.class, len(rules.Zones)+1)
		default:
			v.class = append(v.class, len(rules.Zones)+2)
		}
	}
	v.doubtCounts(r, s, dwellings)
	v.provenance = r.Provenance()
	return v, nil
}

// classes names the core cities, the zones, the zone of former suburbs and the countryside, in that order.
func (v *survey) classes() []string {
	names := []string{core}
	for n := 1; n <= len(v.rules.Zones)+1; n++ {
		names = append(names, zoneName(n))
	}
	return append(names, rural)
}

// locator returns a function that gives the municipality named by dimension d of a cell, or -1.
// It reports once each label that is neither a municipality nor among others.
func (p *places) locator(in scenario.Input, t *table.Table, d int, others []string, hint string,
	faults *few,
) func(at []int) int {
	reported := map[string]bool{}
	return func(at []int) int {
		name := t.Axes[d].Labels[at[d]]
		if i, ok := p.index[name]; ok {
			return i
		}
		if !reported[name] && !slices.Contains(others, name) {
			reported[name] = true
			faults.add(func() error {
				f := t.Pos(at).Errorf("the %s %q has no population", t.Axes[d].Name, name)
				if _, code := table.Number(name); !code {
					if like, ok := fault.Closest(name, p.names); ok {
						return in.Wrap(f.Hintf("did you mean %q? Otherwise %s", like, hint))
					}
				}
				return in.Wrap(f.Hintf("%s", hint))
			})
		}
		return -1
	}
}

const sameAreas = "use the municipalities of the population; `groups` joins those that have merged, and `except` leaves one out"

func (v *survey) addDwellings(in scenario.Input, t *table.Table) error {
	var faults few
	area := v.locator(in, t, 0, nil, sameAreas, &faults)
	t.Each(func(at []int, n float64) {
		if i := area(at); i >= 0 {
			v.counts[i].Dwellings += n
		}
	})
	return faults.Err()
}

func (v *survey) addMoves(s *suburbSettings, t *table.Table) error {
	others := s.OtherOrigins
	if others == nil {
		others = []string{"other", "abroad"}
	}
	var faults few
	origin := v.locator(s.Migration, t, 0, others, "list it under `other_origins` if it is not a municipality", &faults)
	destination := v.locator(s.Migration, t, 1, others, sameAreas, &faults)
	fromCores := make([]map[int]float64, len(v.names))
	onlyCores := true
	t.Each(func(at []int, n float64) {
		from, to := origin(at), destination(at)
		if to < 0 || from == to {
			return
		}
		v.counts[to].InMigrants += n
		if from < 0 || !v.isCore[from] {
			onlyCores = false
			return
		}
		if fromCores[to] == nil {
			fromCores[to] = map[int]float64{}
		}
		fromCores[to][from] += n
	})
	for i, flows := range fromCores {
		v.senders[i] = slices.Sorted(maps.Keys(flows))
		for _, from := range v.senders[i] {
			v.counts[i].FromCores = append(v.counts[i].FromCores, flows[from])
		}
	}
	if onlyCores && len(faults.List) == 0 {
		return s.Migration.Errorf("no move starts outside the core cities, so their share of in-migrants cannot be known").
			Hintf("add each municipality's remaining in-migrants, with the origin `other`")
	}
	return faults.Err()
}

// addPrevious notes the municipalities that were in any zone before. If its observed file is missing, the present
// zones stand without it, and name it.
func (v *survey) addPrevious(r *scenario.Run, s *suburbSettings) error {
	in := s.Previous
	if !in.Given() {
		return nil
	}
	t, name, err := readNames(r, in, "area", "year?")
	if lacking, ok := errors.AsType[*table.NoDataError](err); ok {
		r.Use(table.Provenance{Missing: lacking.Missing})
		return nil
	} else if err != nil {
		return err
	}
	doubtPrevious(r, s, t)
	v.wasSuburb = make([]bool, len(v.names))
	var faults few
	area := v.locator(in, t, 0, nil, "leave a municipality that no longer exists out with `except`", &faults)
	t.Each(func(at []int, value float64) {
		class := name(value)
		number, numbered := strings.CutPrefix(class, zonePrefix)
		switch n, _ := strconv.Atoi(number); {
		case class == core || class == rural:
		case !numbered || n < 1:
			faults.add(func() error {
				return in.Wrap(t.Pos(at).Errorf("%q is not a zone", class).
					Hintf("write %s, %s, %s and so on, or %s", core, zoneName(1), zoneName(2), rural))
			})
		case area(at) >= 0:
			v.wasSuburb[area(at)] = true
		}
	})
	return faults.Err()
}

// cores returns the population of each core city.
func (p *places) cores() *table.Table {
	values := slices.Clone(p.population)
	for i := range values {
		if !p.isCore[i] {
			values[i] = unknown
		}
	}
	return table.Dense(values, table.NewAxis("area", p.names...)).Trim().With(p.provenance).
		Meant(table.Meaning{Measure: table.Measure{Kind: table.Stock}})
}
