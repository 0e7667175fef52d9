package regional

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"lexis/engine/regional"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/doubt"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

type vitalSettings struct {
	At        *config.Node
	Counts    scenario.Input `yaml:"counts,required" doc:"Populations and a year's events by indicator, and optionally by area and year."`
	Hierarchy hierarchy      `yaml:"hierarchy" doc:"A map from each area to the list of its parts, or a table that gives the area in which each area lies."`
	Levels    []string       `yaml:"levels" doc:"Names for the levels of the hierarchy, from the top. They add the dimension 'level'."`
	doubt.Keys
}

// The indicators that have a meaning to the model. Any other is a count of events.
const (
	start           = "population_1_january"
	middle          = "population_1_july"
	end             = "population_31_december"
	births          = "live_births"
	deaths          = "deaths"
	immigrants      = "immigrants"
	emigrants       = "emigrants"
	naturalIncrease = "natural_increase"
	netMigration    = "net_migration"
	totalIncrease   = "total_increase"
	adjustment      = "adjustment"
	perThousand     = "_per_1000"
)

var (
	populations = []string{start, middle, end}
	balances    = []string{naturalIncrease, netMigration, totalIncrease, adjustment}
	// ofBirths are the events that are set against live births rather than the population.
	ofBirths = []string{"infant_deaths", "neonatal_deaths"}
)

// mostCells limits areas × years × indicators, which a sparse file could make far larger than itself.
const mostCells = 20_000_000

// ledger is the counts of one year: for each indicator, a value for each area.
type ledger map[string][]float64

// accounts is the counts of all areas and years.
type accounts struct {
	*territory
	at         *config.Node
	given      *table.Table // by area, year and indicator
	indicators []string
	years      []ledger
	lengths    []float64 // of each year or period, in years
	faults     few
	negligible float64 // the greatest adjustment that is not worth showing
}

func runVital(r *scenario.Run, s *vitalSettings) (scenario.Tables, error) {
	t, err := r.Table(s.Counts, "area?", "year?", "indicator")
	if err != nil {
		return nil, err
	}
	if s.Hierarchy.Given() && !t.Has("area") {
		return nil, s.Counts.Errorf("a hierarchy needs counts by area").
			Hintf("add the column `area`, or name an existing one so with `rename`")
	}
	spelling := t.Labels("indicator")
	projected := isProjection(t)
	day := t.Meaning.Day
	if projected {
		t = countsOfProjection(t)
	}
	t = t.Respell(naturalIncrease, totalIncrease)
	if err := checkCounts(s.Counts.Node, t); err != nil {
		return nil, err
	}
	doubtIndicators(r, s, t)
	var added []string
	for _, dim := range []string{"area", "year"} {
		if !t.Has(dim) {
			t, added = t.Set(dim, ""), append(added, dim)
		}
	}
	a := &accounts{at: s.Counts.Node, given: t.Transpose("area", "year", "indicator")}
	if projected {
		a.negligible = roundingOfProjection
	}
	if a.territory, err = readTerritory(r, s.Hierarchy.Input, t.Labels("area")); err != nil {
		return nil, err
	}
	if err := fault.Join(a.checkLevels(s.At.Near("levels"), s.Levels), a.open()); err != nil {
		return nil, err
	}
	for y := range a.years {
		a.balance(y)
		a.sum(y)
		a.balance(y)
	}
	if err := a.faults.Err(); err != nil {
		return nil, err
	}
	a.doubtAccounts(r)
	a.doubtSums(r)
	if t, err = a.tabulate(s.Levels); err != nil {
		return nil, err
	}
	if len(s.Levels) == 0 {
		added = append(added, "level")
	}
	for _, dim := range added {
		t = t.Pick(dim, "")
	}
	if t = speltLike(spelling, t).Trim(); projected {
		t = datedBy(day, t)
	} else {
		t = withMeasures(t)
	}
	return scenario.Tables{"indicators": scenario.Ready(t)}, nil
}

