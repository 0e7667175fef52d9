package uncertainty

import (
	"slices"
	"sync"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/projection"
	"lexis/engine/uncertainty"
	"lexis/internal/model/ages"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// The names of the tables that are by year and indicator or event.
const (
	Intervals     = "intervals"
	Probabilities = "probabilities"
)

// keptKey is the place of a simulated table in a preview.
type keptKey struct{ file, variant, name string }

func (s *simulation) tables() scenario.Tables {
	tables := scenario.Tables{}
	add := func(name string, kind table.Kind, simulate func(p *plan) *table.Table) {
		tables[name] = sync.OnceValues(func() (*table.Table, error) {
			p, err := s.plan()
			if err != nil {
				return nil, err
			}
			key := keptKey{s.run.Base.Pos.File, s.run.Variant, name}
			t, err := s.run.Workspace.Keep(key, s.digest, func() (*table.Table, error) { return simulate(p), nil })
			return t.With(p.read).Meant(s.meaning(t, kind)), err
		})
	}
	for level := -1; level < len(s.Levels); level++ {
		suffix := ""
		if level >= 0 {
			suffix = "_by_" + s.Levels[level].Name
		}
		var once sync.Once
		var intervals, chances *table.Table
		simulate := func(p *plan) { once.Do(func() { intervals, chances = s.indicators(p, s.places(level)) }) }
		add(Intervals+suffix, table.Percentile, func(p *plan) *table.Table { simulate(p); return intervals })
		if len(s.formulas.events) > 0 {
			add(Probabilities+suffix, 0, func(p *plan) *table.Table { simulate(p); return chances })
		}
	}
	add("population_intervals", table.Percentile, s.singleAges)
	add("age_group_intervals", table.Percentile, s.ageGroups)
	add("simulation", 0, s.oddities)
	return tables
}

func (s *simulation) meaning(t *table.Table, kind table.Kind) table.Meaning {
	m := table.Meaning{Measure: table.Measure{Kind: kind}, Day: s.Meaning.Day}
	switch {
	case kind != table.Percentile:
	case t.Has("indicator"):
		m.Indicators = s.Meaning.Indicators
	default:
		m.Unit = s.Meaning.MeasureOf("population").Unit
	}
	return m
}

func (s *simulation) years() table.Axis { return table.Range("year", s.First, s.Last) }

// indicators returns the percentiles of the model's and the user's indicators, and the chances of the user's events.
func (s *simulation) indicators(p *plan, where places) (intervals, chances *table.Table) {
	f := s.formulas
	earlier := make([]float64, p.Paths*len(where.members)*f.remembered)
	rd := reading{places: where, cells: len(f.indicators) + len(f.events), rates: true}
	rd.newReader = func() func(cells []float64, t, path, place int, o *Outcome) {
		measure, evaluate := s.NewMeasure(), f.newEvaluator()
		return func(cells []float64, t, path, place int, o *Outcome) {
			measure(cells[:len(s.Projection.Indicators)], o)
			evaluate(cells, earlier[(path*len(where.members)+place)*f.remembered:], s.First+t, o.People)
		}
	}
	percentiles, means := s.summarise(p, rd, len(f.events))
	intervals = where.table(percentiles, s.years(), table.NewAxis("indicator", f.indicators...), s.percentileAxis())
	return intervals.Trim(), where.table(means, s.years(), table.NewAxis("event", f.events...)).Trim()
}

// peopleReading takes the people of each sex below an age.
func peopleReading(where places, below int) reading {
	read := func(cells []float64, _, _, _ int, o *Outcome) {
		copy(cells[:below], o.People[projection.Male])
		copy(cells[below:], o.People[projection.Female])
	}
	return reading{places: where, cells: 2 * below, newReader: shared(read)}
}

// shared returns the newReader of a reader that has no storage.
func shared[F any](read F) func() F { return func() F { return read } }

func (s *simulation) singleAges(p *plan) *table.Table {
	rd := peopleReading(s.places(-1), ages.Count)
	percentiles, _ := s.summarise(p, rd, 0)
	return rd.table(percentiles, s.years(), table.Sexes(), ages.Axis, s.percentileAxis())
}

func (s *simulation) ageGroups(p *plan) *table.Table {
	n, groups := len(s.groups), table.NewAxis("age")
	for _, span := range s.groups {
		groups.Labels = append(groups.Labels, span.String())
	}
	read := func(cells []float64, _, _, _ int, o *Outcome) {
		for g, span := range s.groups {
			men, women := aged(o.People[projection.Male], span), aged(o.People[projection.Female], span)
			cells[g], cells[n+g], cells[2*n+g] = men, women, men+women
		}
	}
	rd := reading{places: s.places(-1), cells: 3 * n, newReader: shared(read)}
	percentiles, _ := s.summarise(p, rd, 0)
	sexes := table.NewAxis("sex", append(table.Sexes().Labels, table.Total)...)
	return rd.table(percentiles, s.years(), sexes, groups, s.percentileAxis())
}

func aged(people []float64, span table.Span) float64 {
	return floats.Sum(people[span.From : min(span.To, len(people)-1)+1])
}

// readGroups returns the user's age groups, or else five-year groups up to 100+.
func readGroups(s *Settings) (groups []table.Span, err error) {
	for _, label := range s.AgeGroups {
		span, ok := parseAges(label)
		if !ok || slices.Contains(groups, span) {
			return nil, s.At.Near("age_groups").Errorf("%q is not a further age group", label).
				Hintf("list each once, as in [0-19, 20-64, 65+], within the ages 0 to %d", ages.Count-1)
		}
		groups = append(groups, span)
	}
	if groups != nil {
		return groups, nil
	}
	for from := 0; from < 100; from += 5 {
		groups = append(groups, table.Span{From: from, To: from + 4})
	}
	return append(groups, table.Span{From: 100, To: table.Open}), nil
}

func parseAges(label string) (table.Span, bool) {
	span, ok := table.ParseSpan(label)
	return span, ok && span.From < ages.Count
}

// highTFR is more children than a country of low fertility is expected ever to return to.
const highTFR = 4

// oddities counts the paths on which something unlikely happens in any year and area. They stay in the results.
func (s *simulation) oddities(p *plan) *table.Table {
	seen := make([][3]bool, p.Paths)
	s.engine(p).Run(allCores(), func(_, _, path int, years []uncertainty.Year) {
		for _, y := range years {
			for k, odd := range [...]bool{
				sum(y.Shortfall) >= 1,
				y.Expectancy[projection.Male] > y.Expectancy[projection.Female],
				floats.Sum(y.Assumptions.Fertility) > highTFR,
			} {
				seen[path][k] = seen[path][k] || odd
			}
		}
	}, func(int) {})
	counts := []float64{float64(p.Paths), 0, 0, 0}
	for _, path := range seen {
		for k, odd := range path {
			if odd {
				counts[1+k]++
			}
		}
	}
	return table.Dense(counts, table.NewAxis("paths", "all", "emigration_limited", "men_outlive_women", "tfr_above_4"))
}
