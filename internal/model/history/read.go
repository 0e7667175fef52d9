package history

import (
	"maps"
	"math"
	"slices"
	"strconv"

	"lexis/engine/projection"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/model/fertility"
	"lexis/internal/model/mortality"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// reader reads observed tables, and places their labels of time on the projection's years.
type reader struct {
	run         *scenario.Run
	day         table.Day
	areas       []string
	first, last int // the years of the populations that are wanted; events end a year sooner
}

// dated is a label of the dimension "year" with the year that it stands at.
type dated struct {
	label string
	year  int
}

// dates returns the labels of t that lie in the wanted years, ascending. A period stands at its middle year.
func (rd *reader) dates(in scenario.Input, t *table.Table, stock bool) ([]dated, error) {
	if !t.Has("year") {
		return nil, in.Errorf("this table has no years").
			Hintf("add a column `year`, or name its year with `set: {year: 2020}`")
	}
	times, labels := table.Times(t.Labels("year")), map[int]string{}
	for _, label := range t.Labels("year") {
		when, ok := times[label]
		if !ok {
			return nil, in.Errorf("%q is not a year", label).Hintf("leave it out with `except: {year: [%s]}`", label)
		}
		year, end := int(when.At), when.First+when.Years
		if stock && !when.IsPeriod() {
			year = rd.yearOfCount(when.First, when.Day.Or(t.Meaning.Day))
			end = year
		}
		if year < rd.first || end > rd.last {
			continue
		}
		if other, twice := labels[year]; twice {
			return nil, in.Errorf("%s and %s both stand for the year %d", other, label, year).
				Hintf("leave one out with `except`")
		}
		labels[year] = label
	}
	var all []dated
	for _, year := range slices.Sorted(maps.Keys(labels)) {
		all = append(all, dated{labels[year], year})
	}
	return all, nil
}

// yearOfCount makes 31 December the next 1 January, and the reverse. Any other count keeps its year.
func (rd *reader) yearOfCount(year int, day table.Day) int {
	apart := day.Or(rd.day).In(0) - rd.day.In(0)
	if math.Abs(apart) > 0.99 {
		return year + int(math.Round(apart))
	}
	return year
}

// counts reads persons or events, summed over the projection's areas if it has any.
func (rd *reader) counts(in scenario.Input) (*table.Table, error) {
	t, err := rd.run.Table(in)
	if err != nil || rd.areas == nil || len(t.Labels("area")) < 2 {
		return t, err
	}
	for _, area := range rd.areas {
		if !slices.Contains(t.Labels("area"), area) {
			return nil, in.Errorf("this table has no area %q", area).Hintf("add it, or give the history of the whole")
		}
	}
	// A sum that lacks an area is no sum, and NaN makes it absent.
	return t.Take("area", rd.areas...).Reduce("area", func(values []float64) (sum float64) {
		for _, v := range values {
			sum += v
		}
		return sum
	}).Meant(t.Meaning).Trim(), nil
}

// yearly returns a query for the given labels of an input, each under its plain year.
func yearly(in scenario.Input, dates []dated) *config.Node {
	text := func(s string) *config.Node { return &config.Node{Pos: in.Pos, Kind: config.Scalar, Text: s} }
	kept, renamed := &config.Node{Pos: in.Pos, Kind: config.List}, mapAt(in.Node)
	for _, d := range dates {
		kept.Items = append(kept.Items, text(d.label))
		if year := strconv.Itoa(d.year); year != d.label {
			renamed.Pairs = append(renamed.Pairs, config.Pair{Key: d.label, Pos: in.Pos, Value: text(year)})
		}
	}
	q := mapAt(in.Node, entry{"from", in.Node}, entry{"where", mapAt(in.Node, entry{"year", kept})})
	if len(renamed.Pairs) > 0 {
		q.Pairs = append(q.Pairs, config.Pair{
			Key: "relabel", Pos: in.Pos, Value: mapAt(in.Node, entry{"year", renamed}),
		})
	}
	return q
}

type entry struct {
	key   string
	value *config.Node
}

// mapAt returns a map whose faults are reported at n.
func mapAt(n *config.Node, entries ...entry) *config.Node {
	m := &config.Node{Pos: n.Pos, Dir: n.Dir, Kind: config.Map}
	for _, e := range entries {
		m.Pairs = append(m.Pairs, config.Pair{Key: e.key, Pos: n.Pos, Value: e.value})
	}
	return m
}

// eventDates returns the wanted years in which an input has values.
func (rd *reader) eventDates(in scenario.Input) ([]dated, error) {
	t, err := rd.run.Table(in)
	if err != nil {
		return nil, err
	}
	return rd.dates(in, t.Trim(), false)
}

// fertility returns each year's births per woman, from age 0.
func (rd *reader) fertility(in scenario.Input) (map[int][]float64, error) {
	dates, err := rd.eventDates(in)
	if len(dates) == 0 {
		return nil, err
	}
	settings := fertility.Settings{Node: mapAt(in.Node, entry{"rates", yearly(in, dates)})}
	t, _, err := fertility.Resolve(rd.run, settings, dates[0].year, dates[len(dates)-1].year)
	if err != nil {
		return nil, err
	}
	rates := map[int][]float64{}
	for _, d := range dates {
		row := slices.Clone(t.Pick("year", strconv.Itoa(d.year)).Grid(ages.Axis))
		for x, v := range row {
			if math.IsNaN(v) {
				row[x] = 0
			}
		}
		rates[d.year] = row
	}
	return rates, nil
}

// mortality returns each year's death rates, from the rates or else from deaths and exposures.
func (rd *reader) mortality(rates, deaths, exposures scenario.Input) (map[int]projection.BySex, error) {
	in, key := rates, "rates"
	if !rates.Given() {
		in, key = deaths, "deaths"
	}
	dates, err := rd.eventDates(in)
	if len(dates) == 0 {
		return nil, err
	}
	var entries []entry
	if !rates.Given() {
		exposed, err := rd.eventDates(exposures)
		if dates = slices.DeleteFunc(dates, func(d dated) bool { return !slices.Contains(exposed, d) }); len(dates) == 0 {
			return nil, err
		}
		entries = append(entries, entry{"exposures", yearly(exposures, dates)})
	}
	settings := mortality.Settings{Node: mapAt(in.Node, append(entries, entry{key, yearly(in, dates)})...)}
	t, _, err := mortality.Resolve(rd.run, settings, dates[0].year, dates[len(dates)-1].year)
	if err != nil {
		return nil, err
	}
	schedules := map[int]projection.BySex{}
	for _, d := range dates {
		both := t.Pick("year", strconv.Itoa(d.year)).Grid(table.Sexes(), ages.Axis)
		schedules[d.year] = projection.BySex{both[:ages.Count], both[ages.Count:]}
	}
	return schedules, nil
}

// census is one year's population as it was given.
type census struct {
	groups []table.Span
	counts projection.BySex // each sex has half if they are not told apart
}

// readCensus reads a table by age, and perhaps by sex.
func readCensus(in scenario.Input, t *table.Table) (census, error) {
	groups, err := ages.FromBirth(in.Node, t)
	if err != nil {
		return census{}, err
	}
	c := census{groups: groups.Spans}
	if last := &c.groups[len(c.groups)-1]; last.From == last.To {
		last.To = table.Open
	}
	c.counts, err = groups.Counts(in.Node, t, false)
	return c, err
}