// withMeasures states which indicators are people, events and rates.
func withMeasures(t *table.Table) *table.Table {
	measures := map[string]table.Measure{}
	for _, name := range t.Labels("indicator") {
		switch {
		case strings.HasPrefix(name, "population"):
			measures[name] = table.Measure{Kind: table.Stock}
		case strings.Contains(name, perThousand):
			measures[name] = table.Measure{Kind: table.Rate, Unit: 0.001}
		default:
			measures[name] = table.Measure{Kind: table.Flow}
		}
	}
	return t.Meant(table.Meaning{Indicators: measures})
}

// checkCounts refuses what would be taken for a count of events and is none.
func checkCounts(n *config.Node, t *table.Table) error {
	labels := t.Labels("indicator")
	var faults fault.List
	for _, l := range labels {
		switch {
		case strings.HasPrefix(l, "population") && !slices.Contains(populations, l):
			faults.Add(n.Errorf("it is not clear which day %q refers to", l).
				Hintf("call it one of %s, in the file or with `relabel`", strings.Join(populations, ", ")))
		case l == "births" && !slices.Contains(labels, births):
			faults.Add(n.Errorf("it is not clear whether %q includes stillbirths", l).
				Hintf("call live births %s, in the file or with `relabel`", births))
		case strings.Contains(l, "_per_") || strings.HasSuffix(l, "_rate") || strings.HasSuffix(l, "_pct"):
			faults.Add(n.Errorf("%q is a rate, and only counts can be added up", l).
				Hintf("leave it out with `except: {indicator: %s}`", l))
		}
	}
	faults.Add(notNegative(n, t, func(at []int) bool { return slices.Contains(balances, labels[at[len(at)-1]]) }))
	return faults.Err()
}

// open enters the given counts in the ledgers.
func (a *accounts) open() error {
	years, labels := a.given.Labels("year"), a.given.Labels("indicator")
	events := slices.DeleteFunc(slices.Clone(labels), func(l string) bool {
		return slices.Contains(populations, l) || slices.Contains(balances, l)
	})
	a.indicators = slices.Concat(populations, events, balances)
	if float64(len(a.names))*float64(len(years))*float64(len(a.indicators)) > mostCells {
		return a.at.Errorf("%d areas, %d years and %d indicators are too many", len(a.names), len(years), len(a.indicators)).Hintf("choose fewer with `where`")
	}
	times := table.Times(years)
	for _, year := range years {
		a.lengths = append(a.lengths, float64(max(1, times[year].Years)))
		l := ledger{}
		for _, name := range a.indicators {
			l[name] = slices.Repeat([]float64{unknown}, len(a.names))
		}
		a.years = append(a.years, l)
	}
	areas, yearAt := a.given.Labels("area"), positions(years)
	a.given.Each(func(at []int, v float64) {
		area, indicator := a.index[areas[at[0]]], labels[at[2]]
		a.years[at[1]][indicator][area] = v
		if year, err := strconv.Atoi(years[at[1]]); err == nil && indicator == start && !slices.Contains(labels, end) {
			if before, ok := yearAt[strconv.Itoa(year-1)]; ok {
				a.years[before][end][area] = v
			}
		}
	})
	return nil
}

func (l ledger) at(indicator string, area int) float64 {
	if values := l[indicator]; values != nil {
		return values[area]
	}
	return unknown
}

