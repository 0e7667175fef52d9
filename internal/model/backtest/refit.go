package backtest

import (
	"slices"

	"gonum.org/v1/gonum/stat"

	"lexis/engine/lifetable"
	"lexis/internal/input/config"
	"lexis/internal/model/cohort"
	"lexis/internal/model/fertility"
	"lexis/internal/model/mortality"
	"lexis/internal/model/years"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// refit is a method as it could have been run at a jump-off. It is zero if the method states its future.
type refit struct {
	settings  *config.Node
	forecasts []forecast
}

// hindsight lists the keys that state what a method is to arrive at, or when it starts. A refit drops them.
var hindsight = []string{"life_expectancy", "base_life_expectancy", "start", "shocks", "tfr", "tfr_by_order"}

type cutKey struct {
	input *config.Node
	years table.Span
}

// earlier returns a method's settings with the data before a jump-off alone, and with its base years moved back to end
// there. It returns nil if some data is not by year, or has too few years.
func (t *test) earlier(r *scenario.Run, n *config.Node, jumpOff int) (*config.Node, error) {
	values, first := keys{}, 0
	for _, key := range hindsight {
		values[key] = nil
	}
	for _, key := range dataKeys {
		input := n.Get(key)
		if input.Is(config.Null) {
			continue
		}
		years, err := yearsOf(r, input, jumpOff-1)
		if err != nil || years.To != jumpOff-1 || jumpOff-years.From < leastPast {
			return nil, err
		}
		cut, _ := t.queries.LoadOrStore(cutKey{input, years}, inYears(input, years))
		values[key], first = cut.(*config.Node), max(first, years.From)
	}
	for _, key := range []string{"group", "trend"} {
		if !n.Get(key).Is(config.Map) {
			continue
		}
		inner := r
		if key == "group" {
			inner = t.runIn("") // it is summed over the areas
		}
		var err error
		if values[key], err = t.earlier(inner, n.Get(key), jumpOff); values[key] == nil {
			return nil, err
		}
	}
	key := n.Spelling("base_years", "years")
	if base, ok := years.ParseSpan(n.Get(key).String()); ok {
		moved := table.Span{From: max(first, jumpOff-1-(base.To-base.From)), To: jumpOff - 1}
		values[key] = word(n.Get(key), moved.String())
		if until, err := n.Near("until").Number(); err == nil {
			values["until"] = whole(n, int(until)+moved.To-base.To)
		}
	}
	return changed(n, values), nil
}

func (t *test) refitFertility(p *place, jumpOff int) (refit, error) {
	if t.fertility.Get("method").String() != "log-trend" {
		return refit{}, nil
	}
	r := t.runIn(p.name)
	n, err := t.earlier(r, t.fertility, jumpOff)
	if n == nil {
		return refit{}, err
	}
	rates, _, err := fertility.Resolve(r, fertility.Settings{Node: n}, jumpOff, jumpOff+t.Horizon-1)
	if err != nil {
		return refit{}, err
	}
	totals := rates.Reduce("age", table.Sum)
	return refit{n, []forecast{{indicator: tfr, method: Refitted, values: totals.Grid(totals.Axes...)}}}, nil
}

func (t *test) refitMortality(p *place, jumpOff int) (refit, error) {
	method := t.mortality.Get("method").String()
	if !slices.Contains([]string{"improvement", "lee-carter", "li-lee"}, method) {
		return refit{}, nil
	}
	r := t.runIn(p.name)
	n, err := t.earlier(r, t.mortality, jumpOff)
	if n == nil {
		return refit{}, err
	}
	resolve := func(n *config.Node) (*table.Table, scenario.Tables, error) {
		return mortality.Resolve(r, mortality.Settings{Node: n}, jumpOff, jumpOff+t.Horizon-1)
	}
	rates, _, err := resolve(n)
	if err != nil {
		return refit{}, err
	}
	e0, years, out := rates.Reduce("age", lifetable.Expectancy), rates.Axes[0], refit{settings: n}
	for sex, label := range table.Sexes().Labels {
		values := e0.Pick("sex", label).Grid(years)
		out.forecasts = append(out.forecasts, forecast{indicator: lives[sex], method: Refitted, values: values})
	}
	for i := 0; i < len(levels) && method != "improvement"; i++ {
		_, extras, err := resolve(changed(n, keys{"interval": word(n, table.Format(levels[i]))}))
		if err != nil {
			return refit{}, err
		}
		bounds, err := extras["life_expectancy_interval"]()
		if err != nil {
			return refit{}, err
		}
		for sex, label := range table.Sexes().Labels {
			own := bounds.Pick("sex", label)
			lower, upper := own.Pick("bound", "lower").Grid(years), own.Pick("bound", "upper").Grid(years)
			out.forecasts[sex].intervals = append(out.forecasts[sex].intervals, interval{ownModel, levels[i], lower, upper})
		}
	}
	return out, nil
}

// migrationYears are those whose mean net migration is held.
const migrationYears = 10

// project forecasts the population from the one observed at a jump-off, with the forecasts of its components and the
// age patterns of the year before. It returns nil if the history lacks any of these.
func (t *test) project(p *place, jumpOff int, central map[string][]float64,
	fertile, mortal *config.Node,
) (*forecast, error) {
	r, at := t.runIn(""), t.history.Get(population)
	net := p.observed[netMigration].before(jumpOff)
	if at == nil || p.name != "" || len(net) < migrationYears || p.observed[population][jumpOff] == 0 {
		return nil, nil
	}
	if people, err := r.TableInAnyUnit(scenario.Input{Node: at}); err != nil || !people.Has("age") ||
		!people.Has("sex") {
		return nil, err
	}
	f := &forecast{indicator: population, method: Refitted}
	if fertile == nil && mortal == nil {
		f.method = Benchmark
	}
	var err error
	if fertile == nil && p.fertility != nil && central[tfr] != nil {
		if fertile, err = t.earlier(r, p.fertility, jumpOff); fertile != nil {
			fertile = changed(fertile, keys{"tfr": pathOf(at, jumpOff, central[tfr])})
		}
	}
	if err == nil && mortal == nil && p.mortality != nil && central[maleLife] != nil && central[femaleLife] != nil {
		if mortal, err = t.earlier(r, p.mortality, jumpOff); mortal != nil {
			paths := keys{
				"male": pathOf(at, jumpOff, central[maleLife]), "female": pathOf(at, jumpOff, central[femaleLife]),
			}
			mortal = changed(mortal, keys{"life_expectancy": newMap(at, paths)})
		}
	}
	if fertile == nil || mortal == nil {
		return nil, err
	}
	kept, _ := t.tested.Split("reference_date", "graduation", "share_of_boys")
	settings := changed(kept, keys{
		"from": whole(at, jumpOff), "to": whole(at, jumpOff+t.Horizon), "population": at,
		"fertility": fertile, "mortality": mortal,
		"migration": newMap(at, keys{"net": word(at, table.Format(stat.Mean(net[len(net)-migrationYears:], nil)))}),
	})
	for _, preset := range []string{stable, general} {
		if err := t.simulate(f, changed(settings, keys{"uncertainty": word(at, preset)}), jumpOff); err != nil {
			return nil, err
		}
	}
	return f, nil
}

// simulate runs a projection, and gives f its population and its intervals.
func (t *test) simulate(f *forecast, settings *config.Node, jumpOff int) error {
	r := t.runIn("")
	r.Settings, r.Base = settings, settings
	models := cohort.Models()
	tables, err := models[slices.IndexFunc(models, func(m scenario.Model) bool { return m.Name == cohort.Model })].Run(r)
	if err != nil {
		return err
	}
	indicators, err := tables["indicators"]()
	if err != nil {
		return err
	}
	percentiles, err := tables["intervals"]()
	if err != nil {
		return err
	}
	years := table.Range("year", jumpOff+1, jumpOff+t.Horizon)
	end := func(percentile float64) []float64 {
		return percentiles.Pick("indicator", population).Pick("percentile", table.Format(percentile)).Grid(years)
	}
	f.values = indicators.Pick("indicator", population).Grid(years)
	for _, level := range levels {
		f.intervals = append(f.intervals,
			interval{settings.Get("uncertainty").Text, level, end(50 - level/2), end(50 + level/2)})
	}
	return nil
}
