package backtest

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/lifetable"
	"lexis/internal/input/config"
	"lexis/internal/model/fertility"
	"lexis/internal/model/mortality"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// The indicators that are read.
const (
	tfr           = "tfr"
	maleLife      = "e0_male"
	femaleLife    = "e0_female"
	migrationRate = "net_migration_rate"
	netMigration  = "net_migration"
	population    = "population"
)

var lives = [2]string{maleLife, femaleLife}

// series is an observed indicator by year.
type series map[int]float64

// before returns the values of the successive years that end just before a year.
func (s series) before(year int) []float64 {
	var past []float64
	for year--; ; year-- {
		v, ok := s[year]
		if !ok {
			slices.Reverse(past)
			return past
		}
		past = append(past, v)
	}
}

// place is one area with what was observed in it.
type place struct {
	name     string
	observed map[string]series
	// The settings that read its observed rates as they are; nil if it has none by year.
	fertility, mortality *config.Node
}

// add takes the values of a table by year that the place does not have yet.
func (p *place) add(indicator string, t *table.Table) {
	if p.observed[indicator] == nil {
		p.observed[indicator] = series{}
	}
	t.Each(func(at []int, v float64) {
		year, err := strconv.Atoi(t.LabelsAt(at)[0])
		if _, known := p.observed[indicator][year]; err == nil && !known {
			p.observed[indicator][year] = v
		}
	})
}

// yearsOf returns the first and the last single year of an input in r's area, up to last. It has none if To is 0.
func yearsOf(r *scenario.Run, input *config.Node, last int) (years table.Span, err error) {
	t, err := r.TableInAnyUnit(scenario.Input{Node: input})
	if err != nil {
		return years, err
	}
	for _, label := range t.Trim().Labels("year") {
		if year, err := strconv.Atoi(label); err == nil && year <= last {
			years = table.Span{From: min(cmp.Or(years.From, year), year), To: max(years.To, year)}
		}
	}
	return years, nil
}

// dataKeys are the keys of fertility and mortality that hold data by year.
var dataKeys = []string{"observed", "rates", "probabilities", "deaths", "exposures"}

// dataOf returns the first input among some settings, or nil.
func dataOf(n *config.Node) *config.Node {
	for _, key := range dataKeys {
		if !n.Get(key).Is(config.Null) {
			return n.Get(key)
		}
	}
	return nil
}

// observe reads what is known of an area. A stated series counts first, then the history, and then the methods' data.
func (t *test) observe(area string) (*place, error) {
	p, r := &place{name: area, observed: map[string]series{}}, t.runIn(area)
	for _, input := range t.series {
		all, err := r.TableInAnyUnit(scenario.Input{Node: input})
		if err != nil {
			return nil, err
		}
		if input == t.Series.Node || all.Has("year") {
			if all, err = scenario.Shape(input, all, "indicator", "year"); err != nil {
				return nil, err
			}
		}
		for _, indicator := range all.Labels("indicator") {
			p.add(indicator, all.Pick("indicator", indicator))
		}
	}
	if err := t.observeFertility(r, p); err != nil {
		return nil, err
	}
	if err := t.observeMortality(r, p); err != nil {
		return nil, err
	}
	p.add(migrationRate, table.Dense(nil, table.NewAxis("year")))
	for year, net := range p.observed[netMigration] {
		if _, known := p.observed[migrationRate][year]; !known && p.observed[population][year] > 0 {
			p.observed[migrationRate][year] = 1000 * net / p.observed[population][year]
		}
	}
	t.run.Use(r.Provenance())
	return p, nil
}

// longest returns, of several settings, the one whose data has the most years. It is nil if none has enough.
func (t *test) longest(r *scenario.Run, candidates ...*config.Node) (best *config.Node, years table.Span, err error) {
	for _, n := range candidates {
		if dataOf(n) == nil {
			continue
		}
		own, err := yearsOf(r, dataOf(n), t.lastObserved)
		if err != nil {
			return nil, years, err
		}
		if own.To-own.From >= leastPast && own.To-own.From > years.To-years.From {
			best, years = n, own
		}
	}
	return best, years, nil
}

// present returns those years of values that the input has, so that none that was interpolated passes for observed.
func present(r *scenario.Run, input *config.Node, values *table.Table) *table.Table {
	given, _ := r.TableInAnyUnit(scenario.Input{Node: input}) // it has been read before
	return values.Take("year", given.Trim().Labels("year")...)
}

func (t *test) observeFertility(r *scenario.Run, p *place) error {
	var own, history *config.Node
	if rates := dataOf(t.fertility); rates != nil {
		reading, _ := t.fertility.Split(config.KeysOf[fertility.Reading]()...)
		own = changed(reading, keys{"rates": rates})
	}
	if rates := t.history.Get("fertility"); rates != nil {
		history = newMap(rates, keys{"rates": rates})
	}
	plain, years, err := t.longest(r, own, history)
	if plain == nil {
		return err
	}
	rates, _, err := fertility.Resolve(r, fertility.Settings{Node: plain}, years.From, years.To)
	if err != nil {
		return err
	}
	p.fertility = plain
	totals := present(r, dataOf(plain), rates.Reduce("age", table.Sum)).Trim()
	values := totals.Grid(totals.Axes...)
	if math.Abs(floats.Max(values)/floats.Min(values)-1) > 0.005 { // or else they are age patterns, without a level
		p.add(tfr, totals)
	}
	return nil
}

func (t *test) observeMortality(r *scenario.Run, p *place) error {
	var own, history *config.Node
	if t.mortality != nil {
		own, _ = t.mortality.Split(config.KeysOf[mortality.Observed]()...)
	}
	if rates := t.history.Get("mortality"); rates != nil {
		history = newMap(rates, keys{"rates": rates})
	} else if t.history.Get("exposures") != nil {
		history, _ = t.history.Split("deaths", "exposures")
	}
	plain, years, err := t.longest(r, own, history)
	if plain == nil {
		return err
	}
	rates, _, err := mortality.Resolve(r, mortality.Settings{Node: plain}, years.From, years.To)
	if err != nil {
		return err
	}
	p.mortality = plain
	e0 := present(r, dataOf(plain), rates.Reduce("age", lifetable.Expectancy))
	for sex, label := range table.Sexes().Labels {
		p.add(lives[sex], e0.Pick("sex", label))
	}
	return nil
}