// balance derives what the equation of population change allows in each area.
func (a *accounts) balance(y int) {
	l := a.years[y]
	for i := range a.names {
		a.enter(y, netMigration, i, l.at(immigrants, i)-l.at(emigrants, i), "immigrants less emigrants give")
		// A given adjustment is set aside, so that it is not taken for migration.
		stated := either(l[adjustment][i], 0)
		b := regional.Balance{Start: l[start][i], End: l[end][i] - stated, Births: l.at(births, i), Deaths: l.at(deaths, i), NetMigration: l[netMigration][i]}.Complete()
		l[start][i], l[end][i], l[netMigration][i] = b.Start, either(l[end][i], b.End+stated), b.NetMigration
		a.enter(y, naturalIncrease, i, b.NaturalIncrease(), "live births less deaths give")
		a.enter(y, totalIncrease, i, b.TotalIncrease(), "natural increase and net migration give")
		a.enter(y, adjustment, i, math.Round((b.Adjustment()+stated)*1e6)/1e6, "the populations and the total increase leave")
		if b.Start < 0 || b.End+stated < 0 {
			a.faults.add(func() error {
				return a.at.Errorf("the balance%s gives a negative population", a.describe(y, i)).
					Hintf("check that people and events are in the same unit")
			})
		}
	}
}

// sum adds up all but the gross flows of migrants, in which moves between the parts of an area would be counted.
func (a *accounts) sum(y int) {
	for _, indicator := range a.indicators {
		if indicator == immigrants || indicator == emigrants {
			continue
		}
		for i, v := range a.Sum(a.years[y][indicator]) {
			a.enter(y, indicator, i, v, "its parts add up to")
		}
	}
}

// enter records a derived value, or reports that it contradicts the one that is there.
func (a *accounts) enter(y int, indicator string, area int, v float64, how string) {
	cell := &a.years[y][indicator][area]
	if there := *cell; math.Abs(there-v) > 0.5 {
		a.faults.add(func() error {
			var pos fault.Pos
			at := []int{
				slices.Index(a.given.Labels("area"), a.names[area]), y,
				slices.Index(a.given.Labels("indicator"), indicator),
			}
			if !slices.Contains(at, -1) {
				pos = a.given.Pos(at)
			}
			return a.at.Wrap(pos.Errorf("%s%s is %s, but %s %s", indicator, a.describe(y, area), table.Format(there), how, table.Format(v)).
				Hintf("correct the counts, or leave out with `except` what Lexis derives"))
		})
	}
	*cell = either(*cell, v)
}

// describe names an area and a year for a message, as far as the counts have them.
func (a *accounts) describe(y, area int) string {
	s := ""
	if name := a.names[area]; name != "" {
		s = " of " + name
	}
	if year := a.given.Labels("year")[y]; year != "" {
		s += " in " + year
	}
	return s
}

// base returns what an event is set against: the live births, or the years lived in the year or period.
func (a *accounts) base(y int, event string, area int) float64 {
	l := a.years[y]
	if slices.Contains(ofBirths, event) {
		return l.at(births, area)
	}
	return a.lengths[y] * either(l[middle][area], (l[start][area]+l[end][area])/2)
}

// tabulate returns the counts and their rates by level, area, year and indicator.
func (a *accounts) tabulate(levels []string) (*table.Table, error) {
	shown := a.indicators
	adjusted := func(l ledger) bool {
		return slices.ContainsFunc(l[adjustment], func(v float64) bool { return math.Abs(v) > a.negligible })
	}
	if !slices.ContainsFunc(a.years, adjusted) {
		shown = shown[:len(shown)-1]
	}
	b := table.NewBuilder("level", "area", "year", "indicator")
	for _, i := range a.Order() {
		level := ""
		if len(levels) > 0 {
			level = levels[a.Depth(i)]
		}
		for y, year := range a.given.Labels("year") {
			l := a.years[y]
			for _, indicator := range shown {
				b.Add(l[indicator][i], level, a.names[i], year, indicator)
			}
			for _, indicator := range shown[len(populations):] {
				name := indicator + perThousand
				if slices.Contains(ofBirths, indicator) {
					name += "_births"
				}
				b.Add(regional.PerThousand(l[indicator][i], a.base(y, indicator, i)), level, a.names[i], year, name)
			}
		}
	}
	return b.Table()
}
